import type { LogicalAxiom } from '../../model/axioms.ts';
import type { Budget } from '../../model/budget.ts';
import type { Occlusion } from '../../model/definitions.ts';
import type { Individual } from '../../model/entities.ts';
import type { Shared } from '../../model/pin/algebra.ts';
import type { Fact } from '../../model/pin/facts.ts';
import { unlessOpen } from '../effort.ts';
import { candidatesIn } from './cut-down.ts';
import { preconditionsOf, stuckCheck } from './questions.ts';
import type { Run } from './run.ts';
import type { GroundAction } from './domain.ts';

/** `null` is true in some runs and false in others. */
export type Known = boolean | null;

export interface StepCheck {
  /** The preconditions that are not sure to hold. */
  readonly doubts: readonly { readonly axiom: LogicalAxiom; readonly isFalse: boolean }[];
  /** `undecided` only with regions. */
  readonly stuck: 'never' | 'sometimes' | 'always' | 'undecided';
  /** What cannot all be met where it is stuck. */
  readonly violated: readonly LogicalAxiom[];
}

/** What is known for sure along a run. Answers are kept for as long as the steps before them stay. */
export class Simulation {
  /** By the number of the last step that rules runs out. */
  private readonly truths: Map<Shared, Known>[] = [];
  private readonly checks: StepCheck[] = [];

  constructor(readonly run: Run) {}

  /** Only for local actions. */
  follow(actions: readonly GroundAction[]): void {
    const kept = this.run.follow(actions);
    this.truths.splice(kept + 1);
    this.checks.splice(kept);
  }

  /** Where there is no run, everything is true. */
  truthOf(axiom: LogicalAxiom, time: number, budget: Budget): Known {
    const { run } = this;
    const formula = run.formula(axiom, time);
    const known = (this.truths[run.lastObligation(time)] ??= new Map());
    let truth = known.get(formula);
    if (truth === undefined) {
      if (!run.isPossible([run.algebra.not(formula)], time, budget)) truth = true;
      else truth = run.isPossible([formula], time, budget) ? null : false;
      known.set(formula, truth);
    }
    return truth;
  }

  /**
   * The facts that the step after so many others may be free to change. Of a region, only those
   * about these individuals that surely lie in it: nearly all others might.
   */
  freedAt(time: number, individuals: readonly Individual[], budget: Budget): Fact[] {
    const action = this.run.actions[time];
    const truthOf = (axiom: LogicalAxiom): Known => this.truthOf(axiom, time, budget);
    const mayFire = ({ condition }: Pick<Occlusion, 'condition'>): boolean =>
      condition === undefined || truthOf(condition) !== false;
    const inRegions = action.regions
      .filter(mayFire)
      .flatMap((region) => candidatesIn(region, individuals))
      .filter(({ inside }) => inside.every((axiom) => truthOf(axiom) === true));
    return [...action.occluded.filter(mayFire), ...inRegions].map(({ fact }) => fact);
  }

  /** Of the step that follows so many others. */
  check(time: number, budget: Budget): StepCheck {
    return (this.checks[time] ??= {
      doubts: preconditionsOf(this.run.actions[time]).flatMap((axiom) => {
        const truth = this.truthOf(axiom, time, budget);
        return truth === true ? [] : { axiom, isFalse: truth === false };
      }),
      ...this.stuckness(time, budget),
    });
  }

  private stuckness(time: number, budget: Budget): Omit<StepCheck, 'doubts'> {
    const { run } = this;
    const verdict = unlessOpen(() =>
      stuckCheck(run, run.actions[time], { time, formulas: [] }, budget),
    );
    budget.check();
    if (verdict !== undefined && 'refuted' in verdict) return { stuck: 'never', violated: [] };
    const violated = verdict?.example.axioms ?? [];
    if (!run.isPossible([], time + 1, budget)) return { stuck: 'always', violated };
    return { stuck: verdict === undefined ? 'undecided' : 'sometimes', violated };
  }
}
