import type { Budget } from '../../model/budget.ts';
import type { Shared } from '../../model/pin/algebra.ts';
import type { Assumption, SetAside } from '../../reasoning/tableau/tableau.ts';
import { withinEffort } from '../effort.ts';
import { FALSE, TRUE, type Bdd, type Cube, type Variable } from '../bdd.ts';
import { Checker } from './checker.ts';
import { and, type Formula } from './formula.ts';
import type { Knowledge } from './knowledge.ts';
import type { Finding, Grounds, Procedure } from './procedure.ts';
import { runFor } from './runs.ts';
import { SymbolicScene } from './symbolic-scene.ts';
import type { System } from './system.ts';

/** What may be spent on showing that one condition of a case follows from the others. */
const EFFORT_FOR_CONDITION = 30;

/**
 * Symbolic model checking, followed by one call of the reasoner, which rules out the values of the
 * parameters that no model has.
 */
export class Symbolic implements Procedure {
  private readonly checker: Checker;

  constructor(
    private readonly system: System,
    private readonly knowledge: Knowledge,
    private readonly mostSplits: number,
  ) {
    const known = (assertion: Shared): boolean | undefined => knowledge.valueOf(assertion);
    this.checker = new Checker(system, { known, mostSplits }, knowledge.budget);
  }

  get ignored(): readonly SetAside[] {
    return this.knowledge.ignored;
  }

  get premises(): Shared[] {
    return this.checker.premises;
  }

  allows(formula: Formula): boolean {
    return this.meets(this.checker.initially(and(...this.system.given, formula)));
  }

  *findings(formula: Formula): Generator<Finding<Cube>> {
    const { checker, knowledge } = this;
    const { diagrams, encoding, start } = checker;
    const scene = new SymbolicScene(checker);
    const given = checker.initially(and(...this.system.given));
    let open = diagrams.and(given, checker.initially(formula));
    for (;;) {
      const state = knowledge.someState(open, encoding, start);
      if (state === undefined) return;
      const run = runFor(scene, formula, state);
      const serves = diagrams.restrict(scene.servedBy(run), start);
      const conditions = this.conditionsAgainst(diagrams.and(given, diagrams.not(serves)), state);
      yield {
        start: encoding.assertionsOf(state),
        conditions: encoding.assertionsOf(conditions),
        scene,
        run,
      };
      open = diagrams.and(open, diagrams.not(diagrams.cube(conditions)));
    }
  }

  demandOf(formula: Formula, knowledge: Knowledge): Assumption {
    return knowledge.within(this.checker.initially(formula), this.checker.encoding);
  }

  spend(budget: Budget): void {
    this.knowledge.budget = budget;
    this.checker.diagrams.budget = budget;
  }

  unassuming(budget: Budget): Grounds {
    const { system, mostSplits } = this;
    const checker = new Checker(system, { known: () => undefined, mostSplits }, budget);
    return {
      premises: [],
      demandOf: (formula, knowledge) =>
        knowledge.within(checker.initially(formula), checker.encoding),
    };
  }

  /** Does some model of the axioms lie in the set? */
  private meets(states: Bdd, budget?: Budget): boolean {
    const { knowledge, checker } = this;
    return knowledge.allows([knowledge.within(states, checker.encoding)], budget);
  }

  /** A small part of the state that keeps every model out of the set. */
  private conditionsAgainst(states: Bdd, state: Cube): Map<Variable, boolean> {
    const { diagrams } = this.checker;
    const conditions = diagrams.consulted(states, state);
    if (diagrams.follow(states, conditions) === TRUE) throw new Error('A run does not serve');
    for (const [variable, value] of [...conditions]) {
      conditions.delete(variable);
      if (diagrams.restrict(states, conditions) !== FALSE) conditions.set(variable, value);
    }
    // What is left may rest on facts that follow from one another, or from the axioms.
    for (const variable of [...conditions.keys()].reverse()) {
      const fewer = new Map([...conditions].filter(([other]) => other !== variable));
      const failing = diagrams.and(states, diagrams.cube(fewer));
      const isNeeded = withinEffort(EFFORT_FOR_CONDITION, diagrams.budget, (allowed) =>
        this.meets(failing, allowed),
      );
      if (isNeeded === false) conditions.delete(variable);
    }
    return conditions;
  }
}
