import type { Budget } from './budget.ts';

export type Observer<Event> = (event: Event) => void;

/**
 * A place where an engine tells what it is doing: `PROBE.observerIn(budget)?.({ … })`. Unless the
 * budget carries an observer, the event is not even built.
 */
export class Probe<Event> {
  observerIn(budget: Budget): Observer<Event> | undefined {
    return budget.observers?.get(this) as Observer<Event> | undefined;
  }

  /** The same budget, with an observer at this place. */
  watched(budget: Budget, observer: Observer<Event>): Budget {
    return budget.withObservers(new Map(budget.observers).set(this, observer));
  }
}
