import type { Budget } from '../../model/budget.ts';
import type { Question } from '../../model/questions.ts';
import { unlessOpen } from '../effort.ts';
import type { Domain, GroundAction } from './domain.ts';
import {
  enabling,
  endOfRuns,
  findConflict,
  findFailure,
  findSuccess,
  findUnexecutable,
  project,
  runFor,
  stuckCheck,
  type Verdict,
} from './questions.ts';
import { Run } from './run.ts';
import { assumptionsOf } from './witness.ts';

export type ActionQuestion = Extract<Question, { calls: unknown } | { call: unknown }>;

export interface Decision {
  readonly holds: boolean;
  readonly verdict: Verdict;
  readonly run: Run;
  /** The calls that the question names. */
  readonly actions: readonly GroundAction[];
  /** Set if it holds only for want of runs: how many steps lead to none. */
  readonly endsAfter?: number;
}

export function isActionQuestion(question: Question): question is ActionQuestion {
  return 'calls' in question || 'call' in question;
}

/** Throws `InputError`, `Refusal` or `LimitReached`. */
export function decide(domain: Domain, question: ActionQuestion, budget: Budget): Decision {
  if ('call' in question)
    return decideAction(domain, question.kind, domain.ground(question.call), budget);
  const actions = question.calls.map((call) => domain.ground(call));
  const run = new Run(domain, actions, {
    asked: 'axiom' in question ? [question.axiom] : [],
    budget,
  });
  let verdict: Verdict;
  if (question.kind === 'executable') verdict = findUnexecutable(run, budget);
  else verdict = (question.kind === 'after' ? project : findFailure)(run, question.axiom, budget);
  if ('example' in verdict) return { holds: false, verdict, run, actions };
  const needed = { executable: Math.max(0, run.length - 1), after: run.length, achieves: 0 }[
    question.kind
  ];
  return {
    holds: true,
    verdict,
    run,
    actions,
    endsAfter: unlessOpen(() => endOfRuns(run, needed, budget)),
  };
}

function decideAction(
  domain: Domain,
  kind: ActionQuestion['kind'],
  action: GroundAction,
  budget: Budget,
): Decision {
  const run = runFor(domain, action, kind === 'weakly-consistent');
  const actions = [action];
  if (kind === 'weakly-consistent') {
    const verdict = findSuccess(run, budget);
    return { holds: 'example' in verdict, verdict, run, actions };
  }
  const given = kind === 'conflict-free' ? { time: 0, formulas: [] } : enabling(run, action);
  const verdict =
    kind === 'conflict-free'
      ? findConflict(run, action, budget)
      : stuckCheck(run, action, given, budget);
  if ('example' in verdict) return { holds: false, verdict, run, actions };
  const assumptions = assumptionsOf(run, given);
  const isVacuous = unlessOpen(
    () => assumptions === undefined || run.model(assumptions, budget) === undefined,
  );
  return { holds: true, verdict, run, actions, endsAfter: isVacuous ? 0 : undefined };
}
