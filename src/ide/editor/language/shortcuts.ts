import { monaco, type Editor } from '../monaco.ts';
import { expansion } from './symbols.ts';

/** Turns `\sub` into `⊑` as soon as the word has ended. */
export function expandShortcuts(editor: Editor): void {
  editor.onDidChangeModelContent(({ changes }) => {
    const model = editor.getModel();
    const [{ range, text }] = changes;
    const isKeystroke = changes.length === 1 && /^(?:.|\r?\n\s*|\(\)|\{\})$/.test(text);
    if (model === null || !isKeystroke || !editor.hasTextFocus()) return;
    const { startLineNumber: line, startColumn: column } = range;
    const found = expansion(model.getLineContent(line).slice(0, column - 1), text);
    if (found === undefined) return;
    const swallowed = found.text.endsWith(text) ? 0 : text.length;
    const word = new monaco.Range(line, column - found.length, line, column + swallowed);
    // Monaco has yet to move its cursor past the character that was typed.
    queueMicrotask(() => editor.executeEdits('shortcut', [{ range: word, text: found.text[0] }]));
  });
}
