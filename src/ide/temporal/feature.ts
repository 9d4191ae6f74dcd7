import { ListChecks } from 'lucide-react';
import { lazy } from 'react';
import type { AnswerView } from '../../worker/requests/questions.ts';
import type { Feature } from '../feature.ts';
import { templateCommands } from '../time/templates.ts';
import { checkRule, useRule } from './rule.ts';
import { TEMPLATES } from './templates.ts';

/** Other families have witnesses too, but only these have steps with a cube. */
function isAboutRuns({ data = {} }: AnswerView): boolean {
  const witness = data.witness as { loop?: readonly object[] } | undefined;
  return 'clashes' in data || 'cube' in (witness?.loop?.at(0) ?? {});
}

export default {
  timePictures: [
    { appliesTo: isAboutRuns, component: lazy(() => import('./run-view.tsx')) },
    {
      appliesTo: ({ question }) => question.kind === 'monitor',
      component: lazy(() => import('./monitor-view.tsx')),
    },
  ],
  questionTemplates: TEMPLATES,
  panes: [
    {
      id: 'rule',
      area: 'view',
      title: 'Rule',
      order: 75,
      useOffered: () => useRule() !== undefined,
      component: lazy(() => import('./rule-view.tsx')),
    },
  ],
  commands: [
    ...templateCommands(TEMPLATES),
    {
      id: 'check-rule',
      title: 'Check a rule against the history…',
      group: 'Ask',
      icon: ListChecks,
      run: () => checkRule(),
    },
  ],
  axiomActions: [
    {
      title: 'Follow it through the history',
      order: 90,
      icon: ListChecks,
      run: ({ text }) => checkRule(`□((${text}) → □(${text}))`),
    },
  ],
} satisfies Feature;
