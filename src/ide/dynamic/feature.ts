import { lazy } from 'react';
import type { Feature } from '../feature.ts';
import { templateCommands } from '../time/templates.ts';
import { TEMPLATES } from './templates.ts';

export default {
  timePictures: [
    {
      appliesTo: ({ data = {} }) => 'allCases' in data,
      component: lazy(() => import('./cases-view.tsx')),
    },
  ],
  questionTemplates: TEMPLATES,
  commands: templateCommands(TEMPLATES),
} satisfies Feature;
