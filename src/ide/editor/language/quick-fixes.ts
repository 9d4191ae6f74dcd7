import { call } from '../../engine/engine.ts';
import { contributed } from '../../state/features.ts';
import { attempt } from '../../ui/toasts.tsx';
import { monaco } from '../monaco.ts';
import { pointOf } from './points.ts';

const RUN = 'espalier.quick-fix';

monaco.editor.registerCommand(RUN, (_, run: () => unknown) => attempt(run));

function action(title: string, run: () => unknown): monaco.languages.CodeAction {
  return { title, kind: 'quickfix', command: { id: RUN, title, arguments: [run] } };
}

/** Mendings of the text, and then what the features offer for the line's axiom and names. */
export const QUICK_FIXES: monaco.languages.CodeActionProvider = {
  async provideCodeActions(model, range) {
    const edition = model.getVersionId();
    // Monaco asks by itself after every move, also of a file that has just been closed.
    const found = await call('language.fixes', pointOf(model, range.getStartPosition())).catch(
      () => undefined,
    );
    if (found === undefined) return undefined;
    const { edits, ...line } = found;
    const mendings = edits.map(({ title, ...edit }) =>
      action(title, () => model.getVersionId() === edition && model.applyEdits([edit])),
    );
    const offers = contributed('quickFixes').flatMap((offer) => offer(line));
    const actions = [...mendings, ...offers.map(({ title, run }) => action(title, run))];
    return { actions, dispose: () => undefined };
  },
};
