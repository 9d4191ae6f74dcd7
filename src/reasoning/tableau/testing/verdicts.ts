import type { LogicalAxiom } from '../../../model/axioms.ts';
import { Budget } from '../../../model/budget.ts';
import { needsReduction, Reduction } from '../../../formats/reduction.ts';
import { Tableau, type Outcome } from '../tableau.ts';
import { explicitAxioms, type Problem } from './finite-models.ts';

/** A budget counted in work, not time, so that a test gives up on the same seeds on every machine. */
export function stepBudget(thousands = 100): Budget {
  let looks = 0;
  return new Budget({ isCancelled: () => ++looks > thousands });
}

export function outcomeOf(problem: Problem, budget = stepBudget()): Outcome {
  return new Tableau(problem.axioms, problem).solve([], budget);
}

/** OWL axioms that are consistent just when the problem is. */
export function inOwl(problem: Problem): LogicalAxiom[] {
  const reduction = new Reduction(problem.axioms);
  const reduced = explicitAxioms(problem).flatMap((axiom) =>
    needsReduction(axiom) ? reduction.reduce(axiom) : [axiom],
  );
  return [...reduced, ...reduction.supportingAxioms];
}

/** Counts how often each thing happened, so that a test can show that it tried what it meant to. */
export class Tally<Kind extends string> {
  private readonly counts = new Map<Kind, number>();
  private total = 0;

  add(kind: Kind): void {
    this.counts.set(kind, (this.counts.get(kind) ?? 0) + 1);
    this.total++;
  }

  shareOf(kind: Kind): number {
    return (this.counts.get(kind) ?? 0) / this.total;
  }
}
