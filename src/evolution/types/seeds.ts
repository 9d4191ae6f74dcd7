import type { LogicalAxiom } from '../../model/axioms.ts';
import type { GraphNode } from '../../reasoning/dl-lite/digraph.ts';
import { TOP } from '../../reasoning/dl-lite/nodes.ts';
import type { Notation, Rule } from './rules.ts';

/**
 * A node at its place in a type. A type describes a pair: the concepts of the left element and the
 * roles of the edge are at end 0, the concepts of the right element at end 1. A lone element has end 0 only.
 */
export type Cell = number;
export type End = 0 | 1;

export const cellAt = (node: GraphNode, end: End = 0): Cell => node * 2 + end;
export const nodeIn = (cell: Cell): GraphNode => cell >> 1;
export const endOf = (cell: Cell): End => (cell & 1) as End;

/** Something that must be able to exist after a change. */
export interface Seed {
  readonly inside: readonly Cell[];
  readonly outside?: Cell;
  /** Is it wanted in order that an axiom no longer follows? */
  readonly isCounterexample?: boolean;
  /** The assertions that describe such a thing, if it comes from the data. */
  readonly told?: readonly LogicalAxiom[];
}

/** An element in all these concepts, or a pair in all these roles. */
export function seedOf(notation: Notation, nodes: readonly GraphNode[]): Seed {
  const isPair = nodes.some((node) => notation.isRole(node));
  const tops = isPair ? [cellAt(TOP), cellAt(TOP, 1)] : [cellAt(TOP)];
  return { inside: [...new Set([...nodes.map((node) => cellAt(node)), ...tops])] };
}

/** A counterexample to the member. */
export function seedAgainst(notation: Notation, { disjoint, nodes }: Rule): Seed {
  if (disjoint) return { ...seedOf(notation, nodes), isCounterexample: true };
  return { ...seedOf(notation, [nodes[0]]), outside: cellAt(nodes[1]), isCounterexample: true };
}

/** An instance of each name that has one of these nodes. */
export function seedsOfNames(notation: Notation, nodes: Iterable<GraphNode>): Seed[] {
  const table = notation.nodes;
  const isName = (node: GraphNode): boolean => {
    if (table.sort(node) === 'class') return true;
    const sort = table.isAttribute(node) ? 'exists' : 'role';
    return table.sort(node) === sort && !table.isInverted(node);
  };
  return [...nodes].filter(isName).map((node) => seedOf(notation, [node]));
}

/** The pairs of cells at which a type can break the member. */
export function cellPairsOf(notation: Notation, member: Rule): [Cell, Cell][] {
  return notation.spelledOut(member).flatMap(({ nodes: [first, second] }) => {
    const ends: End[] = notation.isRole(first) ? [0] : [0, 1];
    return ends.map((end): [Cell, Cell] => [cellAt(first, end), cellAt(second, end)]);
  });
}

export function violates(notation: Notation, type: ReadonlySet<Cell>, member: Rule): boolean {
  return cellPairsOf(notation, member).some(
    ([first, second]) => type.has(first) && type.has(second) === member.disjoint,
  );
}

export function cellName(notation: Notation, cell: Cell): string {
  return `${notation.sortKey(nodeIn(cell))}\0${endOf(cell)}`;
}

/** Seeds sort by it, whatever the order of the document. */
export function seedName(notation: Notation, { inside, outside }: Seed): string {
  return [...inside, outside ?? cellAt(TOP)].map((cell) => cellName(notation, cell)).join(' ');
}
