import type { LogicalAxiom } from '../../model/axioms.ts';
import type { Action, Effect, Occluded, Occlusion } from '../../model/definitions.ts';
import type { Sentence } from '../../model/sentences.ts';
import { toConcept, toRole } from './concepts.ts';
import { BELOW_RELATIONS, opensOperand, parseExpression } from './expressions.ts';
import { toOperand } from './formulas.ts';
import { readItems } from './items.ts';
import { readIndividuals } from './programs.ts';
import type { Reading } from './reading.ts';
import { readSentence } from './sentences.ts';

export function readAction(reading: Reading, name: string): Action {
  const { start } = reading.token;
  const parameters = reading.at('(') ? readIndividuals(reading) : [];
  if (new Set(parameters.map(({ iri }) => iri)).size < parameters.length)
    reading.report(
      { start, end: reading.taken },
      'Two parameters have the same name',
      'Rename one',
    );
  const preconditions: Sentence[] = [];
  const effects: Effect[] = [];
  const occlusions: Occlusion[] = [];
  let duration = 1;
  readItems(reading, () => {
    if (reading.accept('pre')) preconditions.push(...reading.list(() => readSentence(reading)));
    else if (reading.accept('post')) effects.push(...readEffects(reading));
    else if (reading.accept('occlude')) occlusions.push(...readOcclusions(reading));
    else if (reading.accept('duration')) duration = reading.count('Write it as in: duration 2');
    else
      reading.unexpected(
        '"pre", "post", "occlude" or "duration"',
        'Start each item of an action with one of them',
      );
  });
  return { kind: 'action', name, parameters, preconditions, effects, occlusions, duration };
}

export function readFormula(reading: Reading): LogicalAxiom {
  return toOperand(reading, parseExpression(reading));
}

/** Is this word a keyword here, and not the name in `if(a)` or `gain in C`? */
function isKeyword(reading: Reading, word: string): boolean {
  if (!reading.at(word)) return false;
  const next = reading.peek();
  if (next.text === '(') return next.start > reading.token.end;
  return opensOperand(next)
    ? !['in', 'from'].includes(next.text) || reading.aside(next.end).at('(')
    : ['true', 'false'].includes(next.text);
}

/** `if φ then`, if it stands here. */
export function readCondition(reading: Reading): LogicalAxiom | undefined {
  if (!isKeyword(reading, 'if')) return undefined;
  reading.take();
  const condition = readFormula(reading);
  reading.expect('then', 'Write it as in: if A(x) then B(x)');
  return condition;
}

/** The items of a list share the last `if` before them. */
function readEffects(reading: Reading): Effect[] {
  let condition: LogicalAxiom | undefined;
  return reading.list(() => {
    condition = readCondition(reading) ?? condition;
    return { condition, effect: readFormula(reading) };
  });
}

function readOcclusions(reading: Reading): Occlusion[] {
  let condition: LogicalAxiom | undefined;
  let direction: Occlusion['direction'] = 'either';
  const readDirection = (): void => {
    if (isKeyword(reading, 'gain') || isKeyword(reading, 'lose'))
      direction = reading.take().text as 'gain' | 'lose';
  };
  return reading.list(() => {
    readDirection();
    condition = readCondition(reading) ?? condition;
    readDirection();
    return { condition, direction, target: readOccluded(reading) };
  });
}

function readOccluded(reading: Reading): Occluded {
  const remedy = 'Write A(a), r(a, b), A in C, or r from C to D';
  const subject = parseExpression(reading, BELOW_RELATIONS);
  const readRegion = (stopWord?: string): ReturnType<typeof toConcept> => {
    reading.stopWord = stopWord;
    const region = toConcept(reading, parseExpression(reading, BELOW_RELATIONS));
    reading.stopWord = undefined;
    return region;
  };
  if (subject.kind === 'name' && reading.accept('in'))
    return { kind: 'members', name: reading.entity(subject.token, 'Class'), region: readRegion() };
  if (reading.accept('from')) {
    const from = readRegion('to');
    reading.expect('to', remedy);
    return { kind: 'pairs', role: toRole(reading, subject), from, to: readRegion() };
  }
  if (
    subject.kind !== 'application' ||
    (subject.terms.length === 1 && subject.head.kind !== 'name')
  )
    reading.fail(subject, `${reading.cite(subject)} cannot be occluded`, remedy);
  return { kind: 'fact', fact: toOperand(reading, subject) };
}
