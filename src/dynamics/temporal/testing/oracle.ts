// The definition of a structure, grounded over a small domain and one lasso. It shares nothing with the procedures.
import type { LogicalAxiom } from '../../../model/axioms.ts';
import { Budget } from '../../../model/budget.ts';
import type { Individual } from '../../../model/entities.ts';
import { termKey } from '../../../model/identity.ts';
import type { Sentence, Temporal } from '../../../model/sentences.ts';
import { FALSE, negate, TRUE, type Literal } from '../../../reasoning/sat/literal.ts';
import { Solver } from '../../../reasoning/sat/solver.ts';
import { Semantics } from '../../../reasoning/tableau/testing/semantics.ts';
import { localAtomsOf } from '../classes.ts';
import type { Lasso } from '../core/lasso.ts';
import { atomsOf, individualsIn, temporalConceptsIn } from '../mentions.ts';
import type { Instant, Problem } from '../problem.ts';

const range = (length: number, first = 0): number[] =>
  Array.from({ length: Math.max(length, 0) }, (_, offset) => first + offset);

class Grounding {
  private readonly solver = new Solver();
  private readonly variables = new Map<string, Literal>();
  private readonly truths = new Map<Sentence, Literal[]>();
  private readonly meanings;
  private readonly times: Semantics<Literal>[];

  constructor(
    private readonly problem: Problem,
    private readonly size: number,
    private readonly length: number,
    private readonly loopStart: number,
  ) {
    const axioms = [...problem.global, ...localAtomsOf(problem)];
    this.meanings = new Map(temporalConceptsIn(axioms).map(({ iri, meaning }) => [iri, meaning]));
    this.times = range(length).map((time) => {
      const inClass = (iri: string, ...tuple: number[]): Literal => this.fact(iri, tuple, time);
      const denotes = (individual: Individual, x: number): Literal =>
        this.variable(termKey(individual), x);
      return new Semantics(
        { size, all: this.all, not: negate, inClass, inProperty: inClass, denotes },
        [],
      );
    });
    this.placeIndividuals(individualsIn(axioms));
    for (const time of range(length)) for (const axiom of problem.global) this.state(axiom, time);
    for (const axiom of problem.initial) this.state(axiom, 0);
    for (const sentence of [...problem.sentences, problem.goal])
      this.require(this.holds(sentence, 0));
    this.followPath();
  }

  state(axiom: LogicalAxiom, time: number): void {
    this.require(this.times[time].holds(axiom));
  }

  passThrough(state: number, time: number): void {
    this.require(this.variable('state', state, time));
  }

  solve(): boolean {
    return this.solver.solve([], new Budget());
  }

  private readonly all = (parts: readonly Literal[]): Literal => {
    const open = parts.filter((part) => part !== TRUE);
    if (open.includes(FALSE)) return FALSE;
    if (open.length < 2) return open[0] ?? TRUE;
    const whole = this.solver.newLiteral();
    for (const part of open) this.require(negate(whole), part);
    this.require(whole, ...open.map(negate));
    return whole;
  };

  private any(parts: readonly Literal[]): Literal {
    return negate(this.all(parts.map(negate)));
  }

  private require(...clause: Literal[]): void {
    this.solver.addClause(clause);
  }

  private variable(...parts: (string | number)[]): Literal {
    const key = parts.join(' ');
    if (!this.variables.has(key)) this.variables.set(key, this.solver.newLiteral());
    return this.variables.get(key)!;
  }

  private at(time: number): number {
    const { length, loopStart } = this;
    return time < length ? time : loopStart + ((time - loopStart) % (length - loopStart));
  }

  private fact(iri: string, tuple: number[], time: number): Literal {
    if (this.problem.rigid.has(iri)) return this.variable(iri, ...tuple);
    const isNew = !this.variables.has([iri, ...tuple, '@', 0].join(' '));
    const at = (when: number): Literal => this.variable(iri, ...tuple, '@', this.at(when));
    at(0);
    const [stay, meaning] = [this.problem.intervals.get(iri), this.meanings.get(iri)];
    for (const i of range(isNew && stay ? this.length + stay : 0)) {
      const starts = range(i + 1).filter((j) => i < j + stay!);
      this.require(negate(at(i)), ...starts.map((j) => this.all(range(stay!, j).map(at))));
    }
    for (const i of range(isNew && meaning ? this.length : 0)) {
      const truth = this.temporal(meaning!, i, (concept, when) =>
        this.times[when].member(concept, tuple[0]),
      );
      this.require(negate(at(i)), truth);
      this.require(at(i), negate(truth));
    }
    return at(time);
  }

  private temporal<Operand>(
    temporal: Temporal<Operand>,
    i: number,
    truthOf: (operand: Operand, time: number) => Literal,
  ): Literal {
    if (temporal.kind === 'next') return truthOf(temporal.operand, this.at(i + 1));
    const { from, to } = temporal.bounds;
    const window = range(Math.min(to - from + 1, this.length), i + from);
    if (temporal.kind !== 'until') {
      const truths = window.map((k) => truthOf(temporal.operand, this.at(k)));
      return temporal.kind === 'always' ? this.all(truths) : this.any(truths);
    }
    return this.any(
      window.map((k) =>
        this.all([
          truthOf(temporal.right, this.at(k)),
          ...range(k - i, i).map((j) => truthOf(temporal.left, this.at(j))),
        ]),
      ),
    );
  }

  private holds(sentence: Sentence, time: number): Literal {
    if (!this.truths.has(sentence))
      this.truths.set(
        sentence,
        range(this.length).map((i) => this.evaluate(sentence, i)),
      );
    return this.truths.get(sentence)![time];
  }

  private evaluate(sentence: Sentence, i: number): Literal {
    const implies = (left: Sentence, right: Sentence): Literal =>
      this.any([negate(this.holds(left, i)), this.holds(right, i)]);
    switch (sentence.kind) {
      case 'atom':
        return this.times[i].holds(sentence.axiom);
      case 'not':
        return negate(this.holds(sentence.operand, i));
      case 'and':
        return this.all(sentence.operands.map((each) => this.holds(each, i)));
      case 'or':
        return this.any(sentence.operands.map((each) => this.holds(each, i)));
      case 'implies':
        return implies(sentence.left, sentence.right);
      case 'iff':
        return this.all([
          implies(sentence.left, sentence.right),
          implies(sentence.right, sentence.left),
        ]);
      default:
        return this.temporal(sentence as Temporal<Sentence>, i, (each, time) =>
          this.holds(each, time),
        );
    }
  }

  private exactlyOne(literals: Literal[]): void {
    this.require(...literals);
    literals.forEach((literal, index) => {
      for (const other of literals.slice(0, index)) this.require(negate(literal), negate(other));
    });
  }

  private placeIndividuals(individuals: readonly Individual[]): void {
    for (const individual of individuals)
      this.exactlyOne(range(this.size).map((x) => this.variable(termKey(individual), x)));
    const operands = individuals.filter(({ kind }) => kind === 'NamedIndividual');
    if (this.problem.uniqueNames) this.state({ kind: 'DifferentIndividuals', operands }, 0);
  }

  private followPath(): void {
    const { states, initial, fairness } = this.problem.kripke;
    const isIn = (state: number, time: number): Literal =>
      this.variable('state', state, this.at(time));
    this.require(...initial.map((state) => isIn(state, 0)));
    for (const time of range(this.length)) {
      this.exactlyOne(states.map((_, state) => isIn(state, time)));
      states.forEach(({ label = [], successors }, state) => {
        const elsewhere = negate(isIn(state, time));
        this.require(elsewhere, ...successors.map((next) => isIn(next, time + 1)));
        for (const axiom of label) this.require(elsewhere, this.times[time].holds(axiom));
      });
    }
    const loop = range(this.length - this.loopStart, this.loopStart);
    for (const set of fairness)
      this.require(...loop.flatMap((time) => [...set].map((state) => isIn(state, time))));
  }
}

/** Is there a structure with so many elements that is a lasso of at most so many times? */
export function hasSmallStructure(
  problem: Problem,
  sizes: readonly number[],
  length: number,
): boolean {
  return sizes.some((size) =>
    range(length).some((loopStart) => new Grounding(problem, size, length, loopStart).solve()),
  );
}

/** Is there a small structure that has this very run, with its loop gone round once or twice? */
export function realises(
  problem: Problem,
  { prefix, loop }: Lasso<Instant>,
  sizes: readonly number[],
): boolean {
  const shapes = [
    { steps: [...prefix, ...loop], start: prefix.length },
    {
      steps: [...prefix, ...loop, ...loop, ...loop, ...loop],
      start: prefix.length + 2 * loop.length,
    },
  ];
  return shapes.some(({ steps, start }) =>
    sizes.some((size) => {
      const grounding = new Grounding(problem, size, steps.length, start);
      steps.forEach((instant, time) => {
        grounding.passThrough(instant.state, time);
        for (const operand of atomsOf(problem.goal)) {
          const value = instant.holds(operand);
          if (value !== undefined)
            grounding.state(value ? operand : { kind: 'Not', operand }, time);
        }
      });
      return grounding.solve();
    }),
  );
}
