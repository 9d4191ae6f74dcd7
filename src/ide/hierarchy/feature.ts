import { FileDown, Network, Search } from 'lucide-react';
import { lazy } from 'react';
import type { Feature } from '../feature.ts';
import { showPane } from '../state/layout.ts';
import { exportWithInferences } from './export.ts';
import { showHierarchy } from './state.ts';

export default {
  panes: [
    {
      id: 'hierarchy',
      area: 'view',
      title: 'Hierarchy',
      order: 20,
      component: lazy(() => import('./hierarchy-view.tsx')),
    },
    {
      id: 'class-query',
      area: 'panel',
      title: 'Class query',
      order: 35,
      component: lazy(() => import('./class-query.tsx')),
    },
  ],
  commands: [
    {
      id: 'classify',
      title: 'Classify: show the inferred hierarchy',
      group: 'Ask',
      icon: Network,
      run: () => showHierarchy(),
    },
    {
      id: 'class-query',
      title: 'Find the subclasses and instances of a class expression',
      group: 'Ask',
      icon: Search,
      run: () => showPane('panel', 'class-query'),
    },
    {
      id: 'export-inferred',
      title: 'Export with the inferred axioms',
      group: 'File',
      icon: FileDown,
      run: exportWithInferences,
    },
  ],
  entityActions: [
    {
      title: 'Show in the hierarchy',
      order: 20,
      icon: Network,
      appliesTo: ({ kind }) => kind === 'Class',
      run: (entity) => entity.kind === 'Class' && showHierarchy(entity),
    },
  ],
} satisfies Feature;
