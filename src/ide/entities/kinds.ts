import type { Entity, EntityKind } from '../../model/entities.ts';

export const KIND_NAMES: Readonly<Record<EntityKind, string>> = {
  Class: 'class',
  ObjectProperty: 'object property',
  DataProperty: 'data property',
  AnnotationProperty: 'annotation property',
  NamedIndividual: 'individual',
  Datatype: 'datatype',
};

/** Is it an ontology's own class, property or individual, and not one that OWL brings? */
export function isOwn({ kind, iri }: Entity): boolean {
  const isListed = kind !== 'AnnotationProperty' && kind !== 'Datatype';
  return isListed && !iri.startsWith('http://www.w3.org/2002/07/owl#');
}

/** What stands under an entity is called. */
export function childName(kind: EntityKind): string {
  return kind === 'Class' ? 'subclass' : 'subproperty';
}
