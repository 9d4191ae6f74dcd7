// What a workspace is, as plain data. Browsers and exported files hold this, so it only ever grows.
import type { Spelling } from '../../formats/dl/spelling.ts';
import type { FormatId } from '../../model/document.ts';
import { InputError } from '../../model/errors.ts';
import type { FileState } from '../../operations/editing/file-state.ts';

export const WORKSPACE_FORMAT = 1;

/** The edited and trusted files form the ontology. A pending one holds a change not yet made. */
export type FileRole = 'edited' | 'trusted' | 'pending' | 'inactive';

/** Where a file can be saved in place. `stamp` tells whether it has changed there since. */
export type Origin =
  | { readonly kind: 'handle'; readonly handle: FileSystemFileHandle; readonly stamp: string }
  | { readonly kind: 'server'; readonly path: string; readonly stamp: string };

/** Bytes that never change, kept apart under their id. */
export interface Original {
  readonly id: string;
  readonly name: string;
}

export interface FileRecord extends Original {
  /** Absent until the user chooses: the file is then trusted if another imports it. */
  readonly role?: FileRole;
  readonly format?: FormatId;
  /** Keeps the names of its anonymous individuals the same from one reading to the next. */
  readonly blankPrefix?: string;
  /** The edits. */
  readonly state?: FileState;
  /** Stands for the edits: undoing them brings the earlier value back. */
  readonly revision: string;
}

/** The files of a workspace at one moment. The first that is edited or trusted is the main one. */
export interface Arrangement {
  readonly files: readonly FileRecord[];
  /** Catalogs and contexts, which reading the files needs. */
  readonly shelf: readonly Original[];
  readonly uniqueNames?: boolean;
}

export interface VersionHead {
  readonly id: string;
  readonly name: string;
  readonly kind: 'opened' | 'change' | 'save' | 'named';
  readonly time: number;
}

export interface OnDisk {
  /** The revision that was last saved. */
  readonly revision: string;
  readonly origin?: Origin;
}

export interface StoredWorkspace {
  readonly format: number;
  readonly id: string;
  readonly name: string;
  readonly updated: number;
  /** The id of the example that it began as. */
  readonly example?: string;
  readonly spelling: Spelling;
  readonly arrangement: Arrangement;
  /** Oldest first. The arrangement of each is kept apart, under its id. */
  readonly versions: readonly VersionHead[];
  /** By file id. A file that is not listed is as it was opened. */
  readonly disk: Readonly<Record<string, OnDisk>>;
  /** The number of the last keystroke that it includes. */
  readonly stroke: number;
}

export function checkFormat({ format }: Pick<StoredWorkspace, 'format'>, file?: string): void {
  if (format <= WORKSPACE_FORMAT) return;
  const message = 'This workspace was made by a later version of Espalier';
  throw new InputError({ file, message, remedy: 'Update Espalier to open it' });
}

export function freshId(): string {
  return Array.from(crypto.getRandomValues(new Uint32Array(3)), (part) => part.toString(36)).join(
    '',
  );
}
