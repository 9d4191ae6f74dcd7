import type { FactSet } from '../../reasoning/dl-lite/abox/fact-set.ts';
import { factOf, type Fact, type TermId } from '../../reasoning/dl-lite/abox/facts.ts';
import type { Schema } from '../../reasoning/dl-lite/abox/schema.ts';
import {
  converse,
  domainOf,
  isBinary,
  isNegative,
  negation,
  NONE,
  positive,
  roleOf,
  symbolOf,
  type Seed,
} from '../../reasoning/dl-lite/abox/seeds.ts';
import type { Step } from '../../reasoning/dl-lite/abox/seed-graph.ts';
import type { Situation } from './situation.ts';

/** Stands for any element. */
const ANY = -2;

/** The index of the new fact that a mark goes back to. */
export type Origin = number;

/**
 * A bound on what a closest model of the news can change. A mark is a literal that may become true:
 * undoing the unmarked changes of a model leaves a model, so a closest one has none.
 */
export class Marks {
  /** By seed and by the term or the pair. A mark on a role is also here as one on its two ends. */
  private readonly marks = new Map<Seed, Map<TermId | string, Origin>>();
  private readonly symbols = new Map<number, Origin>();
  private readonly pending: [Fact, Origin][] = [];
  private readonly schema: Schema;
  private readonly old: FactSet;

  constructor({ abox, old, newFacts, budget }: Situation) {
    this.schema = abox.schema;
    this.old = old;
    newFacts.forEach((fact, origin) => this.mark(fact.seed, fact.subject, fact.object, origin));
    for (const [mark, origin] of this.pending) {
      budget.tick();
      this.spread(mark, origin);
    }
  }

  /** The new fact that may make this literal false, if any may. */
  threatTo({ seed, subject, object }: Fact): Origin | undefined {
    const opposite = this.marks.get(negation(seed));
    if (opposite === undefined) return undefined;
    if (object === NONE) return opposite.get(subject) ?? opposite.get(ANY);
    return (
      opposite.get(`${subject} ${object}`) ??
      opposite.get(`${subject} ${ANY}`) ??
      opposite.get(`${ANY} ${object}`) ??
      opposite.get(`${ANY} ${ANY}`)
    );
  }

  /** The new fact that may change something about the literal's predicate, if any may. */
  threatToSymbol({ seed }: Fact): Origin | undefined {
    return this.symbols.get(symbolOf(seed));
  }

  /** The seeds `∃R` for which an element may gain a successor that nobody names. */
  openRanges(): Seed[] {
    const { symbols } = this.schema.vocabulary;
    return [...this.marks]
      .filter(([seed, at]) => !isNegative(seed) && symbols.isExistential(seed) && at.has(ANY))
      .map(([seed]) => seed);
  }

  /** A mark on `(∃R)(x)` is one on `R(x, *)`. */
  private mark(seed: Seed, subject: TermId, object: TermId, origin: Origin): void {
    const isExistential = this.schema.vocabulary.symbols.isExistential(seed);
    const mark = isExistential ? factOf(roleOf(seed), subject, ANY) : factOf(seed, subject, object);
    const isGround = mark.subject !== ANY && mark.object !== ANY;
    if (isGround && this.old.entails(mark)) return;
    this.record(mark, origin);
    if (!isBinary(mark.seed)) return;
    this.record(factOf(domainOf(mark.seed), mark.subject), origin);
    this.record(factOf(domainOf(converse(mark.seed)), mark.object), origin);
  }

  private record(mark: Fact, origin: Origin): void {
    const { seed, subject, object } = mark;
    const key = object === NONE ? subject : `${subject} ${object}`;
    const known = this.marks.get(seed) ?? new Map<TermId | string, Origin>();
    if (known.has(key)) return;
    this.marks.set(seed, known.set(key, origin));
    if (!this.symbols.has(symbolOf(seed))) this.symbols.set(symbolOf(seed), origin);
    this.pending.push([mark, origin]);
  }

  private spread({ seed, subject, object }: Fact, origin: Origin): void {
    const { hierarchy, vocabulary, functionals } = this.schema;
    const mark = (marked: Seed): void => this.mark(marked, subject, object, origin);
    const isExistential = vocabulary.symbols.isExistential(seed);
    if (isNegative(seed)) {
      const children = this.stated(positive(seed), (each) => hierarchy.children(each));
      for (const child of children) mark(negation(child.seed));
      // What needs a successor may get another one.
      if (isExistential && children.length > 0) mark(positive(seed));
      return;
    }
    for (const parent of this.stated(seed, (each) => hierarchy.parents(each))) mark(parent.seed);
    for (const rival of hierarchy.rivals(seed)) mark(negation(rival.seed));
    if (isExistential && functionals.some(({ member }) => member === roleOf(seed)))
      mark(negation(seed));
  }

  /** Leaves out the arc from `∃r` to `∃s` that `r ⊑ s` induces: the pairs themselves carry those marks. */
  private stated(seed: Seed, stepsFrom: (seed: Seed) => readonly Step[]): readonly Step[] {
    if (!this.schema.vocabulary.symbols.isExistential(seed)) return stepsFrom(seed);
    const onPairs = stepsFrom(roleOf(seed));
    return stepsFrom(seed).filter(
      (step) =>
        !onPairs.some((each) => each.axiom === step.axiom && domainOf(each.seed) === step.seed),
    );
  }
}
