import { FALSE, TRUE, type Bdd, type Cube } from './bdd.ts';
import type { Checker, Layer } from './checker.ts';
import {
  END,
  not,
  START,
  type Edge,
  type Formula,
  type Option,
  type Reach,
  type Stay,
} from './formula.ts';

/** Past this, a run that need not be the shortest is taken from the fixpoint that is there. */
const NODES_FOR_SHORTEST = 2_000_000;

/** A state of a run. */
export interface Point {
  readonly state: Cube;
  /** The call that led here. */
  readonly by?: Option;
  /** What the run needs to be true here. */
  readonly claims: Formula[];
}

export interface Run {
  readonly points: readonly Point[];
  /** For a run without end: the last point is this earlier one again. */
  readonly loopStart?: number;
  /** For a run that cannot go on: the calls that all have no step at its end. */
  readonly blocked?: readonly Option[];
  readonly isShortest: boolean;
}

/** Why a formula is true in a state. */
export interface Showing {
  /** Absent if its truth rests on all runs, or on none. */
  readonly run?: Run;
  /** The states in which it is true for the same reasons, and by the same calls. */
  readonly servesIn: Bdd;
}

export function showingOf(checker: Checker, formula: Formula, state: Cube): Showing {
  const search = new RunSearch(checker, state);
  const servesIn = search.show(formula);
  const { points, loopStart, blocked, isShortest, isFound } = search;
  return { run: isFound ? { points, loopStart, blocked, isShortest } : undefined, servesIn };
}

/** Tells apart the states of one model. */
export function keyOfState({ encoding }: Checker, state: Cube): string {
  return encoding.fluents.map(({ now }) => Number(state.get(now))).join('');
}

class RunSearch {
  readonly points: Point[];
  loopStart: number | undefined;
  blocked: readonly Option[] | undefined;
  isShortest = true;
  isFound = false;

  constructor(
    private readonly checker: Checker,
    state: Cube,
  ) {
    this.points = [{ state, claims: [] }];
  }

  private get last(): Point {
    return this.points[this.points.length - 1];
  }

  /** Extends the run to show a formula that holds at its end, and returns where else that would serve. */
  show(formula: Formula): Bdd {
    const { checker } = this;
    const parts = this.reasonsFor(formula);
    for (const part of parts) this.last.claims.push(part);
    let servesIn = checker.diagrams.all(parts.map((part) => checker.statesOf(part)));
    for (const part of parts) {
      if (part.kind === 'stay') return checker.diagrams.and(servesIn, this.stay(part));
      if (part.kind !== 'reach') continue;
      const length = this.points.length;
      servesIn = checker.diagrams.and(servesIn, this.reach(part));
      if (this.points.length > length || this.blocked !== undefined) break;
    }
    return servesIn;
  }

  /** The parts below the Boolean connectives that make a formula true at the end of the run. */
  private reasonsFor(formula: Formula): Formula[] {
    const holds = (part: Formula): boolean => this.checker.holds(part, this.last.state);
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

  private reach(automaton: Reach): Bdd {
    const { checker } = this;
    const { diagrams } = checker;
    this.isFound = true;
    const shortest = diagrams.attempt(NODES_FOR_SHORTEST, () =>
      checker.shortestLayers(automaton, this.last.state),
    );
    this.isShortest &&= shortest !== undefined;
    const layers = shortest ?? checker.layersOf(automaton);
    const path: Edge[] = [];
    for (let place = START; place !== END;) {
      const { edge, target } = this.firstWith(layers[place]);
      if (edge.test !== undefined && edge.to !== END) this.last.claims.push(edge.test);
      if (edge.move !== undefined) this.step({ move: edge.move, spans: edge.spans ?? [] }, target);
      path.push(edge);
      place = edge.to;
    }
    const goal = path.at(-1)?.test;
    const atEnd = goal === undefined ? TRUE : this.show(goal);
    return path.reduceRight((states, edge) => checker.before(edge, states), atEnd);
  }

  /** The layers grow, so the first that holds the last state is found by halving. */
  private firstWith(layers: readonly Layer[]): Layer {
    let [low, high] = [0, layers.length - 1];
    while (low < high) {
      const middle = (low + high) >> 1;
      if (this.isIn(layers[middle].states)) high = middle;
      else low = middle + 1;
    }
    return layers[low];
  }

  /** Walks on within the set until a state comes again or none follows, and turns back as soon as it can. */
  private stay(formula: Stay): Bdd {
    const { checker, points } = this;
    const { diagrams } = checker;
    this.isFound = true;
    this.isShortest = false;
    const first = points.length - 1;
    const states = checker.statesOf(formula);
    const dead = diagrams.and(states, checker.deadEnds(formula.options));
    const visits = new Map<string, number>();
    for (let visited = FALSE; ;) {
      diagrams.budget.check();
      const { state, claims } = this.last;
      claims.push(formula.operand);
      this.loopStart = visits.get(keyOfState(checker, state));
      if (this.isIn(dead)) this.blocked = formula.options;
      if (this.loopStart !== undefined || this.blocked !== undefined) break;
      visits.set(keyOfState(checker, state), points.length - 1);
      visited = diagrams.or(visited, diagrams.cube(state));
      const moved = [visited, dead, states].some((target) =>
        formula.options.some((option) => this.step(option, target)),
      );
      if (!moved) throw new Error('A path that was to go on has no step');
    }
    return points
      .slice(first + 1)
      .reduceRight(
        (after, { by }) => diagrams.and(states, checker.before({ move: by?.move }, after)),
        this.blocked === undefined ? states : dead,
      );
  }

  private step(by: Option, target: Bdd): boolean {
    const [state] = this.checker.transitionOf(by.move)?.successors(this.last.state, target) ?? [];
    if (state !== undefined) this.points.push({ state, by, claims: [] });
    return state !== undefined;
  }

  private isIn(states: Bdd): boolean {
    return this.checker.diagrams.follow(states, this.last.state) === TRUE;
  }
}
