import {
  NOTHING,
  THING,
  type Class,
  type DataProperty,
  type Datatype,
  type Individual,
  type Literal,
  type ObjectProperty,
} from './entities.ts';
import type { Iri } from './vocabulary.ts';

/** A node of the syntax tree. Kinds carry the names of the OWL 2 structural specification. */
export type Node<Kind extends string, Fields = unknown> = Kind extends unknown
  ? Readonly<{ kind: Kind } & Fields>
  : never;

export type Role = ObjectProperty | Node<'ObjectInverseOf', { property: ObjectProperty }>;

export type FacetRestriction = Node<'FacetRestriction', { facet: Iri; value: Literal }>;

export type DataRange =
  | Datatype
  | { readonly kind: 'DataIntersectionOf'; readonly operands: readonly DataRange[] }
  | { readonly kind: 'DataUnionOf'; readonly operands: readonly DataRange[] }
  | { readonly kind: 'DataComplementOf'; readonly operand: DataRange }
  | Node<'DataOneOf', { values: readonly Literal[] }>
  | Node<'DatatypeRestriction', { datatype: Datatype; facets: readonly FacetRestriction[] }>;

interface Junction {
  operands: readonly Concept[];
}

interface Complement {
  operand: Concept;
}

interface Restriction {
  role: Role;
  /** `owl:Thing` when the restriction is unqualified. */
  filler: Concept;
}

interface DataRestriction {
  attribute: DataProperty;
  /** `rdfs:Literal` when the restriction is unqualified. */
  range: DataRange;
}

interface Counted {
  count: number;
}

/** A class expression, or the hybrid `@a C`, which OWL lacks. */
export type Concept =
  | Class
  | Node<'ObjectIntersectionOf' | 'ObjectUnionOf', Junction>
  | Node<'ObjectComplementOf', Complement>
  | Node<'ObjectOneOf', { individuals: readonly Individual[] }>
  | Node<'ObjectSomeValuesFrom' | 'ObjectAllValuesFrom', Restriction>
  | Node<'ObjectHasValue', { role: Role; individual: Individual }>
  | Node<'ObjectHasSelf', { role: Role }>
  | Node<`Object${'Min' | 'Max' | 'Exact'}Cardinality`, Counted & Restriction>
  | Node<'DataSomeValuesFrom' | 'DataAllValuesFrom', DataRestriction>
  | Node<'DataHasValue', { attribute: DataProperty; value: Literal }>
  | Node<`Data${'Min' | 'Max' | 'Exact'}Cardinality`, Counted & DataRestriction>
  | Node<'At', { individual: Individual } & Complement>;

export function isThing(concept: Concept): boolean {
  return concept.kind === 'Class' && concept.iri === THING.iri;
}

export function isNothing(concept: Concept): boolean {
  return concept.kind === 'Class' && concept.iri === NOTHING.iri;
}

export function inverse(role: Role): Role {
  return role.kind === 'ObjectProperty'
    ? { kind: 'ObjectInverseOf', property: role }
    : role.property;
}

export function propertyOf(role: Role): ObjectProperty {
  return role.kind === 'ObjectProperty' ? role : role.property;
}

export function some(role: Role, filler: Concept = THING): Concept {
  return { kind: 'ObjectSomeValuesFrom', role, filler };
}

export function only(role: Role, filler: Concept): Concept {
  return { kind: 'ObjectAllValuesFrom', role, filler };
}

export function nominal(individual: Individual): Concept {
  return { kind: 'ObjectOneOf', individuals: [individual] };
}

export function not(operand: Concept): Concept {
  return { kind: 'ObjectComplementOf', operand };
}

/** The intersection: `⊤` of no operands, and the operand itself of one. */
export function and(operands: readonly Concept[]): Concept {
  return operands.length > 1 ? { kind: 'ObjectIntersectionOf', operands } : (operands[0] ?? THING);
}

/** The union: `⊥` of no operands, and the operand itself of one. */
export function or(operands: readonly Concept[]): Concept {
  return operands.length > 1 ? { kind: 'ObjectUnionOf', operands } : (operands[0] ?? NOTHING);
}
