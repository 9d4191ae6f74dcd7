import { MessageCircleQuestion } from 'lucide-react';
import { lazy } from 'react';
import type { Feature } from '../feature.ts';
import { AnswersKeeper, useEvidenceBeside } from './answers.ts';
import { askQuestion } from './ask.ts';
import { QuestionsBadge } from './badge.tsx';

export default {
  residents: [AnswersKeeper],
  panes: [
    {
      id: 'questions',
      area: 'panel',
      title: 'Questions',
      order: 30,
      badge: QuestionsBadge,
      component: lazy(() => import('./questions-panel.tsx')),
    },
    {
      id: 'evidence',
      area: 'view',
      title: 'Evidence',
      order: 55,
      useOffered: useEvidenceBeside,
      component: lazy(() => import('./evidence.tsx')),
    },
  ],
  commands: [
    {
      id: 'ask',
      title: 'Ask a question…',
      group: 'Ask',
      icon: MessageCircleQuestion,
      run: askQuestion,
    },
  ],
} satisfies Feature;
