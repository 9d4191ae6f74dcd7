import { CircleHelp, Waypoints } from 'lucide-react';
import { lazy } from 'react';
import type { Predicate } from '../../evolution/debugging/roots.ts';
import type { Entity } from '../../model/entities.ts';
import { call } from '../engine/engine.ts';
import type { Feature } from '../feature.ts';
import { useHealth } from '../state/health.ts';
import { askText } from '../ui/dialog.tsx';
import { isPredicate, showGraphAround, showSubject, showWhy } from './subject.ts';

function isUnsatisfiable(entity: Entity): entity is Predicate {
  return isPredicate(entity) && useHealth.getState().unsatisfiable.has(entity.iri);
}

async function askWhy(): Promise<void> {
  const text = await askText({
    title: 'Why does this follow?',
    label: 'Axiom',
    placeholder: 'Penguin SubClassOf Animal',
    confirm: 'Explain',
  });
  if (text !== undefined) showWhy({ axiom: await call('why.parse', { text }) });
}

export default {
  panes: [
    {
      id: 'why',
      area: 'view',
      title: 'Why',
      order: 10,
      component: lazy(() => import('./why-view.tsx')),
    },
  ],
  commands: [
    {
      id: 'explain',
      title: 'Explain why an axiom follows…',
      group: 'Ask',
      icon: CircleHelp,
      run: askWhy,
    },
  ],
  entityActions: [
    {
      title: 'Why is this unsatisfiable?',
      order: 5,
      icon: CircleHelp,
      appliesTo: isUnsatisfiable,
      run: (entity) => isPredicate(entity) && showSubject({ kind: 'entity', entity }),
    },
    {
      title: 'Show the graph around this',
      order: 15,
      icon: Waypoints,
      appliesTo: isPredicate,
      run: (entity) => isPredicate(entity) && showGraphAround(entity),
    },
  ],
  quickFixes: [
    ({ entities }) =>
      entities
        .filter(isUnsatisfiable)
        .slice(0, 1)
        .map((entity) => ({
          title: 'Why is this unsatisfiable?',
          run: () => showSubject({ kind: 'entity', entity }),
        })),
  ],
  axiomActions: [{ title: 'Why does this follow?', order: 5, icon: CircleHelp, run: showWhy }],
} satisfies Feature;
