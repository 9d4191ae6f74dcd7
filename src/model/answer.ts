import type { LogicalAxiom } from './axioms.ts';

export interface Unknown {
  readonly verdict: 'unknown';
  /** `limit`: the budget ran out. `incomplete`: axioms were set aside, or an import is missing. */
  readonly cause: 'limit' | 'incomplete';
  /** Why, in words that can follow "because". */
  readonly reason: string;
  readonly ignored: readonly LogicalAxiom[];
}

/** A verdict with its evidence. The evidence cannot be reached without facing `unknown`. */
export type Answer<Yes, No> =
  | { readonly verdict: 'yes'; readonly evidence: Yes }
  | { readonly verdict: 'no'; readonly evidence: No }
  | Unknown;
