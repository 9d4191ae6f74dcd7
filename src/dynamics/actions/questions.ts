// The questions of Baader, Lutz, Miličić, Sattler and Wolter, "Integrating Description Logics and
// Action Formalisms", and the consistency of Liu, Lutz, Miličić and Wolter.
import type { LogicalAxiom } from '../../model/axioms.ts';
import type { Budget } from '../../model/budget.ts';
import { Refusal } from '../../model/errors.ts';
import { assertionOf, signedFactOf } from '../../model/pin/facts.ts';
import { shareFormula } from '../../model/pin/sharing.ts';
import { asAxiom } from '../../model/sentences.ts';
import type { Term } from '../../model/shapes.ts';
import { mapTerms } from '../../model/traversal.ts';
import { formulasOf, type Domain, type GroundAction } from './domain.ts';
import { Run } from './run.ts';
import { findStuck } from './stuck.ts';
import { assumptionsOf, findWitness, type Claim, type Witness } from './witness.ts';

/** A run that shows something, and what is special about its last state. */
export interface Example {
  readonly witness: Witness;
  /** How many steps it has. */
  readonly time: number;
  readonly finding: 'goal' | 'precondition' | 'stuck' | 'conflict' | 'success';
  /** The false goal or precondition, or the effects and constraints that clash. */
  readonly axioms: readonly LogicalAxiom[];
}

/** Each question is settled by a run, or by showing that there is none. */
export type Verdict = { readonly example: Example } | { readonly refuted: readonly Claim[] };

/** `¬A(a)` in place of `¬(A(a))`, as the user wrote it. */
function asLiteral(term: Term): Term {
  const literal = term.kind === 'Not' ? signedFactOf(term) : undefined;
  return literal === undefined ? term : assertionOf(literal);
}

export function preconditionsOf({ preconditions, call }: GroundAction): LogicalAxiom[] {
  return preconditions.map((sentence) => {
    const axiom = asAxiom(sentence);
    if (axiom !== undefined) return mapTerms(axiom, asLiteral);
    throw new Refusal(
      'unsupported',
      `the action ${call.name} has a precondition that speaks of programs or time`,
      `Ask in dynamic logic, as in: ? entails ⟨${call.name}⟩true`,
    );
  });
}

function refute(
  run: Run,
  claim: Claim,
  found: Pick<Example, 'finding' | 'axioms'>,
  budget: Budget,
): Verdict {
  const witness = findWitness(run, claim, budget);
  return witness ? { example: { witness, time: claim.time, ...found } } : { refuted: [claim] };
}

/** The first example, or else all that was refuted. */
function inTurn(checks: readonly (() => Verdict)[]): Verdict {
  const refuted: Claim[] = [];
  for (const check of checks) {
    const verdict = check();
    if ('example' in verdict) return verdict;
    refuted.push(...verdict.refuted);
  }
  return { refuted };
}

function denial(run: Run, axiom: LogicalAxiom, time: number): Claim {
  return { time, formulas: [run.algebra.not(shareFormula(run.algebra, axiom))] };
}

/** A run that ends where the goal is false. Preconditions play no part. */
export function project(run: Run, goal: LogicalAxiom, budget: Budget): Verdict {
  return refute(run, denial(run, goal, run.length), { finding: 'goal', axioms: [goal] }, budget);
}

/** The reasoner is told of all the formulas before it is asked about the first, so that it starts only once. */
function preconditionChecks(run: Run, time: number, budget: Budget): (() => Verdict)[] {
  return preconditionsOf(run.actions[time]).map((axiom) => {
    const claim = denial(run, axiom, time);
    assumptionsOf(run, claim);
    return () => refute(run, claim, { finding: 'precondition', axioms: [axiom] }, budget);
  });
}

/** A shortest run after which a precondition is false, from the step `from` on. */
export function findUnexecutable(run: Run, budget: Budget, from = 0): Verdict {
  return inTurn(
    [...run.actions.keys()].slice(from).flatMap((time) => preconditionChecks(run, time, budget)),
  );
}

export function stuckCheck(run: Run, action: GroundAction, given: Claim, budget: Budget): Verdict {
  const { time } = given;
  const found = findStuck({ run, time, given: given.formulas, budget }, action);
  if ('refuted' in found) return { refuted: [{ time, formulas: found.refuted }] };
  const axioms = [...new Set(found.violated.map(({ axiom }) => axiom))];
  return { example: { witness: found.witness, time, finding: 'stuck', axioms } };
}

/** A run that fails a precondition, is stuck or misses the goal. What may stay undecided is asked last. */
export function findFailure(run: Run, goal: LogicalAxiom, budget: Budget): Verdict {
  const stuckChecks = (isLocal: boolean): (() => Verdict)[] =>
    run.actions.flatMap((action, time) =>
      (action.regions.length === 0) === isLocal
        ? () => stuckCheck(run, action, { time, formulas: [] }, budget)
        : [],
    );
  return inTurn([
    () => findUnexecutable(run, budget),
    ...stuckChecks(true),
    () => project(run, goal, budget),
    ...stuckChecks(false),
  ]);
}

/** The models of the TBox, for questions about one action. With `taken`, its step follows. */
export function runFor(domain: Domain, action: GroundAction, taken: boolean): Run {
  return new Run(domain, taken ? [action] : [], { ignoresFacts: true, asked: formulasOf(action) });
}

/** A model in which opposite literal effects fire. */
export function findConflict(run: Run, action: GroundAction, budget: Budget): Verdict {
  return inTurn(
    run.steps
      .of(action)
      .clashes()
      .map(
        ({ effects, when }) =>
          () =>
            refute(
              run,
              { time: 0, formulas: [when] },
              { finding: 'conflict', axioms: effects.map(assertionOf) },
              budget,
            ),
      ),
  );
}

/** That the preconditions hold at the start. */
export function enabling(run: Run, action: GroundAction): Claim {
  return {
    time: 0,
    formulas: preconditionsOf(action).map((axiom) => shareFormula(run.algebra, axiom)),
  };
}

/** A step from a model of the preconditions. */
export function findSuccess(run: Run, budget: Budget): Verdict {
  const claim = { time: 1, formulas: [], initially: enabling(run, run.actions[0]).formulas };
  return refute(run, claim, { finding: 'success', axioms: [] }, budget);
}

/** After how many steps no run is left, if that happens within the first `most`. */
export function endOfRuns(run: Run, most: number, budget: Budget): number | undefined {
  if (run.isPossible([], most, budget)) return undefined;
  let [low, high] = [0, most];
  while (low < high) {
    const middle = (low + high) >> 1;
    if (run.isPossible([], middle, budget)) low = middle + 1;
    else high = middle;
  }
  return low;
}
