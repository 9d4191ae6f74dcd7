import { Marks } from '../../reasoning/dl-lite/columns.ts';
import { NONE, type Clash, type Digraph, type GraphNode } from '../../reasoning/dl-lite/digraph.ts';
import { meetingsOf } from '../../reasoning/dl-lite/emptiness.ts';
import { TOP } from '../../reasoning/dl-lite/nodes.ts';

const inRegion = new Marks();
const ranks = new Marks();

/**
 * The nodes from which two paths that share no other node lead to two members of the clash. By
 * Menger's theorem they are those that no single node separates from the clash: turn the arcs round,
 * start at the clash, and take the nodes without a dominator.
 */
export function apexesOf(graph: Digraph, clash: Clash): GraphNode[] {
  const members = graph.members(clash);
  const isMember = new Set(members);
  if (isMember.size === 1) return [...isMember];
  const topLeadsOn = graph.up([TOP]).some((node) => isMember.has(node));
  const forks = graph
    .down(meetingsOf(graph, clash))
    .filter((node) => isMember.has(node) || isFork(graph, node, topLeadsOn));
  inRegion.reset(graph.nodeCount);
  for (const node of graph.up(forks)) inRegion.add(node);

  const order = postorderBelow(graph, members);
  // The ranks after the nodes' own stand for the members' places in the clash, and then the clash.
  const clashRank = order.length + members.length;
  const entries = order.map((node) => successorRanks(graph, node));
  members.forEach((member, place) => {
    if (ranks.has(member)) entries[ranks.get(member)].push(order.length + place);
  });
  const dominators = immediateDominators(entries, clashRank);
  return order.filter((_, rank) => dominators[rank] === clashRank).sort((a, b) => a - b);
}

function isFork(graph: Digraph, node: GraphNode, countTop: boolean): boolean {
  let ways = 0;
  for (let arc = graph.firstOut(node); arc !== NONE && ways < 2; arc = graph.nextOut(arc)) {
    if (countTop || graph.head(arc) !== TOP) ways++;
  }
  return ways === 2;
}

/** Walks backwards through the region, depth first, and ranks each node when it is left. */
function postorderBelow(graph: Digraph, members: readonly GraphNode[]): GraphNode[] {
  ranks.reset(graph.nodeCount);
  const order: GraphNode[] = [];
  for (const member of members) {
    if (!inRegion.has(member) || !ranks.add(member)) continue;
    const path = [member];
    const pending = [graph.firstIn(member)];
    for (let depth = 0; depth >= 0;) {
      const arc = pending[depth];
      if (arc === NONE) {
        ranks.set(path[depth], order.push(path[depth]) - 1);
        depth--;
        continue;
      }
      pending[depth] = graph.nextIn(arc);
      const tail = graph.tail(arc);
      if (!inRegion.has(tail) || !ranks.add(tail)) continue;
      path[++depth] = tail;
      pending[depth] = graph.firstIn(tail);
    }
  }
  return order;
}

function successorRanks(graph: Digraph, node: GraphNode): number[] {
  const successors: number[] = [];
  for (let arc = graph.firstOut(node); arc !== NONE; arc = graph.nextOut(arc)) {
    if (ranks.has(graph.head(arc))) successors.push(ranks.get(graph.head(arc)));
  }
  return successors;
}

/** Cooper, Harvey and Kennedy, A simple, fast dominance algorithm. Ranks without entries hang from the root. */
function immediateDominators(entries: readonly (readonly number[])[], root: number): Int32Array {
  const dominators = new Int32Array(root + 1).fill(root).fill(NONE, 0, entries.length);
  const common = (first: number, second: number): number => {
    let [one, other] = [first, second];
    while (one !== other) {
      if (one < other) one = dominators[one];
      else other = dominators[other];
    }
    return one;
  };
  for (let changed = true; changed;) {
    changed = false;
    for (let rank = entries.length - 1; rank >= 0; rank--) {
      let dominator = NONE;
      for (const entry of entries[rank]) {
        if (dominators[entry] !== NONE)
          dominator = dominator === NONE ? entry : common(entry, dominator);
      }
      changed ||= dominators[rank] !== dominator;
      dominators[rank] = dominator;
    }
  }
  return dominators;
}
