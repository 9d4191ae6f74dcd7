import { Signpost } from 'lucide-react';
import { lazy } from 'react';
import type { Feature } from '../feature.ts';
import { useProblems } from '../problems/problems.tsx';
import { showPane } from '../state/layout.ts';
import { decide } from './decisions.ts';

const isBroken = ({ found } = useProblems.getState()): boolean =>
  (found?.rootCount ?? 0) + (found?.contradictionCount ?? 0) > 0;

export default {
  panes: [
    {
      id: 'repairs',
      area: 'view',
      title: 'Repairs',
      order: 15,
      component: lazy(() => import('./repairs-view.tsx')),
      useOffered: () => useProblems(isBroken),
    },
  ],
  commands: [
    {
      id: 'guided-repair',
      title: 'Guided repair: decide axiom by axiom',
      group: 'Change',
      icon: Signpost,
      enabled: () => isBroken(),
      run: () => showPane('view', 'repairs'),
    },
  ],
  axiomActions: (['keep', 'cut'] as const).map((decision) => ({
    title: `Guided repair: ${decision} this`,
    order: 45,
    icon: Signpost,
    appliesTo: ({ key, trusted }) =>
      !trusted &&
      (useProblems.getState().found?.blamed.some(({ axiom }) => axiom.key === key) ?? false),
    run(axiom) {
      decide(axiom, decision);
      showPane('view', 'repairs');
    },
  })),
} satisfies Feature;
