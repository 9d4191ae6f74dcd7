import { indentationAt } from '../splicing.ts';
import { CLOSERS, Mistake } from './cursor.ts';
import type { Reading } from './reading.ts';
import { endOfLine, scan, type Token } from './tokens.ts';

const CLOSING: ReadonlySet<string> = new Set(CLOSERS.values());

/**
 * Reads one statement, or one item of a block, up to its end. After a mistake it reports the problem,
 * moves to where the next one is likely to start, and gives `undefined`.
 */
export function attempt<Result>(
  reading: Reading,
  read: (reading: Reading) => Result,
  closer?: '}',
): Result | undefined {
  const first = reading.token;
  const known = reading.problems.length;
  try {
    const result = read(reading);
    if (!reading.atStatementEnd && reading.token.text !== closer)
      reading.unexpected('the end of the statement', remedyForLeftover(reading, first));
    return result;
  } catch (thrown) {
    if (!(thrown instanceof Mistake)) throw thrown;
    // What was reported of a statement that does not parse is likely to be a symptom.
    reading.problems.splice(known, Infinity, thrown.problem);
    const { end, reach } = extentOfBroken(reading.text, first, closer);
    reading.reach = Math.max(reading.reach, endOfLine(reading.text, reading.token.end), reach);
    reading.moveTo(end);
    return undefined;
  }
}

function remedyForLeftover({ token }: Reading, first: Token): string {
  if (CLOSING.has(token.text)) return 'Remove it, or add the bracket that it closes';
  if (token.text === '.') return 'A statement ends with its line, and needs no full stop';
  return first.kind === 'word' && token.kind === 'word'
    ? "Add the missing operator, such as ⊑ or ⊓. A label with spaces goes in single quotes: 'cell cycle'"
    : 'Add the missing operator, or start a new line';
}

/**
 * A broken statement keeps its line and, while a bracket is open, the lines that are indented under
 * it. `reach` is how far the text was looked at to decide that.
 */
function extentOfBroken(text: string, first: Token, closer?: '}'): { end: number; reach: number } {
  const endsAtSemicolon = first.text !== '?';
  let indentation: number | undefined;
  let depth = 0;
  for (let token = first; ;) {
    if (CLOSERS.has(token.text)) depth++;
    else if (CLOSING.has(token.text)) depth = Math.max(0, depth - 1);
    const { end } = token;
    token = scan(text, end);
    const continues = token.kind === 'newline' && depth > 0;
    while (continues && token.kind === 'newline') token = scan(text, token.end);
    if (continues) {
      indentation ??= indentationAt(text, first.start).length;
      const isInside = indentationAt(text, token.start).length > indentation;
      const closes = CLOSING.has(token.text) && token.text !== closer;
      if (!isInside && !closes) return { end, reach: token.end };
    }
    const isSeparator = (token.text === ';' && endsAtSemicolon) || token.text === closer;
    if (token.kind === 'newline' || token.kind === 'end' || (depth === 0 && isSeparator))
      return { end, reach: token.end };
  }
}
