// One Monaco model for each file that has been shown, kept equal to the live worker's text.
import type { TextUpdate } from '../../worker/workspace/summary.ts';
import { call } from '../engine/engine.ts';
import { noteKeystroke } from '../state/journal.ts';
import { onTextUpdate, useWorkspace } from '../state/workspace.ts';
import { attempt } from '../ui/toasts.tsx';
import { LANGUAGE, monaco, type Model } from './monaco.ts';

/** Past this many edits, Monaco is quicker to take the whole text. */
const MOST_EDITS = 2000;

interface Shown {
  readonly model: Model;
  /** The workspace's generation when the text was fetched. */
  generation: number;
}

const shown = new Map<string, Shown>();
/** Set while the engine's edits are put into a model, as they must not be sent back. */
let isFollowing = false;
let lastStroke = 0;

export function fileOf(model: Model): string {
  return model.uri.authority;
}

function follow(edit: () => void): void {
  isFollowing = true;
  try {
    edit();
  } finally {
    isFollowing = false;
  }
}

function sendKeystroke(file: string, { changes }: monaco.editor.IModelContentChangedEvent): void {
  if (isFollowing) return;
  const { id, storageTrouble } = useWorkspace.getState();
  lastStroke = Math.max(lastStroke + 1, Date.now());
  const edits = changes.map(({ range, text }) => ({ range: { ...range }, text }));
  const keystroke = { file, edits, stroke: lastStroke };
  if (storageTrouble === undefined) noteKeystroke(id, keystroke);
  attempt(() => call('workspace.type', keystroke));
}

/** Replaces the text from the first line that differs, which leaves the scrolling alone. */
function replaceText(model: Model, text: string): void {
  const old = model.getValue();
  const evened = text.replace(/\r\n?|\n/g, model.getEOL());
  if (old === evened) return;
  const shorter = Math.min(old.length, evened.length);
  let start = 0;
  while (start < shorter && old[start] === evened[start]) start++;
  start = old.slice(0, start).lastIndexOf('\n') + 1;
  const range = monaco.Range.fromPositions(
    model.getPositionAt(start),
    model.getPositionAt(old.length),
  );
  follow(() => model.applyEdits([{ range, text: evened.slice(start) }]));
}

/** The model of a file, with the text as it is now. */
export async function modelOf(file: string): Promise<Model> {
  const known = shown.get(file);
  if (known?.generation === useWorkspace.getState().generation) return known.model;
  const edition = known?.model.getVersionId();
  const text = await call('editor.text', { file });
  const { generation, files } = useWorkspace.getState();
  const entry = shown.get(file);
  if (entry === undefined) {
    const path = `/${files.find(({ id }) => id === file)?.name.replace(/^\/+/, '')}`;
    const model = monaco.editor.createModel(
      text,
      LANGUAGE,
      monaco.Uri.from({ scheme: 'espalier', authority: file, path }),
    );
    model.updateOptions({
      bracketColorizationOptions: { enabled: false, independentColorPoolPerBracketType: false },
    });
    model.onDidChangeContent((event) => sendKeystroke(file, event));
    shown.set(file, { model, generation });
    return model;
  }
  // A text that was overtaken by typing is no use; the next one will hold those keystrokes.
  if (entry.model.getVersionId() !== edition) return modelOf(file);
  replaceText(entry.model, text);
  entry.generation = generation;
  return entry.model;
}

function followEngine({ file, edits }: TextUpdate): void {
  const entry = shown.get(file);
  if (
    entry === undefined ||
    edits.length === 0 ||
    entry.generation !== useWorkspace.getState().generation
  )
    return;
  const { model } = entry;
  if (edits.length > MOST_EDITS) {
    follow(() => model.setValue(editedText(model, edits)));
    return;
  }
  const inverse: monaco.editor.IValidEditOperation[] = [];
  follow(() => inverse.push(...model.applyEdits([...edits], true)));
  // After an undo or an operator, the cursor shows where the text changed.
  for (const editor of monaco.editor.getEditors()) {
    if (editor.getModel() !== model || inverse.length === 0 || !editor.hasTextFocus()) continue;
    const position = monaco.Range.getEndPosition(inverse[0].range);
    editor.setPosition(position);
    editor.revealPositionInCenterIfOutsideViewport(position);
  }
}

function editedText(model: Model, edits: TextUpdate['edits']): string {
  const old = model.getValue();
  let copied = 0;
  let text = '';
  for (const edit of edits.toSorted((left, right) =>
    monaco.Range.compareRangesUsingStarts(left.range, right.range),
  )) {
    text +=
      old.slice(copied, model.getOffsetAt(monaco.Range.getStartPosition(edit.range))) + edit.text;
    copied = model.getOffsetAt(monaco.Range.getEndPosition(edit.range));
  }
  return text + old.slice(copied);
}

onTextUpdate(followEngine);

useWorkspace.subscribe(({ files }) => {
  for (const [file, { model }] of shown) {
    if (files.some(({ id }) => id === file)) continue;
    shown.delete(file);
    model.dispose();
  }
});
