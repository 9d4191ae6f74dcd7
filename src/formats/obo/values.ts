import { excerpt } from '../source.ts';
import type { Line } from './stanzas.ts';

export type Qualifier = readonly [key: string, value: string];

export interface Xref {
  readonly id: string;
  readonly description: string | undefined;
}

/** What is wrong with one line. The rest of the file is still read. */
export class LineFault extends Error {
  constructor(
    readonly offset: number,
    message: string,
    readonly remedy?: string,
  ) {
    super(message);
  }
}

// Each pattern runs up to the next escape or delimiter.
const WORD = /[^\s"!{[\\]*/y;
const TEXT = /[^!{\\]*/y;
const QUOTED = /[^"\\]*/y;
const XREF = /[^"!{\\]*/y;
const LISTED_XREF = /[^",{\]\\]*/y;
const KEY = /[^\s=",}\\]*/y;
const BARE_VALUE = /[^,}\\]*/y;
const QUALIFIERS_AHEAD = /\{\s*[^\s=",{}]+\s*=/y;
const NO_QUALIFIERS: readonly Qualifier[] = [];

const UNESCAPED: Readonly<Record<string, string>> = { n: '\n', t: '\t', W: ' ' };
const ESCAPED: Readonly<Record<string, string>> = { '\n': 'n', '\t': 't', ' ': 'W' };

/** Reads the parts of one line's value from left to right. Throws `LineFault`. */
export class ValueReader {
  private readonly text: string;
  private position = 0;

  constructor(private readonly line: Line) {
    this.text = line.value;
  }

  /** The next character that is not white space. */
  peek(): string {
    while (isSpace(this.text.charCodeAt(this.position))) this.position++;
    return this.text.charAt(this.position);
  }

  optionalWord(): string | undefined {
    return this.run(WORD) || undefined;
  }

  word(wanted = 'an identifier'): string {
    return this.optionalWord() ?? this.unexpected(wanted);
  }

  boolean(): boolean {
    const start = this.position;
    const word = this.run(WORD).toLowerCase();
    if (word === 'true' || word === 'false') return word === 'true';
    this.position = start;
    return this.unexpected('“true” or “false”');
  }

  /** Up to the qualifiers or the comment. A brace that opens no qualifiers is part of the text. */
  unquoted(): string {
    this.peek();
    const start = this.position;
    for (this.pass(TEXT); this.text[this.position] === '{'; this.pass(TEXT)) {
      QUALIFIERS_AHEAD.lastIndex = this.position;
      if (QUALIFIERS_AHEAD.test(this.text)) break;
      this.position++;
    }
    return unescaped(this.text.slice(start, this.position).trimEnd());
  }

  /** All that is left, with no regard for qualifiers and comments. */
  rest(): string {
    return unescaped(this.text.slice(this.position));
  }

  quoted(): string {
    if (!this.accept('"')) this.unexpected('a text in double quotes');
    const start = this.position - 1;
    const text = unescaped(this.pass(QUOTED));
    if (this.text[this.position++] !== '"')
      this.fail(start, 'This text is never closed', 'Add the closing quote');
    return text;
  }

  xref(pattern = XREF): Xref {
    const id = this.run(pattern) || this.unexpected('a cross-reference');
    return { id, description: this.peek() === '"' ? this.quoted() : undefined };
  }

  /** A list in square brackets, which may be left out. */
  xrefs(): Xref[] {
    const xrefs: Xref[] = [];
    if (!this.accept('[')) return xrefs;
    while (!this.accept(']')) {
      if (this.accept(',')) continue;
      if (this.peek() === '') this.unexpected('“]”');
      xrefs.push(this.xref(LISTED_XREF));
    }
    return xrefs;
  }

  /** The qualifiers in braces. After them only a comment may follow. */
  finish(): readonly Qualifier[] {
    const qualifiers = this.accept('{') ? this.qualifiers() : NO_QUALIFIERS;
    if (this.peek() !== '' && this.peek() !== '!')
      this.unexpected('the end of the line', 'Start a comment with “!”');
    return qualifiers;
  }

  private qualifiers(): Qualifier[] {
    const qualifiers: Qualifier[] = [];
    while (!this.accept('}')) {
      const key = this.run(KEY) || this.unexpected('a qualifier or “}”');
      if (!this.accept('=')) this.unexpected('“=”');
      qualifiers.push([key, this.peek() === '"' ? this.quoted() : this.run(BARE_VALUE)]);
      this.accept(',');
    }
    return qualifiers;
  }

  private accept(mark: string): boolean {
    if (this.peek() !== mark) return false;
    this.position++;
    return true;
  }

  /** What the pattern matches from the next character that is not white space. */
  private run(pattern: RegExp): string {
    this.peek();
    return unescaped(this.pass(pattern).trimEnd());
  }

  private pass(pattern: RegExp): string {
    const { text, position: start } = this;
    for (;;) {
      pattern.lastIndex = this.position;
      pattern.test(text);
      this.position = pattern.lastIndex;
      if (text[this.position] !== '\\') return text.slice(start, this.position);
      this.position = Math.min(this.position + 2, text.length);
    }
  }

  private unexpected(wanted: string, remedy?: string): never {
    const found =
      this.peek() === '' ? 'the line ends' : `found “${excerpt(this.text.slice(this.position))}”`;
    this.fail(this.position, `Expected ${wanted} after “${this.line.tag}:”, but ${found}`, remedy);
  }

  private fail(position: number, message: string, remedy?: string): never {
    throw new LineFault(this.line.end - this.text.length + position, message, remedy);
  }
}

function isSpace(code: number): boolean {
  return code <= 0x20 || (code >= 0xa0 && /\s/.test(String.fromCharCode(code)));
}

function unescaped(raw: string): string {
  return raw.includes('\\')
    ? raw.replace(/\\(.)/g, (_, mark: string) => UNESCAPED[mark] ?? mark)
    : raw;
}

function escaped(mark: string): string {
  return `\\${ESCAPED[mark] ?? mark}`;
}

export function asText(text: string): string {
  return text.replace(/[\\!{}\n\t]|^ | $/g, escaped);
}

export function asWord(word: string): string {
  return word.replace(/[\\!{}[\]"\n\t ]/g, escaped);
}

export function asQuoted(text: string): string {
  return `"${text.replace(/[\\"\n\t]/g, escaped)}"`;
}

export function asXref({ id, description }: Xref): string {
  const written = id.replace(/[\\!{}\]",\n\t]|^ | $/g, escaped);
  return description === undefined ? written : `${written} ${asQuoted(description)}`;
}

export function asQualifiers(qualifiers: readonly Qualifier[]): string {
  const pairs = qualifiers.map(
    ([key, value]) => `${key.replace(/[\\=,]/g, escaped)}=${asQuoted(value)}`,
  );
  return pairs.length === 0 ? '' : ` {${pairs.join(', ')}}`;
}
