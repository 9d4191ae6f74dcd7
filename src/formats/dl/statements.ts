import { isLogical, NO_ANNOTATIONS, type Axiom, type LogicalAxiom } from '../../model/axioms.ts';
import { ENTITY_KINDS, entity, type Entity, type EntityKind } from '../../model/entities.ts';
import { idiomatic } from '../../model/idioms.ts';
import { RDFS_LABEL } from '../../model/vocabulary.ts';
import { toAttribute, toConcept, toProperty, toRole } from './concepts.ts';
import { isName } from './cursor.ts';
import {
  BELOW_RELATIONS,
  opensOperand,
  parseExpression,
  parseRole,
  parseTerm,
  type Expression,
} from './expressions.ts';
import { toAxiom, toPropertyRelation } from './formulas.ts';
import type { Meaning, Stated } from './meaning.ts';
import { readOwl } from './owl.ts';
import type { Reading } from './reading.ts';
import { toSentence } from './sentences.ts';
import { formsOf } from './spelling.ts';
import { composed, unquoted } from './tokens.ts';
import { SHORT_DATATYPES, toDataRange, toLiteral } from './values.ts';

const LABEL = entity('AnnotationProperty', RDFS_LABEL);

/** The statements that start with a keyword. Each reader starts after it. */
export const STATEMENT_FORMS = new Map<string, (reading: Reading) => Meaning>([
  ['concept', (reading) => readDeclarations(reading, 'Class')],
  ['individual', (reading) => readDeclarations(reading, 'NamedIndividual')],
  ['attribute', (reading) => readDeclarations(reading, 'DataProperty')],
  ['role', readRoleStatement],
  ['funct', (reading) => stating(readFunctional(reading))],
  ['trans', (reading) => stating(readTransitive(reading))],
  ['disjoint', (reading) => stating(readDisjoint(reading))],
  ['range', (reading) => stating(readRange(reading))],
  ['label', (reading) => stating(readLabel(reading))],
  ['rigid', readRigid],
  ['prefix', readPrefix],
  ['import', readImport],
  ['option', readOption],
  ['owl', readOwl],
]);

/** Keywords are contextual: `range(a, b)` and `role ⊑ Thing` use these words as names. */
function isKeywordHere(reading: Reading): boolean {
  const next = reading.peek();
  if (next.text === '(') return next.start > reading.token.end && takesBrackets(reading.token.text);
  if (next.text === '[') return reading.at('rigid');
  if (next.kind === 'string' || opensOperand(next)) return true;
  if (!isName(next)) return false;
  if (reading.at('owl') && reading.text[next.end] === '(') return true;
  const afterNext = reading.aside(next.end);
  return afterNext.atStatementEnd || afterNext.at(',');
}

function takesBrackets(keyword: string): boolean {
  return ['disjoint', 'role', 'funct', 'trans'].includes(keyword);
}

export function readStatement(reading: Reading): Meaning {
  const { start } = reading.token;
  const meaning = readForm(reading);
  if (reading.outline === undefined || 'kind' in meaning) return meaning;
  for (const { axiom, annotations } of meaning)
    if (isLogical(axiom) && annotations.length === 0)
      reading.outline.terms.push({ axiom, start, end: reading.taken });
  return meaning;
}

function readForm(reading: Reading): Meaning {
  const form = STATEMENT_FORMS.get(reading.token.text);
  if (form === undefined || !isKeywordHere(reading)) return readPlainStatement(reading);
  reading.take();
  return form(reading);
}

function readPlainStatement(reading: Reading): Meaning {
  const { modalities } = reading;
  const expression = parseExpression(reading);
  if (reading.modalities === modalities) return stating(toAxiom(reading, expression));
  return {
    kind: 'definition',
    defined: { kind: 'sentence', sentence: toSentence(reading, expression) },
  };
}

/** One statement that is a logical axiom. */
export function readLogicalAxiom(reading: Reading): LogicalAxiom {
  const { start } = reading.token;
  return soleAxiom(reading, start, readStatement(reading));
}

/** The one logical axiom of a statement that has been read from `start` on. */
export function soleAxiom(reading: Reading, start: number, meaning: Meaning): LogicalAxiom {
  const stated = 'kind' in meaning ? [] : meaning;
  if (stated.length === 1 && isLogical(stated[0].axiom)) return stated[0].axiom;
  const place = { start, end: reading.taken };
  if (!reading.problems.some(({ severity }) => severity === 'error'))
    reading.report(place, `${reading.cite(place)} is not an axiom`, 'Write one such as A ⊑ B');
  return { kind: 'And', operands: [] };
}

function stating(axiom: Axiom): Stated[] {
  return [{ axiom: idiomatic(axiom), annotations: NO_ANNOTATIONS }];
}

function readDeclarations(reading: Reading, kind: EntityKind): Stated[] {
  const names = reading.list(() => reading.name('a name', 'List the names, as in: concept A, B'));
  return names.flatMap((name) =>
    stating({ kind: 'Declaration', entity: reading.entity(name, kind) as Entity }),
  );
}

function readRoleStatement(reading: Reading): Stated[] {
  const rest = reading.aside(reading.token.end);
  if (isName(reading.token) && (rest.atStatementEnd || rest.at(',') || rest.at('}')))
    return readDeclarations(reading, 'ObjectProperty');
  const chain = [parseRole(reading)];
  while (formsOf('chain').includes(reading.token.text)) {
    reading.take();
    chain.push(parseRole(reading));
  }
  return stating(chain.length > 1 ? readChain(reading, chain) : readRoleAxiom(reading, chain[0]));
}

function readChain(reading: Reading, links: readonly Expression[]): LogicalAxiom {
  if (!formsOf('roleInclusion').includes(reading.token.text))
    reading.unexpected('"⊑"', 'Write it as in: role r ∘ s ⊑ t');
  reading.take();
  const chain = links.map((link) => toRole(reading, link));
  return { kind: 'SubPropertyChainOf', chain, sup: toRole(reading, parseRole(reading)) };
}

function readRoleAxiom(reading: Reading, left: Expression): LogicalAxiom {
  const { text } = reading.token;
  const isInclusion = formsOf('roleInclusion').includes(text);
  const isEquivalence = formsOf('equivalence').includes(text);
  if (!isInclusion && !isEquivalence && text !== 'DisjointWith')
    reading.unexpected('"⊑" or "≡"', 'Write it as in: role r ⊑ s, or: role r, s');
  reading.take();
  const isPositive = isInclusion && !reading.accept('¬') && !reading.accept('not');
  const relation = isEquivalence ? 'equivalence' : isPositive ? 'inclusion' : 'disjointness';
  return toPropertyRelation(reading, relation, left, parseRole(reading));
}

function readFunctional(reading: Reading): LogicalAxiom {
  const property = toProperty(reading, parseRole(reading));
  return property.kind === 'DataProperty'
    ? { kind: 'FunctionalDataProperty', attribute: property }
    : { kind: 'FunctionalObjectProperty', role: property };
}

function readTransitive(reading: Reading): LogicalAxiom {
  return { kind: 'TransitiveObjectProperty', role: toRole(reading, parseRole(reading)) };
}

function readDisjoint(reading: Reading): LogicalAxiom {
  const members = reading.list(() => parseExpression(reading, BELOW_RELATIONS));
  if (members.length < 2) reading.unexpected('"," and a second concept', 'Write: disjoint A, B');
  return { kind: 'DisjointClasses', operands: members.map((each) => toConcept(reading, each)) };
}

function readRange(reading: Reading): LogicalAxiom {
  const subject = parseRole(reading);
  const values = parseExpression(reading, BELOW_RELATIONS);
  if (
    values.kind === 'name' &&
    values.token.kind === 'word' &&
    !SHORT_DATATYPES.has(values.token.text)
  ) {
    const message = `"range" is for attributes, and ${reading.cite(values)} is no built-in datatype`;
    const remedy = `For a role write ∃r⁻ ⊑ C; for a datatype of your own write :${values.token.text}`;
    reading.report(values, message, remedy);
  }
  const attribute = toAttribute(reading, subject);
  return { kind: 'DataPropertyRange', attribute, range: toDataRange(reading, values) };
}

function readLabel(reading: Reading): Axiom {
  const remedy = 'Write it as in: label obo:GO_0007049 "cell cycle"@en';
  if (reading.token.kind === 'label') reading.unexpected('a name without quotes', remedy);
  const token = reading.name('a name', remedy);
  if (reading.token.kind !== 'string') reading.unexpected('a text in double quotes', remedy);
  const { iri } = reading.resolve(token, ENTITY_KINDS);
  const value = toLiteral(reading, parseTerm(reading));
  reading.outline?.mentions.push({ iri, kind: undefined, start: token.start, end: token.end });
  reading.labels(iri, value.lexical);
  return { kind: 'AnnotationAssertion', property: LABEL, subject: { kind: 'Iri', iri }, value };
}

function readPrefix(reading: Reading): Meaning {
  const remedy = 'Write it as in: prefix obo: <http://purl.obolibrary.org/obo/>';
  const { kind, text } = reading.token;
  if (kind !== 'prefixed' || !text.endsWith(':'))
    reading.unexpected('a prefix that ends in ":"', remedy);
  const prefix = composed(reading.take().text.slice(0, -1));
  if (reading.token.kind !== 'iri') reading.unexpected('a full IRI', remedy);
  return { kind: 'prefix', prefix, namespace: unquoted(reading.take()) };
}

function readImport(reading: Reading): Meaning {
  if (reading.token.kind !== 'string' && reading.token.kind !== 'iri')
    reading.unexpected('a file name in double quotes or a full IRI', 'Write: import "birds.owl"');
  return { kind: 'import', location: unquoted(reading.take()) };
}

function readRigid(reading: Reading): Meaning {
  const remedy = 'Write it as in: rigid A, r, or: rigid[3] A';
  const { start } = reading.token;
  const interval = reading.at('[') ? reading.enclosed(() => reading.count(remedy)) : undefined;
  if (interval !== undefined && interval < 2)
    reading.report(
      { start, end: reading.taken },
      'Every membership lasts at least 1',
      'Give 2 or more',
    );
  const names = reading.list(() => {
    const token = reading.name('a name', remedy);
    const { iri } = reading.resolve(token, ['Class', 'ObjectProperty', 'DataProperty']);
    reading.outline?.mentions.push({ iri, kind: undefined, start: token.start, end: token.end });
    return iri;
  });
  return { kind: 'definition', defined: { kind: 'rigid', names, interval } };
}

function readOption(reading: Reading): Meaning {
  const remedy = 'Write: option unique-names on, or off, or: option time-bound 16';
  if (reading.accept('time-bound'))
    return { kind: 'definition', defined: { kind: 'time-bound', bound: reading.count(remedy) } };
  reading.expect('unique-names', remedy);
  if (!reading.at('on') && !reading.at('off')) reading.unexpected('"on" or "off"', remedy);
  return { kind: 'unique-names', on: reading.take().text === 'on' };
}
