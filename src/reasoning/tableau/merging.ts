import { isNegative, negate, TRUE, type Literal } from '../sat/literal.ts';
import { FactKind } from './facts.ts';
import { List, Status, type Graph } from './graph.ts';
import type { NodeId } from './nodes.ts';
import { END } from './undoable.ts';

const INHERITED = [List.Label, List.Edges, List.Tags, List.Unequal];

/**
 * Makes two live nodes one. The loser's subtree is pruned, not moved: the winner grows its own from
 * the inherited label, and moving it could go on for ever.
 */
export function merge(graph: Graph, first: NodeId, second: NodeId, equality: Literal): void {
  const { lists } = graph;
  const [winner, loser] = outranks(graph, first, second) ? [first, second] : [second, first];
  const descendants = graph.children(loser);
  for (const descendant of descendants) {
    graph.budget.tick();
    for (const child of graph.children(descendant)) descendants.add(child);
    graph.push(descendant, List.Status, TRUE, Status.Pruned);
  }
  graph.push(loser, List.Status, equality, Status.Merged, winner);
  for (const list of INHERITED) {
    for (let cell = graph.first(loser, list); cell !== END; cell = lists.next(cell)) {
      const other = list === List.Edges ? graph.neighbourAt(cell) : loser;
      if (other === loser || graph.isLive(other)) forward(graph, lists.fact(cell), loser);
    }
  }
}

/** Roots win over the others, then the shallower node, then the older. */
function outranks(graph: Graph, first: NodeId, second: NodeId): boolean {
  const { nodes } = graph;
  if (nodes.isRoot(first) !== nodes.isRoot(second)) return nodes.isRoot(first);
  const lead = nodes.depthOf(second) - nodes.depthOf(first);
  return lead === 0 ? graph.birthOf(first) < graph.birthOf(second) : lead > 0;
}

/** Demands of a merged node's successor what a fact says of the node. */
export function forward(graph: Graph, fact: Literal, merged: NodeId): void {
  const { facts } = graph;
  const successor = graph.successorOf(merged);
  const moved = (node: NodeId): NodeId => (node === merged ? successor : node);
  const node = moved(facts.nodeOf(fact));
  const inherit = (inherited: Literal): void =>
    graph.derive(inherited, fact, graph.mergerOf(merged));
  switch (facts.kindOf(fact)) {
    case FactKind.Membership:
      return inherit(facts.membership(node, facts.conceptOf(fact)));
    case FactKind.Edge:
      return inherit(facts.edge(node, facts.roleOf(fact), moved(facts.otherNodeOf(fact))));
    case FactKind.Tag:
      return inherit(facts.tag(node, facts.groupOf(fact), facts.indexOf(fact)));
    case FactKind.Equality: {
      const equality = facts.equality(node, moved(facts.otherNodeOf(fact)));
      return inherit(isNegative(fact) ? negate(equality) : equality);
    }
  }
}
