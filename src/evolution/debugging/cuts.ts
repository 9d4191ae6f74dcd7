import type { AxiomId } from '../../model/ontology.ts';
import { Probe, type Observer } from '../../model/probe.ts';
import { appendTo } from '../../reasoning/dl-lite/digraph.ts';
import { DistinctSets, type AxiomSet } from './axiom-sets.ts';
import type { Effort } from './effort.ts';
import { greedyHittingSet, minimumHittingSet, weightOf, type Weight } from './hitting-sets.ts';

export type Cut = ReadonlySet<AxiomId>;

export type Scored =
  | { readonly kind: 'start' }
  | { readonly kind: 'conflicts'; readonly conflicts: readonly AxiomSet[] }
  | { readonly kind: 'cut' | 'put back'; readonly axiom: AxiomId };

export const SCORES = new Probe<Scored>();

/** Sets of axioms of which one must go: those known so far, and a way to find more. */
export class Conflicts {
  private readonly distinct = new DistinctSets();
  private readonly byAxiom = new Map<AxiomId, AxiomSet[]>();

  /** `survivors` gives conflicts that a cut leaves whole, and none only if it leaves none. */
  constructor(private readonly survivors: (cut: Cut) => readonly AxiomSet[]) {}

  get known(): readonly AxiomSet[] {
    return this.distinct.sets;
  }

  learn(conflicts: Iterable<AxiomSet>): void {
    for (const conflict of conflicts) {
      if (!this.distinct.add(conflict)) continue;
      for (const axiom of conflict) appendTo(this.byAxiom, axiom, conflict);
    }
  }

  containing(axiom: AxiomId): readonly AxiomSet[] {
    return this.byAxiom.get(axiom) ?? [];
  }

  missedBy(cut: Cut): AxiomSet[] {
    return this.known.filter((conflict) => !conflict.some((axiom) => cut.has(axiom)));
  }

  /** The known conflicts that the cut meets in this axiom alone. */
  hangingOn(axiom: AxiomId, cut: Cut): AxiomSet[] {
    return this.containing(axiom).filter((conflict) =>
      conflict.every((other) => other === axiom || !cut.has(other)),
    );
  }

  /** Does a cut that meets every known conflict meet them all? If not, more are known afterwards. */
  confirms(cut: Cut): boolean {
    const survivors = this.survivors(cut);
    this.learn(survivors);
    return survivors.length === 0;
  }
}

/** Cuts the axiom that is in most conflicts, again and again, looking for more when the known ones are met. */
export function greedyCut(
  conflicts: Conflicts,
  weight: Weight,
  start: Cut = new Set(),
  observer?: Observer<Scored>,
): Cut {
  const cut = new Set(start);
  observer?.({ kind: 'start' });
  do {
    observer?.({ kind: 'conflicts', conflicts: conflicts.known });
    for (const axiom of greedyHittingSet(conflicts.missedBy(cut), weight)) {
      cut.add(axiom);
      observer?.({ kind: 'cut', axiom });
    }
  } while (!conflicts.confirms(cut));
  return withoutNeedless(cut, conflicts, weight, observer);
}

/**
 * Puts back each axiom that later cuts made needless, the most valuable first. The scoring of Fu et al.
 * (Graph-based approaches to debugging and revision of terminologies in DL-Lite) leaves them cut.
 */
export function withoutNeedless(
  repair: Cut,
  conflicts: Conflicts,
  weight: Weight,
  observer?: Observer<Scored>,
): Cut {
  const cut = new Set(repair);
  for (const axiom of [...repair].reverse().sort((left, right) => weight(right) - weight(left))) {
    if (conflicts.hangingOn(axiom, cut).length > 0) continue;
    cut.delete(axiom);
    if (conflicts.confirms(cut)) observer?.({ kind: 'put back', axiom });
    else cut.add(axiom);
  }
  return cut;
}

/**
 * The lightest set of axioms that meets every conflict, found without listing them all. If the effort
 * is spent afterwards, it is a repair that is not proven lightest.
 */
export function smallestCut(conflicts: Conflicts, weight: Weight, effort: Effort): Cut {
  const greedy = greedyCut(conflicts, weight);
  let cut = greedy;
  while (effort.spend(conflicts.known.length)) {
    cut = new Set(minimumHittingSet(conflicts.known, weight, effort));
    if (weightOf(cut, weight) >= weightOf(greedy, weight)) return greedy;
    if (!effort.isSpent && conflicts.confirms(cut)) return cut;
  }
  const completed = greedyCut(conflicts, weight, cut);
  return weightOf(completed, weight) < weightOf(greedy, weight) ? completed : greedy;
}
