import type { ReactNode } from 'react';
import { create } from 'zustand';
import type { Progress } from '../../model/budget.ts';
import type { NewFile, NewWorkspace } from '../../worker/requests/workspace.ts';
import { call, failureOf, type CallOptions } from '../engine/engine.ts';
import { CANCELLED } from '../engine/worker-handle.ts';
import { journalOf } from '../state/journal.ts';
import { makeRoom, showFile } from '../state/layout.ts';
import { useMode } from '../state/mode.ts';
import { mutate, useWorkspace } from '../state/workspace.ts';
import { FailureNotice, Working } from '../ui/awaited.tsx';
import { Button } from '../ui/button.tsx';
import { askText, choose, Dialog, showDialog } from '../ui/dialog.tsx';
import { toast, withdrawOffer } from '../ui/toasts.tsx';
import { baseName, counted } from '../ui/words.ts';

export const ARCHIVE_EXTENSION = '.espalier';

const OPEN_SEPARATELY = 'Open separately';

type Options = Pick<CallOptions<never>, 'label' | 'onProgress' | 'signal'>;

const useOpening = create<{
  readonly label?: string;
  readonly progress?: Progress;
  readonly cancel?: () => void;
}>(() => ({}));

export function OpeningProgress(): ReactNode {
  const { label, progress, cancel } = useOpening();
  return (
    label !== undefined && (
      <section className="opening late" aria-label="Opening">
        <Working label={label} progress={progress} onCancel={cancel} />
      </section>
    )
  );
}

/** Shows how far the opening is. If it fails, says why; the workspace is then as it was. */
export async function opening<Result>(
  what: string,
  work: (options: Options) => Promise<Result>,
): Promise<Result | undefined> {
  const controller = new AbortController();
  const label = `Opening ${what}`;
  useOpening.setState({ label, cancel: () => controller.abort() }, true);
  try {
    return await work({
      label,
      signal: controller.signal,
      onProgress: (progress) => useOpening.setState({ progress }),
    });
  } catch (error) {
    const failure = failureOf(error);
    if (failure.message === CANCELLED.message) return undefined;
    void showDialog((close) => (
      <Dialog
        title={`${what} could not be opened`}
        onClose={close}
        actions={
          <Button look="primary" onClick={() => close()}>
            OK
          </Button>
        }
      >
        <FailureNotice failure={failure} />
        <p className="muted">Your workspace is as it was.</p>
      </Dialog>
    ));
    return undefined;
  } finally {
    useOpening.setState({}, true);
  }
}

function namesOf(files: readonly NewFile[]): string {
  const shown = files.filter(({ onShelf }) => !onShelf);
  return shown.length === 1 ? baseName(shown[0].name) : counted(shown.length, 'file');
}

/** Does the user agree to leave a workspace that the browser could not store? */
export async function mayLeave(): Promise<boolean> {
  const { storageTrouble, files } = useWorkspace.getState();
  if (storageTrouble === undefined || !files.some(({ unsaved }) => unsaved)) return true;
  const warning =
    'This browser could not store them, so they will be lost. Cancel, and save first, to keep them.';
  return (await choose('Leave your unsaved edits?', warning, ['Leave them'])) !== undefined;
}

/** Opens files as a workspace of their own. The one before stays among the recent ones. True if it worked. */
export async function openWorkspace(workspace: NewWorkspace): Promise<boolean> {
  if (!(await mayLeave())) return false;
  const what = workspace.example?.title ?? namesOf(workspace.files);
  return (
    (await opening(what, (options) =>
      mutate(
        'workspace.create',
        { ...workspace, transient: useMode.getState().embedded },
        options,
      ).then(() => true),
    )) ?? false
  );
}

export async function resumeWorkspace(id: string): Promise<boolean> {
  const opened = await opening('The workspace', (options) =>
    mutate('workspace.resume', { id, journal: journalOf(id) }, options),
  );
  if (opened === 'copy')
    toast({ text: 'This workspace is open in another tab, so this tab has a copy of its own.' });
  return opened !== undefined;
}

export async function addFiles(files: readonly NewFile[]): Promise<boolean> {
  const ids = await opening(namesOf(files), (options) =>
    mutate('workspace.add', { files }, options),
  );
  if (ids !== undefined && ids.length > 0) showFile(ids[0]);
  return ids !== undefined;
}

/** Files replace an example, and join the user's own files. */
export async function openFiles(files: readonly NewFile[]): Promise<void> {
  if (files.length === 0) return;
  const archive = files.find(({ name }) => name.endsWith(ARCHIVE_EXTENSION));
  const { example, files: open, missingImports } = useWorkspace.getState();
  if (archive !== undefined) {
    const content = new Blob([archive.content]);
    if (await mayLeave())
      await opening(archive.name, (options) =>
        mutate('workspace.importArchive', { name: archive.name, content }, options),
      );
  } else if (example !== undefined || open.length === 0) {
    if (await openWorkspace({ files })) makeRoom(useMode.getState().presenting);
  } else if (
    (await addFiles(files)) &&
    useWorkspace.getState().missingImports.length >= missingImports.length
  ) {
    const apart = async (): Promise<void> => {
      await mutate('workspace.travel', { direction: 'undo' });
      await openWorkspace({ files });
    };
    toast({
      text: `Added ${namesOf(files)} to the open ontology.`,
      action: { title: OPEN_SEPARATELY, run: apart },
    });
  }
}

// It undoes the last step, which in another workspace is another one.
useWorkspace.subscribe(({ id }, before) => id !== before.id && withdrawOffer(OPEN_SEPARATELY));

/** Asks which file of a folder to open. The others serve as its imports. */
export async function openFolder(files: readonly NewFile[] | undefined): Promise<void> {
  if (files === undefined) return;
  const candidates = files.filter(({ name }) => !/(^|\/)catalog.*\.xml$/.test(name));
  if (candidates.length === 0) throw new Error('That folder holds no ontology file');
  const main =
    candidates.length === 1
      ? candidates[0]
      : await showDialog<NewFile>((close) => (
          <Dialog title="Which file is the ontology?" onClose={() => close()}>
            <p className="muted">What it imports is then read from the same folder.</p>
            <div className="axiom-group">
              {candidates.map((file) => (
                <button key={file.name} type="button" className="row" onClick={() => close(file)}>
                  {file.name}
                </button>
              ))}
            </div>
          </Dialog>
        ));
  if (main !== undefined)
    await openWorkspace({ files: files.map((file) => ({ ...file, onShelf: file !== main })) });
}

export async function openUrl(): Promise<void> {
  const url = await askText({
    title: 'Open from the web',
    label: 'The address of an ontology',
    placeholder: 'https://…',
    confirm: 'Fetch',
  });
  if (url === undefined) return;
  const content = await opening(url, (options) => call('workspace.fetchFile', { url }, options));
  if (content !== undefined) await openFiles([{ name: url, content }]);
}
