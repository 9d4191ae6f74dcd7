import type { Budget } from '../../model/budget.ts';
import { THING } from '../../model/entities.ts';
import { LimitReached } from '../../model/errors.ts';
import { TBoxGraph } from '../../reasoning/dl-lite/graph.ts';
import { shrink } from '../../reasoning/justifications.ts';
import type { Limits } from '../../reasoning/limits.ts';
import { axiomSet, DistinctSets, shortestFirst, type AxiomSet } from './axiom-sets.ts';
import { unaccountedIn } from './coverage.ts';
import { Effort } from './effort.ts';
import { emptinessAxiom, type Axioms } from './full-check.ts';
import { minimalHittingSets, minimumHittingSet } from './hitting-sets.ts';
import { NOTHING_TRUSTED } from './mips.ts';
import type { Predicate } from './roots.ts';
import type { Situation } from './situation.ts';

/** A step is one axiom handed to the full reasoner. */
const REASONER_STEPS = 400_000;
const STEPS_PER_CALL = 40;
const HITTING_SET_STEPS = 2_000_000;

export const OVER_LIMIT = 'the list was cut off at its limit';
const TOO_MANY_WAYS = 'it would take too many checks to rule out another';

export type MipsListing = Limits & { readonly sets: readonly AxiomSet[] };

interface Analysis {
  readonly victims: readonly Predicate[];
  moduleOf(victims: readonly Predicate[]): Axioms;
}

/**
 * The MIPS in the full logic, shortest first. With fixed axioms, they are relative to those. After
 * `seconds` it stops, but not before it knows enough of them for a smallest repair.
 */
export function allMips(situation: Situation, limit: number, seconds = Infinity): MipsListing {
  const { finder, full, budget } = situation;
  const patience = budget.within(seconds);
  const listing = finder.list(limit);
  if (situation.isCovered() || budget.spent) {
    const stoppedBecause = budget.stopReason ?? (listing.complete ? undefined : OVER_LIMIT);
    return { ...full.limits(stoppedBecause), sets: listing.sets };
  }
  const search = new FullSearch(situation, limit);
  let stoppedBecause: string | undefined;
  try {
    search.adopt(listing.sets);
    if (!listing.complete && listing.sets.length === limit) throw new LimitReached(OVER_LIMIT);
    search.complete(patience);
  } catch (error) {
    if (!(error instanceof LimitReached)) throw error;
    stoppedBecause = error.message;
  }
  const sets = search.found.sets.toSorted(shortestFirst).slice(0, limit);
  return { ...full.limits(stoppedBecause), sets };
}

/**
 * A MIPS that is not yet known survives some minimal hitting set of those that are. So the list is
 * whole when each such set is a repair. Victims with unrelated causes are taken apart, or the
 * hitting sets would multiply.
 */
class FullSearch {
  readonly found = new DistinctSets();
  private readonly effort: Effort;
  private patience: Budget | undefined;
  private knownBackground: Axioms | undefined;
  private knownAnalysis: Analysis | undefined;

  constructor(
    private readonly situation: Situation,
    private readonly limit: number,
  ) {
    this.effort = new Effort(REASONER_STEPS, situation.full.budget);
  }

  /**
   * Takes over the graph's MIPS. With richer axioms, a part of one may be enough; if there is no time
   * to see, it stays as the graph found it.
   */
  adopt(sets: readonly AxiomSet[]): void {
    const { situation, found } = this;
    const unchecked = new Set(sets);
    try {
      for (const set of sets) {
        const isExact =
          situation.isFixed === NOTHING_TRUSTED &&
          unaccountedIn(new TBoxGraph(situation.axiomsOf(set))).length === 0;
        this.record(isExact ? set : this.minimal(set));
        unchecked.delete(set);
      }
    } finally {
      const checked = [...found.sets];
      for (const set of unchecked) {
        if (!checked.some((mips) => mips.every((id) => set.includes(id)))) found.add(set);
      }
    }
  }

  complete(patience: Budget): void {
    const { situation } = this;
    for (const conflict of situation.inconsistentSets(situation.axioms))
      this.record(this.minimal(situation.idsOf(conflict)));
    const { victims } = this.analysis;
    this.findSmallestRepair(victims);
    this.patience = patience;
    for (const group of this.groupsOf(victims)) this.explore(group);
  }

  private get analysis(): Analysis {
    if (this.knownAnalysis === undefined) {
      const { full, axioms } = this.situation;
      const victims = full.victims(full.reasonerFor(axioms));
      this.knownAnalysis = { victims, moduleOf: full.modules(axioms, victims) };
    }
    return this.knownAnalysis;
  }

  /** A victim joins another whose module holds all the known MIPS of its own. */
  private groupsOf(victims: readonly Predicate[]): Predicate[][] {
    const groups: { known: Set<AxiomSet>; members: Predicate[] }[] = [];
    const ranked = victims
      .map((victim) => ({ victim, known: this.knownIn(this.analysis.moduleOf([victim])) }))
      .sort((left, right) => right.known.length - left.known.length);
    for (const { victim, known } of ranked) {
      const group = groups.find((each) => known.every((mips) => each.known.has(mips)));
      if (group === undefined) groups.push({ known: new Set(known), members: [victim] });
      else group.members.push(victim);
    }
    return groups.map(({ members }) => members).reverse();
  }

  /** Goes on until a smallest hitting set of the known MIPS is a repair. */
  private findSmallestRepair(victims: readonly Predicate[]): void {
    const module = this.analysis.moduleOf(victims);
    for (let known = -1; known < this.found.sets.length;) {
      known = this.found.sets.length;
      const effort = new Effort(HITTING_SET_STEPS, this.situation.full.budget);
      this.isRepair(
        minimumHittingSet(this.knownIn(module), () => 1, effort),
        module,
        victims,
      );
    }
  }

  /** Tries hitting sets until all have proved to be repairs for these victims. */
  private explore(victims: readonly Predicate[]): void {
    const module = this.analysis.moduleOf(victims);
    const repairs: AxiomSet[] = [];
    for (;;) {
      const effort = new Effort(HITTING_SET_STEPS, this.situation.full.budget);
      const before = this.found.sets.length;
      for (const cut of minimalHittingSets(this.knownIn(module), effort)) {
        if (repairs.some((repair) => repair.every((id) => cut.includes(id)))) continue;
        if (!this.isRepair(cut, module, victims)) break;
        repairs.push(cut);
      }
      if (effort.isSpent) throw new LimitReached(TOO_MANY_WAYS);
      if (this.found.sets.length === before) return;
    }
  }

  /** If it is not, more MIPS are known afterwards. */
  private isRepair(cut: AxiomSet, module: Axioms, victims: readonly Predicate[]): boolean {
    const { situation } = this;
    const { full, graph, budget } = situation;
    this.patience?.check();
    budget.report('Looking for more causes', this.found.sets.length);
    const removed = new Set(situation.axiomsOf(cut));
    const reasoner = full.reasonerFor(this.paidFor(module.filter((axiom) => !removed.has(axiom))));
    const left = victims.includes(THING)
      ? full.victims(reasoner)
      : victims.filter((victim) => full.entails(reasoner, emptinessAxiom(victim)));
    for (const { mips } of full.causes(reasoner, left, graph)) {
      const conflict = situation.idsOf(mips);
      this.record(situation.isFixed === NOTHING_TRUSTED ? conflict : this.minimal(conflict));
    }
    return left.length === 0;
  }

  private knownIn(module: Axioms): AxiomSet[] {
    const ids = new Set(this.situation.idsOf(module));
    return this.found.sets.filter((mips) => mips.every((id) => ids.has(id)));
  }

  /** A MIPS among the conflict's suspects. */
  private minimal(conflict: AxiomSet): AxiomSet {
    const { situation } = this;
    const background = this.background;
    const isEnough = (ids: AxiomSet): boolean =>
      situation.full.isIncoherent(this.paidFor([...background, ...situation.axiomsOf(ids)]));
    return axiomSet(
      shrink(situation.suspectsIn(conflict), (ids) => ids.length > 0 && isEnough(ids)),
    );
  }

  /** The fixed axioms that can take part in a conflict. Throws `Refusal` if they are in one alone. */
  private get background(): Axioms {
    const { situation } = this;
    if (situation.isFixed === NOTHING_TRUSTED) return [];
    if (this.knownBackground === undefined) {
      const { victims, moduleOf } = this.analysis;
      const fixed = situation.axiomsOf(
        situation.idsOf(moduleOf(victims)).filter(situation.isFixed),
      );
      const reasoner = situation.full.reasonerFor(fixed);
      const own = situation.full.causes(
        reasoner,
        situation.full.victims(reasoner),
        situation.graph,
      );
      for (const { mips } of own) situation.suspectsIn(situation.idsOf(mips));
      this.knownBackground = fixed;
    }
    return this.knownBackground;
  }

  private paidFor(axioms: Axioms): Axioms {
    if (!this.effort.spend(STEPS_PER_CALL + axioms.length)) throw new LimitReached(TOO_MANY_WAYS);
    return axioms;
  }

  private record(mips: AxiomSet): void {
    this.found.add(mips);
    if (this.found.sets.length > this.limit) throw new LimitReached(OVER_LIMIT);
  }
}
