import type { Budget } from '../../model/budget.ts';
import type { Shared } from '../../model/pin/algebra.ts';
import type { SetAside } from '../../reasoning/tableau/tableau.ts';
import { Run } from '../actions/run.ts';
import { findWitness } from '../actions/witness.ts';
import type { World } from '../actions/world.ts';
import { unlessOpen, withinEffort } from '../effort.ts';
import { LARGEST_UNNAMED } from './knowledge.ts';
import type { System } from './system.ts';

const EFFORT_FOR_FINITE = 300;
/** After so many searches in a row have found no finite model, no more are made. */
const MOST_MISSES = 3;

/** One model of the axioms. */
export interface Start {
  /** Absent if no finite one was found. The reasoner then settles each assertion when it is first asked. */
  readonly world?: World;
  readonly holds: (assertion: Shared) => boolean;
}

export function startAt(world: World): Start {
  return { world, holds: (assertion) => world.holds(assertion) };
}

/** Takes models of a system's axioms. Methods throw `LimitReached`. */
export class Starts {
  /** Axioms that the reasoner set aside when it last found a model. */
  ignored: readonly SetAside[] = [];

  private readonly run: Run;
  private misses = 0;

  constructor(
    { domain, algebra, ignoresFacts, mentioned }: System,
    public budget: Budget,
  ) {
    const options = { ignoresFacts, asked: mentioned, largestUnnamed: LARGEST_UNNAMED };
    this.run = new Run(domain, [], options, algebra);
  }

  allows(assertions: readonly Shared[], budget = this.budget): boolean {
    const assumptions = this.run.assuming(assertions, 0);
    const outcome = assumptions && this.run.prover.solve(assumptions, budget);
    if (outcome?.status === 'sat') this.ignored = outcome.ignored;
    return outcome?.status === 'sat';
  }

  /** A model in which the assertions hold, if there is one. */
  some(assertions: readonly Shared[]): Start | undefined {
    if (!this.allows(assertions)) return undefined;
    const world = this.misses < MOST_MISSES ? this.finiteModel(assertions) : undefined;
    this.misses = world === undefined ? this.misses + 1 : 0;
    return world ? startAt(world) : this.unsettled(assertions);
  }

  private finiteModel(formulas: readonly Shared[]): World | undefined {
    const witness = withinEffort(EFFORT_FOR_FINITE, this.budget, (allowed) =>
      unlessOpen(() => findWitness(this.run, { time: 0, formulas }, allowed)),
    );
    return witness?.replayed ? witness.worlds[0] : undefined;
  }

  /** An assertion is false if it can be, given all that was said before. */
  private unsettled(assertions: readonly Shared[]): Start {
    const { algebra } = this.run;
    const assumed = [...assertions];
    const values = new Map<Shared, boolean>();
    const holds = (assertion: Shared): boolean => {
      const value = values.get(assertion) ?? !this.allows([...assumed, algebra.not(assertion)]);
      if (!value && !values.has(assertion)) assumed.push(algebra.not(assertion));
      values.set(assertion, value);
      return value;
    };
    return { holds };
  }
}
