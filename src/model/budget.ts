import { LimitReached } from './errors.ts';

export interface Progress {
  /** What is being done, in words: "Reading go.obo". */
  readonly stage: string;
  readonly done?: number;
  readonly total?: number;
}

export interface BudgetOptions {
  /** Seconds of wall-clock time. */
  readonly timeout?: number;
  /** Polled during the work; `true` stops it. */
  readonly isCancelled?: () => boolean;
  readonly onProgress?: (progress: Progress) => void;
  /** Who watches the work, by `Probe`. */
  readonly observers?: ReadonlyMap<object, unknown>;
}

const TICKS_PER_LOOK = 1024;
const MILLISECONDS_PER_REPORT = 80;

/**
 * How long a computation may go on. The engine is synchronous: every loop that can run long asks
 * its budget, which is also how a worker learns that the user has cancelled.
 */
export class Budget {
  private readonly deadline: number;
  private ticks = 0;
  private lastReport = 0;
  private stoppedBecause: string | undefined;

  constructor(private readonly options: BudgetOptions = {}) {
    this.deadline = Date.now() + (options.timeout ?? Infinity) * 1000;
  }

  get observers(): BudgetOptions['observers'] {
    return this.options.observers;
  }

  /** Why the work must stop, or `undefined` while it may go on. Looks at the clock. */
  get stopReason(): string | undefined {
    if (this.stoppedBecause === undefined) {
      if (Date.now() >= this.deadline) this.stoppedBecause = 'the time limit was reached';
      else if (this.options.isCancelled?.()) this.stoppedBecause = 'the work was cancelled';
    }
    return this.stoppedBecause;
  }

  /** `Infinity` without a time limit. */
  get secondsLeft(): number {
    return Math.max(0, this.deadline - Date.now()) / 1000;
  }

  get spent(): boolean {
    return this.stopReason !== undefined;
  }

  /** Throws `LimitReached` once the budget is spent. */
  check(): void {
    const reason = this.stopReason;
    if (reason !== undefined) throw new LimitReached(reason);
  }

  /** `check`, made cheap enough for an inner loop by looking only now and then. */
  tick(): void {
    if (++this.ticks < TICKS_PER_LOOK) return;
    this.ticks = 0;
    this.check();
  }

  /** Tells the user how far the work is. Calls in quick succession are dropped. */
  report(stage: string, done?: number, total?: number): void {
    if (this.options.onProgress === undefined) return;
    const now = Date.now();
    if (now - this.lastReport < MILLISECONDS_PER_REPORT) return;
    this.lastReport = now;
    this.options.onProgress({ stage, done, total });
  }

  /** A budget that ends with this one. */
  withObservers(observers: BudgetOptions['observers']): Budget {
    return new Budget({ ...this.options, observers, timeout: this.secondsLeft });
  }

  /** A budget that ends after so many seconds, or with this one. */
  within(seconds: number): Budget {
    return new Budget({ ...this.options, timeout: seconds, isCancelled: () => this.spent });
  }
}
