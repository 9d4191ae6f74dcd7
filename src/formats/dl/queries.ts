import type { Query, QueryAtom, QueryTerm } from '../../model/questions.ts';
import type { Span } from '../../model/source.ts';
import { toAttribute, toConcept, toIndividual, toProperty } from './concepts.ts';
import { parseExpression, parseTerm, type Expression } from './expressions.ts';
import type { Reading } from './reading.ts';
import { toLiteral } from './values.ts';

const EXAMPLE = 'Write it as in: ?x, ?y where Player(?x) ∧ plays(?x, ?y)';
const MOST_ALTERNATIVES = 1000;

/** `?x, ?y where A(?x) ∧ r(?x, ?y) ∨ …` */
export function readQuery(reading: Reading): Query {
  const heads = reading.at('?') ? reading.list(() => parseTerm(reading)) : [];
  reading.expect('where', EXAMPLE);
  const alternatives = toAlternatives(reading, parseExpression(reading));
  const variables = heads.map((head) => {
    if (head.kind !== 'variable')
      reading.fail(head, 'Only variables stand before "where"', EXAMPLE);
    const name = head.token.text;
    if (!alternatives.every((atoms) => atoms.some((atom) => binds(atom, name)))) {
      const where = alternatives.length > 1 ? 'in every alternative' : 'after "where"';
      reading.report(head, `?${name} does not occur ${where}`, 'Use it there, or leave it out');
    }
    return name;
  });
  return { variables, alternatives };
}

function binds(atom: QueryAtom, name: string): boolean {
  const terms = atom.kind === 'concept' ? [atom.subject] : [atom.subject, atom.object];
  return terms.some((term) => term.kind === 'QueryVariable' && term.name === name);
}

function toAlternatives(reading: Reading, body: Expression): QueryAtom[][] {
  if (body.kind === 'group') return toAlternatives(reading, body.operand);
  if (body.kind === 'application' && body.terms.length <= 2)
    return [[toAtom(reading, body.head, body.terms)]];
  if (body.kind !== 'infix' || (body.connective !== 'and' && body.connective !== 'or')) {
    const message = `A query joins atoms by ∧ and ∨, and ${reading.cite(body)} is none`;
    reading.report(body, message, EXAMPLE);
    return [];
  }
  const parts = body.operands.map((operand) => toAlternatives(reading, operand));
  if (body.connective === 'or') return parts.flat();
  return parts.reduce((left, right) => distributed(reading, body, left, right));
}

function distributed(
  reading: Reading,
  place: Span,
  left: readonly QueryAtom[][],
  right: readonly QueryAtom[][],
): QueryAtom[][] {
  if (left.length * right.length <= MOST_ALTERNATIVES)
    return left.flatMap((first) => right.map((second) => [...first, ...second]));
  const message = `This query has more than ${MOST_ALTERNATIVES} alternatives`;
  reading.report(place, message, 'Define a concept for some of its unions');
  return [];
}

function toAtom(reading: Reading, head: Expression, terms: readonly Expression[]): QueryAtom {
  if (terms.length === 1)
    return {
      kind: 'concept',
      concept: toConcept(reading, head),
      subject: toTerm(reading, terms[0]),
    };
  const property =
    terms[1].kind === 'literal' ? toAttribute(reading, head) : toProperty(reading, head);
  const subject = toTerm(reading, terms[0]);
  const object =
    terms[1].kind === 'literal' ? toLiteral(reading, terms[1]) : toTerm(reading, terms[1]);
  return property.kind === 'DataProperty'
    ? { kind: 'attribute', attribute: property, subject, object }
    : { kind: 'role', role: property, subject, object };
}

/** An anonymous individual stands for "something", as a variable that is not selected does. */
function toTerm(reading: Reading, term: Expression): QueryTerm {
  if (term.kind === 'variable') return { kind: 'QueryVariable', name: term.token.text };
  const individual = toIndividual(reading, term);
  if (individual.kind === 'NamedIndividual') return individual;
  return { kind: 'QueryVariable', name: `_:${individual.id}` };
}
