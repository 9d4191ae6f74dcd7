import type { Assertion } from '../../model/axioms.ts';
import type { Budget } from '../../model/budget.ts';
import { appendTo, type GraphNode } from '../../reasoning/dl-lite/digraph.ts';
import { TOP, type NodeTable } from '../../reasoning/dl-lite/nodes.ts';
import type { ChangeRequest } from '../operator.ts';
import { claimsOf, isPlainAssertion, placeOf } from './facts.ts';
import { assertionsAsked } from './requests.ts';

/** What is asserted of an individual, or of a pair, without any reasoning. */
export interface Told {
  /** In ascending order. */
  readonly nodes: readonly GraphNode[];
  /** For each node, an assertion that tells it, all about one individual or pair. */
  readonly assertions: readonly Assertion[];
}

/** The ontology's plain assertions, and the request's. */
export function dataOf(request: ChangeRequest): Assertion[] {
  const { ontology, cut } = request;
  const stated = cut
    ? ontology.axioms.filter((_, i) => !cut.has(ontology.ids[i]))
    : ontology.axioms;
  return [...stated.filter(isPlainAssertion), ...assertionsAsked(request)];
}

/** The distinct told types of the individuals, or the distinct told edges of the pairs. */
export function toldIn(
  data: readonly Assertion[],
  of: 'individuals' | 'pairs',
  table: NodeTable,
  budget: Budget,
): Told[] {
  const byPlace = new Map<string, Map<GraphNode, Assertion>>();
  for (const assertion of data) {
    budget.tick();
    for (const claim of claimsOf(assertion, table)) {
      if ((claim.object === undefined) !== (of === 'individuals') || claim.node === TOP) continue;
      const place = placeOf(claim);
      const told = byPlace.get(place);
      if (told === undefined) byPlace.set(place, new Map([[claim.node, assertion]]));
      else told.set(claim.node, assertion);
    }
  }
  const distinct = new Map<string, Told>();
  for (const told of byPlace.values()) {
    const nodes = [...told.keys()].sort((left, right) => left - right);
    const key = nodes.join(' ');
    if (!distinct.has(key)) distinct.set(key, { nodes, assertions: [...new Set(told.values())] });
  }
  return [...distinct.values()];
}

/** Those of some distinct sets that no other contains. */
export function maximal(sets: readonly Told[]): Told[] {
  const holders = new Map<GraphNode, Told[]>();
  for (const told of sets) for (const node of told.nodes) appendTo(holders, node, told);
  return sets.filter(({ nodes }) => {
    const rivals = nodes
      .map((node) => holders.get(node) ?? [])
      .reduce((fewest, each) => (each.length < fewest.length ? each : fewest));
    return !rivals.some(
      (rival) =>
        rival.nodes.length > nodes.length && nodes.every((node) => rival.nodes.includes(node)),
    );
  });
}
