import type { LogicalAxiom } from '../../model/axioms.ts';
import type { Budget } from '../../model/budget.ts';
import type { Algebra, Shared } from '../../model/pin/algebra.ts';
import { factKey } from '../../model/pin/facts.ts';
import { Pin, type Override } from '../../model/pin/pin.ts';
import { shareFormula } from '../../model/pin/sharing.ts';
import type { Terminology } from '../../model/pin/terminology.ts';
import { Prover } from '../../reasoning/prover.ts';
import type { Write } from './update.ts';

export function proverFor(
  axioms: Iterable<LogicalAxiom>,
  uniqueNames: boolean,
  algebra?: Algebra,
): Prover {
  const forgetful = true;
  return new Prover(axioms, uniqueNames, algebra, undefined, forgetful);
}

/**
 * The world after some steps, seen from a prover that knows only the world before them. All the steps
 * make one pin, whose conditions are regressed as they come: pinning step by step would split each
 * restriction into cases again and again.
 */
export class Projection {
  readonly algebra: Algebra;

  private readonly overrides = new Set<Override>();
  private readonly byFact = new Map<string, Override[]>();
  private pin: Pin | undefined;

  constructor(
    readonly prover: Prover,
    readonly definitions: Terminology['definitions'],
  ) {
    this.algebra = prover.algebra;
  }

  advance(step: readonly Write[]): void {
    const { algebra } = this;
    const overrides = step.map((write) => ({
      fact: write.fact,
      value: algebra.constant(write.holds),
      when: write.condition ? this.regress(this.conditionOf(write)) : algebra.top,
    }));
    for (const override of overrides) {
      if (override.when === algebra.bottom) continue;
      const key = factKey(override.fact);
      const earlier = this.byFact.get(key) ?? [];
      if (override.when === algebra.top)
        for (const each of earlier.splice(0)) this.overrides.delete(each);
      earlier.push(override);
      this.byFact.set(key, earlier);
      this.overrides.add(override);
    }
    this.pin = undefined;
  }

  conditionOf({ condition }: Write): Shared {
    return condition ? shareFormula(this.algebra, condition) : this.algebra.top;
  }

  /** What must have held at first for this to hold now. */
  regress(formula: Shared): Shared {
    this.pin ??= new Pin(this.algebra, this.overrides, this.definitions);
    return this.pin.of(formula);
  }

  /** Can these hold now? A model is one of the world before. Throws `LimitReached`. */
  solve(formulas: readonly Shared[], budget: Budget): ReturnType<Prover['solve']> {
    const { prover } = this;
    return prover.solve(
      formulas.map((formula) => prover.literal(this.regress(formula))),
      budget,
    );
  }

  /** The formula's truth value now, if it is sure to have one and the budget is enough to tell. */
  valueOf(formula: Shared, given: readonly Shared[], budget: Budget): boolean | undefined {
    const { algebra, prover } = this;
    const before = this.regress(formula);
    if (before === algebra.top || before === algebra.bottom) return before === algebra.top;
    if (budget.spent) return undefined;
    const assumed = given.map((each) => prover.literal(this.regress(each)));
    const isRefuted = (claim: Shared): boolean =>
      prover.tableau.solve([...assumed, prover.literal(claim)], budget).status === 'unsat';
    if (isRefuted(algebra.not(before))) return true;
    return isRefuted(before) ? false : undefined;
  }

  /** Each way in which the formulas can now be true or false, as they or their negations. */
  *valuations(formulas: readonly Shared[], budget: Budget): Generator<Shared[]> {
    const { algebra, prover } = this;
    const over = formulas.map((formula) => prover.literal(this.regress(formula)));
    for (const chosen of prover.tableau.enumerate(over, [], budget))
      yield formulas.map((formula, i) => (chosen[i] === over[i] ? formula : algebra.not(formula)));
  }
}
