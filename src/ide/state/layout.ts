import { create } from 'zustand';
import { useMode } from './mode.ts';

/** `side` is left of the editor, `view` right of it, `panel` below both. */
export type Area = 'side' | 'view' | 'panel';

export interface Layout {
  /** The id of the pane in front, in each area. */
  readonly front: Readonly<Partial<Record<Area, string>>>;
  readonly collapsed: Readonly<Record<Area, boolean>>;
  /** The id of the file in the editor. */
  readonly file?: string;
}

const LOW_SCREEN = 900;

export const useLayout = create<Layout>(() => ({
  front: {},
  collapsed: { side: useMode.getState().embedded, view: false, panel: false },
}));

/** Brings a pane to the front, and opens its area. */
export function showPane(area: Area, id: string): void {
  useLayout.setState(({ front, collapsed }) => ({
    front: { ...front, [area]: id },
    collapsed: { ...collapsed, [area]: false },
  }));
}

export function setCollapsed(area: Area, isCollapsed: boolean): void {
  const { collapsed } = useLayout.getState();
  if (collapsed[area] !== isCollapsed)
    useLayout.setState({ collapsed: { ...collapsed, [area]: isCollapsed } });
}

/** Hides the panel where the screen is too low for it and a large picture, and otherwise shows it. */
export function makeRoom(isNeeded: boolean): void {
  setCollapsed('panel', isNeeded && innerHeight < LOW_SCREEN && !useMode.getState().narrow);
}

export function showFile(file: string): void {
  useLayout.setState({ file });
}
