import type { Budget } from '../../model/budget.ts';
import { FALSE, TRUE, type Bdd, type Cube, type Diagrams, type Variable } from './bdd.ts';
import type { Decision } from './decision.ts';
import { and, not } from './formula.ts';
import { proverFor } from './knowledge.ts';
import { replay } from './replay.ts';
import { showingOf, type Run } from './runs.ts';

/** One way that the unknown facts may be, in which the answer shows. */
export interface Case {
  /** A value for each fluent and parameter, as in some model. */
  readonly state: Cube;
  /** The unknown facts that matter: whatever the others are, the same calls serve. */
  readonly conditions: Cube;
  /** Absent if the answer rests on all runs, or on none. */
  readonly run?: Run;
}

/** The models behind an answer, case by case until all are covered. Each run has been replayed. */
export function* casesOf(decision: Decision, budget: Budget): Generator<Case> {
  const { checker, knowledge, given, sought, axioms } = decision;
  const { diagrams, encoding, start } = checker;
  decision.spend(budget);
  const shown = decision.hasModel ? sought : not(sought);
  const prover = proverFor(axioms, encoding.algebra);
  let open = checker.initially(and(given, shown));
  for (;;) {
    const state = knowledge.someState(open, encoding, start);
    if (state === undefined) return;
    const { run, servesIn } = showingOf(checker, shown, state);
    replay(checker, run?.points ?? [{ state, claims: [shown] }], prover, budget);
    const serves = diagrams.restrict(servesIn, start);
    const fails = diagrams.and(checker.initially(given), diagrams.not(serves));
    const conditions = conditionsAgainst(fails, state, diagrams);
    // What is left may rest on facts that follow from one another, or from the axioms.
    for (const variable of [...conditions.keys()].reverse()) {
      const fewer = new Map([...conditions].filter(([other]) => other !== variable));
      const failing = diagrams.and(fails, diagrams.cube(fewer));
      if (!knowledge.allows([knowledge.within(failing, encoding)])) conditions.delete(variable);
    }
    yield { state, conditions, run };
    open = diagrams.and(open, diagrams.not(diagrams.cube(conditions)));
  }
}

/** A minimal part of the state that keeps it out of the set. */
function conditionsAgainst(states: Bdd, state: Cube, diagrams: Diagrams): Map<Variable, boolean> {
  const conditions = diagrams.consulted(states, state);
  if (diagrams.follow(states, conditions) === TRUE) throw new Error('A run does not serve');
  for (const [variable, value] of [...conditions]) {
    conditions.delete(variable);
    if (diagrams.restrict(states, conditions) !== FALSE) conditions.set(variable, value);
  }
  return conditions;
}
