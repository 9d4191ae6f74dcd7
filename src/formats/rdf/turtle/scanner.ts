import { Source } from '../../source.ts';

const HASH = 0x23;
const DOT = 0x2e;
const BACKSLASH = 0x5c;

const IRI = /<[^<>\n\r]*>/y;
const LINE_REST = /[^\n\r]*/y;
const WORD_PART =
  /[\w:.%\-\u00b7\u00c0-\u1fff\u200c-\u200d\u203f\u2040\u2070-\u218f\u2c00-\u2fef\u3001-\ufffd]*/y;
const STRING_STOP = { '"': /["\\\n\r]/g, "'": /['\\\n\r]/g } as const;
const ESCAPE = /\\(?:u[\da-fA-F]{4}|U[\da-fA-F]{8}|.?)/gs;
const ESCAPED: ReadonlyMap<string, string> = new Map(
  Object.entries({ t: '\t', b: '\b', n: '\n', r: '\r', f: '\f', '"': '"', "'": "'", '\\': '\\' }),
);

/** The tokens of Turtle. Each method reads at `position`, and leaves it after the token. */
export class Scanner extends Source {
  position = 0;

  expected(what: string, remedy: string): never {
    if (this.peek() === '') {
      const message = 'The file ends inside a statement';
      this.fail(this.text.trimEnd().length, message, 'Check whether it was cut short');
    }
    const [found] = /^\S{1,30}/u.exec(this.text.slice(this.position, this.position + 60)) ?? [' '];
    this.fail(this.position, `${what} was expected here, but there is “${found}”`, remedy);
  }

  /** Passes white space and comments, and returns the next character, which is empty at the end. */
  peek(): string {
    const { text } = this;
    for (;;) {
      const code = text.charCodeAt(this.position);
      if (code === HASH) this.match(LINE_REST);
      else if (code === 0x20 || code === 0x0a || code === 0x09 || code === 0x0d || code === 0xa0)
        this.position++;
      else return text.charAt(this.position);
    }
  }

  take(character: string): boolean {
    if (this.peek() !== character) return false;
    this.position++;
    return true;
  }

  /** What a sticky pattern matches here. */
  match(pattern: RegExp): string | undefined {
    const start = (pattern.lastIndex = this.position);
    if (!pattern.test(this.text)) return undefined;
    this.position = pattern.lastIndex;
    return this.text.slice(start, this.position);
  }

  /** What stands between `<` and `>`. */
  iri(): string {
    const start = (IRI.lastIndex = this.position);
    if (!IRI.test(this.text)) {
      if (this.text.startsWith('<<', start))
        this.fail(start, 'OWL has no quoted triples', 'Annotate the axiom through owl:Axiom');
      this.fail(start, 'This IRI never ends', 'Close it with “>”');
    }
    this.position = IRI.lastIndex;
    return this.unescaped(start + 1, this.position - 1);
  }

  /** A prefixed name, a blank-node label or a keyword, as written. Empty if there is none. */
  word(): string {
    const { text } = this;
    const start = this.position;
    let end = start;
    let fixed = start;
    for (;;) {
      WORD_PART.lastIndex = end;
      WORD_PART.test(text);
      end = WORD_PART.lastIndex;
      if (text.charCodeAt(end) !== BACKSLASH || end + 2 > text.length) break;
      fixed = end += 2;
    }
    while (end > fixed && text.charCodeAt(end - 1) === DOT) end--;
    this.position = end;
    return text.slice(start, end);
  }

  string(quote: '"' | "'"): string {
    const { text, position: start } = this;
    if (text[start + 1] === quote && text[start + 2] === quote) return this.longString(quote);
    const stop = STRING_STOP[quote];
    for (stop.lastIndex = start + 1; stop.test(text); stop.lastIndex++) {
      const found = text[stop.lastIndex - 1];
      if (found === '\\') continue;
      if (found !== quote) break;
      this.position = stop.lastIndex;
      return this.unescaped(start + 1, this.position - 1);
    }
    const remedy = `Close it with ${quote}, or put several lines between ${quote.repeat(3)}`;
    this.fail(start, 'This string does not end on its line', remedy);
  }

  private longString(quote: '"' | "'"): string {
    const { text, position: start } = this;
    const closer = quote.repeat(3);
    for (let end = start + 3; end < text.length; end++) {
      if (text.charCodeAt(end) === BACKSLASH) end++;
      else if (text[end] === quote && text.startsWith(closer, end) && text[end + 3] !== quote) {
        this.position = end + 3;
        return this.unescaped(start + 3, end, true);
      }
    }
    this.fail(start, 'This string never ends', `Close it with ${closer}`);
  }

  /** Line ends become line feeds, as in XML, so that a checkout on Windows changes no literal. */
  private unescaped(start: number, end: number, hasLines = false): string {
    const written = this.text.slice(start, end);
    const raw = hasLines ? written.replace(/\r\n?/g, '\n') : written;
    if (!raw.includes('\\')) return raw;
    return raw.replace(ESCAPE, (escape) => {
      const point = escape.length > 2 ? Number.parseInt(escape.slice(2), 16) : Infinity;
      if (point <= 0x10ffff) return String.fromCodePoint(point);
      return (
        ESCAPED.get(escape.slice(1)) ??
        this.fail(
          start + written.indexOf(escape),
          `${escape.trim()} is no escape`,
          'Write a backslash as \\\\',
        )
      );
    });
  }
}
