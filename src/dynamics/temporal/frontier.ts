import type { Label } from './atoms.ts';
import { BuchiAutomaton, type Obligations } from './core/automaton.ts';
import type { Ltl, LtlTable } from './core/ltl.ts';
import { Product, type Source } from './core/product.ts';
import { withOpenFuture, type Observation } from './kripke.ts';
import { avoiding, sourceOf, type Phases } from './search.ts';
import type { World, Worlds } from './worlds.ts';

/** One way to have come this far: what is still owed, and the worlds on the way if they are coupled. */
interface Thread {
  readonly owed: Obligations;
  readonly past: ReadonlySet<World>;
}

const NO_PAST: ReadonlySet<World> = new Set();

/** Follows observations through the automaton, and knows which obligations have a future. */
export class Tracker {
  readonly automaton: BuchiAutomaton<Label>;
  private readonly future: Source<number, Label>;
  private readonly product: Product<number, Label>;
  private readonly futures = new Map<string, readonly World[] | undefined>();

  constructor(
    readonly table: LtlTable,
    readonly worlds: Worlds,
    private readonly phases: Phases,
  ) {
    this.automaton = new BuchiAutomaton(table, worlds);
    this.future = sourceOf(withOpenFuture([]), phases, worlds);
    this.product = new Product(this.future, this.automaton);
  }

  labelAt(time: number, observation: Observation): Label {
    return this.worlds.atoms.labelOf([...this.phases[this.phaseAt(time)], ...observation], true);
  }

  /** The worlds of some run from that time on that pays what is owed, if there is one. */
  futureOf(owed: Obligations, time: number): readonly World[] | undefined {
    const { worlds, table, future } = this;
    const key = `${owed.id} ${this.phaseAt(time)}`;
    if (!this.futures.has(key)) {
      const lasso = this.product.lasso(table.and(owed.formulas), worlds.budget, [
        this.phaseAt(time),
      ]);
      const visits = lasso && [...lasso.prefix, ...lasso.loop];
      this.futures.set(
        key,
        visits?.map(({ state, cube }) => worlds.worldOf(future.labelOf(state), cube)),
      );
    }
    return this.futures.get(key);
  }

  private phaseAt(time: number): number {
    return Math.min(time, this.phases.length - 1);
  }
}

/**
 * The ⊆-minimal obligations that a goal can have left after the observations, and that still have a
 * future: a state of the monitor of Baader, Bauer and Lippmann ("Runtime Verification Using a
 * Temporal Description Logic"), built only when it is reached. It never changes.
 */
export class Frontier {
  private constructor(
    private readonly tracker: Tracker,
    private readonly goal: Ltl,
    private readonly isCoupled: boolean,
    private readonly threads: readonly Thread[],
    private readonly time: number,
  ) {}

  /** `left` is what may still be owed at `time`, each entry one way. */
  static of(tracker: Tracker, goal: Ltl, isCoupled: boolean, left = [goal], time = 0): Frontier {
    const threads = left
      .map((formula) => ({ owed: tracker.automaton.obligations([formula]), past: NO_PAST }))
      .filter(({ owed }) => tracker.futureOf(owed, time) !== undefined);
    return new Frontier(tracker, goal, isCoupled, threads, time);
  }

  get isAlive(): boolean {
    return this.threads.length > 0;
  }

  /** The same frontier on a tracker with empty caches, whose atoms begin with those of the goal. */
  movedTo(tracker: Tracker): Frontier {
    const left = this.threads.map(({ owed }) => tracker.table.and(owed.formulas));
    return Frontier.of(tracker, this.goal, this.isCoupled, left, this.time);
  }

  after(label: Label): Frontier {
    const { tracker, isCoupled } = this;
    const { automaton, worlds } = tracker;
    let threads: Thread[] = [];
    for (const { owed, past } of this.threads) {
      for (const { cube, next } of automaton.transitions(owed, label, 1, worlds.budget)) {
        if (threads.some((thread) => isWithin(thread.owed, next))) continue;
        if (tracker.futureOf(next, this.time + 1) === undefined) continue;
        const world = isCoupled ? worlds.worldOf(label, cube) : undefined;
        threads = threads.filter((thread) => !isWithin(next, thread.owed));
        threads.push({
          owed: next,
          past: !world || past.has(world) ? past : new Set([...past, world]),
        });
      }
    }
    return new Frontier(tracker, this.goal, isCoupled, threads, this.time + 1);
  }

  /**
   * A frontier that is alive only if one structure has a whole run, past and future. The paper's
   * monitor forgets the rigid facts that were observed but are no atoms of the formula; here the
   * observations are part of the test, and are followed again after each nogood.
   */
  confirmed(history: readonly Label[]): Frontier {
    if (!this.isCoupled) return this;
    const { tracker } = this;
    let [goal, threads] = [this.goal, this.threads];
    while (threads.length > 0) {
      const [{ owed, past }] = threads;
      const nogood = tracker.worlds.nogood([...past, ...(tracker.futureOf(owed, this.time) ?? [])]);
      if (nogood === undefined) break;
      goal = tracker.table.and([goal, avoiding(tracker.table, nogood)]);
      const start = Frontier.of(tracker, goal, true);
      threads = history.reduce((frontier, label) => frontier.after(label), start).threads;
    }
    return new Frontier(tracker, goal, true, threads, this.time);
  }
}

function isWithin(fewer: Obligations, more: Obligations): boolean {
  return fewer === more || fewer.formulas.every((formula) => more.formulas.includes(formula));
}
