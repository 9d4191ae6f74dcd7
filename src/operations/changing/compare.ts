import {
  isCertain,
  needsSteps,
  type ChangeRequest,
  type Operator,
  type Outcome,
  type Proposal,
} from '../../evolution/operator.ts';
import { isAboutIndividuals } from '../../evolution/exact/update.ts';
import { lostBy } from '../../evolution/types/lost.ts';
import { fitsInTable } from '../../formats/csv/cells.ts';
import { isAssertion } from '../../model/axioms.ts';
import type { Budget } from '../../model/budget.ts';
import { LimitReached, Refusal } from '../../model/errors.ts';
import { isTable, type Ontology } from '../../model/ontology.ts';
import { operatorsFor } from '../families.ts';
import { stepsRefused } from './steps.ts';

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

/** Once one operator has succeeded, each further one gets this long, or as long as all before it took. */
const SECONDS_FOR_A_RIVAL = 20;

/** Runs an operator, and counts what each of its proposals loses if it does not say so itself. */
export function outcomeOf(operator: Operator, request: ChangeRequest, budget: Budget): Outcome {
  if (needsSteps(request) && !operator.takesSteps)
    throw stepsRefused(`the operator ${operator.id}`, request.steps ?? []);
  const outcome = operator.run(request, budget);
  // The DL-Lite yardstick would count as lost what an exact result only says in other words.
  if (outcome.language !== undefined) return outcome;
  const counted = (proposal: Proposal): Proposal => {
    try {
      return proposal.lost
        ? proposal
        : { ...proposal, lost: lostBy(request.ontology, proposal.change, budget) };
    } catch (error) {
      if (error instanceof LimitReached) return proposal;
      throw error;
    }
  };
  return { ...outcome, proposals: outcome.proposals.map(counted) };
}

export function attempt(operator: Operator, request: ChangeRequest, budget: Budget): Attempt {
  try {
    return { operator, outcome: outcomeOf(operator, request, budget) };
  } catch (error) {
    if (error instanceof Refusal || error instanceof LimitReached) return { operator, error };
    throw error;
  }
}

/** The operators to try. If none fits, all are tried, so that their refusals can say why. */
function candidates(request: ChangeRequest): Operator[] {
  const offered = operatorsFor(request.verb);
  const fitting = offered.filter(
    (operator) => (operator.takesSteps === true || !needsSteps(request)) && operator.fits(request),
  );
  return fitting.length > 0 ? fitting : offered;
}

/** Runs every operator that fits the request, and recommends the one that loses least. */
export function compareOperators(request: ChangeRequest, budget: Budget): Comparison {
  const start = Date.now();
  const attempts: Attempt[] = [];
  const successes: Success[] = [];
  const operators = candidates(request);
  for (const operator of operators) {
    budget.report(`Trying ${operator.id}`, attempts.length, operators.length);
    const hasRival = successes.some(({ outcome }) => isCertain(outcome));
    const seconds = Math.max(SECONDS_FOR_A_RIVAL, (Date.now() - start) / 1000);
    const tried = attempt(
      operator,
      { ...request, alternatives: 1 },
      hasRival ? budget.within(seconds) : budget,
    );
    attempts.push(tried);
    if ('outcome' in tried) successes.push(tried);
  }
  return { attempts, recommended: successes.toSorted(byLoss(request)).at(0) };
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

/**
 * Prefers, in this order: no known failure; sparing the schema when the request is about the data; a sure
 * success; additions that a spreadsheet can hold, if they go into one; an exact update, which is offered
 * only where the others cannot read everything; no new names; fewer axioms removed; fewer consequences
 * lost. Ties keep the order of the families.
 */
function byLoss({ ontology, by }: ChangeRequest): (left: Success, right: Success) => number {
  const isAboutData = by.length > 0 && by.every(isAssertion);
  const figuresOf = ({ outcome }: Success): number[] => {
    const [proposal] = outcome.proposals;
    return [
      Number(outcome.unresolved !== undefined),
      Number(
        isAboutData && proposal.change.removed.some(({ axiom }) => !isAboutIndividuals(axiom)),
      ),
      Number(!isCertain(outcome)),
      Number(isTable(ontology) && !proposal.change.added.every(({ axiom }) => fitsInTable(axiom))),
      Number(outcome.language === undefined),
      Number((outcome.language?.fresh.length ?? 0) > 0),
      cost(ontology, proposal),
      proposal.lost?.count ?? Number.MAX_SAFE_INTEGER,
    ];
  };
  return (left, right) => {
    const others = figuresOf(right);
    return (
      figuresOf(left)
        .map((figure, i) => figure - others[i])
        .find((difference) => difference !== 0) ?? 0
    );
  };
}
