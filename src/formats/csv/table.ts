import Papa from 'papaparse';
import type { Budget } from '../../model/budget.ts';
import type { Span } from '../../model/source.ts';
import type { Source } from '../source.ts';

const SEPARATORS = ['\t', ';', ',', '|'];
const SAMPLE_ROWS = 200;
const SAMPLE_LENGTH = 1 << 18;
/** Excel's way of naming the separator, on a line of its own. */
const SEPARATOR_LINE = /^"?sep=(.)"?[^\S\r\n]*(?:\r\n?|\n)/i;
const INVISIBLE = /[\u200b\u2060\ufeff]/g;

/** A row without its line end. */
export interface Row extends Span {
  /** As they stand in the file, but without their quotes. */
  readonly cells: readonly string[];
}

export interface Table {
  readonly separator: string;
  /** Without the empty ones, and without `#` comments. */
  readonly rows: readonly Row[];
}

/** Splits a text into cells, at whichever separator gives the most regular table. */
export function readTable(source: Source, budget: Budget): Table {
  const { text } = source;
  const named = SEPARATOR_LINE.exec(text);
  const offset = named?.[0].length ?? 0;
  const separator = named?.[1] ?? likeliestSeparator(text);
  const rows: Row[] = [];
  let start = offset;
  Papa.parse<string[]>(text.slice(offset), {
    ...dialect(text, separator),
    step: ({ data: cells, errors, meta }) => {
      budget.tick();
      if (errors.length > 0) {
        source.fail(
          start,
          'A quoted cell in this row does not end where it should',
          'Close its quotes, and double each quote inside it',
        );
      }
      const end = offset + meta.cursor;
      if (hasContent(cells)) rows.push({ cells, start, end: withoutLineEnd(text, end) });
      start = end;
    },
  });
  return { separator, rows };
}

/** Does the text open with several rows that have the same number of cells? */
export function looksLikeTable(text: string): boolean {
  return regularity(text, likeliestSeparator(text)).share > 0.6;
}

/** What a cell says: without padding, and without the marks that keep a spreadsheet from evaluating it. */
export function contentOf(cell: string | undefined = ''): string {
  const text = cell.replace(INVISIBLE, '').trim();
  if (text.startsWith("'")) return text.replace(/^'(?='*[=+\-@＝＋－＠])/, '');
  return text.startsWith('=') ? text.replace(/^="([^"]*)"$/, '$1') : text;
}

/** How many cells the row has, up to its last filled one. */
export function extentOf({ cells }: Row): number {
  return cells.findLastIndex((cell) => contentOf(cell) !== '') + 1;
}

/** A stray carriage return is padding, so that a file may mix its line ends. */
function dialect(text: string, delimiter: string): Papa.ParseConfig {
  const unquoted = text.slice(0, SAMPLE_LENGTH).replace(/"[^"]*"/g, '');
  return { delimiter, newline: unquoted.includes('\r') && !unquoted.includes('\n') ? '\r' : '\n' };
}

function hasContent(cells: readonly string[]): boolean {
  return cells.some((cell) => contentOf(cell) !== '') && !/^#(?:\s|#)/.test(cells[0]);
}

function withoutLineEnd(text: string, end: number): number {
  const beforeFeed = text[end - 1] === '\n' ? end - 1 : end;
  return text[beforeFeed - 1] === '\r' ? beforeFeed - 1 : beforeFeed;
}

function likeliestSeparator(text: string): string {
  const scores = SEPARATORS.map((separator) => regularity(text, separator).score);
  const best = Math.max(...scores);
  return best === 0 ? ',' : SEPARATORS[scores.indexOf(best)];
}

/** How many of the first rows have the commonest number of cells. Of equals, the wider table wins. */
function regularity(text: string, separator: string): { score: number; share: number } {
  const { data } = Papa.parse<string[]>(text.slice(0, SAMPLE_LENGTH), {
    ...dialect(text, separator),
    preview: SAMPLE_ROWS,
  });
  const rows = data.filter(hasContent);
  const counts = new Map<number, number>();
  for (const { length } of rows) if (length > 1) counts.set(length, (counts.get(length) ?? 0) + 1);
  const score = Math.max(0, ...Array.from(counts, ([width, count]) => count + 1 - 1 / width));
  return { score, share: score < 2 ? 0 : Math.floor(score) / rows.length };
}
