import { IntList, IntTable } from '../sat/int-list.ts';

/** Stands for a set of integers. Never 0. */
export type Signature = number & { readonly brand: 'Signature' };

/** Numbers the sets by which blocking compares nodes, and remembers those seen in a model. */
export class Signatures {
  private readonly sets = new IntList();
  private readonly byHash = new Map<number, Signature>();
  private readonly starts = new IntList();
  private readonly previous = new IntTable<Signature>();
  private readonly satisfiable = new IntTable();
  private readonly marks = new IntTable();
  private mark = 0;

  constructor() {
    this.starts.push(0);
  }

  /** The integers that the sets take up. */
  get size(): number {
    return this.sets.length;
  }

  /** `members` are distinct and not negative, in any order. */
  intern(members: IntList): Signature {
    let hash = 0;
    this.mark++;
    for (let i = 0; i < members.length; i++) {
      const scattered = Math.imul(members.get(i) + 1, 0x9e3779b1);
      hash = (hash + Math.imul(scattered ^ (scattered >>> 15), 0x85ebca6b)) & 0x3fffffff;
      this.marks.set(members.get(i), this.mark);
    }
    const latest = this.byHash.get(hash) ?? (0 as Signature);
    for (let known = latest; known !== 0; known = this.previous.get(known))
      if (this.isMarkedSet(known, members.length)) return known;

    const signature = this.starts.length as Signature;
    for (let i = 0; i < members.length; i++) this.sets.push(members.get(i));
    this.starts.push(this.sets.length);
    this.previous.set(signature, latest);
    this.byHash.set(hash, signature);
    return signature;
  }

  isSatisfiable(signature: Signature): boolean {
    return this.satisfiable.get(signature) === 1;
  }

  markSatisfiable(signature: Signature): void {
    this.satisfiable.set(signature, 1);
  }

  private isMarkedSet(signature: Signature, size: number): boolean {
    const start = this.starts.get(signature - 1);
    if (this.starts.get(signature) - start !== size) return false;
    for (let i = start; i < start + size; i++)
      if (this.marks.get(this.sets.get(i)) !== this.mark) return false;
    return true;
  }
}
