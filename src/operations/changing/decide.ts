import type { ChangeRequest } from '../../evolution/operator.ts';
import type { Budget } from '../../model/budget.ts';
import { LimitReached } from '../../model/errors.ts';
import { operatorNamed } from '../families.ts';
import { compareOperators, outcomeOf, type Success } from './compare.ts';

/** The outcome of the named operator, or of the recommended one. Throws what stopped them. */
export function decide(request: ChangeRequest, name: string | undefined, budget: Budget): Success {
  if (name !== undefined) {
    const operator = operatorNamed(request.verb, name);
    return { operator, outcome: outcomeOf(operator, request, budget) };
  }
  const { attempts, recommended } = compareOperators(request, budget);
  if (recommended !== undefined)
    return (request.alternatives ?? 1) > 1
      ? decide(request, recommended.operator.id, budget)
      : recommended;
  const errors = attempts.flatMap((each) => ('error' in each ? each.error : []));
  throw (
    errors.find((error) => error instanceof LimitReached || error.ground === 'contradiction') ??
    errors[0]
  );
}
