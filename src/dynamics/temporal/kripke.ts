import type { LogicalAxiom } from '../../model/axioms.ts';
import type { System } from '../../model/definitions.ts';
import { InputError } from '../../model/errors.ts';
import type { Lasso } from './core/lasso.ts';
import type { Move, Source } from './core/product.ts';

/** What is true at one time. */
export type Observation = readonly LogicalAxiom[];

export interface KripkeState {
  readonly name: string;
  /** Absent in a future that nobody has observed. */
  readonly label?: Observation;
  readonly successors: readonly number[];
}

/** The paths that a structure may follow. */
export interface Kripke {
  readonly states: readonly KripkeState[];
  readonly initial: readonly number[];
  readonly fairness: readonly ReadonlySet<number>[];
  /** How many of the states are the steps of a trace. */
  readonly steps: number;
}

/** The steps, and then anything. */
export function withOpenFuture(labels: readonly Observation[]): Kripke {
  return chainOf([...labels, undefined], labels.length);
}

/** The steps, the last of them for ever. */
export function withLastRepeated(labels: readonly Observation[]): Kripke {
  return chainOf(labels, labels.length);
}

function chainOf(labels: readonly (Observation | undefined)[], steps: number): Kripke {
  const states = labels.map((label, index) => ({
    name: label === undefined ? '' : `step ${index}`,
    label,
    successors: [Math.min(index + 1, labels.length - 1)],
  }));
  return { states, initial: [0], fairness: [], steps };
}

export function kripkeOf(system: System): Kripke {
  const numbers = new Map(system.states.map(({ name }, index) => [name, index]));
  const numbered = (names: readonly string[]): number[] =>
    names.flatMap((name) => numbers.get(name) ?? []);
  const states = system.states.map((state) => ({ ...state, successors: [] as number[] }));
  for (const edge of system.edges) {
    const [from, to] = numbered([edge.from, edge.to]);
    states[from].successors.push(to);
  }
  if (system.initial.length === 0) {
    throw new InputError({
      message: `The system ${system.name} has no initial state`,
      remedy: `Add one, as in: initial ${system.states.at(0)?.name ?? 's0'}`,
    });
  }
  const stuck = states.find(({ successors }) => successors.length === 0);
  if (stuck !== undefined) {
    throw new InputError({
      message: `The state ${stuck.name} of ${system.name} has no successor`,
      remedy: `To let it last for ever, add: ${stuck.name} -> ${stuck.name}`,
    });
  }
  const fairness = system.fairness.map((names) => new Set(numbered(names)));
  return { states, initial: numbered(system.initial), fairness, steps: 0 };
}

/**
 * The paths as a source that also counts time, up to the last of some phases. A source state is
 * `phase × (number of states) + state`.
 */
export function phasedSource<Label>(
  { states, initial, fairness }: Kripke,
  phases: number,
  labelOf: (state: KripkeState, phase: number) => Label,
): Source<number, Label> {
  const count = states.length;
  const labels = new Map<number, Label>();
  const moves = new Map<number, Move<number>[]>();
  return {
    initial,
    labelOf(state) {
      const label = labels.get(state) ?? labelOf(states[state % count], Math.floor(state / count));
      labels.set(state, label);
      return label;
    },
    movesOf(state) {
      const offset = Math.min(Math.floor(state / count) + 1, phases - 1) * count;
      const found =
        moves.get(state) ?? states[state % count].successors.map((to) => ({ to: offset + to }));
      moves.set(state, found);
      return found;
    },
    missedBy: (state) => fairness.flatMap((set, index) => (set.has(state % count) ? [] : index)),
  };
}

export function isFairPath({ states, initial, fairness }: Kripke, path: Lasso<number>): boolean {
  const visited = [...path.prefix, ...path.loop, path.loop[0]];
  return (
    initial.includes(visited[0]) &&
    visited.slice(1).every((state, index) => states[visited[index]].successors.includes(state)) &&
    fairness.every((set) => path.loop.some((state) => set.has(state)))
  );
}
