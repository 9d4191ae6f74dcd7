import { inverse, not, type Concept, type Role } from '../../model/concepts.ts';
import {
  ANY_LITERAL,
  NOTHING,
  THING,
  TOP_ROLE,
  type DataProperty,
  type Individual,
} from '../../model/entities.ts';
import { patchedRestriction } from '../../model/pin/patches.ts';
import { isName } from './cursor.ts';
import type { Expression, Infix, Restriction } from './expressions.ts';
import { unpatched } from './patches.ts';
import { PROPERTY_KINDS, type Reading } from './reading.ts';
import { toTemporalConcept } from './sentences.ts';
import { looksLikeData, toDataRange, toLiteral } from './values.ts';

const CARDINALITIES = { min: 'Min', max: 'Max', exactly: 'Exact' } as const;

export function toConcept(reading: Reading, expression: Expression): Concept {
  switch (expression.kind) {
    case 'name':
      return reading.entity(expression.token, 'Class');
    case 'group':
      return toConcept(reading, expression.operand);
    case 'not':
      return not(toConcept(reading, expression.operand));
    case 'restriction':
      return toPatchedRestriction(reading, expression);
    case 'modality':
      return toTemporalConcept(reading, expression);
    case 'set': {
      const individuals = expression.members.map((member) => toIndividual(reading, member));
      return individuals.length === 0 ? NOTHING : { kind: 'ObjectOneOf', individuals };
    }
    case 'at': {
      const individual = toIndividual(reading, expression.individual);
      return { kind: 'At', individual, operand: toConcept(reading, expression.operand) };
    }
    case 'constant':
      if (expression.value === 'top') return THING;
      if (expression.value === 'bottom') return NOTHING;
      break;
    case 'infix':
      if (expression.connective === 'and' || expression.connective === 'or')
        return toJunction(reading, expression);
  }
  const message = `${reading.cite(expression)} is not a concept`;
  reading.report(expression, message, remedyForNonConcept(expression));
  return THING;
}

function remedyForNonConcept(expression: Expression): string {
  switch (expression.kind) {
    case 'inverse':
      return 'It is a role: put ∃ before it, or start the line with "role"';
    case 'constant':
      return expression.value === 'Self' ? 'Write ∃r.Self' : 'Write ⊤ or ⊥';
    case 'application':
    case 'infix':
      return 'It is a statement. In a formula, put each inclusion in parentheses';
    default:
      return 'Write a name, or an expression such as ∃r.C';
  }
}

function toJunction(reading: Reading, { connective, signs, operands }: Infix): Concept {
  const sign = signs.find(({ text }) => ['∧', '∨', '&&', '||'].includes(text));
  if (sign !== undefined && !operands.some(isFormulaLike)) {
    const right = connective === 'and' ? '⊓' : '⊔';
    reading.report(
      sign,
      `"${sign.text}" joins statements`,
      `Between concepts write ${right}`,
      right,
    );
  }
  return {
    kind: connective === 'and' ? 'ObjectIntersectionOf' : 'ObjectUnionOf',
    operands: operands.map((operand) => toConcept(reading, operand)),
  };
}

/** Is it built from assertions and inclusions, and not from concepts? */
export function isFormulaLike(expression: Expression): boolean {
  switch (expression.kind) {
    case 'application':
      return true;
    case 'constant':
      return expression.value === 'true' || expression.value === 'false';
    case 'group':
    case 'not':
      return isFormulaLike(expression.operand);
    case 'modality':
      return !('bounds' in expression) || expression.operands.some(isFormulaLike);
    case 'infix':
      if (expression.connective !== 'and' && expression.connective !== 'or') return true;
      return expression.operands.some(isFormulaLike);
    default:
      return false;
  }
}

function toPatchedRestriction(reading: Reading, restriction: Restriction): Concept {
  const { role, patches } = unpatched(restriction.role);
  if (patches.length === 0) return toRestriction(reading, restriction);
  const plain = toRestriction(reading, { ...restriction, role });
  const read = patches.map(({ pair, holds }) => ({
    subject: toIndividual(reading, pair[0]),
    object: toIndividual(reading, pair[1]),
    holds,
  }));
  return 'role' in plain ? patchedRestriction(plain, read) : plain;
}

function toRestriction(reading: Reading, restriction: Restriction): Concept {
  const { quantifier, count, filler } = restriction;
  const isSelf = quantifier === 'some' && filler?.kind === 'constant' && filler.value === 'Self';
  if (isSelf) return { kind: 'ObjectHasSelf', role: toRole(reading, restriction.role) };
  const role =
    filler !== undefined && looksLikeData(filler)
      ? toAttribute(reading, restriction.role)
      : toProperty(reading, restriction.role);
  if (role.kind === 'DataProperty') return toDataRestriction(reading, restriction, role);
  const value = soleValue(restriction);
  if (value !== undefined)
    return { kind: 'ObjectHasValue', role, individual: toIndividual(reading, value) };
  const concept = filler === undefined ? THING : toConcept(reading, filler);
  if (quantifier === 'only') return { kind: 'ObjectAllValuesFrom', role, filler: concept };
  if (quantifier === 'some' || quantifier === 'value')
    return { kind: 'ObjectSomeValuesFrom', role, filler: concept };
  return { kind: `Object${CARDINALITIES[quantifier]}Cardinality`, count, role, filler: concept };
}

function toDataRestriction(
  reading: Reading,
  restriction: Restriction,
  attribute: DataProperty,
): Concept {
  const { quantifier, count, filler } = restriction;
  const value = soleValue(restriction);
  if (value !== undefined)
    return { kind: 'DataHasValue', attribute, value: toLiteral(reading, value) };
  const range = filler === undefined ? ANY_LITERAL : toDataRange(reading, filler);
  if (quantifier === 'only') return { kind: 'DataAllValuesFrom', attribute, range };
  if (quantifier === 'some' || quantifier === 'value')
    return { kind: 'DataSomeValuesFrom', attribute, range };
  return { kind: `Data${CARDINALITIES[quantifier]}Cardinality`, count, attribute, range };
}

/** The `a` of `r value a` and of `∃r.{a}`. */
function soleValue({ quantifier, filler }: Restriction): Expression | undefined {
  if (quantifier === 'value') return filler;
  const isSingleton = filler?.kind === 'set' && filler.members.length === 1;
  return quantifier === 'some' && isSingleton ? filler.members[0] : undefined;
}

export function toRole(reading: Reading, expression: Expression): Role {
  if (expression.kind === 'name') return reading.entity(expression.token, 'ObjectProperty');
  if (expression.kind === 'group') return toRole(reading, expression.operand);
  if (expression.kind === 'inverse') return inverse(toRole(reading, expression.operand));
  const remedy =
    expression.kind === 'patched'
      ? 'A patched role can stand only in a restriction, as in ∃(r ∪ {(a, b)}).C'
      : 'Write the name of a role, or its inverse as in r⁻';
  reading.report(expression, `${reading.cite(expression)} is not a role`, remedy);
  return TOP_ROLE;
}

export function toAttribute(reading: Reading, expression: Expression): DataProperty {
  if (expression.kind === 'name') return reading.entity(expression.token, 'DataProperty');
  const message = `${reading.cite(expression)} is not an attribute`;
  reading.report(expression, message, 'Only a name can take a value: attributes have no inverse');
  return { kind: 'DataProperty', iri: TOP_ROLE.iri };
}

/** A role, or an attribute if the document uses the name as one. */
export function toProperty(reading: Reading, expression: Expression): Role | DataProperty {
  if (expression.kind !== 'name') return toRole(reading, expression);
  const name = reading.resolve(expression.token, PROPERTY_KINDS);
  return name.isAttribute
    ? reading.use(expression, name, 'DataProperty', 'property')
    : reading.use(expression, name, 'ObjectProperty', 'property');
}

export function toIndividual(reading: Reading, expression: Expression): Individual {
  if ((expression.kind === 'name' || expression.kind === 'literal') && isName(expression.token))
    return reading.individual(expression.token);
  const remedy =
    expression.kind === 'variable'
      ? 'Variables belong in a query'
      : 'Write its name. To say that two concepts are equivalent, write ≡ or ==';
  reading.report(expression, `${reading.cite(expression)} is not an individual`, remedy);
  return { kind: 'AnonymousIndividual', id: '' };
}
