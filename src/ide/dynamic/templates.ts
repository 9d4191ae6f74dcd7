import type { QuestionTemplate } from '../feature.ts';

const PROGRAM = {
  label: 'The program',
  placeholder: 'order(hp); (buy(tom, hp) | buy(jack, hp))',
  suggests: ['program', 'action'],
} as const;
const GOAL = { label: 'What should hold', placeholder: 'bought(tom, hp)' };

export const TEMPLATES: readonly QuestionTemplate[] = [
  {
    title: 'Find a plan',
    needs: ['action'],
    fields: [GOAL],
    question: ([goal]) => `entails EF (${goal})`,
    reading: () =>
      'Do some calls lead there, however the unknown facts turn out? Each case gets a shortest plan.',
  },
  {
    title: 'Can this never happen?',
    needs: ['action'],
    fields: [{ label: 'What must not happen', placeholder: 'bought(tom, hp) ∧ bought(jack, hp)' }],
    question: ([danger]) => `entails AG ¬(${danger})`,
    reading: () => 'Is the formula false in every state that any calls can lead to?',
  },
  {
    title: 'Might this program finish?',
    needs: ['action'],
    fields: [PROGRAM],
    question: ([program]) => `satisfiable ⟨${program}⟩true`,
    reading: () => 'Does it have a complete run, if the unknown facts turn out well?',
  },
  {
    title: 'Can this program always finish?',
    needs: ['action'],
    fields: [PROGRAM],
    question: ([program]) => `entails ⟨${program}⟩true`,
    reading: () => 'Does it have a complete run, however the unknown facts turn out?',
  },
  {
    title: 'What holds after this program?',
    needs: ['action'],
    fields: [PROGRAM, GOAL],
    question: ([program, goal]) => `entails [${program}](${goal})`,
    reading: () => 'Does the formula hold after every complete run?',
  },
  {
    title: 'Does this program reach its goal?',
    needs: ['action'],
    fields: [PROGRAM, GOAL],
    question: ([program, goal]) => `entails ⟨${program}⟩true ∧ [${program}](${goal})`,
    reading: () => 'Is it sure to have a complete run, and does the formula hold after every one?',
  },
  {
    title: 'What holds throughout this program?',
    needs: ['action'],
    fields: [PROGRAM, GOAL],
    question: ([program, goal]) => `entails throughout[${program}] (${goal})`,
    reading: () => 'Does the formula hold in every state that it can pass, even if it fails later?',
  },
];
