import { statement, type Statement } from '../../model/document.ts';
import { isBlockHere, readBlock } from './blocks.ts';
import type { Problem } from './cursor.ts';
import type { Directive, Meaning } from './meaning.ts';
import { readQuestion } from './questions.ts';
import type { Reading } from './reading.ts';
import { attempt } from './recovery.ts';
import type { Clue } from './scope.ts';
import { readStatement } from './statements.ts';

/** One top-level statement of a text, and all that came of reading it. Edits move it along. */
export interface Entry {
  start: number;
  end: number;
  /** An edit up to this offset may change where the entry ends. */
  reach: number;
  /** Empty if it has an error. */
  statements: readonly Statement[];
  problems: readonly Problem[];
  readonly directive: Directive | undefined;
  readonly clues: readonly Clue[];
}

const NONE: readonly never[] = [];

export function isBroken({ problems }: Pick<Entry, 'problems'>): boolean {
  return problems.length > 0 && problems.some(({ severity }) => severity === 'error');
}

export function isNotable({ problems, directive }: Entry): boolean {
  return problems.length > 0 || directive !== undefined;
}

/** Moves to the next statement, and says whether there is one. */
export function seekEntry(reading: Reading): boolean {
  while (reading.token.kind === 'newline' || reading.at(';')) reading.take();
  return reading.token.kind !== 'end';
}

/** Reads the statement at the cursor. Its scope learns nothing from that. */
export function readEntry(reading: Reading): Entry {
  const { start } = reading.token;
  reading.reach = 0;
  const read = attempt(reading, readAnything);
  const end = reading.taken;
  const meaning = read === undefined || isBroken(reading) ? NONE : read;
  return {
    start,
    end,
    statements:
      'kind' in meaning
        ? NONE
        : meaning.map(({ axiom, annotations }) => statement(axiom, annotations, start, end)),
    directive: 'kind' in meaning ? meaning : undefined,
    problems: reading.problems.length === 0 ? NONE : reading.problems.splice(0),
    clues: reading.clues.splice(0),
    reach: Math.max(reading.reach, reading.token.start),
  };
}

function readAnything(reading: Reading): Meaning | undefined {
  if (reading.at('?')) return readQuestion(reading);
  return isBlockHere(reading) ? readBlock(reading) : readStatement(reading);
}
