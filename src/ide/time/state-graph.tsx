import type { ReactNode } from 'react';
import type { StateFact } from '../../operations/actions/film.ts';
import { GraphCanvas } from '../graph/graph-canvas.tsx';
import type { Graph, GraphEdge, GraphNode } from '../graph/graph.ts';

export type { StateFact };

interface StateGraphProps {
  /** The facts of each state of the run. All states share one layout. */
  readonly states: readonly (readonly StateFact[])[];
  readonly current: number;
  readonly name?: string;
  /** Elements to draw even if no fact mentions them. */
  readonly elements?: readonly string[];
  readonly children?: ReactNode;
}

const SIGNS = { gained: '+ ', lost: '− ', absent: '¬', unknown: '? ' };

function keyOf({ name, subject, object }: StateFact): string {
  return JSON.stringify([name, subject, object]);
}

/** How a fact looks in the current state. One that is not mentioned there is false. */
function lookOf(
  fact: StateFact | undefined,
): Pick<GraphNode, 'tone' | 'dashed' | 'hatched' | 'faded'> {
  if (fact?.status === 'gained' || fact?.status === 'lost')
    return { tone: fact.status === 'gained' ? 'added' : 'removed', hatched: fact.occluded };
  if (fact?.occluded) return { tone: 'unknown', hatched: true };
  if (fact?.status === 'unknown') return { tone: 'unknown', dashed: true };
  return { faded: fact === undefined || fact.status === 'absent' };
}

function labelOf(name: string, fact: StateFact | undefined): string {
  const status = fact === undefined ? 'absent' : fact.status;
  return (status === undefined ? '' : SIGNS[status]) + name;
}

/** A membership that never changes is written in its element; one that does is a node of its own. */
function graphOf({ states, current, elements = [] }: StateGraphProps): Graph {
  const all = new Map(states.flat().map((fact) => [keyOf(fact), fact]));
  const now = new Map(states[current].map((fact) => [keyOf(fact), fact]));
  const plain = states.map(
    (facts) => new Set(facts.filter((each) => !each.status && !each.occluded).map(keyOf)),
  );
  const names = [...all.values()].flatMap(({ subject, object }) => [subject, object ?? subject]);
  const fixed = new Map(
    [...elements, ...names].map((element): [string, string[]] => [element, []]),
  );
  const nodes: GraphNode[] = [];
  const edges: GraphEdge[] = [];
  for (const [key, { name, subject, object }] of all) {
    const [label, look] = [labelOf(name, now.get(key)), lookOf(now.get(key))];
    const note = look.hatched ? ', occluded' : '';
    if (object !== undefined) edges.push({ source: subject, target: object, label, ...look });
    else if (plain.every((keys) => keys.has(key))) fixed.get(subject)?.push(name);
    else {
      nodes.push({ id: key, label, note: `of ${subject}${note}`, ...look });
      edges.push({ source: subject, target: key, kind: 'line', unlisted: true, ...look });
    }
  }
  for (const [id, classes] of fixed) {
    const look = id.startsWith('#') ? { dashed: true } : ({ tone: 'accent' } as const);
    nodes.push({ id, label: [id, classes.join(', ')].join('\n').trim(), shape: 'pill', ...look });
  }
  return { nodes, edges };
}

/** One state of a run as a graph of individuals. An element whose name starts with `#` is drawn as invented. */
export function StateGraph(props: StateGraphProps): ReactNode {
  const { name = 'State', states, current, children } = props;
  const facts = states[current];
  const changed = facts.find(({ status }) => status === 'gained' || status === 'lost');
  return (
    <GraphCanvas
      graph={graphOf(props)}
      name={name}
      direction="right"
      focus={changed?.subject}
      steady
    >
      {changed && <span>+ gained, − lost</span>}
      {facts.some(({ occluded }) => occluded) && <span>hatched: occluded, so free to change</span>}
      {facts.some(({ status }) => status === 'unknown') && <span>? may be true or false</span>}
      {children}
    </GraphCanvas>
  );
}
