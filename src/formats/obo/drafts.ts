import type { Statement } from '../../model/document.ts';
import { EntityMap, type Entity } from '../../model/entities.ts';
import { forEachEntity } from '../../model/traversal.ts';
import type { Iri } from '../../model/vocabulary.ts';
import { isReserved } from '../rdf/terms.ts';
import type { Identifiers } from './identifiers.ts';
import { ownerOf, rankOf, type Clause, type Placer } from './placement.ts';
import { textOf } from './spelling.ts';
import { SHORTHAND } from './vocabulary.ts';

interface Draft {
  readonly subject: Entity;
  readonly type: string;
  readonly clauses: Clause[];
  readonly tags: Set<string>;
}

/** Collects the lines of new stanzas. */
export class Drafts {
  private readonly drafts = new EntityMap<Draft>();
  private readonly inOrder: Draft[] = [];
  private readonly known = new EntityMap<Entity>();

  constructor(
    private readonly placer: Placer,
    private readonly identifiers: Identifiers,
    all: readonly Statement[],
    private readonly isImplied: (statement: Statement) => boolean,
  ) {
    const note = (entity: Entity): void => this.known.set(entity, entity);
    for (const { axiom, annotations } of all) {
      if (
        axiom.kind !== 'Declaration' ||
        axiom.entity.kind !== 'AnnotationProperty' ||
        identifiers.metadataTags.has(axiom.entity.iri)
      )
        forEachEntity(axiom, note);
      for (const annotation of annotations) forEachEntity(annotation, note);
    }
  }

  /** False if the statement has no place in a stanza. */
  take(given: Statement): boolean {
    const { axiom, annotations } = given;
    const owner = ownerOf(axiom);
    const subject = typeof owner === 'string' ? this.entityOf(owner) : owner;
    const draft = subject && this.draftOf(subject);
    if (axiom.kind === 'Declaration') {
      // An annotation property needs no declaring in OBO: using it is enough.
      const isUsed =
        axiom.entity.kind === 'AnnotationProperty' && this.known.get(axiom.entity) !== undefined;
      return (
        annotations.length === 0 && (draft !== undefined || isUsed || isReserved(axiom.entity.iri))
      );
    }
    if (draft === undefined) return false;
    if (this.isImplied(given) || this.isOwnShorthand(given, draft.subject)) return true;
    const clause = this.placer.clauseOf(given, draft.subject, draft.tags);
    if (clause === undefined) return false;
    draft.clauses.push(clause);
    draft.tags.add(clause.tag);
    return true;
  }

  /** Terms first, then relations. */
  texts(): string[] {
    const drafts = this.inOrder.toSorted((left, right) => left.type.length - right.type.length);
    return drafts.map(({ subject, type, clauses }) => {
      const lines = clauses.toSorted((left, right) => rankOf(left.tag) - rankOf(right.tag));
      return [
        type,
        `id: ${this.placer.speller.word(subject.iri)}`,
        ...lines.map(({ text }) => text),
      ].join('\n');
    });
  }

  private entityOf(iri: Iri): Entity | undefined {
    const kinds = ['Class', 'ObjectProperty', 'AnnotationProperty'] as const;
    return kinds
      .map((kind) => this.known.ofKind(kind).get(iri))
      .find((entity) => entity !== undefined);
  }

  private draftOf(subject: Entity): Draft | undefined {
    const known = this.drafts.get(subject);
    const type = known ? undefined : this.placer.stanzaTypeOf(subject);
    if (type === undefined) return known;
    const draft: Draft = { subject, type, clauses: [], tags: new Set() };
    this.drafts.set(subject, draft);
    this.inOrder.push(draft);
    return draft;
  }

  private isOwnShorthand({ axiom, annotations }: Statement, { iri }: Entity): boolean {
    if (
      axiom.kind !== 'AnnotationAssertion' ||
      axiom.property.iri !== SHORTHAND ||
      annotations.length > 0
    )
      return false;
    return (
      textOf(axiom) === this.identifiers.idOf(iri) &&
      iri !== this.identifiers.localNamespace + textOf(axiom)
    );
  }
}
