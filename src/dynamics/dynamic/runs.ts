import type { Shared } from '../../model/pin/algebra.ts';
import {
  END,
  not,
  type Edge,
  type Formula,
  type Move,
  type Option,
  type Reach,
  type Stay,
} from './formula.ts';

/** The truth values of some assertions. */
export type Values = ReadonlyMap<Shared, boolean>;

/** A way through an automaton: each edge, with the state after it. */
export interface Path<State> {
  readonly steps: readonly { readonly edge: Edge; readonly state: State }[];
  readonly isShortest: boolean;
}

/** A maximal path: each call, with the state after it. */
export interface Lasso<State> {
  readonly steps: readonly { readonly by: Option; readonly state: State }[];
  /** The number of steps before its loop. Absent if it comes to a dead end. */
  readonly loopStart?: number;
}

/** The states that can be reached from one initial model. */
export interface Scene<State> {
  holds(formula: Formula, state: State): boolean;
  /** The values of the fluents. They tell the states apart. */
  valuesIn(state: State): Values;
  successors(move: Move, state: State): Iterable<State>;
  /** For a state in which the formula holds. */
  pathOf(formula: Reach, state: State): Path<State>;
  /** For a state in which the formula holds. */
  lassoOf(formula: Stay, state: State): Lasso<State>;
}

/** A state of a run. */
export interface Point<State> {
  readonly state: State;
  /** The call that led here. */
  readonly by?: Option;
  /** What the run needs to be true here, and does not show by going on. */
  readonly claims: Formula[];
}

export interface Run<State> {
  readonly points: readonly Point<State>[];
  /** For a run that ends by showing an `EG`: that, and the point at which it is to hold. */
  readonly stay?: { readonly formula: Stay; readonly from: number };
  /** For a run without end: the last point is this earlier one again. */
  readonly loopStart?: number;
  /** For a run that cannot go on: the calls that all have no step at its end. */
  readonly blocked?: readonly Option[];
  readonly isShortest: boolean;
  /** If not, the formula rests on all runs or on none, and this is just the start with its claims. */
  readonly isNeeded: boolean;
}

/** Why a formula is true in a state. */
export function runFor<State>(scene: Scene<State>, formula: Formula, state: State): Run<State> {
  const run = new GrowingRun(scene, state);
  run.show(formula);
  return run;
}

class GrowingRun<State> implements Run<State> {
  readonly points: Point<State>[];
  stay: Run<State>['stay'];
  loopStart: number | undefined;
  blocked: readonly Option[] | undefined;
  isShortest = true;
  isNeeded = false;

  constructor(
    private readonly scene: Scene<State>,
    state: State,
  ) {
    this.points = [{ state, claims: [] }];
  }

  private get last(): Point<State> {
    return this.points[this.points.length - 1];
  }

  /** Extends the run to show a formula that holds at its end. Of several parts that need steps, it follows the first. */
  show(formula: Formula): void {
    const { last } = this;
    for (const part of this.reasonsFor(formula)) {
      const isFree = this.last === last && this.stay === undefined;
      if (isFree && part.kind === 'reach') this.reach(part);
      else if (isFree && part.kind === 'stay') this.remain(part);
      else last.claims.push(part);
    }
  }

  /** The parts below the Boolean connectives that make a formula true at the end of the run. */
  private reasonsFor(formula: Formula): Formula[] {
    const holds = (part: Formula): boolean => this.scene.holds(part, this.last.state);
    const reasons = (part: Formula): Formula[] => this.reasonsFor(part);
    const positive = formula.kind === 'not' ? formula.operand : formula;
    if (positive.kind === 'iff')
      return [positive.left, positive.right].flatMap((side) =>
        reasons(holds(side) ? side : not(side)),
      );
    if (positive.kind !== 'and') return [formula];
    if (positive === formula) return positive.operands.flatMap(reasons);
    const alternatives = positive.operands.map(not).filter(holds).map(reasons);
    const hasRun = ({ kind }: Formula): boolean => kind === 'reach' || kind === 'stay';
    return alternatives.find((parts) => parts.some(hasRun)) ?? alternatives[0];
  }

  private reach(automaton: Reach): void {
    const { steps, isShortest } = this.scene.pathOf(automaton, this.last.state);
    this.isNeeded = true;
    this.isShortest &&= isShortest;
    for (const { edge, state } of steps) {
      const { test, move, spans = [] } = edge;
      if (test !== undefined && edge.to === END) this.show(test);
      else if (test !== undefined) this.last.claims.push(test);
      if (move !== undefined) this.points.push({ state, by: { move, spans }, claims: [] });
    }
  }

  private remain(formula: Stay): void {
    const { steps, loopStart } = this.scene.lassoOf(formula, this.last.state);
    const from = this.points.length - 1;
    this.isNeeded = true;
    this.isShortest = false;
    this.stay = { formula, from };
    if (loopStart === undefined) this.blocked = formula.options;
    else this.loopStart = from + loopStart;
    this.last.claims.push(formula.operand);
    for (const step of steps) this.points.push({ ...step, claims: [formula.operand] });
  }
}

/** Equal for two states of a scene just when they are the same. */
export function keyOfState<State>(scene: Scene<State>, state: State): string {
  return Array.from(scene.valuesIn(state).values(), Number).join('');
}
