import type { Budget } from '../../model/budget.ts';
import type { Shared } from '../../model/pin/algebra.ts';
import { FALSE, TRUE, type Bdd, type Cube, type Diagrams, type Variable } from '../bdd.ts';
import { Encoding, type EncodingOptions } from './encoding.ts';
import {
  END,
  START,
  type Edge,
  type Formula,
  type Move,
  type Option,
  type Reach,
  type Stay,
} from './formula.ts';
import type { System } from './system.ts';
import { Transition } from './transition.ts';

/** What may be spent on finding the reachable states, which only serve to keep later sets small. */
const NODES_FOR_REACHABLE = 300_000;

/** One growth of the set at a state of an automaton: what is new has a step along `edge` into `target`. */
export interface Layer {
  readonly states: Bdd;
  readonly edge: Edge;
  readonly target: Bdd;
}

/** For each state of an automaton, the ever larger sets from which `END` can be reached. */
export type Layers = readonly (readonly Layer[])[];

/** Symbolic model checking, in all initial states at once. */
export class Checker {
  readonly encoding: Encoding;
  readonly diagrams: Diagrams;
  /** The fluents whose initial value is known. */
  readonly start: Cube;

  /** Includes the reachable states and is closed under steps. Results are right only within it. */
  private care = TRUE;
  private readonly refuted: readonly Shared[];
  private readonly transitions = new Map<Move, Transition | undefined>();
  private readonly results = new Map<Formula, Bdd>();
  private readonly layers = new Map<Reach, Layers>();

  constructor(
    readonly system: System,
    options: EncodingOptions,
    budget: Budget,
  ) {
    const { algebra, steps, domain } = system;
    const { known } = options;
    const refutations = system.moves.map((move) => {
      budget.tick();
      return system.rigidPreconditionsOf(move).find((each) => known(each) === false);
    });
    this.refuted = refutations.filter((each) => each !== undefined);
    const moves = system.moves.filter((_, i) => refutations[i] === undefined);
    for (const move of system.moves.filter((_, i) => refutations[i] !== undefined))
      this.transitions.set(move, undefined);
    const facts = moves.flatMap(({ action }) => steps.of(action).facts);
    this.encoding = new Encoding(algebra, domain.terminology, facts, options, budget);
    this.diagrams = this.encoding.diagrams;
    const start = new Map<Variable, boolean>();
    for (const [variable, meaning] of this.encoding.meanings) {
      const value = known(meaning);
      if (value !== undefined) start.set(variable, value);
    }
    this.start = start;
    // From here on no parameter is added, so that one valuation settles every set.
    for (const formula of system.plain) this.statesOf(formula);
    const transitions = moves.flatMap((move) => this.transitionOf(move) ?? []);
    if (system.hasLoops && start.size > 0) this.keepToReachable(transitions);
  }

  /** All that was taken as known of the initial state. */
  get premises(): Shared[] {
    const { algebra, settled } = this.encoding;
    return [
      ...this.refuted.map((formula) => algebra.not(formula)),
      ...Array.from(settled, ([formula, value]) => (value ? formula : algebra.not(formula))),
      ...this.encoding.assertionsOf(this.start),
    ];
  }

  /** What the formula asks of an initial state, beyond what is known. */
  initially(formula: Formula): Bdd {
    return this.diagrams.restrict(this.statesOf(formula), this.start);
  }

  statesOf(formula: Formula | undefined): Bdd {
    if (formula === undefined) return TRUE;
    const states = this.results.get(formula) ?? this.evaluate(formula);
    this.results.set(formula, states);
    return states;
  }

  /** Nothing for a call that is known to have no step. */
  transitionOf(move: Move): Transition | undefined {
    if (!this.transitions.has(move)) {
      const enabled = this.diagrams.all(move.preconditions.map((each) => this.statesOf(each)));
      const step = this.system.steps.of(move.action);
      const transition =
        enabled === FALSE ? undefined : new Transition(this.encoding, step, enabled);
      this.transitions.set(move, transition);
    }
    return this.transitions.get(move);
  }

  /** The states from which the edge leads into the set. */
  before({ move, test }: Pick<Edge, 'move' | 'test'>, states: Bdd): Bdd {
    const moved = move ? (this.transitionOf(move)?.preimage(states) ?? FALSE) : states;
    return this.diagrams.and(this.statesOf(test), moved);
  }

  /** The states in which none of the calls has a step. */
  deadEnds(options: readonly Option[]): Bdd {
    return this.diagrams.all(options.map((each) => this.diagrams.not(this.before(each, TRUE))));
  }

  /** The least fixpoint. Each growth is used at once, which is fast but does not count steps. */
  layersOf(automaton: Reach): Layers {
    let layers = this.layers.get(automaton);
    if (layers === undefined) {
      const fixpoint = new Fixpoint(this, automaton, this.care);
      fixpoint.saturate(automaton.edges.toReversed());
      layers = fixpoint.layers;
      this.layers.set(automaton, layers);
    }
    return layers;
  }

  /** Layers that grow by one call at a time until they hold the state, and so give a shortest run from it. */
  shortestLayers(automaton: Reach, state: Cube): Layers {
    const { diagrams } = this;
    const fluents = new Set(this.encoding.fluents.map(({ now }) => now));
    const parameters = new Map([...state].filter(([variable]) => !fluents.has(variable)));
    const care = diagrams.and(diagrams.cube(parameters), diagrams.restrict(this.care, parameters));
    const fixpoint = new Fixpoint(this, automaton, care);
    const calls = automaton.edges.filter(({ move }) => move !== undefined);
    const tests = automaton.edges.filter(({ move }) => move === undefined).reverse();
    for (;;) {
      fixpoint.saturate(tests);
      const isFound = diagrams.follow(fixpoint.sets[START], state) === TRUE;
      if (isFound || !fixpoint.sweep(calls, [...fixpoint.sets])) return fixpoint.layers;
    }
  }

  private evaluate(formula: Formula): Bdd {
    const { diagrams, encoding } = this;
    switch (formula.kind) {
      case 'plain':
        return encoding.of(this.system.assertionOf(formula));
      case 'not':
        return diagrams.not(this.statesOf(formula.operand));
      case 'and':
        return diagrams.all(formula.operands.map((operand) => this.statesOf(operand)));
      case 'iff':
        return diagrams.iff(this.statesOf(formula.left), this.statesOf(formula.right));
      case 'reach':
        return this.layersOf(formula)[START].at(-1)?.states ?? FALSE;
      case 'stay':
        return this.staying(formula);
    }
  }

  /** The greatest set within the operand in which each state is a dead end or has a successor. */
  private staying({ operand, options }: Stay): Bdd {
    const { diagrams } = this;
    const dead = this.deadEnds(options);
    let states = diagrams.and(this.care, this.statesOf(operand));
    for (let before = FALSE; states !== before;) {
      before = states;
      states = options.reduce(
        (kept, option) => diagrams.or(kept, diagrams.and(before, this.before(option, before))),
        diagrams.and(before, dead),
      );
    }
    return states;
  }

  private keepToReachable(transitions: readonly Transition[]): void {
    const { diagrams } = this;
    const reachable = diagrams.attempt(NODES_FOR_REACHABLE, () => {
      let states = diagrams.cube(this.start);
      for (let before = FALSE; states !== before;) {
        before = states;
        for (const transition of transitions)
          states = diagrams.or(states, transition.image(states));
      }
      return states;
    });
    this.care = reachable ?? TRUE;
  }
}

/** The states from which an automaton can reach `END`, as they are found. */
class Fixpoint {
  readonly sets: Bdd[];
  readonly layers: Layer[][];

  /** The set that each edge was last followed back from. */
  private readonly seen = new Map<Edge, Bdd>();

  constructor(
    private readonly checker: Checker,
    { size }: Reach,
    private readonly care: Bdd,
  ) {
    this.sets = Array.from({ length: size }, (_, state) => (state === END ? care : FALSE));
    this.layers = Array.from({ length: size }, () => []);
  }

  saturate(edges: readonly Edge[]): void {
    for (let hasGrown = true; hasGrown;) hasGrown = this.sweep(edges);
  }

  /** Follows each edge backwards once, and says whether a set grew. */
  sweep(edges: readonly Edge[], targets = this.sets): boolean {
    const { checker, sets } = this;
    const { diagrams } = checker;
    let hasGrown = false;
    for (const edge of edges) {
      diagrams.budget.tick();
      const target = targets[edge.to];
      if (target === (this.seen.get(edge) ?? FALSE)) continue;
      this.seen.set(edge, target);
      const found = diagrams.and(this.care, checker.before(edge, target));
      const states = diagrams.or(sets[edge.from], found);
      if (states === sets[edge.from]) continue;
      sets[edge.from] = states;
      this.layers[edge.from].push({ states, edge, target });
      hasGrown = true;
    }
    return hasGrown;
  }
}
