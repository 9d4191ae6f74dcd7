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
  private readonly starts: number[] = [0];

  constructor(text: string) {
    const lineEnd = /\r\n?|\n/g;
    while (lineEnd.test(text)) this.starts.push(lineEnd.lastIndex);
  }

  positionOf(offset: number): Position {
    let low = 0;
    let high = this.starts.length - 1;
    while (low < high) {
      const middle = (low + high + 1) >> 1;
      if (this.starts[middle] <= offset) low = middle;
      else high = middle - 1;
    }
    return { line: low + 1, column: offset - this.starts[low] + 1 };
  }

  offsetOf({ line, column }: Position): number {
    return this.starts[Math.min(line, this.starts.length) - 1] + column - 1;
  }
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

/** The line end that a text uses, judged by its first one. */
export function lineEndOf(text: string): string {
  return /\r\n?|\n/.exec(text)?.[0] ?? '\n';
}
