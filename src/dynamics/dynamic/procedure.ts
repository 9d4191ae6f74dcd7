import type { Budget } from '../../model/budget.ts';
import type { Shared } from '../../model/pin/algebra.ts';
import type { Assumption, SetAside } from '../../reasoning/tableau/tableau.ts';
import type { World } from '../actions/world.ts';
import type { Formula } from './formula.ts';
import type { Knowledge } from './knowledge.ts';
import type { Run, Scene } from './runs.ts';

/** One way that the unknown facts may be, in which a formula is true. */
export interface Finding<State = unknown> {
  /** Assertions about the start. In each of their models, the run has just these states. */
  readonly start: readonly Shared[];
  /** One such model, if a finite one is at hand. */
  readonly world?: World;
  /** The unknown facts that matter: whatever the others are, the same calls serve. */
  readonly conditions: readonly Shared[];
  readonly scene: Scene<State>;
  readonly run: Run<State>;
}

/** What a procedure has found out about the initial state, for a core to be drawn from. */
export interface Grounds {
  /** What it took to be entailed. */
  readonly premises: readonly Shared[];
  /** What the formula needs of an initial state in which the premises hold. */
  demandOf(formula: Formula, knowledge: Knowledge): Assumption;
}

/** A way to find initial states: models of the axioms and the modal statements. Methods throw `LimitReached`. */
export interface Procedure extends Grounds {
  /** The last model that was found is one only of the axioms other than these. */
  readonly ignored: readonly SetAside[];
  /** Is the formula true in some initial state? It may use no call or atom that the system does not. */
  allows(formula: Formula): boolean;
  /** The initial states in which it is true, until all are covered. */
  findings(formula: Formula): Iterable<Finding>;
  /** Gives all further work another budget. */
  spend(budget: Budget): void;
  /** Grounds without premises, for a procedure that has some. */
  unassuming?(budget: Budget): Grounds;
}
