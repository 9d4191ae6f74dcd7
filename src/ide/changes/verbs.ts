import type { Verb } from '../../model/questions.ts';

export interface VerbWords {
  readonly title: string;
  /** What the verb is for. */
  readonly purpose: string;
  /** Asks for the axioms to change by. */
  readonly prompt: string;
  readonly example: string;
}

export const VERBS: Record<Exclude<Verb, 'repair'>, VerbWords> = {
  revise: {
    title: 'Revise',
    purpose:
      'Add what is true after all, and give up as little as possible of what contradicts it.',
    prompt: 'What is true?',
    example: 'Penguin SubClassOf not Flies',
  },
  contract: {
    title: 'Contract',
    purpose: 'Make something no longer follow, and keep as much else as possible.',
    prompt: 'What should no longer follow?',
    example: 'Penguin SubClassOf Flies',
  },
  update: {
    title: 'Update',
    purpose: 'The world has changed. Record the new facts, and retire those that they end.',
    prompt: 'What is the case now?',
    example: 'Single(mary)',
  },
};

export function titleOf(verb: Verb): string {
  return verb === 'repair' ? 'Repair' : VERBS[verb].title;
}
