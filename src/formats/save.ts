import {
  editedStatements,
  isEmptyEdit,
  UTF8,
  type Content,
  type Document,
  type DocumentEdit,
  type FormatId,
} from '../model/document.ts';
import { InputError } from '../model/errors.ts';
import { lineEndOf } from '../model/source.ts';
import { signatureOf } from '../model/traversal.ts';
import { hasSeparateAccents, inOwnSpelling } from './accents.ts';
import { describeStatement } from './description.ts';
import { contentDifference, sizeOf } from './difference.ts';
import {
  declaresForeignEncoding,
  declaring,
  encode,
  missingFrom,
  type TextEncoding,
} from './encoding.ts';
import { pack, unpack } from './gzip.ts';
import { readContext, readText, type ReadOptions } from './load.ts';
import { lossOfUnmapped } from './owl-part.ts';
import { reducedContent, REDUCTION_NOTE } from './reduced-content.ts';
import { formatOf, syntaxOf } from './registry.ts';
import type { Loss, Written } from './syntax.ts';

export interface SaveOptions extends Omit<ReadOptions, 'blankPrefix'> {
  /** By default the document's own. */
  readonly format?: FormatId;
  /** By default as the document was. */
  readonly gzip?: boolean;
}

export interface Saved {
  readonly bytes: Uint8Array;
  /** What the bytes do not hold. Ask the user before storing bytes that have losses. */
  readonly losses: readonly Loss[];
  /** `patched`: only the edited blocks differ. `rewritten`: same format, but a new layout. */
  readonly how: 'unchanged' | 'patched' | 'rewritten' | 'converted';
  /** What else the user should be told, as sentences. */
  readonly notes: readonly string[];
}

const XML_FORMATS: readonly FormatId[] = ['rdfxml', 'owlxml', 'alignment'];

/** The bytes of a document after an edit. Whatever is written is read back and compared first. */
export async function saveDocument(
  document: Document,
  edit: DocumentEdit,
  options: SaveOptions = {},
): Promise<Saved> {
  const { format = document.format, gzip = document.encoding.gzipped } = options;
  const content: Content = { ...document, statements: editedStatements(document.statements, edit) };
  if (format !== document.format) return writeContent(content, format, { ...options, gzip });
  if (isEmptyEdit(edit))
    return { bytes: originalBytes(document, gzip), losses: [], how: 'unchanged', notes: [] };

  const reading = { ...options, blankPrefix: document.blankPrefix };
  const patched = await patchedText(document, edit, content, reading);
  const { text, losses } =
    patched === undefined
      ? await rewritten(document, content, options)
      : { text: patched, losses: [] };
  const { bytes, notes } = await inOwnEncoding(text, document, content, reading);
  if (patched === undefined)
    notes.unshift(
      `The edit could not be made in place, so ${document.name} was written afresh, without its comments and layout.`,
    );
  return {
    bytes: gzip ? pack(bytes) : bytes,
    losses,
    how: patched === undefined ? 'rewritten' : 'patched',
    notes,
  };
}

/** A new file in UTF-8. Text that could not be read means nothing outside its own file, and is a loss. */
export async function writeContent(
  content: Content,
  format: FormatId,
  options: SaveOptions = {},
): Promise<Saved> {
  const unread = content.unmapped.filter(({ kind }) => kind === 'text');
  const { header } = content;
  const reduced = format === 'dl' ? undefined : reducedContent(content);
  const portable: Content = {
    header: { ...header, uniqueNames: header.uniqueNames ?? false },
    statements: (reduced ?? content).statements,
    unmapped: content.unmapped.filter(({ kind }) => kind !== 'text'),
    script: content.script,
  };
  const { text, losses } = await checkedWrite(portable, format, options);
  const bytes = encode(text, UTF8);
  const namesNotes = format !== 'dl' && reliesOnUniqueNames(content) ? [UNIQUE_NAMES_NOTE] : [];
  return {
    bytes: options.gzip ? pack(bytes) : bytes,
    losses: [...unread.map(lossOfUnmapped), ...losses, ...lostNames(content)],
    how: 'converted',
    notes: reduced === undefined ? namesNotes : [REDUCTION_NOTE],
  };
}

const UNIQUE_NAMES_NOTE =
  'OWL does not take different names for different individuals, as this ontology did. Where that matters, state that they differ.';

function reliesOnUniqueNames({ header, statements }: Content): boolean {
  if (header.uniqueNames !== true) return false;
  const entities = signatureOf(statements.map(({ axiom }) => axiom));
  return entities.filter(({ kind }) => kind === 'NamedIndividual').length > 1;
}

function originalBytes({ name, text, encoding, bytes }: Document, gzip: boolean): Uint8Array {
  if (bytes !== undefined && gzip === encoding.gzipped) return bytes;
  const plain =
    bytes === undefined ? encode(text, encoding) : encoding.gzipped ? unpack(bytes, name) : bytes;
  return gzip ? pack(plain) : plain;
}

async function patchedText(
  document: Document,
  edit: DocumentEdit,
  wanted: Content,
  options: ReadOptions,
): Promise<string | undefined> {
  const syntax = await syntaxOf(document.format);
  if (syntax.patch === undefined) return undefined;
  const context = readContext(document.name, options);
  const asWritten = hasSeparateAccents(document.text)
    ? await syntax.read(document.text, context)
    : undefined;
  const text = await (asWritten?.statements.length === document.statements.length
    ? syntax.patch({ ...document, ...asWritten }, inOwnSpelling(edit, document, asWritten), context)
    : syntax.patch(document, edit, context));
  return text !== undefined && (await saysJust(wanted, text, document, options)) ? text : undefined;
}

async function readBack(
  text: string,
  format: FormatId,
  options: ReadOptions,
): Promise<Document | InputError> {
  try {
    return await readText('the new text', text, format, options);
  } catch (error) {
    if (error instanceof InputError) return error;
    throw error;
  }
}

async function saysJust(
  wanted: Content,
  text: string,
  { format }: Document,
  options: ReadOptions,
): Promise<boolean> {
  const found = await readBack(text, format, options);
  if (found instanceof InputError) return false;
  const { statements, others } = contentDifference(wanted, found);
  return sizeOf(statements) + sizeOf(others) === 0;
}

async function rewritten(
  document: Document,
  content: Content,
  options: SaveOptions,
): Promise<Written> {
  const { text, losses } = await checkedWrite(content, document.format, options);
  return {
    text: declaring(text, document.encoding).replaceAll('\n', lineEndOf(document.text)),
    losses: [...losses, ...lostNames(content)],
  };
}

function lostNames({ axiomNames = [] }: Content): Loss[] {
  const why = 'OWL gives no names to rules and axioms';
  return axiomNames.map((iri) => ({ what: `the name <${iri}>`, why }));
}

/** Writes, and adds to the writer's own list of losses whatever else fails to read back. */
async function checkedWrite(
  content: Content,
  format: FormatId,
  options: SaveOptions,
): Promise<Written> {
  options.budget?.report(`Writing ${formatOf(format).title}`);
  const { text, losses } = await (await syntaxOf(format)).write(content);
  const found = await readBack(text, format, options);
  if (found instanceof InputError) {
    const why = `what would be written cannot be read back (${found.message})`;
    return { text, losses: [...losses, { what: 'everything', why }] };
  }
  const { statements, others } = contentDifference(content, found);
  if (statements.removed.length + others.removed.length <= losses.length) return { text, losses };
  const listed = new Set(losses.map(({ what }) => what));
  const missing = [...statements.removed.map(describeStatement), ...others.removed];
  const unlisted = missing.filter((what) => !listed.has(what));
  const why = `it would not read back the same from ${formatOf(format).title}`;
  return { text, losses: [...losses, ...unlisted.map((what) => ({ what, why }))] };
}

/** Keeps the document's encoding if the text can be put in it, and otherwise turns to UTF-8. */
async function inOwnEncoding(
  text: string,
  document: Document,
  wanted: Content,
  options: ReadOptions,
): Promise<{ bytes: Uint8Array; notes: string[] }> {
  const { name, encoding, format } = document;
  const inUtf8 = (
    why: string,
    target: TextEncoding = UTF8,
  ): { bytes: Uint8Array; notes: string[] } => ({
    bytes: encode(declaring(text, target), target),
    notes: [`${name} is now in UTF-8, because ${why}.`],
  });
  if (declaresForeignEncoding(document.text))
    return inUtf8('its own encoding can only be read', encoding);
  const missing = missingFrom(encoding);
  const example = missing && text.match(missing)?.[0];
  if (!missing || example === undefined) return { bytes: encode(text, encoding), notes: [] };
  if (XML_FORMATS.includes(format)) {
    const escaped = text.replace(missing, (character) => `&#${character.codePointAt(0)};`);
    if (await saysJust(wanted, escaped, document, options))
      return { bytes: encode(escaped, encoding), notes: [] };
  }
  return inUtf8(`${encoding.name} has no “${example}”`);
}
