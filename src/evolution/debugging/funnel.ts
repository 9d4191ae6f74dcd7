import type { Budget } from '../../model/budget.ts';
import type { AxiomId } from '../../model/ontology.ts';
import { Marks } from '../../reasoning/dl-lite/columns.ts';
import {
  BUILT_IN,
  NONE,
  type Arc,
  type Clash,
  type GraphNode,
} from '../../reasoning/dl-lite/digraph.ts';
import { ClashCache, violatedClashes } from '../../reasoning/dl-lite/emptiness.ts';
import type { TBoxGraph } from '../../reasoning/dl-lite/graph.ts';
import { apexesOf } from './apexes.ts';
import { axiomSet, type AxiomSet } from './axiom-sets.ts';

export interface Vertex {
  readonly node: GraphNode;
  /** Its place in `Funnel.vertices`. */
  readonly index: number;
  readonly outs: Step[];
  readonly ins: Step[];
}

export interface Step {
  readonly arc: Arc;
  readonly axiom: AxiomId;
  readonly from: Vertex;
  readonly to: Vertex;
  /** Built in, or inside an axiom that a path has already used to get here. */
  readonly isImplicit: boolean;
}

export type AxiomTest = (axiom: AxiomId) => boolean;

const labels = new Marks();

/**
 * The paths from a clash's apexes to its members. Every MIPS that ends at the clash lies in here, so
 * the funnels of all clashes are the debugging graph, and the rest of the TBox is never looked at again.
 */
export class Funnel {
  readonly axiom: AxiomId;
  readonly vertices: readonly Vertex[];
  readonly apexes: readonly Vertex[];
  /** The members that an apex reaches. One that the clash lists twice is here twice. */
  readonly ends: readonly Vertex[];
  /** The axioms of its steps and of the clash. */
  readonly axioms = new Set<AxiomId>();

  constructor(
    graph: TBoxGraph,
    readonly clash: Clash,
  ) {
    const apexes = apexesOf(graph, clash);
    const byNode = verticesBetween(graph, apexes, graph.members(clash));
    this.axiom = graph.axiomOfClash(clash);
    this.vertices = [...byNode.values()];
    this.apexes = apexes.flatMap((node) => byNode.get(node) ?? []);
    this.ends = graph.members(clash).flatMap((node) => byNode.get(node) ?? []);
    this.axioms.add(this.axiom);
    const lastStops = new Set(this.ends);
    for (const apex of this.apexes) lastStops.delete(apex);
    for (const from of this.vertices) if (!lastStops.has(from)) this.link(graph, from, byNode);
    this.axioms.delete(BUILT_IN);
  }

  /** Does some node still reach two members, when only these axioms hold? */
  isViolated(holds: AxiomTest): boolean {
    return this.violations(holds, 1).length > 0;
  }

  /**
   * Sets of axioms that hold and make a node reach two members: the shortest paths from the nearest
   * nodes where that happens. They need not be minimal.
   */
  violations(holds: AxiomTest, limit: number): AxiomSet[] {
    if (this.axiom !== BUILT_IN && !holds(this.axiom)) return [];
    if (new Set(this.ends).size < this.ends.length) return [[this.axiom]];
    labels.reset(this.vertices.length);
    this.ends.forEach((end, label) => labels.set(end.index, label));
    const onward = new Map<Vertex, Step>();
    const reached = [...this.ends];
    const found: AxiomSet[] = [];
    for (const vertex of reached) {
      const label = labels.get(vertex.index);
      for (const step of vertex.ins) {
        if (step.axiom !== BUILT_IN && !holds(step.axiom)) continue;
        if (!labels.has(step.from.index)) {
          labels.set(step.from.index, label);
          onward.set(step.from, step);
          reached.push(step.from);
        } else if (labels.get(step.from.index) !== label) {
          if (found.push(this.axiomsOfFork(step, onward)) === limit) return found;
        }
      }
    }
    return found;
  }

  private axiomsOfFork(fork: Step, onward: ReadonlyMap<Vertex, Step>): AxiomSet {
    const axioms = new Set([this.axiom]);
    for (const first of [fork, onward.get(fork.from)]) {
      for (let step = first; step !== undefined; step = onward.get(step.to)) axioms.add(step.axiom);
    }
    axioms.delete(BUILT_IN);
    return axiomSet(axioms);
  }

  private link(graph: TBoxGraph, from: Vertex, byNode: ReadonlyMap<GraphNode, Vertex>): void {
    const isInner = graph.nodes.hiddenRole(from.node) !== undefined;
    for (let arc = graph.firstOut(from.node); arc !== NONE; arc = graph.nextOut(arc)) {
      const to = byNode.get(graph.head(arc));
      if (to === undefined) continue;
      const axiom = graph.axiomOfArc(arc);
      const step = { arc, axiom, from, to, isImplicit: isInner || axiom === BUILT_IN };
      from.outs.push(step);
      to.ins.push(step);
      this.axioms.add(axiom);
    }
    from.outs.reverse();
  }
}

function verticesBetween(
  graph: TBoxGraph,
  apexes: readonly GraphNode[],
  members: readonly GraphNode[],
): Map<GraphNode, Vertex> {
  labels.reset(graph.nodeCount);
  for (const node of graph.up(apexes)) labels.add(node);
  const vertices = new Map<GraphNode, Vertex>();
  const include = (node: GraphNode): void => {
    if (!labels.has(node)) return;
    labels.delete(node);
    vertices.set(node, { node, index: vertices.size, outs: [], ins: [] });
  };
  members.forEach(include);
  for (const node of vertices.keys()) {
    for (let arc = graph.firstIn(node); arc !== NONE; arc = graph.nextIn(arc))
      include(graph.tail(arc));
  }
  return vertices;
}

const FUNNELS = new WeakMap<TBoxGraph, ClashCache<Funnel>>();

/** A funnel for each clash that empties something. It stays the same object until an edit reaches it. */
export function funnelsOf(graph: TBoxGraph, budget: Budget): Funnel[] {
  const cache = FUNNELS.get(graph) ?? new ClashCache(graph, (clash) => new Funnel(graph, clash));
  FUNNELS.set(graph, cache);
  return violatedClashes(graph, budget).map((clash) => {
    budget.check();
    return cache.get(clash);
  });
}
