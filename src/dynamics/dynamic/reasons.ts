import { Table } from '../table.ts';
import type { Explorer, Space } from './explorer.ts';
import {
  edgesFrom,
  START,
  type Edge,
  type Formula,
  type Move,
  type Reach,
  type Stay,
} from './formula.ts';
import type { Run } from './runs.ts';
import type { System } from './system.ts';

/**
 * Goes over what an explorer has found, and asks again just what each verdict rests on: one path for
 * what is reached, and every blocked edge for what is not. Any model that answers alike has that verdict.
 */
export class Reasons<State> {
  private readonly done = new Table<Formula | Move, State, true>();
  private readonly searched = new Map<Reach, Table<number, State, true>>();

  constructor(
    private readonly system: System,
    private readonly explorer: Explorer<State>,
    /** The explorer's space, in a copy that takes note of what it is asked. */
    private readonly noting: Space<State>,
  ) {}

  /** For the formula's value in the state, whichever it is. */
  forValue(formula: Formula | undefined, state: State): void {
    if (formula === undefined || !this.isNew(formula, state)) return;
    const { explorer } = this;
    switch (formula.kind) {
      case 'plain':
        return void this.noting.holds(this.system.assertionOf(formula), state);
      case 'not':
        return this.forValue(formula.operand, state);
      case 'and': {
        const failing = formula.operands.find((operand) => !explorer.holds(operand, state));
        return (failing ? [failing] : formula.operands).forEach((each) =>
          this.forValue(each, state),
        );
      }
      case 'iff':
        return [formula.left, formula.right].forEach((side) => this.forValue(side, state));
      case 'reach':
        return explorer.holds(formula, state)
          ? this.forPath(formula, state)
          : this.againstPaths(formula, state);
      case 'stay':
        return explorer.holds(formula, state)
          ? this.forLasso(formula, state)
          : this.againstLassos(formula, state);
    }
  }

  forRun({ points, blocked = [] }: Pick<Run<State>, 'points' | 'blocked'>): void {
    for (const [time, { state, claims }] of points.entries()) {
      for (const claim of claims) this.forValue(claim, state);
      const next = points.at(time + 1);
      if (next?.by) this.forStep(next.by.move, state, next.state);
      else for (const { move } of blocked) this.forAllSteps(move, state);
    }
  }

  private forPath(automaton: Reach, start: State): void {
    let before = start;
    for (const { edge, state } of this.explorer.pathOf(automaton, start).steps) {
      this.forValue(edge.test, before);
      if (edge.move) this.forStep(edge.move, before, state);
      before = state;
    }
  }

  private againstPaths(automaton: Reach, start: State): void {
    const searched = this.searched.get(automaton) ?? new Table<number, State, true>();
    this.searched.set(automaton, searched);
    const waiting: [number, State][] = [[START, start]];
    for (const [place, state] of waiting) {
      if (searched.get(place, state)) continue;
      searched.set(place, state, true);
      for (const edge of edgesFrom(automaton, place))
        for (const next of this.forAllAlong(edge, state)) waiting.push([edge.to, next]);
    }
  }

  private forLasso(formula: Stay, state: State): void {
    const { steps, loopStart } = this.explorer.lassoOf(formula, state);
    this.forRun({
      points: [{ state }, ...steps].map((each) => ({ ...each, claims: [formula.operand] })),
      blocked: loopStart === undefined ? formula.options : [],
    });
  }

  private againstLassos(formula: Stay, start: State): void {
    const waiting = [start];
    for (const state of waiting) {
      if (!this.explorer.holds(formula.operand, state)) this.forValue(formula.operand, state);
      else
        for (const { move } of formula.options) {
          const successors = this.forAllSteps(move, state);
          // The call must keep its steps too, or the state might become a dead end.
          for (const each of successors.length > 0 ? move.preconditions : [])
            this.forValue(each, state);
          for (const next of successors) if (this.isNew(formula, next)) waiting.push(next);
        }
    }
  }

  /** That the edge leads to no states but those returned. */
  private forAllAlong({ test, move }: Edge, state: State): readonly State[] {
    if (this.explorer.holds(test, state)) return move ? this.forAllSteps(move, state) : [state];
    this.forValue(test, state);
    return [];
  }

  /** That the call leads to no states but those returned. */
  private forAllSteps(move: Move, state: State): readonly State[] {
    const obstacle = this.explorer.obstacleTo(move, state);
    if (obstacle) this.forValue(obstacle, state);
    else if (this.isNew(move, state)) Array.from(this.noting.successors(move.action, state));
    return this.explorer.successors(move, state);
  }

  private forStep({ action, preconditions }: Move, state: State, next: State): void {
    for (const each of preconditions) this.forValue(each, state);
    for (const each of this.noting.successors(action, state)) if (each === next) return;
  }

  private isNew(subject: Formula | Move, state: State): boolean {
    return !this.done.get(subject, state) && this.done.set(subject, state, true);
  }
}
