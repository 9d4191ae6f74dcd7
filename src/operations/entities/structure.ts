import { subClassOf, type Axiom, type LogicalAxiom } from '../../model/axioms.ts';
import { and, type Concept } from '../../model/concepts.ts';
import type { Statement } from '../../model/document.ts';
import {
  entity as entityOf,
  EntityMap,
  literal,
  sameEntity,
  type Entity,
  type EntityKind,
} from '../../model/entities.ts';
import { InputError } from '../../model/errors.ts';
import type { Ontology } from '../../model/ontology.ts';
import type { Term } from '../../model/shapes.ts';
import { forEachTerm, isEntity, signatureOf } from '../../model/traversal.ts';
import { RDFS_LABEL, XSD_STRING } from '../../model/vocabulary.ts';
import { axiomsMentioning } from './description.ts';
import { Edits, isEditable } from './file-edits.ts';
import { distinct, edgesAbove, edgesBelow } from './hierarchy.ts';
import { newName } from './new-names.ts';

/** The axiom that puts one entity under another, or an individual in a class. */
function placing(child: Entity, parent: Entity): LogicalAxiom {
  if (child.kind === 'Class' && parent.kind === 'Class') return subClassOf(child, parent);
  if (child.kind === 'NamedIndividual' && parent.kind === 'Class')
    return { kind: 'ClassAssertion', concept: parent, individual: child };
  if (child.kind === 'ObjectProperty' && parent.kind === 'ObjectProperty')
    return { kind: 'SubObjectPropertyOf', sub: child, sup: parent };
  if (child.kind === 'DataProperty' && parent.kind === 'DataProperty')
    return { kind: 'SubDataPropertyOf', sub: child, sup: parent };
  const remedy = 'Choose a parent of the same kind';
  throw new InputError({ message: 'An entity cannot stand under one of another kind', remedy });
}

export function creation(
  ontology: Ontology,
  kind: EntityKind,
  name: string,
  parent?: Entity,
): { entity: Entity; edits: Edits } {
  const { iri, label } = newName(ontology, kind, name);
  const entity = entityOf(kind, iri) as Entity;
  const edits = new Edits(ontology);
  // In `.dl` a name needs no declaration once it is used.
  if (parent === undefined || ontology.files[0].document.format !== 'dl')
    edits.add({ kind: 'Declaration', entity });
  if (parent !== undefined) edits.add(placing(entity, parent));
  if (label !== undefined) {
    edits.add({
      kind: 'AnnotationAssertion',
      property: entityOf('AnnotationProperty', RDFS_LABEL),
      subject: { kind: 'Iri', iri },
      value: literal(label.text, XSD_STRING, label.language),
    });
  }
  return { entity, edits };
}

/** Takes an entity from under `from` and puts it under `to`. Either may be absent. */
export function move(ontology: Ontology, entity: Entity, from?: Entity, to?: Entity): Edits {
  const edits = new Edits(ontology);
  const nameOf = ({ iri }: Entity): string => ontology.lexicon.displayName(iri);
  if (from !== undefined && to !== undefined && sameEntity(from, to)) return edits;
  if (to !== undefined && isAtOrBelow(ontology, to, entity)) {
    const message = `${nameOf(entity)} cannot go under ${nameOf(to)}, which is at or below it`;
    throw new InputError({ message, remedy: 'To say that they are the same, write ≡' });
  }
  const above = edgesAbove(ontology, entity);
  const placed = to && placing(entity, to);
  let wanted = above.some(({ parent }) => to && sameEntity(parent, to)) ? undefined : placed;
  for (const id of new Set(
    above.filter(({ parent }) => from && sameEntity(parent, from)).map((edge) => edge.id),
  )) {
    for (const { file, statement } of ontology.occurrences(id)) {
      const rest = isEditable(ontology, file) && from && withoutParent(statement.axiom, from);
      if (!rest) throw unmovable(ontology, nameOf(entity), file);
      const successor = rest.at(0) ?? wanted;
      if (successor === undefined) edits.remove(file, statement);
      else edits.replace(file, statement, successor);
      if (successor === wanted) wanted = undefined;
    }
  }
  if (wanted !== undefined) edits.add(wanted);
  return keepingEntities(ontology, edits);
}

function unmovable(ontology: Ontology, name: string, file: number): InputError {
  const why = isEditable(ontology, file)
    ? 'by a definition'
    : `by ${ontology.files[file].document.name}, which is trusted`;
  return new InputError({
    message: `${name} is put there ${why}`,
    remedy: 'Add a further parent instead',
  });
}

function isAtOrBelow(ontology: Ontology, entity: Entity, ancestor: Entity): boolean {
  const seen = new EntityMap<true>();
  const waiting = [entity];
  for (const each of waiting) {
    if (sameEntity(each, ancestor)) return true;
    if (seen.get(each)) continue;
    seen.set(each, true);
    for (const { parent } of edgesAbove(ontology, each)) waiting.push(parent);
  }
  return false;
}

/** What is left of an axiom without one parent: an axiom or none. A definition cannot lose one. */
function withoutParent(axiom: Axiom, parent: Entity): LogicalAxiom[] | undefined {
  const others = (concept: Concept): Concept[] => {
    if (concept.kind === 'ObjectIntersectionOf') return concept.operands.flatMap(others);
    return concept.kind === 'Class' && sameEntity(concept, parent) ? [] : [concept];
  };
  if (axiom.kind === 'SubObjectPropertyOf' || axiom.kind === 'SubDataPropertyOf') return [];
  if (axiom.kind !== 'SubClassOf' && axiom.kind !== 'ClassAssertion') return undefined;
  const rest = others(axiom.kind === 'SubClassOf' ? axiom.sup : axiom.concept);
  if (rest.length === 0) return [];
  return [
    axiom.kind === 'SubClassOf' ? { ...axiom, sup: and(rest) } : { ...axiom, concept: and(rest) },
  ];
}

/**
 * Removes all that the edited files say about an entity. What stood under it moves up to its parents,
 * and a list such as `disjoint A, B, C` loses just that member.
 */
export function deletion(ontology: Ontology, entity: Entity): Edits {
  const edits = new Edits(ontology);
  const isPunned = ontology.lexicon.named(entity.iri).length > 1;
  const isIt = (term: Term): boolean =>
    isEntity(term)
      ? sameEntity(term, entity)
      : term.kind === 'Iri' && !isPunned && term.iri === entity.iri;
  ontology.files.forEach((_, file) => {
    for (const statement of isEditable(ontology, file) ? ontology.statementsOf(file) : []) {
      if (!holds(statement.axiom, isIt)) continue;
      const rest = withoutMember(statement, isIt);
      if (rest === undefined) edits.remove(file, statement);
      else edits.replace(file, statement, rest);
    }
  });
  const parents = distinct(edgesAbove(ontology, entity).map(({ parent }) => parent));
  const below = edgesBelow(ontology, entity).filter(({ id }) => !ontology.isTrusted(id));
  for (const child of distinct(below.map((edge) => edge.child))) {
    const known = [child, ...edgesAbove(ontology, child).map(({ parent }) => parent)];
    for (const parent of parents)
      if (!known.some((each) => sameEntity(each, parent))) edits.add(placing(child, parent));
  }
  return keepingEntities(ontology, edits, entity);
}

function holds(term: Term, isWanted: (part: Term) => boolean): boolean {
  let found = false;
  forEachTerm(term, (part) => (found ||= isWanted(part)));
  return found;
}

function withoutMember({ axiom }: Statement, isIt: (term: Term) => boolean): Axiom | undefined {
  if (
    !('operands' in axiom) ||
    !/^(?:Disjoint(?!Union)|Equivalent|Same|Different)/.test(axiom.kind)
  )
    return undefined;
  const operands = (axiom.operands as readonly Term[]).filter((operand) => !holds(operand, isIt));
  return operands.length < 2 ? undefined : ({ ...axiom, operands } as Axiom);
}

/** Declares the entities that would otherwise vanish with the last axiom that mentions them. */
function keepingEntities(ontology: Ontology, edits: Edits, deleted?: Entity): Edits {
  const { all } = edits;
  const removed = all.flatMap((edit) => edit.removed.map(({ axiom }) => axiom));
  const gone = new Set(removed.map((axiom) => ontology.idOf(axiom)));
  const staying = new EntityMap<true>();
  const stays = (entity: Entity): void => staying.set(entity, true);
  signatureOf(all.flatMap((edit) => edit.added.map(({ axiom }) => axiom))).forEach(stays);
  if (deleted !== undefined) stays(deleted);
  ontology.files.forEach((_, file) => {
    for (const { axiom } of ontology.statementsOf(file))
      if (axiom.kind === 'Declaration') stays(axiom.entity);
  });
  for (const entity of signatureOf(removed)) {
    const isOwn =
      !entity.iri.startsWith('http://www.w3.org/') && entity.kind !== 'AnnotationProperty';
    if (!isOwn || staying.get(entity)) continue;
    if (axiomsMentioning(ontology, entity).every((axiom) => gone.has(ontology.idOf(axiom))))
      edits.add({ kind: 'Declaration', entity });
  }
  return edits;
}
