import type { Spelling } from '../../formats/dl/spelling.ts';
import { pack, unpack } from '../../formats/gzip.ts';
import type { FormatId } from '../../model/document.ts';
import type { Entity } from '../../model/entities.ts';
import { InputError } from '../../model/errors.ts';
import type { FileRole } from './stored.ts';

const VERSION = 1;
const LINE_FEED = 10;
/** Chromium ends addresses at two million characters, and other browsers sooner. */
const LONGEST_FRAGMENT = 1_000_000;

/** What the sender was looking at. */
export interface SharedView {
  /** The pane in front, by area. */
  readonly front: Readonly<Record<string, string | undefined>>;
  readonly file?: string;
  readonly entity?: Entity;
  /** The line of the question that was open. */
  readonly question?: number;
}

export interface SharedFile {
  readonly name: string;
  readonly role: FileRole;
  readonly format?: FormatId;
  readonly bytes: Uint8Array;
}

export interface Shared {
  readonly files: readonly SharedFile[];
  readonly uniqueNames?: boolean;
  readonly spelling: Spelling;
  readonly view: SharedView;
}

type Manifest = Omit<Shared, 'files'> & {
  readonly files: (Omit<SharedFile, 'bytes'> & { readonly size: number })[];
};

/** `share=1.…`: a line of JSON and then the files, gzipped, in the Base64 that addresses allow. */
export async function toFragment(shared: Shared): Promise<string> {
  const manifest: Manifest = {
    ...shared,
    files: shared.files.map(({ bytes, ...file }) => ({ ...file, size: bytes.length })),
  };
  const whole = new Blob([
    `${JSON.stringify(manifest)}\n`,
    ...shared.files.map(({ bytes }) => bytes as BlobPart),
  ]);
  const packed = pack(new Uint8Array(await whole.arrayBuffer()));
  if (packed.length * (4 / 3) > LONGEST_FRAGMENT)
    throw new InputError({
      message: 'These files are too large for a link',
      remedy: 'Export the workspace, and send that file',
    });
  const base64 = btoa(Array.from(packed, (byte) => String.fromCharCode(byte)).join(''));
  return `share=${VERSION}.${base64.replaceAll('+', '-').replaceAll('/', '_').replaceAll('=', '')}`;
}

export function fromFragment(fragment: string): Shared {
  const [, version, data = ''] = /^share=(\d+)\.([\w-]*)/.exec(fragment) ?? [];
  if (Number(version) > VERSION)
    throw new InputError({
      message: 'This link was made by a later version of Espalier',
      remedy: 'Update Espalier to open it',
    });
  try {
    const packed = Uint8Array.from(
      atob(data.replaceAll('-', '+').replaceAll('_', '/')),
      (character) => character.charCodeAt(0),
    );
    const whole = unpack(packed, 'the link');
    let offset = whole.indexOf(LINE_FEED) + 1;
    const manifest = JSON.parse(new TextDecoder().decode(whole.subarray(0, offset))) as Manifest;
    const files = manifest.files.map(({ name, role, format, size }) => ({
      name: String(name),
      role,
      format,
      bytes: whole.slice(offset, (offset += size)),
    }));
    if (offset !== whole.length) throw new RangeError('The sizes do not add up');
    return { ...manifest, files };
  } catch {
    throw new InputError({
      message: 'This link is damaged, or was cut short',
      remedy: 'Ask for it again, and copy all of it',
    });
  }
}
