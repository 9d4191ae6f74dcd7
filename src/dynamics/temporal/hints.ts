// What a formula says of one individual can be said by a temporal concept. Stating both lets
// the types rule out a hopeless obligation at once, where the automaton would try all its futures.
import { and, not, or, type Concept } from '../../model/concepts.ts';
import { NOTHING, THING, type Individual } from '../../model/entities.ts';
import { termKey } from '../../model/identity.ts';
import { temporalConcept, UNBOUNDED, type Sentence, type Temporal } from '../../model/sentences.ts';
import { atomsOf, individualsIn, withOperandsOf } from './mentions.ts';

/**
 * The same formula, given that `name` has this sign whenever the formula has. It now asserts so
 * for as long as it is pending.
 */
export function remembering(formula: Temporal<Sentence>, name: Sentence, sign: boolean): Sentence {
  if (formula.kind === 'next' || !isUnbounded(formula)) return formula;
  const both = (operand: Sentence): Sentence => ({ kind: 'and', operands: [operand, name] });
  const negated = (operand: Sentence): Sentence => ({ kind: 'not', operand });
  const until = (left: Sentence, right: Sentence): Sentence => ({
    kind: 'until',
    bounds: UNBOUNDED,
    left,
    right,
  });
  if (formula.kind === 'always')
    return sign
      ? { ...formula, operand: both(formula.operand) }
      : negated(until(negated(name), negated(formula.operand)));
  const [left, right]: Sentence[] =
    formula.kind === 'until'
      ? [formula.left, formula.right]
      : [{ kind: 'and', operands: [] }, formula.operand];
  return sign ? until(both(left), right) : until(left, { kind: 'or', operands: [right, name] });
}

function isUnbounded({ bounds }: Extract<Sentence, { bounds: unknown }>): boolean {
  return bounds.from === 0 && bounds.to === Infinity;
}

/** An equivalent formula, in which each unbounded operator remembers what it says of each individual. */
export function hinted(sentence: Sentence, sign = true): Sentence {
  switch (sentence.kind) {
    case 'not':
      return { ...sentence, operand: hinted(sentence.operand, !sign) };
    case 'and':
    case 'or':
      return { ...sentence, operands: sentence.operands.map((operand) => hinted(operand, sign)) };
    case 'implies':
      return {
        ...sentence,
        left: hinted(sentence.left, !sign),
        right: hinted(sentence.right, sign),
      };
    case 'next':
    case 'eventually':
    case 'always':
    case 'until': {
      const inner = withOperandsOf(sentence, (operand) => hinted(operand, sign));
      return remembering(inner, hintFor(sentence, sign), sign);
    }
    default:
      return sentence;
  }
}

/** What a formula that is needed with this sign says of each of its individuals, as one formula. */
function hintFor(sentence: Sentence, sign: boolean): Sentence {
  const assertions = atomsOf(sentence).filter(({ kind }) => kind === 'ClassAssertion');
  const operands = individualsIn(assertions).map((individual): Sentence => ({
    kind: 'atom',
    axiom: { kind: 'ClassAssertion', concept: conceptFor(sentence, individual, sign), individual },
  }));
  return { kind: sign ? 'and' : 'or', operands };
}

/**
 * A concept that the individual is in if the formula holds, or with `sign` unset only if it holds.
 * Bounded parts are left out: the automaton counts them down, but types need a variable for each unit.
 */
function conceptFor(sentence: Sentence, individual: Individual, sign: boolean): Concept {
  const inner = (part: Sentence, flips = false): Concept =>
    conceptFor(part, individual, sign !== flips);
  if (sentence.kind === 'atom') {
    const { axiom } = sentence;
    if (axiom.kind === 'ClassAssertion' && termKey(axiom.individual) === termKey(individual))
      return axiom.concept;
  }
  if (sentence.kind === 'next' || ('bounds' in sentence && isUnbounded(sentence)))
    return temporalConcept(withOperandsOf(sentence, inner));
  if (sentence.kind === 'not') return not(inner(sentence.operand, true));
  if (sentence.kind === 'implies')
    return or([not(inner(sentence.left, true)), inner(sentence.right)]);
  if ('operands' in sentence)
    return (sentence.kind === 'and' ? and : or)(sentence.operands.map((each) => inner(each)));
  return sign ? THING : NOTHING;
}
