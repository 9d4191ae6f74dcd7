import { ChevronRight } from 'lucide-react';
import { useState, type DragEvent, type ReactNode } from 'react';
import type { Entity } from '../../model/entities.ts';
import type { Row } from '../../worker/requests/entities.ts';
import { isSameEntity } from '../state/selection.ts';
import { openRowMenu } from './row-menu.ts';
import { attempt } from '../ui/toasts.tsx';
import { inspect, moveEntity, showWhatMatters } from './actions.ts';
import { EntityIcon, useUnsatisfiable } from './entity-icon.tsx';
import { isOwn } from './kinds.ts';
import type { Tree } from './use-tree.ts';

const DEEPEST_INDENT = 14;

let dragged: Row | undefined;

/** What lets a row be dropped under a parent, or without one at the top. With Alt or Ctrl it keeps its old parent too. */
export function useDropTarget(parent: Entity | undefined): {
  'data-drop': boolean;
  onDragOver: (event: DragEvent) => void;
  onDragLeave: () => void;
  onDrop: (event: DragEvent) => void;
} {
  const [isOver, setOver] = useState(false);
  const accepts = ({ entity, parent: from }: Row): boolean =>
    !isSameEntity(from, parent) &&
    (parent === undefined || (parent.kind === entity.kind && parent.iri !== entity.iri));
  return {
    'data-drop': isOver,
    onDragOver(event) {
      if (dragged === undefined) return;
      event.stopPropagation();
      setOver(accepts(dragged));
      if (!accepts(dragged)) return;
      event.preventDefault();
      event.dataTransfer.dropEffect = event.altKey || event.ctrlKey ? 'copy' : 'move';
    },
    onDragLeave: () => setOver(false),
    onDrop(event) {
      const row = dragged;
      setOver(false);
      if (row === undefined) return;
      event.preventDefault();
      event.stopPropagation();
      attempt(() =>
        moveEntity(row.entity, event.altKey || event.ctrlKey ? undefined : row.parent, parent),
      );
    },
  };
}

export function rowId(tree: Tree, index: number): string {
  return `${tree.listing.of}-${index}`;
}

export function TreeRow({
  tree,
  row,
  index,
}: {
  readonly tree: Tree;
  readonly row: Row;
  readonly index: number;
}): ReactNode {
  const { entity, name, depth, isOpen, isInferred, detail } = row;
  const unsatisfiable = useUnsatisfiable(entity);
  const drop = useDropTarget(entity);
  const isTree = detail === undefined;
  const onDragStart = ({ dataTransfer }: DragEvent): void => {
    dragged = row;
    dataTransfer.effectAllowed = 'copyMove';
    dataTransfer.setData('application/x-espalier-entity', entity.iri);
  };
  return (
    <div
      id={rowId(tree, index)}
      role="treeitem"
      className="row tree-row"
      style={{
        paddingLeft: isTree ? `${0.25 + Math.min(depth, DEEPEST_INDENT) * 0.75}rem` : undefined,
      }}
      title={row.isDefined ? `${name} (a defined class)` : name}
      aria-level={depth + 1}
      aria-posinset={row.position}
      aria-setsize={row.siblings}
      aria-expanded={isOpen}
      aria-selected={index === tree.current}
      data-unsatisfiable={unsatisfiable}
      data-inferred={isInferred}
      data-deprecated={row.isDeprecated}
      draggable={isTree && !tree.listing.inferred && isOwn(entity)}
      onDragStart={onDragStart}
      onDragEnd={() => (dragged = undefined)}
      {...drop}
      onClick={() => {
        tree.goTo(index);
        showWhatMatters(entity);
      }}
      onDoubleClick={() => (isOpen === undefined ? inspect(entity) : tree.setOpen(row, !isOpen))}
      onContextMenu={(event) => {
        tree.goTo(index);
        openRowMenu(row, event);
      }}
    >
      {isTree && (
        <span
          className="tree-twisty"
          onClick={(event) => {
            if (isOpen === undefined) return;
            event.stopPropagation();
            tree.setOpen(row, !isOpen);
          }}
          onDoubleClick={(event) => event.stopPropagation()}
        >
          {isOpen !== undefined && <ChevronRight aria-hidden />}
        </span>
      )}
      <EntityIcon entity={entity} isDefined={row.isDefined} />
      <span className="truncate tree-name">{name}</span>
      {detail && !isInferred && <span className="truncate muted small tree-detail">{detail}</span>}
      {isInferred && <span className="muted small tree-inferred">inferred</span>}
    </div>
  );
}
