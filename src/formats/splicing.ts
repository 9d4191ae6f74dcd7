import { isLogical, type Axiom } from '../model/axioms.ts';
import type { Document, DocumentEdit, NewStatement, Statement } from '../model/document.ts';
import { applySplices, lineEndOf, type Span, type Splice } from '../model/source.ts';
import { whatOwlLacks } from './owl-part.ts';
import { nameOf, subjectOf } from './subjects.ts';

const BLANK = /[^\S\r\n]/;

/** The offset after the last line end before this one. */
export function lineStart(text: string, offset: number): number {
  let start = offset;
  while (start > 0 && text[start - 1] !== '\n' && text[start - 1] !== '\r') start--;
  return start;
}

/** The white space that the line with this offset starts with. */
export function indentationAt(text: string, offset: number): string {
  return /^[^\S\r\n]*/.exec(text.slice(lineStart(text, offset), offset))?.[0] ?? '';
}

/** Deletes a span, and its lines too if they hold nothing else. */
export function deletion(text: string, span: Span): Splice {
  let { start, end } = span;
  while (start > 0 && BLANK.test(text[start - 1])) start--;
  while (end < text.length && BLANK.test(text[end])) end++;
  const lineEnd = /^(?:\r\n?|\n|$)/.exec(text.slice(end, end + 2));
  const isFirst = start === 0 || /[\r\n]/.test(text[start - 1]);
  if (!isFirst) return { start: span.start, end: span.end, text: '' };
  return {
    start: lineEnd === null ? span.start : start,
    end: end + (lineEnd?.[0].length ?? 0),
    text: '',
  };
}

/** Where the white space before an offset starts. */
export function endOfTextBefore(text: string, offset: number): number {
  let end = offset;
  while (end > 0 && /\s/.test(text[end - 1])) end--;
  return end;
}

export function insertion(offset: number, text: string): Splice {
  return { start: offset, end: offset, text };
}

export interface ListSyntax {
  /** A statement's text, with `\n` between its lines and no indentation before the first. */
  print(statement: Statement, indentation: string): string;
  /** Where statements go in a file that has none. */
  firstPlace(): number;
}

/**
 * Edits a file that is a list of statements, each with a span of its own. A new statement takes the
 * place of the one it replaces, or else follows its nearest relative.
 */
export function patchList(
  document: Document,
  edit: DocumentEdit,
  syntax: ListSyntax,
): string | undefined {
  if (edit.added.some(({ axiom }) => whatOwlLacks(axiom) !== undefined)) return undefined;
  const { text } = document;
  const removed = new Set(edit.removed);
  const splices: Splice[] = [];
  for (const [anchor, added] of byAnchor(document, edit.added)) {
    const indentation = anchor ? indentationAt(text, anchor.start) : '';
    const block = added
      .map((each) => `\n${indentation}${syntax.print(each, indentation)}`)
      .join('');

    if (anchor === undefined) splices.push(insertion(syntax.firstPlace(), `${block}\n`));
    else if (removed.delete(anchor))
      splices.push({ start: anchor.start, end: anchor.end, text: block.trimStart() });
    else splices.push(insertion(afterComment(text, anchor.end), block));
  }
  for (const statement of removed) splices.push(deletion(text, statement));
  return spliced(text, splices);
}

const TRAILING_COMMENT = /[^\S\r\n]*#[^\r\n]*/y;

/** The end of the comment that follows on the same line, or else the offset itself. */
export function afterComment(text: string, offset: number, comment = TRAILING_COMMENT): number {
  comment.lastIndex = offset;
  return comment.test(text) ? comment.lastIndex : offset;
}

/** Applies splices that were written with `\n`, in the text's own line ends. */
export function spliced(text: string, splices: readonly Splice[]): string {
  const lineEnd = lineEndOf(text);
  return applySplices(
    text,
    splices.map((splice) => ({ ...splice, text: splice.text.replaceAll('\n', lineEnd) })),
  );
}

export function byAnchor(
  document: Pick<Document, 'statements'>,
  added: readonly NewStatement[],
): Map<Statement | undefined, Statement[]> {
  const relatives = new Map<string, Statement | undefined>();
  for (const { axiom, replaces } of added)
    if (replaces === undefined) for (const key of kinship(axiom)) relatives.set(key, undefined);
  for (const statement of relatives.size > 0 ? document.statements : [])
    for (const key of kinship(statement.axiom))
      if (relatives.has(key)) relatives.set(key, statement);

  const groups = new Map<Statement | undefined, Statement[]>();
  for (const statement of added) {
    const anchor =
      statement.replaces ??
      kinship(statement.axiom)
        .map((key) => relatives.get(key))
        .find((each) => each !== undefined) ??
      document.statements.at(-1);
    const group = groups.get(anchor);
    if (group === undefined) groups.set(anchor, [statement]);
    else group.push(statement);
  }
  return groups;
}

/** Keys that an axiom shares with its relatives, the nearest first. */
function kinship(axiom: Axiom): string[] {
  if (axiom.kind === 'Declaration') return [`Declaration ${axiom.entity.kind}`, axiom.kind];
  const subject = subjectOf(axiom);
  if (subject === undefined) return [axiom.kind];
  const name = nameOf(subject);
  return [`${axiom.kind} ${name}`, `${isLogical(axiom)} ${name}`, name, axiom.kind];
}
