// The few forms to which every operator of dynamic logic and CTL comes down.
import type { LogicalAxiom } from '../../model/axioms.ts';
import type { Span } from '../../model/source.ts';
import type { GroundAction } from '../actions/domain.ts';

export type Formula =
  /** A formula without modalities. */
  | { readonly kind: 'plain'; readonly axiom: LogicalAxiom }
  | { readonly kind: 'not'; readonly operand: Formula }
  | { readonly kind: 'and'; readonly operands: readonly Formula[] }
  | { readonly kind: 'iff'; readonly left: Formula; readonly right: Formula }
  | Reach
  | Stay;

/** Some run takes the automaton from `START` to `END`. */
export interface Reach {
  readonly kind: 'reach';
  /** The number of the automaton's states. */
  readonly size: number;
  readonly edges: readonly Edge[];
  readonly hasLoops: boolean;
}

/** `EG`: the operand holds all along some path of these calls that is infinite or cannot go on. */
export interface Stay {
  readonly kind: 'stay';
  readonly operand: Formula;
  readonly options: readonly Option[];
}

export const START = 0;
export const END = 1;

/** One call of an action. Equal calls are the same object. */
export interface Move {
  readonly action: GroundAction;
  readonly preconditions: readonly Formula[];
}

/** A call at one place in the text. */
export interface Option {
  readonly move: Move;
  /** The place, after those of the calls of the named programs that it lies in. */
  readonly spans: readonly Span[];
}

/** It is taken where its test holds, and then makes its move. It may lack either. */
export interface Edge extends Partial<Option> {
  readonly from: number;
  readonly to: number;
  readonly test?: Formula;
}

export const ALWAYS: Formula = { kind: 'and', operands: [] };

export function not(operand: Formula): Formula {
  return operand.kind === 'not' ? operand.operand : { kind: 'not', operand };
}

export function and(...operands: Formula[]): Formula {
  return { kind: 'and', operands };
}

export function hasModality(formula: Formula): boolean {
  return formula.kind === 'reach' || formula.kind === 'stay' || partsOf(formula).some(hasModality);
}

const EDGES_BY_SOURCE = new WeakMap<Reach, readonly (readonly Edge[])[]>();

export function edgesFrom(automaton: Reach, source: number): readonly Edge[] {
  const known = EDGES_BY_SOURCE.get(automaton);
  if (known !== undefined) return known[source];
  const lists = Array.from({ length: automaton.size }, (): Edge[] => []);
  for (const edge of automaton.edges) lists[edge.from].push(edge);
  EDGES_BY_SOURCE.set(automaton, lists);
  return lists[source];
}

/** The formula and all that lies below it, in tests and preconditions too, each once. */
export function closureOf(roots: readonly Formula[]): { formulas: Formula[]; moves: Move[] } {
  const formulas = new Set(roots);
  const moves = new Set<Move>();
  for (const formula of formulas) {
    for (const part of partsOf(formula)) formulas.add(part);
    for (const { move } of callsOf(formula)) {
      if (move === undefined) continue;
      moves.add(move);
      for (const precondition of move.preconditions) formulas.add(precondition);
    }
  }
  return { formulas: [...formulas], moves: [...moves] };
}

function callsOf(formula: Formula): readonly Partial<Option>[] {
  if (formula.kind === 'reach') return formula.edges;
  return formula.kind === 'stay' ? formula.options : [];
}

function partsOf(formula: Formula): readonly Formula[] {
  switch (formula.kind) {
    case 'plain':
      return [];
    case 'and':
      return formula.operands;
    case 'iff':
      return [formula.left, formula.right];
    case 'reach':
      return formula.edges.flatMap(({ test }) => test ?? []);
    default:
      return [formula.operand];
  }
}
