// Files that can be saved in place: those that the browser gave a handle to, and those that are served.
import type { Origin } from '../../worker/workspace/stored.ts';
import { readServed, servedStamp, writeServed } from './server.ts';

/** The parts of the File System Access API that not every browser has. */
interface Pickers {
  showOpenFilePicker?(options: { multiple: boolean }): Promise<FileSystemFileHandle[]>;
  showDirectoryPicker?(): Promise<FileSystemDirectoryHandle>;
}

interface Permissions {
  requestPermission?(options: { mode: 'readwrite' }): Promise<PermissionState>;
}

export const pickers = window as Pickers;

export function originOf(handle: FileSystemFileHandle, { lastModified, size }: File): Origin {
  return { kind: 'handle', handle, stamp: `${lastModified} ${size}` };
}

/** What tells the file on disk from its earlier states. Nothing if it cannot be looked at. */
export async function stampOnDisk(origin: Origin): Promise<string | undefined> {
  try {
    if (origin.kind === 'server') return await servedStamp(origin.path);
    return originOf(origin.handle, await origin.handle.getFile()).stamp;
  } catch {
    return undefined;
  }
}

export async function readFromDisk(origin: Origin): Promise<{ content: Blob; origin: Origin }> {
  if (origin.kind === 'server') {
    const { content, stamp } = await readServed(origin.path);
    return { content, origin: { ...origin, stamp } };
  }
  const content = await origin.handle.getFile();
  return { content, origin: originOf(origin.handle, content) };
}

/** Browsers ask the user only in the moments after a click, so call this before any slow work. */
export async function mayWrite(origin: Origin): Promise<boolean> {
  if (origin.kind === 'server') return true;
  const answer = await (origin.handle as Permissions)
    .requestPermission?.({ mode: 'readwrite' })
    .catch(() => 'denied');
  return answer === 'granted';
}

export async function writeToDisk(origin: Origin, bytes: Uint8Array): Promise<Origin> {
  if (origin.kind === 'server')
    return { ...origin, stamp: await writeServed(origin.path, bytes, origin.stamp) };
  // The browser writes to a file of its own, and swaps it in on closing.
  const stream = await origin.handle.createWritable();
  await stream.write(bytes as BufferSource);
  await stream.close();
  return originOf(origin.handle, await origin.handle.getFile());
}
