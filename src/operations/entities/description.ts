import { subjectOf } from '../../formats/subjects.ts';
import type { AnnotationValue, LogicalAxiom } from '../../model/axioms.ts';
import { EntityMap, sameEntity, type Entity } from '../../model/entities.ts';
import type { AxiomId, Ontology } from '../../model/ontology.ts';
import type { Term } from '../../model/shapes.ts';
import { forEachEntity, isEntity } from '../../model/traversal.ts';
import { OWL, RDFS_COMMENT, type Iri } from '../../model/vocabulary.ts';
import { following } from './following.ts';

const OBO_DEFINITION = 'http://purl.obolibrary.org/obo/IAO_0000115';
const SKOS_DEFINITION = 'http://www.w3.org/2004/02/skos/core#definition';

/** The properties that hold definitions, the most telling first. */
export const DEFINING: readonly Iri[] = [OBO_DEFINITION, SKOS_DEFINITION, RDFS_COMMENT];

const usesOf = following(
  () => new EntityMap<AxiomId[]>(),
  (uses, axiom, id) =>
    forEachEntity(axiom, (entity) => {
      const ids = uses.get(entity);
      if (ids === undefined) uses.set(entity, [id]);
      else if (ids[ids.length - 1] !== id) ids.push(id);
    }),
);

/** The logical axioms that mention an entity. */
export function axiomsMentioning(ontology: Ontology, entity: Entity): LogicalAxiom[] {
  const ids = usesOf(ontology).get(entity) ?? [];
  return ids.filter((id) => ontology.has(id)).map((id) => ontology.axiom(id));
}

/** Does the axiom say what this entity is, rather than use it to describe another? */
export function isAbout(axiom: LogicalAxiom, entity: Entity): boolean {
  const isIt = (term: Term | undefined): boolean =>
    term !== undefined && isEntity(term) && sameEntity(term, entity);
  const operands: readonly Term[] = 'operands' in axiom ? axiom.operands : [];
  return isIt(subjectOf(axiom)) || operands.some(isIt);
}

/** Is the class stated to be equivalent to something? */
export function isDefined(ontology: Ontology, entity: Entity): boolean {
  return (usesOf(ontology).get(entity) ?? []).some((id) => {
    const axiom = ontology.axiom(id);
    return axiom.kind === 'EquivalentClasses' && ontology.has(id) && isAbout(axiom, entity);
  });
}

export function valueInWords({ lexicon }: Ontology, value: AnnotationValue): string {
  if (value.kind === 'Literal') return value.lexical;
  if (value.kind === 'AnonymousIndividual') return `_:${value.id}`;
  return lexicon.named(value.iri).length > 0 ? lexicon.displayName(value.iri) : value.iri;
}

/** The entity's definition in words, in English if there is a choice. */
export function definitionOf(ontology: Ontology, iri: Iri): string | undefined {
  const annotations = ontology.lexicon.annotationsOf(iri);
  for (const property of DEFINING) {
    const texts = annotations.flatMap(({ axiom }) =>
      axiom.property.iri === property && axiom.value.kind === 'Literal' ? [axiom.value] : [],
    );
    const text = texts.find(({ language }) => /^(?:en\b|$)/i.test(language)) ?? texts.at(0);
    if (text !== undefined) return text.lexical;
  }
  return undefined;
}

export function isDeprecated(ontology: Ontology, iri: Iri): boolean {
  return ontology.lexicon
    .annotationsOf(iri)
    .some(
      ({ axiom: { property, value } }) =>
        property.iri === `${OWL}deprecated` && value.kind === 'Literal' && value.lexical === 'true',
    );
}
