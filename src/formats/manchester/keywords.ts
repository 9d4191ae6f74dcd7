import type { RoleCharacteristic } from '../../model/axioms.ts';
import type { EntityKind } from '../../model/entities.ts';
import { RDF, XSD, type Iri } from '../../model/vocabulary.ts';

export const MARKS = '(),[]{}<>=';
export const SWRL_VARIABLES = 'urn:swrl:var#';
export const SWRL_BUILT_INS = 'http://www.w3.org/2003/11/swrlb#';

export const ENTITY_FRAMES: ReadonlyMap<string, EntityKind> = new Map([
  ['AnnotationProperty:', 'AnnotationProperty'],
  ['Datatype:', 'Datatype'],
  ['ObjectProperty:', 'ObjectProperty'],
  ['DataProperty:', 'DataProperty'],
  ['Class:', 'Class'],
  ['Individual:', 'NamedIndividual'],
]);

/** Frames that are one axiom each. */
export const AXIOM_FRAMES: readonly string[] = [
  'EquivalentClasses:',
  'DisjointClasses:',
  'EquivalentProperties:',
  'DisjointProperties:',
  'SameIndividual:',
  'DifferentIndividuals:',
  'Rule:',
];

export const FRAME_KEYWORDS = [
  ...ENTITY_FRAMES.keys(),
  ...AXIOM_FRAMES,
  'Prefix:',
  'Ontology:',
  'Import:',
];

const PROPERTY_SECTIONS = [
  'Annotations:',
  'SubPropertyOf:',
  'SuperPropertyOf:',
  'Domain:',
  'Range:',
];
const LOGICAL_PROPERTY_SECTIONS = [
  ...PROPERTY_SECTIONS,
  'EquivalentTo:',
  'DisjointWith:',
  'Characteristics:',
];

/** In the order in which they are written. `SuperClassOf:`, `SuperPropertyOf:` and `Individuals:` are the OWL API's. */
export const SECTIONS: Readonly<Record<EntityKind, readonly string[]>> = {
  Class: [
    'Annotations:',
    'EquivalentTo:',
    'SubClassOf:',
    'SuperClassOf:',
    'DisjointWith:',
    'DisjointUnionOf:',
    'HasKey:',
    'Individuals:',
  ],
  ObjectProperty: [...LOGICAL_PROPERTY_SECTIONS, 'InverseOf:', 'SubPropertyChain:'],
  DataProperty: LOGICAL_PROPERTY_SECTIONS,
  AnnotationProperty: PROPERTY_SECTIONS,
  NamedIndividual: ['Annotations:', 'Types:', 'Facts:', 'SameAs:', 'DifferentFrom:'],
  Datatype: ['Annotations:', 'EquivalentTo:'],
};

export const KEYWORDS: ReadonlySet<string> = new Set([
  ...FRAME_KEYWORDS,
  ...Object.values(SECTIONS).flat(),
]);

/** Sections that hold one axiom, rather than a list of them. */
export function isSingular(section: string, kind: EntityKind): boolean {
  return (
    /^(?:DisjointUnionOf|HasKey|SubPropertyChain):$/.test(section) ||
    (kind === 'Datatype' && section === 'EquivalentTo:')
  );
}

export const CHARACTERISTICS: ReadonlyMap<string, RoleCharacteristic> = new Map(
  (
    [
      'Functional',
      'InverseFunctional',
      'Reflexive',
      'Irreflexive',
      'Symmetric',
      'Asymmetric',
      'Transitive',
    ] as const
  ).map((word) => [word, `${word}ObjectProperty`]),
);

export const FACETS: ReadonlyMap<string, Iri> = new Map([
  ['<=', `${XSD}maxInclusive`],
  ['<', `${XSD}maxExclusive`],
  ['>=', `${XSD}minInclusive`],
  ['>', `${XSD}minExclusive`],
  ['langRange', `${RDF}langRange`],
  ...['length', 'minLength', 'maxLength', 'pattern', 'totalDigits', 'fractionDigits'].map(
    (word) => [word, XSD + word] as const,
  ),
]);

/** How the name of a restriction ends, by its keyword. */
export const RESTRICTIONS = {
  some: 'SomeValuesFrom',
  only: 'AllValuesFrom',
  value: 'HasValue',
  min: 'MinCardinality',
  max: 'MaxCardinality',
  exactly: 'ExactCardinality',
  Self: 'HasSelf',
} as const;

export const OPERATOR_WORDS: ReadonlySet<string> = new Set([
  ...Object.keys(RESTRICTIONS),
  'and',
  'or',
  'not',
  'that',
  'inverse',
]);

/** The datatype of a literal that is written without quotes. */
export function datatypeOfBare(word: string): Iri | undefined {
  if (/^[+-]?\d+$/.test(word)) return `${XSD}integer`;
  if (/^[+-]?\d+\.\d+$/.test(word)) return `${XSD}decimal`;
  if (/^[+-]?(?:\d+(?:\.\d+)?|\.\d+)(?:[eE][+-]?\d+)?[fF]$/.test(word)) return `${XSD}float`;
  return word === 'true' || word === 'false' ? `${XSD}boolean` : undefined;
}
