import type { Budget } from '../../model/budget.ts';
import { LimitReached } from '../../model/errors.ts';
import type { Shared } from '../../model/pin/algebra.ts';
import { factKey, shareFact, type Fact, type SignedFact } from '../../model/pin/facts.ts';
import { Pin } from '../../model/pin/pin.ts';
import type { GroundAction } from '../actions/domain.ts';
import { PRESENT, sameFact, type Licence } from '../actions/step.ts';
import { combinationsOf, type Space } from './explorer.ts';
import type { Values } from './runs.ts';
import type { System } from './system.ts';

const MOST_STATES = 200_000;
const MOST_CONCEPTS = 2_000_000;

/** A state, as the facts that are overwritten in the initial one. No two of them are one membership. */
export interface Overwritten {
  readonly facts: ReadonlyMap<string, SignedFact>;
  readonly pin: Pin;
}

/** Makes each state once. A state does not depend on the initial model, so its translations serve for all. */
export class Overwritings {
  readonly none: Overwritten;

  private readonly states = new Map<string, Overwritten>();

  constructor(readonly system: System) {
    this.none = this.of(new Map());
  }

  of(facts: Overwritten['facts']): Overwritten {
    const { algebra, domain } = this.system;
    const key = Array.from(facts.values(), ({ fact, holds }) =>
      holds ? shareFact(algebra, fact).id : -shareFact(algebra, fact).id,
    )
      .sort()
      .join();
    const known = this.states.get(key);
    if (known !== undefined) return known;
    if (this.states.size >= MOST_STATES || algebra.size >= MOST_CONCEPTS)
      throw new LimitReached('too many states would have to be visited: allow fewer calls');
    const overrides = Array.from(facts.values(), ({ fact, holds }) => ({
      fact,
      value: algebra.constant(holds),
    }));
    const state = { facts, pin: new Pin(algebra, overrides, domain.terminology.definitions) };
    this.states.set(key, state);
    return state;
  }
}

/** The states of a model that is known only by asking it: every formula is regressed to the start. */
export class RegressedSpace implements Space<Overwritten> {
  readonly start: Overwritten;

  private readonly system: System;

  constructor(
    private readonly states: Overwritings,
    private readonly holdsAtStart: (assertion: Shared) => boolean,
    private readonly payer: { readonly budget: Budget },
  ) {
    this.start = states.none;
    this.system = states.system;
  }

  holds(assertion: Shared, { pin }: Overwritten): boolean {
    const { algebra } = this.system;
    this.payer.budget.tick();
    const regressed = pin.of(assertion);
    if (regressed === algebra.bottom) return false;
    return regressed === algebra.top || this.holdsAtStart(regressed);
  }

  *successors(action: GroundAction, state: Overwritten, toward?: Values): Generator<Overwritten> {
    const { algebra, steps } = this.system;
    const step = steps.of(action);
    const [effects, freedoms] = [step.effects, step.freedoms].map((licences) =>
      licences.filter(({ condition }) => this.holds(condition, state)),
    );
    const before = (condition: Shared): Shared => algebra.constant(this.holds(condition, state));
    const obligations = step.obligations(before, PRESENT);
    for (const used of combinationsOf(this.usesOf(freedoms, toward))) {
      this.payer.budget.tick();
      const next = this.overwritten(state, [...used.flat(), ...effects]);
      if (obligations.every(({ formula }) => this.holds(formula, next))) yield next;
    }
  }

  /** For each occluded fact, what may be done with it. One that may take either value need not be left alone. */
  private usesOf(freedoms: readonly Licence[], toward: Values | undefined): Licence[][][] {
    const byFact = new Map<Shared, Map<boolean, Licence>>();
    for (const freedom of freedoms) {
      const assertion = shareFact(this.system.algebra, freedom.fact);
      const own = byFact.get(assertion) ?? new Map<boolean, Licence>();
      byFact.set(assertion, own.set(freedom.holds, freedom));
    }
    return Array.from(byFact, ([assertion, own]) =>
      (toward ? [toward.get(assertion) === true] : [false, true]).map((value) => {
        const freedom = own.get(value);
        return freedom ? [freedom] : [];
      }),
    );
  }

  /**
   * Under a loop, a fact that is as it was at first counts as not overwritten, so that no state is
   * visited twice. Elsewhere that would only make the answer rest on more initial facts.
   */
  private overwritten(state: Overwritten, changes: readonly SignedFact[]): Overwritten {
    const { algebra, hasLoops } = this.system;
    const facts = new Map(state.facts);
    for (const { fact: named, holds } of changes) {
      const fact = this.firstNameOf(named);
      if (hasLoops && this.holdsAtStart(shareFact(algebra, fact)) === holds)
        facts.delete(factKey(fact));
      else facts.set(factKey(fact), { fact, holds });
    }
    return this.states.of(facts);
  }

  /** The first fluent that is the same membership in this model. */
  private firstNameOf(fact: Fact): Fact {
    const { system, start } = this;
    const isSame = (other: Fact): boolean =>
      this.holds(sameFact(system.algebra, other, fact), start);
    return system.aliasesOf(fact).find(isSame) ?? fact;
  }
}
