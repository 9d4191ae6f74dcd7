import type { KeyboardEvent } from 'react';
import { isSameEntity } from '../state/selection.ts';
import { openRowMenu } from './row-menu.ts';
import { attempt } from '../ui/toasts.tsx';
import { addEntity, deleteEntity, inspect, renameEntity } from './actions.ts';
import { isOwn } from './kinds.ts';
import { rowId } from './tree-row.tsx';
import { showUnder, type Tree } from './use-tree.ts';

const STEPS: Readonly<Partial<Record<string, number>>> = {
  ArrowDown: 1,
  ArrowUp: -1,
  PageDown: 15,
  PageUp: -15,
  End: Infinity,
  Home: -Infinity,
};

/** What a key does in a tree, if anything. The keys are those of the WAI-ARIA tree pattern. */
function actionOf(tree: Tree, { key, shiftKey }: KeyboardEvent): (() => unknown) | undefined {
  const total = tree.asked.value?.total ?? 0;
  const index = tree.current ?? tree.target ?? -1;
  const step = STEPS[key];
  const from = tree.current === undefined && step === 1 ? -1 : index;
  if (step !== undefined)
    return () => total > 0 && tree.goTo(Math.max(0, Math.min(total - 1, from + step)));
  const row = tree.current === undefined ? undefined : tree.rowAt(index);
  if (row === undefined) return undefined;
  const { entity, parent, isOpen } = row;
  switch (key === 'F10' && shiftKey ? 'ContextMenu' : key) {
    case 'ArrowRight':
      return () => (isOpen === false ? tree.setOpen(row, true) : isOpen && tree.goTo(index + 1));
    case 'ArrowLeft':
      return () => (isOpen ? tree.setOpen(row, false) : goUp(tree, index));
    case 'Enter':
      return () => inspect(entity);
    case 'ContextMenu':
      return () => {
        const { left = 0, bottom = 0 } =
          document.getElementById(rowId(tree, index))?.getBoundingClientRect() ?? {};
        openRowMenu(row, { clientX: left + 32, clientY: bottom });
      };
  }
  if (!isOwn(entity)) return undefined;
  if (key === 'F2') return () => renameEntity(entity);
  if (key === 'Delete' || key === 'Backspace') return () => deleteEntity(entity);
  if (key !== 'Insert' && key !== '+') return undefined;
  return () => addEntity(entity.kind, entity.kind === 'NamedIndividual' ? parent : entity);
}

function goUp(tree: Tree, index: number): void {
  const parent = tree.rowAt(index)?.parent;
  if (parent === undefined) return;
  let above = index - 1;
  while (tree.rowAt(above) !== undefined && !isSameEntity(tree.rowAt(above)?.entity, parent))
    above--;
  if (tree.rowAt(above) === undefined) showUnder(parent, undefined);
  else tree.goTo(above);
}

/** Any other letter starts a search. */
export function onTreeKey(tree: Tree, event: KeyboardEvent, search: HTMLInputElement | null): void {
  if (event.ctrlKey || event.metaKey || event.altKey) return;
  const action = actionOf(tree, event);
  if (action !== undefined) {
    event.preventDefault();
    attempt(action);
  } else if (/^[\p{L}\p{N}]$/u.test(event.key)) search?.select();
}
