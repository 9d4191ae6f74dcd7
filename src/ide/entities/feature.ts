import {
  CornerDownRight,
  Diamond,
  ListTree,
  Pencil,
  Plus,
  ScanSearch,
  Spline,
  Trash2,
} from 'lucide-react';
import { lazy, type ComponentType } from 'react';
import type { Entity, EntityKind } from '../../model/entities.ts';
import type { Action, Command, Feature } from '../feature.ts';
import { useSelection } from '../state/selection.ts';
import { addEntity, askWhereToMove, deleteEntity, inspect, renameEntity } from './actions.ts';
import { isOwn, KIND_NAMES } from './kinds.ts';

function sidePane(name: 'ClassesPane' | 'PropertiesPane' | 'IndividualsPane'): ComponentType {
  return lazy(async () => ({ default: (await import('./side-panes.tsx'))[name] }));
}

function isOwnOf(...kinds: EntityKind[]): (entity: Entity) => boolean {
  return (entity) => isOwn(entity) && kinds.includes(entity.kind);
}

const addChild = (entity: Entity): Promise<void> => addEntity(entity.kind, entity);

const ACTIONS: readonly (Action<Entity> & { readonly id: string })[] = [
  { id: 'inspect', title: 'Inspect', order: 30, icon: ScanSearch, run: inspect },
  {
    id: 'add-subclass',
    title: 'Add a subclass…',
    order: 40,
    icon: Plus,
    appliesTo: isOwnOf('Class'),
    run: addChild,
  },
  {
    id: 'add-instance',
    title: 'Add an individual…',
    order: 41,
    icon: Plus,
    appliesTo: isOwnOf('Class'),
    run: (entity) => addEntity('NamedIndividual', entity),
  },
  {
    id: 'add-subproperty',
    title: 'Add a subproperty…',
    order: 42,
    icon: Plus,
    appliesTo: isOwnOf('ObjectProperty', 'DataProperty'),
    run: addChild,
  },
  { id: 'rename', title: 'Rename…', order: 50, icon: Pencil, appliesTo: isOwn, run: renameEntity },
  {
    id: 'move',
    title: 'Move…',
    order: 51,
    icon: CornerDownRight,
    appliesTo: isOwn,
    run: askWhereToMove,
  },
  { id: 'delete', title: 'Delete…', order: 52, icon: Trash2, appliesTo: isOwn, run: deleteEntity },
];

/** An action on the selected entity, for the palette. */
function onSelection({
  id,
  title,
  icon,
  appliesTo = () => true,
  run,
}: (typeof ACTIONS)[number]): Command {
  const applying = (): Entity | undefined => {
    const { entity } = useSelection.getState();
    return entity !== undefined && appliesTo(entity) ? entity : undefined;
  };
  return {
    id: `entity-${id}`,
    title: title.replace(
      /(…?)$/,
      title.startsWith('Add') ? ' to the selection$1' : ' the selection$1',
    ),
    group: 'Edit',
    icon,
    enabled: () => applying() !== undefined,
    run() {
      const entity = applying();
      return entity && run(entity);
    },
  };
}

function creating(kind: EntityKind): Command {
  return {
    id: `new-${kind}`,
    title: `New ${KIND_NAMES[kind]}…`,
    group: 'Edit',
    icon: Plus,
    run: () => addEntity(kind),
  };
}

export default {
  panes: [
    {
      id: 'classes',
      area: 'side',
      title: 'Classes',
      order: 10,
      icon: ListTree,
      component: sidePane('ClassesPane'),
    },
    {
      id: 'properties',
      area: 'side',
      title: 'Properties',
      order: 20,
      icon: Spline,
      component: sidePane('PropertiesPane'),
    },
    {
      id: 'individuals',
      area: 'side',
      title: 'Individuals',
      order: 30,
      icon: Diamond,
      component: sidePane('IndividualsPane'),
    },
    {
      id: 'inspector',
      area: 'view',
      title: 'Inspector',
      order: 30,
      component: lazy(() => import('./inspector.tsx')),
    },
  ],
  commands: [
    ...(['Class', 'ObjectProperty', 'DataProperty', 'NamedIndividual'] as const).map(creating),
    ...ACTIONS.map(onSelection),
  ],
  entityActions: ACTIONS,
} satisfies Feature;
