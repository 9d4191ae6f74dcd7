import { useState, type ReactNode } from 'react';
import type { FormatId, Statement } from '../../model/document.ts';
import type { ResultOf } from '../../worker/requests.ts';
import type { SavedFile } from '../../worker/requests/files.ts';
import type { Origin } from '../../worker/workspace/stored.ts';
import type { FileSummary } from '../../worker/workspace/summary.ts';
import { call } from '../engine/engine.ts';
import { mutate, shownFile, useWorkspace } from '../state/workspace.ts';
import { Button } from '../ui/button.tsx';
import { choose, Dialog, showDialog, TextField } from '../ui/dialog.tsx';
import { downloadFile } from '../ui/export.ts';
import { toast } from '../ui/toasts.tsx';
import { baseName, counted } from '../ui/words.ts';
import { mayWrite, readFromDisk, stampOnDisk, writeToDisk } from './disk.ts';
import { ARCHIVE_EXTENSION } from './opening.tsx';

const LOSSES_SHOWN = 50;

function stemOf(name: string): string {
  return baseName(name).replace(/\.[^.]+(\.gz)?$/, '');
}

/** Lists what would not be in the file, and asks. */
async function acceptsLosses({
  losses,
  unread = 0,
}: Pick<SavedFile, 'losses'> & { readonly unread?: number }): Promise<boolean> {
  if (losses.length + unread === 0) return true;
  const body = (
    <>
      {unread > 0 && (
        <p>
          The text has {counted(unread, 'error')}. Each line with an error is saved as it last read
          correctly, or not at all if it is new.
        </p>
      )}
      {losses.length > 0 && (
        <p>
          This format cannot hold {counted(losses.length, 'part')} of the ontology. They stay in
          your workspace, but will not be in the file.
        </p>
      )}
      <ul>
        {losses.slice(0, LOSSES_SHOWN).map(({ what, why }, index) => (
          <li key={index}>
            <code>{what}</code> <span className="muted">{why}</span>
          </li>
        ))}
        {losses.length > LOSSES_SHOWN && (
          <li>and {(losses.length - LOSSES_SHOWN).toLocaleString('en')} more</li>
        )}
      </ul>
    </>
  );
  return (await choose('Something would be left out', body, ['Save anyway'])) !== undefined;
}

export async function reloadFromDisk({ id, origin }: FileSummary): Promise<void> {
  if (origin !== undefined)
    await mutate(
      'workspace.reload',
      { file: id, ...(await readFromDisk(origin)) },
      { label: 'Reloading' },
    );
}

/** Where to write, once the user has settled any clash with a change on disk. */
async function settledTarget(file: FileSummary, origin: Origin): Promise<Origin | undefined> {
  const stamp = (await stampOnDisk(origin)) ?? origin.stamp;
  if (stamp === origin.stamp) return origin;
  const choice = await choose(
    `${baseName(file.name)} has changed on disk`,
    'Something else has written it since it was opened. If you reload it, your own edits stay in the history.',
    ['Overwrite it', 'Reload it'],
  );
  if (choice === 'Reload it') await reloadFromDisk(file);
  return choice === 'Overwrite it' ? { ...origin, stamp } : undefined;
}

/** Saves in place where that is possible, and downloads elsewhere. */
export async function saveFile(file: FileSummary): Promise<void> {
  const name = baseName(file.name);
  const place =
    file.origin !== undefined && (await mayWrite(file.origin)) ? file.origin : undefined;
  const saved = await mutate('files.save', { file: file.id }, { label: `Saving ${name}` });
  if (!(await acceptsLosses(saved))) return;
  let { origin } = file;
  if (place === undefined) {
    downloadFile(name, saved.bytes);
  } else {
    const target = await settledTarget(file, place);
    if (target === undefined) return;
    origin = await writeToDisk(target, saved.bytes);
  }
  await call('files.markSaved', { file: file.id, revision: saved.revision, origin });
  toast({ tone: 'added', text: `${place === undefined ? 'Downloaded' : 'Saved'} ${name}.` });
  for (const text of saved.notes) toast({ tone: 'unknown', text });
}

/** Saves every file with unsaved edits, or else the one in the editor. */
export async function save(): Promise<void> {
  // The summary may be a keystroke behind the worker.
  await call('editor.diagnostics', {});
  const unsaved = useWorkspace.getState().files.filter((file) => file.unsaved);
  for (const file of unsaved.length > 0 ? unsaved : [shownFile() ?? []].flat())
    await saveFile(file);
}

interface Copy {
  readonly name: string;
  readonly format: FormatId;
}

function SaveAsDialog({
  file,
  formats,
  suffix,
  close,
}: {
  readonly file: FileSummary;
  readonly formats: ResultOf<'files.formats'>;
  readonly suffix: string;
  readonly close: (copy?: Copy) => void;
}): ReactNode {
  const [format, setFormat] = useState(file.format);
  const [stem, setStem] = useState(stemOf(file.name) + suffix);
  const extension = formats.find(({ id }) => id === format)?.extension ?? '';
  const actions = (
    <>
      <Button onClick={() => close()}>Cancel</Button>
      <Button type="submit" look="primary" disabled={stem.trim() === ''}>
        Download
      </Button>
    </>
  );
  return (
    <Dialog
      title="Save a copy"
      onClose={() => close()}
      onSubmit={() => close({ name: stem.trim() + extension, format })}
      actions={actions}
    >
      <TextField label="Name" value={stem} onChange={setStem} />
      <label className="field">
        Format
        <select
          className="input"
          value={format}
          onChange={({ target }) => setFormat(target.value as FormatId)}
        >
          {formats.map((each) => (
            <option key={each.id} value={each.id}>
              {each.title} ({each.extension})
            </option>
          ))}
        </select>
      </label>
    </Dialog>
  );
}

/** Downloads a copy. `also` goes into the copy alone, whose name then ends in `suffix`. */
export async function saveAs(
  file = shownFile(),
  { also = [], suffix = '' }: { also?: readonly Statement[]; suffix?: string } = {},
): Promise<void> {
  if (file === undefined) return;
  const formats = await call('files.formats', {});
  const copy = await showDialog<Copy>((close) => (
    <SaveAsDialog file={file} formats={formats} suffix={suffix} close={close} />
  ));
  if (copy === undefined) return;
  const saved = await mutate(
    'files.save',
    { file: file.id, format: copy.format, also },
    { label: `Writing ${copy.name}` },
  );
  if (!(await acceptsLosses(saved))) return;
  downloadFile(copy.name, saved.bytes);
  for (const text of saved.notes) toast({ tone: 'unknown', text });
}

export async function exportWorkspace(): Promise<void> {
  const bytes = await call('workspace.exportArchive', {}, { label: 'Exporting the workspace' });
  downloadFile(stemOf(useWorkspace.getState().name) + ARCHIVE_EXTENSION, bytes);
}
