// The rules for `≤n R.C`.
import { FALSE, negate, type Literal } from '../sat/literal.ts';
import { BOTTOM, complement, TOP, type ConceptId } from './concept-table.ts';
import { List, type Graph } from './graph.ts';
import { WORLD, type NodeId } from './nodes.ts';
import { append } from './rules.ts';
import { END } from './undoable.ts';

interface Bound {
  readonly node: NodeId;
  readonly concept: ConceptId;
  readonly fact: Literal;
  readonly most: number;
  readonly filler: ConceptId;
  /** The neighbours that are not known to be outside the filler, each with its edge. */
  readonly candidates: ReadonlyMap<NodeId, Literal>;
}

/** The node's at-most restrictions, with the neighbours that each might count. */
export function* boundsOf(graph: Graph, node: NodeId): Generator<Bound> {
  for (let cell = graph.first(node, List.AtMost); cell !== END; cell = graph.lists.next(cell)) {
    const concept = graph.conceptAt(cell);
    const { count, role, operand: filler } = graph.concepts.entry(concept);
    const candidates = graph.neighbours(node, role);
    for (const neighbour of candidates.keys()) {
      graph.budget.tick();
      if (graph.has(neighbour, complement(filler))) candidates.delete(neighbour);
    }
    yield { node, concept, fact: graph.lists.fact(cell), most: count - 1, filler, candidates };
  }
}

/** Takes one step towards meeting the at-most restrictions. Returns false if all are met. */
export function count(graph: Graph): boolean {
  const { toCount } = graph;
  for (; !toCount.isEmpty; toCount.take()) {
    const node = toCount.peek();
    if (!graph.isLive(node)) continue;
    for (const bound of boundsOf(graph, node)) if (enforce(graph, bound)) return true;
  }
  return false;
}

function enforce(graph: Graph, bound: Bound): boolean {
  const { node, most, filler } = bound;
  const candidates = [...bound.candidates.keys()];
  const stranger = candidates.find((candidate) => graph.isStranger(candidate, node));
  if (stranger === undefined && candidates.length <= most) return false;
  const members = candidates.filter((candidate) => graph.has(candidate, filler)).reverse();
  const undecided = (): NodeId => candidates.find((each) => !graph.has(each, filler)) ?? node;
  if (stranger !== undefined && graph.has(stranger, filler)) makeRoot(graph, bound, stranger);
  else if (stranger === undefined && members.length > most) mergeTwo(graph, bound, members);
  else choose(graph, stranger ?? undecided(), filler);
  return true;
}

/** The choose rule: a neighbour is in the filler or outside it, and outside is tried first. */
function choose(graph: Graph, neighbour: NodeId, filler: ConceptId): void {
  const { facts, nodes, solver } = graph;
  const inside = facts.membership(neighbour, filler);
  if (!nodes.isRoot(neighbour) && nodes.sortSiblingsBy(neighbour, filler)) {
    const [elder, younger] = [-1, 1].map((distance) => nodes.siblingOf(neighbour, distance));
    const elderOutside = elder === WORLD ? FALSE : facts.membership(elder, complement(filler));
    const youngerInside = younger === WORLD ? FALSE : facts.membership(younger, filler);
    if (solver.holds(elderOutside)) return graph.derive(negate(inside), elderOutside);
    if (solver.holds(youngerInside)) return graph.derive(inside, youngerInside);
  }
  graph.settle(negate(inside));
}

function premisesOf(graph: Graph, bound: Bound, members: readonly NodeId[]): Literal[] {
  const counted = members.flatMap((member) => [
    bound.candidates.get(member) ?? FALSE,
    graph.member(member, bound.filler),
  ]);
  return [bound.fact, ...counted];
}

/**
 * The NN rule. A stranger may stand for many elements, which a root with an upper bound cannot
 * allow, so it must be one of the root's few allowed neighbours, which are roots themselves.
 */
function makeRoot(graph: Graph, bound: Bound, stranger: NodeId): void {
  const premises = premisesOf(graph, bound, [stranger]);
  for (let index = 0; ; index++) {
    const root = graph.nodes.allowedNeighbour(bound.node, bound.concept, index);
    const equality = graph.facts.equality(stranger, root);
    if (index === bound.most - 1) return graph.deriveFromAll(equality, premises);
    if (!graph.solver.trail.isFalse(equality)) return graph.choose(equality);
    premises.push(negate(equality));
  }
}

/** The ≤ rule: of any `most + 1` members, two are the same. */
function mergeTwo(graph: Graph, bound: Bound, members: readonly NodeId[]): void {
  const { facts, solver } = graph;
  if (bound.most === 1) {
    const [first, ...others] = members;
    for (const other of others)
      graph.deriveFromAll(facts.equality(first, other), premisesOf(graph, bound, [first, other]));
    return;
  }
  const tags = largestGroup(graph, members);
  const untagged = members.filter((member) => !tags.has(member));
  const crowd = [...tags.keys(), ...untagged].slice(0, bound.most + 1);
  const premises = premisesOf(graph, bound, crowd);
  for (const member of crowd) if (tags.has(member)) premises.push(tags.get(member) ?? FALSE);
  let open: Literal | undefined;
  for (let later = tags.size; later < crowd.length; later++) {
    for (const earlier of crowd.slice(0, later)) {
      graph.budget.tick();
      if (explainDifference(graph, earlier, crowd[later], premises)) continue;
      if (explainClash(graph, earlier, crowd[later], premises)) continue;
      const equality = facts.equality(earlier, crowd[later]);
      if (solver.trail.isFalse(equality)) premises.push(negate(equality));
      else if (open === undefined) open = equality;
      else return graph.choose(solver.holds(equality) ? equality : open);
    }
  }
  graph.deriveFromAll(open ?? FALSE, premises);
}

/** The most members that one group of tags keeps apart, each with its tag. */
function largestGroup(graph: Graph, members: readonly NodeId[]): Map<NodeId, Literal> {
  const groups = new Map<number, [NodeId, Literal][]>();
  for (const member of members) {
    for (const cell of graph.cells(member, List.Tags))
      append(groups, graph.lists.key(cell), [member, graph.lists.fact(cell)]);
  }
  let largest: [NodeId, Literal][] = [];
  for (const group of groups.values()) if (group.length > largest.length) largest = group;
  return new Map(largest);
}

/** If the two nodes are in disjoint atoms, appends those facts and returns true. */
function explainClash(graph: Graph, first: NodeId, second: NodeId, premises: Literal[]): boolean {
  const { lists, knowledge } = graph;
  for (let mine = graph.first(first, List.Label); mine !== END; mine = lists.next(mine)) {
    const partners = knowledge.rules.onPairsWith(graph.conceptAt(mine));
    if (partners === undefined) continue;
    for (
      let theirs = graph.first(second, List.Label);
      theirs !== END;
      theirs = lists.next(theirs)
    ) {
      const rules = partners.get(graph.conceptAt(theirs));
      if (!rules?.some(({ guard, conclusion }) => guard === TOP && conclusion === BOTTOM)) continue;
      premises.push(lists.fact(mine), lists.fact(theirs));
      return true;
    }
  }
  return false;
}

/** If tags keep two live nodes apart, appends them and returns true. */
export function explainDifference(
  graph: Graph,
  first: NodeId,
  second: NodeId,
  premises: Literal[],
): boolean {
  const { lists } = graph;
  for (let mine = graph.first(first, List.Tags); mine !== END; mine = lists.next(mine)) {
    for (let theirs = graph.first(second, List.Tags); theirs !== END; theirs = lists.next(theirs)) {
      if (lists.key(mine) !== lists.key(theirs)) continue;
      premises.push(lists.fact(mine), lists.fact(theirs));
      return true;
    }
  }
  return false;
}
