import { CalendarSync, CircleMinus, CirclePlus, Trash2, Wrench } from 'lucide-react';
import { lazy } from 'react';
import type { Feature } from '../feature.ts';
import { askForChange } from './change-dialog.tsx';
import { openPreview, previewChange } from './preview.ts';

export default {
  panes: [
    {
      id: 'change',
      area: 'panel',
      title: 'Change',
      order: 20,
      component: lazy(() => import('./change-panel.tsx')),
    },
  ],
  commands: [
    {
      id: 'repair',
      title: 'Repair: remove every conflict…',
      group: 'Change',
      icon: Wrench,
      run: () => openPreview({ verb: 'repair' }),
    },
    {
      id: 'revise',
      title: 'Revise: this is true after all…',
      group: 'Change',
      icon: CirclePlus,
      run: () => askForChange('revise'),
    },
    {
      id: 'contract',
      title: 'Contract: this should not follow…',
      group: 'Change',
      icon: CircleMinus,
      run: () => askForChange('contract'),
    },
    {
      id: 'update',
      title: 'Update: the world has changed…',
      group: 'Change',
      icon: CalendarSync,
      run: () => askForChange('update'),
    },
  ],
  axiomActions: [
    {
      title: 'Remove this axiom…',
      order: 50,
      icon: Trash2,
      appliesTo: ({ file, trusted }) => file !== undefined && !trusted,
      run: ({ axiom, text }) =>
        previewChange({
          title: `Remove ${text}`,
          change: { removed: [{ axiom, reason: { kind: 'requested', because: [] } }], added: [] },
        }),
    },
  ],
} satisfies Feature;
