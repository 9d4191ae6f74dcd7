import {
  entity,
  type AnonymousIndividual,
  type EntityKind,
  type EntityOf,
  type Individual,
  type IriReference,
  type Literal,
} from '../../../model/entities.ts';
import type { Iri } from '../../../model/vocabulary.ts';
import type { ReadContext } from '../../syntax.ts';
import { NONE, type Graph, type TripleId } from '../graph.ts';
import { isFacet, owl, rdf, rdfs, swrl, type TermId } from '../terms.ts';
import { Kinds } from './kinds.ts';

/** Some triples start an axiom, but do not make one. The message says why. */
export class Malformed extends Error {}

/** The label of an anonymous individual that the text leaves unlabelled: this, then a number. */
export const UNLABELLED = 'anonymous-';

/** A blank node with one of these is an expression or a list, and no individual. */
const STRUCTURE: ReadonlySet<TermId> = new Set([
  ...[owl.onProperty, owl.intersectionOf, owl.unionOf, owl.complementOf, owl.oneOf],
  ...[owl.onDatatype, owl.datatypeComplementOf, owl.inverseOf, rdf.first],
]);

/** Types that only say what a node's other triples say anyway. */
const STRUCTURE_TYPES: ReadonlySet<TermId> = new Set([
  ...[owl.Class, rdfs.Class, owl.Restriction, rdfs.Datatype, owl.DataRange],
  ...[owl.ObjectProperty, rdf.List, swrl.AtomList],
]);

/** A graph being read as OWL. It notes which triples go into the axiom at hand. */
export class GraphSource {
  readonly kinds: Kinds;
  /** The triples taken since the axiom at hand was begun. */
  readonly taken: TripleId[] = [];
  /** The blank nodes that stand for individuals. */
  readonly anonymous = new Map<TermId, AnonymousIndividual>();

  private readonly leaves: ({ readonly kind: string } | undefined)[];
  private readonly references = new Map<TermId, IriReference>();
  private readonly structural: Uint8Array;
  private unlabelled = 0;

  constructor(
    readonly graph: Graph,
    readonly context: ReadContext,
  ) {
    this.kinds = new Kinds(graph, context.surroundings);
    this.leaves = new Array<undefined>(graph.termCount);
    this.structural = new Uint8Array(graph.termCount);
    graph.forEach((triple) => {
      const subject = graph.subject(triple);
      if (!graph.isBlank(subject)) return;
      const predicate = graph.predicate(triple);
      if (STRUCTURE.has(predicate) || isFacet(this.iri(predicate))) this.structural[subject] = 1;
    });
  }

  /** Is it a blank node that stands for an expression or a list? */
  isStructure(term: TermId): boolean {
    return this.structural[term] === 1;
  }

  /** Takes the node's first triple with this predicate, and any repeats of it. */
  take(node: TermId, predicate: TermId, wanted?: TermId): TermId | undefined {
    const { graph } = this;
    let found: TermId | undefined;
    for (let each = graph.first(node); each !== NONE; each = graph.next(each)) {
      if (graph.predicate(each) !== predicate) continue;
      const object = graph.object(each);
      if (!graph.same(object, found ?? wanted ?? object)) continue;
      found = object;
      this.taken.push(each);
    }
    return found;
  }

  require(node: TermId, predicate: TermId): TermId {
    const object = this.take(node, predicate);
    if (object === undefined) throw new Malformed(`<${this.graph.iriOf(predicate)}> is missing`);
    return object;
  }

  takeTypes(node: TermId): void {
    const { graph } = this;
    for (let each = graph.first(node); each !== NONE; each = graph.next(each)) {
      if (graph.predicate(each) === rdf.type && STRUCTURE_TYPES.has(graph.object(each)))
        this.taken.push(each);
    }
  }

  list(head: TermId): TermId[] {
    const items: TermId[] = [];
    for (let cell = head; cell !== rdf.nil;) {
      const item = this.take(cell, rdf.first);
      const rest = this.take(cell, rdf.rest);
      if (item === undefined || rest === undefined) throw new Malformed('a list is broken');
      if (items.push(item) > this.graph.size) throw new Malformed('a list runs in a circle');
      this.takeTypes(cell);
      cell = rest;
    }
    return items;
  }

  iri(term: TermId): Iri {
    const iri = this.graph.iriOf(term);
    if (iri !== undefined) return iri;
    const found = this.graph.isBlank(term) ? 'a blank node' : 'a literal';
    throw new Malformed(`${found} stands where a name is needed`);
  }

  entity<Kind extends EntityKind>(kind: Kind, term: TermId): EntityOf<Kind> {
    const known = this.leaves[term];
    if (known?.kind === kind) return known as EntityOf<Kind>;
    return (this.leaves[term] = entity(kind, this.iri(term)));
  }

  reference(term: TermId): IriReference {
    let known = this.references.get(term);
    if (known === undefined)
      this.references.set(term, (known = { kind: 'Iri', iri: this.iri(term) }));
    return known;
  }

  literal(term: TermId): Literal {
    const value = this.graph.literalOf(term);
    if (value === undefined) throw new Malformed('a resource stands where a literal is needed');
    return value;
  }

  individual(term: TermId): Individual {
    return this.graph.isBlank(term) ? this.unnamed(term) : this.entity('NamedIndividual', term);
  }

  unnamed(node: TermId): AnonymousIndividual {
    if (this.isStructure(node))
      throw new Malformed('an expression or a list stands where an individual is needed');
    let known = this.anonymous.get(node);
    if (known === undefined) {
      const label = this.graph.labelOf(node) ?? this.freshLabel();
      known = { kind: 'AnonymousIndividual', id: this.context.blankPrefix + label };
      this.anonymous.set(node, known);
    }
    return known;
  }

  freshLabel(): string {
    for (;;) {
      const label = UNLABELLED + String(++this.unlabelled);
      if (this.graph.findBlank(label) === undefined) return label;
    }
  }
}
