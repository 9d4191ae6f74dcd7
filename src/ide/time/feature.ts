import { lazy } from 'react';
import type { Feature } from '../feature.ts';
import { useAnswers } from '../questions/answers.ts';
import { useWorkspace } from '../state/workspace.ts';
import { pictureFor } from './state.ts';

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
  evidence: [lazy(() => import('./time-link.tsx'))],
} satisfies Feature;
