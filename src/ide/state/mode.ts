import { create } from 'zustand';

const narrow = matchMedia('(max-width: 720px)');

export interface Mode {
  /** In a frame on another page: fewer controls, and nothing is stored. */
  readonly embedded: boolean;
  /** In large type, for a lecture hall. */
  readonly presenting: boolean;
  /** On a phone: the areas stand one below the other. */
  readonly narrow: boolean;
}

export const useMode = create<Mode>(() => ({
  embedded: new URLSearchParams(location.search).has('embed'),
  presenting: false,
  narrow: narrow.matches,
}));

narrow.addEventListener('change', ({ matches }) => useMode.setState({ narrow: matches }));
