import { Budget } from '../model/budget.ts';
import { UTF8, type Document, type FormatId } from '../model/document.ts';
import { InputError, type Diagnostic } from '../model/errors.ts';
import { hasSeparateAccents, withComposedIris } from './accents.ts';
import { detectFormat, refuseEmptyOrBinary, refuseKnownBinaries } from './detection.ts';
import { decode } from './encoding.ts';
import { checkSize, isGzipped, unpack } from './gzip.ts';
import { FORMATS, formatOfName, syntaxOf } from './registry.ts';
import type { ReadContext } from './syntax.ts';

export interface SourceFile {
  readonly name: string;
  readonly bytes: Uint8Array;
}

export interface ReadOptions extends Partial<Omit<ReadContext, 'name'>> {
  /** Overrules what the content suggests, and lets the file be empty. */
  readonly format?: FormatId;
}

/** A file that is unpacked and decoded, but not yet parsed. */
export interface TextFile extends Pick<Document, 'name' | 'text' | 'encoding' | 'bytes'> {
  /** `undefined` if it has no telltale opening. */
  readonly format: FormatId | undefined;
  readonly warnings: readonly Diagnostic[];
}

/**
 * Reads a file in any format. Throws `InputError` if it cannot be used at all; a part that had to be
 * skipped is an error among the document's diagnostics.
 */
export async function readDocument(file: SourceFile, options: ReadOptions = {}): Promise<Document> {
  return parseFile(decodeFile(file, options.format), options);
}

export function readText(
  name: string,
  text: string,
  format: FormatId,
  options: ReadOptions = {},
): Promise<Document> {
  return parseFile({ name, text, format, encoding: UTF8, warnings: [] }, options);
}

const peeked = new WeakMap<Uint8Array, TextFile>();

/** The format of a file that is about to be read in that format. It is not decoded again then. */
export function peekFormat(file: SourceFile): FormatId | undefined {
  const decoded = decodeFile(file);
  peeked.set(file.bytes, decoded);
  return decoded.format;
}

export function decodeFile({ name, bytes }: SourceFile, format?: FormatId): TextFile {
  const ready = peeked.get(bytes);
  peeked.delete(bytes);
  if (ready?.name === name && ready.format === format) return ready;
  checkSize(bytes.length, name);
  const gzipped = isGzipped(bytes);
  const unpacked = gzipped ? unpack(bytes, name) : bytes;
  refuseKnownBinaries(unpacked, name);
  const { text, encoding, reversible, warnings } = decode(unpacked, name);
  // Only `.dl` is written without a header, so only there can a change leave a file empty.
  const known = format ?? (formatOfName(name) === 'dl' && !/\S/.test(text) ? 'dl' : undefined);
  if (known === undefined) refuseEmptyOrBinary(text, name);
  return {
    name,
    text,
    format: known ?? detectFormat(text, name, formatOfName(name)),
    encoding: { ...encoding, gzipped },
    bytes: gzipped || !reversible ? bytes : undefined,
    warnings,
  };
}

export function readContext(name: string, options: ReadOptions): ReadContext {
  const { budget = new Budget(), blankPrefix = '', surroundings, remote } = options;
  return { name, budget, blankPrefix, surroundings, remote };
}

export async function parseFile(file: TextFile, options: ReadOptions = {}): Promise<Document> {
  const { format, warnings, ...kept } = file;
  if (format === undefined) return parseUnmarked(file, options);
  const context = readContext(file.name, options);
  context.budget.report(`Reading ${file.name}`, 0, file.text.length);
  const asWritten = await (await syntaxOf(format)).read(file.text, context);
  // The reader of .dl composes names itself, as its questions and changes hold names too.
  const composes = format !== 'dl' && hasSeparateAccents(file.text);
  const parsed = composes ? withComposedIris(asWritten, file.text, file.name) : asWritten;
  const diagnostics = [...warnings, ...parsed.diagnostics];
  return { ...parsed, ...kept, format, blankPrefix: context.blankPrefix, diagnostics };
}

/** Such a text is a table or `.dl`, or else what its extension says with a fault in its first line. */
async function parseUnmarked(file: TextFile, options: ReadOptions): Promise<Document> {
  const named = formatOfName(file.name) ?? 'dl';
  const asDl = await parseFile({ ...file, format: 'dl' }, options);
  if (!hasErrors(asDl) && (named === 'dl' || asDl.statements.length > 0)) return asDl;
  if (asDl.statements.length === 0 && (await import('./csv/table.ts')).looksLikeTable(file.text))
    return parseFile({ ...file, format: 'csv' }, options);
  if (named === 'dl') return asDl;
  if (named !== 'rdfxml') return parseFile({ ...file, format: named }, options);
  throw new InputError({
    file: file.name,
    line: 1,
    column: 1,
    message: 'The text is in none of the known formats',
    remedy: `Use one of these: ${FORMATS.map(({ title }) => title).join(', ')}`,
  });
}

export function hasErrors({ diagnostics }: Pick<Document, 'diagnostics'>): boolean {
  return diagnostics.some(({ severity }) => severity === 'error');
}
