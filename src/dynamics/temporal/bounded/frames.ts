import type { LogicalAxiom } from '../../../model/axioms.ts';
import type { Budget } from '../../../model/budget.ts';
import type { Class } from '../../../model/entities.ts';
import { termKey } from '../../../model/identity.ts';
import { operandsOf, type Sentence } from '../../../model/sentences.ts';
import type { Model, SetAside } from '../../../reasoning/tableau/tableau.ts';
import { projected } from '../copies.ts';
import type { Lasso } from '../core/lasso.ts';
import { Judge } from '../joint.ts';
import type { Instant, Problem } from '../problem.ts';
import { demandsOf } from '../search.ts';
import { CLERK, FORMULAS, Unrolling, type Frame } from './unrolling.ts';

/** A problem on the times of one frame, as a knowledge base. A state is a number in binary. */
export class FramedProblem {
  private readonly unrolling: Unrolling;
  private readonly demands: Sentence;
  /** The states that a path can be in at each time, up to the one after the frame. */
  private readonly reachable: number[][];

  constructor(
    private readonly problem: Problem,
    private readonly frame: Frame,
  ) {
    const { states, initial } = problem.kripke;
    this.unrolling = new Unrolling(problem, frame);
    this.demands = demandsOf(problem);
    this.reachable = [[...initial]];
    for (let time = 0; time < frame.length; time++)
      this.reachable.push([
        ...new Set(this.reachable[time].flatMap((state) => states[state].successors)),
      ]);
  }

  /** A model of the frame, if it has one. It is a structure only if the frame has a loop. */
  solve(ignored: Map<string, SetAside>, budget: Budget): Model | undefined {
    const { length, loop } = this.frame;
    const last = new Set(this.reachable[length]);
    if (loop !== undefined && !this.reachable[loop.start].some((state) => last.has(state)))
      return undefined;
    const axioms = [...this.stated(), ...this.path()];
    const judge = new Judge([...axioms, ...this.unrolling.definitions], this.problem, ignored);
    const outcome = judge.solve([], budget);
    return outcome.status === 'sat' ? outcome.model : undefined;
  }

  lassoOf(model: Model): Lasso<Instant> {
    const { certain, possible } = model.typesOf(CLERK);
    const truths = new Set([...certain, ...possible].map(({ iri }) => iri));
    const graph = model.graph();
    const atoms = new Map(leavesOf(this.demands).map((leaf) => [termKey(leaf.axiom), leaf]));
    const instants = this.times().map((time): Instant => ({
      state: this.bitsAt(time).reduce(
        (sum, { iri }, bit) => sum + (truths.has(iri) ? 2 ** bit : 0),
        0,
      ),
      holds: (atom) => {
        const leaf = atoms.get(termKey(atom));
        return leaf && truths.has(this.unrolling.truthAt(leaf, time).iri);
      },
      model: () =>
        projected(graph, (copy, iri) => this.unrolling.copiesAt(iri, time).includes(copy)),
    }));
    return { prefix: instants.splice(0, this.frame.loop?.start), loop: instants };
  }

  private times(): number[] {
    return Array.from({ length: this.frame.length }, (_, time) => time);
  }

  private stated(): LogicalAxiom[] {
    const { unrolling, problem, demands } = this;
    // Every atom gets a name at every time, so that its value can be read from a model.
    for (const leaf of leavesOf(demands))
      for (const time of this.times()) unrolling.truthAt(leaf, time);
    return [
      ...this.times().flatMap((time) =>
        problem.global.map((axiom) => unrolling.termAt(axiom, time)),
      ),
      ...problem.initial.map((axiom) => unrolling.termAt(axiom, 0)),
      FORMULAS.free(unrolling.truthAt(demands, 0)),
    ];
  }

  private path(): LogicalAxiom[] {
    const { states, initial, fairness } = this.problem.kripke;
    const steps = this.times().flatMap((time) =>
      this.reachable[time].map((state): LogicalAxiom => {
        const { label = [], successors } = states[state];
        const next = this.unrolling.positionOf(time + 1);
        const said = label.map((axiom) => this.unrolling.termAt(axiom, time));
        const right = FORMULAS.and([...said, this.among(successors, next)]);
        return { kind: 'Implies', left: this.among([state], time), right };
      }),
    );
    const start = this.frame.loop?.start;
    const fair = (start === undefined ? [] : fairness).map((set) =>
      FORMULAS.or(
        this.times()
          .slice(start)
          .map((time) => this.among([...set], time)),
      ),
    );
    return [this.among(initial, 0), ...steps, ...fair];
  }

  private among(states: readonly number[], time: number): LogicalAxiom {
    const bits = this.bitsAt(time).map((name) => FORMULAS.free(name));
    const isIn = (state: number): LogicalAxiom =>
      FORMULAS.and(bits.map((set, bit) => ((state >> bit) & 1 ? set : FORMULAS.not(set))));
    return FORMULAS.or(states.map(isIn));
  }

  private bitsAt(time: number): Class[] {
    const length = Math.ceil(Math.log2(this.problem.kripke.states.length));
    return Array.from({ length }, (_, bit) => this.unrolling.named(bit, time));
  }
}

function leavesOf(sentence: Sentence): Extract<Sentence, { kind: 'atom' }>[] {
  return sentence.kind === 'atom' ? [sentence] : operandsOf(sentence).flatMap(leavesOf);
}
