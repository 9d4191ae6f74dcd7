import type { Step } from '../../operations/walks/film.ts';
import type { AxiomView } from '../../worker/views.ts';
import type { Graph, GraphEdge, GraphNode } from '../graph/graph.ts';

/** Every node and edge that some step has, with room for its longest label. */
export interface Stage {
  readonly nodes: ReadonlyMap<string, GraphNode>;
  readonly edges: ReadonlyMap<string, GraphEdge>;
}

export function stageOf(steps: readonly Step<AxiomView>[]): Stage {
  const nodes = new Map<string, GraphNode>();
  const edges = new Map<string, GraphEdge>();
  for (const step of steps) {
    for (const { id, label, shape } of step.nodes) {
      if (label.length >= (nodes.get(id)?.label.length ?? 0))
        nodes.set(id, { id, label, shape, absent: true });
    }
    for (const { id, source, target, label = '', kind } of step.edges) {
      if (label.length >= (edges.get(id)?.label?.length ?? 0))
        edges.set(id, { source, target, label, kind, absent: true });
    }
  }
  return { nodes, edges };
}

/** A step's picture among the places of all the others, so that nothing moves from step to step. */
export function staged(stage: Stage, step: Step<AxiomView>): Graph {
  const nodes = new Map(stage.nodes);
  const edges = new Map(stage.edges);
  for (const node of step.nodes)
    nodes.set(node.id, { ...node, roomFor: nodes.get(node.id)?.label });
  for (const edge of step.edges) edges.set(edge.id, edge);
  return { nodes: [...nodes.values()], edges: [...edges.values()] };
}
