import { copyOf, type Span } from '../../model/source.ts';

export type NameKind = 'word' | 'prefixed' | 'iri' | 'local' | 'label';
export type TokenKind = NameKind | 'number' | 'string' | 'symbol' | 'newline' | 'end' | 'invalid';

export interface Token extends Span {
  readonly kind: TokenKind;
  /** As written, with its quotes or angle brackets. */
  readonly text: string;
}

const LETTERS = String.raw`[\p{L}\p{M}\p{Nd}_]+`;
const WORD = new RegExp(`${LETTERS}(?:-+${LETTERS})*`, 'uy');
const NUMBER = /[+-]?\d+(?:\.\d+)?(?:[eE][+-]?\d+)?(?![\p{L}\p{M}\p{Nd}_]|-+[\p{L}\p{Nd}_])/uy;
const IRI = /<(?:[A-Za-z][A-Za-z\d+.-]*:[^\s<>]*|#[^\s<>]+)>/y;
const LANGUAGE_TAG = /@[A-Za-z][A-Za-z\d-]*/y;
const SYMBOL = /<->|<=|>=|==|!=|->|&&|\|\||\^\^|\^-|[^]/uy;
const BLANK = /[^\S\r\n]|\u200b/;
const REST_OF_LINE = /[^\r\n]*/y;

const [TAB, LINE_FEED, RETURN, SPACE, QUOTE, HASH, APOSTROPHE, PLUS, HYPHEN, COLON, LESS, ESCAPE] =
  Array.from('\t\n\r "#\'+-:<\\', (character) => character.charCodeAt(0));
const [OPENER, CLOSER, COMMA] = Array.from('(),', (character) => character.charCodeAt(0));

/** The first token at or after an offset. Spaces and comments are passed over. */
export function scan(text: string, offset: number): Token {
  const start = skipBlanks(text, offset);
  if (start >= text.length) return { kind: 'end', text: '', start, end: start };
  const code = text.charCodeAt(start);
  if (code === OPENER || code === CLOSER || code === COMMA)
    return { kind: 'symbol', text: text[start], start, end: start + 1 };
  if (code === LINE_FEED || code === RETURN) {
    const end = text.startsWith('\r\n', start) ? start + 2 : start + 1;
    return { kind: 'newline', text: '\n', start, end };
  }
  if (isDigit(code) || code === HYPHEN || code === PLUS) {
    const end = matchEnd(NUMBER, text, start);
    if (end > start) return token('number', text, start, end);
  }
  if (code === QUOTE || code === APOSTROPHE) return scanQuoted(text, start);
  const end = wordEnd(text, start);
  if (text.charCodeAt(end) === COLON) return token('prefixed', text, start, wordEnd(text, end + 1));
  if (end > start) return token('word', text, start, end);
  const iriEnd = code === LESS ? matchEnd(IRI, text, start) : start;
  if (iriEnd > start) return token(text[start + 1] === '#' ? 'local' : 'iri', text, start, iriEnd);
  return token('symbol', text, start, matchEnd(SYMBOL, text, start));
}

function token(kind: TokenKind, text: string, start: number, end: number): Token {
  return { kind, text: copyOf(text, start, end), start, end };
}

function matchEnd(pattern: RegExp, text: string, start: number): number {
  pattern.lastIndex = start;
  return pattern.test(text) ? pattern.lastIndex : start;
}

/** The offset of the line end at or after an offset. */
export function endOfLine(text: string, offset: number): number {
  return matchEnd(REST_OF_LINE, text, offset);
}

function skipBlanks(text: string, offset: number): number {
  for (let at = offset; at < text.length; at++) {
    const code = text.charCodeAt(at);
    if (code === HASH) return endOfLine(text, at);
    if (code !== SPACE && code !== TAB && !(mayBeWideBlank(code) && BLANK.test(text[at])))
      return at;
  }
  return text.length;
}

/** Spares the logical symbols a look at the Unicode tables. */
function isMathematical(code: number): boolean {
  return code >= 0x2190 && code < 0x2300;
}

function mayBeWideBlank(code: number): boolean {
  return code >= 0xa0 && !isMathematical(code);
}

function isDigit(code: number): boolean {
  return code >= 0x30 && code <= 0x39;
}

function isAsciiNameCharacter(code: number): boolean {
  const lower = code | 0x20;
  return (lower >= 0x61 && lower <= 0x7a) || isDigit(code) || code === 0x5f;
}

function wordEnd(text: string, start: number): number {
  let end = start;
  while (end < text.length && isAsciiNameCharacter(text.charCodeAt(end))) end++;
  const next = text.charCodeAt(end);
  const mayGoOn = next === HYPHEN || (next >= 0x80 && !isMathematical(next));
  return mayGoOn ? matchEnd(WORD, text, start) : end;
}

function scanQuoted(text: string, start: number): Token {
  const quote = text.charCodeAt(start);
  const limit = endOfLine(text, start);
  for (let at = start + 1; at < limit; at++) {
    const code = text.charCodeAt(at);
    if (code === ESCAPE) at++;
    else if (code === quote && quote === APOSTROPHE) return token('label', text, start, at + 1);
    else if (code === quote)
      return token('string', text, start, matchEnd(LANGUAGE_TAG, text, at + 1));
  }
  return token('invalid', text, start, limit);
}

/** Can this stand after the colon of a prefixed name? */
export function isLocalPart(text: string): boolean {
  return text !== '' && wordEnd(text, 0) === text.length && isComposed(text);
}

/** Does it read as one word, and not as a number? It may still be reserved. */
export function isWord(text: string): boolean {
  return isLocalPart(text) && scan(text, 0).kind === 'word';
}

/** Names are compared in composed form, so that an accent may be typed either way. */
export function composed(text: string): string {
  return /[^ -~]/.test(text) ? text.normalize('NFC') : text;
}

function isComposed(text: string): boolean {
  return composed(text) === text;
}

const ESCAPED: Readonly<Partial<Record<string, string>>> = { n: '\n', r: '\r', t: '\t' };
const ESCAPES: Readonly<Partial<Record<string, string>>> = { '\n': 'n', '\r': 'r', '\t': 't' };

/** The text between a token's quotes or angle brackets. A backslash that escapes nothing stays. */
export function unquoted({ text, kind }: Token): string {
  const inner = text.slice(1, kind === 'string' ? text.lastIndexOf('"') : -1);
  if (!inner.includes('\\')) return inner;
  return inner.replace(/\\(u[\da-fA-F]{4}|[nrt"'\\])/g, (_, escape: string) =>
    escape.length > 1
      ? String.fromCharCode(parseInt(escape.slice(1), 16))
      : (ESCAPED[escape] ?? escape),
  );
}

export function languageOf({ text }: Token): string {
  return text.slice(text.lastIndexOf('"') + 2);
}

export function quoted(text: string, quote: '"' | "'"): string {
  const special = quote === '"' ? /["\\\p{Cc}\u2028\u2029]/gu : /['\\\p{Cc}\u2028\u2029]/gu;
  const escaped = text.replace(special, (character) =>
    character === quote || character === '\\'
      ? `\\${character}`
      : `\\${ESCAPES[character] ?? codeOf(character)}`,
  );
  return quote + escaped + quote;
}

export function bracketed(iri: string): string {
  return `<${iri.replace(/[\s<>\\\p{Cc}]/gu, (character) => `\\${codeOf(character)}`)}>`;
}

function codeOf(character: string): string {
  return `u${character.charCodeAt(0).toString(16).padStart(4, '0')}`;
}
