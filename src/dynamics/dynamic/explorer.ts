import type { Shared } from '../../model/pin/algebra.ts';
import type { GroundAction } from '../actions/domain.ts';
import { Table } from '../table.ts';
import {
  edgesFrom,
  END,
  START,
  type Edge,
  type Formula,
  type Move,
  type Reach,
  type Stay,
} from './formula.ts';
import type { Lasso, Path, Scene, Values } from './runs.ts';
import type { System } from './system.ts';

/** The states of one initial model. Each is made once, so `===` compares them. */
export interface Space<State> {
  readonly start: State;
  holds(assertion: Shared, state: State): boolean;
  /** Preconditions play no part. With `toward`, occlusions are used only to give the fluents these values. */
  successors(action: GroundAction, state: State, toward?: Values): Iterable<State>;
}

/** A state at a place of an automaton, and how a search came to it. */
interface Visit<State> {
  readonly place: number;
  readonly state: State;
  readonly from?: { readonly visit: Visit<State>; readonly edge: Edge };
}

/** Evaluates formulas by their definitions, one state at a time, and visits only the states that it must. */
export class Explorer<State> implements Scene<State> {
  private readonly truths = new Table<Formula, State, boolean>();
  private readonly moves = new Table<Move, State, readonly State[]>();
  /** For each automaton, the places and states from which `END` is known to be out of reach. */
  private readonly hopeless = new Map<Reach, Table<number, State, true>>();

  constructor(
    private readonly system: System,
    private readonly space: Space<State>,
  ) {}

  holds(formula: Formula | undefined, state: State): boolean {
    if (formula === undefined) return true;
    return this.truths.remembered(formula, state, () => this.evaluate(formula, state));
  }

  valuesIn(state: State): Values {
    return new Map(
      Array.from(this.system.fluents.keys(), (each) => [each, this.space.holds(each, state)]),
    );
  }

  /** The first of a call's preconditions that is false. */
  obstacleTo({ preconditions }: Move, state: State): Formula | undefined {
    return preconditions.find((each) => !this.holds(each, state));
  }

  successors(move: Move, state: State): readonly State[] {
    return this.moves.remembered(move, state, () =>
      this.obstacleTo(move, state) ? [] : [...new Set(this.space.successors(move.action, state))],
    );
  }

  pathOf(automaton: Reach, state: State): Path<State> {
    const steps: Path<State>['steps'][number][] = [];
    for (let visit = this.search(automaton, state); visit?.from; visit = visit.from.visit)
      steps.push({ edge: visit.from.edge, state: visit.state });
    return { steps: steps.reverse(), isShortest: true };
  }

  lassoOf(formula: Stay, state: State): Lasso<State> {
    const lasso = this.wander(formula, state);
    if (lasso === undefined) throw new Error('A path that was to go on has no step');
    return lasso;
  }

  private evaluate(formula: Formula, state: State): boolean {
    switch (formula.kind) {
      case 'plain':
        return this.space.holds(this.system.assertionOf(formula), state);
      case 'not':
        return !this.holds(formula.operand, state);
      case 'and':
        return formula.operands.every((operand) => this.holds(operand, state));
      case 'iff':
        return this.holds(formula.left, state) === this.holds(formula.right, state);
      case 'reach':
        return this.search(formula, state) !== undefined;
      case 'stay':
        return this.wander(formula, state) !== undefined;
    }
  }

  /** Breadth first by the number of calls, until `END` is met. */
  private search(automaton: Reach, start: State): Visit<State> | undefined {
    const hopeless = this.hopeless.get(automaton) ?? new Table<number, State, true>();
    this.hopeless.set(automaton, hopeless);
    const seen = new Table<number, State, true>();
    const visits: Visit<State>[] = [{ place: START, state: start }];
    const follow = (visit: Visit<State>, byCalls: boolean): void => {
      for (const edge of edgesFrom(automaton, visit.place)) {
        const { move, test, to: place } = edge;
        if ((move !== undefined) !== byCalls || !this.holds(test, visit.state)) continue;
        for (const state of move ? this.successors(move, visit.state) : [visit.state]) {
          if (seen.get(place, state) ?? hopeless.get(place, state)) continue;
          seen.set(place, state, true);
          visits.push({ place, state, from: { visit, edge } });
        }
      }
    };
    for (let first = 0; first < visits.length;) {
      for (let i = first; i < visits.length; i++) {
        if (visits[i].place === END) return visits[i];
        follow(visits[i], false);
      }
      const level = visits.slice(first);
      first = visits.length;
      for (const visit of level) follow(visit, true);
    }
    for (const { place, state } of visits) hopeless.set(place, state, true);
    return undefined;
  }

  /** Depth first within the operand, until a state of the path comes again or none follows. */
  private wander(formula: Stay, start: State): Lasso<State> | undefined {
    type Step = Lasso<State>['steps'][number];
    const steps: Step[] = [];
    const untried: Step[][] = [];
    const depths = new Map<State, number>();
    const isOpen = (state: State): boolean =>
      this.truths.get(formula, state) !== false && this.holds(formula.operand, state);
    if (!isOpen(start)) return undefined;
    for (;;) {
      const here = steps.at(-1)?.state ?? start;
      if (!depths.has(here)) {
        depths.set(here, steps.length);
        const onward = formula.options.flatMap((by) =>
          this.successors(by.move, here).map((state) => ({ by, state })),
        );
        if (onward.length === 0) return { steps };
        const back = onward.find(({ state }) => depths.has(state));
        if (back) return { steps: [...steps, back], loopStart: depths.get(back.state) };
        untried.push(onward.reverse());
      }
      const next = untried[steps.length].pop();
      if (next === undefined) {
        this.truths.set(formula, here, false);
        depths.delete(here);
        untried.pop();
        if (steps.pop() === undefined) return undefined;
      } else if (isOpen(next.state)) steps.push(next);
    }
  }
}

/** Each way to take one item from each list. */
export function* combinationsOf<Item>(lists: readonly (readonly Item[])[]): Generator<Item[]> {
  if (lists.length === 0) return yield [];
  for (const rest of combinationsOf(lists.slice(1)))
    for (const first of lists[0]) yield [first, ...rest];
}
