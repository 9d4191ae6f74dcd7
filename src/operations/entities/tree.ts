import { EntityMap, sameEntity, type Entity } from '../../model/entities.ts';
import type { Ontology } from '../../model/ontology.ts';
import type { Hierarchy } from './hierarchy.ts';
import { sortedByName } from './search.ts';

/** One place of an entity in a tree. An entity with several parents has several. */
export interface TreeNode {
  readonly entity: Entity;
  readonly above?: TreeNode;
  readonly depth: number;
  /** Its number among its siblings, from 1, and how many they are. */
  readonly position: number;
  readonly siblings: number;
  readonly isOpen: boolean;
}

/** An open entity is open wherever it stands, which in a dense hierarchy could go on for very long. */
const MOST_ROWS = 500_000;

/** The rows of a tree in which these entities are open. An entity never opens under itself. */
export function unfold(
  ontology: Ontology,
  hierarchy: Hierarchy,
  open: readonly Entity[],
): TreeNode[] {
  const byName = (entities: readonly Entity[]): Entity[] => sortedByName(ontology, entities);
  const childrenOf = new EntityMap<Entity[]>();
  for (const entity of open) childrenOf.set(entity, byName(hierarchy.children(entity)));

  const rows: TreeNode[] = [];
  const waiting: TreeNode[] = [];
  const queue = (entities: readonly Entity[], above?: TreeNode): void => {
    const depth = above === undefined ? 0 : above.depth + 1;
    for (let i = entities.length - 1; i >= 0; i--) {
      const entity = entities[i];
      const mayOpen = (childrenOf.get(entity)?.length ?? 0) > 0 && rows.length < MOST_ROWS;
      const isOpen = mayOpen && !isAmongAncestors(entity, above);
      waiting.push({ entity, above, depth, position: i + 1, siblings: entities.length, isOpen });
    }
  };
  queue(byName(hierarchy.roots()));
  for (let node = waiting.pop(); node !== undefined; node = waiting.pop()) {
    rows.push(node);
    if (node.isOpen) queue(childrenOf.get(node.entity) ?? [], node);
  }
  return rows;
}

export function isAmongAncestors(entity: Entity, above: TreeNode | undefined): boolean {
  for (let node = above; node !== undefined; node = node.above)
    if (sameEntity(node.entity, entity)) return true;
  return false;
}

/** What must be open for an entity to show: its ancestors along first parents. */
export function pathTo(hierarchy: Hierarchy, entity: Entity): Entity[] {
  const path: Entity[] = [];
  const seen = new EntityMap<true>();
  let parent = hierarchy.parents(entity).at(0);
  for (; parent !== undefined && !seen.get(parent); parent = hierarchy.parents(parent).at(0)) {
    seen.set(parent, true);
    path.push(parent);
  }
  return path;
}

const FIRST_ROWS = 24;

/** The top levels of a hierarchy, as many as fit a pane. */
export function firstUnfolding(hierarchy: Hierarchy): Entity[] {
  const open: Entity[] = [];
  let level = hierarchy.roots();
  for (let rows = level.length; level.length > 0 && rows <= FIRST_ROWS;) {
    const next = level.flatMap((entity) => hierarchy.children(entity));
    rows += next.length;
    if (rows <= FIRST_ROWS) open.push(...level);
    level = next;
  }
  return open;
}

/** Entities as a tree without branches. */
export function flat(entities: readonly Entity[]): TreeNode[] {
  const siblings = entities.length;
  return entities.map((entity, i) => ({
    entity,
    depth: 0,
    position: i + 1,
    siblings,
    isOpen: false,
  }));
}
