import { IntList } from '../sat/int-list.ts';

/** Numbers distinct triples of integers from 1. */
export class Triples {
  private readonly parts = new IntList();
  private slots = new Int32Array(64);

  constructor() {
    for (let i = 0; i < 3; i++) this.parts.push(0);
  }

  /** The highest number given out. */
  get size(): number {
    return this.parts.length / 3 - 1;
  }

  first(id: number): number {
    return this.parts.get(3 * id);
  }

  second(id: number): number {
    return this.parts.get(3 * id + 1);
  }

  third(id: number): number {
    return this.parts.get(3 * id + 2);
  }

  /** The triple's number, or 0 if it has none. */
  find(first: number, second: number, third: number): number {
    return this.slots[this.slotOf(first, second, third)];
  }

  intern(first: number, second: number, third: number): number {
    const slot = this.slotOf(first, second, third);
    if (this.slots[slot] !== 0) return this.slots[slot];
    const id = this.size + 1;
    this.slots[slot] = id;
    this.parts.push(first);
    this.parts.push(second);
    this.parts.push(third);
    if (id * 2 > this.slots.length) this.grow();
    return id;
  }

  private slotOf(first: number, second: number, third: number): number {
    const { slots } = this;
    const mask = slots.length - 1;
    for (let slot = hashOf(first, second, third) & mask; ; slot = (slot + 1) & mask) {
      const id = slots[slot];
      if (id === 0) return slot;
      if (this.first(id) === first && this.second(id) === second && this.third(id) === third)
        return slot;
    }
  }

  private grow(): void {
    const slots = new Int32Array(this.slots.length * 2);
    const mask = slots.length - 1;
    for (let id = this.size; id > 0; id--) {
      let slot = hashOf(this.first(id), this.second(id), this.third(id)) & mask;
      while (slots[slot] !== 0) slot = (slot + 1) & mask;
      slots[slot] = id;
    }
    this.slots = slots;
  }
}

function hashOf(first: number, second: number, third: number): number {
  const hash =
    Math.imul(first, 0x9e3779b1) + Math.imul(second, 0x85ebca6b) + Math.imul(third, 0xc2b2ae35);
  return hash ^ (hash >>> 15);
}
