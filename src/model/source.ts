import { firstWhere } from './lists.ts';

/** A stretch of a document's text, in UTF-16 offsets. */
export interface Span {
  readonly start: number;
  readonly end: number;
}

/** Lines and columns count from 1. */
export interface Position {
  readonly line: number;
  readonly column: number;
}

export interface Splice extends Span {
  readonly text: string;
}

/** Turns offsets into lines and columns. LF, CRLF and CR each end a line. */
export class LineIndex {
  private starts: readonly number[];

  /** A further index of a text is as good as the text, and costs nothing. */
  constructor(source: string | LineIndex) {
    this.starts = typeof source === 'string' ? [0].concat(lineStartsIn(source, 0)) : source.starts;
  }

  /** The index of the text that a splice has made of this one's. */
  after({ start, end, text: put }: Splice, text: string): LineIndex {
    const { starts } = this;
    const growth = put.length - (end - start);
    // A line end beside the splice may have been split, or joined to another.
    const first = Math.max(
      1,
      firstWhere(starts, (offset) => offset >= start),
    );
    const last = firstWhere(starts, (offset) => offset > end + 1);
    const from = starts[first - 1];
    const between = lineStartsIn(text.slice(from, end + growth + 2), from).filter(
      (offset) => offset <= end + growth + 1,
    );
    const index = new LineIndex(this);
    index.starts = starts.slice(0, first).concat(
      between,
      starts.slice(last).map((offset) => offset + growth),
    );
    return index;
  }

  positionOf(offset: number): Position {
    const line = Math.max(
      1,
      firstWhere(this.starts, (start) => start > offset),
    );
    return { line, column: offset - this.starts[line - 1] + 1 };
  }

  offsetOf({ line, column }: Position): number {
    return this.starts[Math.min(line, this.starts.length) - 1] + column - 1;
  }
}

function lineStartsIn(text: string, offset: number): number[] {
  const starts: number[] = [];
  const lineEnd = /\r\n?|\n/g;
  while (lineEnd.test(text)) starts.push(offset + lineEnd.lastIndex);
  return starts;
}

/** Applies splices that do not overlap. Insertions at one offset keep their order. */
export function applySplices(text: string, splices: readonly Splice[]): string {
  const parts: string[] = [];
  let copied = 0;
  for (const splice of splices.toSorted(
    (left, right) => left.start - right.start || left.end - right.end,
  )) {
    parts.push(text.slice(copied, splice.start), splice.text);
    copied = Math.max(copied, splice.end);
  }
  parts.push(text.slice(copied));
  return parts.join('');
}

/** A part of a text that, unlike a slice, does not keep the whole alive. Each keystroke makes a new whole. */
export function copyOf(text: string, start: number, end: number): string {
  const part = text.slice(start, end);
  return part.length < 13 ? part : ` ${part}`.slice(1);
}

/** The line end that a text uses, judged by its first one. */
export function lineEndOf(text: string): string {
  return /\r\n?|\n/.exec(text)?.[0] ?? '\n';
}

/** Splices that do not overlap, with what is needed to follow a place through them. */
export class Splicing {
  readonly splices: readonly Splice[];
  /** How much longer the text has become before each splice, and after the last. */
  private readonly growth = [0];

  constructor(splices: readonly Splice[]) {
    this.splices = splices.toSorted(
      (left, right) => left.start - right.start || left.end - right.end,
    );
    for (const { start, end, text } of this.splices)
      this.growth.push(this.growth[this.growth.length - 1] + text.length - (end - start));
  }

  /** Where the text of a splice, by its index, comes to stand. */
  placeOf(index: number): Span {
    const start = this.splices[index].start + this.growth[index];
    return { start, end: start + this.splices[index].text.length };
  }

  /** Where a span comes to stand, with all that is put in its place or next to it. */
  follow({ start, end }: Span): Span {
    const { splices, growth } = this;
    const first = firstWhere(splices, (splice) => splice.end >= start);
    const after = firstWhere(splices, (splice) => splice.start > end);
    if (first >= after) return { start: start + growth[first], end: end + growth[first] };
    return {
      start: Math.min(start, splices[first].start) + growth[first],
      end: Math.max(end, splices[after - 1].end) + growth[after],
    };
  }

  /** The splices that lead back to the given text. */
  inverse(before: string): Splice[] {
    return this.splices.map(({ start, end }, i) => ({
      ...this.placeOf(i),
      text: copyOf(before, start, end),
    }));
  }
}
