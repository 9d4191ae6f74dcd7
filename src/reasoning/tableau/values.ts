// The rules for nodes that stand for data values.
import { unsolvable, type Variable } from '../datatypes/distinct-values.ts';
import { ValueSet } from '../datatypes/value-set.ts';
import type { Literal } from '../sat/literal.ts';
import { complement, DOUBT, Kind } from './concept-table.ts';
import { explainDifference } from './counting.ts';
import { List, type Graph } from './graph.ts';
import type { NodeId } from './nodes.ts';
import { pairsOf } from './pairs.ts';
import { END } from './undoable.ts';

/** The values that a node's label allows. */
export function valuesOf(graph: Graph, node: NodeId): ValueSet {
  let values = ValueSet.ALL;
  for (let cell = graph.first(node, List.Label); cell !== END; cell = graph.lists.next(cell))
    values = values.intersection(graph.concepts.valuesIn(graph.conceptAt(cell)));
  return values;
}

export function labelFacts(graph: Graph, node: NodeId): Literal[] {
  return graph.cells(node, List.Label).map((cell) => graph.lists.fact(cell));
}

/** To be called when the node's label has grown. */
export function checkValues(graph: Graph, node: NodeId): void {
  const { size } = valuesOf(graph, node);
  if (size === 0) graph.solver.reject(labelFacts(graph, node));
  if (size === 0 || size === Infinity) return;
  graph.toValue.pushOnce(graph.nodes.parentOf(node));
  // Another node might put the same value inside a datatype that this one keeps it out of.
  const excludesOpaque = graph
    .cells(node, List.Label)
    .some((cell) => graph.concepts.is(Kind.Opaque, complement(graph.conceptAt(cell))));
  if (excludesOpaque)
    graph.deriveFromAll(graph.facts.membership(node, DOUBT), labelFacts(graph, node));
}

/** Looks for siblings that must differ but have too few values. Returns whether it found any. */
export function separateValues(graph: Graph): boolean {
  while (!graph.toValue.isEmpty) {
    const parent = graph.toValue.take();
    const premises = graph.isLive(parent) ? overcrowding(graph, parent) : [];
    if (premises.length === 0) continue;
    graph.solver.reject(premises);
    return true;
  }
  return false;
}

interface Sibling extends Variable {
  readonly node: NodeId;
}

function overcrowding(graph: Graph, parent: NodeId): Literal[] {
  const constrained = [...graph.children(parent)].filter(
    (child) => graph.nodes.isValue(child) && mayHaveRivals(graph, child),
  );
  const siblings = constrained
    .map((node): Sibling => ({ node, values: valuesOf(graph, node), rivals: new Set() }))
    .filter(({ values }) => values.size < constrained.length);
  for (const [first, second] of pairsOf(siblings)) {
    graph.budget.tick();
    if (!mustDiffer(graph, first.node, second.node, [])) continue;
    first.rivals.add(second);
    second.rivals.add(first);
  }
  const stuck = unsolvable(siblings, graph.budget).map(({ node }) => node);
  const premises = stuck.flatMap((node) => labelFacts(graph, node));
  for (const [first, second] of pairsOf(stuck)) mustDiffer(graph, first, second, premises);
  return premises;
}

function mayHaveRivals(graph: Graph, node: NodeId): boolean {
  const edges = graph.cells(node, List.Edges);
  return (
    graph.first(node, List.Tags) !== END ||
    edges.some((edge) => graph.roles.disjointFrom(graph.roleAt(edge)).length > 0)
  );
}

/** If tags or disjoint data properties keep two siblings apart, appends them and returns true. */
function mustDiffer(graph: Graph, first: NodeId, second: NodeId, premises: Literal[]): boolean {
  if (explainDifference(graph, first, second, premises)) return true;
  for (const mine of graph.cells(first, List.Edges)) {
    const rivals = graph.roles.disjointFrom(graph.roleAt(mine));
    const theirs = graph
      .cells(second, List.Edges)
      .find((edge) => rivals.includes(graph.roleAt(edge)));
    if (theirs === undefined) continue;
    premises.push(graph.lists.fact(mine), graph.lists.fact(theirs));
    return true;
  }
  return false;
}
