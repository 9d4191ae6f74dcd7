import type { Concept } from '../../model/concepts.ts';
import { THING } from '../../model/entities.ts';
import {
  asSentence,
  temporalConcept,
  type Sentence,
  type Temporal,
} from '../../model/sentences.ts';
import { isFormulaLike, toConcept } from './concepts.ts';
import { parseExpression, type Expression, type Infix } from './expressions.ts';
import { reportWrongSign, toOperand } from './formulas.ts';
import type { Modality } from './modalities.ts';
import type { Reading } from './reading.ts';

export function readSentence(reading: Reading): Sentence {
  return toSentence(reading, parseExpression(reading));
}

/** A formula in which time and programs may occur. */
export function toSentence(reading: Reading, expression: Expression): Sentence {
  switch (expression.kind) {
    case 'group':
      return toSentence(reading, expression.operand);
    case 'not':
      return { kind: 'not', operand: toSentence(reading, expression.operand) };
    case 'modality':
      return toModality(reading, expression);
    case 'name':
      if (expression.token.text === 'terminated' || expression.token.text === 'failed')
        return { kind: expression.token.text };
      break;
    case 'infix': {
      const compound = toCompound(reading, expression);
      if (compound !== undefined) return compound;
    }
  }
  return asSentence(reading.withTime(() => toOperand(reading, expression)));
}

function toCompound(reading: Reading, infix: Infix): Sentence | undefined {
  const { connective: kind } = infix;
  if (kind !== 'and' && kind !== 'or' && kind !== 'implies' && kind !== 'iff') return undefined;
  if (isFormulaLike(infix)) reportWrongSign(reading, infix);
  const operands = infix.operands.map((operand) => toSentence(reading, operand));
  return kind === 'and' || kind === 'or'
    ? { kind, operands }
    : { kind, left: operands[0], right: operands[1] };
}

function toModality(reading: Reading, modality: Modality): Sentence {
  const operands = modality.operands.map((operand) => toSentence(reading, operand));
  const [first, second] = operands;
  if ('bounds' in modality) return temporal(modality, operands);
  if (!('program' in modality)) return { kind: modality.operator, operand: first };
  switch (modality.operator) {
    case 'EU':
    case 'AU':
      return { kind: modality.operator, program: modality.program, left: first, right: second };
    default:
      return { kind: modality.operator, program: modality.program, operand: first };
  }
}

function temporal<Operand>(
  { operator: kind, bounds }: Extract<Modality, { bounds: unknown }>,
  [first, second]: readonly Operand[],
): Temporal<Operand> {
  if (kind === 'until') return { kind, bounds, left: first, right: second };
  return kind === 'next' ? { kind, operand: first } : { kind, bounds, operand: first };
}

export function toTemporalConcept(reading: Reading, modality: Modality): Concept {
  if (!('bounds' in modality)) {
    reading.report(
      modality,
      'A modality cannot stand inside a concept',
      'Put it before a whole assertion',
    );
  } else if (!reading.allowsTime) {
    reportUntimely(reading, modality);
  } else {
    return temporalConcept(
      temporal(
        modality,
        modality.operands.map((operand) => toConcept(reading, operand)),
      ),
    );
  }
  return THING;
}

export function reportUntimely(reading: Reading, modality: Modality): void {
  const what = 'bounds' in modality ? 'Time' : 'A modality';
  reading.report(
    modality,
    `${what} cannot occur here`,
    'Use it in a question, or in a statement of its own',
  );
}
