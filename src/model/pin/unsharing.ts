// From an algebra's concepts back to the model's, written as people would write them.
import { subClassOf, type LogicalAxiom } from '../axioms.ts';
import { and, nominal, not, only, or, some, type Concept } from '../concepts.ts';
import { NOTHING, THING, type Individual } from '../entities.ts';
import type { Shared } from './algebra.ts';

/** A name to write in the place of a part. Without names, a part that is shared is written out each time. */
export type Abbreviate = (part: Shared) => Concept | undefined;

const IN_FULL: Abbreviate = () => undefined;

/** The concept in negation normal form, or with `positive` unset its complement. */
export function conceptOf(node: Shared, abbreviate = IN_FULL, positive = true): Concept {
  const signed = (concept: Concept): Concept => (positive ? concept : not(concept));
  const inner = (part: Shared, sign: boolean): Concept => {
    if (part.kind === 'not') return inner(part.operand, !sign);
    const name = abbreviate(part);
    if (name === undefined) return conceptOf(part, abbreviate, sign);
    return sign ? name : not(name);
  };
  switch (node.kind) {
    case 'top':
      return positive ? THING : NOTHING;
    case 'name':
      return signed(node.name);
    case 'data':
      return signed(node.concept);
    case 'nominal':
      return signed(nominal(node.individual));
    case 'self':
      return signed({ kind: 'ObjectHasSelf', role: node.role });
    case 'not':
      return inner(node.operand, !positive);
    case 'and':
      return (positive ? and : or)(node.operands.map((operand) => inner(operand, positive)));
    case 'at':
      return { kind: 'At', individual: node.individual, operand: inner(node.operand, positive) };
    case 'atLeast': {
      const { count, role, filler } = node;
      if (filler.kind === 'nominal')
        return signed({ kind: 'ObjectHasValue', role, individual: filler.individual });
      if (count === 1)
        return positive ? some(role, inner(filler, true)) : only(role, inner(filler, false));
      const kind = positive ? 'ObjectMinCardinality' : 'ObjectMaxCardinality';
      return { kind, count: positive ? count : count - 1, role, filler: inner(filler, true) };
    }
  }
}

/** The formula that a global concept stands for, or with `positive` unset its negation. */
export function formulaOf(node: Shared, abbreviate = IN_FULL, positive = true): LogicalAxiom {
  switch (node.kind) {
    case 'top':
      return { kind: positive ? 'And' : 'Or', operands: [] };
    case 'not':
      return formulaOf(node.operand, abbreviate, !positive);
    case 'and':
      return {
        kind: positive ? 'And' : 'Or',
        operands: node.operands.map((operand) => formulaOf(operand, abbreviate, positive)),
      };
    case 'at':
      return assertionOf(node.individual, node.operand, abbreviate, positive);
    default: {
      if (node.kind !== 'atLeast' || node.count > 1)
        return subClassOf(THING, conceptOf(node, abbreviate, positive));
      const nowhere = subClassOf(THING, conceptOf(node.filler, abbreviate, false));
      return positive ? { kind: 'Not', operand: nowhere } : nowhere;
    }
  }
}

function assertionOf(
  subject: Individual,
  node: Shared,
  abbreviate: Abbreviate,
  positive: boolean,
): LogicalAxiom {
  if (node.kind === 'nominal')
    return {
      kind: positive ? 'SameIndividual' : 'DifferentIndividuals',
      operands: [subject, node.individual],
    };
  if (node.kind !== 'atLeast' || node.filler.kind !== 'nominal')
    return {
      kind: 'ClassAssertion',
      individual: subject,
      concept: conceptOf(node, abbreviate, positive),
    };
  const kind = positive ? 'ObjectPropertyAssertion' : 'NegativeObjectPropertyAssertion';
  return { kind, role: node.role, subject, object: node.filler.individual };
}
