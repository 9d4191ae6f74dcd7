import type { GraphNode } from '../../reasoning/dl-lite/digraph.ts';
import { BUILT_IN } from '../../reasoning/dl-lite/digraph.ts';
import type { TBoxGraph } from '../../reasoning/dl-lite/graph.ts';

/** A graph as it was before anything was cut from it or added to it. */
export class OldGraph {
  constructor(
    private readonly graph: TBoxGraph,
    private readonly firstAdded: number,
  ) {}

  /** The node and what it implied, nearest first. */
  up(start: GraphNode): Set<GraphNode> {
    const { graph } = this;
    const reached = new Set([start]);
    for (const node of reached) {
      for (const arc of graph.everyOut(node))
        if (graph.axiomOfArc(arc) < this.firstAdded) reached.add(graph.head(arc));
    }
    return reached;
  }

  /** What an axiom put directly below the node. `A ⊑ ∃r.C` puts `A` below `∃r`. */
  children(node: GraphNode): GraphNode[] {
    const { graph } = this;
    return graph.everyIn(node).flatMap((arc) => {
      const [axiom, tail] = [graph.axiomOfArc(arc), graph.tail(arc)];
      if (axiom === BUILT_IN || axiom >= this.firstAdded) return [];
      const isSubject = graph.nodes.sort(tail) === 'exists' && !graph.nodes.isInverted(tail);
      return [(isSubject ? graph.nodes.hiddenRole(tail)?.subject : undefined) ?? tail];
    });
  }

  /** The nodes that it shared a clash with. */
  opponents(node: GraphNode): GraphNode[] {
    const { graph } = this;
    const opponents: GraphNode[] = [];
    for (const clash of graph.everyClashAt(node)) {
      if (graph.axiomOfClash(clash) >= this.firstAdded) break;
      for (const member of graph.members(clash)) if (member !== node) opponents.push(member);
    }
    return opponents;
  }
}
