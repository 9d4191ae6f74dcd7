import { Database, Search, Table2, Telescope, Waypoints } from 'lucide-react';
import { lazy } from 'react';
import { call } from '../engine/engine.ts';
import type { Feature } from '../feature.ts';
import { showPane } from '../state/layout.ts';
import { selectEntity } from '../state/selection.ts';
import { askText } from '../ui/dialog.tsx';
import { toast } from '../ui/toasts.tsx';
import { sentence } from '../ui/words.ts';
import { explore, showData, useData } from './state.ts';

async function askWhatToExplore(): Promise<void> {
  const text = await askText({
    title: 'Compare the model-based semantics',
    label: 'The new assertions',
    placeholder: 'Single(mary); Priest(john)',
    confirm: 'Explore',
  });
  if (text === undefined) return;
  const { wish, diagnostics } = await call('changes.read', { text });
  const fault = diagnostics.find(({ severity }) => severity === 'error');
  if (fault === undefined) explore(wish);
  else
    toast({
      tone: 'conflict',
      text: `${sentence(fault.message)} ${sentence(fault.remedy ?? 'Try again')}`,
    });
}

export default {
  panes: [
    {
      id: 'data',
      area: 'view',
      title: 'Data',
      order: 50,
      component: lazy(() => import('./data-view.tsx')),
    },
    {
      id: 'explorer',
      area: 'view',
      title: 'Explorer',
      order: 55,
      useOffered: () => useData(({ exploration }) => exploration !== undefined),
      component: lazy(() => import('./explorer-view.tsx')),
    },
    {
      id: 'query',
      area: 'panel',
      title: 'Data query',
      order: 40,
      component: lazy(() => import('./query-panel.tsx')),
    },
  ],
  commands: [
    {
      id: 'data-conflicts',
      title: 'Settle the conflicts in the data',
      group: 'Change',
      icon: Database,
      run: () => showData({ tab: 'conflicts' }),
    },
    {
      id: 'query',
      title: 'Query the data…',
      group: 'Ask',
      icon: Search,
      run: () => showPane('panel', 'query'),
    },
    {
      id: 'explore',
      title: 'Explore an update under the eight semantics…',
      group: 'Ask',
      icon: Telescope,
      run: askWhatToExplore,
    },
  ],
  entityActions: [
    {
      title: 'Show its neighbours',
      order: 25,
      icon: Waypoints,
      appliesTo: ({ kind }) => kind === 'NamedIndividual',
      run(entity) {
        selectEntity(entity, { reveal: false });
        showData({ tab: 'neighbours' });
      },
    },
  ],
  fileActions: [
    {
      title: 'Show how its columns are read',
      order: 25,
      icon: Table2,
      appliesTo: ({ format }) => format === 'csv',
      run: ({ name }) => showData({ tab: 'columns', sheet: name }),
    },
  ],
  previewSections: [lazy(() => import('./kept-section.tsx'))],
  evidence: [lazy(() => import('./explorer-link.tsx'))],
} satisfies Feature;
