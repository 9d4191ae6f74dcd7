import { randomBytes } from 'node:crypto';
import { open, readdir, readFile, realpath, rename, rm, stat } from 'node:fs/promises';
import { basename, dirname, join } from 'node:path';
import { LIMITS } from '../formats/limits.ts';
import { InputError } from '../model/errors.ts';

const TROUBLES: Record<string, readonly [message: string, remedy: string] | undefined> = {
  ENOENT: ['There is no such file or folder', 'Check the path'],
  ENOTDIR: ['A part of the path is not a folder', 'Check the path'],
  EISDIR: ['This is a folder', 'Name a file in it'],
  EACCES: ['Permission is denied', 'Check who may read and write it'],
  EPERM: ['Permission is denied', 'Check who may read and write it'],
  EROFS: ['The file system is read-only', 'Choose another place'],
  ENOSPC: ['The disk is full', 'Free some space, or choose another place'],
};

function fileError(file: string, error: unknown): InputError {
  if (error instanceof InputError) return error;
  const { code = '', message: raw } = error as NodeJS.ErrnoException;
  const [message, remedy] = TROUBLES[code] ?? [raw, undefined];
  return new InputError({ file, message, remedy });
}

export async function readBytes(path: string): Promise<Uint8Array> {
  try {
    if ((await stat(path)).size > LIMITS.fileSize) {
      const message = `The file is larger than ${LIMITS.fileSize / 2 ** 20} MB`;
      throw new InputError({ file: path, message, remedy: 'Split it, or use --endpoint for data' });
    }
    return await readFile(path);
  } catch (error) {
    throw fileError(path, error);
  }
}

/** The bytes of a regular file, or nothing if there is none. For paths that a file names, not the user. */
export async function readIfPresent(path: string): Promise<Uint8Array | undefined> {
  const found = await stat(path).catch(() => undefined);
  return found?.isFile() ? readBytes(path) : undefined;
}

export function listFolder(folder: string): Promise<string[]> {
  return readdir(folder === '' ? '.' : folder).catch(() => []);
}

/** Do both paths lead to one existing file, through whatever links? */
export async function isSameFile(left: string, right: string): Promise<boolean> {
  const [first, second] = await Promise.all(
    [left, right].map((path) => realpath(path).catch(() => undefined)),
  );
  return first !== undefined && first === second;
}

export async function isFolder(path: string): Promise<boolean> {
  return (await stat(path).catch(() => undefined))?.isDirectory() ?? /[\\/]$/.test(path);
}

/** Writes beside the file and renames, so that a crash leaves the old file or the new, never a part. */
export async function writeAtomically(path: string, bytes: Uint8Array): Promise<void> {
  const target = await realpath(path).catch(() => path);
  const existing = await stat(target).catch(() => undefined);
  const inPlace = existing !== undefined && !existing.isFile();
  const suffix = randomBytes(6).toString('hex');
  // A device or a pipe cannot be replaced, only written to.
  const temporary = inPlace ? target : join(dirname(target), `.${basename(target)}.${suffix}.tmp`);
  try {
    const handle = await open(temporary, inPlace ? 'w' : 'wx');
    try {
      await handle.writeFile(bytes);
      if (inPlace) return;
      if (existing !== undefined) await handle.chmod(existing.mode);
      await handle.sync();
    } finally {
      await handle.close();
    }
    await rename(temporary, target);
  } catch (error) {
    if (!inPlace) await rm(temporary, { force: true }).catch(() => undefined);
    throw fileError(path, error);
  }
}
