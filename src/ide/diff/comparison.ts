import { create } from 'zustand';
import type { Comparand, Compared } from '../../worker/requests/diff.ts';
import { showPane } from '../state/layout.ts';
import { useWorkspace } from '../state/workspace.ts';

/** What the Diff view compares. A comparison belongs to the workspace in which it was chosen. */
const useComparison = create<{ readonly compared?: Compared; readonly workspace?: string }>(
  () => ({}),
);

export function compare(older: Comparand, newer: Comparand): void {
  useComparison.setState({ compared: { older, newer }, workspace: useWorkspace.getState().id });
  showPane('view', 'diff');
}

/** The comparison, for as long as both of its sides exist. */
export function useCompared(): Compared | undefined {
  const { compared, workspace } = useComparison();
  const stands = useWorkspace(({ id, files, versions }) => {
    const known = [
      'now',
      ...files.map((file) => `file ${file.id}`),
      ...versions.map((version) => `version ${version.id}`),
    ];
    return (
      id === workspace &&
      compared !== undefined &&
      known.includes(compared.older) &&
      known.includes(compared.newer)
    );
  });
  return stands ? compared : undefined;
}
