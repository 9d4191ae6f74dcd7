import { lineEndOf } from '../model/source.ts';
import { excerpt, type Source } from './source.ts';

/** `word` is a keyword, a number or a name; `mark` is one punctuation character, or `^^`. */
export type TokenKind = 'word' | 'iri' | 'string' | 'mark' | 'end';

const SPACE = 1;
const MARK = 2;
const DELIMITER = 3;
const [QUOTE, HASH, LESS, CARET, BACKSLASH] = Array.from('"#<^\\', (mark) => mark.charCodeAt(0));
const WIDE_SPACE = /[\s\u200b]/;
const LINE_END = /[\r\n]|$/g;
const IRI = /<[^<>\r\n]*>/y;
const COMPARISON = /<=?(?=[\s\d"+-])/y;

/** The tokens of functional and Manchester syntax, one at a time. */
export class Scanner {
  kind: TokenKind = 'end';
  /** The token, without the brackets of an IRI or the quotes and escapes of a string. */
  value = '';
  start = 0;
  end = 0;
  /** Where the token before this one ended. */
  previousEnd = 0;

  private readonly text: string;
  private readonly classes = new Uint8Array(128).fill(SPACE, 0, 33);
  private readonly usesCrLf: boolean;

  constructor(
    readonly source: Source,
    marks: string,
    /** Words that end in a colon, and need no space after them. */
    private readonly keywords?: ReadonlySet<string>,
  ) {
    this.text = source.text;
    this.usesCrLf = lineEndOf(this.text) === '\r\n';
    for (const mark of marks) this.classes[mark.charCodeAt(0)] = MARK;
    for (const code of [QUOTE, LESS, CARET]) this.classes[code] ||= DELIMITER;
  }

  /** `previousEnd` is for coming back from a look ahead. */
  moveTo(offset: number, previousEnd = offset): void {
    this.end = offset;
    this.advance();
    this.previousEnd = previousEnd;
  }

  advance(): void {
    this.previousEnd = this.end;
    const start = (this.start = this.skipSpace(this.end));
    const code = this.text.charCodeAt(start);
    if (start >= this.text.length) this.become('end', start);
    else if (code === QUOTE) this.scanString();
    else if (code === LESS) this.scanIri();
    else if (code === CARET) this.become('mark', start + (this.text[start + 1] === '^' ? 2 : 1));
    else if (code < 128 && this.classes[code] === MARK) this.become('mark', start + 1);
    else this.scanWord();
  }

  /** The token's value, after which it moves on. */
  take(): string {
    const { value } = this;
    this.advance();
    return value;
  }

  /** Is the token this keyword or mark? */
  at(value: string): boolean {
    return this.value === value && this.kind !== 'string' && this.kind !== 'iri';
  }

  accept(value: string): boolean {
    if (!this.at(value)) return false;
    this.advance();
    return true;
  }

  expect(value: string): void {
    if (!this.accept(value)) this.unexpected(`"${value}"`);
  }

  unexpected(wanted: string, remedy?: string): never {
    if (this.kind === 'end') {
      const message = `The text ends where ${wanted} should follow`;
      this.source.fail(this.previousEnd, message, 'Check whether it was cut short');
    }
    if (
      this.keywords?.has(this.value) &&
      /[\r\n]/.test(this.text.slice(this.previousEnd, this.start))
    )
      this.source.fail(
        this.previousEnd,
        `Expected ${wanted} before the “${this.value}” that follows`,
        remedy,
      );
    const found = excerpt(this.text.slice(this.start, this.end));
    this.fail(
      `Expected ${wanted}, but found ${this.kind === 'string' ? found : `"${found}"`}`,
      remedy,
    );
  }

  /** Blames the current token. */
  fail(message: string, remedy?: string): never {
    this.source.fail(this.start, message, remedy, this.end - this.start);
  }

  private become(kind: TokenKind, end: number, value = this.text.slice(this.start, end)): void {
    this.kind = kind;
    this.end = end;
    this.value = value;
  }

  private skipSpace(from: number): number {
    const { text, classes } = this;
    let at = from;
    while (at < text.length) {
      const code = text.charCodeAt(at);
      if (code === HASH) {
        LINE_END.lastIndex = at;
        at = LINE_END.exec(text)?.index ?? text.length;
      } else if (code < 128 ? classes[code] === SPACE : WIDE_SPACE.test(text[at])) at++;
      else break;
    }
    return at;
  }

  private scanWord(): void {
    this.become('word', this.wordEnd(this.start));
    if (this.keywords === undefined) return;
    const head = this.value.slice(0, this.value.indexOf(':') + 1);
    if (this.keywords.has(head)) this.become('word', this.start + head.length);
  }

  private wordEnd(start: number): number {
    const { text, classes } = this;
    let at = start;
    for (; at < text.length; at++) {
      const code = text.charCodeAt(at);
      if (code === BACKSLASH && at + 1 < text.length) at++;
      else if (code < 128 ? classes[code] !== 0 : WIDE_SPACE.test(text[at])) break;
    }
    return at;
  }

  private scanIri(): void {
    const { text, start } = this;
    IRI.lastIndex = COMPARISON.lastIndex = start;
    if (this.classes[LESS] === MARK && COMPARISON.test(text)) this.become('mark', start + 1);
    else if (IRI.test(text))
      this.become('iri', IRI.lastIndex, text.slice(start + 1, IRI.lastIndex - 1));
    else this.source.fail(start, 'This IRI is never closed', 'End it with ">" on the same line');
  }

  private scanString(): void {
    const { text, start } = this;
    let close = text.indexOf('"', start + 1);
    while (close >= 0 && isEscaped(text, close)) close = text.indexOf('"', close + 1);
    if (close < 0) {
      const remedy = 'Add the closing quote, or check whether the text was cut short';
      this.source.fail(start, 'This string is never closed', remedy);
    }
    let value = text.slice(start + 1, close);
    if (value.includes('\\')) value = value.replace(/\\(["\\])/g, '$1');
    this.become('string', close + 1, this.usesCrLf ? value.replaceAll('\r\n', '\n') : value);
  }
}

function isEscaped(text: string, offset: number): boolean {
  let before = offset;
  while (text.charCodeAt(before - 1) === BACKSLASH) before--;
  return (offset - before) % 2 === 1;
}
