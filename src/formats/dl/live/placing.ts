import type { DocumentEdit, Statement } from '../../../model/document.ts';
import { lineEndOf, Splicing, type Span, type Splice } from '../../../model/source.ts';
import {
  afterComment,
  byAnchor,
  deletion,
  indentationAt,
  insertion,
  lineStart,
} from '../../splicing.ts';
import { isBroken, type Entry } from '../entries.ts';
import type { Line, LinePrinter } from './lines.ts';
import type { Holding } from './matching.ts';

const REST_OF_LINE = /[^\S\r\n]*(?:#[^\r\n]*)?(?=[\r\n]|$)/y;
const SEPARATOR = /[^\S\r\n]*;[^\S\r\n]*/y;

export interface Page {
  readonly text: string;
  readonly entries: readonly Entry[];
  readonly holders: ReadonlyMap<Statement, Entry>;
  readonly linesFor: LinePrinter;
}

export interface Placed {
  readonly splicing: Splicing;
  /** Where the new lines come to stand. */
  readonly holdings: readonly Holding[];
}

/** A splice whose text is lines, each with what goes before it. */
interface Piece extends Span {
  readonly lines: readonly Line[];
  readonly before: string;
  readonly between: string;
  readonly after: string;
}

/**
 * The splices that make an edit. A new statement takes the place of the one that it replaces, or
 * else follows its nearest relative. The entries in `reprinted` are written afresh.
 */
export function place(page: Page, edit: DocumentEdit, reprinted: ReadonlySet<Entry>): Placed {
  const { holders } = page;
  const removed = new Set(edit.removed);
  const additions = new Map<Entry | undefined, Statement[]>();
  for (const entry of [...edit.removed.map((each) => holders.get(each)), ...reprinted])
    if (entry !== undefined) additions.set(entry, []);
  for (const [anchor, added] of anchored(page, edit)) {
    const entry = anchor && holders.get(anchor);
    additions.set(entry, [...(additions.get(entry) ?? []), ...added]);
  }
  const pieces: Piece[] = [];
  const deleted: Entry[] = [];
  for (const [entry, added] of additions) {
    const kept = entry?.statements.filter((each) => !removed.has(each)) ?? [];
    if (entry === undefined) pieces.push(atEnd(page, added));
    else if (isBroken(entry) || (kept.length === entry.statements.length && !reprinted.has(entry)))
      // A line that does not parse is the user's draft. It is only touched, so that it lets go.
      pieces.push(bare(insertion(entry.start, '')), following(page, entry, added));
    else if (kept.length + added.length > 0) pieces.push(instead(page, entry, [...kept, ...added]));
    else deleted.push(entry);
  }
  return laidOut([...pieces, ...deletions(page.text, deleted).map(bare)]);
}

function anchored(page: Page, { added }: DocumentEdit): Map<Statement | undefined, Statement[]> {
  const hasPlace = added.every(({ replaces }) => replaces && page.holders.has(replaces));
  const statements = hasPlace ? [] : page.entries.flatMap((entry) => entry.statements);
  return byAnchor({ statements }, added);
}

function bare({ start, end }: Span): Piece {
  return { start, end, lines: [], before: '', between: '', after: '' };
}

function atEnd({ text, linesFor }: Page, added: readonly Statement[]): Piece {
  const lineEnd = lineEndOf(text);
  const before = text === '' || /[\r\n]$/.test(text) ? '' : lineEnd;
  const place = insertion(text.length, '');
  return { ...place, lines: linesFor(added), before, between: lineEnd, after: lineEnd };
}

function separatorAt(text: string, entry: Entry): string {
  REST_OF_LINE.lastIndex = entry.end;
  return REST_OF_LINE.test(text) ? lineEndOf(text) + indentationAt(text, entry.start) : '; ';
}

function following({ text, linesFor }: Page, entry: Entry, added: readonly Statement[]): Piece {
  if (added.length === 0) return bare(insertion(entry.start, ''));
  const between = separatorAt(text, entry);
  const place = insertion(afterComment(text, entry.end, REST_OF_LINE), '');
  return { ...place, lines: linesFor(added), before: between, between, after: '' };
}

function instead({ text, linesFor }: Page, entry: Entry, statements: readonly Statement[]): Piece {
  const { start, end } = entry;
  const between = separatorAt(text, entry);
  return { start, end, lines: linesFor(statements), before: '', between, after: '' };
}

/** Deletes each run of entries with its line, or else with one of the semicolons beside it. */
function deletions(text: string, entries: readonly Entry[]): Span[] {
  const runs: { start: number; end: number }[] = [];
  const afterSeparator = (offset: number): number => afterComment(text, offset, SEPARATOR);
  for (const { start, end } of entries.toSorted((left, right) => left.start - right.start)) {
    const run = runs.at(-1);
    if (run !== undefined && afterSeparator(run.end) === start) run.end = end;
    else runs.push({ start, end });
  }
  return runs.map(({ start, end }) => {
    if (afterSeparator(end) > end) return deletion(text, { start, end: afterSeparator(end) });
    const separator = /;[^\S\r\n]*$/.exec(text.slice(lineStart(text, start), start))?.[0] ?? '';
    return deletion(text, { start: start - separator.length, end });
  });
}

function laidOut(unsorted: readonly Piece[]): Placed {
  const pieces = unsorted.toSorted(
    (left, right) => left.start - right.start || left.end - right.end,
  );
  const splicing = new Splicing(
    pieces.map(({ start, end, lines, before, between, after }): Splice => {
      return { start, end, text: before + lines.map(({ text }) => text).join(between) + after };
    }),
  );
  const holdings = pieces.flatMap(({ lines, before, between }, i) => {
    let start = splicing.placeOf(i).start + before.length;
    return lines.map(({ text, statements }) => {
      const holding = { start, end: start + text.length, statements };
      start = holding.end + between.length;
      return holding;
    });
  });
  return { splicing, holdings };
}
