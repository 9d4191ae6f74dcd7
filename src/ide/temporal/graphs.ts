import type { ModelPicture } from '../../operations/reasoning/model-picture.ts';
import type { RunPicture, SystemPicture } from '../../operations/temporal/run-picture.ts';
import type { RunView } from '../../worker/requests/temporal.ts';
import type { Graph, GraphEdge, GraphNode } from '../graph/graph.ts';
import type { StateFact } from '../time/state-graph.tsx';
import type { Tone } from '../ui/notice.tsx';

export function elementsOf({ elements }: ModelPicture): string[] {
  return elements.map(({ id, names }) => names.join(' = ') || `#${id + 1}`);
}

function factsOf(model: ModelPicture): StateFact[] {
  const names = elementsOf(model);
  return [
    ...model.elements.flatMap(({ id, classes }) =>
      classes.map((name) => ({ name, subject: names[id] })),
    ),
    ...model.edges.map(({ role, from, to }) => ({
      name: role,
      subject: names[from],
      object: names[to],
    })),
  ];
}

/** The facts of each time, marked where they differ from the time before. */
export function statesOf({ models }: RunPicture): StateFact[][] {
  const states = models.map(
    (model) => new Map(factsOf(model).map((fact) => [JSON.stringify(fact), fact])),
  );
  return states.map((now, time) => {
    const before = states[Math.max(time - 1, 0)];
    return [...new Map([...now, ...before])].map(([key, fact]): StateFact => {
      if (now.has(key) === before.has(key)) return fact;
      return { ...fact, status: now.has(key) ? 'gained' : 'lost' };
    });
  });
}

/** The system, with the run lit and its current state ringed. */
export function systemGraph(
  system: SystemPicture,
  run: RunPicture | undefined,
  current: number,
  tone: Tone,
): Graph {
  const path = run ? [...run.states, run.states[run.loopStart]] : [];
  const taken = new Set(path.slice(1).map((to, time) => JSON.stringify([path[time], to])));
  const nodes = system.states.map(({ name, label, isInitial, isFair, hidden }): GraphNode => {
    const isOnRun = path.includes(name);
    const title = `${isInitial ? '▸ ' : ''}${name}${isFair ? ' (fair)' : ''}`;
    return {
      id: name,
      label: [title, ...label].join('\n'),
      tone: isOnRun ? tone : undefined,
      faded: run !== undefined && !isOnRun,
      ringed: name === path.at(current),
      note: isOnRun ? `on the run${name === path[current] ? ', now' : ''}` : undefined,
      hidden: hidden || undefined,
    };
  });
  const edges = system.edges.map(({ from, to }): GraphEdge => {
    const isTaken = taken.has(JSON.stringify([from, to]));
    return {
      source: from,
      target: to,
      tone: isTaken ? tone : undefined,
      faded: run !== undefined && !isTaken,
    };
  });
  return { nodes, edges };
}

/** Each nogood as its times, joined by arcs. */
export function nogoodGraph(nogoods: RunView['nogoods']): Graph {
  const groups = nogoods.map((moments, group) =>
    moments.map((says, index): GraphNode => ({
      id: `${group} ${index}`,
      label: [index === 0 ? 'at some time' : 'at another', ...says].join('\n'),
    })),
  );
  const edges = groups.flatMap((nodes) =>
    nodes.slice(1).map(({ id }, index): GraphEdge => ({
      source: nodes[index].id,
      target: id,
      label: 'not in one run',
      kind: 'line',
      tone: 'conflict',
    })),
  );
  return { nodes: groups.flat(), edges };
}
