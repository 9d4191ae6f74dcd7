import { stat } from 'node:fs/promises';
import { openFiles } from '../../operations/open.ts';
import { listFolder, readBytes, readIfPresent } from '../files.ts';

export interface ServedFile {
  readonly path: string;
  /** It was not named by the user, but is an import or a catalog. */
  readonly onShelf: boolean;
}

/** The named files, and the imports and catalogs that they need. The server knows no other file. */
export async function filesToServe(paths: readonly string[]): Promise<ServedFile[]> {
  if (paths.length === 0) return [];
  const names = [...new Set(paths.map((path) => path.replaceAll('\\', '/')))];
  const sources = await Promise.all(
    names.map(async (name) => ({ name, bytes: await readBytes(name) })),
  );
  const needed = new Set<string>();
  // Finding the imports takes a full reading, which a file that imports nothing is spared.
  if (sources.some(({ bytes }) => mayImport(bytes))) {
    const readFile = async (path: string): Promise<Uint8Array | undefined> => {
      const bytes = await readIfPresent(path);
      if (bytes !== undefined && /(^|\/)catalog[^/]*\.xml$/.test(path)) needed.add(path);
      return bytes;
    };
    const { ontology } = await openFiles(sources, { readFile, listFolder });
    for (const { document } of ontology.files.slice(sources.length)) needed.add(document.name);
  }
  return [
    ...names.map((path) => ({ path, onShelf: false })),
    ...Array.from(needed, (path) => ({ path, onShelf: true })),
  ];
}

function mayImport(bytes: Uint8Array): boolean {
  const content = Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length);
  // Packed files and UTF-16 hold zero bytes, and hide their words.
  return content.includes('mport') || content.includes(0);
}

/** Changes whenever the file is written or replaced. It has the form of an HTTP entity tag. */
export async function stampOf(path: string): Promise<string> {
  const found = await stat(path, { bigint: true }).catch(() => undefined);
  return found === undefined ? '"absent"' : `"${found.ino}-${found.size}-${found.mtimeNs}"`;
}
