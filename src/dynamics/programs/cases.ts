// The papers guess the truth of every axiom after every set of effects. Here a guess is made only
// where a search turns on it.
import type { Algebra, Shared } from '../../model/pin/algebra.ts';
import type { Knowledge } from './knowledge.ts';

export type Truth = boolean | undefined;

/** The initial worlds in which some formulas hold. It reads other formulas by their Boolean structure alone. */
export class Case {
  /** The assumptions that a conclusion has rested on. */
  readonly used = new Set<Shared>();

  private readonly assumed: ReadonlySet<Shared>;
  private readonly truths = new Map<Shared, Truth>();
  private readonly reliedOn = new Set<Shared>();

  constructor(
    private readonly algebra: Algebra,
    readonly assumptions: readonly Shared[],
  ) {
    this.assumed = new Set(assumptions);
  }

  truthOf(formula: Shared): Truth {
    if (formula.kind === 'top') return true;
    if (formula.kind === 'not') return negation(this.truthOf(formula.operand));
    if (this.assumed.size === 0) return undefined;
    if (!this.truths.has(formula)) this.truths.set(formula, this.evaluate(formula));
    return this.truths.get(formula);
  }

  /** `truthOf`, which also notes the assumptions behind the answer as used. */
  relyOn(formula: Shared): Truth {
    const truth = this.truthOf(formula);
    if (truth === undefined || formula.kind === 'top' || this.reliedOn.has(formula)) return truth;
    this.reliedOn.add(formula);
    const literal = truth ? formula : this.algebra.not(formula);
    if (this.assumed.has(literal)) this.used.add(literal);
    else if (formula.kind === 'not') this.relyOn(formula.operand);
    else if (formula.kind === 'and') {
      const reasons = formula.operands.filter((operand) => this.truthOf(operand) === truth);
      for (const reason of truth ? reasons : reasons.slice(0, 1)) this.relyOn(reason);
    }
    return truth;
  }

  private evaluate(formula: Shared): Truth {
    if (this.assumed.has(formula)) return true;
    if (this.assumed.has(this.algebra.not(formula))) return false;
    if (formula.kind !== 'and') return undefined;
    const truths = formula.operands.map((operand) => this.truthOf(operand));
    if (truths.includes(false)) return false;
    return truths.includes(undefined) ? undefined : true;
  }
}

export function negation(truth: Truth): Truth {
  return truth === undefined ? undefined : !truth;
}

/** What an attempt makes of a case. `undefined` closes it. */
export type Attempt<Found> = { readonly found: Found } | { readonly splitOn: Shared } | undefined;

/** Splits the models into cases until one has what is sought, or all are closed. There must be a model. */
export function searchCases<Found>(
  knowledge: Knowledge,
  attempt: (given: Case) => Attempt<Found>,
): Found | undefined {
  const { algebra, budget } = knowledge;
  const explore = (assumptions: readonly Shared[]): { found: Found } | { used: Shared[] } => {
    budget.check();
    const core = assumptions.length === 0 ? undefined : knowledge.coreOf(assumptions);
    if (core !== undefined) return { used: core };
    const given = new Case(algebra, assumptions);
    const outcome = attempt(given);
    if (outcome === undefined) return { used: [...given.used] };
    if ('found' in outcome) return outcome;
    const used = new Set<Shared>();
    for (const literal of [algebra.not(outcome.splitOn), outcome.splitOn]) {
      const half = explore([...assumptions, literal]);
      // A half that was closed without its own assumption closes the other half too.
      if ('found' in half || !half.used.includes(literal)) return half;
      for (const each of half.used) if (each !== literal) used.add(each);
    }
    return { used: [...used] };
  };
  const result = explore([]);
  return 'found' in result ? result.found : undefined;
}
