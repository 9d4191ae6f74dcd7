import { composed } from '../../formats/dl/tokens.ts';
import type { AnnotationAssertion, AnnotationValue } from '../../model/axioms.ts';
import { entity, literal } from '../../model/entities.ts';
import { InputError } from '../../model/errors.ts';
import type { EntityAnnotation } from '../../model/lexicon.ts';
import type { Ontology } from '../../model/ontology.ts';
import {
  OWL,
  RDF_LANG_STRING,
  RDFS,
  RDFS_COMMENT,
  RDFS_LABEL,
  XSD,
  XSD_STRING,
  type Iri,
} from '../../model/vocabulary.ts';
import { DEFINING } from './description.ts';

const DEPRECATED = `${OWL}deprecated`;
const SEE_ALSO = `${RDFS}seeAlso`;
const FULL_IRI = /^[A-Za-z][\w+.-]*:[^\s<>"]+$/;

export interface AnnotationText {
  readonly property: Iri;
  readonly text: string;
  /** Empty for none. */
  readonly language: string;
}

/** The properties to offer: that for labels, the one that the ontology defines with, and then the rest. */
export function annotationProperties({ lexicon }: Ontology): Iri[] {
  const used = lexicon.entities('AnnotationProperty').map(({ iri }) => iri);
  const defining = DEFINING.find((iri) => used.includes(iri)) ?? RDFS_COMMENT;
  const others = [RDFS_COMMENT, SEE_ALSO, DEPRECATED, ...used].sort((left, right) =>
    lexicon.displayName(left).localeCompare(lexicon.displayName(right)),
  );
  return [...new Set([RDFS_LABEL, defining, ...others])];
}

/** The annotation that a user has typed. An edited value keeps its datatype, or stays an IRI. */
export function annotationOf(
  subject: Iri,
  typed: AnnotationText,
  old?: AnnotationValue,
): AnnotationAssertion {
  return {
    kind: 'AnnotationAssertion',
    property: entity('AnnotationProperty', typed.property),
    subject: { kind: 'Iri', iri: subject },
    value: valueOf(typed, old),
  };
}

function valueOf(
  { property, text, language }: AnnotationText,
  old: AnnotationValue | undefined,
): AnnotationValue {
  if (!/^(?:[A-Za-z]+(?:-[A-Za-z\d]+)*)?$/.test(language)) {
    const remedy = 'Write a tag such as en or pt-BR, or leave it empty';
    throw new InputError({ message: `"${language}" is not a language tag`, remedy });
  }
  const mayBeIri = old === undefined ? property === SEE_ALSO : old.kind === 'Iri';
  if (mayBeIri && FULL_IRI.test(text)) return { kind: 'Iri', iri: text };
  if (property === DEPRECATED && /^(?:true|false)$/.test(text))
    return literal(text, `${XSD}boolean`);
  const keepsType = old?.kind === 'Literal' && old.datatype !== RDF_LANG_STRING;
  return literal(text, keepsType ? old.datatype : XSD_STRING, language);
}

/** The annotation that gives the label by which an entity is shown. */
export function labelAnnotation(
  { lexicon }: Ontology,
  iri: Iri,
  label = lexicon.label(iri),
): EntityAnnotation | undefined {
  return lexicon
    .annotationsOf(iri)
    .find(
      ({ axiom: { property, value } }) =>
        property.iri === RDFS_LABEL &&
        value.kind === 'Literal' &&
        composed(value.lexical) === composed(label ?? ''),
    );
}
