import { lazy } from 'react';
import type { Feature } from '../feature.ts';
import { useAnswers } from '../questions/answers.ts';
import { useWorkspace } from '../state/workspace.ts';
import { ACTION_TEMPLATES } from './action-templates.ts';
import { pictureFor, showTime } from './state.ts';
import { templateCommands } from './templates.ts';

function useOffered(): boolean {
  const defines = useWorkspace(({ files }) => files.some(({ blocks }) => blocks.length > 0));
  const asks = useAnswers(({ list }) => list.some((answer) => pictureFor(answer) !== undefined));
  return defines || asks;
}

export default {
  panes: [
    {
      id: 'time',
      area: 'view',
      title: 'Time',
      order: 60,
      useOffered,
      component: lazy(() => import('./time-view.tsx')),
    },
  ],
  commands: [
    {
      id: 'simulate',
      title: 'Simulate actions',
      group: 'View',
      enabled: () => useWorkspace.getState().files.some(({ blocks }) => blocks.includes('action')),
      run: () => showTime('simulator'),
    },
    ...templateCommands(ACTION_TEMPLATES),
  ],
  questionTemplates: ACTION_TEMPLATES,
  timePictures: [
    {
      appliesTo: ({ question }) => 'calls' in question || 'call' in question,
      component: lazy(() => import('./action-picture.tsx')),
    },
  ],
  evidence: [lazy(() => import('./time-link.tsx'))],
} satisfies Feature;
