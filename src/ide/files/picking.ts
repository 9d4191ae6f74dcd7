// The ways in which files reach the page: a picker, a folder, a drop.
import type { NewFile } from '../../worker/requests/workspace.ts';
import { originOf, pickers } from './disk.ts';

const MAY_BE_AN_ONTOLOGY = /\.(owl|rdf|rdfs|xml|ttl|nt|jsonld|ofn|owx|omn|obo|dl|csv|tsv)(\.gz)?$/i;
const MOST_FILES = 2000;

async function fromHandle(handle: FileSystemFileHandle, name = handle.name): Promise<NewFile> {
  const content = await handle.getFile();
  return { name, content, origin: originOf(handle, content) };
}

function isHidden(name: string): boolean {
  return /(^|\/)(\.|node_modules(\/|$))/.test(name);
}

async function fromFolder(root: FileSystemDirectoryHandle): Promise<NewFile[]> {
  const files: NewFile[] = [];
  const folders = [{ path: '', folder: root }];
  for (const { path, folder } of folders) {
    for await (const entry of folder.values()) {
      if (isHidden(entry.name) || files.length >= MOST_FILES) continue;
      if (entry.kind === 'directory')
        folders.push({ path: `${path}${entry.name}/`, folder: entry });
      else if (MAY_BE_AN_ONTOLOGY.test(entry.name))
        files.push(await fromHandle(entry, path + entry.name));
    }
  }
  return files;
}

function throughInput(settings: {
  multiple?: boolean;
  webkitdirectory?: boolean;
}): Promise<File[]> {
  const input = Object.assign(document.createElement('input'), { type: 'file' }, settings);
  return new Promise((resolve) => {
    input.onchange = input.oncancel = () => resolve([...(input.files ?? [])]);
    input.click();
  });
}

function noneIfDismissed(error: unknown): [] {
  if (error instanceof DOMException && error.name === 'AbortError') return [];
  throw error;
}

export async function pickFiles(): Promise<NewFile[]> {
  if (pickers.showOpenFilePicker === undefined)
    return (await throughInput({ multiple: true })).map((content) => ({
      name: content.name,
      content,
    }));
  const handles = await pickers.showOpenFilePicker({ multiple: true }).catch(noneIfDismissed);
  return Promise.all(handles.map((handle) => fromHandle(handle)));
}

/** The files in a folder and below it that may be ontologies, named by their paths in it. */
export async function pickFolder(): Promise<NewFile[] | undefined> {
  if (pickers.showDirectoryPicker !== undefined) {
    const [folder] = await pickers
      .showDirectoryPicker()
      .then((picked) => [picked], noneIfDismissed);
    return folder && fromFolder(folder);
  }
  const all = await throughInput({ webkitdirectory: true });
  const files = all.map((content) => ({
    name: content.webkitRelativePath.replace(/^[^/]*\//, ''),
    content,
  }));
  return all.length === 0
    ? undefined
    : files.filter(({ name }) => MAY_BE_AN_ONTOLOGY.test(name) && !isHidden(name));
}

type Item = DataTransferItem & { getAsFileSystemHandle?(): Promise<FileSystemHandle | null> };

/** Call it during the drop event: the items are gone afterwards. */
export async function dropped({
  items,
}: DataTransfer): Promise<{ files: NewFile[]; isFolder: boolean }> {
  const taken = Array.from(items as Iterable<Item>)
    .filter(({ kind }) => kind === 'file')
    .map((item) => ({
      content: item.getAsFile(),
      handle: item.getAsFileSystemHandle?.().catch(() => null),
    }));
  const files: NewFile[] = [];
  for (const { content, handle: promised } of taken) {
    const handle = await promised;
    if (handle?.kind === 'directory')
      return { files: await fromFolder(handle as FileSystemDirectoryHandle), isFolder: true };
    if (handle) files.push(await fromHandle(handle as FileSystemFileHandle));
    else if (content !== null) files.push({ name: content.name, content });
  }
  return { files, isFolder: false };
}
