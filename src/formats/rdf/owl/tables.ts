// The parts of the W3C's “Mapping to RDF Graphs” that are read in both directions.
import type { RoleCharacteristic, RuleAtom } from '../../../model/axioms.ts';
import type { EntityKind } from '../../../model/entities.ts';
import { owl, rdfs, swrl, type TermId } from '../terms.ts';

export const TYPE_OF_ENTITY: Readonly<Record<EntityKind, TermId>> = {
  Class: owl.Class,
  Datatype: rdfs.Datatype,
  ObjectProperty: owl.ObjectProperty,
  DataProperty: owl.DatatypeProperty,
  AnnotationProperty: owl.AnnotationProperty,
  NamedIndividual: owl.NamedIndividual,
};

export const TYPE_OF_CHARACTERISTIC: Readonly<Record<RoleCharacteristic, TermId>> = {
  FunctionalObjectProperty: owl.FunctionalProperty,
  InverseFunctionalObjectProperty: owl.InverseFunctionalProperty,
  ReflexiveObjectProperty: owl.ReflexiveProperty,
  IrreflexiveObjectProperty: owl.IrreflexiveProperty,
  SymmetricObjectProperty: owl.SymmetricProperty,
  AsymmetricObjectProperty: owl.AsymmetricProperty,
  TransitiveObjectProperty: owl.TransitiveProperty,
};

export const TYPE_OF_ATOM: Readonly<Record<RuleAtom['kind'], TermId>> = {
  ClassAtom: swrl.ClassAtom,
  DataRangeAtom: swrl.DataRangeAtom,
  ObjectPropertyAtom: swrl.IndividualPropertyAtom,
  DataPropertyAtom: swrl.DatavaluedPropertyAtom,
  BuiltInAtom: swrl.BuiltinAtom,
  SameIndividualAtom: swrl.SameIndividualAtom,
  DifferentIndividualsAtom: swrl.DifferentIndividualsAtom,
};

export type Bound = 'Min' | 'Max' | 'Exact';

export const UNQUALIFIED: Readonly<Record<Bound, TermId>> = {
  Min: owl.minCardinality,
  Max: owl.maxCardinality,
  Exact: owl.cardinality,
};

export const QUALIFIED: Readonly<Record<Bound, TermId>> = {
  Min: owl.minQualifiedCardinality,
  Max: owl.maxQualifiedCardinality,
  Exact: owl.qualifiedCardinality,
};

function inverted<Key extends string>(table: Readonly<Record<Key, TermId>>): [TermId, Key][] {
  return (Object.keys(table) as Key[]).map((key) => [table[key], key]);
}

/** With the types of OWL 1 and RDFS. */
export const DECLARATIONS: ReadonlyMap<TermId, EntityKind> = new Map([
  ...inverted(TYPE_OF_ENTITY),
  [rdfs.Class, 'Class'],
  [owl.DataRange, 'Datatype'],
  [owl.OntologyProperty, 'AnnotationProperty'],
]);

export const CHARACTERISTICS = new Map(inverted(TYPE_OF_CHARACTERISTIC));
export const ATOMS = new Map(inverted(TYPE_OF_ATOM));
export const BOUNDS = new Map([...inverted(UNQUALIFIED), ...inverted(QUALIFIED)]);
