// The questions about actions, programs and time. Each reader starts after the first word.
import type { Question } from '../../model/questions.ts';
import type { Sentence } from '../../model/sentences.ts';
import { isFormulaLike, toConcept } from './concepts.ts';
import type { Expression } from './expressions.ts';
import { readCalls } from './programs.ts';
import type { Reading } from './reading.ts';
import { readSentence, toSentence } from './sentences.ts';
import { readLogicalAxiom, readStatement, soleAxiom } from './statements.ts';
import { composed } from './tokens.ts';

export function readEntails(reading: Reading): Question {
  const { start } = reading.token;
  const meaning = readStatement(reading);
  if ('defined' in meaning && meaning.defined.kind === 'sentence')
    return { kind: 'sentence', mode: 'entails', sentence: meaning.defined.sentence };
  return { kind: 'entails', axiom: soleAxiom(reading, start, meaning) };
}

/** The sentence itself, or for a concept that something is in it. */
export function toInhabited(reading: Reading, expression: Expression): Sentence {
  if (isFormulaLike(expression)) return toSentence(reading, expression);
  const concept = reading.withTime(() => toConcept(reading, expression));
  const individual = { kind: 'AnonymousIndividual', id: 'something' } as const;
  return { kind: 'atom', axiom: { kind: 'ClassAssertion', concept, individual } };
}

export function readAfter(reading: Reading): Question {
  const calls = readCalls(reading);
  reading.expect('entails', 'Write it as in: ? after a; b entails A(x)');
  return { kind: 'after', calls, axiom: readLogicalAxiom(reading) };
}

export function readAchieves(reading: Reading): Question {
  const axiom = readLogicalAxiom(reading);
  reading.expect('by', 'Write it as in: ? achieves A(x) by a; b');
  return { kind: 'achieves', calls: readCalls(reading), axiom };
}

function readOn(reading: Reading): string {
  const remedy = 'Name a system, a trace, an automaton or a program, as in: on robot';
  reading.expect('on', remedy);
  return composed(reading.name('a name', remedy).text);
}

export function readRuns(
  reading: Reading,
  mode: 'verify' | 'satisfiable',
  sentence: Sentence,
): Question {
  return { kind: 'runs', mode, sentence, on: readOn(reading), closed: reading.accept('closed') };
}

export function readMonitor(reading: Reading): Question {
  const sentence = readSentence(reading);
  const on = readOn(reading);
  const after = reading.accept('after') ? reading.count('Write it as in: after 2') : undefined;
  return { kind: 'monitor', sentence, on, after, closed: reading.accept('closed') };
}
