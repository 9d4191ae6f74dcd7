import { create } from 'zustand';
import { showPane } from '../state/layout.ts';
import { useWorkspace } from '../state/workspace.ts';

/** The rule that is followed through the history. It belongs to the workspace in which it was written. */
const useChosen = create<{ readonly rule?: string; readonly workspace?: string }>(() => ({}));

export function checkRule(rule = useChosen.getState().rule ?? ''): void {
  useChosen.setState({ rule, workspace: useWorkspace.getState().id });
  showPane('view', 'rule');
}

export function useRule(): string | undefined {
  const { rule, workspace } = useChosen();
  return useWorkspace(({ id }) => id) === workspace ? rule : undefined;
}
