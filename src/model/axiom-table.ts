import type { Axiom } from './axioms.ts';
import { sameAxiom } from './identity.ts';
import { canonical } from './idioms.ts';
import { fieldsOf, valueOf, type Arity, type Leaf, type Term } from './shapes.ts';

const FREE = -1;

/**
 * Numbers distinct axioms from 0, by the identity of `axiomKey`. It hashes structure instead of
 * building keys, so a million axioms cost a few bytes each.
 */
export class AxiomTable<Member extends Axiom = Axiom> {
  private readonly members: Member[] = [];
  private readonly words = new Map<string, number>();
  /** Pairs of a number and its hash, side by side so that a probe touches one place in memory. */
  private slots: Int32Array;

  /** Room for the `expected` number of axioms spares it the growing. */
  constructor(axioms: Iterable<Member> = [], expected = 0) {
    this.slots = freeSlots(expected);
    for (const axiom of axioms) this.intern(axiom);
  }

  /** The first axiom interned under each number. */
  get axioms(): readonly Member[] {
    return this.members;
  }

  /** The axiom's number; the next free one if it is new. */
  intern(axiom: Member): number {
    const hash = this.hash(canonical(axiom));
    const slot = this.slotOf(axiom, hash);
    if (this.slots[slot] !== FREE) return this.slots[slot];
    const id = this.members.push(axiom) - 1;
    this.slots[slot] = id;
    this.slots[slot + 1] = hash;
    if (this.members.length * 4 > this.slots.length) this.grow();
    return id;
  }

  idOf(axiom: Axiom): number | undefined {
    const id = this.slots[this.slotOf(axiom, this.hash(canonical(axiom)))];
    return id === FREE ? undefined : id;
  }

  has(axiom: Axiom): boolean {
    return this.idOf(axiom) !== undefined;
  }

  private slotOf(axiom: Axiom, hash: number): number {
    const { slots } = this;
    const mask = slots.length - 1;
    for (let slot = (2 * hash) & mask; ; slot = (slot + 2) & mask) {
      const id = slots[slot];
      if (id === FREE || (slots[slot + 1] === hash && sameAxiom(this.members[id], axiom)))
        return slot;
    }
  }

  private grow(): void {
    const old = this.slots;
    const slots = (this.slots = freeSlots(this.members.length));
    const mask = slots.length - 1;
    for (let from = 0; from < old.length; from += 2) {
      if (old[from] === FREE) continue;
      let slot = (2 * old[from + 1]) & mask;
      while (slots[slot] !== FREE) slot = (slot + 2) & mask;
      slots[slot] = old[from];
      slots[slot + 1] = old[from + 1];
    }
  }

  private hash(term: Term): number {
    const fields = fieldsOf(term.kind);
    if (fields === undefined) return this.word(distinguishingWord(term as Leaf));
    let hash = this.word(term.kind);
    for (const field of fields) {
      const value = valueOf(term, field);
      if (typeof value === 'number') hash = mix(hash, value);
      else if (typeof value === 'string') hash = mix(hash, this.word(value));
      else hash = mix(hash, 'kind' in value ? this.hash(value) : this.hashAll(value, field.arity));
    }
    return hash;
  }

  private hashAll(terms: readonly Term[], arity: Arity): number {
    const hashes = terms.map((term) => this.hash(term));
    if (arity === 'list') return hashes.reduce(mix, 0);
    let sum = 0;
    for (const hash of arity === 'set' ? new Set(hashes) : hashes) sum = (sum + hash) | 0;
    return sum;
  }

  private word(text: string): number {
    let hash = this.words.get(text);
    if (hash === undefined) {
      hash = mix(1, this.words.size);
      this.words.set(text, hash);
    }
    return hash;
  }
}

/** A power of two of pairs, of which so many axioms fill at most half. */
function freeSlots(axioms: number): Int32Array {
  return new Int32Array(4 * 2 ** Math.ceil(Math.log2(axioms + 4))).fill(FREE);
}

function distinguishingWord(leaf: Leaf): string {
  if (leaf.kind === 'AnonymousIndividual') return leaf.id;
  return leaf.kind === 'Literal' ? leaf.lexical : leaf.iri;
}

/** Stirs a value into a hash. The result has 30 bits, so that engines keep it unboxed. */
function mix(hash: number, value: number): number {
  let mixed = Math.imul(hash, 0x01000193) ^ Math.imul(value + 1, 0x9e3779b1);
  mixed = Math.imul(mixed ^ (mixed >>> 15), 0x85ebca6b);
  return (mixed ^ (mixed >>> 13)) & 0x3fffffff;
}
