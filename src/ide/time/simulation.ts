import { create } from 'zustand';
import { useWorkspace } from '../state/workspace.ts';

interface Simulated {
  readonly calls: readonly string[];
  readonly watches: readonly string[];
  /** How many of the calls lead to the state in sight. */
  readonly current: number;
}

const START: Simulated = { calls: [], watches: [], current: 0 };

export const useSimulation = create<Simulated>(() => START);

useWorkspace.subscribe(({ id }, before) => id !== before.id && useSimulation.setState(START));

/** Takes a step from the state in sight. The steps that came after it are forgotten. */
export function takeStep(call: string): void {
  useSimulation.setState(({ calls, current }) => ({
    calls: [...calls.slice(0, current), call],
    current: current + 1,
  }));
}

export function restart(): void {
  useSimulation.setState({ calls: [], current: 0 });
}

export function watch(formula: string): void {
  useSimulation.setState(({ watches }) => ({ watches: [...new Set([...watches, formula])] }));
}

export function unwatch(formula: string): void {
  useSimulation.setState(({ watches }) => ({
    watches: watches.filter((each) => each !== formula),
  }));
}
