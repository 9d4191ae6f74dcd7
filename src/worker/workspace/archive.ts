import { strFromU8, strToU8, unzipSync, zipSync } from 'fflate';
import { LIMITS } from '../../formats/limits.ts';
import { InputError } from '../../model/errors.ts';
import type { Bundle } from './store.ts';
import { checkFormat, type Arrangement, type StoredWorkspace } from './stored.ts';

const MANIFEST = 'workspace.json';
const ORIGINALS = 'originals/';

interface Manifest extends StoredWorkspace {
  /** The arrangement of each version, by its id. */
  readonly history: Record<string, Arrangement>;
}

/** A workspace as one zip file: a manifest, and the files as they were opened. */
export function toArchive({ workspace, originals, versions }: Bundle): Uint8Array {
  // Where the files lie on this machine is nobody else's business.
  const disk = Object.fromEntries(
    Object.entries(workspace.disk).map(([id, { revision }]) => [id, { revision }]),
  );
  const manifest: Manifest = { ...workspace, disk, history: Object.fromEntries(versions) };
  const entries = Array.from(originals, ([id, bytes]) => [ORIGINALS + id, bytes] as const);
  return zipSync(
    { [MANIFEST]: strToU8(JSON.stringify(manifest)), ...Object.fromEntries(entries) },
    { level: 4 },
  );
}

export function fromArchive(name: string, bytes: Uint8Array): Bundle {
  try {
    let size = 0;
    const entries = unzipSync(bytes, {
      filter: ({ originalSize }) => (size += originalSize) <= 2 * LIMITS.fileSize,
    });
    const { history, ...workspace } = JSON.parse(strFromU8(entries[MANIFEST])) as Manifest;
    checkFormat(workspace, name);
    const versions = new Map(workspace.versions.map(({ id }) => [id, history[id]]));
    const ids = [workspace.arrangement, ...versions.values()]
      .flatMap(({ files, shelf }) => [...files, ...shelf])
      .map(({ id }) => id);
    if (ids.some((id) => !(ORIGINALS + id in entries)))
      throw new RangeError('An original is missing');
    return {
      workspace,
      versions,
      originals: new Map(ids.map((id) => [id, entries[ORIGINALS + id]])),
    };
  } catch (error) {
    if (error instanceof InputError) throw error;
    throw new InputError({
      file: name,
      message: 'This is not an Espalier workspace, or it is damaged',
      remedy: 'Export it again, or open the ontology files themselves',
    });
  }
}
