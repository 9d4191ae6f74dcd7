import type { Annotation, Axiom, RuleAtom, Variable } from './axioms.ts';
import type { Concept, DataRange, FacetRestriction, Role } from './concepts.ts';
import type { AnonymousIndividual, Entity, IriReference, Literal } from './entities.ts';

/** A node without children. */
export type Leaf = Entity | AnonymousIndividual | IriReference | Literal | Variable;

/** Any node of the model. */
export type Term =
  Leaf | Role | Concept | DataRange | FacetRestriction | RuleAtom | Annotation | Axiom;

export type Compound = Exclude<Term, Leaf>;

/** What a field holds. `count` is a number and `iri` a string; every other sort is a term. */
export type Sort =
  | 'concept'
  | 'class'
  | 'role'
  | 'objectProperty'
  | 'dataProperty'
  | 'annotationProperty'
  | 'individual'
  | 'dataRange'
  | 'datatype'
  | 'literal'
  | 'facet'
  | 'entity'
  | 'annotation'
  | 'annotationSubject'
  | 'annotationValue'
  | 'iriReference'
  | 'atom'
  | 'individualArgument'
  | 'dataArgument'
  | 'formula'
  | 'count'
  | 'iri';

/** Order matters only in a `list`. Repeats matter in a `list` and a `bag`: `disjoint A, A` empties A. */
export type Arity = 'one' | 'set' | 'bag' | 'list';

export interface Field<Name extends string = string> {
  readonly name: Name;
  readonly sort: Sort;
  readonly arity: Arity;
}

export type FieldValue = Term | readonly Term[] | number | string;

function field<const Name extends string>(
  name: Name,
  sort: Sort,
  arity: Arity = 'one',
): Field<Name> {
  return { name, sort, arity };
}

const role = field('role', 'role');
const attribute = field('attribute', 'dataProperty');
const concept = field('concept', 'concept');
const filler = field('filler', 'concept');
const range = field('range', 'dataRange');
const count = field('count', 'count');
const individual = field('individual', 'individual');
const subject = field('subject', 'individual');
const value = field('value', 'literal');
const annotationProperty = field('property', 'annotationProperty');
const annotationValue = field('value', 'annotationValue');
const firstArgument = field('subject', 'individualArgument');
const secondArgument = field('object', 'individualArgument');
const dataArgument = field('value', 'dataArgument');
const sides = [field('left', 'formula'), field('right', 'formula')];

function subAndSup(sort: Sort): Field<'sub' | 'sup'>[] {
  return [field('sub', sort), field('sup', sort)];
}

type Shapes = {
  readonly [Each in Compound as Each['kind']]: readonly Field<
    Exclude<keyof Each, 'kind'> & string
  >[];
};

/** The fields of every compound node, in the order of the functional syntax. Generic code walks this. */
export const SHAPES: Shapes = {
  ObjectInverseOf: [field('property', 'objectProperty')],

  FacetRestriction: [field('facet', 'iri'), value],
  DataIntersectionOf: [field('operands', 'dataRange', 'set')],
  DataUnionOf: [field('operands', 'dataRange', 'set')],
  DataComplementOf: [field('operand', 'dataRange')],
  DataOneOf: [field('values', 'literal', 'set')],
  DatatypeRestriction: [field('datatype', 'datatype'), field('facets', 'facet', 'set')],

  ObjectIntersectionOf: [field('operands', 'concept', 'set')],
  ObjectUnionOf: [field('operands', 'concept', 'set')],
  ObjectComplementOf: [field('operand', 'concept')],
  ObjectOneOf: [field('individuals', 'individual', 'set')],
  ObjectSomeValuesFrom: [role, filler],
  ObjectAllValuesFrom: [role, filler],
  ObjectHasValue: [role, individual],
  ObjectHasSelf: [role],
  ObjectMinCardinality: [count, role, filler],
  ObjectMaxCardinality: [count, role, filler],
  ObjectExactCardinality: [count, role, filler],
  DataSomeValuesFrom: [attribute, range],
  DataAllValuesFrom: [attribute, range],
  DataHasValue: [attribute, value],
  DataMinCardinality: [count, attribute, range],
  DataMaxCardinality: [count, attribute, range],
  DataExactCardinality: [count, attribute, range],
  At: [individual, field('operand', 'concept')],

  SubClassOf: subAndSup('concept'),
  EquivalentClasses: [field('operands', 'concept', 'set')],
  DisjointClasses: [field('operands', 'concept', 'bag')],
  DisjointUnion: [field('whole', 'class'), field('operands', 'concept', 'bag')],
  ObjectPropertyDomain: [role, concept],
  ObjectPropertyRange: [role, concept],
  DataPropertyDomain: [attribute, concept],
  HasKey: [concept, field('roles', 'role', 'set'), field('attributes', 'dataProperty', 'set')],

  SubObjectPropertyOf: subAndSup('role'),
  SubPropertyChainOf: [field('chain', 'role', 'list'), field('sup', 'role')],
  EquivalentObjectProperties: [field('operands', 'role', 'set')],
  DisjointObjectProperties: [field('operands', 'role', 'bag')],
  InverseObjectProperties: [field('operands', 'role', 'bag')],
  FunctionalObjectProperty: [role],
  InverseFunctionalObjectProperty: [role],
  ReflexiveObjectProperty: [role],
  IrreflexiveObjectProperty: [role],
  SymmetricObjectProperty: [role],
  AsymmetricObjectProperty: [role],
  TransitiveObjectProperty: [role],

  SubDataPropertyOf: subAndSup('dataProperty'),
  EquivalentDataProperties: [field('operands', 'dataProperty', 'set')],
  DisjointDataProperties: [field('operands', 'dataProperty', 'bag')],
  DataPropertyRange: [attribute, range],
  FunctionalDataProperty: [attribute],
  DatatypeDefinition: [field('datatype', 'datatype'), range],

  ClassAssertion: [concept, individual],
  ObjectPropertyAssertion: [role, subject, field('object', 'individual')],
  NegativeObjectPropertyAssertion: [role, subject, field('object', 'individual')],
  DataPropertyAssertion: [attribute, subject, value],
  NegativeDataPropertyAssertion: [attribute, subject, value],
  SameIndividual: [field('operands', 'individual', 'set')],
  DifferentIndividuals: [field('operands', 'individual', 'bag')],

  DLSafeRule: [field('body', 'atom', 'set'), field('head', 'atom', 'set')],
  ClassAtom: [concept, firstArgument],
  DataRangeAtom: [range, dataArgument],
  ObjectPropertyAtom: [role, firstArgument, secondArgument],
  DataPropertyAtom: [attribute, firstArgument, dataArgument],
  BuiltInAtom: [field('builtIn', 'iri'), field('values', 'dataArgument', 'list')],
  SameIndividualAtom: [firstArgument, secondArgument],
  DifferentIndividualsAtom: [firstArgument, secondArgument],

  Not: [field('operand', 'formula')],
  And: [field('operands', 'formula', 'set')],
  Or: [field('operands', 'formula', 'set')],
  Implies: sides,
  Iff: sides,

  Declaration: [field('entity', 'entity')],
  Annotation: [field('annotations', 'annotation', 'set'), annotationProperty, annotationValue],
  AnnotationAssertion: [annotationProperty, field('subject', 'annotationSubject'), annotationValue],
  SubAnnotationPropertyOf: subAndSup('annotationProperty'),
  AnnotationPropertyDomain: [annotationProperty, field('target', 'iriReference')],
  AnnotationPropertyRange: [annotationProperty, field('target', 'iriReference')],
};

const FIELDS: ReadonlyMap<string, readonly Field[]> = new Map(Object.entries(SHAPES));

/** The fields of a kind of node; `undefined` for a leaf or an unknown word. */
export function fieldsOf(kind: string): readonly Field[] | undefined {
  return FIELDS.get(kind);
}

export function valueOf(term: Term, { name }: Field): FieldValue {
  return (term as unknown as Record<string, FieldValue>)[name];
}

/** Builds a node from its fields' values, given in the order of its shape. */
export function build(kind: Compound['kind'], values: readonly FieldValue[]): Compound {
  const node: Record<string, FieldValue> = { kind };
  const fields: readonly Field[] = SHAPES[kind];
  for (let i = 0; i < fields.length; i++) node[fields[i].name] = values[i];
  return node as unknown as Compound;
}
