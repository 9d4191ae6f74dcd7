/** A set of at most 30 basic concepts, with one bit for each. */
export type Mask = number;

/** `⊥`, which implies everything: all bits. */
export const EMPTY: Mask = -1;

/** A propositional Horn clause. */
export interface Clause {
  readonly body: Mask;
  readonly head: Mask;
}

export function contains(whole: Mask, part: Mask): boolean {
  return (whole & part) === part;
}

/** The members of a set, each as a set of its own. */
export function bitsOf(mask: Mask): Mask[] {
  const bits: Mask[] = [];
  for (let rest = mask; rest !== 0; rest &= rest - 1) bits.push(rest & -rest);
  return bits;
}

/** The least model that contains the set, or `EMPTY` if there is none. */
export function closureUnder(clauses: Iterable<Clause>, start: Mask): Mask {
  let closure = start;
  for (let before = ~start; closure !== before;) {
    before = closure;
    for (const { body, head } of clauses) if (contains(closure, body)) closure |= head;
  }
  return closure;
}
