import type { Call, Program } from '../../model/sentences.ts';
import type { Reading } from './reading.ts';
import { readSentence } from './sentences.ts';
import { formsOf } from './spelling.ts';
import { composed } from './tokens.ts';

/** Words that go on from a program, and so start none. */
const CONTINUATIONS = ['else', 'interleave'];

export function readProgram(reading: Reading): Program {
  reading.descend();
  const interleaves = (): boolean => formsOf('interleaving').some((form) => reading.accept(form));
  const program = joined('interleaving', interleaves, () =>
    joined(
      'choice',
      () => reading.accept('|'),
      () => readSequence(reading),
    ),
  );
  reading.ascend();
  if (reading.at('||'))
    reading.unexpected(
      '"|" or "∥"',
      'Write | for a choice, and ∥ or "interleave" for both at once',
    );
  return program;
}

function joined(
  kind: 'sequence' | 'choice' | 'interleaving',
  goesOn: () => boolean,
  readPart: () => Program,
): Program {
  const parts = [readPart()];
  while (goesOn()) parts.push(readPart());
  return parts.length === 1
    ? parts[0]
    : { kind, parts, start: parts[0].start, end: parts[parts.length - 1].end };
}

/** A new line acts as `;`, and a `;` may stand before the end. */
function readSequence(reading: Reading): Program {
  const goesOn = (): boolean => {
    let isSeparated = reading.isOnNewLine;
    while (reading.accept(';')) isSeparated = true;
    const { kind, text } = reading.token;
    return isSeparated && (text === '(' || (kind === 'word' && !CONTINUATIONS.includes(text)));
  };
  return joined('sequence', goesOn, () => readStep(reading));
}

function readStep(reading: Reading): Program {
  const { start, text } = reading.token;
  if (text !== 'if' && text !== 'while') return readRepeated(reading);
  reading.take();
  reading.descend();
  const condition = readSentence(reading);
  if (text === 'if') reading.expect('then', 'Write it as in: if A(x) then a else b');
  else reading.expect('do', 'Write it as in: while A(x) do a');
  const body = readStep(reading);
  const otherwise = text === 'if' && reading.accept('else') ? readStep(reading) : undefined;
  reading.ascend();
  const span = { start, end: reading.taken };
  return text === 'if'
    ? { kind: text, condition, body, otherwise, ...span }
    : { kind: text, condition, body, ...span };
}

function readRepeated(reading: Reading): Program {
  const { start } = reading.token;
  const body = readPrimary(reading);
  if (!reading.at('*')) return body;
  while (reading.at('*')) reading.take();
  return { kind: 'star', body, start, end: reading.taken };
}

function readPrimary(reading: Reading): Program {
  const { start } = reading.token;
  if (reading.at('(')) return reading.enclosed(() => readProgram(reading));
  if (reading.accept('skip')) return { kind: 'skip', start, end: reading.taken };
  if (!reading.accept('test')) return readCall(reading);
  return { kind: 'test', condition: readSentence(reading), start, end: reading.taken };
}

export function readCall(reading: Reading): Call {
  if (reading.token.kind !== 'word')
    reading.unexpected('an action', 'Name one, as in: move(box, shelf)');
  const { start, text } = reading.take();
  const hasList = reading.at('(') && !reading.isOnNewLine;
  return {
    kind: 'call',
    name: composed(text),
    arguments: hasList ? readIndividuals(reading) : [],
    start,
    end: reading.taken,
  };
}

/** The arguments or parameters between round brackets. */
export function readIndividuals(reading: Reading): Call['arguments'] {
  const readOne = (): Call['arguments'][number] =>
    reading.entity(reading.name('an individual', 'Write it as in: move(x, y)'), 'NamedIndividual');
  return reading.enclosed(() => (reading.at(')') ? [] : reading.list(readOne)));
}

/** `call; call; …` */
export function readCalls(reading: Reading): Call[] {
  const calls = [readCall(reading)];
  while (reading.accept(';')) calls.push(readCall(reading));
  return calls;
}
