import type { Budget } from '../../model/budget.ts';
import type { AxiomId } from '../../model/ontology.ts';
import { axiomSet, shortestFirst, type AxiomSet } from './axiom-sets.ts';
import { withoutNeedless, type Conflicts, type Cut } from './cuts.ts';
import { Effort } from './effort.ts';
import { componentsOf, minimalHittingSets, weightOf, type Weight } from './hitting-sets.ts';

/** Each comparison costs as much as the cut is large, so the ties of a larger one go by document order. */
const LARGEST_CUT_COMPARED = 1000;
const MOST_OPTIONS = 64;
const STEPS_PER_COMPONENT = 20_000;

/** A part of a cut, and what else would meet the same known conflicts. */
interface Choice {
  readonly chosen: AxiomSet;
  readonly options: readonly AxiomSet[];
}

export interface Preferences {
  readonly weight: Weight;
  /** How many axioms would be salvaged from a part of a cut. Counting may stop at `enough`. */
  salvaged(part: AxiomSet, cut: Cut, enough: number): number;
  /** May the option stand in for what was chosen, when they weigh the same? */
  isTie(chosen: AxiomSet, option: AxiomSet): boolean;
}

/**
 * Of cuts that weigh the same, takes the one with least to salvage, and then the first in the document.
 * The pseudo-code of Fu et al. (Graph-based approaches to debugging and revision of terminologies in
 * DL-Lite) takes the one of greatest impact, against its own text.
 */
export function leastImpact(
  repair: Cut,
  conflicts: Conflicts,
  preferences: Preferences,
  budget: Budget,
): Cut {
  if (repair.size > LARGEST_CUT_COMPARED) return repair;
  const { weight } = preferences;
  let cut = repair;
  for (const { chosen, options } of choicesIn(repair, conflicts, weight, 0, budget)) {
    const ties = options.filter((option) => preferences.isTie(chosen, option));
    if (ties.length === 0) continue;
    const others = cut;
    let best = { option: chosen, salvaged: preferences.salvaged(chosen, cut, Infinity) };
    for (const option of ties) {
      const enough = best.salvaged + (shortestFirst(option, best.option) < 0 ? 1 : 0);
      const candidate = enough > 0 ? replaced(others, chosen, option, conflicts) : undefined;
      if (candidate === undefined) continue;
      const salvaged = preferences.salvaged(option, candidate, enough);
      if (salvaged >= enough || !conflicts.confirms(candidate)) continue;
      best = { option, salvaged };
      cut = candidate;
    }
  }
  return withoutNeedless(cut, conflicts, weight);
}

/** The repairs that differ from the best in one choice, the lightest first and then by least impact. */
export function* runnersUp(
  best: Cut,
  conflicts: Conflicts,
  preferences: Preferences,
  budget: Budget,
): Generator<Cut> {
  const { weight } = preferences;
  const variants = choicesIn(best, conflicts, weight, Infinity, budget)
    .flatMap(({ chosen, options }) =>
      options.map((option) => ({
        chosen,
        option,
        heavier: weightOf(option, weight) - weightOf(chosen, weight),
      })),
    )
    .sort((left, right) => left.heavier - right.heavier)
    .slice(0, MOST_OPTIONS)
    .flatMap(({ chosen, option, heavier }) => {
      const cut = replaced(best, chosen, option, conflicts);
      if (cut === undefined) return [];
      const impact =
        preferences.salvaged(option, cut, Infinity) - preferences.salvaged(chosen, best, Infinity);
      return [{ cut, heavier, impact }];
    })
    .sort((left, right) => left.heavier - right.heavier || left.impact - right.impact);
  for (const { cut } of variants) {
    if (conflicts.missedBy(cut).length === 0 && conflicts.confirms(cut))
      yield withoutNeedless(cut, conflicts, weight);
  }
}

/** The cut with one part exchanged, if that still meets the known conflicts. */
function replaced(
  cut: Cut,
  chosen: AxiomSet,
  option: AxiomSet,
  conflicts: Conflicts,
): Cut | undefined {
  const result = new Set(cut);
  for (const axiom of chosen) result.delete(axiom);
  for (const axiom of option) result.add(axiom);
  const isMet = (conflict: AxiomSet): boolean => conflict.some((axiom) => result.has(axiom));
  return chosen.every((axiom) => conflicts.containing(axiom).every(isMet)) ? result : undefined;
}

/** One choice for each component whose hitting sets are few, and elsewhere one for each cut axiom. */
function choicesIn(
  cut: Cut,
  conflicts: Conflicts,
  weight: Weight,
  extraWeight: number,
  budget: Budget,
): Choice[] {
  return componentsOf(conflicts.known).flatMap((component) => {
    const chosen = axiomSet(component.flat().filter((axiom) => cut.has(axiom)));
    const most = weightOf(chosen, weight) + extraWeight;
    const effort = new Effort(STEPS_PER_COMPONENT, budget);
    const all = [...minimalHittingSets(component, effort, { weight, most })];
    if (effort.isSpent)
      return chosen.map((axiom) => swapsFor(axiom, cut, conflicts, weight, extraWeight));
    const options = all
      .filter((option) => shortestFirst(option, chosen) !== 0)
      .sort(
        (one, other) =>
          weightOf(one, weight) - weightOf(other, weight) || shortestFirst(one, other),
      );
    return [{ chosen, options: options.slice(0, MOST_OPTIONS) }];
  });
}

function swapsFor(
  axiom: AxiomId,
  cut: Cut,
  conflicts: Conflicts,
  weight: Weight,
  extraWeight: number,
): Choice {
  const [first = [], ...others] = conflicts.hangingOn(axiom, cut);
  const swaps = first.filter(
    (other) =>
      other !== axiom &&
      weight(other) <= weight(axiom) + extraWeight &&
      others.every((conflict) => conflict.includes(other)),
  );
  return { chosen: [axiom], options: swaps.slice(0, MOST_OPTIONS).map((other) => [other]) };
}
