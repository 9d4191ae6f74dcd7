import type { Span } from '../../model/source.ts';
import { LIMITS } from '../limits.ts';
import { excerpt } from '../source.ts';
import { RESERVED } from './spelling.ts';
import { endOfLine, scan, type Token } from './tokens.ts';

/** What an editor can offer to do about a problem. */
export interface Mending {
  /** Texts, of which one may be meant in place of the faulty one. */
  readonly replacements?: readonly string[];
  /** The bracket that is missing. */
  readonly closer?: string;
  /** The problem goes away if the document declares this IRI. */
  readonly unlessDeclared?: string;
}

/** A diagnostic whose place is still a pair of offsets. */
export interface Problem extends Span, Mending {
  readonly severity: 'error' | 'warning';
  readonly message: string;
  readonly remedy: string;
}

/** Thrown when a statement cannot be parsed any further. It never leaves the reader. */
export class Mistake {
  constructor(readonly problem: Problem) {}
}

export const CLOSERS: ReadonlyMap<string, string> = new Map([
  ['(', ')'],
  ['[', ']'],
  ['{', '}'],
  ['⟨', '⟩'],
]);

const LOOKALIKES: readonly (readonly [typed: RegExp, remedy: string, meant?: string])[] = [
  [/^[“”„]$/, 'Use straight quotes (")', '"'],
  [/^[‘’]$/, "Use straight quotes (')", "'"],
  [/^[⊆⊂⊏]$/, 'Write ⊑ or <= for an inclusion', '⊑'],
  [/^[∩&]$/, 'Write ⊓ or "and"', '⊓'],
  [/^[∪|]$/, 'Write ⊔ or "or"', '⊔'],
  [/^[!~]$/, 'Write ¬ or "not"', '¬'],
  [/^<$/, 'A full IRI has a scheme and no space, as in <http://example.org/zoo#Bird>'],
  [/^\/$/, 'A comment starts with #'],
  ...['SubClassOf', 'EquivalentTo', 'DisjointWith'].map(
    (word) => [new RegExp(`^${word}:?$`, 'i'), `Write ${word}`, word] as const,
  ),
];

/** Walks over the tokens of one statement. Line ends do not show while a bracket is open. */
export class Cursor {
  token: Token;
  /** Where the last token that was taken ends. */
  taken: number;
  /** A word that ends an expression wherever it might go on, such as `expect` in a question. */
  stopWord: string | undefined;

  private brackets = 0;
  private nesting = 0;

  constructor(
    readonly text: string,
    offset: number,
  ) {
    this.token = scan(text, offset);
    this.taken = offset;
  }

  /** Starts afresh at an offset, outside all brackets. */
  moveTo(offset: number): void {
    this.brackets = 0;
    this.nesting = 0;
    this.stopWord = undefined;
    this.skipTo(offset);
  }

  /** Passes over text that something else has read. */
  skipTo(offset: number): void {
    this.taken = offset;
    this.token = scan(this.text, offset);
  }

  take(): Token {
    const { token } = this;
    this.taken = token.end;
    this.token = this.after(token);
    return token;
  }

  peek(): Token {
    return this.after(this.token);
  }

  at(text: string): boolean {
    return this.token.text === text;
  }

  accept(text: string): boolean {
    if (!this.at(text)) return false;
    this.take();
    return true;
  }

  expect(text: string, remedy: string): Token {
    return this.at(text) ? this.take() : this.unexpected(`"${text}"`, remedy);
  }

  get atStatementEnd(): boolean {
    return this.token.kind === 'newline' || this.token.kind === 'end' || this.at(';');
  }

  /** Inside brackets, where line ends do not show: is there one before the token? */
  get isOnNewLine(): boolean {
    return /[\r\n]/.test(this.text.slice(this.taken, this.token.start));
  }

  get restOfLine(): string {
    return this.text.slice(this.token.start, endOfLine(this.text, this.token.start));
  }

  /** Takes a name where nothing else can stand, so that even a reserved word will do. */
  name(what: string, remedy: string): Token {
    return isName(this.token) ? this.take() : this.unexpected(what, remedy);
  }

  count(remedy: string): number {
    const { kind, text } = this.token;
    if (kind !== 'number' || !/^\d{1,15}$/.test(text)) this.unexpected('a whole number', remedy);
    return Number(this.take().text);
  }

  /** One or more items with commas between them. */
  list<Item>(item: () => Item): Item[] {
    const items = [item()];
    while (this.accept(',')) items.push(item());
    return items;
  }

  /** What stands between the bracket at the cursor and its partner. */
  enclosed<Inner>(inner: () => Inner): Inner {
    this.brackets++;
    const opener = this.take();
    const result = inner();
    const closer = CLOSERS.get(opener.text);
    if (this.token.text !== closer) {
      if (this.token.kind === 'end' || this.isOnNewLine)
        this.fail(opener, `This "${opener.text}" is never closed`, `Add "${closer}"`, { closer });
      this.unexpected(`"${closer}"`, `Close the "${opener.text}", or add the missing operator`);
    }
    this.brackets--;
    this.take();
    return result;
  }

  /** Brackets each step into a nested expression, so that no text can overflow the stack. */
  descend(): void {
    if (++this.nesting <= LIMITS.nesting) return;
    const message = `This is nested more than ${LIMITS.nesting} deep`;
    this.fail(this.token, message, 'Give some of its parts names of their own');
  }

  ascend(): void {
    this.nesting--;
  }

  fail({ start, end }: Span, message: string, remedy: string, mending?: Mending): never {
    throw new Mistake({ severity: 'error', start, end, message, remedy, ...mending });
  }

  unexpected(expected: string, remedy: string): never {
    const { token } = this;
    if (token.kind === 'invalid')
      this.fail(token, 'This quotation is never closed', `End it with ${token.text[0]}`);
    if (token.kind === 'newline' || token.kind === 'end') {
      const place = { start: this.taken, end: this.taken };
      this.fail(place, `Expected ${expected}, but the line ends`, remedy);
    }
    const [, better = remedy, meant] =
      LOOKALIKES.find(([typed, , sign]) => typed.test(token.text) && sign !== token.text) ?? [];
    const message = `Expected ${expected}, but found ${mention(token.text)}`;
    this.fail(token, message, better, meant === undefined ? {} : { replacements: [meant] });
  }

  private after(previous: Token): Token {
    let token = scan(this.text, previous.end);
    while (token.kind === 'newline' && this.brackets > 0) token = scan(this.text, token.end);
    return token;
  }
}

/** Digits alone are a name too, wherever no literal can stand. */
export function isName({ kind, text }: Token): boolean {
  if (kind === 'number') return /^\d+$/.test(text);
  return (
    kind === 'word' || kind === 'prefixed' || kind === 'iri' || kind === 'local' || kind === 'label'
  );
}

export function isReserved({ kind, text }: Token): boolean {
  return kind === 'word' && RESERVED.has(text);
}

/** A piece of the user's text, fit to stand in a message. */
export function mention(text: string): string {
  if (/^\p{C}$/u.test(text)) {
    const code = text.codePointAt(0) ?? 0;
    return `the character U+${code.toString(16).toUpperCase().padStart(4, '0')}`;
  }
  const short = excerpt(text);
  return /^["']/.test(short) ? short : `"${short}"`;
}
