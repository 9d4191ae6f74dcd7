import type { LogicalAxiom } from '../../model/axioms.ts';
import type { Budget } from '../../model/budget.ts';
import type { Concept } from '../../model/concepts.ts';
import type { Class } from '../../model/entities.ts';
import type { Context } from './contexts.ts';
import { fact, Inferences } from './inferences.ts';
import { NormalForm } from './normal-form.ts';
import { Openness, type ValueCheck } from './openness.ts';
import { BOTTOM, TOP, type Atom } from './rules.ts';
import { Saturation } from './saturation.ts';
import { ValueChecker } from './values.ts';

/** What saturation knows about a concept. */
export interface Subsumers<Superclass = Class> {
  readonly unsatisfiable: boolean;
  /** Entailed superclasses, without `owl:Thing`. */
  readonly classes: Superclass[];
  /** If the ontology is consistent, there are no others. */
  readonly complete: boolean;
}

export interface SaturatorOptions {
  /** Keep the inferences, for `proof`. */
  readonly record?: boolean;
  /**
   * Settle each disjunction by taking its alternative with this number. Nothing found is then
   * entailed, but the subsumers of a satisfiable, complete class are an element's classes in a model.
   */
  readonly guess?: number;
}

/**
 * The consequence-based tier. It takes any axioms, and answers `undefined` where those beyond its
 * rules might matter. Its `true` needs nothing else; its `false` assumes a consistent ontology.
 * SWRL rules are left out. Every method may throw `LimitReached`.
 */
export class Saturator {
  private readonly form: NormalForm;
  private readonly values: ValueChecker;
  private current: { saturation: Saturation; openness: Openness; revision: number } | undefined;
  private log: Inferences | undefined;
  private lastProved: number | undefined;

  constructor(
    private readonly axioms: readonly LogicalAxiom[],
    budget: Budget,
    private readonly options: SaturatorOptions = {},
  ) {
    this.form = new NormalForm(axioms, budget, options.guess !== undefined);
    this.values = new ValueChecker(this.form.rules, this.form.attributeAxioms);
  }

  consistent(budget: Budget): boolean | undefined {
    const roots = this.saturate([TOP, ...this.form.rules.nominals], budget);
    const clash = roots.find((context) => context.unsatisfiable);
    if (clash === undefined) return roots.some((context) => context.open) ? undefined : true;
    this.lastProved = fact(clash, BOTTOM);
    return false;
  }

  subsumers(concept: Concept, budget: Budget): Subsumers {
    const [context] = this.saturate([this.subjectOf(concept)], budget);
    const classes: Class[] = [];
    for (const atom of this.state.saturation.label(context)) {
      const { named } = this.form.rules.atoms[atom];
      if (named !== undefined) classes.push(named);
    }
    const { unsatisfiable, open } = context;
    return { unsatisfiable, classes, complete: unsatisfiable || !open };
  }

  /** `subsumers` for many classes, which it gives and takes by their positions in this list. */
  subsumersAmong(
    classes: readonly Class[],
  ): (position: number, budget: Budget) => Subsumers<number> {
    const atoms = classes.map((named) => this.form.concepts.ofClass(named));
    const positions = new Int32Array(this.form.rules.atoms.length).fill(-1);
    atoms.forEach((atom, position) => (positions[atom] = atom === TOP ? -1 : position));
    return (position, budget) => {
      const [context] = this.saturate([atoms[position]], budget);
      const above: number[] = [];
      for (const atom of this.state.saturation.label(context))
        if (atom < positions.length && positions[atom] >= 0) above.push(positions[atom]);
      const { unsatisfiable, open } = context;
      return { unsatisfiable, classes: above, complete: unsatisfiable || !open };
    };
  }

  /** Readies many questions at once. Each new complex superclass would otherwise start over. */
  expect(sups: Iterable<Concept>): void {
    for (const sup of sups) this.goalsOf(sup);
  }

  follows(sub: Concept, sup: Concept, budget: Budget): boolean | undefined {
    const [surely, possibly] = this.goalsOf(sup);
    const [context] = this.saturate([this.subjectOf(sub)], budget);
    const { saturation } = this.state;
    if (!context.unsatisfiable && !saturation.has(context, surely))
      return context.open || saturation.has(context, possibly) ? undefined : false;
    this.lastProved = fact(context, context.unsatisfiable ? BOTTOM : surely);
    return true;
  }

  /**
   * With `record`, the axioms in the proof of the last subsumption or inconsistency found. They are
   * enough for it together with some of the `untraced` ones.
   */
  proof(): { traced: LogicalAxiom[]; untraced: readonly LogicalAxiom[] } {
    if (this.log === undefined || this.lastProved === undefined)
      throw new Error('No proof was recorded');
    const traced = [...this.log.axiomsBehind(this.lastProved)].map((i) => this.axioms[i]);
    return { traced, untraced: this.form.untraced };
  }

  private goalsOf(sup: Concept): [surely: Atom, possibly: Atom] {
    const { concepts } = this.form;
    return [concepts.recognising(sup, 'surely'), concepts.recognising(sup, 'possibly')];
  }

  private subjectOf(concept: Concept): Atom {
    return concept.kind === 'ObjectOneOf' && concept.individuals.length === 1
      ? this.form.concepts.ofIndividual(concept.individuals[0])
      : this.form.concepts.asserting(concept);
  }

  private saturate(atoms: readonly Atom[], budget: Budget): Context[] {
    const { saturation, openness } = this.state;
    const contexts = atoms.map((atom) => saturation.contextOf(atom));
    openness.settle(budget);
    return contexts;
  }

  /** The saturation so far, or a new one if a question has added rules that it has not seen. */
  private get state(): { saturation: Saturation; openness: Openness } {
    const { rules } = this.form;
    if (this.current?.revision !== rules.revision) {
      this.log = this.options.record ? new Inferences() : undefined;
      const saturation = new Saturation(rules, this.log);
      const canHaveValues: ValueCheck = (atoms, budget) => this.values.canHave(atoms, budget);
      const openness = new Openness(saturation, canHaveValues, this.options.guess);
      this.current = { saturation, openness, revision: rules.revision };
    }
    return this.current;
  }
}
