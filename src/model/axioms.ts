import type { Concept, DataRange, Node, Role } from './concepts.ts';
import type {
  AnnotationProperty,
  AnonymousIndividual,
  Class,
  DataProperty,
  Datatype,
  Entity,
  Individual,
  IriReference,
  Literal,
} from './entities.ts';
import type { Iri } from './vocabulary.ts';

export type ClassAxiom =
  | Node<'SubClassOf', { sub: Concept; sup: Concept }>
  | Node<'EquivalentClasses' | 'DisjointClasses', { operands: readonly Concept[] }>
  | Node<'DisjointUnion', { whole: Class; operands: readonly Concept[] }>
  | Node<'ObjectPropertyDomain' | 'ObjectPropertyRange', { role: Role; concept: Concept }>
  | Node<'DataPropertyDomain', { attribute: DataProperty; concept: Concept }>
  | Node<
      'HasKey',
      { concept: Concept; roles: readonly Role[]; attributes: readonly DataProperty[] }
    >;

export type RoleCharacteristic = `${
  | 'Functional'
  | 'InverseFunctional'
  | 'Reflexive'
  | 'Irreflexive'
  | 'Symmetric'
  | 'Asymmetric'
  | 'Transitive'}ObjectProperty`;

export type RoleAxiom =
  | Node<'SubObjectPropertyOf', { sub: Role; sup: Role }>
  | Node<'SubPropertyChainOf', { chain: readonly Role[]; sup: Role }>
  | Node<'EquivalentObjectProperties' | 'DisjointObjectProperties', { operands: readonly Role[] }>
  | Node<'InverseObjectProperties', { operands: readonly [Role, Role] }>
  | Node<RoleCharacteristic, { role: Role }>;

export type AttributeAxiom =
  | Node<'SubDataPropertyOf', { sub: DataProperty; sup: DataProperty }>
  | Node<
      'EquivalentDataProperties' | 'DisjointDataProperties',
      { operands: readonly DataProperty[] }
    >
  | Node<'DataPropertyRange', { attribute: DataProperty; range: DataRange }>
  | Node<'FunctionalDataProperty', { attribute: DataProperty }>
  | Node<'DatatypeDefinition', { datatype: Datatype; range: DataRange }>;

export type Assertion =
  | Node<'ClassAssertion', { concept: Concept; individual: Individual }>
  | Node<
      'ObjectPropertyAssertion' | 'NegativeObjectPropertyAssertion',
      { role: Role; subject: Individual; object: Individual }
    >
  | Node<
      'DataPropertyAssertion' | 'NegativeDataPropertyAssertion',
      { attribute: DataProperty; subject: Individual; value: Literal }
    >
  | Node<'SameIndividual' | 'DifferentIndividuals', { operands: readonly Individual[] }>;

export type Variable = Node<'Variable', { iri: Iri }>;
export type IndividualArgument = Variable | Individual;
export type DataArgument = Variable | Literal;

export type RuleAtom =
  | Node<'ClassAtom', { concept: Concept; subject: IndividualArgument }>
  | Node<'DataRangeAtom', { range: DataRange; value: DataArgument }>
  | Node<
      'ObjectPropertyAtom',
      { role: Role; subject: IndividualArgument; object: IndividualArgument }
    >
  | Node<
      'DataPropertyAtom',
      { attribute: DataProperty; subject: IndividualArgument; value: DataArgument }
    >
  | Node<'BuiltInAtom', { builtIn: Iri; values: readonly DataArgument[] }>
  | Node<
      'SameIndividualAtom' | 'DifferentIndividualsAtom',
      { subject: IndividualArgument; object: IndividualArgument }
    >;

/** A SWRL rule. It is read and written, and set aside by every reasoner. */
export type Rule = Node<'DLSafeRule', { body: readonly RuleAtom[]; head: readonly RuleAtom[] }>;

/** A Boolean combination of axioms, which OWL lacks. `true` is the empty `And`, `false` the empty `Or`. */
export type Formula =
  | { readonly kind: 'Not'; readonly operand: LogicalAxiom }
  | { readonly kind: 'And'; readonly operands: readonly LogicalAxiom[] }
  | { readonly kind: 'Or'; readonly operands: readonly LogicalAxiom[] }
  | { readonly kind: 'Implies'; readonly left: LogicalAxiom; readonly right: LogicalAxiom }
  | { readonly kind: 'Iff'; readonly left: LogicalAxiom; readonly right: LogicalAxiom };

export type LogicalAxiom = ClassAxiom | RoleAxiom | AttributeAxiom | Assertion | Rule | Formula;

export type AnnotationSubject = IriReference | AnonymousIndividual;
export type AnnotationValue = AnnotationSubject | Literal;

export interface Annotation {
  readonly kind: 'Annotation';
  readonly annotations: readonly Annotation[];
  readonly property: AnnotationProperty;
  readonly value: AnnotationValue;
}

export type AnnotationAssertion = Node<
  'AnnotationAssertion',
  { property: AnnotationProperty; subject: AnnotationSubject; value: AnnotationValue }
>;

export type NonLogicalAxiom =
  | Node<'Declaration', { entity: Entity }>
  | AnnotationAssertion
  | Node<'SubAnnotationPropertyOf', { sub: AnnotationProperty; sup: AnnotationProperty }>
  | Node<
      'AnnotationPropertyDomain' | 'AnnotationPropertyRange',
      { property: AnnotationProperty; target: IriReference }
    >;

/** An axiom's structure. Its annotations belong to the statements that state it. */
export type Axiom = LogicalAxiom | NonLogicalAxiom;

export const NO_ANNOTATIONS: readonly Annotation[] = [];

export function subClassOf(sub: Concept, sup: Concept): LogicalAxiom {
  return { kind: 'SubClassOf', sub, sup };
}

export function isLogical(axiom: Axiom): axiom is LogicalAxiom {
  switch (axiom.kind) {
    case 'Declaration':
    case 'AnnotationAssertion':
    case 'SubAnnotationPropertyOf':
    case 'AnnotationPropertyDomain':
    case 'AnnotationPropertyRange':
      return false;
    default:
      return true;
  }
}

export function isAssertion(axiom: Axiom): axiom is Assertion {
  switch (axiom.kind) {
    case 'ClassAssertion':
    case 'ObjectPropertyAssertion':
    case 'NegativeObjectPropertyAssertion':
    case 'DataPropertyAssertion':
    case 'NegativeDataPropertyAssertion':
    case 'SameIndividual':
    case 'DifferentIndividuals':
      return true;
    default:
      return false;
  }
}

export function isFormula(axiom: Axiom): axiom is Formula {
  switch (axiom.kind) {
    case 'Not':
    case 'And':
    case 'Or':
    case 'Implies':
    case 'Iff':
      return true;
    default:
      return false;
  }
}
