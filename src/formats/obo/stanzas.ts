import type { Span } from '../../model/source.ts';
import { lineStart } from '../splicing.ts';

/** A line that is neither blank nor a comment. Its span leaves out the indentation and the line end. */
export interface Line extends Span {
  /** Empty if the line has no `tag:`. */
  readonly tag: string;
  readonly value: string;
}

/** The header is the stanza of the empty type. */
export interface Stanza extends Span {
  /** As written, with its brackets: `[Term]`. */
  readonly type: string;
  readonly lines: readonly Line[];
}

const LINE = /\S[^\r\n]*/g;
const TAG = /^([^\s:!]+)\s*:/;

export function lineOf(text: string, start = 0): Line {
  const [head = '', tag = ''] = TAG.exec(text) ?? [];
  return { tag, value: text.slice(head.length), start, end: start + text.length };
}

/** The header, which may be empty, and then the stanzas, from an offset on. */
export function* stanzasOf(text: string, from = 0): Generator<Stanza> {
  let stanza = { type: '', lines: [] as Line[], start: from, end: from };
  for (let offset = from; ;) {
    LINE.lastIndex = offset;
    const match = LINE.exec(text);
    if (match === null) break;
    const [line] = match;
    offset = match.index + line.length;
    if (line[0] === '!') continue;
    if (line[0] === '[') {
      yield stanza;
      stanza = { type: line.split('!', 1)[0].trim(), lines: [], start: match.index, end: offset };
    } else {
      stanza.lines.push(lineOf(line, match.index));
      stanza.end = offset;
    }
  }
  yield stanza;
}

/** The `[Typedef]` stanzas, found without going through all the others. */
export function* typedefsOf(text: string): Generator<Stanza> {
  for (const { index } of text.matchAll(/\[Typedef\]/g)) {
    if (text.slice(lineStart(text, index), index).trim() !== '') continue;
    const [, typedef] = stanzasOf(text, index);
    yield typedef;
  }
}
