import type { IriReference, Literal } from '../../model/entities.ts';
import { termKey } from '../../model/identity.ts';
import type { Iri } from '../../model/vocabulary.ts';
import { NONE, type Graph, type TripleId } from './graph.ts';
import { UNLABELLED } from './owl/source.ts';
import { owl, rdf, type TermId } from './terms.ts';

export type Name = IriReference | { readonly kind: 'label'; readonly label: string };

export type Value =
  | Name
  | Literal
  | { readonly kind: 'node'; readonly properties: readonly Property[] }
  | { readonly kind: 'list'; readonly items: readonly Value[] };

export interface Property {
  readonly predicate: Iri;
  readonly object: Value;
  readonly triple: TripleId;
}

/** What a graph says of one subject, types first. A subject that nothing refers to needs no name. */
export interface Description {
  readonly subject: Name | undefined;
  readonly properties: readonly Property[];
}

export interface OutlineOptions {
  /** `none` labels every blank node. RDF/XML has no short form for a list of literals. */
  readonly nesting: 'all' | 'no-literal-lists' | 'none';
  /** Must a node keep this label? A new label is never one for which this holds. */
  readonly isReserved?: (label: string) => boolean;
}

/** Keeps what is written well within what is read: a level can take three XML elements. */
const DEEPEST = 60;

/** A graph as the trees that people expect: a blank node stands where it is used, if it can. */
export class Outline {
  private readonly uses: Uint8Array;
  private readonly done: Uint8Array;
  private readonly labels = new Map<TermId, string>();
  /** The `owl:Axiom` nodes about each subject. */
  private readonly followers = new Map<TermId, TermId[]>();
  private referred: TermId[] = [];
  private labelCount = 0;

  constructor(
    private readonly graph: Graph,
    private readonly options: OutlineOptions,
  ) {
    this.uses = new Uint8Array(graph.termCount);
    this.done = new Uint8Array(graph.termCount);
    graph.forEach((triple) => {
      const object = graph.object(triple);
      if (this.uses[object] < 2) this.uses[object]++;
      if (graph.predicate(triple) !== owl.annotatedSource) return;
      const node = graph.subject(triple);
      if (this.followers.get(object)?.push(node) === undefined) this.followers.set(object, [node]);
    });
  }

  /** In the order of the graph, but each followed by the nodes that belong with it. */
  *descriptions(): Generator<Description> {
    const { graph } = this;
    const isDependent = (subject: TermId): boolean =>
      graph.isBlank(subject) &&
      (this.uses[subject] > 0 || graph.value(subject, owl.annotatedSource) !== undefined);
    // The second round takes what no independent subject leads to.
    for (const takesAll of [false, true]) {
      for (let triple = 0 as TripleId; triple < graph.size; triple++) {
        const subject = graph.subject(triple);
        if (this.done[subject] === 0 && (takesAll || !isDependent(subject)))
          yield* this.startingAt(subject);
      }
    }
  }

  private *startingAt(first: TermId): Generator<Description> {
    const waiting = [first];
    for (let subject = waiting.pop(); subject !== undefined; subject = waiting.pop()) {
      if (this.done[subject] === 1 || this.graph.first(subject) === NONE) continue;
      const needsName =
        this.uses[subject] > 0 || this.options.nesting === 'none' || !this.isNameless(subject);
      this.referred = [];
      const name = needsName ? this.name(subject) : undefined;
      const properties = this.properties(subject, 0);
      const next = this.referred.concat(this.followers.get(subject) ?? []);
      for (const each of next.reverse()) waiting.push(each);
      yield { subject: name, properties };
    }
  }

  private properties(subject: TermId, depth: number): Property[] {
    const { graph } = this;
    this.done[subject] = 1;
    const groups = new Map<TermId, Property[]>([[rdf.type, []]]);
    const seen = new Set<string>();
    for (const triple of graph.about(subject)) {
      const predicate = graph.predicate(triple);
      const value = graph.literalOf(graph.object(triple));
      const key = `${predicate} ${value === undefined ? graph.object(triple) : termKey(value)}`;
      if (seen.has(key)) continue;
      seen.add(key);
      const object = this.value(graph.object(triple), depth + 1);
      const property = { predicate: graph.iriOf(predicate) ?? '', object, triple };
      if (groups.get(predicate)?.push(property) === undefined) groups.set(predicate, [property]);
    }
    return [...groups.values()].flat();
  }

  private value(term: TermId, depth: number): Value {
    const value = this.graph.literalOf(term);
    if (value !== undefined) return value;
    if (depth > DEEPEST || !this.canNest(term)) {
      if (this.graph.isBlank(term)) this.referred.push(term);
      return this.name(term);
    }
    const cells = this.cellsFrom(term);
    if (cells === undefined) return { kind: 'node', properties: this.properties(term, depth) };
    for (const cell of cells.keys()) this.done[cell] = 1;
    return {
      kind: 'list',
      items: Array.from(cells.values(), (item) => this.value(item, depth + 1)),
    };
  }

  /** The item of each cell, if the node starts a list that has a short form. */
  private cellsFrom(head: TermId): Map<TermId, TermId> | undefined {
    const { graph } = this;
    const cells = new Map<TermId, TermId>();
    for (let cell = head; cell !== rdf.nil;) {
      const item = graph.value(cell, rdf.first);
      const rest = graph.value(cell, rdf.rest);
      if (item === undefined || rest === undefined || cells.has(cell)) return undefined;
      if (!this.canNest(cell) || graph.about(cell).length > 2) return undefined;
      if (this.options.nesting !== 'all' && graph.literalOf(item) !== undefined) return undefined;
      cells.set(cell, item);
      cell = rest;
    }
    return cells;
  }

  private canNest(term: TermId): boolean {
    const isFree = this.uses[term] === 1 && this.done[term] === 0 && !this.labels.has(term);
    return isFree && this.options.nesting !== 'none' && this.isNameless(term);
  }

  /** Is it a blank node whose label, if it has one, nobody chose? */
  private isNameless(term: TermId): boolean {
    const label = this.graph.labelOf(term);
    if (label === undefined) return this.graph.isBlank(term);
    return label.includes(UNLABELLED) && this.options.isReserved?.(label) !== true;
  }

  private name(term: TermId): Name {
    const iri = this.graph.iriOf(term);
    if (iri !== undefined) return { kind: 'Iri', iri };
    const own = this.isNameless(term) ? undefined : this.graph.labelOf(term);
    const label = own ?? this.labels.get(term) ?? this.freshLabel();
    this.labels.set(term, label);
    return { kind: 'label', label };
  }

  private freshLabel(): string {
    for (;;) {
      const label = `node${++this.labelCount}`;
      if (this.graph.findBlank(label) === undefined && this.options.isReserved?.(label) !== true)
        return label;
    }
  }
}
