import type { Budget } from '../../model/budget.ts';

/** A limit on the work of a search that does not depend on the clock, so that results repeat. */
export class Effort {
  constructor(
    private steps: number,
    private readonly budget: Budget,
  ) {}

  get isSpent(): boolean {
    return this.steps < 0;
  }

  /** Says whether the work may go on. Throws `LimitReached` when the budget ends. */
  spend(steps = 1): boolean {
    if (steps === 1) this.budget.tick();
    else this.budget.check();
    return (this.steps -= steps) >= 0;
  }
}

const BASE_STEPS = 1_000_000;
const STEPS_PER_SET = 2_000;

/** Enough to list this many sets, unless nearly all candidates are in vain. */
export function effortToList(limit: number, budget: Budget): Effort {
  return new Effort(BASE_STEPS + STEPS_PER_SET * limit, budget);
}
