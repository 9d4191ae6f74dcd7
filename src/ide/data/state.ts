import { create } from 'zustand';
import type { QuerySemantics } from '../../model/questions.ts';
import type { FactFilter } from '../../worker/data/filters.ts';
import type { GroupPlace } from '../../worker/requests/disputes.ts';
import type { Exploration } from '../../worker/requests/explorer.ts';
import { showPane } from '../state/layout.ts';
import { useWorkspace } from '../state/workspace.ts';

export type DataTab = 'facts' | 'conflicts' | 'neighbours' | 'columns';

/** What the panes about data show. It outlives them, since only the pane in front is mounted. */
interface DataState {
  /** By default the conflicts if there are any, and otherwise the facts. */
  readonly tab?: DataTab;
  readonly filter: FactFilter;
  readonly group?: GroupPlace;
  /** The name of the spreadsheet whose columns are shown. */
  readonly sheet?: string;
  /** The text in the query box, and the one that was last run. */
  readonly draft: string;
  readonly query?: string;
  readonly under: QuerySemantics;
  readonly exploration?: Exploration;
  readonly showsPrototypes: boolean;
}

export const useData = create<DataState>(() => ({
  filter: { text: '', only: 'all' },
  draft: '',
  under: 'classical',
  showsPrototypes: false,
}));

export function showData(state: Partial<DataState>): void {
  useData.setState(state);
  showPane('view', 'data');
}

export function explore(
  news: Omit<Exploration, 'extra'>,
  extra = 1,
  showsPrototypes = false,
): void {
  useData.setState({
    exploration: { by: news.by, steps: news.steps, byFile: news.byFile, extra },
    showsPrototypes,
  });
  showPane('view', 'explorer');
}

useWorkspace.subscribe(({ id, files }, before) => {
  if (id !== before.id) useData.setState(useData.getInitialState(), true);
  if (files === before.files || before.id === '') return;
  // A table's columns are matched by guesses, so the user sees them as soon as it is opened.
  const isNew = (name: string): boolean =>
    id !== before.id || before.files.every((file) => file.name !== name);
  const sheet = files.find(({ format, name }) => format === 'csv' && isNew(name));
  if (sheet !== undefined) showData({ tab: 'columns', sheet: sheet.name });
});
