import type { Shared } from '../../model/pin/algebra.ts';
import type { Sentence } from '../../model/sentences.ts';
import { BuchiAutomaton } from '../temporal/core/automaton.ts';
import type { Lasso } from '../temporal/core/lasso.ts';
import { atomOf, isPositive } from '../temporal/core/ltl.ts';
import { Product, type Visit } from '../temporal/core/product.ts';
import { negation, type Case, type Truth } from './cases.ts';
import type { Configuration, Edge, Graph } from './graph.ts';
import { conjunctsOf } from './knowledge.ts';
import type { Atom, Goal, Property } from './property.ts';
import { remembered } from './remainders.ts';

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
  private readonly products = new Map<Goal, Map<Mood, Product<Configuration, Label, Edge>>>();
  private readonly labels = new Map<Configuration, string>();
  /** Until something open is met, the two moods see the same runs. */
  private hasMetOpen = false;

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
        const inner = atom.kind === 'somerun' && this.path(atom.goal, 'hopeful', [state]);
        if (inner) return this.demandsOf(inner).at(0) ?? this.doubtOn(inner);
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
    const { budget } = this.graph.control.knowledge;
    const hasRun = (mood: Mood): boolean =>
      this.productOf(goal, mood).hasLasso(goal.formula, budget, from);
    if (hasRun('sure')) return true;
    return this.hasMetOpen && hasRun('hopeful') ? undefined : false;
  }

  private relyOn(formula: Shared): Truth {
    const truth = this.given.relyOn(formula);
    if (truth === undefined) this.hasMetOpen = true;
    return truth;
  }

  private productOf(goal: Goal, mood: Mood): Product<Configuration, Label, Edge> {
    return remembered(this.products, goal, mood, () => {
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
