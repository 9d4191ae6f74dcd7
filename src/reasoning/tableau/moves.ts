import { Probe } from '../../model/probe.ts';
import type { Literal } from '../sat/literal.ts';
import type { Graph } from './graph.ts';

export type TableauMove = { readonly graph: Graph } & (
  | { readonly kind: 'derive'; readonly fact: Literal; readonly premises: readonly Literal[] }
  /** The fact is about to be tried. */
  | { readonly kind: 'choose'; readonly fact: Literal }
  | { readonly kind: 'clash'; readonly facts: readonly Literal[] }
  /** After a clash the search has gone back, and knows this fact. */
  | { readonly kind: 'learn'; readonly fact: Literal }
);

export const TABLEAU_MOVES = new Probe<TableauMove>();
