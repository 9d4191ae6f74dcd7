import type { Span } from '../../model/source.ts';
import type { Iri } from '../../model/vocabulary.ts';
import type { TripleId } from './graph.ts';
import type { TermId } from './terms.ts';

/** Where a frame states one triple about its subject. */
export interface Place {
  readonly triple: TripleId;
  /**
   * In RDF/XML a triple is a property `element`, an `attribute`, or the `tag` of a typed node. In
   * Turtle it starts with its `predicate`, or is a further `object` after a comma.
   */
  readonly form: 'element' | 'attribute' | 'tag' | 'predicate' | 'object';
  readonly objectStart: number;
}

/** A stretch of text about one subject. `Scope` is what a syntax must know in order to write there. */
export interface Frame<Scope> {
  readonly subject: TermId;
  readonly scope: Scope;
  readonly places: Place[];
  /** Can further triples about the subject be written in it? */
  readonly extensible: boolean;
}

/** A top-level element or statement, with the frames nested in it. */
export interface Block<Scope> extends Span {
  /** The outermost first. */
  readonly frames: readonly Frame<Scope>[];
}

/** An IRI as the text spells it: as a `reference`, as an XML `name`, or as a whole `rdf:ID="…"`. */
export interface Mention<Scope> extends Span {
  readonly iri: Iri;
  readonly form: 'reference' | 'name' | 'id';
  readonly scope: Scope;
}

/** How a text is laid out. A reader fills one in only when the text is about to be patched. */
export class Layout<Scope> {
  readonly blocks: Block<Scope>[] = [];
  readonly mentions: Mention<Scope>[] = [];
  private frames: Frame<Scope>[] = [];

  /** `watched` are the IRIs whose mentions are wanted. */
  constructor(private readonly watched: ReadonlySet<Iri>) {}

  frame(subject: TermId, scope: Scope, extensible: boolean): Place[] {
    const places: Place[] = [];
    this.frames.push({ subject, scope, places, extensible });
    return places;
  }

  /** Ends the block that holds the frames made since the last one. */
  block(start: number, end: number): void {
    this.blocks.push({ start, end, frames: this.frames });
    this.frames = [];
  }

  mention(iri: Iri | undefined, form: Mention<Scope>['form'], span: Span, scope: Scope): void {
    if (iri !== undefined && this.watched.has(iri))
      this.mentions.push({ iri, form, start: span.start, end: span.end, scope });
  }
}
