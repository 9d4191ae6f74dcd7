import { expect } from 'vitest';
import type { Budget } from '../../../model/budget.ts';
import { LimitReached } from '../../../model/errors.ts';
import { stepBudget } from '../../../reasoning/tableau/testing/verdicts.ts';
import { forSeeds, type Random } from '../../../testing/random.ts';

/** Enough for all but a very few random inputs. */
export function ampleBudget(): Budget {
  return stepBudget(10_000);
}

/** Counts the inputs that a test tries, and those that cost too much. They are the same on every machine. */
export class Attempts {
  private tried = 0;
  private readonly givenUp: string[] = [];

  /** Nothing if the work meets a limit. */
  try<Result>(seed: number, work: () => Result): Result | undefined {
    this.tried++;
    try {
      return work();
    } catch (error) {
      if (!(error instanceof LimitReached)) throw error;
      this.givenUp.push(`seed ${seed}: ${error.message}`);
      return undefined;
    }
  }

  /** Under `SEEDS`, also prints the count. */
  expectFewGivenUp(share = 0.01): void {
    const { tried, givenUp } = this;
    const name = expect.getState().currentTestName ?? '';
    const summary = [`${name}: ${givenUp.length} of ${tried} given up`, ...givenUp].join('\n');
    if (process.env.SEEDS !== undefined) process.stdout.write(`${summary}\n`);
    expect(givenUp.length, summary).toBeLessThanOrEqual(share * tried);
  }
}

/** `forSeeds` for a check that may meet a limit now and then. */
export function forMostSeeds(count: number, check: (random: Random) => void, share?: number): void {
  const attempts = new Attempts();
  forSeeds(count, (random, seed) => attempts.try(seed, () => check(random)));
  attempts.expectFewGivenUp(share);
}
