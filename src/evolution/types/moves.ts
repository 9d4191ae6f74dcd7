import type { LogicalAxiom } from '../../model/axioms.ts';
import { Probe } from '../../model/probe.ts';
import type { Place, Region } from './region.ts';
import type { Candidate } from './search.ts';

/** What the search for a witness has made of a place. */
export const [OUT, IN, UNDECIDED] = [0, 1, 2];

/** `values` goes on changing after the observer returns. */
export type WitnessMove =
  | { readonly kind: 'start'; readonly region: Region; readonly values: Uint8Array }
  | {
      readonly kind: 'decide' | 'prune';
      readonly region: Region;
      readonly values: Uint8Array;
      readonly place: Place;
      readonly value: number;
      /** How many written axioms it will break at least. */
      readonly written: number;
    }
  | { readonly kind: 'offer' | 'choose'; readonly candidate: Candidate }
  | { readonly kind: 'restore'; readonly axiom: LogicalAxiom };

export const WITNESS_MOVES = new Probe<WitnessMove>();
