import { BookmarkPlus, History } from 'lucide-react';
import { lazy } from 'react';
import type { Feature } from '../feature.ts';
import { mutate } from '../state/workspace.ts';
import { askText } from '../ui/dialog.tsx';

async function nameVersion(): Promise<void> {
  const name = await askText({
    title: 'Name this version',
    label: 'You can compare with it and restore it later.',
    confirm: 'Keep',
  });
  if (name !== undefined) await mutate('history.addVersion', { name });
}

export default {
  panes: [
    {
      id: 'history',
      area: 'side',
      title: 'History',
      order: 90,
      icon: History,
      component: lazy(() => import('./history-pane.tsx')),
    },
  ],
  commands: [
    {
      id: 'name-version',
      title: 'Name this version…',
      group: 'File',
      icon: BookmarkPlus,
      run: nameVersion,
    },
  ],
} satisfies Feature;
