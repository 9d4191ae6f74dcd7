import type { Concept } from '../../model/concepts.ts';
import type { Afterwards, Question, QuerySemantics, Verb } from '../../model/questions.ts';
import { copyOf } from '../../model/source.ts';
import { isFormulaLike, toConcept, toRole } from './concepts.ts';
import { isName } from './cursor.ts';
import { parseExpression, parseRole, parseTerm, type Expression } from './expressions.ts';
import {
  readAchieves,
  readAfter,
  readEntails,
  readMonitor,
  readRuns,
  toInhabited,
} from './dynamic-questions.ts';
import { toAxiom } from './formulas.ts';
import type { Directive } from './meaning.ts';
import { readCall, readCalls } from './programs.ts';
import { readQuery } from './queries.ts';
import type { Reading } from './reading.ts';
import { readSentence, toSentence } from './sentences.ts';
import { readLogicalAxiom } from './statements.ts';
import { composed } from './tokens.ts';

type QuestionForm = (reading: Reading) => Question;

/** The questions by their first word. Each reader starts after it. */
export const QUESTION_FORMS = new Map<string, QuestionForm>([
  ['consistent', () => ({ kind: 'consistent' })],
  ['coherent', () => ({ kind: 'coherent' })],
  ['mips', () => ({ kind: 'mips' })],
  ['conflicts', () => ({ kind: 'conflicts' })],
  ['satisfiable', readSatisfiable],
  ['entails', readEntails],
  ['instances', (reading) => ({ kind: 'instances', concept: readConcept(reading) })],
  ['repair', (reading) => readChange(reading, 'repair')],
  ['revise', (reading) => readChange(reading, 'revise')],
  ['contract', (reading) => readChange(reading, 'contract')],
  ['update', (reading) => readChange(reading, 'update')],
  ['type', readType],
  ['types', readTypes],
  ['negation', (reading) => ({ kind: 'negation', change: readChangeName(reading) })],
  ['query', (reading) => ({ kind: 'query', query: readQuery(reading), under: readUnder(reading) })],
  ['explore', readExplore],
  ['prototypes', readPrototypes],
  ['executable', (reading) => ({ kind: 'executable', calls: readCalls(reading) })],
  ['after', readAfter],
  ['achieves', readAchieves],
  ['conflict-free', (reading) => ({ kind: 'conflict-free', call: readCall(reading) })],
  ['weakly-consistent', (reading) => ({ kind: 'weakly-consistent', call: readCall(reading) })],
  ['strongly-consistent', (reading) => ({ kind: 'strongly-consistent', call: readCall(reading) })],
  ['valid', (reading) => ({ kind: 'sentence', mode: 'valid', sentence: readSentence(reading) })],
  ['verify', (reading) => readRuns(reading, 'verify', readSentence(reading))],
  ['monitor', readMonitor],
]);

/** `? QUESTION [expect ANSWER]` */
export function readQuestion(reading: Reading): Directive {
  reading.take();
  const { start } = reading.token;
  const question = readBareQuestion(reading);
  const text = copyOf(reading.text, start, reading.taken);
  const expected = reading.accept('expect') ? readAnswer(reading) : undefined;
  return { kind: 'question', question, text, expected };
}

export function readBareQuestion(reading: Reading): Question {
  const form = QUESTION_FORMS.get(reading.token.text);
  if (form === undefined)
    reading.unexpected('a question', `Ask one of: ${[...QUESTION_FORMS.keys()].join(', ')}`);
  reading.take();
  reading.stopWord = 'expect';
  const question = form(reading);
  reading.stopWord = undefined;
  return question;
}

/** A word, a number or a set, which is sorted and spaced as answers are printed. */
function readAnswer(reading: Reading): string {
  if (!reading.at('{')) {
    if (!isName(reading.token))
      reading.unexpected('an answer', 'Write a word, a number or a set, such as {a, b}');
    return reading.take().text;
  }
  const readTerm = (): string => {
    const { start, end } = parseTerm(reading);
    return copyOf(reading.text, start, end);
  };
  const readRow = (): string => {
    if (reading.at('(')) return `(${reading.enclosed(() => reading.list(readTerm)).join(', ')})`;
    if (reading.token.kind === 'string' || reading.token.kind === 'number') return readTerm();
    // A member may also be an axiom, as in the answer to `negation`.
    const { start } = reading.token;
    parseExpression(reading);
    return reading.text.slice(start, reading.taken);
  };
  return `{${[...new Set(readSet(reading, readRow))].sort().join(', ')}}`;
}

function readSet<Member>(reading: Reading, readMember: () => Member): Member[] {
  if (!reading.at('{')) reading.unexpected('"{"', 'List the members between { and }');
  return reading.enclosed(() => (reading.at('}') ? [] : reading.list(readMember)));
}

export function readConcept(reading: Reading): Concept {
  return outlinedConcept(reading, parseExpression(reading));
}

function outlinedConcept(reading: Reading, expression: Expression): Concept {
  const concept = toConcept(reading, expression);
  reading.outline?.terms.push({ concept, start: expression.start, end: expression.end });
  return concept;
}

function readSatisfiable(reading: Reading): Question {
  const { modalities } = reading;
  const expression = parseExpression(reading);
  if (reading.at('on')) return readRuns(reading, 'satisfiable', toSentence(reading, expression));
  if (reading.modalities > modalities)
    return { kind: 'sentence', mode: 'satisfiable', sentence: toInhabited(reading, expression) };
  if (!isFormulaLike(expression)) {
    const concept = outlinedConcept(reading, expression);
    return { kind: 'satisfiable', subject: { kind: 'concept', concept } };
  }
  const axiom = toAxiom(reading, expression);
  reading.outline?.terms.push({ axiom, start: expression.start, end: expression.end });
  return { kind: 'satisfiable', subject: { kind: 'formula', axiom } };
}

function readChangeName(reading: Reading): string {
  return composed(
    reading.name('the name of a change', 'Define one as in: change c { A ⊑ B }').text,
  );
}

function readOperator(reading: Reading): string | undefined {
  if (!reading.accept('using')) return undefined;
  return reading.name('an operator', 'Name one, as in: using hitting-set').text;
}

/** Changes joined as calls are. A plain `;` would end the statement. */
const FURTHER_CHANGE = /^;\s*[\p{L}\d_-]+\s+(?:using|entails|equivalent|consistent)\b/u;

function readChange(reading: Reading, verb: Verb): Question {
  // A contraction may have nothing to contract by: it then fits the TBox to the data.
  const hasBy = verb === 'contract' ? reading.at('by') : verb !== 'repair';
  if (hasBy)
    reading.expect('by', `Write it as in: ? ${verb} by NAME, where NAME is a change block`);
  const by = hasBy ? reading.list(() => readChangeName(reading)) : [];
  if (hasBy && FURTHER_CHANGE.test(reading.restOfLine))
    reading.fail(reading.token, 'Changes are not joined by ";"', 'Write a comma, as in: by u, v');
  const operator = readOperator(reading);
  return { kind: 'change', verb, by, operator, afterwards: readAfterwards(reading) };
}

function readAfterwards(reading: Reading): Afterwards | undefined {
  if (reading.accept('consistent')) return { kind: 'consistent' };
  const kind = (['entails', 'equivalent'] as const).find((word) => reading.accept(word));
  return kind && { kind, axiom: readLogicalAxiom(reading) };
}

function readType(reading: Reading): Question {
  const readConcepts = (): Concept[] => readSet(reading, () => readConcept(reading));
  const left = readConcepts();
  if (!reading.at('{')) return { kind: 'type', left };
  const edge = readSet(reading, () => toRole(reading, parseRole(reading)));
  return { kind: 'type', left, link: { edge, right: readConcepts() } };
}

function readTypes(reading: Reading): Question {
  reading.expect('over', 'Write it as in: ? types over A, B, ∃r');
  return { kind: 'types', over: reading.list(() => readConcept(reading)) };
}

function readUnder(reading: Reading): QuerySemantics {
  if (!reading.accept('under')) return 'classical';
  return (
    (['classical', 'iar', 'icar'] as const).find((word) => reading.accept(word)) ??
    reading.unexpected('"classical", "iar" or "icar"', 'Write it as in: under iar')
  );
}

function readExtra(reading: Reading): number | undefined {
  return reading.accept('extra') ? reading.count('Write it as in: extra 1') : undefined;
}

function readExplore(reading: Reading): Question {
  const change = readChangeName(reading);
  const extra = readExtra(reading);
  const operator = readOperator(reading);
  const entails = reading.accept('entails') ? readLogicalAxiom(reading) : undefined;
  return { kind: 'explore', change, extra, operator, entails };
}

function readPrototypes(reading: Reading): Question {
  return { kind: 'prototypes', change: readChangeName(reading), extra: readExtra(reading) };
}
