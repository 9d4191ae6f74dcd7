import type { AxiomId } from '../../model/ontology.ts';

/** Distinct axioms, in document order. */
export type AxiomSet = readonly AxiomId[];

/** Some sets of axioms, and whether they are all that there are. */
export interface Listing<Item = AxiomSet> {
  readonly sets: readonly Item[];
  readonly complete: boolean;
}

export function axiomSet(axioms: Iterable<AxiomId>): AxiomSet {
  return [...new Set(axioms)].sort((left, right) => left - right);
}

/** Smaller sets first, and then by document order. */
export function shortestFirst(left: AxiomSet, right: AxiomSet): number {
  if (left.length !== right.length) return left.length - right.length;
  const differing = left.findIndex((axiom, i) => axiom !== right[i]);
  return differing < 0 ? 0 : left[differing] - right[differing];
}

/** Sets without repeats, in the order in which they came. */
export class DistinctSets {
  readonly sets: AxiomSet[] = [];
  private readonly keys = new Set<string>();

  constructor(sets: Iterable<AxiomSet> = []) {
    for (const set of sets) this.add(set);
  }

  /** Says whether the set is new. */
  add(set: AxiomSet): boolean {
    const key = set.join();
    if (this.keys.has(key)) return false;
    this.keys.add(key);
    this.sets.push(set);
    return true;
  }
}

/** In how many of the sets each axiom is. */
export function frequencies(sets: Iterable<AxiomSet>): Map<AxiomId, number> {
  const counts = new Map<AxiomId, number>();
  for (const set of sets) {
    for (const axiom of set) counts.set(axiom, (counts.get(axiom) ?? 0) + 1);
  }
  return counts;
}

/** Drops one axiom after another, the last first, for as long as the rest is enough. */
export function minimised(set: AxiomSet, isEnough: (subset: AxiomSet) => boolean): AxiomSet {
  let kept = set;
  for (const axiom of set.toReversed()) {
    const rest = kept.filter((other) => other !== axiom);
    if (isEnough(rest)) kept = rest;
  }
  return kept;
}

/**
 * A search orders sets by the length of their paths, which overcounts an axiom that is used twice.
 * Looking this far past the limit lets such sets move up.
 */
const LOOK_AHEAD = 64;

/** The first sets of a search, which returns whether it came to its end. */
export function firstOf(search: Generator<AxiomSet, boolean>, limit: number): Listing {
  const sets: AxiomSet[] = [];
  let step = search.next();
  for (; !step.done && sets.length < limit + LOOK_AHEAD; step = search.next())
    sets.push(step.value);
  const complete = step.done === true && step.value && sets.length <= limit;
  return { sets: sets.sort(shortestFirst).slice(0, limit), complete };
}
