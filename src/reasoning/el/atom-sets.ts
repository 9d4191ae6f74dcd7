import type { Atom } from './rules.ts';

const FREE = -1;
const FIRST_CAPACITY = 16;

/** Many small hash sets of atoms in one typed array, each in a stretch of its own. */
export class AtomSets {
  private slots = new Int32Array(1024);
  private used = 0;
  private readonly offsets: number[] = [];
  private readonly masks: number[] = [];
  private readonly sizes: number[] = [];

  /** Makes an empty set. Sets are numbered from 0. */
  create(): number {
    this.offsets.push(this.allocate(FIRST_CAPACITY));
    this.masks.push(FIRST_CAPACITY - 1);
    return this.sizes.push(0) - 1;
  }

  get bytes(): number {
    return this.used * Int32Array.BYTES_PER_ELEMENT;
  }

  size(set: number): number {
    return this.sizes[set];
  }

  has(set: number, atom: Atom): boolean {
    return this.slots[this.slotOf(set, atom)] === atom;
  }

  /** Returns whether the atom is new. */
  add(set: number, atom: Atom): boolean {
    const slot = this.slotOf(set, atom);
    if (this.slots[slot] === atom) return false;
    this.slots[slot] = atom;
    if (++this.sizes[set] * 4 > this.masks[set] * 3) this.grow(set);
    return true;
  }

  members(set: number): Atom[] {
    const members: Atom[] = [];
    const last = this.offsets[set] + this.masks[set];
    for (let slot = this.offsets[set]; slot <= last; slot++)
      if (this.slots[slot] !== FREE) members.push(this.slots[slot] as Atom);
    return members;
  }

  private slotOf(set: number, atom: Atom): number {
    const offset = this.offsets[set];
    const mask = this.masks[set];
    for (let i = Math.imul(atom, 0x9e3779b1) >>> 12; ; i++) {
      const slot = offset + (i & mask);
      const found = this.slots[slot];
      if (found === atom || found === FREE) return slot;
    }
  }

  private grow(set: number): void {
    const members = this.members(set);
    const capacity = (this.masks[set] + 1) * 2;
    this.offsets[set] = this.allocate(capacity);
    this.masks[set] = capacity - 1;
    for (const atom of members) this.slots[this.slotOf(set, atom)] = atom;
  }

  private allocate(capacity: number): number {
    const offset = this.used;
    this.used += capacity;
    if (this.used > this.slots.length) {
      const larger = new Int32Array(this.used * 2);
      larger.set(this.slots);
      this.slots = larger;
    }
    this.slots.fill(FREE, offset, this.used);
    return offset;
  }
}
