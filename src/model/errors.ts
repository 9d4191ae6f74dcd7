import type { LogicalAxiom } from './axioms.ts';

/** Something wrong with an input, with its place and what to do about it. */
export interface Diagnostic {
  readonly severity: 'error' | 'warning';
  /** The cause, as a sentence without a full stop. */
  readonly message: string;
  readonly remedy?: string;
  readonly file?: string;
  readonly line?: number;
  readonly column?: number;
  /** How many characters are at fault, from the column on. */
  readonly length?: number;
}

/** `file:line:column: cause. Remedy.` */
export function describeDiagnostic({ file, line, column, message, remedy }: Diagnostic): string {
  const place = [file, line, column].filter((part) => part !== undefined).join(':');
  return `${place === '' ? '' : `${place}: `}${message}.${remedy === undefined ? '' : ` ${remedy}.`}`;
}

/** The input or the request cannot be used as it is. */
export class InputError extends Error {
  override readonly name = 'InputError';
  readonly diagnostics: readonly Diagnostic[];

  constructor(...diagnostics: readonly Omit<Diagnostic, 'severity'>[]) {
    const errors = diagnostics.map((diagnostic): Diagnostic => ({
      ...diagnostic,
      severity: 'error',
    }));
    super(errors.map(describeDiagnostic).join('\n'));
    this.diagnostics = errors;
  }
}

/** An operation declines, and changes nothing. */
export class Refusal extends Error {
  override readonly name = 'Refusal';

  constructor(
    /** `contradiction`: the logic rules the request out. `unsupported`: this operation does not cover it. */
    readonly ground: 'contradiction' | 'unsupported',
    message: string,
    /** What to do instead. */
    readonly remedy: string,
    /** The axioms to blame, in groups: each a conflict, or a single unsupported axiom. */
    readonly culprits: readonly (readonly LogicalAxiom[])[] = [],
  ) {
    super(message);
  }
}

/** Time, steps or memory ran out, or the user cancelled, before there was an answer. */
export class LimitReached extends Error {
  override readonly name = 'LimitReached';
}
