import type { LogicalAxiom } from '../../model/axioms.ts';
import type { Budget } from '../../model/budget.ts';
import { LimitReached } from '../../model/errors.ts';
import { negated, Tableau } from '../tableau/tableau.ts';

/** One fresh tableau on all the axioms: no saturation, no module, nothing reused. */
export function entailsByTableau(
  axioms: readonly LogicalAxiom[],
  goal: LogicalAxiom,
  uniqueNames: boolean,
  budget: Budget,
): boolean {
  const tableau = new Tableau(axioms, { uniqueNames });
  const outcome = tableau.solve([negated(tableau.literal(goal))], budget);
  if (outcome.status === 'unknown') throw new LimitReached(outcome.reason);
  return outcome.status === 'unsat';
}
