import { create } from 'zustand';
import type { Class } from '../../model/entities.ts';
import type { HierarchyArgs } from '../../worker/requests/hierarchy.ts';
import { showPane } from '../state/layout.ts';

/** What the Hierarchy view is looking at. It outlives the pane, which is mounted only while in front. */
export const useOutlook = create<HierarchyArgs>(() => ({ grown: [], show: 'both' }));

/** Without a class, the top of the hierarchy. */
export function focusOn(focus: Class | undefined): void {
  useOutlook.setState({ focus, grown: [] });
}

export function grow(named: Class): void {
  useOutlook.setState(({ grown }) => ({ grown: [...grown, named] }));
}

export const useClassQuery = create<{ readonly text: string; readonly direct: boolean }>(() => ({
  text: '',
  direct: false,
}));

export function showHierarchy(focus?: Class): void {
  if (focus !== undefined) focusOn(focus);
  showPane('view', 'hierarchy');
}
