// What can be done to an entity, from a tree, the inspector, a menu or the palette.
import type { Entity, EntityKind } from '../../model/entities.ts';
import { useHealth } from '../state/health.ts';
import { showPane, useLayout } from '../state/layout.ts';
import { selectEntity } from '../state/selection.ts';
import { mutate } from '../state/workspace.ts';
import { showUnder } from './use-tree.ts';

const dialogs = (): Promise<typeof import('./dialogs.tsx')> => import('./dialogs.tsx');

export function inspect(entity: Entity): void {
  selectEntity(entity);
  showPane('view', 'inspector');
}

/** Shows why an entity is unsatisfiable, or else the inspector. A view that the user chose stays. */
export function showWhatMatters({ iri }: Entity): void {
  const { front, collapsed } = useLayout.getState();
  if (collapsed.view || ![undefined, 'why', 'inspector'].includes(front.view)) return;
  showPane('view', useHealth.getState().unsatisfiable.has(iri) ? 'why' : 'inspector');
}

export async function addEntity(kind: EntityKind, parent?: Entity): Promise<void> {
  const entity = await (await dialogs()).askForNewEntity(kind, parent);
  if (entity === undefined) return;
  showUnder(entity, parent);
  showWhatMatters(entity);
}

export async function renameEntity(entity: Entity): Promise<void> {
  const renamed = await (await dialogs()).askForNewName(entity);
  if (renamed !== undefined) showUnder(renamed, undefined);
}

export async function deleteEntity(entity: Entity): Promise<void> {
  if (await (await dialogs()).askToDelete(entity)) selectEntity(undefined);
}

export async function moveEntity(
  entity: Entity,
  from: Entity | undefined,
  to: Entity | undefined,
): Promise<void> {
  await mutate('entityEdits.move', { entity, from, to });
  showUnder(entity, to);
}

export async function askWhereToMove(entity: Entity): Promise<void> {
  const moved = await (await dialogs()).askForNewParent(entity);
  if (moved !== undefined) showUnder(entity, moved.to);
}
