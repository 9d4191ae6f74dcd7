import type { Budget } from '../../model/budget.ts';
import type { AxiomId } from '../../model/ontology.ts';
import { axiomSet, DistinctSets, frequencies, shortestFirst, type AxiomSet } from './axiom-sets.ts';
import type { Cut } from './cuts.ts';
import { Effort } from './effort.ts';
import {
  componentsOf,
  greedyHittingSet,
  minimalHittingSets,
  weightOf,
  type Weight,
} from './hitting-sets.ts';

const STEPS_PER_COMPONENT = 200_000;

export interface Marks {
  readonly keep: ReadonlySet<AxiomId>;
  readonly cut: Cut;
}

/** The repairs that agree with the user's marks. */
export interface Guidance {
  /** How many subset-minimal ways there are to finish, or at least are. */
  readonly count: number;
  readonly isExact: boolean;
  /** The lightest, and the lightest that differ from it in one place, without the axioms marked to go. */
  readonly lightest: readonly AxiomSet[];
  /** The axiom whose fate best halves the repairs, and the share of them that cut it if that is known. */
  readonly next?: { readonly axiom: AxiomId; readonly share?: number };
}

/** The conflicts that the marks leave open, without the kept axioms. An empty one cannot be resolved. */
export function openConflicts(mips: readonly AxiomSet[], { keep, cut }: Marks): AxiomSet[] {
  const open = mips.filter((set) => !set.some((axiom) => cut.has(axiom)));
  const undecided = open.map((set) => set.filter((axiom) => !keep.has(axiom)));
  return new DistinctSets(undecided).sets.sort(shortestFirst);
}

/** Independent groups of conflicts are counted apart, so that billions of repairs cost no more than a few. */
export function guidance(
  conflicts: readonly AxiomSet[],
  weight: Weight,
  shown: number,
  budget: Budget,
): Guidance {
  const byWeight = (one: AxiomSet, other: AxiomSet): number =>
    weightOf(one, weight) - weightOf(other, weight) || shortestFirst(one, other);
  const groups = componentsOf(conflicts).map((component) => {
    const effort = new Effort(STEPS_PER_COMPONENT, budget);
    const cuts = new DistinctSets(minimalHittingSets(component, effort));
    if (effort.isSpent) cuts.add(axiomSet(greedyHittingSet(component, weight)));
    return { component, cuts: cuts.sets.sort(byWeight), isExact: !effort.isSpent };
  });
  const best = groups.map(({ cuts }) => cuts[0]);
  const variants = groups
    .flatMap(({ cuts }, group) =>
      cuts.slice(1, shown).map((cut) => {
        return { group, cut, heavier: weightOf(cut, weight) - weightOf(cuts[0], weight) };
      }),
    )
    .sort((one, other) => one.heavier - other.heavier)
    .slice(0, shown - 1)
    .map(({ group, cut }) => best.with(group, cut));
  const questions = groups.flatMap(({ component, cuts, isExact }) =>
    isExact ? splitsOf(cuts) : mostBlamed(component),
  );
  const imbalance = ({ share = 0.5 }: { share?: number }): number => Math.abs(share - 0.5);
  return {
    count: groups.reduce((product, { cuts }) => product * cuts.length, 1),
    isExact: groups.every(({ isExact }) => isExact),
    lightest: [best, ...variants].map((parts) => axiomSet(parts.flat())),
    next: questions
      .sort((one, other) => imbalance(one) - imbalance(other) || one.axiom - other.axiom)
      .at(0),
  };
}

type Question = NonNullable<Guidance['next']>;

function splitsOf(cuts: readonly AxiomSet[]): Question[] {
  return [...frequencies(cuts)]
    .filter(([, count]) => count < cuts.length)
    .map(([axiom, count]) => ({ axiom, share: count / cuts.length }));
}

/** Where the repairs are too many to count, the axiom in most conflicts stands in for the best split. */
function mostBlamed(conflicts: readonly AxiomSet[]): Question[] {
  const ranked = [...frequencies(conflicts)].sort((one, other) => other[1] - one[1]);
  return ranked.slice(0, 1).map(([axiom]) => ({ axiom }));
}
