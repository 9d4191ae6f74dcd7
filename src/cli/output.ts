import { mkdir } from 'node:fs/promises';
import { basename, extname, join } from 'node:path';
import { FORMATS, formatOfName, isGzipName } from '../formats/registry.ts';
import type { Saved } from '../formats/save.ts';
import {
  isEmptyEdit,
  isMappingFormat,
  type Document,
  type DocumentEdit,
  type FormatId,
} from '../model/document.ts';
import { InputError } from '../model/errors.ts';
import type { Ontology } from '../model/ontology.ts';
import { editedFiles } from '../operations/convert.ts';
import { saveFile } from '../operations/open.ts';
import { counted } from '../operations/report.ts';
import { isFolder, isSameFile, writeAtomically } from './files.ts';
import { STANDARD_INPUT, type Invocation } from './invocation.ts';

const LOSSES_SHOWN = 20;

/** What these extensions stand for when the input is a mapping, whose confidences they then keep. */
const MAPPING_FORMATS = new Map<string, FormatId>([
  ['.rdf', 'alignment'],
  ['.tsv', 'sssom'],
]);

/** The input's format if OUT has the input's extension, and otherwise that of OUT's extension. */
export function outputFormat(input: Document, path: string): { format: FormatId; gzip: boolean } {
  const extensionOf = (name: string): string => extname(name.replace(/\.gz$/i, '')).toLowerCase();
  const gzip = isGzipName(path);
  if (extensionOf(path) === '' || extensionOf(path) === extensionOf(input.name))
    return { format: input.format, gzip };
  const asMapping = isMappingFormat(input.format)
    ? MAPPING_FORMATS.get(extensionOf(path))
    : undefined;
  const format = asMapping ?? formatOfName(path);
  if (format !== undefined) return { format, gzip };
  throw new InputError({
    file: path,
    message: `No format has the extension ${extensionOf(path)}`,
    remedy: `Use one of ${FORMATS.map(({ extensions }) => extensions[0]).join(', ')}`,
  });
}

async function refuseTrusted(path: string, kept: readonly string[]): Promise<void> {
  for (const trusted of kept) {
    if (!(await isSameFile(path, trusted))) continue;
    const message = 'This file is trusted by --keep, and is never changed';
    throw new InputError({ file: path, message, remedy: 'Give -o another place' });
  }
}

/** Writes all of the files or, if one would lose something and `--lossy` is not given, none. */
export async function writeAll(
  invocation: Invocation,
  files: readonly (Saved & { readonly path: string })[],
): Promise<void> {
  for (const { path, losses } of files) {
    await refuseTrusted(path, invocation.options.keep ?? []);
    if (losses.length === 0) continue;
    const lines = losses.slice(0, LOSSES_SHOWN).map(({ what, why }) => `\n  ${what}: ${why}`);
    const rest = losses.length > LOSSES_SHOWN ? `\n  and ${losses.length - LOSSES_SHOWN} more` : '';
    const message = `This format cannot hold ${counted(losses.length, 'part')} of the ontology:${lines.join('')}${rest}`;
    const remedy = 'Choose another format, or add --lossy to leave them out';
    if (!invocation.options.lossy) throw new InputError({ file: path, message, remedy });
    invocation.note(`warning: ${path}: ${message}.`);
  }
  for (const { path, bytes, notes } of files) {
    if (path === STANDARD_INPUT) invocation.host.out(bytes);
    else await writeAtomically(path, bytes);
    for (const note of notes) invocation.note(`note: ${path}: ${note}`);
  }
}

/** Writes the edited files where `-o` says. Returns a sentence that tells what went where. */
export async function writeEdits(
  invocation: Invocation,
  ontology: Ontology,
  edits: readonly DocumentEdit[],
  output: string,
): Promise<string> {
  const intoFolder = await isFolder(output);
  const chosen = intoFolder ? editedFiles(ontology) : [onlyTouchedFile(ontology, edits)];
  const files = [];
  for (const file of chosen) {
    const { document } = ontology.files[file];
    const path = intoFolder ? join(output, basename(document.name)) : output;
    const saved = await saveFile(ontology, file, edits[file], outputFormat(document, path));
    files.push({ ...saved, path });
  }
  if (new Set(files.map(({ path }) => path)).size < files.length) {
    throw new InputError({
      message: 'Two of the files have the same name, and cannot share a folder',
      remedy: 'Rename one of them',
    });
  }
  if (intoFolder) await mkdir(output, { recursive: true });
  await writeAll(invocation, files);
  const what =
    editedFiles(ontology).length > 1 ? ` (${ontology.files[chosen[0]].document.name})` : '';
  return intoFolder
    ? `Wrote ${files.map(({ path }) => path).join(', ')}.`
    : `Wrote ${output === STANDARD_INPUT ? 'to standard output' : output}${what}.`;
}

function onlyTouchedFile(ontology: Ontology, edits: readonly DocumentEdit[]): number {
  const touched = [...edits.keys()].filter((file) => !isEmptyEdit(edits[file]));
  if (touched.length <= 1) return touched.at(0) ?? editedFiles(ontology).at(0) ?? 0;
  const names = touched.map((file) => ontology.files[file].document.name).join(', ');
  throw new InputError({
    message: `The change touches several files: ${names}`,
    remedy: 'Give -o a folder, with a / at its end if it does not exist yet',
  });
}
