import {
  isCertain,
  type ChangeRequest,
  type Operator,
  type Outcome,
  type Proposal,
} from '../../evolution/operator.ts';
import type { Budget } from '../../model/budget.ts';
import { LimitReached, Refusal } from '../../model/errors.ts';
import type { Ontology } from '../../model/ontology.ts';
import { operatorsFor } from '../families.ts';

export interface Success {
  readonly operator: Operator;
  readonly outcome: Outcome;
}

export interface Failure {
  readonly operator: Operator;
  readonly error: Refusal | LimitReached;
}

export type Attempt = Success | Failure;

export interface Comparison {
  readonly attempts: readonly Attempt[];
  /** Absent when every attempt failed. */
  readonly recommended?: Success;
}

export function attempt(operator: Operator, request: ChangeRequest, budget: Budget): Attempt {
  try {
    return { operator, outcome: operator.run(request, budget) };
  } catch (error) {
    if (error instanceof Refusal || error instanceof LimitReached) return { operator, error };
    throw error;
  }
}

/** The operators to try. If none fits, all are tried, so that their refusals can say why. */
export function candidates(request: ChangeRequest): Operator[] {
  const offered = operatorsFor(request.verb);
  const fitting = offered.filter((operator) => operator.fits(request));
  return fitting.length > 0 ? fitting : offered;
}

/** Runs every operator that fits the request, and recommends the one that loses least. */
export function compareOperators(request: ChangeRequest, budget: Budget): Comparison {
  const attempts = candidates(request).map((operator) => attempt(operator, request, budget));
  const successes = attempts.filter((each) => 'outcome' in each);
  return {
    attempts,
    recommended: successes.toSorted((left, right) => byLoss(request.ontology, left, right)).at(0),
  };
}

export function salvagedCount({ change }: Proposal): number {
  return change.added.filter(({ reason }) => reason.kind === 'salvaged').length;
}

/** The number of removed axioms, in which a mapping counts as its confidence. In millionths, so that ties are exact. */
function cost(ontology: Ontology, { change }: Proposal): number {
  let sum = 0;
  for (const { axiom } of change.removed) {
    const id = ontology.idOf(axiom);
    sum += Math.round((id === undefined ? 1 : ontology.weight(id)) * 1e6);
  }
  return sum;
}

function byLoss(
  ontology: Ontology,
  { outcome: left }: Success,
  { outcome: right }: Success,
): number {
  return (
    Number(left.unresolved !== undefined) - Number(right.unresolved !== undefined) ||
    Number(isCertain(right)) - Number(isCertain(left)) ||
    cost(ontology, left.proposals[0]) - cost(ontology, right.proposals[0]) ||
    salvagedCount(right.proposals[0]) - salvagedCount(left.proposals[0])
  );
}
