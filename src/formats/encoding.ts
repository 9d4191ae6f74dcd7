import type { Encoding } from '../model/document.ts';
import { InputError, type Diagnostic } from '../model/errors.ts';
import { Source } from './source.ts';

export type TextEncoding = Omit<Encoding, 'gzipped'>;

export interface Decoded {
  readonly text: string;
  readonly encoding: TextEncoding;
  /** False if encoding the text again would not give the same bytes. */
  readonly reversible: boolean;
  readonly warnings: readonly Diagnostic[];
}

/** What Windows-1252 has in place of Latin-1's controls, from 0x80 on. */
const WINDOWS_1252 = '€\x81‚ƒ„…†‡ˆ‰Š‹Œ\x8dŽ\x8f\x90‘’“”•–—˜™š›œ\x9džŸ';
const XML_ENCODING = /^(\s*<\?xml\s[^>]*?encoding\s*=\s*["'])([^"']*)/;
const WESTERN = /^(?:iso[-_]?8859[-_]1|latin-?1|(?:windows|cp)-?1252)$/i;
const UNICODE = /^(?:utf-?(?:8|16.*)|(?:us-)?ascii|)$/i;
/** A well-formed UTF-8 sequence, or else a stray byte, among bytes taken as characters. */
const HIGH_BYTES =
  /[\xc2-\xdf][\x80-\xbf]|[\xe0-\xef][\x80-\xbf]{2}|[\xf0-\xf4][\x80-\xbf]{3}|[\x80-\xff]/g;
const SAVE_AS_UTF8 = 'If that is wrong, save the file as UTF-8';

/** Goes by the byte-order mark, then the bytes themselves, then what an XML declaration says. */
export function decode(bytes: Uint8Array, file: string): Decoded {
  const wide = utf16Of(bytes, file);
  if (wide !== undefined) return decodeUtf16(bytes, wide, file);
  const byteOrderMark = bytes[0] === 0xef && bytes[1] === 0xbb && bytes[2] === 0xbf;
  const body = bytes.subarray(byteOrderMark ? 3 : 0);
  const declared = XML_ENCODING.exec(latin1(body.subarray(0, 200)))?.[2] ?? '';
  const encoding: TextEncoding = { name: 'utf-8', byteOrderMark };
  const text = strictly('utf-8', body);
  if (text !== undefined) {
    if (UNICODE.test(declared) || byteOrderMark) return exact(text, encoding);
    if (text.length === body.length)
      return exact(text, WESTERN.test(declared) ? western(text, declared) : encoding);
    const message = `The file declares the encoding ${declared}, but is in UTF-8 and was read as such`;
    const warning = warningAt(text, file, 0, message, 'Correct the declaration');
    return { ...exact(text, encoding), warnings: [warning] };
  }
  if (WESTERN.test(declared) && !byteOrderMark) return decodeWestern(latin1(body), declared);
  if (UNICODE.test(declared)) return guess(latin1(body), byteOrderMark, file);
  const foreign = strictly(declared, body);
  if (foreign !== undefined) return { ...exact(foreign, encoding), reversible: false };
  const message = `The file cannot be read in the encoding that it declares, ${declared}`;
  throw new InputError({ file, line: 1, column: 1, message, remedy: 'Save it as UTF-8' });
}

function exact(text: string, encoding: TextEncoding): Decoded {
  return { text, encoding, reversible: true, warnings: [] };
}

function warningAt(
  text: string,
  file: string,
  offset: number,
  message: string,
  remedy: string,
): Diagnostic {
  const source = new Source(text.slice(0, offset), file);
  source.report('warning', offset, message, remedy);
  return source.diagnostics[0];
}

function strictly(label: string, bytes: Uint8Array): string | undefined {
  try {
    return new TextDecoder(label, { fatal: true, ignoreBOM: true }).decode(bytes);
  } catch {
    return undefined;
  }
}

function utf16Of(bytes: Uint8Array, file: string): TextEncoding | undefined {
  const [first, second, third, fourth] = bytes;
  const littleMark = first === 0xff && second === 0xfe;
  if (
    (littleMark && third === 0 && fourth === 0) ||
    (first === 0 && second === 0 && third === 0xfe)
  )
    throw new InputError({ file, message: 'The file is in UTF-32', remedy: 'Save it as UTF-8' });
  if (littleMark) return { name: 'utf-16le', byteOrderMark: true };
  if (first === 0xfe && second === 0xff) return { name: 'utf-16be', byteOrderMark: true };
  const zeros = [0, 0];
  const sample = bytes.subarray(0, 400);
  for (const [i, byte] of sample.entries()) if (byte === 0) zeros[i % 2]++;
  const [even, odd] = zeros;
  if (Math.max(even, odd) * 8 <= sample.length || Math.min(even, odd) * 8 > sample.length)
    return undefined;
  return { name: odd > even ? 'utf-16le' : 'utf-16be', byteOrderMark: false };
}

function decodeUtf16(bytes: Uint8Array, encoding: TextEncoding, file: string): Decoded {
  const text = strictly(encoding.name, bytes.subarray(encoding.byteOrderMark ? 2 : 0));
  if (text !== undefined) return exact(text, encoding);
  const message = 'The file looks like UTF-16, but is damaged or was cut short';
  throw new InputError({ file, message, remedy: 'Save or download it again' });
}

/** Each byte as the character of the same number. Runtimes disagree on what `TextDecoder` makes of it. */
function latin1(bytes: Uint8Array): string {
  const parts: string[] = [];
  for (let start = 0; start < bytes.length; start += 8192)
    parts.push(String.fromCharCode(...bytes.subarray(start, start + 8192)));
  return parts.join('');
}

function windows1252(raw: string): string {
  return raw.replace(/[\x80-\x9f]/g, (byte) => WINDOWS_1252[byte.charCodeAt(0) - 0x80]);
}

function western(raw: string, declared: string): TextEncoding {
  const isWindows = declared.endsWith('1252') || /[\x80-\x9f]/.test(raw);
  return { name: isWindows ? 'windows-1252' : 'iso-8859-1', byteOrderMark: false };
}

function decodeWestern(raw: string, declared = ''): Decoded {
  return exact(windows1252(raw), western(raw, declared));
}

/** For bytes that are not UTF-8 throughout: either a Western code page, or UTF-8 with a few strays. */
function guess(raw: string, byteOrderMark: boolean, file: string): Decoded {
  let sequences = 0;
  let strays = 0;
  let firstStray = -1;
  let shrunk = 0;
  const mixed = raw.replace(HIGH_BYTES, (found: string, offset: number) => {
    const bytes = Uint8Array.from(found, (byte) => byte.charCodeAt(0));
    const character = found.length > 1 ? strictly('utf-8', bytes) : undefined;
    if (character === undefined && strays++ === 0) firstStray = offset - shrunk;
    if (character === undefined) return windows1252(found);
    sequences++;
    shrunk += found.length - character.length;
    return character;
  });
  if (!byteOrderMark && sequences < strays) {
    const decoded = decodeWestern(raw);
    const offset = raw.search(/[\x80-\xff]/);
    const name = decoded.encoding.name === 'iso-8859-1' ? 'Latin-1' : 'Windows-1252';
    const message = `The file is not in UTF-8, so it was read as ${name}, which makes this character “${decoded.text[offset]}”`;
    return { ...decoded, warnings: [warningAt(raw, file, offset, message, SAVE_AS_UTF8)] };
  }
  const message = `The file is in UTF-8, but this byte is not, and was read as Windows-1252’s “${mixed[firstStray]}”`;
  const warnings = [warningAt(mixed, file, firstStray, message, 'If that is wrong, type it again')];
  return { text: mixed, encoding: { name: 'utf-8', byteOrderMark }, reversible: false, warnings };
}

/** Matches each character that the encoding lacks. */
export function missingFrom({ name }: TextEncoding): RegExp | undefined {
  if (name === 'iso-8859-1') return /[\x80-\x9f\u{100}-\u{10ffff}]/gu;
  return name === 'windows-1252'
    ? new RegExp(`[^\\0-\\x7f\\xa0-\\xff${WINDOWS_1252}]`, 'gu')
    : undefined;
}

/** The text with its XML declaration, if it has one, naming this encoding. */
export function declaring(text: string, { name }: TextEncoding): string {
  const label = name.replace(/[lb]e$/, '').toUpperCase();
  if (XML_ENCODING.test(text)) return text.replace(XML_ENCODING, `$1${label}`);
  if (name.startsWith('utf')) return text;
  return text.replace(/^<\?xml\s+version\s*=\s*["'][^"']*["']/, `$& encoding="${label}"`);
}

/** Does the text declare an encoding that `encode` cannot write? */
export function declaresForeignEncoding(text: string): boolean {
  const declared = XML_ENCODING.exec(text)?.[2] ?? '';
  return !UNICODE.test(declared) && !WESTERN.test(declared);
}

/** The text must hold nothing that is `missingFrom` the encoding. */
export function encode(text: string, { name, byteOrderMark }: TextEncoding): Uint8Array {
  const marked = byteOrderMark ? `\ufeff${text}` : text;
  if (name === 'utf-8') return new TextEncoder().encode(marked);
  if (name === 'utf-16le' || name === 'utf-16be') {
    const view = new DataView(new ArrayBuffer(marked.length * 2));
    for (let i = 0; i < marked.length; i++)
      view.setUint16(i * 2, marked.charCodeAt(i), name === 'utf-16le');
    return new Uint8Array(view.buffer);
  }
  return new Uint8Array(text.length).map((_, i) => {
    const code = text.charCodeAt(i);
    return code <= 0xff ? code : 0x80 + WINDOWS_1252.indexOf(text[i]);
  });
}
