import { OWL, RDF, RDFS, XSD, type Iri } from '../../model/vocabulary.ts';

/** An IRI, a blank node or a literal of one graph. */
export type TermId = number & { readonly brand: 'TermId' };

export const SWRL = 'http://www.w3.org/2003/11/swrl#';

const known: Iri[] = [];

/** The IRIs that have the same id in every graph: their index here. */
export const KNOWN_IRIS: readonly Iri[] = known;

function vocabulary<const Name extends string>(
  namespace: Iri,
  names: readonly Name[],
): Readonly<Record<Name, TermId>> {
  const entries = names.map((name) => [name, known.push(namespace + name) - 1]);
  return Object.fromEntries(entries) as Record<Name, TermId>;
}

// prettier-ignore
export const rdf = vocabulary(RDF, [
  'type', 'first', 'rest', 'nil', 'List', 'Property', 'Statement', 'subject', 'predicate', 'object',
]);

// prettier-ignore
export const rdfs = vocabulary(RDFS, [
  'Class', 'Datatype', 'Literal', 'Resource', 'subClassOf', 'subPropertyOf', 'domain', 'range',
  'label', 'comment', 'seeAlso', 'isDefinedBy',
]);

// prettier-ignore
export const owl = vocabulary(OWL, [
  'Ontology', 'imports', 'versionIRI', 'versionInfo', 'priorVersion', 'backwardCompatibleWith',
  'incompatibleWith', 'deprecated', 'DeprecatedClass', 'DeprecatedProperty',

  'Class', 'ObjectProperty', 'DatatypeProperty', 'AnnotationProperty', 'OntologyProperty',
  'NamedIndividual', 'Thing', 'Nothing', 'topObjectProperty', 'bottomObjectProperty',
  'topDataProperty', 'bottomDataProperty', 'real', 'rational',

  'FunctionalProperty', 'InverseFunctionalProperty', 'ReflexiveProperty', 'IrreflexiveProperty',
  'SymmetricProperty', 'AsymmetricProperty', 'TransitiveProperty',

  'intersectionOf', 'unionOf', 'complementOf', 'oneOf', 'Restriction', 'onProperty',
  'someValuesFrom', 'allValuesFrom', 'hasValue', 'hasSelf', 'minCardinality', 'maxCardinality',
  'cardinality', 'minQualifiedCardinality', 'maxQualifiedCardinality', 'qualifiedCardinality',
  'onClass', 'onDataRange', 'DataRange', 'datatypeComplementOf', 'onDatatype', 'withRestrictions',

  'equivalentClass', 'disjointWith', 'disjointUnionOf', 'hasKey', 'equivalentProperty',
  'propertyDisjointWith', 'inverseOf', 'propertyChainAxiom', 'sameAs', 'differentFrom',

  'AllDisjointClasses', 'AllDisjointProperties', 'AllDifferent', 'members', 'distinctMembers',
  'NegativePropertyAssertion', 'sourceIndividual', 'assertionProperty', 'targetIndividual',
  'targetValue', 'Axiom', 'Annotation', 'annotatedSource', 'annotatedProperty', 'annotatedTarget',
]);

// prettier-ignore
export const swrl = vocabulary(SWRL, [
  'Imp', 'body', 'head', 'AtomList', 'Variable', 'Builtin', 'ClassAtom', 'DataRangeAtom',
  'IndividualPropertyAtom', 'DatavaluedPropertyAtom', 'BuiltinAtom', 'SameIndividualAtom',
  'DifferentIndividualsAtom', 'classPredicate', 'dataRange', 'propertyPredicate', 'builtin',
  'argument1', 'argument2', 'arguments',
]);

export const BUILT_IN_ANNOTATION_PROPERTIES: readonly TermId[] = [
  rdfs.label,
  rdfs.comment,
  rdfs.seeAlso,
  rdfs.isDefinedBy,
  owl.versionInfo,
  owl.deprecated,
  owl.priorVersion,
  owl.backwardCompatibleWith,
  owl.incompatibleWith,
];

/** Does it belong to the vocabularies that OWL and SWRL keep for themselves? */
export function isReserved(iri: Iri): boolean {
  return [OWL, RDF, RDFS, XSD, SWRL].some((namespace) => iri.startsWith(namespace));
}

export function isFacet(iri: Iri): boolean {
  return iri.startsWith(XSD) || iri === `${RDF}langRange`;
}

export function isBuiltInDatatype(iri: Iri): boolean {
  return iri.startsWith(XSD) || OTHER_DATATYPES.has(iri);
}

const OTHER_DATATYPES: ReadonlySet<Iri> = new Set([
  `${RDFS}Literal`,
  `${OWL}real`,
  `${OWL}rational`,
  ...['PlainLiteral', 'XMLLiteral', 'langString', 'HTML', 'JSON'].map((name) => RDF + name),
]);
