import { useEffect, useState, type ReactNode } from 'react';
import type { Class, Entity, EntityKind } from '../../model/entities.ts';
import type { Listing } from '../../worker/requests/entities.ts';
import { useEngine } from '../engine/use-engine.ts';
import { useSelection } from '../state/selection.ts';
import { Segmented } from '../ui/button.tsx';
import type { MenuChoice, MenuGroups } from '../ui/menu.tsx';
import { addEntity } from './actions.ts';
import { childName, isOwn, KIND_NAMES } from './kinds.ts';
import { TreePane } from './tree-pane.tsx';
import { reshape, useTree, type Tree } from './use-tree.ts';

function adding(kind: EntityKind): MenuChoice {
  return { title: `New ${KIND_NAMES[kind]}…`, run: () => addEntity(kind) };
}

/** The additions beside and under the selected row. */
function nearSelection({ current, rowAt }: Tree): MenuChoice[] {
  const row = current === undefined ? undefined : rowAt(current);
  if (row === undefined || !isOwn(row.entity)) return [];
  const { entity, name, parent } = row;
  const child = {
    title: `New ${childName(entity.kind)} of ${name}…`,
    keys: 'Insert',
    run: () => addEntity(entity.kind, entity),
  };
  const sibling = { title: `New sibling of ${name}…`, run: () => addEntity(entity.kind, parent) };
  return parent !== undefined && isOwn(parent) ? [child, sibling] : [child];
}

function HierarchyPane({
  of,
  kinds,
}: {
  readonly of: Listing['of'];
  readonly kinds: readonly EntityKind[];
}): ReactNode {
  const tree = useTree(of);
  return (
    <TreePane tree={tree} additions={() => [nearSelection(tree), kinds.map(adding)]}>
      <Segmented
        label="Hierarchy"
        value={tree.listing.inferred ? 'inferred' : 'stated'}
        options={{ stated: 'Stated', inferred: 'Inferred' }}
        onChange={(chosen) => reshape(of, { inferred: chosen === 'inferred' })}
      />
    </TreePane>
  );
}

export function ClassesPane(): ReactNode {
  return <HierarchyPane of="classes" kinds={['Class']} />;
}

export function PropertiesPane(): ReactNode {
  return <HierarchyPane of="properties" kinds={['ObjectProperty', 'DataProperty']} />;
}

/** The class that was selected last. Selecting one of its individuals does not forget it. */
function useLastClass(initial: Class | undefined): Class | undefined {
  const selected = useSelection(({ entity }): Entity | undefined => entity);
  const [last, setLast] = useState(initial);
  if (selected?.kind === 'Class' && selected !== last) setLast(selected);
  return last;
}

export function IndividualsPane(): ReactNode {
  const tree = useTree('individuals');
  const { within, inferred } = tree.listing;
  const chosen = useLastClass(within);
  const name = useEngine('entities.name', chosen && { entity: chosen }).value;
  useEffect(() => {
    if (inferred) reshape('individuals', { within: chosen });
  }, [inferred, chosen]);
  const additions = (): MenuGroups => [
    chosen && name
      ? [{ title: `New individual of ${name}…`, run: () => addEntity('NamedIndividual', chosen) }]
      : [],
    [adding('NamedIndividual')],
  ];
  return (
    <TreePane tree={tree} additions={additions}>
      {name === undefined ? (
        <span className="muted small truncate">Select a class to list its own</span>
      ) : (
        <Segmented
          label="Which individuals"
          value={inferred ? 'some' : 'all'}
          options={{ all: 'All', some: `Of ${name}` }}
          onChange={(which) =>
            reshape('individuals', {
              inferred: which === 'some',
              within: which === 'some' ? chosen : undefined,
            })
          }
        />
      )}
    </TreePane>
  );
}
