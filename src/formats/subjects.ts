import type { Axiom } from '../model/axioms.ts';
import type { AnonymousIndividual, Entity, IriReference } from '../model/entities.ts';
import { fieldsOf, valueOf, type Term } from '../model/shapes.ts';
import { isEntity } from '../model/traversal.ts';

export type Subject = Entity | AnonymousIndividual | IriReference;

/** What an axiom is about: the name under which an editor would file it. */
export function subjectOf(axiom: Axiom): Subject | undefined {
  if ('subject' in axiom) return axiom.subject;
  if (axiom.kind === 'ClassAssertion') return axiom.individual;
  if (axiom.kind === 'SubPropertyChainOf') return named(axiom.sup);
  const first = valueOf(axiom, (fieldsOf(axiom.kind) ?? [])[0]);
  if (typeof first !== 'object') return undefined;
  return 'kind' in first ? named(first) : first.map(named).find((each) => each !== undefined);
}

function named(term: Term): Subject | undefined {
  return isEntity(term) || term.kind === 'AnonymousIndividual' ? term : undefined;
}

/** The subject's IRI or blank-node label. */
export function nameOf(subject: Subject): string {
  return subject.kind === 'AnonymousIndividual' ? `_:${subject.id}` : subject.iri;
}
