import { Anchor, CircleMinus, DatabaseZap, Shapes } from 'lucide-react';
import { lazy } from 'react';
import type { Feature } from '../feature.ts';
import { selectEntity } from '../state/selection.ts';
import { PictureLinks } from './picture-links.tsx';
import { showTypes } from './state.ts';
import {
  contractAxiom,
  contradictsData,
  isInConflict,
  KEEP_AND_REVISE,
  keepAndRevise,
  quickFixes,
  TRUST_THE_DATA,
  trustTheData,
} from './ways-in.ts';

export default {
  panes: [
    {
      id: 'types',
      area: 'view',
      title: 'Types',
      order: 40,
      component: lazy(() => import('./types-view.tsx')),
    },
  ],
  commands: [
    {
      id: 'trust-data',
      title: 'Trust the data: weaken the schema until it fits…',
      group: 'Change',
      icon: DatabaseZap,
      run: trustTheData,
    },
    {
      id: 'build-type',
      title: 'Build a type: what can one thing be at once?',
      group: 'View',
      icon: Shapes,
      run: () => showTypes({ picture: 'build' }),
    },
  ],
  axiomActions: [
    {
      title: 'This should not follow…',
      order: 20,
      icon: CircleMinus,
      appliesTo: ({ axiom, trusted }) => !trusted && axiom.kind !== 'DLSafeRule',
      run: contractAxiom,
    },
    {
      title: KEEP_AND_REVISE,
      order: 21,
      icon: Anchor,
      appliesTo: isInConflict,
      run: keepAndRevise,
    },
    {
      title: TRUST_THE_DATA,
      order: 22,
      icon: DatabaseZap,
      appliesTo: contradictsData,
      run: trustTheData,
    },
  ],
  quickFixes: [quickFixes],
  entityActions: [
    {
      title: 'Show its types',
      order: 40,
      icon: Shapes,
      appliesTo: ({ kind }) =>
        kind === 'Class' || kind === 'ObjectProperty' || kind === 'NamedIndividual',
      run(entity) {
        selectEntity(entity, { reveal: false });
        if (entity.kind === 'Class') showTypes({ picture: 'lattice', chosen: undefined });
        else if (entity.kind === 'ObjectProperty') showTypes({ picture: 'pair', roles: [entity] });
        else showTypes({ picture: 'data' });
      },
    },
  ],
  previewSections: [PictureLinks],
} satisfies Feature;
