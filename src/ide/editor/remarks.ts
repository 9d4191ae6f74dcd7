// What the editor shows beside the text: its faults, and the answers to its questions.
import { useAnswers, openAnswer, toneOf } from '../questions/answers.ts';
import { sentence, shortened } from '../ui/words.ts';
import { useDiagnostics } from './diagnostics.ts';
import { fileOf } from './models.ts';
import { monaco, type Editor } from './monaco.ts';

const LONGEST_ANSWER = 60;
const ANSWER_CLASS = 'answer-beside';

function showDiagnostics(editor: Editor): void {
  const model = editor.getModel();
  if (model === null) return;
  const markers = useDiagnostics
    .getState()
    .list.filter(({ fileId }) => fileId === fileOf(model))
    .map(({ severity, message, remedy, line = 1, column = 1, length = 1 }) => ({
      severity: severity === 'error' ? monaco.MarkerSeverity.Error : monaco.MarkerSeverity.Warning,
      message:
        remedy === undefined ? sentence(message) : `${sentence(message)} ${sentence(remedy)}`,
      startLineNumber: line,
      startColumn: column,
      endLineNumber: line,
      endColumn: column + Math.max(length, 1),
    }));
  monaco.editor.setModelMarkers(model, 'syntax', markers);
}

function answerDecorations(editor: Editor): monaco.editor.IModelDeltaDecoration[] {
  const model = editor.getModel();
  if (model === null) return [];
  return useAnswers
    .getState()
    .list.filter(({ file, line }) => file === fileOf(model) && line <= model.getLineCount())
    .flatMap((each) => {
      const { line, answer = '…', met } = each;
      // The editor wraps by counting characters, so the padding is made of spaces that do not break.
      const verdict = met === undefined ? [] : met ? '✓' : '✗';
      const content = ['', '▸', shortened(answer, LONGEST_ANSWER), verdict, '']
        .flat()
        .join('\u00a0');
      const inlineClassName = `${ANSWER_CLASS} ${toneOf(each)}`;
      const cursorStops = monaco.editor.InjectedTextCursorStops.None;
      const after = {
        content,
        inlineClassName,
        cursorStops,
        inlineClassNameAffectsLetterSpacing: true,
      };
      const range = new monaco.Range(line, 1, line, model.getLineMaxColumn(line));
      return [
        { range, options: { after: { content: ' ', cursorStops } } },
        { range, options: { after } },
      ];
    });
}

export function showRemarks(editor: Editor): void {
  const answers = editor.createDecorationsCollection();
  const showAnswers = (): void => void answers.set(answerDecorations(editor));
  const subscriptions = [
    useDiagnostics.subscribe(() => showDiagnostics(editor)),
    useAnswers.subscribe(({ list }, before) => list !== before.list && showAnswers()),
  ];
  editor.onDidChangeModel(() => {
    showDiagnostics(editor);
    showAnswers();
  });
  editor.onMouseDown(({ target: { element, position } }) => {
    const model = editor.getModel();
    if (model && position && element?.classList.contains(ANSWER_CLASS))
      openAnswer(fileOf(model), position.lineNumber);
  });
  editor.onDidDispose(() => subscriptions.forEach((unsubscribe) => unsubscribe()));
}
