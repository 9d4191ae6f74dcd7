import { withRoomFor } from '../columns.ts';
import { roleSeed, unarySeed, type Fact, type TermId } from './facts.ts';
import { NONE, type Seed } from './seeds.ts';

/** One end of a stored fact: twice the fact's id, plus one for its object. */
export type End = number;

export const factAt = (end: End): number => end >> 1;

/** The ends at each term, side by side. Those of a term lie from its start up to the next term's. */
export interface Runs {
  readonly starts: Int32Array;
  /** Twice the fact's seed, plus one for its object. */
  readonly sides: Int32Array;
  readonly opposites: Int32Array;
}

const ABSENT = 0;
const PRESENT = 1;
const DELETED = 2;

/**
 * Facts in columns, under ids that the caller picks. The ends at each term form a linked list
 * instead of a sorted run, so that an edit costs nothing but its own facts.
 */
export class FactStore {
  /** How many facts it holds. */
  size = 0;
  /** Every id is below this. */
  idLimit = 0;

  private readonly counts: number[] = [];
  private states: Int32Array;
  private seeds: Int32Array;
  private terms: Int32Array;
  private nextEnds: Int32Array;
  private firstEnds: Int32Array = new Int32Array(0);
  private degrees: Int32Array = new Int32Array(0);

  constructor(capacity = 0) {
    this.states = new Int32Array(capacity);
    this.seeds = new Int32Array(capacity);
    this.terms = new Int32Array(2 * capacity);
    this.nextEnds = new Int32Array(2 * capacity);
  }

  /** An id stands for one fact for good, even after `delete`. */
  set(id: number, { seed, subject, object }: Fact): void {
    if (this.has(id)) return;
    this.makeRoomFor(id);
    if (this.states[id] === ABSENT) {
      this.seeds[id] = seed;
      this.link(2 * id, subject);
      this.link(2 * id + 1, object);
    }
    this.states[id] = PRESENT;
    this.size++;
    this.counts[seed] = (this.counts[seed] ?? 0) + 1;
    this.idLimit = Math.max(this.idLimit, id + 1);
  }

  /** Stores a fact under the next free id. */
  add(fact: Fact): number {
    this.set(this.idLimit, fact);
    return this.idLimit - 1;
  }

  delete(id: number): void {
    if (!this.has(id)) return;
    this.states[id] = DELETED;
    this.size--;
    this.counts[this.seeds[id]]--;
  }

  has(id: number): boolean {
    return id < this.idLimit && this.states[id] === PRESENT;
  }

  /** Does the id stand for a fact, present or deleted? */
  knows(id: number): boolean {
    return id < this.idLimit && this.states[id] !== ABSENT;
  }

  /** How many facts have each seed. */
  census(): Map<Seed, number> {
    const census = new Map<Seed, number>();
    this.counts.forEach((count, seed) => count > 0 && census.set(seed as Seed, count));
    return census;
  }

  fact(id: number): Fact {
    return { seed: this.seed(id), subject: this.termAt(2 * id), object: this.termAt(2 * id + 1) };
  }

  seed(id: number): Seed {
    return this.seeds[id] as Seed;
  }

  termAt(end: End): TermId {
    return this.terms[end];
  }

  /** The term at the fact's other end, or `NONE`. */
  termOpposite(end: End): TermId {
    return this.terms[end ^ 1];
  }

  /** What the fact says of the term at this end alone, or `NONE`. */
  unarySeedAt(end: End): Seed {
    return unarySeed(this.seed(end >> 1), (end & 1) === 1);
  }

  /** What the fact says of the pair that starts at this end, or `NONE`. */
  roleSeedAt(end: End): Seed {
    return roleSeed(this.seed(end >> 1), (end & 1) === 1);
  }

  /** The ends of the facts that mention the term, the latest first. */
  endsAt(term: TermId): End[] {
    const ends: End[] = [];
    for (let end = this.firstEnd(term); end !== NONE; end = this.nextEnd(end)) ends.push(end);
    return ends;
  }

  /** With `nextEnd`, walks `endsAt` without building it. `NONE` ends the walk. */
  firstEnd(term: TermId): End {
    return term < this.firstEnds.length ? this.presentFrom(this.firstEnds[term]) : NONE;
  }

  nextEnd(end: End): End {
    return this.presentFrom(this.nextEnds[end]);
  }

  /** An upper bound on the number of ends at the term. */
  degree(term: TermId): number {
    return term < this.degrees.length ? this.degrees[term] : 0;
  }

  /** For a walk over every term, where following the lists would wait for memory at each step. */
  runs(termLimit: number): Runs {
    const { states, seeds, terms } = this;
    const endLimit = 2 * this.idLimit;
    const starts = new Int32Array(termLimit + 1);
    for (let end = 0; end < endLimit; end++)
      if (states[end >> 1] === PRESENT && terms[end] !== NONE) starts[terms[end]]++;
    for (let term = 1; term <= termLimit; term++) starts[term] += starts[term - 1];
    const sides = new Int32Array(starts[termLimit]);
    const opposites = new Int32Array(sides.length);
    for (let end = 0; end < endLimit; end++) {
      if (states[end >> 1] !== PRESENT || terms[end] === NONE) continue;
      const place = --starts[terms[end]];
      sides[place] = 2 * seeds[end >> 1] + (end & 1);
      opposites[place] = terms[end ^ 1];
    }
    return { starts, sides, opposites };
  }

  private presentFrom(start: End): End {
    let end = start;
    while (end !== NONE && this.states[end >> 1] !== PRESENT) end = this.nextEnds[end];
    return end;
  }

  private link(end: End, term: TermId): void {
    this.terms[end] = term;
    if (term === NONE) return;
    this.firstEnds = withRoomFor(this.firstEnds, term, NONE);
    this.degrees = withRoomFor(this.degrees, term);
    this.nextEnds[end] = this.firstEnds[term];
    this.firstEnds[term] = end;
    this.degrees[term]++;
  }

  private makeRoomFor(id: number): void {
    this.states = withRoomFor(this.states, id);
    this.seeds = withRoomFor(this.seeds, id);
    this.terms = withRoomFor(this.terms, 2 * id + 1);
    this.nextEnds = withRoomFor(this.nextEnds, 2 * id + 1);
  }
}
