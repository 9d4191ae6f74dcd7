import { Marks } from './columns.ts';
import { NONE, type Clash, type Digraph, type GraphNode } from './digraph.ts';

/** The label of a node that has been reached from two members. */
const MET = -1;

const labels = new Marks();
const worthwhile = new Marks();

/**
 * Nodes that reach two members of the clash. Every other node that does so reaches one of these.
 * The walk goes backwards from all members at once, and stops where two of them meet.
 */
export function meetingPoints(graph: Digraph, clash: Clash): GraphNode[] {
  const members = graph.members(clash);
  if (members[0] === members[1] && members.length === 2) return [members[0]];
  labels.reset(graph.nodeCount);
  const reached: GraphNode[] = [];
  const meetings: GraphNode[] = [];
  /** Where the last run of nodes with one label starts in `reached`. */
  let runStart = 0;
  let runLabel = MET;
  const reach = (node: GraphNode, label: number): void => {
    if (!labels.has(node)) {
      labels.set(node, label);
      if (label !== runLabel) runStart = reached.length;
      runLabel = label;
      reached.push(node);
    } else if (labels.get(node) !== label && labels.get(node) !== MET) {
      labels.set(node, MET);
      meetings.push(node);
    }
  };
  members.forEach(reach);
  let isConfined = false;
  for (let next = 0; next < reached.length; next++) {
    // Once one member alone has much more below it, only what lies above the others' nodes matters.
    if (!isConfined && next >= runStart && reached.length > 2 * runStart + 16) {
      worthwhile.reset(graph.nodeCount);
      const others = reached.slice(0, runStart).filter((node) => labels.get(node) !== runLabel);
      for (const node of graph.up(others)) worthwhile.add(node);
      isConfined = true;
    }
    const node = reached[next];
    const label = labels.get(node);
    if (label === MET || (isConfined && !worthwhile.has(node))) continue;
    for (let arc = graph.firstIn(node); arc !== NONE; arc = graph.nextIn(arc))
      reach(graph.tail(arc), label);
  }
  return meetings;
}
