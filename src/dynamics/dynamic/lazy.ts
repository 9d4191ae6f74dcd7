import type { Budget } from '../../model/budget.ts';
import { conjunctsOf, type Shared } from '../../model/pin/algebra.ts';
import type { Assumption, SetAside } from '../../reasoning/tableau/tableau.ts';
import { withinEffort } from '../effort.ts';
import { Explorer } from './explorer.ts';
import type { Formula } from './formula.ts';
import type { Knowledge } from './knowledge.ts';
import { Overwritings, RegressedSpace, type Overwritten } from './overwriting.ts';
import type { Finding, Procedure } from './procedure.ts';
import { Reasons } from './reasons.ts';
import { runFor } from './runs.ts';
import { Starts, type Start } from './starts.ts';
import type { System } from './system.ts';

const EFFORT_FOR_CONDITIONS = 100;

interface Model {
  readonly start: Start;
  readonly explorer: Explorer<Overwritten>;
}

/**
 * Takes a model and explores its states on the fly. If a formula is false there, it rules out all
 * models that agree on the assertions behind that verdict, and takes another. No formula is split.
 */
export class Lazy implements Procedure {
  readonly premises = [];

  private readonly starts: Starts;
  private readonly states: Overwritings;
  /** For each formula, assertions that are true in every state in which it is. */
  private readonly lessons = new Map<Formula, Shared[]>();

  constructor(
    private readonly system: System,
    budget: Budget,
  ) {
    this.starts = new Starts(system, budget);
    this.states = new Overwritings(system);
  }

  get ignored(): readonly SetAside[] {
    return this.starts.ignored;
  }

  allows(formula: Formula): boolean {
    return this.modelOf(formula, []) !== undefined;
  }

  *findings(formula: Formula): Generator<Finding<Overwritten>> {
    const { algebra, given, fluents } = this.system;
    const excluded: Shared[] = [];
    for (;;) {
      const model = this.modelOf(formula, excluded);
      if (model === undefined) return;
      const { start, explorer } = model;
      const run = runFor(explorer, formula, this.states.none);
      const needed = this.consulted(model, (reasons) => reasons.forRun(run));
      const rest = this.consulted(model, (reasons, noting) => {
        for (const statement of given) reasons.forValue(statement, noting.start);
        for (const { state } of run.points)
          for (const each of fluents.keys()) noting.holds(each, state);
      });
      const conditions = this.simplified([...new Set(needed.flatMap(conjunctsOf))]);
      yield { start: [...needed, ...rest], world: start.world, conditions, scene: explorer, run };
      excluded.push(algebra.not(algebra.and(conditions)));
    }
  }

  demandOf(formula: Formula, { prover }: Knowledge): Assumption {
    return prover.literal(this.system.algebra.and(this.lessonsOf(formula)));
  }

  spend(budget: Budget): void {
    this.starts.budget = budget;
  }

  /** A model of the statements, the formula and the further assertions. */
  private modelOf(formula: Formula, further: readonly Shared[]): Model | undefined {
    const { system, starts, states } = this;
    const goals = [...system.given, formula];
    for (;;) {
      const start = starts.some([...goals.flatMap((goal) => this.lessonsOf(goal)), ...further]);
      if (start === undefined) return undefined;
      const explorer = new Explorer(system, new RegressedSpace(states, start.holds, starts));
      const failing = goals.find((goal) => !explorer.holds(goal, states.none));
      if (failing === undefined) return { start, explorer };
      const blamed = this.consulted({ start, explorer }, (reasons) =>
        reasons.forValue(failing, states.none),
      );
      this.lessonsOf(failing).push(system.algebra.not(system.algebra.and(blamed)));
    }
  }

  private lessonsOf(formula: Formula): Shared[] {
    const lessons = this.lessons.get(formula) ?? [];
    this.lessons.set(formula, lessons);
    return lessons;
  }

  /** The assertions about the start that the work asks about, each with the sign that it has in the model. */
  private consulted(
    { start, explorer }: Model,
    work: (reasons: Reasons<Overwritten>, noting: RegressedSpace) => void,
  ): Shared[] {
    const { system } = this;
    const noted = new Set<Shared>();
    const holds = (assertion: Shared): boolean => {
      const value = start.holds(assertion);
      noted.add(value ? assertion : system.algebra.not(assertion));
      return value;
    };
    const noting = new RegressedSpace(this.states, holds, this.starts);
    work(new Reasons(system, explorer, noting), noting);
    return [...noted];
  }

  /** Leaves out what follows from the axioms and the rest, as far as that is cheap to find. */
  private simplified(conditions: readonly Shared[]): readonly Shared[] {
    const { starts } = this;
    const { algebra } = this.system;
    const kept = new Set(conditions);
    withinEffort(EFFORT_FOR_CONDITIONS, starts.budget, (allowed) => {
      const drop = (some: readonly Shared[], premises: readonly Shared[]): boolean => {
        if (starts.allows([...premises, algebra.not(algebra.and(some))], allowed)) return false;
        return some.every((each) => kept.delete(each));
      };
      const parts = [conditions];
      for (const part of parts)
        if (!drop(part, []) && part.length > 1)
          parts.push(part.slice(0, part.length >> 1), part.slice(part.length >> 1));
      // The most intricate assertions are the last made, and go first.
      for (const condition of [...kept].sort((left, right) => right.id - left.id))
        drop(
          [condition],
          [...kept].filter((each) => each !== condition),
        );
    });
    return [...kept];
  }
}
