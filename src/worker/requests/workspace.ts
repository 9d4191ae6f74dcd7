// Opening, arranging and editing. All of these run in the live worker.
import type { Spelling } from '../../formats/dl/spelling.ts';
import { peekFormat } from '../../formats/load.ts';
import { isMappingFormat, type FormatId } from '../../model/document.ts';
import { InputError } from '../../model/errors.ts';
import { lineEndOf } from '../../model/source.ts';
import { download } from '../../operations/download.ts';
import { baseName } from '../../operations/files/paths.ts';
import type { Context } from '../context.ts';
import { fromArchive, toArchive } from '../workspace/archive.ts';
import { isCatalog } from '../workspace/assembly.ts';
import { deleteStored, lockWorkspace, storedWorkspaces } from '../workspace/store.ts';
import {
  freshId,
  WORKSPACE_FORMAT,
  type Arrangement,
  type FileRecord,
  type FileRole,
  type Origin,
  type StoredWorkspace,
} from '../workspace/stored.ts';
import type { Keystroke } from '../workspace/workspace.ts';

export interface NewFile {
  readonly name: string;
  /** A `File` is read in the worker, so that the page never holds a large one. */
  readonly content: Blob | string;
  readonly role?: FileRole;
  /** Needed only for an empty file. */
  readonly format?: FormatId;
  readonly origin?: Origin;
  /** Read it only if another file imports it. */
  readonly onShelf?: boolean;
}

export interface NewWorkspace {
  readonly files: readonly NewFile[];
  /** The id and the title of the example that the files make up. */
  readonly example?: { readonly id: string; readonly title: string };
  readonly uniqueNames?: boolean;
  readonly spelling?: Spelling;
  /** Do not store it, as in a frame on another page. */
  readonly transient?: boolean;
}

interface Arrivals {
  readonly arrangement: Arrangement;
  readonly originals: Map<string, Uint8Array>;
  readonly disk: StoredWorkspace['disk'];
}

async function bytesOf(content: Blob | string): Promise<Uint8Array> {
  return typeof content === 'string'
    ? new TextEncoder().encode(content)
    : new Uint8Array(await content.arrayBuffer());
}

function isMapping({ format }: Pick<FileRecord, 'format'>): boolean {
  return format !== undefined && isMappingFormat(format);
}

/** The arrangement with the new files in it. A mapping becomes the main file, and what it maps is trusted. */
async function welcome(files: readonly NewFile[], into: Arrangement): Promise<Arrivals> {
  const originals = new Map<string, Uint8Array>();
  const disk: Record<string, StoredWorkspace['disk'][string]> = {};
  const shelf = [...into.shelf];
  let records = [...into.files];
  for (const { name, content, role, format, origin, onShelf } of files) {
    const id = freshId();
    const bytes = await bytesOf(content);
    originals.set(id, bytes);
    disk[id] = { revision: '', origin };
    if (onShelf || isCatalog({ name })) shelf.unshift({ id, name });
    else
      records.push({
        id,
        name: unusedName(name, records),
        role,
        format: format ?? peekFormat({ name, bytes }),
        revision: '',
      });
  }
  const mapping = records.find(isMapping);
  if (mapping !== undefined) {
    const others = records.filter((record) => record !== mapping);
    records = [
      mapping,
      ...others.map((record) =>
        isMapping(record) ? record : { ...record, role: record.role ?? 'trusted' },
      ),
    ];
  }
  return { arrangement: { ...into, files: records, shelf }, originals, disk };
}

function unusedName(name: string, records: readonly FileRecord[]): string {
  let unused = name;
  for (let copy = 2; records.some((record) => record.name === unused); copy++)
    unused = name.replace(/(\.[^./]+)*$/, ` (${copy})$&`);
  return unused;
}

/** Opens files as a new workspace. */
export async function create(
  { session, budget }: Context,
  { files, example, uniqueNames, spelling = 'symbols', transient }: NewWorkspace,
): Promise<void> {
  const { arrangement, originals, disk } = await welcome(files, {
    files: [],
    shelf: [],
    uniqueNames,
  });
  const name = example?.title ?? arrangement.files.at(0)?.name;
  if (name === undefined)
    throw new InputError({
      message: 'None of these files is an ontology',
      remedy: 'Open a catalog together with the file that needs it',
    });
  const stored = {
    format: WORKSPACE_FORMAT,
    id: '',
    name,
    example: example?.id,
    updated: 0,
    spelling,
    arrangement,
    versions: [],
    disk,
    stroke: 0,
  };
  const workspace = await session.begin(
    { workspace: stored, originals, versions: new Map() },
    budget,
    transient ? 'never' : 'new',
  );
  await workspace.addVersion(`Opened ${baseName(name)}`, 'opened');
}

/** Adds files to the open workspace, and gives their ids. */
export async function add(
  { workspace, budget }: Context,
  { files }: { files: readonly NewFile[] },
): Promise<string[]> {
  const { arrangement, originals, disk } = await welcome(files, workspace.current);
  for (const [id, bytes] of originals) {
    workspace.originals.bytes.set(id, bytes);
    workspace.noteOnDisk(id, disk[id]);
  }
  await workspace.rearrange(
    arrangement,
    `opening ${files.map(({ name }) => baseName(name)).join(', ')}`,
    budget,
  );
  return workspace.files.map(({ id }) => id).filter((id) => originals.has(id));
}

export async function fetchImport(context: Context, { url }: { url: string }): Promise<void> {
  context.budget.report(`Fetching ${url}`);
  const content = new Blob([(await download(url, fetch)) as BlobPart]);
  await add(context, { files: [{ name: url, content, onShelf: true }] });
}

export async function fetchFile(_: Context, { url }: { url: string }): Promise<Blob> {
  return new Blob([(await download(url, fetch)) as BlobPart]);
}

/** Puts what is on disk now in the place of a file. The edits stay in the history. */
export async function reload(
  { workspace, budget }: Context,
  { file, content, origin }: { file: string; content: Blob; origin: Origin },
): Promise<void> {
  const { name, role } = workspace.file(file).record;
  await workspace.secure(`Before reloading ${baseName(name)}`);
  const id = freshId();
  workspace.originals.bytes.set(id, await bytesOf(content));
  workspace.noteOnDisk(id, { origin });
  const { current } = workspace;
  const files = current.files.map((each) =>
    each.id === file ? { id, name, role, revision: '' } : each,
  );
  await workspace.rearrange({ ...current, files }, `reloading ${baseName(name)}`, budget);
  await workspace.addVersion(`Reloaded ${baseName(name)}`, 'opened');
}

export async function close(
  { workspace, budget }: Context,
  { file }: { file: string },
): Promise<void> {
  const name = baseName(workspace.file(file).record.name);
  await workspace.secure(`Before closing ${name}`);
  const { current } = workspace;
  await workspace.rearrange(
    { ...current, files: current.files.filter(({ id }) => id !== file) },
    `closing ${name}`,
    budget,
  );
}

export async function setRole(
  { workspace, budget }: Context,
  { file, role }: { file: string; role: FileRole | 'main' },
): Promise<void> {
  const { current } = workspace;
  const changed = {
    ...workspace.openFile(file).record,
    role: role === 'main' ? ('edited' as const) : role,
  };
  const files =
    role === 'main'
      ? [changed, ...current.files.filter(({ id }) => id !== file)]
      : current.files.map((each) => (each.id === file ? changed : each));
  await workspace.rearrange(
    { ...current, files },
    `the new role of ${baseName(changed.name)}`,
    budget,
  );
}

export async function setUniqueNames(
  { workspace, budget }: Context,
  { on }: { on: boolean },
): Promise<void> {
  await workspace.rearrange(
    { ...workspace.current, uniqueNames: on },
    'the unique names setting',
    budget,
  );
}

export function type({ workspace, budget }: Context, keystroke: Keystroke): Promise<void> {
  return workspace.type(keystroke, budget);
}

/** Adds lines to the end of a text. */
export function append(
  { workspace }: Context,
  { file, text }: { file: string; text: string },
): Promise<void> {
  const old = workspace.openFile(file).live.text;
  const lines = `${old === '' || /[\r\n]$/.test(old) ? '' : '\n'}${text}\n`;
  const splice = {
    start: old.length,
    end: old.length,
    text: lines.replaceAll('\n', lineEndOf(old)),
  };
  return workspace.retype(file, [splice], 'the new lines');
}

export function respell(
  { workspace }: Context,
  { file, spelling }: { file: string; spelling: Spelling },
): Promise<void> {
  return workspace.respell(file, spelling);
}

export function travel(
  { workspace }: Context,
  { direction }: { direction: 'undo' | 'redo' },
): Promise<void> {
  return workspace.travel(direction);
}

export interface RecentWorkspace extends Pick<StoredWorkspace, 'id' | 'name' | 'updated'> {
  readonly files: readonly string[];
  readonly unsaved: boolean;
}

/** The workspaces that this browser keeps, the latest first. */
export async function recent(): Promise<RecentWorkspace[]> {
  return (await storedWorkspaces()).map(({ id, name, updated, arrangement: { files }, disk }) => ({
    id,
    name,
    updated,
    files: files.map((file) => file.name),
    unsaved: files.some((file) => file.revision !== (disk[file.id]?.revision ?? '')),
  }));
}

/** Opens a stored workspace, and types again what the page noted but the store never got. */
export async function resume(
  { session, budget }: Context,
  { id, journal }: { id: string; journal: readonly Keystroke[] },
): Promise<'itself' | 'copy'> {
  const opened = await session.resume(id, budget);
  const { workspace } = session;
  const { stroke } = workspace.bundle().workspace;
  for (const keystroke of opened === 'copy' ? [] : journal)
    if (keystroke.stroke > stroke) await workspace.type(keystroke, budget);
  await workspace.store();
  return opened;
}

export async function forget(_: Context, { id }: { id: string }): Promise<void> {
  const release = await lockWorkspace(id);
  if (release === undefined)
    throw new InputError({
      message: 'That workspace is open in a tab',
      remedy: 'Close the tab first',
    });
  await deleteStored(id).finally(release);
}

export function exportArchive({ workspace }: Context): Uint8Array {
  return toArchive(workspace.bundle());
}

export async function importArchive(
  { session, budget }: Context,
  { name, content }: { name: string; content: Blob },
): Promise<void> {
  const workspace = await session.begin(fromArchive(name, await bytesOf(content)), budget);
  await workspace.store();
}
