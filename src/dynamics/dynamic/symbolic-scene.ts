import { FALSE, TRUE, type Bdd, type Cube } from '../bdd.ts';
import type { Checker, Layer } from './checker.ts';
import { END, START, type Formula, type Move, type Reach, type Stay } from './formula.ts';
import { keyOfState, type Lasso, type Path, type Run, type Scene, type Values } from './runs.ts';

/** Past this, a run that need not be the shortest is taken from the fixpoint that is there. */
const NODES_FOR_SHORTEST = 2_000_000;

/** Reads single states off a checker's sets. A state has a value for each fluent and each parameter. */
export class SymbolicScene implements Scene<Cube> {
  constructor(private readonly checker: Checker) {}

  holds(formula: Formula, state: Cube): boolean {
    return this.isIn(this.checker.statesOf(formula), state);
  }

  valuesIn(state: Cube): Values {
    const { fluents } = this.checker.encoding;
    return new Map(fluents.map(({ assertion, now }) => [assertion, state.get(now) === true]));
  }

  successors(move: Move, state: Cube, within = TRUE): Iterable<Cube> {
    return this.checker.transitionOf(move)?.successors(state, within) ?? [];
  }

  pathOf(automaton: Reach, start: Cube): Path<Cube> {
    const { checker } = this;
    const shortest = checker.diagrams.attempt(NODES_FOR_SHORTEST, () =>
      checker.shortestLayers(automaton, start),
    );
    const layers = shortest ?? checker.layersOf(automaton);
    const steps: Path<Cube>['steps'][number][] = [];
    for (let [place, state] = [START, start]; place !== END;) {
      const { edge, target } = this.firstWith(layers[place], state);
      if (edge.move !== undefined) [state] = this.successors(edge.move, state, target);
      steps.push({ edge, state });
      place = edge.to;
    }
    return { steps, isShortest: shortest !== undefined };
  }

  /** Walks on within the set until a state comes again or none follows, and turns back as soon as it can. */
  lassoOf(formula: Stay, start: Cube): Lasso<Cube> {
    const { checker } = this;
    const { diagrams } = checker;
    const states = checker.statesOf(formula);
    const dead = diagrams.and(states, checker.deadEnds(formula.options));
    const steps: Lasso<Cube>['steps'][number][] = [];
    const visits = new Map<string, number>();
    for (let visited = FALSE; ;) {
      diagrams.budget.check();
      const state = steps.at(-1)?.state ?? start;
      const loopStart = visits.get(keyOfState(this, state));
      if (loopStart !== undefined || this.isIn(dead, state)) return { steps, loopStart };
      visits.set(keyOfState(this, state), steps.length);
      visited = diagrams.or(visited, diagrams.cube(state));
      steps.push(this.firstStep(formula, state, [visited, dead, states]));
    }
  }

  /** The states in which the run's formula is true for the same reasons, and by the same calls. */
  servedBy({ points, stay, blocked = [] }: Run<Cube>): Bdd {
    const { checker } = this;
    return points.reduceRight((after, { claims }, time) => {
      const needed = stay && time >= stay.from ? [...claims, stay.formula] : claims;
      return checker.diagrams.all([
        checker.before({ move: points.at(time + 1)?.by?.move }, after),
        ...needed.map((claim) => checker.statesOf(claim)),
      ]);
    }, checker.deadEnds(blocked));
  }

  private firstStep(
    { options }: Stay,
    from: Cube,
    targets: readonly Bdd[],
  ): Lasso<Cube>['steps'][number] {
    for (const target of targets)
      for (const by of options)
        for (const state of this.successors(by.move, from, target)) return { by, state };
    throw new Error('A path that was to go on has no step');
  }

  /** The layers grow, so the first that holds the state is found by halving. */
  private firstWith(layers: readonly Layer[], state: Cube): Layer {
    let [low, high] = [0, layers.length - 1];
    while (low < high) {
      const middle = (low + high) >> 1;
      if (this.isIn(layers[middle].states, state)) high = middle;
      else low = middle + 1;
    }
    return layers[low];
  }

  private isIn(states: Bdd, state: Cube): boolean {
    return this.checker.diagrams.follow(states, state) === TRUE;
  }
}
