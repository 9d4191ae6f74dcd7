import type { RoleCharacteristic } from '../../model/axioms.ts';
import { OWL, RDFS_COMMENT, RDFS_LABEL, XSD, type Iri } from '../../model/vocabulary.ts';

export const OBO = 'http://purl.obolibrary.org/obo/';
export const OBO_IN_OWL = 'http://www.geneontology.org/formats/oboInOwl#';

export const XREF = `${OBO_IN_OWL}hasDbXref`;
export const NAMESPACE = `${OBO_IN_OWL}hasOBONamespace`;
export const DEFAULT_NAMESPACE = `${OBO_IN_OWL}default-namespace`;
export const FORMAT_VERSION = `${OBO_IN_OWL}hasOBOFormatVersion`;
export const SHORTHAND = `${OBO_IN_OWL}shorthand`;
export const SYNONYM_TYPE = `${OBO_IN_OWL}hasSynonymType`;
export const SCOPE = `${OBO_IN_OWL}hasScope`;
export const REVERSIBLE_CHAIN = `${OBO}IAO_isReversiblePropertyChain`;
export const XSD_BOOLEAN = `${XSD}boolean`;

/** OBO has no language tags. This qualifier holds one, so that a tagged label can still be a `name`. */
export const LANGUAGE_QUALIFIER = 'xml:lang';

export const SYNONYM_SCOPES: ReadonlyMap<string, Iri> = new Map([
  ['EXACT', `${OBO_IN_OWL}hasExactSynonym`],
  ['NARROW', `${OBO_IN_OWL}hasNarrowSynonym`],
  ['BROAD', `${OBO_IN_OWL}hasBroadSynonym`],
  ['RELATED', `${OBO_IN_OWL}hasRelatedSynonym`],
]);

/** The header lines that introduce an annotation property: its parent, and what their text becomes. */
export const DEFINITIONS: ReadonlyMap<string, { parent: Iri; described: Iri }> = new Map([
  ['subsetdef', { parent: `${OBO_IN_OWL}SubsetProperty`, described: RDFS_COMMENT }],
  ['synonymtypedef', { parent: `${OBO_IN_OWL}SynonymTypeProperty`, described: RDFS_LABEL }],
]);

export const CHARACTERISTICS: ReadonlyMap<string, RoleCharacteristic> = new Map([
  ['is_reflexive', 'ReflexiveObjectProperty'],
  ['is_symmetric', 'SymmetricObjectProperty'],
  ['is_asymmetric', 'AsymmetricObjectProperty'],
  ['is_transitive', 'TransitiveObjectProperty'],
  ['is_functional', 'FunctionalObjectProperty'],
  ['is_inverse_functional', 'InverseFunctionalObjectProperty'],
]);

/** `definition` is a quoted text with cross-references; `logic` is an axiom where OWL has one, and otherwise text. */
export type ValueForm =
  'text' | 'boolean' | 'reference' | 'definition' | 'xref' | 'synonym' | 'pair' | 'logic';

/** The tags of a stanza, in the order in which the format wants them written. */
export const STANZA_TAGS: ReadonlyMap<string, ValueForm> = new Map<string, ValueForm>([
  ['id', 'text'],
  ['is_anonymous', 'boolean'],
  ['name', 'text'],
  ['namespace', 'text'],
  ['alt_id', 'text'],
  ['def', 'definition'],
  ['comment', 'text'],
  ['subset', 'reference'],
  ['synonym', 'synonym'],
  ['xref', 'xref'],
  ['builtin', 'boolean'],
  ['property_value', 'pair'],
  ['instance_of', 'logic'],
  ['domain', 'logic'],
  ['range', 'logic'],
  ['holds_over_chain', 'logic'],
  ['is_anti_symmetric', 'boolean'],
  ['is_cyclic', 'boolean'],
  ...Array.from(CHARACTERISTICS.keys(), (tag) => [tag, 'boolean'] as const),
  ['is_a', 'logic'],
  ['intersection_of', 'logic'],
  ['union_of', 'logic'],
  ['equivalent_to', 'logic'],
  ['disjoint_from', 'logic'],
  ['inverse_of', 'logic'],
  ['transitive_over', 'logic'],
  ['equivalent_to_chain', 'logic'],
  ['disjoint_over', 'text'],
  ['relationship', 'logic'],
  ['created_by', 'text'],
  ['creation_date', 'text'],
  ['is_obsolete', 'boolean'],
  ['replaced_by', 'text'],
  ['consider', 'text'],
  ['expand_assertion_to', 'definition'],
  ['expand_expression_to', 'definition'],
  ['is_metadata_tag', 'boolean'],
  ['is_class_level', 'boolean'],
]);

/** Spellings from OBO 1.0. The old synonym tags, such as `exact_synonym`, carry their scope. */
export function modernTag(tag: string): string {
  if (STANZA_TAGS.has(tag)) return tag;
  if (/^(?:exact|narrow|broad|related)_synonym$/.test(tag)) return 'synonym';
  if (/^xref_(?:analog|unk|unknown)$/.test(tag)) return 'xref';
  return tag === 'use_term' ? 'consider' : tag === 'is_metadata' ? 'is_metadata_tag' : tag;
}

const RENAMED: ReadonlyMap<string, Iri> = new Map([
  ['name', RDFS_LABEL],
  ['comment', RDFS_COMMENT],
  ['def', `${OBO}IAO_0000115`],
  ['namespace', NAMESPACE],
  ['alt_id', `${OBO_IN_OWL}hasAlternativeId`],
  ['subset', `${OBO_IN_OWL}inSubset`],
  ['xref', XREF],
  ['is_obsolete', `${OWL}deprecated`],
  ['replaced_by', `${OBO}IAO_0100001`],
  ['is_anti_symmetric', `${OBO}IAO_0000427`],
  ['expand_assertion_to', `${OBO}IAO_0000425`],
  ['expand_expression_to', `${OBO}IAO_0000424`],
  ['format-version', FORMAT_VERSION],
  ['namespace-id-rule', `${OBO_IN_OWL}NamespaceIdRule`],
]);

const TAGS = new Map(Array.from(RENAMED, ([tag, property]) => [property, tag]));

export function propertyOfTag(tag: string): Iri {
  return RENAMED.get(tag) ?? OBO_IN_OWL + tag;
}

export function tagOfProperty(property: Iri): string | undefined {
  return (
    TAGS.get(property) ??
    (property.startsWith(OBO_IN_OWL) ? property.slice(OBO_IN_OWL.length) : undefined)
  );
}

export function keyOf<Key, Value>(table: ReadonlyMap<Key, Value>, value: Value): Key | undefined {
  for (const [key, each] of table) if (each === value) return key;
  return undefined;
}
