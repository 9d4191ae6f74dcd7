import type { QuestionTemplate } from '../feature.ts';

const SUBJECTS = ['system', 'trace', 'automaton', 'program'] as const;

const ON = {
  label: 'In every run of',
  placeholder: 'a system, trace, automaton or program',
  suggests: SUBJECTS,
};

/** A lone assertion or word needs no brackets. */
function operand(text: string): string {
  return /^[^\s()]+(\([^()]*\))?$/.test(text) && !/[⊑≡=<∧∨→↔|&]/.test(text) ? text : `(${text})`;
}

export const TEMPLATES: readonly QuestionTemplate[] = [
  {
    title: 'Never: does something bad never happen?',
    needs: SUBJECTS,
    fields: [ON, { label: 'This never holds', placeholder: 'Broken(pump)' }],
    question: ([on, bad]) => `verify □¬${operand(bad)} on ${on}`,
    reading: ([on, bad]) => `In every run of ${on}, there is no time at which ${bad} holds.`,
  },
  {
    title: 'Eventually: does something happen in the end?',
    needs: SUBJECTS,
    fields: [ON, { label: 'This holds sooner or later', placeholder: 'Delivered(parcel)' }],
    question: ([on, goal]) => `verify ◇${operand(goal)} on ${on}`,
    reading: ([on, goal]) => `In every run of ${on}, there is a time at which ${goal} holds.`,
  },
  {
    title: 'Response: is every request answered?',
    needs: SUBJECTS,
    fields: [
      ON,
      { label: 'Whenever this holds', placeholder: 'Requested(job)' },
      { label: 'This follows', placeholder: 'Done(job)' },
    ],
    question: ([on, cause, effect]) => `verify □(${operand(cause)} → ◇${operand(effect)}) on ${on}`,
    reading: ([on, cause, effect]) =>
      `In every run of ${on}, whenever ${cause} holds, ${effect} holds then or at some later time.`,
  },
  {
    title: 'Deadline: is every request answered in time?',
    needs: SUBJECTS,
    fields: [
      ON,
      { label: 'Whenever this holds', placeholder: 'Requested(job)' },
      { label: 'This follows', placeholder: 'Done(job)' },
      { label: 'Within so many units of time', initial: '3' },
    ],
    question: ([on, cause, effect, limit]) =>
      `verify □(${operand(cause)} → ◇[0,${limit}]${operand(effect)}) on ${on}`,
    reading: ([on, cause, effect, limit]) =>
      `In every run of ${on}, whenever ${cause} holds, ${effect} holds then or at most ${limit} ${limit === '1' ? 'unit' : 'units'} of time later.`,
  },
  {
    title: 'Monitor: watch a formula along a trace',
    needs: ['trace'],
    fields: [
      { label: 'Along the trace', suggests: ['trace'] },
      { label: 'Watch', placeholder: 'always not Broken(pump)' },
    ],
    question: ([on, formula]) => `monitor ${formula} on ${on}`,
    reading: ([on, formula]) =>
      `After each step of ${on}: is ${formula} sure to hold, sure to fail, or still open?`,
  },
];
