import { subClassOf, type LogicalAxiom } from '../../model/axioms.ts';
import { not, type Concept, type Role } from '../../model/concepts.ts';
import type { DataProperty, EntityKind } from '../../model/entities.ts';
import { isFormulaLike, toAttribute, toConcept, toIndividual, toRole } from './concepts.ts';
import {
  ROLE_AXIOM_IN_FORMULA,
  type Application,
  type Expression,
  type Infix,
  type Relation,
} from './expressions.ts';
import { PROPERTY_KINDS, type Reading } from './reading.ts';
import { reportUntimely } from './sentences.ts';
import type { Token } from './tokens.ts';
import type { Name } from './usage.ts';
import { toLiteral } from './values.ts';

const TRUE: LogicalAxiom = { kind: 'And', operands: [] };
const FALSE: LogicalAxiom = { kind: 'Or', operands: [] };
const CONCEPT_OR_PROPERTY: readonly EntityKind[] = ['Class', ...PROPERTY_KINDS];

/** What a statement without a keyword says: an inclusion, an assertion or a formula over them. */
export function toAxiom(reading: Reading, expression: Expression): LogicalAxiom {
  switch (expression.kind) {
    case 'application':
      return toAssertion(reading, expression, 0);
    case 'group':
      return toAxiom(reading, expression.operand);
    case 'modality':
      reportUntimely(reading, expression);
      return TRUE;
    case 'not':
      if (isFormulaLike(expression)) return toNegation(reading, expression);
      break;
    case 'constant':
      if (isFormulaLike(expression)) return expression.value === 'true' ? TRUE : FALSE;
      break;
    case 'infix':
      if (isFormulaLike(expression)) return toCompound(reading, expression);
  }
  const remedy = 'Say something about it, as in A ⊑ B or A(a), or declare it, as in: concept A';
  reading.report(expression, `${reading.cite(expression)} is not a statement`, remedy);
  return TRUE;
}

export function toOperand(reading: Reading, expression: Expression): LogicalAxiom {
  const axiom = toAxiom(reading, expression);
  if (/Property(Of)?$|Properties$/.test(axiom.kind))
    reading.report(expression, ...ROLE_AXIOM_IN_FORMULA);
  return axiom;
}

/** `¬A(a)` and `¬r(a, b)` are assertions. Any other negation is a formula. */
function toNegation(reading: Reading, negation: Expression & { kind: 'not' }): LogicalAxiom {
  let negations = 1;
  let inner = negation.operand;
  for (; inner.kind === 'not'; inner = inner.operand) negations++;
  if (inner.kind === 'application' && (inner.terms.length === 1 || negations === 1))
    return toAssertion(reading, inner, negations);
  return { kind: 'Not', operand: toOperand(reading, negation.operand) };
}

function toAssertion(reading: Reading, application: Application, negations: number): LogicalAxiom {
  const { head, terms } = application;
  if (terms.length === 1) {
    let concept = toConcept(reading, head);
    for (let i = 0; i < negations; i++) concept = not(concept);
    return { kind: 'ClassAssertion', concept, individual: toIndividual(reading, terms[0]) };
  }
  if (terms.length > 2)
    reading.report(terms[2], 'An assertion has one or two arguments', 'Write A(a) or r(a, b)');
  const sign = negations === 0 ? '' : 'Negative';
  if (terms[1].kind === 'literal') {
    const attribute = toAttribute(reading, head);
    const subject = toIndividual(reading, terms[0]);
    const value = toLiteral(reading, terms[1]);
    return { kind: `${sign}DataPropertyAssertion`, attribute, subject, value };
  }
  const role = toRole(reading, head);
  const subject = toIndividual(reading, terms[0]);
  const object = toIndividual(reading, terms[1]);
  return { kind: `${sign}ObjectPropertyAssertion`, role, subject, object };
}

function toCompound(reading: Reading, infix: Infix): LogicalAxiom {
  const { connective, signs, operands } = infix;
  switch (connective) {
    case 'inclusion':
    case 'equivalence':
    case 'disjointness':
      return toRelation(reading, connective, infix);
    case 'same':
    case 'different':
      return {
        kind: connective === 'same' ? 'SameIndividual' : 'DifferentIndividuals',
        operands: operands.map((operand) => toIndividual(reading, operand)),
      };
    case 'implies':
    case 'iff': {
      if (!operands.some(isFormulaLike)) {
        const meant = connective === 'iff' ? '≡' : '⊑';
        const message = `"${signs[0].text}" joins statements`;
        reading.report(signs[0], message, `Between concepts write ${meant}`, meant);
        return TRUE;
      }
      const [left, right] = operands.map((operand) => toOperand(reading, operand));
      return { kind: connective === 'iff' ? 'Iff' : 'Implies', left, right };
    }
    case 'and':
    case 'or': {
      reportWrongSign(reading, infix);
      const parts = operands.map((operand) => toOperand(reading, operand));
      return { kind: connective === 'and' ? 'And' : 'Or', operands: parts };
    }
  }
}

export function reportWrongSign(reading: Reading, { connective, signs }: Infix): void {
  const sign = signs.find(({ text }) => text === '⊓' || text === '⊔');
  if (sign !== undefined) {
    const meant = connective === 'and' ? '∧' : '∨';
    const message = `"${sign.text}" joins concepts`;
    reading.report(sign, message, `Between assertions write ${meant}`, meant);
  }
}

function toRelation(reading: Reading, relation: Relation, infix: Infix): LogicalAxiom {
  const [left, right] = infix.operands;
  const isNegated = relation === 'inclusion' && right.kind === 'not';
  const other = isNegated ? right.operand : right;
  const ofProperties = isNegated ? 'disjointness' : relation;
  if (left.kind === 'inverse' || other.kind === 'inverse')
    return roleAxiom(ofProperties, [toRole(reading, left), toRole(reading, other)]);
  if (left.kind !== 'name' || other.kind !== 'name' || infix.signs[0].text === 'SubClassOf')
    return classAxiom(relation, toConcept(reading, left), toConcept(reading, right));

  const tokens = [left.token, other.token];
  const names = linked(reading, tokens, CONCEPT_OR_PROPERTY);
  if (names[0].isProperty || names[1].isProperty)
    return propertyAxiom(reading, ofProperties, tokens, names, 'bare');
  const sub = reading.use(left, names[0], 'Class', 'bare');
  const sup = reading.use(other, names[1], 'Class', 'bare');
  return classAxiom(relation, sub, isNegated ? not(sup) : sup);
}

/** What follows the keyword `role`: a relation between two roles or two attributes. */
export function toPropertyRelation(
  reading: Reading,
  relation: Relation,
  left: Expression,
  right: Expression,
): LogicalAxiom {
  if (left.kind !== 'name' || right.kind !== 'name')
    return roleAxiom(relation, [toRole(reading, left), toRole(reading, right)]);
  const tokens = [left.token, right.token];
  const names = linked(reading, tokens, PROPERTY_KINDS);
  return propertyAxiom(reading, relation, tokens, names, 'property');
}

function linked(reading: Reading, tokens: readonly Token[], kinds: readonly EntityKind[]): Name[] {
  const names = tokens.map((token) => reading.resolve(token, kinds));
  reading.link(names[0], names[1]);
  return names;
}

function propertyAxiom(
  reading: Reading,
  relation: Relation,
  tokens: readonly Token[],
  names: readonly Name[],
  basis: 'bare' | 'property',
): LogicalAxiom {
  if (names.some((name) => name.isAttribute)) {
    const attributes = names.map((name, i) => reading.use(tokens[i], name, 'DataProperty', basis));
    return attributeAxiom(relation, attributes);
  }
  const roles = names.map((name, i) => reading.use(tokens[i], name, 'ObjectProperty', basis));
  return roleAxiom(relation, roles);
}

function classAxiom(relation: Relation, left: Concept, right: Concept): LogicalAxiom {
  if (relation === 'inclusion') return subClassOf(left, right);
  const kind = relation === 'equivalence' ? 'EquivalentClasses' : 'DisjointClasses';
  return { kind, operands: [left, right] };
}

function roleAxiom(relation: Relation, operands: readonly Role[]): LogicalAxiom {
  if (relation === 'inclusion')
    return { kind: 'SubObjectPropertyOf', sub: operands[0], sup: operands[1] };
  const prefix = relation === 'equivalence' ? 'Equivalent' : 'Disjoint';
  return { kind: `${prefix}ObjectProperties`, operands };
}

function attributeAxiom(relation: Relation, operands: readonly DataProperty[]): LogicalAxiom {
  if (relation === 'inclusion')
    return { kind: 'SubDataPropertyOf', sub: operands[0], sup: operands[1] };
  const prefix = relation === 'equivalence' ? 'Equivalent' : 'Disjoint';
  return { kind: `${prefix}DataProperties`, operands };
}
