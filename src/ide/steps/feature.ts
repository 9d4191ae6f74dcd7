import { Footprints } from 'lucide-react';
import { lazy } from 'react';
import type { Algorithm } from '../../operations/walks/guides.ts';
import type { Feature } from '../feature.ts';
import { ALGORITHMS, stepThrough } from './state.ts';

export default {
  panes: [
    {
      id: 'steps',
      area: 'view',
      title: 'Steps',
      order: 80,
      component: lazy(() => import('./steps-view.tsx')),
    },
  ],
  commands: Object.entries(ALGORITHMS).map(([algorithm, { title }]) => ({
    id: `steps-${algorithm}`,
    title: `Step through: ${title[0].toLowerCase()}${title.slice(1)}`,
    group: 'View',
    icon: Footprints,
    run: () => stepThrough(algorithm as Algorithm),
  })),
} satisfies Feature;
