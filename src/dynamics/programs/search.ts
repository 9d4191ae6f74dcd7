import { conjunctsOf, type Shared } from '../../model/pin/algebra.ts';
import type { Sentence } from '../../model/sentences.ts';
import { Table } from '../table.ts';
import { BuchiAutomaton } from '../temporal/core/automaton.ts';
import type { Lasso } from '../temporal/core/lasso.ts';
import { atomOf, isPositive, type Ltl } from '../temporal/core/ltl.ts';
import { Product, type Visit } from '../temporal/core/product.ts';
import { negation, type Case, type Truth } from './cases.ts';
import type { Configuration, Edge, Graph } from './graph.ts';
import { isPlainlyTimed, label, type Timed } from './labelling.ts';
import type { Atom, Goal, Property } from './property.ts';

export type Position = Visit<Configuration, Edge>;

export type Path = Lasso<Position>;

/** A `sure` search uses only what the case makes true, a `hopeful` one all that it does not make false. */
type Mood = 'sure' | 'hopeful';

/** The truths of all atoms, spelled out. Path quantifiers are too dear for that: there the configuration stands in. */
type Label = string | Configuration;

const SPELLING = new Map<Truth, string>([
  [true, '+'],
  [false, '-'],
  [undefined, '?'],
]);

export function positionsOf<Step>({ prefix, loop }: Lasso<Step>): Step[] {
  return [...prefix, ...loop];
}

/** The runs of a graph within one case. */
export class Search {
  private readonly products = new Table<Goal, Mood, Product<Configuration, Label, Edge>>();
  private readonly labels = new Map<Configuration, string>();
  private readonly labellings = new Table<Goal, Mood, ReadonlySet<Configuration>>();
  /** The first open formula that was met. Until there is one, the two moods see the same runs. */
  private firstOpen: Shared | undefined;

  constructor(
    readonly graph: Graph,
    readonly property: Property,
    readonly given: Case,
  ) {}

  path(goal: Goal, mood: Mood, from = this.graph.initial): Path | undefined {
    return this.productOf(goal, mood).lasso(
      goal.formula,
      this.graph.control.knowledge.budget,
      from,
    );
  }

  /** The truths of a part of the property along some configurations, if each decides it alone. */
  truthsAlong(part: Sentence, configurations: readonly Configuration[]): Truth[] | undefined {
    const literal = this.property.literalOf(part);
    if (literal === undefined) return undefined;
    const truths = configurations.map((at) =>
      this.truthAt(this.property.atoms[atomOf(literal)], at),
    );
    return isPositive(literal) ? truths : truths.map(negation);
  }

  /** What a hopeful path asks of the initial world beyond the case, apart from its path quantifiers. */
  demandsOf(path: Path): Shared[] {
    const { algebra } = this.graph.control.knowledge;
    const demands = positionsOf(path).flatMap(({ state, cube, move }) => [
      ...move.guard,
      ...cube.flatMap((literal) => {
        const atom = this.property.atoms[atomOf(literal)];
        if (atom.kind !== 'formula') return [];
        return conjunctsOf(
          state.world.read(isPositive(literal) ? atom.formula : algebra.not(atom.formula)),
        );
      }),
    ]);
    return [...new Set(demands)].filter((demand) => this.given.truthOf(demand) === undefined);
  }

  /** An open formula on which a path quantifier of this hopeful path turns, if any is undecided. */
  doubtOn(path: Path): Shared | undefined {
    for (const { state, cube } of positionsOf(path)) {
      for (const atom of cube.map((literal) => this.property.atoms[atomOf(literal)])) {
        if (atom.kind !== 'somerun') continue;
        const inner =
          !isPlainlyTimed(atom.goal.formula) && this.path(atom.goal, 'hopeful', [state]);
        return inner ? (this.demandsOf(inner).at(0) ?? this.doubtOn(inner)) : this.firstOpen;
      }
    }
    return undefined;
  }

  private truthAt(atom: Atom, at: Configuration): Truth {
    if (atom.kind === 'somerun') return this.someRun(atom.goal, at);
    return atom.kind === 'formula'
      ? this.relyOn(at.world.read(atom.formula))
      : at.remainder.kind === atom.kind;
  }

  private someRun(goal: Goal, from: Configuration): Truth {
    if (this.hasRun(goal, 'sure', from)) return true;
    return this.firstOpen && this.hasRun(goal, 'hopeful', from) ? undefined : false;
  }

  private hasRun(goal: Goal, mood: Mood, from: Configuration): boolean {
    const { formula } = goal;
    if (!isPlainlyTimed(formula))
      return this.productOf(goal, mood).hasLasso(
        formula,
        this.graph.control.knowledge.budget,
        from,
      );
    return this.labellings
      .remembered(goal, mood, () => this.labelled(goal, formula, mood))
      .has(from);
  }

  /** The configurations with a run that satisfies the formula. */
  private labelled(goal: Goal, formula: Timed, mood: Mood): Set<Configuration> {
    const { graph } = this;
    const { budget } = graph.control.knowledge;
    const goesOn = (from: Configuration): boolean =>
      this.productOf(goal, mood).hasLasso(this.property.table.true, budget, from);
    // A sure search may be asked to start where only a hopeful one leads.
    const reached = new Set(graph.initial);
    for (const from of reached) {
      budget.tick();
      for (const edge of graph.edgesOf(from))
        if (this.admits(edge, 'hopeful')) reached.add(edge.to);
    }
    const kept = [...reached].filter(goesOn);
    const numbers = new Map(kept.map((at, number) => [at, number]));
    const places = kept.map((at) => ({
      left: this.meets(formula.left, at, mood),
      right: this.meets(formula.right, at, mood),
      arcs: graph.edgesOf(at).flatMap((edge) => {
        const to = numbers.get(edge.to);
        return to !== undefined && this.admits(edge, mood) ? { to, duration: edge.duration } : [];
      }),
    }));
    const truths = label(formula, places, budget);
    return new Set(kept.filter((_, number) => truths[number]));
  }

  /** For a formula without time. */
  private meets(formula: Ltl, at: Configuration, mood: Mood): boolean {
    if (formula.kind === 'literal') {
      const truth = this.truthAt(this.property.atoms[atomOf(formula.literal)], at);
      return truth === undefined ? mood === 'hopeful' : truth === isPositive(formula.literal);
    }
    const operands = 'operands' in formula ? formula.operands : [];
    return operands[formula.kind === 'or' ? 'some' : 'every']((operand) =>
      this.meets(operand, at, mood),
    );
  }

  private relyOn(formula: Shared): Truth {
    const truth = this.given.relyOn(formula);
    if (truth === undefined) this.firstOpen ??= formula;
    return truth;
  }

  private productOf(goal: Goal, mood: Mood): Product<Configuration, Label, Edge> {
    return this.products.remembered(goal, mood, () => {
      const { graph, property } = this;
      const automaton = new BuchiAutomaton<Label>(property.table, {
        valueOf: (label, atom) => {
          if (typeof label !== 'string') return this.truthAt(property.atoms[atom], label);
          return label[atom] === SPELLING.get(undefined)
            ? undefined
            : label[atom] === SPELLING.get(true);
        },
        clash: (_, cube) => (mood === 'sure' && cube.length > 0 ? [cube[0]] : undefined),
      });
      return new Product(
        {
          initial: graph.initial,
          movesOf: (from) => graph.edgesOf(from).filter((edge) => this.admits(edge, mood)),
          labelOf: (at) => (goal.branches ? at : this.labelOf(at)),
          missedBy: (at) => (this.isAccepting(at) ? [] : [0]),
        },
        automaton,
      );
    });
  }

  private admits({ guard }: Edge, mood: Mood): boolean {
    const against = guard.find((conjunct) => this.given.truthOf(conjunct) === false);
    if (against !== undefined) return this.relyOn(against) === true;
    return mood === 'hopeful' || guard.every((conjunct) => this.relyOn(conjunct));
  }

  private isAccepting({ remainder }: Configuration): boolean {
    if (this.graph.purpose === 'breaks') return remainder.kind === 'broken';
    return remainder.kind !== 'state' || remainder.accepting;
  }

  private labelOf(at: Configuration): string {
    let label = this.labels.get(at);
    if (label === undefined) {
      const truths = this.property.atoms.map((atom) =>
        atom.kind === 'somerun' ? undefined : this.truthAt(atom, at),
      );
      label = truths.map((truth) => SPELLING.get(truth)).join('');
      this.labels.set(at, label);
    }
    return label;
  }
}
