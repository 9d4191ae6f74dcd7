import type { QuestionTemplate } from '../feature.ts';

const STEPS = {
  label: 'The steps, with ; between them',
  placeholder: 'open(door); enter(ann, room)',
  suggests: ['action'],
} as const;
const ACTION = {
  label: 'The action, with its arguments',
  placeholder: 'enter(ann, room)',
  suggests: ['action'],
} as const;
const GOAL = { label: 'What should hold', placeholder: 'inside(ann, room)' };

export const ACTION_TEMPLATES: readonly QuestionTemplate[] = [
  {
    title: 'Can this run?',
    needs: ['action'],
    fields: [STEPS],
    question: ([steps]) => `executable ${steps}`,
    reading: () => 'Is every precondition sure to hold when its turn comes?',
  },
  {
    title: 'What holds afterwards?',
    needs: ['action'],
    fields: [STEPS, GOAL],
    question: ([steps, goal]) => `after ${steps} entails ${goal}`,
    reading: () =>
      'Is the formula sure to hold after these steps, whatever their preconditions say?',
  },
  {
    title: 'Does this plan work?',
    needs: ['action'],
    fields: [STEPS, GOAL],
    question: ([steps, goal]) => `achieves ${goal} by ${steps}`,
    reading: () =>
      'Can the steps run, without ever being stuck, and does the formula hold after them?',
  },
  {
    title: 'Can this action always succeed?',
    needs: ['action'],
    fields: [ACTION],
    question: ([action]) => `strongly-consistent ${action}`,
    reading: () =>
      'Wherever its preconditions hold, can it have its effects and keep the TBox true?',
  },
];
