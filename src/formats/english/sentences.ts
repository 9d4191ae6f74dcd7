import {
  isAssertion,
  isFormula,
  type Assertion,
  type AttributeAxiom,
  type Formula,
  type IndividualArgument,
  type DataArgument,
  type LogicalAxiom,
  type RoleAxiom,
  type RuleAtom,
} from '../../model/axioms.ts';
import {
  inverse,
  isNothing,
  isThing,
  or,
  propertyOf,
  some,
  type Concept,
  type Role,
} from '../../model/concepts.ts';
import { ANY_LITERAL, type DataProperty } from '../../model/entities.ts';
import { localName } from '../../model/vocabulary.ts';
import { attributeInWords, individualInWords, linkTo, phraseOf, predicateOf } from './phrases.ts';
import { rangeInWords, valueInWords } from './values.ts';
import { listed, type Names } from './words.ts';

/** A clause that starts with one of these is capitalised; one that starts with a name is not. */
const OPENING = /^(every|everything|each of|no|nothing|if|it is|the|a thing) /;

/** An axiom as a sentence: "Every Penguin is a Bird." */
export function sentenceOf(axiom: LogicalAxiom, names: Names): string {
  return asSentence(clauseOf(axiom, names));
}

/**
 * A chain of axioms as one sentence, in the given order, except that a lone denial comes last:
 * "Every Penguin is a Bird, every Bird Flies, but no Penguin Flies."
 */
export function story(axioms: readonly LogicalAxiom[], names: Names): string {
  if (axioms.length === 0) return '';
  const denials = axioms.filter(isDenial);
  const ordered =
    denials.length === 1 ? [...axioms.filter((axiom) => !isDenial(axiom)), ...denials] : axioms;
  const clauses = ordered.map((axiom) => clauseOf(axiom, names));
  if (clauses.length === 1) return asSentence(clauses[0]);
  const separator = clauses.some((clause) => clause.includes(',')) ? '; ' : ', ';
  const last = `${denials.length === 1 ? 'but' : 'and'} ${clauses[clauses.length - 1]}`;
  return asSentence([...clauses.slice(0, -1), last].join(separator));
}

function asSentence(clause: string): string {
  return `${OPENING.test(clause) ? clause[0].toUpperCase() + clause.slice(1) : clause}.`;
}

function isDenial(axiom: LogicalAxiom): boolean {
  if (axiom.kind === 'SubClassOf')
    return axiom.sup.kind === 'ObjectComplementOf' || isNothing(axiom.sup);
  if ('concept' in axiom) return axiom.concept.kind === 'ObjectComplementOf';
  return /^(Disjoint(?!Union)|Negative|Different|Not|Asymmetric|Irreflexive)/.test(axiom.kind);
}

/** An axiom as a clause to set within a sentence: no capital, no full stop. */
export function clauseOf(axiom: LogicalAxiom, names: Names): string {
  if (isAssertion(axiom)) return assertionClause(axiom, names);
  if (isFormula(axiom)) return formulaClause(axiom, names);
  switch (axiom.kind) {
    case 'SubClassOf':
      return inclusion(axiom.sub, axiom.sup, names);
    case 'EquivalentClasses':
      return equivalence(axiom.operands, names);
    case 'DisjointClasses':
      return disjointness(axiom.operands, names);
    case 'DisjointUnion': {
      const cover = equivalence([axiom.whole, or(axiom.operands)], names);
      return `${cover}, and nothing is more than one of these`;
    }
    case 'ObjectPropertyDomain':
      return inclusion(some(axiom.role), axiom.concept, names);
    case 'ObjectPropertyRange':
      return inclusion(some(inverse(axiom.role)), axiom.concept, names);
    case 'DataPropertyDomain': {
      const { attribute, concept } = axiom;
      return inclusion(
        { kind: 'DataSomeValuesFrom', attribute, range: ANY_LITERAL },
        concept,
        names,
      );
    }
    case 'HasKey': {
      const key = listed([...axiom.roles.map(propertyOf), ...axiom.attributes].map(names));
      return `${phraseOf(axiom.concept, names, 'every')} is identified by its ${key}`;
    }
    case 'DLSafeRule': {
      const [body, head] = [axiom.body, axiom.head].map((atoms) =>
        listed(atoms.map((atom) => atomClause(atom, names))),
      );
      if (head === '') return `it is never so that ${body}`;
      return body === '' ? head : `if ${body}, then ${head}`;
    }
    case 'SubDataPropertyOf':
    case 'EquivalentDataProperties':
    case 'DisjointDataProperties':
    case 'DataPropertyRange':
    case 'FunctionalDataProperty':
    case 'DatatypeDefinition':
      return attributeClause(axiom, names);
    default:
      return roleClause(axiom, names);
  }
}

function inclusion(sub: Concept, sup: Concept, names: Names): string {
  if (isNothing(sup)) return isThing(sub) ? 'nothing exists' : `nothing ${predicateOf(sub, names)}`;
  if (sup.kind === 'ObjectComplementOf') return disjointness([sub, sup.operand], names);
  return `${phraseOf(sub, names, 'every')} ${predicateOf(sup, names)}`;
}

function equivalence([first, ...others]: readonly Concept[], names: Names): string {
  const said = others.map((other) => predicateOf(other, names));
  if (said.length === 0) return inclusion(first, first, names);
  const conditions = said.map((predicate) => `just when it ${predicate}`);
  return `a thing ${predicateOf(first, names)} ${listed(conditions)}`;
}

function disjointness(operands: readonly Concept[], names: Names): string {
  if (operands.length === 2)
    return `${phraseOf(operands[0], names, 'no')} ${predicateOf(operands[1], names)}`;
  const kinds = operands.map((operand) => phraseOf(operand, names));
  return `nothing is more than one of ${listed(kinds)}`;
}

/** "x eats y", with an inverse read from the other end. */
function link(role: Role, subject: string, object: string, names: Names): string {
  return role.kind === 'ObjectInverseOf'
    ? link(role.property, object, subject, names)
    : `${subject} ${linkTo(role, object, names)}`;
}

function roleClause(axiom: RoleAxiom, names: Names): string {
  const xy = (role: Role): string => link(role, 'x', 'y', names);
  switch (axiom.kind) {
    case 'SubObjectPropertyOf':
      return `if ${xy(axiom.sub)}, then ${xy(axiom.sup)}`;
    case 'SubPropertyChainOf':
      return chainClause(axiom.chain, axiom.sup, names);
    case 'EquivalentObjectProperties':
      return axiom.operands.map(xy).join(' just when ');
    case 'InverseObjectProperties':
      return `${xy(axiom.operands[0])} just when ${xy(inverse(axiom.operands[1]))}`;
    case 'DisjointObjectProperties':
      return axiom.operands.length === 2
        ? `it is never so that both ${listed(axiom.operands.map(xy))}`
        : `no two of these hold together: ${listed(axiom.operands.map(xy))}`;
    case 'FunctionalObjectProperty':
      return `nothing ${linkTo(axiom.role, 'more than one thing', names)}`;
    case 'InverseFunctionalObjectProperty':
      return `nothing ${linkTo(inverse(axiom.role), 'more than one thing', names)}`;
    case 'ReflexiveObjectProperty':
      return `everything ${linkTo(propertyOf(axiom.role), 'itself', names)}`;
    case 'IrreflexiveObjectProperty':
      return `nothing ${linkTo(propertyOf(axiom.role), 'itself', names)}`;
    case 'SymmetricObjectProperty':
      return `if ${xy(axiom.role)}, then ${xy(inverse(axiom.role))}`;
    case 'AsymmetricObjectProperty':
      return `it is never so that both ${xy(axiom.role)} and ${xy(inverse(axiom.role))}`;
    case 'TransitiveObjectProperty':
      return chainClause([axiom.role, axiom.role], axiom.role, names);
  }
}

function chainClause(chain: readonly Role[], sup: Role, names: Names): string {
  const stop = (i: number): string => (chain.length <= 2 ? 'xyz'[i] : `x${i + 1}`);
  const steps = chain.map((role, i) => link(role, stop(i), stop(i + 1), names));
  return `if ${listed(steps)}, then ${link(sup, stop(0), stop(chain.length), names)}`;
}

function attributeClause(axiom: AttributeAxiom, names: Names): string {
  const name = (attribute: DataProperty): string => attributeInWords(attribute, names);
  switch (axiom.kind) {
    case 'SubDataPropertyOf':
      return `every ${name(axiom.sub)} of a thing is also its ${name(axiom.sup)}`;
    case 'EquivalentDataProperties':
      return `the ${listed(axiom.operands.map(name))} of a thing are the same`;
    case 'DisjointDataProperties':
      return `the ${listed(axiom.operands.map(name))} of a thing share no value`;
    case 'DataPropertyRange':
      return `every ${name(axiom.attribute)} is ${rangeInWords(axiom.range)}`;
    case 'FunctionalDataProperty':
      return `nothing has more than one ${name(axiom.attribute)}`;
    case 'DatatypeDefinition':
      return `the datatype ${names(axiom.datatype)} means ${rangeInWords(axiom.range)}`;
  }
}

function assertionClause(axiom: Assertion, names: Names): string {
  if (axiom.kind === 'ClassAssertion')
    return `${individualInWords(axiom.individual, names)} ${predicateOf(axiom.concept, names)}`;
  if ('operands' in axiom) {
    const members = listed(axiom.operands.map((each) => individualInWords(each, names)));
    return `${members} are ${axiom.kind === 'SameIndividual' ? 'the same' : 'different'}`;
  }
  const subject = individualInWords(axiom.subject, names);
  const fact =
    'role' in axiom
      ? link(axiom.role, subject, individualInWords(axiom.object, names), names)
      : `${subject} has the ${attributeInWords(axiom.attribute, names)} ${valueInWords(axiom.value)}`;
  return axiom.kind.startsWith('Negative') ? `it is not so that ${fact}` : fact;
}

function formulaClause(formula: Formula, names: Names): string {
  const part = (operand: LogicalAxiom): string =>
    isFormula(operand) ? `(${clauseOf(operand, names)})` : clauseOf(operand, names);
  switch (formula.kind) {
    case 'Not':
      return `it is not so that ${part(formula.operand)}`;
    case 'And':
      return listed(formula.operands.map(part)) || 'it is always so';
    case 'Or':
      return listed(formula.operands.map(part), 'or') || 'it is never so';
    case 'Implies':
      return `if ${part(formula.left)}, then ${part(formula.right)}`;
    case 'Iff':
      return `${part(formula.left)} just when ${part(formula.right)}`;
  }
}

function atomClause(atom: RuleAtom, names: Names): string {
  const term = (argument: IndividualArgument | DataArgument): string => {
    if (argument.kind === 'Variable') return `?${localName(argument.iri)}`;
    return argument.kind === 'Literal'
      ? valueInWords(argument)
      : individualInWords(argument, names);
  };
  switch (atom.kind) {
    case 'ClassAtom':
      return `${term(atom.subject)} ${predicateOf(atom.concept, names)}`;
    case 'DataRangeAtom':
      return `${term(atom.value)} is ${rangeInWords(atom.range)}`;
    case 'ObjectPropertyAtom':
      return link(atom.role, term(atom.subject), term(atom.object), names);
    case 'DataPropertyAtom':
      return `${term(atom.subject)} has the ${attributeInWords(atom.attribute, names)} ${term(atom.value)}`;
    case 'BuiltInAtom':
      return `${localName(atom.builtIn)} holds of ${listed(atom.values.map(term))}`;
    case 'SameIndividualAtom':
      return `${term(atom.subject)} is ${term(atom.object)}`;
    case 'DifferentIndividualsAtom':
      return `${term(atom.subject)} is not ${term(atom.object)}`;
  }
}
