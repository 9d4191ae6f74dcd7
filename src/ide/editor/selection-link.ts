// Ties the editor to the selection that it shares with the trees and the pictures.
import { call } from '../engine/engine.ts';
import { showFile } from '../state/layout.ts';
import {
  hoverAxiom,
  selectAxiom,
  selectEntity,
  useSelection,
  type Selection,
} from '../state/selection.ts';
import { shownFile } from '../state/workspace.ts';
import { axiomChoices, entityChoices, openMenu, type MenuChoice } from '../ui/menu.tsx';
import { attempt } from '../ui/toasts.tsx';
import type { Marks } from './marks.ts';
import { modelOf } from './models.ts';
import { monaco, type Editor } from './monaco.ts';

const MILLISECONDS_AT_REST = 120;

async function reveal(
  editor: Editor,
  { axiom, entity, place }: NonNullable<Selection['revealed']>,
): Promise<void> {
  const found =
    place === undefined
      ? await call('editor.locate', { axiom: axiom?.axiom, entity, near: shownFile()?.id })
      : {
          file: place.file,
          range: monaco.Range.fromPositions({ lineNumber: place.line, column: place.column ?? 1 }),
        };
  if (found === undefined) return;
  showFile(found.file);
  const model = await modelOf(found.file);
  if (editor.getModel() !== model) editor.setModel(model);
  editor.setPosition(monaco.Range.getStartPosition(found.range));
  editor.revealLineInCenterIfOutsideViewport(
    found.range.startLineNumber,
    monaco.editor.ScrollType.Immediate,
  );
  if (place !== undefined) editor.focus();
}

function navigationChoices(editor: Editor): MenuChoice[] {
  const actions = [
    ['Go to definition', 'F12', 'editor.action.revealDefinition'],
    ['Find references', 'Shift+F12', 'editor.action.goToReferences'],
  ];
  return actions.map(([title, keys, action]) => ({
    title,
    keys,
    run: () => editor.trigger('menu', action, undefined),
  }));
}

async function openContextMenu(editor: Editor, marks: Marks, event: MouseEvent): Promise<void> {
  const pointed = editor.getTargetAtClientPoint(event.clientX, event.clientY)?.position;
  const position = (event.button === 2 ? pointed : undefined) ?? editor.getPosition();
  if (position === null) return;
  if (!editor.getSelection()?.containsPosition(position)) editor.setPosition(position);
  await marks.refresh();
  const { name, line } = marks.at(position);
  const copy = {
    title: 'Copy',
    keys: 'Mod+C',
    run: () => editor.trigger('menu', 'editor.action.clipboardCopyAction', undefined),
  };
  const groups = [
    line ? axiomChoices(line.axiom) : [],
    name ? entityChoices(name.entity) : [],
    name ? navigationChoices(editor) : [],
    [copy],
  ];
  openMenu(groups, event);
}

export function linkSelection(editor: Editor, marks: Marks): void {
  let timer: ReturnType<typeof setTimeout> | undefined;
  editor.onDidChangeCursorPosition(({ position, reason, source }) => {
    clearTimeout(timer);
    if (reason !== monaco.editor.CursorChangeReason.Explicit || source === 'api') return;
    const select = (): void => {
      const { name, line } = marks.at(position);
      selectAxiom(line?.axiom, { reveal: false });
      if (name !== undefined) selectEntity(name.entity, { reveal: false });
    };
    timer = setTimeout(
      () => void marks.refresh().then(select),
      source === 'mouse' ? 0 : MILLISECONDS_AT_REST,
    );
  });
  editor.onMouseMove(({ target }) => {
    const isOnText = target.type === monaco.editor.MouseTargetType.CONTENT_TEXT;
    hoverAxiom(isOnText ? marks.at(target.position).line?.axiom : undefined);
  });
  editor.onMouseLeave(() => hoverAxiom(undefined));
  editor.getContainerDomNode().addEventListener('contextmenu', (event) => {
    event.preventDefault();
    attempt(() => openContextMenu(editor, marks, event));
  });

  const { revealed: first } = useSelection.getState();
  if (first !== undefined) attempt(() => reveal(editor, first));
  const unsubscribe = useSelection.subscribe(({ revealed }, before) => {
    if (revealed !== undefined && revealed !== before.revealed)
      attempt(() => reveal(editor, revealed));
  });
  editor.onDidDispose(unsubscribe);
}
