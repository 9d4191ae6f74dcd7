// Plain TCTL by shortest and longest paths, so that the size of a bound costs nothing.
import type { Budget } from '../../model/budget.ts';
import { LassoSearch } from '../temporal/core/lasso.ts';
import type { Ltl } from '../temporal/core/ltl.ts';

export type Timed = Ltl & { readonly kind: 'until' | 'release' };

interface Arc {
  readonly to: number;
  readonly duration: number;
}

/** A node of a graph in which every node has an arc, with the truth of the two operands there. */
export interface Place {
  readonly arcs: readonly Arc[];
  readonly left: boolean;
  readonly right: boolean;
}

type Arcs = readonly (readonly Arc[])[];

/** One operator of time, with a bound on just one side, over state formulas. */
export function isPlainlyTimed(formula: Ltl): formula is Timed {
  if (!('bounds' in formula) || formula.left.temporal || formula.right.temporal) return false;
  return (formula.bounds.from === 0) !== (formula.bounds.to === Infinity);
}

/** For each place, whether some path from it satisfies the formula. */
export function label(
  { kind, bounds }: Timed,
  places: readonly Place[],
  budget: Budget,
): boolean[] {
  const graph = new TimedGraph(places, budget);
  if (kind === 'until')
    return bounds.from === 0
      ? graph.earliestGoal().map((time) => time <= bounds.to)
      : graph.latestGoal().map((time) => time >= bounds.from);
  return bounds.from === 0
    ? graph.latestBreach().map((time) => time > bounds.to)
    : graph.earliestSafety().map((time) => time < bounds.from);
}

class TimedGraph {
  constructor(
    private readonly places: readonly Place[],
    private readonly budget: Budget,
  ) {}

  /** The least time in which `left until right` can be met. */
  earliestGoal(): number[] {
    const times = this.places.map(({ right }) => (right ? 0 : Infinity));
    return this.relaxed(
      times,
      this.arcsFrom(({ left }) => left),
      Math.min,
    );
  }

  /** The most time that can pass before `left until right` is met. */
  latestGoal(): number[] {
    const earliest = this.earliestGoal();
    const arcs = this.arcsFrom(({ left }) => left).map((all) =>
      all.filter(({ to }) => earliest[to] < Infinity),
    );
    const canLinger = this.canCycle(arcs, ({ duration }) => duration > 0);
    const times = this.places.map(({ right }, place) =>
      canLinger[place] ? Infinity : right ? 0 : -Infinity,
    );
    return this.relaxed(times, arcs, Math.max);
  }

  /** The most time that can pass before `right` fails without `left` having released it. */
  latestBreach(): number[] {
    const times = this.canHoldOut().map((can) => (can ? Infinity : 0));
    return this.relaxed(
      times,
      this.arcsFrom(({ right }) => right),
      Math.max,
    );
  }

  /** The least time to a place after which nothing need go wrong: it releases, leads on safely, or stops the clock. */
  earliestSafety(): number[] {
    const all = this.arcsFrom(() => true);
    const canHoldOut = this.canHoldOut();
    const canStopClock = this.canCycle(
      all.map((arcs) => arcs.filter(({ duration }) => duration === 0)),
    );
    const times = this.places.map(({ left, arcs }, place) =>
      left || canStopClock[place] || arcs.some(({ to }) => canHoldOut[to]) ? 0 : Infinity,
    );
    return this.relaxed(times, all, Math.min);
  }

  /** The release without its bounds. */
  private canHoldOut(): boolean[] {
    return this.canCycle(
      this.places.map(({ left, right, arcs }, to) =>
        !right ? [] : left ? [{ to, duration: 0 }] : arcs,
      ),
    );
  }

  private arcsFrom(isOpen: (place: Place) => boolean): Arcs {
    return this.places.map((place) => (isOpen(place) ? place.arcs : []));
  }

  /** Whether a cycle with an arc that counts can be reached. */
  private canCycle(arcs: Arcs, counts: (arc: Arc) => boolean = () => true): boolean[] {
    const search = new LassoSearch((place) =>
      arcs[place].map((arc) => ({ to: arc.to, pending: counts(arc) ? [] : [0] })),
    );
    return arcs.map((_, place) => search.hasLassoFrom(place, this.budget));
  }

  /** Bellman and Ford, backwards. A cycle that would improve a time for ever must have made it infinite already. */
  private relaxed(
    times: number[],
    arcs: Arcs,
    best: (one: number, other: number) => number,
  ): number[] {
    const entries = arcs.map((): Arc[] => []);
    for (const [from, leaving] of arcs.entries())
      for (const { to, duration } of leaving) entries[to].push({ to: from, duration });
    const waiting = new Set([...times.keys()].reverse());
    for (const place of waiting) {
      this.budget.tick();
      waiting.delete(place);
      for (const { to, duration } of entries[place]) {
        const time = best(times[to], times[place] + duration);
        if (time !== times[to]) waiting.add(to);
        times[to] = time;
      }
    }
    return times;
  }
}
