import type { LogicalAxiom } from '../model/axioms.ts';
import type { Change } from '../model/change.ts';

/**
 * How an operation ended. `bad`: certain bad news about the ontology. `limit`: a limit came before
 * the answer. `partial`: nothing bad was found, but axioms were set aside. `refused`: a question
 * has no meaning, or is undecidable.
 */
export type Status = 'fine' | 'bad' | 'limit' | 'partial' | 'refused';

export interface ListedAxiom {
  readonly axiom: LogicalAxiom;
  readonly mark?: 'removed' | 'added';
  readonly note?: string;
  /** The axiom as it is to be shown and its `file:line`, for one that the ontology does not hold. */
  readonly text?: string;
  readonly place?: string;
}

/** A part of a report for people. All text is plain: each renderer escapes it in its own way. */
export type Block =
  | { readonly kind: 'verdict'; readonly status: Status; readonly text: string }
  | { readonly kind: 'heading' | 'paragraph' | 'warning'; readonly text: string }
  | { readonly kind: 'list'; readonly items: readonly string[] }
  | { readonly kind: 'axioms'; readonly axioms: readonly ListedAxiom[] }
  | {
      readonly kind: 'table';
      readonly columns: readonly string[];
      readonly rows: readonly (readonly string[])[];
    }
  /** A command to try next on the same files: `{ command: 'repair', flags: '-o OUT' }`. */
  | {
      readonly kind: 'next';
      readonly purpose: string;
      readonly command: string;
      readonly flags?: string;
    };

/** An operation's result, for programs and for people. Each form is built only if it is asked for. */
export interface Report<Data> {
  readonly status: Status;
  /** What `--json` prints and the library returns. */
  data(): Data;
  blocks(): Block[];
  /** What `-o` applies to the ontology before it writes it. */
  readonly change?: Change;
}

/** "1 class", "3,991 classes". */
export function counted(count: number, singular: string, plural = `${singular}s`): string {
  return `${count.toLocaleString('en')} ${count === 1 ? singular : plural}`;
}

export function axiomsBlock(axioms: readonly LogicalAxiom[], mark?: ListedAxiom['mark']): Block {
  return { kind: 'axioms', axioms: axioms.map((axiom) => ({ axiom, mark })) };
}
