import { EntityMap, THING } from '../../model/entities.ts';
import type { Class, DataProperty, ObjectProperty } from '../../model/entities.ts';
import { NONE, type GraphNode } from '../../reasoning/dl-lite/digraph.ts';
import type { TBoxGraph } from '../../reasoning/dl-lite/graph.ts';
import { TOP } from '../../reasoning/dl-lite/nodes.ts';
import type { Funnel } from './funnel.ts';

/** What can be unsatisfiable. */
export type Predicate = Class | ObjectProperty | DataProperty;

/** An entity with a clash of its own. `owl:Thing` is one when the TBox has no model. */
export interface Root {
  readonly entity: Predicate;
  /** Entities that only depend on roots, and on this one most directly; nearest first. */
  readonly derived: readonly Predicate[];
}

/** Whose clash it is, when two paths start at this node: for a hidden role, the left side of its axiom. */
export function ownerOf({ nodes }: TBoxGraph, apex: GraphNode): Predicate {
  let node = apex;
  for (let hidden = nodes.hiddenRole(node); hidden; hidden = nodes.hiddenRole(node))
    node = hidden.subject;
  const entity = nodes.entity(node);
  return entity === undefined || entity.kind === 'Datatype' ? THING : entity;
}

/** The node of a class, or `∃r` for a role. */
export function nodeOfPredicate({ nodes }: TBoxGraph, entity: Predicate): GraphNode | undefined {
  if (entity.kind === 'Class') return nodes.find(entity);
  const role = nodes.findRole(entity);
  return role === undefined ? undefined : nodes.domain(role);
}

/** The roots, with every other unsatisfiable entity under one of them. */
export function rootsOf(graph: TBoxGraph, funnels: readonly Funnel[]): Root[] {
  const roots: Root[] = [];
  const placed = new EntityMap<true>();
  const derivedAt = new Map<GraphNode, Predicate[]>();
  const apexes = new Set(funnels.flatMap((funnel) => funnel.apexes.map(({ node }) => node)));
  for (const apex of [...apexes].sort((left, right) => left - right)) {
    const entity = ownerOf(graph, apex);
    if (placed.get(entity)) continue;
    placed.set(entity, true);
    const derived: Predicate[] = [];
    roots.push({ entity, derived });
    derivedAt.set(nodeOfPredicate(graph, entity) ?? TOP, derived);
  }
  // All is empty below an empty ⊤, which says nothing about any one entity.
  for (const [node, derived] of derivedAt) {
    for (const next of node === TOP ? [] : dependants(graph, node)) {
      if (derivedAt.has(next)) continue;
      derivedAt.set(next, derived);
      const entity = graph.nodes.entity(next);
      if (entity === undefined || entity.kind === 'Datatype' || placed.get(entity)) continue;
      placed.set(entity, true);
      if (next === TOP) roots.push({ entity, derived: [] });
      else derived.push(entity);
    }
  }
  return roots;
}

function dependants(graph: TBoxGraph, node: GraphNode): GraphNode[] {
  const nodes = graph.nodes.family(node);
  for (let arc = graph.firstIn(node); arc !== NONE; arc = graph.nextIn(arc))
    nodes.push(graph.tail(arc));
  return nodes.reverse();
}
