import type { Header, Statement } from '../../model/document.ts';
import { XSD_STRING } from '../../model/vocabulary.ts';
import { Identifiers } from './identifiers.ts';
import { DEFAULT_NAMESPACE, NAMESPACE, OBO_IN_OWL } from './vocabulary.ts';

const ID = `${OBO_IN_OWL}id`;

/**
 * Tells the annotations that an OBO stanza makes by merely being there: its own identifier, and the
 * file's default namespace. Tools differ on whether to spell them out, so they are no difference.
 */
export function impliedByStanzas({ annotations }: Header): (statement: Statement) => boolean {
  const identifiers = new Identifiers();
  const namespace = annotations.find(({ property }) => property.iri === DEFAULT_NAMESPACE)?.value;
  return ({ axiom, annotations: remarks }) => {
    if (remarks.length > 0) return false;
    if (axiom.kind === 'Declaration') return axiom.entity.iri === ID;
    if (axiom.kind !== 'AnnotationAssertion') return false;
    const { property, subject, value } = axiom;
    if (subject.kind !== 'Iri' || value.kind !== 'Literal' || value.datatype !== XSD_STRING)
      return false;
    if (property.iri === NAMESPACE)
      return namespace?.kind === 'Literal' && namespace.lexical === value.lexical;
    if (property.iri !== ID) return false;
    return !value.lexical.includes(':') || identifiers.iriOf(value.lexical) === subject.iri;
  };
}
