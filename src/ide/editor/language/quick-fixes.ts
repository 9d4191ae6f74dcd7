import { call } from '../../engine/engine.ts';
import { contributed } from '../../state/features.ts';
import { attempt } from '../../ui/toasts.tsx';
import { monaco, type Model } from '../monaco.ts';
import { pointOf } from './points.ts';

const RUN = 'espalier.quick-fix';

monaco.editor.registerCommand(RUN, (_, run: () => unknown) => attempt(run));

function action(title: string, run: () => unknown): monaco.languages.CodeAction {
  return { title, kind: 'quickfix', command: { id: RUN, title, arguments: [run] } };
}

/** Mendings of the text, and then what the features offer for the line's axiom and names. */
async function fixesAt(
  model: Model,
  position: monaco.Position,
): Promise<monaco.languages.CodeAction[]> {
  const edition = model.getVersionId();
  // Monaco asks by itself after every move, also of a file that has just been closed.
  const found = await call('language.fixes', pointOf(model, position)).catch(() => undefined);
  if (found === undefined) return [];
  const { edits, ...line } = found;
  const mendings = edits.map(({ title, ...edit }) =>
    action(title, () => model.getVersionId() === edition && model.applyEdits([edit])),
  );
  const offers = contributed('quickFixes').flatMap((offer) => offer(line));
  return [...mendings, ...offers.map(({ title, run }) => action(title, run))];
}

let fetched: monaco.languages.CodeAction[] | undefined;

export const QUICK_FIXES: monaco.languages.CodeActionProvider = {
  provideCodeActions: async (model, range) => ({
    actions: fetched ?? (await fixesAt(model, range.getStartPosition())),
    dispose: () => undefined,
  }),
};

/** Monaco drops a request for the menu that is answered late, so it is made once the answer is there. */
export const SHOW_QUICK_FIXES: monaco.editor.IActionDescriptor = {
  id: 'espalier.show-quick-fixes',
  label: 'Quick fix',
  keybindings: [monaco.KeyMod.CtrlCmd | monaco.KeyCode.Period],
  keybindingContext: 'editorTextFocus',
  async run(editor) {
    const [model, position] = [editor.getModel(), editor.getSelection()?.getStartPosition()];
    if (model === null || position === undefined) return;
    const actions = await fixesAt(model, position);
    const isStillThere = editor.getSelection()?.getStartPosition().equals(position);
    if (!isStillThere || editor.getModel() !== model || !editor.hasTextFocus()) return;
    fetched = actions;
    editor.trigger('keyboard', 'editor.action.quickFix', undefined);
    setTimeout(() => (fetched = undefined));
  },
};
