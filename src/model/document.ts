import { NO_ANNOTATIONS, type Annotation, type Axiom } from './axioms.ts';
import type { Diagnostic } from './errors.ts';
import type { Script } from './script.ts';
import type { Span } from './source.ts';
import type { Iri } from './vocabulary.ts';

export type FormatId =
  | 'dl'
  | 'rdfxml'
  | 'turtle'
  | 'ntriples'
  | 'jsonld'
  | 'functional'
  | 'owlxml'
  | 'manchester'
  | 'obo'
  | 'alignment'
  | 'sssom'
  | 'csv';

/** Is it a format of mappings between ontologies? */
export function isMappingFormat(format: FormatId): boolean {
  return format === 'alignment' || format === 'sssom';
}

/** One occurrence of an axiom in a file: its original form, its annotations and its place. */
export interface Statement extends Span {
  readonly axiom: Axiom;
  readonly annotations: readonly Annotation[];
  /** The confidence of an alignment's correspondence. Other statements weigh 1. */
  readonly weight?: number;
}

/** The offset of a statement that is in no text yet. */
export const NOWHERE = -1;

export function statement(
  axiom: Axiom,
  annotations: readonly Annotation[] = NO_ANNOTATIONS,
  start = NOWHERE,
  end = start,
): Statement {
  return { axiom, annotations, start, end };
}

export interface Header {
  readonly iri?: Iri;
  readonly versionIri?: Iri;
  /** IRIs, or in `.dl` also relative paths. */
  readonly imports: readonly string[];
  readonly annotations: readonly Annotation[];
  /** By prefix without its colon; the default prefix is the empty string. */
  readonly prefixes: ReadonlyMap<string, Iri>;
  /** Set only where the file says so, or its format implies it (`.dl`: on). */
  readonly uniqueNames?: boolean;
}

export const EMPTY_HEADER: Header = { imports: [], annotations: [], prefixes: new Map() };

/** A part of a file that maps to no axiom. It is listed in the load report, and written back. */
export interface Unmapped extends Span {
  /** `triple`: one line of N-Triples, which any RDF syntax can hold. `text`: only its own syntax can. */
  readonly kind: 'triple' | 'text';
  readonly text: string;
  readonly reason: string;
  /** Might it have been meant as logic? Then no answer about the file is complete. */
  readonly logical: boolean;
}

/** Everything that a file says, whatever its syntax. */
export interface Content {
  readonly header: Header;
  /** In the order of the file: logical axioms, declarations and annotations alike. */
  readonly statements: readonly Statement[];
  readonly unmapped: readonly Unmapped[];
  readonly script: Script;
  /** The IRIs of RDF nodes that stand for a rule or an axiom. The model has no place for them. */
  readonly axiomNames?: readonly Iri[];
}

/** What a reader makes of a text. Parts that it could not read are errors among the diagnostics. */
export interface Parsed extends Content {
  readonly diagnostics: readonly Diagnostic[];
}

export interface Encoding {
  readonly name: 'utf-8' | 'utf-16le' | 'utf-16be' | 'iso-8859-1' | 'windows-1252';
  readonly byteOrderMark: boolean;
  readonly gzipped: boolean;
}

export const UTF8: Encoding = { name: 'utf-8', byteOrderMark: false, gzipped: false };

/** A file as it was read. Spans point into `text`, which has no byte-order mark. */
export interface Document extends Parsed {
  /** The file's name or path, as the user knows it. */
  readonly name: string;
  readonly format: FormatId;
  readonly encoding: Encoding;
  readonly text: string;
  /** The file as it was read, kept only where the text and its encoding would not give it back. */
  readonly bytes?: Uint8Array;
  /** What the ids of its anonymous individuals start with, to set them apart from other files'. */
  readonly blankPrefix?: string;
}

/** A new statement. It takes the place of `replaces`, a statement of the document, where the syntax allows. */
export interface NewStatement extends Statement {
  readonly replaces?: Statement;
}

/** A change to one document. `removed` holds the document's own statement objects. */
export interface DocumentEdit {
  readonly removed: readonly Statement[];
  readonly added: readonly NewStatement[];
}

export const NO_EDIT: DocumentEdit = { removed: [], added: [] };

export function isEmptyEdit({ removed, added }: DocumentEdit): boolean {
  return removed.length === 0 && added.length === 0;
}

export function editedStatements(
  statements: readonly Statement[],
  edit: DocumentEdit,
): readonly Statement[] {
  if (isEmptyEdit(edit)) return statements;
  const removed = new Set(edit.removed);
  return statements.filter((each) => !removed.has(each)).concat(edit.added);
}

/** The one edit that does all of these in turn. */
export function netEdit(edits: readonly DocumentEdit[]): DocumentEdit {
  const removed = new Set<Statement>();
  const added = new Set<NewStatement>();
  for (const edit of edits) {
    for (const each of edit.removed) if (!added.delete(each)) removed.add(each);
    for (const each of edit.added) if (!removed.delete(each)) added.add(each);
  }
  return { removed: [...removed], added: [...added] };
}
