import { InputError, type Diagnostic } from '../model/errors.ts';
import { LineIndex } from '../model/source.ts';
import { LIMITS } from './limits.ts';

/** A text being read. It turns offsets into located diagnostics. */
export class Source {
  readonly diagnostics: Diagnostic[] = [];
  private lines: LineIndex | undefined;

  constructor(
    readonly text: string,
    readonly name: string,
  ) {}

  /** Notes a fault and goes on. */
  report(
    severity: Diagnostic['severity'],
    offset: number,
    message: string,
    remedy?: string,
    length?: number,
  ): void {
    this.diagnostics.push({ severity, message, remedy, length, ...this.place(offset) });
  }

  fail(offset: number, message: string, remedy?: string, length?: number): never {
    throw new InputError({ message, remedy, length, ...this.place(offset) });
  }

  tooDeep(offset: number): never {
    this.fail(
      offset,
      `The nesting is deeper than the limit of ${LIMITS.nesting} levels`,
      'Give names to some of the inner parts',
    );
  }

  private place(offset: number): Pick<Diagnostic, 'file' | 'line' | 'column'> {
    this.lines ??= new LineIndex(this.text);
    return { file: this.name, ...this.lines.positionOf(offset) };
  }
}

const EXCERPT_LENGTH = 60;

/** The start of a text, short enough to quote in a message. */
export function excerpt(text: string): string {
  const line = text
    .slice(0, 4 * EXCERPT_LENGTH)
    .trim()
    .replace(/\s+/g, ' ');
  return line.length > EXCERPT_LENGTH ? `${line.slice(0, EXCERPT_LENGTH)}…` : line;
}
