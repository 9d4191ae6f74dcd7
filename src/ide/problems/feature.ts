import { CircleAlert, ClipboardCopy } from 'lucide-react';
import { lazy } from 'react';
import type { Feature } from '../feature.ts';
import { showPane } from '../state/layout.ts';
import { copyProblems } from './copy.ts';
import { ProblemsKeeper } from './problems.tsx';
import { ProblemsBadge, VerdictItem } from './verdict.tsx';

export default {
  residents: [ProblemsKeeper],
  statusItems: [{ order: 10, component: VerdictItem }],
  panes: [
    {
      id: 'problems',
      area: 'panel',
      title: 'Problems',
      order: 10,
      badge: ProblemsBadge,
      component: lazy(() => import('./problems-panel.tsx')),
    },
  ],
  commands: [
    {
      id: 'check',
      title: 'Check: is it consistent and coherent?',
      group: 'Ask',
      icon: CircleAlert,
      run: () => showPane('panel', 'problems'),
    },
    {
      id: 'copy-problems',
      title: 'Copy the problems as Markdown',
      group: 'Ask',
      icon: ClipboardCopy,
      run: copyProblems,
    },
  ],
} satisfies Feature;
