import type { Budget } from '../model/budget.ts';
import type { Concept } from '../model/concepts.ts';
import { THING, type Class } from '../model/entities.ts';
import type { Iri } from '../model/vocabulary.ts';
import { Saturator } from './el/saturator.ts';
import { negated, SOMETHING, type Model, type Tableau } from './tableau/tableau.ts';
import { Taxonomy } from './taxonomy.ts';
import type { Tiers } from './tiers.ts';

/** Reading so many elements of a model costs about as much as one test. */
const ELEMENTS_PER_TEST = 50;
const MOST_GUESSES = 3;

/**
 * Classifies a consistent ontology. Saturation gives each class its known subsumers, and for most
 * shows that there are no more. The tableau takes the module of the rest: each model it finds
 * narrows the possible subsumers, and only those that stay possible are tested (Glimm, Horrocks,
 * Motik, Shearer and Stoilos, "A novel approach to ontology classification").
 */
export class Classification {
  /** The classes, then `owl:Thing`. */
  private readonly subjects: readonly Class[];
  private readonly positions: Map<Iri, number>;
  /** By position; `undefined` once a class is known to be unsatisfiable. */
  private readonly known: (number[] | undefined)[];
  private readonly possible = new Map<number, number[]>();
  private readonly open = new Set<number>();
  private saturated = 0;
  private guesses = 0;
  private modelsToSkip = 0;
  private pause = 0;
  private knownTableau: Tableau | undefined;

  constructor(
    private readonly tiers: Tiers,
    private readonly classes: readonly Class[],
    /** With fewer open classes, the tableau is as quick as another saturation. */
    private readonly fewestToGuess = 200,
  ) {
    this.subjects = [...classes, THING];
    this.positions = new Map(classes.map(({ iri }, position) => [iri, position]));
    this.known = this.subjects.map((named, position) => (named === THING ? [] : [position]));
  }

  get unsatisfiable(): Class[] {
    return this.classes.filter((_, position) => this.known[position] === undefined);
  }

  /** The hierarchy as far as it is known. */
  taxonomy(): Taxonomy {
    for (const position of this.open) this.inherit(position);
    return new Taxonomy(this.classes, this.known.slice(0, -1), this.known.at(-1));
  }

  /** Finds every unsatisfiable class. If the budget stops it, a later call goes on. */
  findUnsatisfiable(budget: Budget): void {
    this.saturate(budget);
    this.guessModels((position) => this.possible.has(position), budget);
    this.forOpenClasses('Checking classes', budget, (position) => {
      if (!this.possible.has(position)) this.testSatisfiability(position, budget);
    });
  }

  /** Finds every subsumption. If the budget stops it, a later call goes on. */
  findSubsumptions(budget: Budget): void {
    this.saturate(budget);
    this.guessModels((position) => this.isPlaced(position), budget);
    this.forOpenClasses('Classifying', budget, (position) => {
      if (!this.isPlaced(position)) this.testSatisfiability(position, budget);
      for (let next = this.undecided(position); next?.length; next = this.undecided(position))
        this.testSubsumption(position, this.mostSpecific(next), budget);
      this.open.delete(position);
      this.possible.delete(position);
    });
  }

  private saturate(budget: Budget): void {
    if (this.saturated === this.subjects.length) return;
    const subsumersOf = this.tiers.saturator(budget).subsumersAmong(this.subjects);
    for (; this.saturated < this.subjects.length; this.saturated++) {
      const position = this.saturated;
      if (position % 256 === 0) budget.report('Classifying', position, this.subjects.length);
      const found = subsumersOf(position, budget);
      this.known[position] = found.unsatisfiable ? undefined : found.classes;
      if (!found.complete) this.open.add(position);
    }
  }

  /**
   * One disjunction near the top leaves every class open, though it rarely gives any a subsumer.
   * Saturating again with guessed disjuncts finds most of them a model, far faster than the tableau.
   */
  private guessModels(isSettled: (position: number) => boolean, budget: Budget): void {
    for (; this.guesses < MOST_GUESSES; this.guesses++) {
      const unsettled = [...this.open].filter((position) => !isSettled(position));
      if (unsettled.length < this.fewestToGuess) return;
      const subjects = unsettled.map((position) => this.subjects[position]);
      const module = this.tiers.moduleFor(subjects, 'terminology');
      const labelOf = new Saturator(module, budget, { guess: this.guesses }).subsumersAmong(
        this.subjects,
      );
      unsettled.forEach((position, done) => {
        if (done % 256 === 0) budget.report('Looking for models', done, unsettled.length);
        const { unsatisfiable, complete, classes } = labelOf(position, budget);
        if (complete && !unsatisfiable) this.narrowAll([position], classes);
      });
    }
  }

  /** General classes first, so that each inherits what was found of those above it. */
  private forOpenClasses(stage: string, budget: Budget, settle: (position: number) => void): void {
    const order = [...this.open].sort((left, right) => this.depth(left) - this.depth(right));
    order.forEach((position, done) => {
      budget.report(stage, done, order.length);
      this.inherit(position);
      if (this.known[position] !== undefined) settle(position);
    });
  }

  private testSatisfiability(position: number, budget: Budget): void {
    const model = this.modelOf(this.subjects[position], undefined, budget);
    if (model === undefined) {
      this.known[position] = undefined;
      return;
    }
    this.learn(position, this.positionsOf(model.typesOf(SOMETHING).certain));
    this.narrow(position, model);
  }

  private testSubsumption(position: number, candidate: number, budget: Budget): void {
    const model = this.modelOf(this.subjects[position], this.subjects[candidate], budget);
    if (model === undefined) this.learn(position, [candidate]);
    else this.narrow(position, model);
  }

  private modelOf(
    inside: Concept,
    outside: Concept | undefined,
    budget: Budget,
  ): Model | undefined {
    const { tiers } = this;
    const tableau = (this.knownTableau ??= tiers.tableauFor(
      [...this.open]
        .filter((position) => !this.isPlaced(position))
        .map((position) => this.subjects[position]),
      'terminology',
    ));
    const assumptions = [tableau.member(inside)];
    if (outside !== undefined) assumptions.push(negated(tableau.member(outside)));
    return tiers.modelOf(tableau, assumptions, budget);
  }

  /** An element of a model rules out, for each class that it is in, every class that it is not in. */
  private narrow(position: number, model: Model): void {
    const { certain, possible } = model.typesOf(SOMETHING);
    this.narrowAll([position], this.positionsOf([...certain, ...possible]));
    if (this.modelsToSkip-- > 0) return;
    // The elements of a large ABox come again in every model, so reading them is put off while it is idle.
    const before = this.possible.size;
    let elements = 0;
    for (const classes of model.labels()) {
      const label = this.positionsOf(classes);
      this.narrowAll(label, label);
      elements++;
    }
    const paid = (this.possible.size - before + 1) * ELEMENTS_PER_TEST > elements;
    this.modelsToSkip = this.pause = paid ? 0 : 2 * this.pause + 1;
  }

  private narrowAll(positions: readonly number[], label: number[]): void {
    const holds = new Set(label);
    for (const position of positions) {
      if (!this.open.has(position)) continue;
      const before = this.possible.get(position);
      this.possible.set(position, before?.filter((other) => holds.has(other)) ?? label);
    }
  }

  /** The possible subsumers that are not known ones; `undefined` before any model has shown them. */
  private undecided(position: number): number[] | undefined {
    if (this.known[position] === undefined) return [];
    const known = new Set(this.known[position]);
    return this.possible.get(position)?.filter((other) => !known.has(other));
  }

  private isPlaced(position: number): boolean {
    return this.undecided(position)?.length === 0;
  }

  private mostSpecific(positions: readonly number[]): number {
    return positions.reduce((best, next) => (this.depth(next) > this.depth(best) ? next : best));
  }

  private learn(position: number, subsumers: readonly number[]): void {
    this.known[position]?.push(...subsumers);
    this.inherit(position);
  }

  /** Closes a class's known subsumers under theirs. */
  private inherit(position: number): void {
    if (this.known[position] === undefined) return;
    const closure = new Set(this.known[position]);
    for (const above of closure) {
      const further = this.known[above];
      if (further === undefined) {
        this.known[position] = undefined;
        return;
      }
      for (const other of further) closure.add(other);
    }
    this.known[position] = [...closure];
  }

  private depth(position: number): number {
    return this.known[position]?.length ?? 0;
  }

  private positionsOf(classes: readonly Class[]): number[] {
    const positions: number[] = [];
    for (const { iri } of classes) {
      const position = this.positions.get(iri);
      if (position !== undefined) positions.push(position);
    }
    return positions;
  }
}
