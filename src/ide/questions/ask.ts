import { currentEditor } from '../editor/current.ts';
import { showFile, showPane } from '../state/layout.ts';
import { mutate, shownFile, useWorkspace } from '../state/workspace.ts';
import { askText } from '../ui/dialog.tsx';

/** Adds lines to the end of a `.dl` file, opening one for them if the workspace has none. */
export async function appendToScript(text: string): Promise<void> {
  const scripts = useWorkspace
    .getState()
    .files.filter(({ format, role }) => format === 'dl' && role === 'edited');
  const file = scripts.find(({ id }) => id === shownFile()?.id) ?? scripts.at(0);
  if (file === undefined) {
    const [id] = await mutate('workspace.add', {
      files: [{ name: 'questions.dl', content: `${text}\n`, format: 'dl' }],
    });
    showFile(id);
  } else {
    await mutate('workspace.append', { file: file.id, text });
    showFile(file.id);
    currentEditor()?.revealLine(currentEditor()?.getModel()?.getLineCount() ?? 1);
  }
  showPane('panel', 'questions');
}

export async function askQuestion(): Promise<void> {
  const question = await askText({
    title: 'Ask a question',
    label: 'It is kept as a ? line, and answered again after every edit.',
    placeholder: 'entails Penguin SubClassOf Bird',
    confirm: 'Ask',
  });
  if (question !== undefined) await appendToScript(`? ${question.replace(/^\?\s+/, '')}`);
}
