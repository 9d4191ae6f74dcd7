import type { Budget } from '../../../model/budget.ts';
import { LimitReached } from '../../../model/errors.ts';
import type { BuchiAutomaton, Obligations, Transition } from './automaton.ts';
import { LassoSearch, tightened, type Edge, type Lasso } from './lasso.ts';
import type { Cube, Ltl } from './ltl.ts';

export interface Move<State> {
  readonly to: State;
  /** 1 unless given. It may be 0. */
  readonly duration?: number;
}

/** A graph that is built as it is explored. States and labels are compared as a `Map` compares keys. */
export interface Source<State, Label, Step extends Move<State> = Move<State>> {
  readonly initial: readonly State[];
  movesOf(state: State): readonly Step[];
  labelOf(state: State): Label;
  /** The fairness sets, numbered from 0, that the state is not in. A fair cycle meets every set. */
  missedBy?(state: State): readonly number[];
}

/** One position of a run: the cube holds in the state, which is left by the move. */
export interface Visit<State, Step = Move<State>> {
  readonly state: State;
  readonly cube: Cube;
  readonly move: Step;
}

/** About as many as fit in a worker's memory. */
const MOST_NODES = 1_500_000;

/** The runs of a source, read by an automaton. */
export class Product<State, Label, Step extends Move<State> = Move<State>> {
  private readonly numbers = new Map<Obligations, Map<State, number>>();
  private readonly goals = new Map<Ltl, Obligations>();
  private readonly states: State[] = [];
  private readonly obligations: Obligations[] = [];
  private readonly search = new LassoSearch((node, budget) => this.edgesOf(node, budget));

  constructor(
    private readonly source: Source<State, Label, Step>,
    private readonly automaton: BuchiAutomaton<Label>,
  ) {}

  /** How many pairs of a state and obligations have been met. */
  get size(): number {
    return this.states.length;
  }

  /** What a node of the search stands for. */
  pairAt(node: number): { state: State; formulas: readonly Ltl[] } {
    return { state: this.states[node], formulas: this.obligations[node].formulas };
  }

  /** A short fair run that satisfies the goal, if there is any. Later calls build on earlier ones. */
  lasso(
    goal: Ltl,
    budget: Budget,
    from = this.source.initial,
  ): Lasso<Visit<State, Step>> | undefined {
    const obligations = this.automaton.obligations([goal]);
    const starts = from.map((state) => this.nodeOf(state, obligations));
    const lasso = this.search.lassoFrom(starts, budget);
    return lasso && tightened<Visit<State, Step>>(lasso, areAlike);
  }

  /** Whether `lasso` would find a run. To ask this of every state costs as much as one search. */
  hasLasso(goal: Ltl, budget: Budget, from: State): boolean {
    const obligations = this.goals.get(goal) ?? this.automaton.obligations([goal]);
    this.goals.set(goal, obligations);
    return this.search.hasLassoFrom(this.nodeOf(from, obligations), budget);
  }

  private nodeOf(state: State, obligations: Obligations): number {
    let numbers = this.numbers.get(obligations);
    if (numbers === undefined) this.numbers.set(obligations, (numbers = new Map<State, number>()));
    let node = numbers.get(state);
    if (node === undefined) {
      node = this.states.length;
      if (node >= MOST_NODES)
        throw new LimitReached(`the search grew past ${MOST_NODES.toLocaleString('en')} states`);
      numbers.set(state, node);
      this.states.push(state);
      this.obligations.push(obligations);
    }
    return node;
  }

  private edgesOf(node: number, budget: Budget): (Edge & Visit<State, Step>)[] {
    const { source, automaton } = this;
    const state = this.states[node];
    const label = source.labelOf(state);
    // Untils have ids from 0 up, so fairness sets take the negative numbers.
    const missed = source.missedBy?.(state).map((set) => -1 - set) ?? [];
    const edges: (Edge & Visit<State, Step>)[] = [];
    let transitions: readonly Transition[] = [];
    let lastDuration: number | undefined;
    for (const move of source.movesOf(state)) {
      const { duration = 1 } = move;
      if (duration !== lastDuration)
        transitions = automaton.transitions(this.obligations[node], label, duration, budget);
      lastDuration = duration;
      for (const { cube, next, postponed } of transitions) {
        const pending = missed.length === 0 ? postponed : [...postponed, ...missed];
        edges.push({ to: this.nodeOf(move.to, next), pending, state, cube, move });
      }
    }
    return edges;
  }
}

function areAlike<State, Step>(one: Visit<State, Step>, other: Visit<State, Step>): boolean {
  return (
    one.state === other.state && one.move === other.move && one.cube.join() === other.cube.join()
  );
}
