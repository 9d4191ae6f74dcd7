import { readDocument } from '../../formats/load.ts';
import { surroundingsOf } from '../../formats/surroundings.ts';
import type { Surroundings } from '../../formats/syntax.ts';
import type { Budget } from '../../model/budget.ts';
import type { Document } from '../../model/document.ts';
import { Ontology } from '../../model/ontology.ts';
import { restore } from '../../operations/editing/file-state.ts';
import { Neighbours } from '../../operations/files/neighbours.ts';
import { baseName, folderOf } from '../../operations/files/paths.ts';
import { openFiles, type OpenSource } from '../../operations/open.ts';
import type { Arrangement, FileRecord, FileRole, Original } from './stored.ts';

/** The files as they were opened, each fetched and parsed once. */
export class Originals {
  readonly documents = new Map<string, Document>();
  readonly bytes = new Map<string, Uint8Array>();

  constructor(private readonly fetch: (id: string) => Promise<Uint8Array>) {}

  async bytesOf(id: string): Promise<Uint8Array> {
    const bytes = this.bytes.get(id) ?? (await this.fetch(id));
    this.bytes.set(id, bytes);
    return bytes;
  }
}

export interface AssembledFile {
  readonly record: FileRecord;
  readonly role: FileRole;
  /** The workspace's ontology, or one of its own for a pending or inactive file. */
  readonly ontology: Ontology;
  /** Its place in `ontology.files`. */
  readonly index: number;
  readonly surroundings?: Surroundings;
}

export interface Assembly {
  readonly ontology: Ontology;
  /** The arrangement's files in order, then those that turned out to be imported. */
  readonly files: readonly AssembledFile[];
  /** The part of the shelf that was needed, and did not become a file. */
  readonly shelf: readonly Original[];
  readonly uniqueNames?: boolean;
}

export function isActive({ role }: Pick<FileRecord, 'role'>): boolean {
  return role !== 'pending' && role !== 'inactive';
}

/** Reads the files of an arrangement together, and replays their edits. */
export async function assemble(
  arrangement: Arrangement,
  originals: Originals,
  budget: Budget,
): Promise<Assembly> {
  const { shelf, uniqueNames } = arrangement;
  const active = arrangement.files.filter(isActive);
  const needed = new Set<Original>();
  const take = async (name: string): Promise<Uint8Array | undefined> => {
    const found = shelf.find((each) => each.name === name);
    if (found !== undefined) needed.add(found);
    return found && originals.bytesOf(found.id);
  };
  const sources = await Promise.all(active.map((record) => sourceOf(record, originals, budget)));
  const { ontology: opened } = await openFiles(sources, {
    budget,
    uniqueNames,
    readFile: take,
    fetchImport: take,
    readVersion(name) {
      const apart = arrangement.files.find(
        (file) => !isActive(file) && baseName(file.name) === baseName(name),
      );
      return apart === undefined ? take(name) : originals.bytesOf(apart.id);
    },
    listFolder: async (folder) =>
      shelf.filter(({ name }) => folderOf(name) === folder).map(({ name }) => baseName(name)),
  });

  const imported = opened.files
    .slice(active.length)
    .flatMap(({ document }) => shelf.find(({ name }) => name === document.name) ?? []);
  const records = [...active, ...imported.map((original) => ({ ...original, revision: '' }))];
  const together = replayed(opened, records, originals);
  const apart = [];
  for (const record of arrangement.files.filter((each) => !isActive(each)))
    apart.push(await readApart(record, together[0]?.ontology ?? opened, originals, budget));

  const order = [...arrangement.files, ...imported].map(({ id }) => id);
  return {
    ontology: together[0]?.ontology ?? opened,
    files: [...together, ...apart].sort(
      (left, right) => order.indexOf(left.record.id) - order.indexOf(right.record.id),
    ),
    shelf: shelf.filter(
      (each) => (needed.has(each) || isCatalog(each)) && !imported.includes(each),
    ),
    uniqueNames,
  };
}

export function isCatalog({ name }: Pick<Original, 'name'>): boolean {
  return /^catalog.*\.xml$/.test(baseName(name));
}

/** The edits of a `.dl` file can change its header, so they count from the start. */
function isRetyped({ format, state }: FileRecord): boolean {
  return format === 'dl' && state !== undefined;
}

async function sourceOf(
  record: FileRecord,
  originals: Originals,
  budget: Budget,
): Promise<OpenSource> {
  const { id, name, format, blankPrefix, state } = record;
  const role = record.role === 'edited' || record.role === 'trusted' ? record.role : undefined;
  const known = originals.documents.get(id);
  if (known !== undefined)
    return { document: isRetyped(record) ? restore(known, state).document : known, role };
  const bytes = await originals.bytesOf(id);
  if (!isRetyped(record)) return { name, bytes, format, blankPrefix, role };
  originals.documents.set(id, await readDocument({ name, bytes }, { format, blankPrefix, budget }));
  return sourceOf(record, originals, budget);
}

function recordOf(record: FileRecord, { format, blankPrefix }: Document): FileRecord {
  return { ...record, format, blankPrefix };
}

function replayed(
  opened: Ontology,
  records: readonly FileRecord[],
  originals: Originals,
): AssembledFile[] {
  const documents = opened.files.map(({ document }) => document);
  const files = records.map((record, index) => {
    const read = documents[index];
    if (!isRetyped(record)) originals.documents.set(record.id, read);
    const others = documents.filter((each) => each !== read);
    const surroundings =
      others.length > 0 && read.format === 'dl' ? new Neighbours(others) : undefined;
    const state = isRetyped(record) && surroundings === undefined ? undefined : record.state;
    const original =
      isRetyped(record) && state !== undefined ? originals.documents.get(record.id) : undefined;
    return {
      ...opened.files[index],
      ...restore(original ?? read, state, surroundings),
      record: recordOf(record, read),
      surroundings,
      index,
    };
  });
  const isAsOpened = files.every(({ document }, index) => document === documents[index]);
  const ontology = isAsOpened
    ? opened
    : new Ontology(
        files.map(({ document, role }) => ({ document, role })),
        opened,
      );
  for (const { index, edit, record } of files)
    if (record.state !== undefined) ontology.edit(index, edit);
  return files.map((file) => ({ ...file, ontology }));
}

async function readApart(
  record: FileRecord,
  main: Ontology,
  originals: Originals,
  budget: Budget,
): Promise<AssembledFile> {
  const { id, name, format, state, role = 'inactive', blankPrefix = `${id}-` } = record;
  const surroundings = surroundingsOf(main);
  const known = format === 'dl' ? undefined : originals.documents.get(id);
  const read =
    known ??
    (await readDocument(
      { name, bytes: await originals.bytesOf(id) },
      { format, blankPrefix, surroundings, budget },
    ));
  if (known === undefined && read.format !== 'dl') originals.documents.set(id, read);
  const { document, edit } = restore(read, state, surroundings);
  const ontology = new Ontology([{ document, role: 'edited' }]);
  ontology.edit(0, edit);
  return { record: recordOf(record, read), role, ontology, index: 0, surroundings };
}
