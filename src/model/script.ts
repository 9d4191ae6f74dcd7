import type { LogicalAxiom } from './axioms.ts';
import type { Definition, Effect } from './definitions.ts';
import type { Question } from './questions.ts';
import type { Span } from './source.ts';

export interface ChangeBlock extends Span {
  readonly name: string;
  readonly axioms: readonly LogicalAxiom[];
  /** Its `if … then …` items, which only an exact update can take. */
  readonly conditional: readonly Effect[];
}

/** A `?` line. */
export interface AskedQuestion extends Span {
  readonly question: Question;
  readonly line: number;
  /** The question as written, without `?` and `expect`. */
  readonly text: string;
  /** What follows `expect`, in the form in which answers are printed. */
  readonly expected?: string;
}

/** What a `.dl` document holds besides its ontology. */
export interface Script {
  readonly changes: readonly ChangeBlock[];
  readonly definitions: readonly Definition[];
  readonly questions: readonly AskedQuestion[];
}

export const NO_SCRIPT: Script = { changes: [], definitions: [], questions: [] };
