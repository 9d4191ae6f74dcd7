import type { Assertion } from '../../model/axioms.ts';
import type { Budget } from '../../model/budget.ts';
import type { Individual } from '../../model/entities.ts';
import { appendTo, type GraphNode } from '../../reasoning/dl-lite/digraph.ts';
import type { TBoxGraph } from '../../reasoning/dl-lite/graph.ts';
import { TOP, type NodeTable } from '../../reasoning/dl-lite/nodes.ts';
import type { ChangeRequest } from '../operator.ts';
import { claimsOf, individualKey, individualsIn, isPlainAssertion } from './facts.ts';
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

/** The distinct told types of the individuals, and the distinct told edges that hold several roles. */
export function toldIn(
  data: readonly Assertion[],
  table: NodeTable,
  budget: Budget,
): { types: Told[]; edges: Told[] } {
  const about = new Map<string, Assertion[]>();
  for (const assertion of data)
    for (const key of individualsIn(assertion)) appendTo(about, key, assertion);
  const [types, edges] = [new Map<string, Told>(), new Map<string, Told>()];
  for (const [key, assertions] of about) {
    budget.tick();
    const type: Telling[] = [];
    const links: Telling[] = [];
    for (const assertion of assertions) {
      for (const { node, subject, object } of claimsOf(assertion, table)) {
        if (node !== TOP && individualKey(subject) === key)
          (object ? links : type).push({ node, object, assertion });
      }
    }
    record(types, type, 1);
    if (links.length < 2) continue;
    const byObject = new Map<string | undefined, Telling[]>();
    for (const link of links) appendTo(byObject, link.object && individualKey(link.object), link);
    for (const edge of byObject.values()) record(edges, edge, 2);
  }
  return { types: [...types.values()], edges: [...edges.values()] };
}

interface Telling {
  readonly node: GraphNode;
  readonly object?: Individual;
  readonly assertion: Assertion;
}

function record(known: Map<string, Told>, tellings: Telling[], fewest: number): void {
  const distinct = tellings
    .sort((left, right) => left.node - right.node)
    .filter(({ node }, i) => node !== tellings[i - 1]?.node);
  if (distinct.length < fewest) return;
  const nodes = distinct.map(({ node }) => node);
  const key = nodes.join(' ');
  if (!known.has(key))
    known.set(key, { nodes, assertions: distinct.map(({ assertion }) => assertion) });
}

/** The told types and edges that the graph does not allow, if every name in it can have an instance. */
export function clashingIn(data: readonly Assertion[], graph: TBoxGraph, budget: Budget): Told[] {
  const table = graph.nodes;
  const { types, edges } = toldIn(data, table, budget);
  const clash = (nodes: readonly GraphNode[]): boolean =>
    graph.clashWithin(graph.up([TOP, ...nodes])) !== undefined;
  // Roles whose domains or ranges are disjoint are disjoint too.
  const clashOnEdge = ({ nodes: roles }: Told): boolean =>
    clash(roles) ||
    clash(roles.map((role) => table.domain(role))) ||
    clash(roles.map((role) => table.range(role)));
  return [...types.filter(({ nodes }) => clash(nodes)), ...edges.filter(clashOnEdge)];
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
