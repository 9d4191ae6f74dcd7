import {
  statement,
  type Content,
  type Document,
  type DocumentEdit,
  type FormatId,
  type Statement,
} from '../../model/document.ts';
import { contentDifference } from '../difference.ts';
import { FunctionalParser } from '../functional/parser.ts';
import { FunctionalPrinter } from '../functional/printer.ts';
import { readDocument } from '../load.ts';
import { saveDocument, writeContent } from '../save.ts';
import { Source } from '../source.ts';

export function bytesOf(text: string): Uint8Array {
  return new TextEncoder().encode(text);
}

export function textOf({ bytes }: { bytes: Uint8Array }): string {
  return new TextDecoder().decode(bytes);
}

/** Its format is told by its content. */
export function documentIn(text: string, name = 'sample'): Promise<Document> {
  return readDocument({ name, bytes: bytesOf(text) });
}

export async function rewrittenAs(content: Content, format: FormatId): Promise<Document> {
  const { bytes } = await writeContent(content, format);
  return readDocument({ name: 'sample', bytes }, { format });
}

/** Statements in functional syntax, with the document's prefixes. */
export function printed(
  { header, statements }: Content,
  only: readonly Statement[] = statements,
): string[] {
  const printer = new FunctionalPrinter(
    new Map([
      ['xsd', 'http://www.w3.org/2001/XMLSchema#'],
      ['rdfs', 'http://www.w3.org/2000/01/rdf-schema#'],
      ...header.prefixes,
    ]),
  );
  return only.map((each) => printer.statement(each));
}

/** A line for each difference, so that a failure shows what it is. */
export function differences(left: Content, right: Content): string[] {
  const { statements, others } = contentDifference(left, right);
  const removed = [...printed(left, statements.removed), ...others.removed];
  const added = [...printed(left, statements.added), ...others.added];
  return [...removed.map((line) => `- ${line}`), ...added.map((line) => `+ ${line}`)];
}

/** The text after an edit, which must have been made in place. */
export async function patched(document: Document, edit: Partial<DocumentEdit>): Promise<string> {
  const saved = await saveDocument(document, { removed: [], added: [], ...edit }, { gzip: false });
  if (saved.how !== 'patched') throw new Error(`The file was ${saved.how}, not patched`);
  return textOf(saved);
}

/** The lines between the first and the last that differ. */
export function changedLines(
  before: string,
  after: string,
): { removed: string[]; added: string[] } {
  const [left, right] = [before.split('\n'), after.split('\n')];
  const shorter = Math.min(left.length, right.length);
  let same = 0;
  while (same < shorter && left[same] === right[same]) same++;
  let sameAtEnd = 0;
  while (same + sameAtEnd < shorter && left.at(-1 - sameAtEnd) === right.at(-1 - sameAtEnd))
    sameAtEnd++;
  return {
    removed: left.slice(same, left.length - sameAtEnd),
    added: right.slice(same, right.length - sameAtEnd),
  };
}

/** A new statement, given in functional syntax with the document's prefixes. */
export function statementIn({ header: { prefixes } }: Content, text: string): Statement {
  const { axiom, annotations } = new FunctionalParser(new Source(text, 'test'), {
    prefixes,
    blankPrefix: '',
  }).statementAt(0);
  return statement(axiom, annotations);
}
