import { GitCompareArrows } from 'lucide-react';
import { lazy } from 'react';
import type { FileSummary } from '../../worker/workspace/summary.ts';
import type { Feature } from '../feature.ts';
import { useWorkspace } from '../state/workspace.ts';
import { compare, useCompared } from './comparison.ts';

function compareWithLastSave(): void {
  const last = useWorkspace
    .getState()
    .versions.findLast(({ kind }) => kind === 'save' || kind === 'opened');
  compare(last === undefined ? 'now' : `version ${last.id}`, 'now');
}

/** The main file is taken for the earlier one. */
function compareWithMain(other?: FileSummary): void {
  const { files } = useWorkspace.getState();
  const main = files.find(({ index }) => index === 0) ?? files[0];
  const later = other ?? files.find((file) => file !== main) ?? main;
  compare(`file ${main.id}`, `file ${later.id}`);
}

export default {
  panes: [
    {
      id: 'diff',
      area: 'view',
      title: 'Diff',
      order: 70,
      component: lazy(() => import('./diff-view.tsx')),
      useOffered: () => useCompared() !== undefined,
    },
  ],
  commands: [
    {
      id: 'compare-versions',
      title: 'Diff: compare with the last saved version',
      group: 'View',
      icon: GitCompareArrows,
      run: compareWithLastSave,
    },
    {
      id: 'compare-files',
      title: 'Diff: compare two open files',
      group: 'View',
      icon: GitCompareArrows,
      enabled: () => useWorkspace.getState().files.length > 1,
      run: () => compareWithMain(),
    },
  ],
  versionActions: [
    {
      title: 'Compare with now',
      order: 10,
      icon: GitCompareArrows,
      run: ({ id }) => compare(`version ${id}`, 'now'),
    },
  ],
  fileActions: [
    {
      title: 'Compare with the main file',
      order: 50,
      icon: GitCompareArrows,
      appliesTo: ({ index }) => index !== 0,
      run: compareWithMain,
    },
  ],
} satisfies Feature;
