import { create } from 'zustand';
import type { AxiomView } from '../../worker/views.ts';
import { useWorkspace } from '../state/workspace.ts';

export interface Decision {
  readonly axiom: AxiomView;
  readonly fate: 'keep' | 'cut';
}

/** What the user has settled in a guided repair, the latest last. */
export const useDecisions = create<{ readonly list: readonly Decision[] }>(() => ({ list: [] }));

/** Without a fate, the axiom is undecided again. */
export function decide(axiom: AxiomView, fate?: Decision['fate']): void {
  useDecisions.setState(({ list }) => {
    const others = list.filter((decision) => decision.axiom.key !== axiom.key);
    return { list: fate === undefined ? others : [...others, { axiom, fate }] };
  });
}

export function startAgain(): void {
  useDecisions.setState({ list: [] });
}

// An applied change makes a version, and ends the repair that the decisions were for.
useWorkspace.subscribe(({ id, versions }, before) => {
  if (id !== before.id || versions.length !== before.versions.length) startAgain();
});
