import { formatOfName } from '../../formats/registry.ts';
import { netEdit, NO_EDIT, type DocumentEdit, type FormatId } from '../../model/document.ts';
import { InputError, type Diagnostic } from '../../model/errors.ts';
import type { Ontology as Engine } from '../../model/ontology.ts';
import { editedOntology } from '../changing/changed.ts';
import { convertFiles, editedFiles } from '../convert.ts';
import type { FileAccess } from '../files/imports.ts';
import { openFiles, saveFile } from '../open.ts';

export type Format = FormatId;

export interface Source {
  /** For messages, and for finding imports beside it. */
  readonly name: string;
  readonly content: string | Uint8Array;
  /** No operator removes an axiom of a trusted file. */
  readonly trusted?: boolean;
}

export interface OpenOptions extends FileAccess {
  /** By default what the main file says: on for `.dl`, and off for OWL. */
  readonly uniqueNames?: boolean;
}

/** Some files, read as one ontology. It never changes: `apply` gives a new one. */
export interface Ontology {
  /** The sources in their order, and then their imports. */
  readonly files: readonly {
    readonly name: string;
    readonly format: Format;
    readonly trusted: boolean;
  }[];
  /** While there are any, no answer is complete. */
  readonly missingImports: readonly string[];
  readonly warnings: readonly Diagnostic[];
}

export interface SavedFile {
  readonly name: string;
  readonly bytes: Uint8Array;
  /** What the format could not hold. Empty unless `lossy` is set. */
  readonly losses: readonly { readonly what: string; readonly why: string }[];
  readonly notes: readonly string[];
}

export interface SaveOptions {
  /** Write a file even if its format cannot hold everything. */
  readonly lossy?: boolean;
}

interface Inside {
  readonly asRead: Engine;
  readonly edits: readonly DocumentEdit[];
  readonly now: Engine;
}

const insides = new WeakMap<Ontology, Inside>();

function insideOf(ontology: Ontology): Inside {
  const inside = insides.get(ontology);
  if (inside === undefined)
    throw new TypeError('Expected an ontology from `await open(…)` or `apply(…)`');
  return inside;
}

export function engineOf(ontology: Ontology): Engine {
  return insideOf(ontology).now;
}

/** The ontology after one more edit to each of its files. */
export function withEdits(ontology: Ontology, further: readonly DocumentEdit[]): Ontology {
  const { asRead, edits, now } = insideOf(ontology);
  const next = { ...ontology };
  insides.set(next, {
    asRead,
    edits: edits.map((edit, file) => netEdit([edit, further[file]])),
    now: editedOntology(now, further),
  });
  return next;
}

/** Reads files in any format as one ontology. The first is the main one. Throws `InputError` if one has errors. */
export async function open(
  sources: Source | readonly Source[],
  options: OpenOptions = {},
): Promise<Ontology> {
  const files = [sources].flat().map(({ name, content, trusted }) => ({
    name,
    bytes: typeof content === 'string' ? new TextEncoder().encode(content) : content,
    role: trusted === undefined ? undefined : trusted ? ('trusted' as const) : ('edited' as const),
  }));
  if (files.length === 0) throw new InputError({ message: 'There is no file to open' });
  const { ontology: asRead, diagnostics } = await openFiles(files, options);
  const errors = diagnostics.filter(({ severity }) => severity === 'error');
  if (errors.length > 0) throw new InputError(...errors.slice(0, 10_000));
  const ontology = {
    files: asRead.files.map(({ document: { name, format }, role }) => ({
      name,
      format,
      trusted: role === 'trusted',
    })),
    missingImports: asRead.missingImports,
    warnings: diagnostics,
  };
  insides.set(ontology, { asRead, edits: asRead.files.map(() => NO_EDIT), now: asRead });
  return ontology;
}

function accepted(
  name: string,
  { bytes, losses, notes }: Omit<SavedFile, 'name'>,
  { lossy }: SaveOptions,
): SavedFile {
  if (losses.length === 0 || lossy) return { name, bytes, losses, notes };
  const remedy = 'Choose another format, or set `lossy`';
  throw new InputError(
    ...losses
      .slice(0, 100)
      .map(({ what, why }) => ({ file: name, message: `${what} would be lost: ${why}`, remedy })),
  );
}

/** Each file that is not trusted, in its own format, with only what was changed rewritten. */
export async function save(ontology: Ontology, options: SaveOptions = {}): Promise<SavedFile[]> {
  const { asRead, edits } = insideOf(ontology);
  const saved = [];
  for (const file of editedFiles(asRead))
    saved.push(
      accepted(ontology.files[file].name, await saveFile(asRead, file, edits[file]), options),
    );
  return saved;
}

/** The files that are not trusted as one file, in the given format or in that of the name's extension. */
export async function convert(
  ontology: Ontology,
  {
    name,
    format = formatOfName(name),
    ...options
  }: SaveOptions & { readonly name: string; readonly format?: Format },
): Promise<SavedFile> {
  if (format === undefined)
    throw new InputError({
      file: name,
      message: 'No format has this extension',
      remedy: 'Set `format`',
    });
  const { asRead, edits } = insideOf(ontology);
  const [only, ...others] = editedFiles(asRead);
  const gzip = name.endsWith('.gz');
  const isOneFile = only !== undefined && others.length === 0;
  const saved = isOneFile
    ? saveFile(asRead, only, edits[only], { format, gzip })
    : convertFiles(engineOf(ontology), { format, gzip });
  return accepted(name, await saved, options);
}
