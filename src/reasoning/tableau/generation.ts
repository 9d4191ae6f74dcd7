// The rule for `≥n R.C`.
import { TRUE, type Literal } from '../sat/literal.ts';
import { TOP, type Entry } from './concept-table.ts';
import { boundsOf } from './counting.ts';
import { List, Status, type Graph } from './graph.ts';
import { WORLD, type NodeId } from './nodes.ts';
import { propagate } from './propagation.ts';
import { END } from './undoable.ts';
import { valuesOf } from './values.ts';

/** A restriction that asks for more children than this is a *crowd*: one child stands for the rest. */
const MOST_CHILDREN_AT_ONCE = 6;

/** Gives the node the neighbours that its at-least restrictions ask for. */
export function expand(graph: Graph, node: NodeId): void {
  const { lists } = graph;
  const newest = graph.first(node, List.AtLeast);
  const done = lists.key(graph.first(node, List.Expanded));
  graph.push(node, List.Expanded, TRUE, newest);
  for (let cell = newest; cell !== done; cell = lists.next(cell)) {
    meet(graph, node, graph.concepts.entry(graph.conceptAt(cell)), lists.fact(cell));
    propagate(graph);
    if (graph.solver.inConflict || !graph.isLive(node)) return;
  }
}

function meet(graph: Graph, node: NodeId, wanted: Entry, fact: Literal): void {
  if (wanted.count === 1 && isWitnessed(graph, node, wanted)) return;
  if (isSettledByBound(graph, node, wanted, fact)) return;
  const isCrowd = wanted.count > MOST_CHILDREN_AT_ONCE;
  if (isCrowd) graph.crowds.push(fact);
  makeChildren(graph, fact, 0, isCrowd ? 1 : wanted.count);
}

function isWitnessed(graph: Graph, node: NodeId, { role, operand }: Entry): boolean {
  for (let edge = graph.first(node, List.Edges); edge !== END; edge = graph.lists.next(edge)) {
    const neighbour = graph.neighbourAt(edge);
    if (!graph.leadsBy(edge, role) || graph.isStranger(neighbour, node)) continue;
    if (graph.has(neighbour, operand)) return true;
  }
  return false;
}

/** A lower bound above an upper one is a clash, and the one neighbour allowed must be the one wanted. */
function isSettledByBound(graph: Graph, node: NodeId, wanted: Entry, fact: Literal): boolean {
  const { facts, lists } = graph;
  for (let cell = graph.first(node, List.AtMost); cell !== END; cell = lists.next(cell)) {
    const { count: tooMany, role, operand: filler } = graph.concepts.entry(graph.conceptAt(cell));
    const bound = lists.fact(cell);
    if (filler !== TOP && filler !== wanted.operand) continue;
    if (!graph.roles.implies(wanted.role, role)) continue;
    if (wanted.count >= tooMany) {
      graph.solver.reject([fact, bound]);
      return true;
    }
    if (tooMany > 2 || filler !== TOP) continue;
    for (const [neighbour, edge] of graph.neighbours(node, role)) {
      if (graph.isStranger(neighbour, node)) continue;
      graph.derive(facts.edge(node, wanted.role, neighbour), fact, bound, edge);
      graph.derive(facts.membership(neighbour, wanted.operand), fact, bound, edge);
      return true;
    }
  }
  return false;
}

function makeChildren(graph: Graph, fact: Literal, from: number, to: number): void {
  const { facts, nodes } = graph;
  const parent = facts.nodeOf(fact);
  const concept = facts.conceptOf(fact);
  const { count, role, operand } = graph.concepts.entry(concept);
  for (let index = from; index < to; index++) {
    graph.budget.tick();
    const child = nodes.child(parent, concept, index, graph.roles.isAttribute(role));
    graph.derive(facts.edge(parent, role, child), fact);
    graph.derive(facts.membership(child, operand), fact);
    if (count > 1)
      graph.derive(facts.tag(child, nodes.knownChild(parent, concept, 0), index), fact);
  }
}

/** A crowd that has fewer children than it asks for. */
export interface Shortfall {
  readonly fact: Literal;
  readonly made: number;
  readonly missing: number;
  /** A child that can be copied to make up the number, without breaking an upper bound. */
  readonly pattern: NodeId | undefined;
}

export function shortfalls(graph: Graph): Shortfall[] {
  const { facts, crowds } = graph;
  const missingAt = new Map<NodeId, number>();
  const open: Omit<Shortfall, 'pattern'>[] = [];
  for (let i = 0; i < crowds.items.length; i++) {
    const fact = crowds.items.get(i);
    const node = facts.nodeOf(fact);
    const made = childrenMade(graph, fact);
    const missing = graph.concepts.entry(facts.conceptOf(fact)).count - made;
    if (missing === 0 || !graph.isLive(node)) continue;
    missingAt.set(node, (missingAt.get(node) ?? 0) + missing);
    open.push({ fact, made, missing });
  }
  return open.map((crowd) => ({
    ...crowd,
    pattern: patternFor(graph, crowd.fact, missingAt.get(facts.nodeOf(crowd.fact)) ?? 0),
  }));
}

/** Makes more children for the crowds that cannot be filled with copies. Returns whether it did. */
export function growCrowds(graph: Graph): boolean {
  const stuck = shortfalls(graph).filter(({ pattern }) => pattern === undefined);
  for (const { fact, made, missing } of stuck)
    makeChildren(graph, fact, made, made + Math.min(made, missing));
  return stuck.length > 0;
}

function childrenMade(graph: Graph, fact: Literal): number {
  const parent = graph.facts.nodeOf(fact);
  const concept = graph.facts.conceptOf(fact);
  for (let made = 0; ; made++) {
    const child = graph.nodes.knownChild(parent, concept, made);
    if (child === WORLD || graph.statusOf(child) === Status.Dormant) return made;
  }
}

function patternFor(graph: Graph, fact: Literal, copies: number): NodeId | undefined {
  const { facts, nodes } = graph;
  const node = facts.nodeOf(fact);
  const { role, operand } = graph.concepts.entry(facts.conceptOf(fact));
  const tight = [...boundsOf(graph, node)].filter(
    ({ candidates, most }) => candidates.size + copies > most,
  );
  const hasRoom = (child: NodeId): boolean =>
    !nodes.isValue(child) || valuesOf(graph, child).size > copies + graph.born.items.length;
  return [...graph.neighbours(node, role).keys()].find(
    (child) =>
      nodes.parentOf(child) === node &&
      graph.has(child, operand) &&
      tight.every(({ candidates }) => !candidates.has(child)) &&
      hasRoom(child),
  );
}
