import type { AutomatonPicture, Column, RunPicture } from '../../operations/programs/picture.ts';
import type { Graph, GraphEdge, GraphNode } from '../graph/graph.ts';
import type { LitSpan } from '../time/lit-text.ts';
import type { StateFact } from '../time/state-graph.tsx';
import type { TimelineRow, TimelineStep } from '../timeline/timeline.tsx';
import type { Tone } from '../ui/notice.tsx';

function toneOf({ stop }: Column): Tone | undefined {
  return stop === 'failed' || stop === 'broken' ? 'conflict' : undefined;
}

/** An action that has a lane is named there. */
export function stepsOf({ columns }: RunPicture): TimelineStep[] {
  return columns.map((column) => ({
    caption: column.lane === undefined ? (column.action ?? 'start') : undefined,
    tone: toneOf(column),
  }));
}

export function timelineRowsOf({ columns, lanes, rows }: RunPicture): TimelineRow[] {
  const plain = (label: string, texts: readonly string[]): TimelineRow => ({
    label,
    look: 'plain',
    cells: texts.map((text) => ({ text, tone: 'neutral' })),
  });
  return [
    plain(
      'time',
      columns.map(({ time }) => String(time)),
    ),
    ...(columns[0].state === undefined
      ? []
      : [
          plain(
            'state',
            columns.map(({ state = '' }) => state),
          ),
        ]),
    ...lanes.map(({ label }, lane) => ({
      label,
      cells: columns.map((column) =>
        column.lane === lane ? { text: column.action ?? '', tone: toneOf(column) } : undefined,
      ),
    })),
    ...rows,
  ];
}

/** The current call, over a faint trace of all the others. */
export function spansOf({ columns }: RunPicture, current: number): LitSpan[] {
  const { call, stop } = columns[current];
  const others = new Map(
    columns.flatMap((each) =>
      each.call && each.call.start !== call?.start ? [[each.call.start, each.call]] : [],
    ),
  );
  return [
    ...(call ? [{ ...call, tone: stop === 'broken' ? 'conflict' : 'accent' } as const] : []),
    ...Array.from(others.values(), (span): LitSpan => ({ ...span, tone: 'neutral' })),
  ];
}

export function statesOf({ columns, facts }: RunPicture): StateFact[][] {
  return columns.map((_, column) =>
    facts.map(({ cells, ...fact }): StateFact => {
      const [was, is] = [cells[Math.max(column - 1, 0)], cells[column]];
      if (was !== is) return { ...fact, status: is ? 'gained' : 'lost' };
      return is ? fact : { ...fact, status: 'absent' };
    }),
  );
}

/** The automaton, with the run's states and transitions lit and its current state shaded. */
export function automatonGraph(
  automaton: AutomatonPicture,
  columns: readonly Column[],
  current: number,
  tone: Tone,
): Graph {
  const { initial, accepting, transitions } = automaton;
  const lookOf = (isOnRun: boolean): Pick<GraphNode, 'tone' | 'faded'> =>
    isOnRun ? { tone } : { faded: columns.length > 0 };
  const names = new Set([...initial, ...transitions.flatMap(({ from, to }) => [from, to])]);
  const nodes = Array.from(names, (name): GraphNode => {
    const isOnRun = columns.some(({ state }) => state === name);
    const isCurrent = columns.at(current)?.state === name;
    const notes = [
      accepting.includes(name) && 'accepting',
      isOnRun && 'on the run',
      isCurrent && 'now',
    ];
    return {
      id: name,
      label: initial.includes(name) ? `▸ ${name}` : name,
      shape: 'pill',
      ringed: accepting.includes(name),
      shaded: isCurrent,
      note: notes.filter(Boolean).join(', ') || undefined,
      ...lookOf(isOnRun),
    };
  });
  // Transitions that would look alike share an arrow, so that their labels cannot overlap.
  const edges = new Map<string, GraphEdge>();
  for (const { from, to, action, call } of transitions) {
    const isTaken = columns.some(
      (column, index) =>
        column.call?.start === call.start &&
        columns[index - 1].state === from &&
        (column.state ?? to) === to,
    );
    const key = JSON.stringify([from, to, isTaken]);
    const label = [edges.get(key)?.label ?? [], action].flat().join('\n');
    edges.set(key, { source: from, target: to, label, ...lookOf(isTaken) });
  }
  return { nodes, edges: [...edges.values()] };
}
