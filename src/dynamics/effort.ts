// For work that may be left undone.
import { Budget } from '../model/budget.ts';
import { LimitReached, Refusal } from '../model/errors.ts';

/** For a side question, whose want of an answer must not spoil the main one. */
export function unlessOpen<Result>(work: () => Result): Result | undefined {
  try {
    return work();
  } catch (error) {
    if (error instanceof LimitReached || error instanceof Refusal) return undefined;
    throw error;
  }
}

/**
 * The result, or nothing if the work meets a limit of its own or looks at its budget more often than
 * this. Unlike time, that count is the same on every machine. Throws once `budget` itself is spent.
 */
export function withinEffort<Result>(
  looks: number,
  budget: Budget,
  work: (allowed: Budget) => Result,
): Result | undefined {
  let left = looks;
  try {
    return work(new Budget({ isCancelled: () => left-- <= 0 || budget.spent }));
  } catch (error) {
    if (!(error instanceof LimitReached)) throw error;
    budget.check();
    return undefined;
  }
}
