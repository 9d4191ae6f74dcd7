import { CircleAlert, ClipboardCopy } from 'lucide-react';
import { lazy } from 'react';
import { openPreview } from '../changes/preview.ts';
import type { Command, Feature, LineAtCursor } from '../feature.ts';
import { useHealth } from '../state/health.ts';
import { showPane } from '../state/layout.ts';
import { copyProblems } from './copy.ts';
import { ProblemsKeeper, useProblems } from './problems.tsx';
import { ProblemsBadge, VerdictItem } from './verdict.tsx';

/** On a line that is to blame, or that names something unsatisfiable. */
function repairFixes({ axiom, entities }: LineAtCursor): Pick<Command, 'title' | 'run'>[] {
  const { unsatisfiable } = useHealth.getState();
  const blamed = useProblems.getState().found?.blamed.find((each) => each.axiom.key === axiom?.key);
  if (blamed === undefined && !entities.some(({ iri }) => unsatisfiable.has(iri))) return [];
  const repair = { title: 'Repair…', run: () => openPreview({ verb: 'repair' }) };
  if (blamed === undefined || blamed.axiom.trusted) return [repair];
  const cut = [blamed.axiom.axiom];
  return [
    repair,
    {
      title: 'Repair by cutting this axiom…',
      run: () => openPreview({ verb: 'repair', operator: 'hitting-set', cut }),
    },
  ];
}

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
  quickFixes: [repairFixes],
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
