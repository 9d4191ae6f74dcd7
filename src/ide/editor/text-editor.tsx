import { useEffect, useRef, useState, type ReactNode } from 'react';
import { useMode } from '../state/mode.ts';
import { useTheme } from '../state/theme.ts';
import { useMutations, useWorkspace } from '../state/workspace.ts';
import { attempt } from '../ui/toasts.tsx';
import { setCurrentEditor } from './current.ts';
import { registerLanguage } from './language/register.ts';
import { expandShortcuts } from './language/shortcuts.ts';
import { Marks } from './marks.ts';
import { fileOf, modelOf } from './models.ts';
import { monaco, type Editor } from './monaco.ts';
import { showRemarks } from './remarks.ts';
import { linkSelection } from './selection-link.ts';
import { applyTheme } from './theme.ts';
import { linkTime } from './time-link.ts';

const OPTIONS: monaco.editor.IStandaloneEditorConstructionOptions = {
  model: null,
  ariaLabel: 'Ontology text. Press Control+M to let Tab leave the editor.',
  automaticLayout: true,
  fontFamily: '"DejaVu Sans Mono", ui-monospace, monospace',
  fontSize: 13,
  lineHeight: 1.6,
  padding: { top: 8, bottom: 8 },
  lineNumbersMinChars: 4,
  minimap: { enabled: false },
  scrollBeyondLastLine: false,
  scrollbar: {
    useShadows: false,
    verticalScrollbarSize: 10,
    horizontalScrollbarSize: 10,
    alwaysConsumeMouseWheel: false,
  },
  contextmenu: false,
  fixedOverflowWidgets: true,
  folding: false,
  guides: { indentation: false },
  bracketPairColorization: { enabled: false },
  tabSize: 2,
  wrappingIndent: 'indent',
  wordWrapBreakAfterCharacters: ' \t,;',
  wordWrapBreakBeforeCharacters: '',
  wordBasedSuggestions: 'off',
  // Enter ends a statement. It must not swap a new name for a known one, unless the user picked that.
  suggest: { selectionMode: 'whenTriggerCharacter' },
  unicodeHighlight: { ambiguousCharacters: false },
  unusualLineTerminators: 'off',
  readOnlyMessage: { value: 'One moment: a change is being applied.' },
};

/** Wrapping measures every line, at each change of the editor's width. */
const MOST_LINES_WRAPPED = 5000;

registerLanguage();

const viewStates = new Map<string, monaco.editor.ICodeEditorViewState | null>();

async function show(editor: Editor, file: string, isWanted: () => boolean): Promise<void> {
  const model = await modelOf(file);
  const before = editor.getModel();
  if (!isWanted() || before === model) return;
  if (before !== null) viewStates.set(fileOf(before), editor.saveViewState());
  editor.setModel(null);
  editor.updateOptions({ wordWrap: model.getLineCount() <= MOST_LINES_WRAPPED ? 'on' : 'off' });
  editor.setModel(model);
  editor.restoreViewState(viewStates.get(file) ?? null);
}

export default function TextEditor({ file }: { readonly file: string }): ReactNode {
  const container = useRef<HTMLDivElement>(null);
  const [editor, setEditor] = useState<Editor>();
  const theme = useTheme((state) => state.theme);
  const generation = useWorkspace((state) => state.generation);

  const { presenting, narrow } = useMode();

  useEffect(() => applyTheme(theme), [theme]);
  // In each size, a line of a lesson's prose just fits.
  useEffect(
    () =>
      editor?.updateOptions({
        fontSize: presenting ? 18 : narrow ? 11 : 13,
        lineNumbers: narrow ? 'off' : 'on',
        lineNumbersMinChars: presenting ? 3 : 4,
      }),
    [editor, presenting, narrow],
  );

  useEffect(() => {
    if (container.current === null) return undefined;
    const created = monaco.editor.create(container.current, OPTIONS);
    linkSelection(created, new Marks(created));
    showRemarks(created);
    linkTime(created);
    expandShortcuts(created);
    void document.fonts.load('13px "DejaVu Sans Mono"').then(monaco.editor.remeasureFonts);
    // A keystroke that crossed an edit of the engine's would land in the wrong place.
    const unsubscribe = useMutations.subscribe(({ count }) =>
      created.updateOptions({ readOnly: count > 0 }),
    );
    setCurrentEditor(created);
    setEditor(created);
    return () => {
      unsubscribe();
      setCurrentEditor(undefined);
      created.dispose();
    };
  }, []);

  useEffect(() => {
    let wanted = true;
    if (editor !== undefined)
      attempt(() =>
        show(editor, file, () => wanted).catch((error: unknown) => wanted && Promise.reject(error)),
      );
    return () => void (wanted = false);
  }, [editor, file, generation]);

  return <div ref={container} className="text-editor" />;
}
