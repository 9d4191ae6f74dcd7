import type { Budget } from '../../model/budget.ts';
import { REQUESTED, type AddedAxiom, type ChangedAxiom } from '../../model/change.ts';
import { Refusal } from '../../model/errors.ts';
import type { AxiomId } from '../../model/ontology.ts';
import type { ChangeRequest, Outcome, Proposal } from '../operator.ts';
import { axiomSet, shortestFirst, type AxiomSet } from './axiom-sets.ts';
import { leastImpact, runnersUp, type Preferences } from './choices.ts';
import { Confirmation } from './confirmation.ts';
import { ConfirmedSalvage } from './confirmed-salvage.ts';
import { Conflicts, greedyCut, SCORES, smallestCut, type Cut } from './cuts.ts';
import { Effort } from './effort.ts';
import type { Weight } from './hitting-sets.ts';
import type { Salvaged } from './salvage.ts';
import { Situation } from './situation.ts';

/** Up to this many MIPS are listed before any cut is chosen. Beyond that they are sampled. */
const MOST_LISTED = 5_000;
const SAMPLE_PER_CLASH = 4;
const SEARCH_STEPS = 600_000;
const WEIGHT_UNIT = 1e6;

export type Strategy = 'scoring' | 'hitting-set';

/** Cuts axioms until nothing is unsatisfiable, and salvages what it can from them. */
export function repair(request: ChangeRequest, strategy: Strategy, budget: Budget): Outcome {
  return new Repair(request, strategy, budget).outcome();
}

/** Confidences as integers, so that sums compare exactly. An axiom of no confidence still costs something. */
export function weightIn({ ontology }: Situation): Weight {
  return (id) => Math.max(1, Math.round(ontology.weight(id) * WEIGHT_UNIT));
}

class Repair {
  private readonly situation: Situation;
  private readonly confirmation: Confirmation;
  private readonly conflicts: Conflicts;
  private readonly salvage: ConfirmedSalvage;
  private readonly effort: Effort;
  private readonly marked: Cut;
  /** Conflicts from beyond the graph, by their suspects, with the trusted axioms that belong to them. */
  private readonly wholeConflicts = new Map<string, AxiomSet>();

  constructor(
    private readonly request: ChangeRequest,
    private readonly strategy: Strategy,
    private readonly budget: Budget,
  ) {
    const situation = (this.situation = new Situation(request, budget, 'own'));
    const { finder, isFixed } = situation;
    this.marked = new Set([...(request.cut ?? [])].filter((id) => !isFixed(id)));
    this.effort = new Effort(SEARCH_STEPS, budget);
    this.confirmation = new Confirmation(situation);
    const listing = finder.list(MOST_LISTED);
    budget.check();
    this.conflicts = new Conflicts((cut) =>
      listing.complete ? [] : finder.survivors(this.withMarked(cut), SAMPLE_PER_CLASH),
    );
    this.conflicts.learn(listing.sets.filter((mips) => !mips.some((id) => this.marked.has(id))));
    if (!listing.complete) this.conflicts.confirms(new Set());
    this.salvage = new ConfirmedSalvage(situation, this.confirmation);
  }

  outcome(): Outcome {
    const best = this.bestCut();
    const proposals = [best, ...this.alternativesTo(best)].map((cut) => this.proposal(cut));
    const { complete, ignored, reason } = this.confirmation.limits;
    if (this.request.strict && ignored.length > 0) {
      const culprits = ignored.map((axiom) => [axiom]);
      const message = `The result cannot be confirmed, because ${reason}`;
      throw new Refusal(
        'unsupported',
        message,
        'Leave out --strict to go on without them',
        culprits,
      );
    }
    const optimal = this.strategy === 'hitting-set' ? !this.effort.isSpent : undefined;
    const caveats = [
      ...(complete ? [] : [`Conflicts may remain, because ${reason}.`]),
      ...(optimal === false
        ? ['The cut is a repair, but it is not proven to be the smallest.']
        : []),
    ];
    return { proposals, complete, ignored, optimal, caveats };
  }

  private bestCut(): Cut {
    const { conflicts, effort, budget, preferences } = this;
    for (;;) {
      budget.report('Choosing what to cut');
      const cut =
        this.strategy === 'scoring'
          ? greedyCut(conflicts, preferences.weight, new Set(), SCORES.observerIn(budget))
          : smallestCut(conflicts, preferences.weight, effort);
      if (!this.isConfirmed(cut)) continue;
      const gentlest = leastImpact(cut, conflicts, preferences, budget);
      if ([...gentlest].every((id) => cut.has(id)) && gentlest.size === cut.size) return cut;
      if (this.isConfirmed(gentlest)) return gentlest;
    }
  }

  private alternativesTo(best: Cut): Cut[] {
    const wanted = (this.request.alternatives ?? 1) - 1;
    const found = new Map<string, Cut>();
    if (wanted === 0) return [];
    for (const cut of runnersUp(best, this.conflicts, this.preferences, this.budget)) {
      const key = axiomSet(cut).join();
      if (key !== axiomSet(best).join() && this.isConfirmed(cut)) found.set(key, cut);
      if (found.size === wanted) break;
    }
    return [...found.values()];
  }

  private get preferences(): Preferences {
    const weight = weightIn(this.situation);
    const scores = (axioms: AxiomSet): string =>
      axioms
        .map((id) => `${this.conflicts.containing(id).length}/${weight(id)}`)
        .sort()
        .join();
    return {
      weight,
      isTie: (chosen, option) => this.strategy !== 'scoring' || scores(chosen) === scores(option),
      salvaged: (part, cut, enough) => this.salvage.count(this.withMarked(cut), part, enough),
    };
  }

  /** Is it a repair in the full logic too? If not, more conflicts are known afterwards. */
  private isConfirmed(cut: Cut): boolean {
    const conflicts = this.confirmation.conflictsAfter(this.withMarked(cut));
    for (const conflict of conflicts) this.learn(this.situation.idsOf(conflict));
    return conflicts.length === 0;
  }

  private learn(conflict: AxiomSet): void {
    if (conflict.some((id) => this.marked.has(id))) return;
    const suspects = this.situation.suspectsIn(conflict);
    this.wholeConflicts.set(suspects.join(), conflict);
    this.conflicts.learn([suspects]);
  }

  private withMarked(cut: Cut): Cut {
    return this.marked.size === 0 ? cut : new Set([...this.marked, ...cut]);
  }

  private proposal(cut: Cut): Proposal {
    const { graph, incoming } = this.situation;
    const removed = axiomSet(this.withMarked(cut)).map((id): ChangedAxiom => {
      const reason = this.marked.has(id) ? REQUESTED : this.conflictOf(id, cut);
      return { axiom: graph.axiom(id), reason };
    });
    const salvaged = this.salvaged(cut).map(({ axiom, source, isPart }): AddedAxiom => {
      const whole = graph.axiom(source);
      const reason = { kind: 'salvaged', because: [whole] } as const;
      return { axiom, reason, partOf: isPart ? whole : undefined };
    });
    const requested = incoming.axioms.map((axiom) => ({ axiom, reason: REQUESTED }));
    return { change: { removed, added: [...requested, ...salvaged] } };
  }

  private conflictOf(id: AxiomId, cut: Cut): ChangedAxiom['reason'] {
    const { situation } = this;
    const [suspects = [id]] = this.conflicts.hangingOn(id, cut).sort(shortestFirst);
    const whole =
      this.wholeConflicts.get(suspects.join()) ?? situation.finder.withTrusted(suspects);
    const others = (whole ?? suspects).filter((other) => other !== id);
    return { kind: 'conflict', because: situation.axiomsOf(others) };
  }

  private salvaged(cut: Cut): Salvaged[] {
    const everything = this.withMarked(cut);
    const sources = axiomSet([...cut, ...this.markedInConflict(everything)]);
    const doubtful = new Set([...this.wholeConflicts.values(), ...this.marked].flat());
    return this.salvage.from(everything, sources, doubtful);
  }

  /** An axiom that the user cuts for a reason of their own is not smuggled back in parts. */
  private markedInConflict(cut: Cut): AxiomId[] {
    return [...this.marked].filter((id) => {
      const rest = new Set([...cut].filter((other) => other !== id));
      if (this.situation.finder.survivors(rest, 1).length > 0) return true;
      return this.confirmation.conflictsAfter(rest).length > 0;
    });
  }
}
