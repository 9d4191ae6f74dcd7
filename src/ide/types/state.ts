import { useMemo } from 'react';
import { create } from 'zustand';
import type { Witness } from '../../evolution/operator.ts';
import type { Concept, Role } from '../../model/concepts.ts';
import type { Previewed } from '../../worker/type-pictures/scene.ts';
import { usePreview } from '../changes/preview.ts';
import { showPane } from '../state/layout.ts';
import { useWorkspace } from '../state/workspace.ts';

export type Picture = 'lattice' | 'table' | 'witness' | 'build' | 'pair' | 'data';

interface TypesState {
  readonly picture: Picture;
  /** Absent until the user chooses: the concepts then follow the preview and the selection. */
  readonly chosen?: readonly Concept[];
  readonly ticked: readonly Concept[];
  readonly roles: readonly Role[];
}

const FRESH: TypesState = { picture: 'lattice', chosen: undefined, ticked: [], roles: [] };

export const useTypes = create<TypesState>(() => FRESH);

useWorkspace.subscribe(({ id }, before) => id !== before.id && useTypes.setState(FRESH));

export function showTypes(state: Partial<TypesState>): void {
  useTypes.setState(state);
  showPane('view', 'types');
}

interface Previewing {
  readonly previewed?: Previewed;
  readonly operator?: string;
  readonly witnesses: readonly Witness[];
}

/** The change that Apply would make, if one is being previewed. */
export function usePreviewing(): Previewing {
  const current = usePreview((preview) => preview.current);
  const proposal = usePreview((preview) => preview.proposal);
  return useMemo(() => {
    if (proposal === undefined || proposal.change instanceof Blob) return { witnesses: [] };
    const { removed, added } = proposal.change;
    const previewed = {
      wish: current && { ...current, witness: undefined },
      removed: removed.map(({ axiom }) => axiom),
      added: added.map(({ axiom }) => axiom),
    };
    return { previewed, operator: current?.operator, witnesses: proposal.witnesses };
  }, [current, proposal]);
}
