import type { AxiomId } from '../../model/ontology.ts';
import { appendTo } from '../../reasoning/dl-lite/digraph.ts';
import { axiomSet, frequencies, type AxiomSet } from './axiom-sets.ts';
import type { Effort } from './effort.ts';

/** The cost of cutting an axiom: a positive integer, so that sums compare exactly. */
export type Weight = (axiom: AxiomId) => number;

export function weightOf(axioms: Iterable<AxiomId>, weight: Weight): number {
  let total = 0;
  for (const axiom of axioms) total += weight(axiom);
  return total;
}

function setsByAxiom(sets: readonly AxiomSet[]): Map<AxiomId, AxiomSet[]> {
  const byAxiom = new Map<AxiomId, AxiomSet[]>();
  for (const set of sets) for (const axiom of set) appendTo(byAxiom, axiom, set);
  return byAxiom;
}

/** Groups of sets that share no axiom with another group. Each keeps the given order. */
export function componentsOf(sets: readonly AxiomSet[]): AxiomSet[][] {
  const leaders = new Map<AxiomId, AxiomId>();
  const leaderOf = (axiom: AxiomId): AxiomId => {
    let leader = axiom;
    for (let next = leaders.get(leader); next !== undefined; next = leaders.get(leader))
      leader = next;
    if (leader !== axiom) leaders.set(axiom, leader);
    return leader;
  };
  for (const set of sets) {
    const leader = leaderOf(set[0]);
    for (const axiom of set) if (leaderOf(axiom) !== leader) leaders.set(leaderOf(axiom), leader);
  }
  const components = new Map<AxiomId, AxiomSet[]>();
  for (const set of sets) appendTo(components, leaderOf(set[0]), set);
  return [...components.values()];
}

/** Takes the axiom that is in most of the remaining sets for its weight, again and again. In the order taken. */
export function greedyHittingSet(sets: readonly AxiomSet[], weight: Weight): AxiomId[] {
  return componentsOf(sets).flatMap((component) => {
    const byAxiom = setsByAxiom(component);
    const counts = frequencies(component);
    const hit = new Set<AxiomSet>();
    const taken: AxiomId[] = [];
    while (counts.size > 0) {
      const best = mostFrequent(counts, weight);
      taken.push(best);
      for (const set of byAxiom.get(best) ?? []) {
        if (hit.has(set)) continue;
        hit.add(set);
        for (const axiom of set) {
          const left = (counts.get(axiom) ?? 0) - 1;
          if (left > 0) counts.set(axiom, left);
          else counts.delete(axiom);
        }
      }
    }
    return taken;
  });
}

function mostFrequent(counts: ReadonlyMap<AxiomId, number>, weight: Weight): AxiomId {
  let [best, bestScore] = [0 as AxiomId, 0];
  counts.forEach((count, axiom) => {
    const score = count / weight(axiom);
    if (score > bestScore || (score === bestScore && axiom < best))
      [best, bestScore] = [axiom, score];
  });
  return best;
}

/**
 * A hitting set of least weight, by branch and bound on each component. If the effort is spent
 * afterwards, it is only the best that was found.
 */
export function minimumHittingSet(
  sets: readonly AxiomSet[],
  weight: Weight,
  effort: Effort,
): AxiomSet {
  const search = new BranchAndBound(weight, effort);
  const components = componentsOf(sets).sort((left, right) => left.length - right.length);
  return axiomSet(
    components.flatMap((component) => {
      const greedy = greedyHittingSet(component, weight);
      return search.lighterThan(weightOf(greedy, weight), component) ?? greedy;
    }),
  );
}

class BranchAndBound {
  constructor(
    private readonly weight: Weight,
    private readonly effort: Effort,
  ) {}

  /** The lightest hitting set, if that is lighter than the bound. Every branching spends effort, which bounds the depth. */
  lighterThan(bound: number, given: readonly AxiomSet[]): AxiomId[] | undefined {
    const { forced, sets } = this.simplified(given);
    const components = componentsOf(sets);
    const floors = components.map((component) => this.lowerBound(component));
    let slack = bound - weightOf(forced, this.weight) - floors.reduce((sum, each) => sum + each, 0);
    if (slack <= 0) return undefined;
    const taken = [forced];
    for (const [i, component] of components.entries()) {
      const part = this.branch(slack + floors[i], component);
      if (part === undefined) return undefined;
      slack -= weightOf(part, this.weight) - floors[i];
      taken.push(part);
    }
    return taken.flat();
  }

  private branch(bound: number, sets: readonly AxiomSet[]): AxiomId[] | undefined {
    if (!this.effort.spend(sets.reduce((size, set) => size + set.length, 0))) return undefined;
    const pivot = mostFrequent(frequencies(sets), this.weight);
    const rest = this.lighterThan(
      bound - this.weight(pivot),
      sets.filter((set) => !set.includes(pivot)),
    );
    const withPivot = rest && [pivot, ...rest];
    if (this.effort.isSpent) return withPivot;
    const withoutPivot = this.lighterThan(
      withPivot ? weightOf(withPivot, this.weight) : bound,
      sets.map((set) => set.filter((axiom) => axiom !== pivot)),
    );
    return withoutPivot ?? withPivot;
  }

  /** Takes each axiom that is alone in a set, and forgets each for which another does as well. */
  private simplified(given: readonly AxiomSet[]): { forced: AxiomId[]; sets: readonly AxiomSet[] } {
    const forced: AxiomId[] = [];
    for (let sets = given; ;) {
      const alone = new Set(sets.filter((set) => set.length === 1).map(([axiom]) => axiom));
      for (const axiom of alone) forced.push(axiom);
      sets = sets.filter((set) => !set.some((axiom) => alone.has(axiom)));
      const dominated = this.dominated(sets);
      if (dominated.size === 0) return { forced, sets };
      sets = sets.map((set) => set.filter((axiom) => !dominated.has(axiom)));
    }
  }

  private dominated(sets: readonly AxiomSet[]): Set<AxiomId> {
    const dominated = new Set<AxiomId>();
    const byAxiom = setsByAxiom(sets);
    for (const [axiom, holders] of [...byAxiom].reverse()) {
      const replaces = (other: AxiomId): boolean =>
        other !== axiom &&
        !dominated.has(other) &&
        this.weight(other) <= this.weight(axiom) &&
        (byAxiom.get(other)?.length ?? 0) >= holders.length &&
        holders.every((set) => set === holders[0] || set.includes(other));
      if (holders[0].some(replaces)) dominated.add(axiom);
    }
    return dominated;
  }

  /** Lets each set in turn use up the weight that all its axioms still have: a feasible dual solution. */
  private lowerBound(sets: readonly AxiomSet[]): number {
    const counts = frequencies(sets);
    const crowding = (set: AxiomSet): number => weightOf(set, (axiom) => counts.get(axiom) ?? 0);
    const ranked = sets.map((set) => ({ set, crowding: crowding(set) }));
    const left = new Map<AxiomId, number>();
    const leftOf: Weight = (axiom) => left.get(axiom) ?? this.weight(axiom);
    let bound = 0;
    for (const { set } of ranked.sort((one, other) => one.crowding - other.crowding)) {
      const share = set.reduce((least, axiom) => Math.min(least, leftOf(axiom)), Infinity);
      if (share > 0) for (const axiom of set) left.set(axiom, leftOf(axiom) - share);
      bound += share;
    }
    return bound;
  }
}

/** The subset-minimal hitting sets up to a weight, each once, until the effort is spent. */
export function* minimalHittingSets(
  sets: readonly AxiomSet[],
  effort: Effort,
  bound: { readonly weight: Weight; readonly most: number } = { weight: () => 0, most: 0 },
): Generator<AxiomSet> {
  const byAxiom = setsByAxiom(sets);
  const isMinimal = (taken: AxiomSet): boolean =>
    taken.every((axiom) =>
      byAxiom
        .get(axiom)
        ?.some((set) => !taken.some((each) => each !== axiom && set.includes(each))),
    );
  // A branch spares the axioms of its earlier siblings, whose hitting sets are already listed.
  const pending = [{ taken: [] as AxiomSet, spared: [] as AxiomSet, open: sets }];
  for (let branch = pending.pop(); branch !== undefined; branch = pending.pop()) {
    const { taken, spared } = branch;
    if (!effort.spend(branch.open.length + taken.length + 1)) return;
    if (!isMinimal(taken)) continue;
    const open = branch.open.filter((set) => !set.includes(taken[taken.length - 1]));
    if (open.length === 0) {
      yield axiomSet(taken);
      continue;
    }
    const smallest = open.reduce((best, set) => (set.length < best.length ? set : best));
    const room = bound.most - weightOf(taken, bound.weight);
    const choices = smallest.filter((each) => !spared.includes(each) && bound.weight(each) <= room);
    if (!effort.spend(choices.length ** 2 / 8)) return;
    for (let i = choices.length - 1; i >= 0; i--) {
      pending.push({
        taken: [...taken, choices[i]],
        spared: [...spared, ...choices.slice(0, i)],
        open,
      });
    }
  }
}
