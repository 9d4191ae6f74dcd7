import type { PicturedCase } from '../../worker/requests/dynamic.ts';
import type { Graph, GraphEdge, GraphNode } from '../graph/graph.ts';

const MOST_CHANGES = 4;
const MOST_CALLS = 2;

function lines(items: readonly string[], most: number): string {
  if (items.length <= most) return items.join('\n');
  return [...items.slice(0, most - 1), `and ${items.length - most + 1} more`].join('\n');
}

/** The states, marked by the truth of one formula, with the run lit and its `current` state ringed. */
export function reachableGraph(
  { states, edges, steps }: PicturedCase,
  formula: number,
  current: number,
): Graph {
  const nodes = states.map(({ changes, truths, hasMore }, index): GraphNode => {
    const name = index === 0 ? 'start' : lines(changes, MOST_CHANGES);
    const isOnRun = steps.length > 1 && steps.some(({ state }) => state === index);
    return {
      id: String(index),
      label: truths[formula] ? `✓ ${name}` : name,
      tone: truths[formula] ? 'added' : undefined,
      dashed: hasMore,
      ringed: steps[current].state === index,
      note: [
        truths[formula] ? 'true here' : 'false here',
        ...(isOnRun ? ['on the run'] : []),
        ...(hasMore ? ['has further successors'] : []),
      ].join(', '),
    };
  });
  const arrows = edges.map(({ from, to, calls }): GraphEdge => {
    const taken = steps.flatMap(({ state, call }, i) =>
      i > 0 && steps[i - 1].state === from && state === to ? `${i}. ${call}` : [],
    );
    // States are numbered along the run first, so that it reads in one direction.
    const leadsBack = to < from;
    const faded = taken.length === 0 && steps.length > 1;
    const label = lines(taken.length > 0 ? taken : calls, MOST_CALLS);
    return {
      source: String(from),
      target: String(to),
      kind: leadsBack ? 'aside' : 'arrow',
      ...(faded && leadsBack ? { note: label } : { label }),
      tone: taken.length > 0 ? 'accent' : undefined,
      faded,
    };
  });
  return { nodes, edges: arrows };
}
