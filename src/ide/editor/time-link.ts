// Ties the editor to the Time view: it lights what a run passes, and the cursor picks the question.
import { useAnswers } from '../questions/answers.ts';
import { useLitSpans } from '../time/lit-text.ts';
import { fileOf } from './models.ts';
import { monaco, type Editor } from './monaco.ts';

export function linkTime(editor: Editor): void {
  const decorations = editor.createDecorationsCollection();
  const draw = (): void => {
    const model = editor.getModel();
    const { file, spans } = useLitSpans.getState();
    if (model === null || fileOf(model) !== file) return decorations.clear();
    decorations.set(
      spans.map(({ start, end, tone = 'accent' }) => ({
        range: monaco.Range.fromPositions(model.getPositionAt(start), model.getPositionAt(end)),
        options: { className: `lit-span ${tone}` },
      })),
    );
    // The scrubber may bring its step into sight, but not while the user is at work in the text.
    const current = decorations.getRanges().find((_, index) => spans[index].tone !== 'neutral');
    if (current && !editor.hasTextFocus()) editor.revealRange(current);
  };
  editor.onDidChangeModel(draw);
  editor.onDidDispose(useLitSpans.subscribe(draw));
  editor.onDidChangeCursorPosition(({ position, reason }) => {
    const model = editor.getModel();
    if (model === null || reason !== monaco.editor.CursorChangeReason.Explicit) return;
    const open = { file: fileOf(model), line: position.lineNumber };
    if (
      useAnswers.getState().list.some(({ file, line }) => file === open.file && line === open.line)
    )
      useAnswers.setState({ open });
  });
}
