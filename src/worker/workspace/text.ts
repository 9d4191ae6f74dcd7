import { LineIndex, type Span, type Splice } from '../../model/source.ts';

/** The editor evens out mixed line ends, so places travel as lines and columns and never as offsets. */
export interface TextRange {
  readonly startLineNumber: number;
  readonly startColumn: number;
  readonly endLineNumber: number;
  readonly endColumn: number;
}

export interface TextEdit {
  readonly range: TextRange;
  readonly text: string;
}

/** Converts between the editor's ranges and the engine's spans, in one text. */
export class TextMap extends LineIndex {
  rangeOf({ start, end }: Span): TextRange {
    const from = this.positionOf(start);
    const to = this.positionOf(end);
    return {
      startLineNumber: from.line,
      startColumn: from.column,
      endLineNumber: to.line,
      endColumn: to.column,
    };
  }

  spanOf(range: TextRange): Span {
    return {
      start: this.offsetOf({ line: range.startLineNumber, column: range.startColumn }),
      end: this.offsetOf({ line: range.endLineNumber, column: range.endColumn }),
    };
  }

  editOf(splice: Splice): TextEdit {
    return { range: this.rangeOf(splice), text: splice.text };
  }

  spliceOf({ range, text }: TextEdit): Splice {
    return { ...this.spanOf(range), text };
  }
}
