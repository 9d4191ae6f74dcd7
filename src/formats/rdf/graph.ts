import type { Literal } from '../../model/entities.ts';
import type { Iri } from '../../model/vocabulary.ts';
import { KNOWN_IRIS, rdf, type TermId } from './terms.ts';

/** A triple's number. Triples are numbered in the order in which they start in the text. */
export type TripleId = number & { readonly brand: 'TripleId' };

/** No term, or no triple. */
export const NONE = -1 as TermId & TripleId;

const [SUBJECT, PREDICATE, OBJECT, START, END, NEXT, WIDTH] = [0, 1, 2, 3, 4, 5, 6];
const BEYOND_LATIN = /[\u0300-\uffff]/;

/** A blank node without a label is `null`, and one with a label is that label in a box. */
type Value = Iri | Literal | readonly [label: string] | null;

/** Triples with their places in a text. One that the text states twice is here twice. */
export class Graph {
  private readonly values: Value[] = [];
  private readonly iris = new Map<Iri, TermId>();
  private readonly labels = new Map<string, TermId>();
  private readonly firstAbout: TripleId[] = [];
  private readonly lastAbout: TripleId[] = [];
  private rows = new Int32Array(64 * WIDTH);
  private count = 0;

  constructor() {
    for (const iri of KNOWN_IRIS) this.iris.set(iri, this.term(iri));
  }

  get size(): number {
    return this.count;
  }

  get termCount(): number {
    return this.values.length;
  }

  /** An accent makes the same IRI in either of its Unicode forms. */
  iri(written: Iri): TermId {
    let id = this.iris.get(written);
    if (id === undefined) {
      const iri = BEYOND_LATIN.test(written) ? written.normalize() : written;
      id = iri === written ? this.term(iri) : this.iri(iri);
      this.iris.set(written, id);
    }
    return id;
  }

  /** Without a label, always a new node. */
  blank(label?: string): TermId {
    if (label === undefined) return this.term(null);
    let id = this.labels.get(label);
    if (id === undefined) this.labels.set(label, (id = this.term([label])));
    return id;
  }

  /** Literals are not interned: compare them by `same`. */
  literal(value: Literal): TermId {
    return this.term(value);
  }

  findIri(iri: Iri): TermId | undefined {
    return this.iris.get(iri);
  }

  findBlank(label: string): TermId | undefined {
    return this.labels.get(label);
  }

  iriOf(term: TermId): Iri | undefined {
    const value = this.values[term];
    return typeof value === 'string' ? value : undefined;
  }

  literalOf(term: TermId): Literal | undefined {
    const value = this.values[term];
    return typeof value === 'object' && value !== null && 'kind' in value ? value : undefined;
  }

  labelOf(term: TermId): string | undefined {
    const value = this.values[term];
    return Array.isArray(value) ? (value[0] as string) : undefined;
  }

  isBlank(term: TermId): boolean {
    const value = this.values[term];
    return value === null || Array.isArray(value);
  }

  same(left: TermId, right: TermId): boolean {
    if (left === right) return true;
    const value = this.literalOf(right);
    return value !== undefined && this.isLiteral(left, value);
  }

  isLiteral(term: TermId, other: Literal): boolean {
    const one = this.literalOf(term);
    return (
      one?.lexical === other.lexical &&
      one.datatype === other.datatype &&
      one.language.toLowerCase() === other.language.toLowerCase()
    );
  }

  add(subject: TermId, predicate: TermId, object: TermId, start = 0, end = start): TripleId {
    const triple = this.open(subject, predicate, start);
    this.close(triple, object, end);
    return triple;
  }

  /** Numbers a triple before its object, which may hold further triples, has been read. */
  open(subject: TermId, predicate: TermId, start: number): TripleId {
    const triple = this.count++ as TripleId;
    if (this.count * WIDTH > this.rows.length) {
      const rows = new Int32Array(this.rows.length * 2);
      rows.set(this.rows);
      this.rows = rows;
    }
    const row = triple * WIDTH;
    this.rows[row + SUBJECT] = subject;
    this.rows[row + PREDICATE] = predicate;
    this.rows[row + START] = start;
    this.rows[row + NEXT] = NONE;
    const last = this.lastAbout[subject];
    if (last === NONE) this.firstAbout[subject] = triple;
    else this.rows[last * WIDTH + NEXT] = triple;
    this.lastAbout[subject] = triple;
    return triple;
  }

  close(triple: TripleId, object: TermId, end: number): void {
    this.rows[triple * WIDTH + OBJECT] = object;
    this.rows[triple * WIDTH + END] = end;
  }

  /** Adds the cells of a list, and returns its head. */
  list(items: readonly TermId[], start = 0): TermId {
    const cells = items.map(() => this.blank());
    for (const [i, cell] of cells.entries()) {
      this.add(cell, rdf.first, items[i], start);
      this.add(cell, rdf.rest, cells[i + 1] ?? rdf.nil, start);
    }
    return cells[0] ?? rdf.nil;
  }

  subject(triple: TripleId): TermId {
    return this.rows[triple * WIDTH + SUBJECT] as TermId;
  }

  predicate(triple: TripleId): TermId {
    return this.rows[triple * WIDTH + PREDICATE] as TermId;
  }

  object(triple: TripleId): TermId {
    return this.rows[triple * WIDTH + OBJECT] as TermId;
  }

  start(triple: TripleId): number {
    return this.rows[triple * WIDTH + START];
  }

  end(triple: TripleId): number {
    return this.rows[triple * WIDTH + END];
  }

  forEach(visit: (triple: TripleId) => void): void {
    for (let triple = 0; triple < this.count; triple++) visit(triple as TripleId);
  }

  /** The first triple with this subject, or `NONE`. */
  first(subject: TermId): TripleId {
    return this.firstAbout[subject];
  }

  /** The next triple with the same subject, or `NONE`. */
  next(triple: TripleId): TripleId {
    return this.rows[triple * WIDTH + NEXT] as TripleId;
  }

  about(subject: TermId): TripleId[] {
    const triples: TripleId[] = [];
    for (let each = this.first(subject); each !== NONE; each = this.next(each)) triples.push(each);
    return triples;
  }

  /** The object of the first triple with this subject and predicate. */
  value(subject: TermId, predicate: TermId): TermId | undefined {
    for (let each = this.first(subject); each !== NONE; each = this.next(each))
      if (this.predicate(each) === predicate) return this.object(each);
    return undefined;
  }

  private term(value: Value): TermId {
    this.firstAbout.push(NONE);
    this.lastAbout.push(NONE);
    return (this.values.push(value) - 1) as TermId;
  }
}

/** What the reader of an RDF syntax finds in a text. */
export interface ReadGraph {
  readonly graph: Graph;
  readonly prefixes: ReadonlyMap<string, Iri>;
  /** What the triples' places point into. */
  readonly text: string;
}
