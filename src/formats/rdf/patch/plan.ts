import { statement, type DocumentEdit, type Statement } from '../../../model/document.ts';
import type { Entity } from '../../../model/entities.ts';
import { signatureOf } from '../../../model/traversal.ts';
import type { Iri } from '../../../model/vocabulary.ts';
import { missingDeclarations } from '../../owl-part.ts';
import { Graph, NONE, type TripleId } from '../graph.ts';
import { Kinds } from '../owl/kinds.ts';
import { OntologyWriter } from '../owl/write.ts';
import type { TermId } from '../terms.ts';
import { blankLabel } from '../turtle/terms.ts';
import type { Original } from './original.ts';
import type { Renames } from './renames.ts';

/** An edit in terms of triples: those that go from the text, and those that are to be written. */
export class Plan {
  /** The original's triples that go for good. */
  readonly doomed: Set<TripleId>;
  /** The triples to write. */
  readonly fresh = new Graph();
  /** The original's unlabelled nodes that a new triple must refer to. */
  readonly wantLabels = new Set<TermId>();

  private readonly anchors = new Map<TripleId, readonly TripleId[]>();
  private readonly formerNames: ReadonlyMap<Iri, Iri>;
  private readonly individuals = new Map<string, TermId>();
  private readonly carried: (term: TermId) => TermId;

  constructor(
    private readonly original: Original,
    edit: DocumentEdit,
    renames: Renames,
  ) {
    const { graph, source } = original;
    this.doomed = original.neededOnlyBy(edit.removed);
    this.formerNames = new Map(Array.from(renames, ([from, to]) => [to, from]));
    for (const [node, { id }] of source.anonymous) this.individuals.set(id, node);
    const copy = copier(graph, this.fresh);
    this.carried = (term) => {
      const iri = renames.get(graph.iriOf(term) ?? '');
      if (iri !== undefined) return this.fresh.iri(iri);
      const id = source.anonymous.get(term)?.id;
      return id === undefined ? copy(term) : this.fresh.blank(this.labelOf(id));
    };
    this.write([...this.declarationsFor(edit), ...edit.added]);
  }

  /** The original's triples that a fresh one stands in for, the main one first. */
  anchorsOf(fresh: TripleId): readonly TripleId[] {
    return this.anchors.get(fresh) ?? [];
  }

  /** What the original calls a term of a new graph, if it has it. */
  counterpart(graph: Graph, term: TermId): TermId | undefined {
    const iri = graph.iriOf(term);
    if (iri !== undefined) return this.original.graph.findIri(this.formerNames.get(iri) ?? iri);
    const label = graph.labelOf(term);
    return label === undefined ? undefined : this.original.graph.findBlank(label);
  }

  /** Writes afresh the triples that stay but lose their place in the text. */
  carryOver(displaced: ReadonlySet<TripleId>): void {
    const { graph } = this.original;
    const stays = (triple: TripleId): boolean => !this.doomed.has(triple) && !displaced.has(triple);
    for (const triple of [...displaced].sort((left, right) => left - right)) {
      if (this.doomed.has(triple) || this.matches(graph, triple).some(stays)) continue;
      this.anchors.set(copyTriple(graph, triple, this.fresh, this.carried), [triple]);
    }
  }

  private write(added: DocumentEdit['added']): void {
    const writer = new OntologyWriter((id) => {
      const node = this.individuals.get(id);
      if (node !== undefined && this.original.graph.labelOf(node) === undefined)
        this.wantLabels.add(node);
      return this.labelOf(id);
    });
    const { graph } = writer;
    const copy = copier(graph, this.fresh);
    for (const each of added) {
      const first = graph.size as TripleId;
      writer.statement(each);
      for (let triple = first; triple < graph.size; triple++) {
        // A triple that the text has already stays as it is spelled.
        const stated = this.matches(graph, triple);
        if (stated.length === 0) {
          const anchors = this.original.triplesOf(each.replaces);
          this.anchors.set(copyTriple(graph, triple, this.fresh, copy), anchors);
        } else if (stated.every((match) => this.doomed.has(match))) this.doomed.delete(stated[0]);
      }
    }
  }

  /** The original's triples that equal one of a graph. */
  private matches(graph: Graph, triple: TripleId): TripleId[] {
    const old = this.original.graph;
    const find = (term: TermId): TermId =>
      graph === old ? term : (this.counterpart(graph, term) ?? NONE);
    const subject = find(graph.subject(triple));
    if (subject === NONE) return [];
    const predicate = find(graph.predicate(triple));
    const value = graph.literalOf(graph.object(triple));
    const object = value === undefined ? find(graph.object(triple)) : NONE;
    return old.about(subject).filter((each) => {
      if (old.predicate(each) !== predicate) return false;
      return value === undefined
        ? old.object(each) === object
        : old.isLiteral(old.object(each), value);
    });
  }

  private labelOf(id: string): string {
    const { blankPrefix } = this.original.source.context;
    const label = id.startsWith(blankPrefix) ? id.slice(blankPrefix.length) : id;
    const { graph } = this.original;
    if (this.individuals.has(id) && graph.findBlank(label) !== undefined) return label;
    let fresh = blankLabel(label);
    while (graph.findBlank(fresh) !== undefined) fresh += '_';
    return fresh;
  }

  /** For new names, and for properties whose kind only a removed axiom showed. */
  private declarationsFor({ removed, added }: DocumentEdit): Statement[] {
    const { graph, source } = this.original;
    const termOf = ({ iri }: Entity): TermId | undefined =>
      graph.findIri(this.formerNames.get(iri) ?? iri);
    const isKnown = (entity: Entity): boolean => {
      const term = termOf(entity);
      const needsNone = entity.kind === 'Class' || entity.kind === 'AnnotationProperty';
      if (term !== undefined) return needsNone || source.kinds.is(term, entity.kind);
      const elsewhere = source.context.surroundings?.named(entity.iri) ?? [];
      return elsewhere.some(({ kind }) => kind === entity.kind);
    };
    const guessed = signatureOf(removed.map(({ axiom }) => axiom)).filter((entity) => {
      const term = termOf(entity);
      return term !== undefined && source.kinds.isGuessed(term) && entity.kind.endsWith('Property');
    });
    const entities = [
      ...signatureOf(missingDeclarations(added).map(({ axiom }) => axiom)).filter(
        (each) => !isKnown(each),
      ),
      ...this.losingKind(guessed),
    ];
    return entities.map((entity) => statement({ kind: 'Declaration', entity }));
  }

  private losingKind(properties: readonly Entity[]): Entity[] {
    if (properties.length === 0) return [];
    const { graph, source } = this.original;
    const rest = new Graph();
    const copy = copier(graph, rest);
    graph.forEach((triple) => {
      if (!this.doomed.has(triple)) copyTriple(graph, triple, rest, copy);
    });
    const kinds = new Kinds(rest, source.context.surroundings);
    return properties.filter(({ kind, iri }) => {
      const term = rest.findIri(iri);
      return term !== undefined && kinds.propertyKind(term) !== kind;
    });
  }
}

/** Gives the term of one graph that stands for a term of another. */
function copier(from: Graph, to: Graph): (term: TermId) => TermId {
  const blanks = new Map<TermId, TermId>();
  return (term) => {
    const iri = from.iriOf(term);
    if (iri !== undefined) return to.iri(iri);
    const value = from.literalOf(term);
    if (value !== undefined) return to.literal(value);
    const node = blanks.get(term) ?? to.blank(from.labelOf(term));
    blanks.set(term, node);
    return node;
  };
}

function copyTriple(
  from: Graph,
  triple: TripleId,
  to: Graph,
  copy: (term: TermId) => TermId,
): TripleId {
  return to.add(
    copy(from.subject(triple)),
    copy(from.predicate(triple)),
    copy(from.object(triple)),
  );
}
