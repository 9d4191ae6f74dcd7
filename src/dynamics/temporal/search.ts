// The complete procedure: the automaton, the reasoner on each world, and nogoods between worlds.
import type { LogicalAxiom } from '../../model/axioms.ts';
import type { Budget } from '../../model/budget.ts';
import { THING } from '../../model/entities.ts';
import { Probe } from '../../model/probe.ts';
import type { Sentence } from '../../model/sentences.ts';
import type { Atoms, Label } from './atoms.ts';
import { couples, localAtomsOf } from './classes.ts';
import { BuchiAutomaton } from './core/automaton.ts';
import { tightened, type Lasso } from './core/lasso.ts';
import { LtlTable, type Cube, type Ltl } from './core/ltl.ts';
import { Product, type Source } from './core/product.ts';
import { phasedSource, type Kripke, type Observation } from './kripke.ts';
import { atomsOf, individualsIn } from './mentions.ts';
import type { Finding, Instant, Problem } from './problem.ts';
import { OpenWorlds, type Realised, type Worlds } from './worlds.ts';

/** What holds at times 0, 1, … besides the labels. The last entry holds from then on. */
export type Phases = readonly Observation[];

export function phasesOf({ initial }: Problem): Phases {
  return initial.length === 0 ? [[]] : [initial, []];
}

export function openWorldsOf(problem: Problem, budget: Budget, isCoupled?: boolean): OpenWorlds {
  const all = [...problem.global, ...localAtomsOf(problem)];
  if (!(isCoupled ?? couples(problem, all))) return new OpenWorlds(problem, false, budget);
  // Where nominals bound the domain, an individual counts even at the times that do not mention it.
  const existing = individualsIn(all).map((individual): LogicalAxiom => ({
    kind: 'ClassAssertion',
    concept: THING,
    individual,
  }));
  return new OpenWorlds({ ...problem, global: [...problem.global, ...existing] }, true, budget);
}

export function sourceOf(kripke: Kripke, phases: Phases, { atoms }: Worlds): Source<number, Label> {
  return phasedSource(kripke, phases.length, ({ label }, phase) =>
    atoms.labelOf([...phases[phase], ...(label ?? [])], label !== undefined),
  );
}

/** `□¬c₁ ∨ … ∨ □¬cₘ`, which every structure satisfies if it cannot realise all these cubes. */
export function avoiding(table: LtlTable, nogood: readonly Cube[]): Ltl {
  const never = (cube: Cube): Ltl =>
    table.always(table.or(cube.map((literal) => table.literal(literal ^ 1))));
  return table.or(nogood.map(never));
}

export function demandsOf({ sentences, goal }: Problem): Sentence {
  return { kind: 'and', operands: [goal, ...sentences] };
}

/** The start of a search for a lasso: the first, or one after a nogood. */
export interface Round {
  readonly product: Product<number, Label>;
  readonly atoms: Atoms;
  readonly kripke: Kripke;
  readonly nogood?: readonly Cube[];
}

export const ROUNDS = new Probe<Round>();

/** A state can have exponentially many transitions, and a few of them mostly lead to a run, if there is one. */
const BREADTHS = [4, 32, Infinity];

export function search(problem: Problem, worlds: Worlds, phases = phasesOf(problem)): Finding {
  const table = new LtlTable();
  const source = sourceOf(problem.kripke, phases, worlds);
  const observe = ROUNDS.observerIn(worlds.budget);
  // One who watches is shown the whole automaton.
  const breadths = observe === undefined ? BREADTHS : [Infinity];
  const automata = breadths.map((breadth) => new BuchiAutomaton(table, worlds, breadth));
  let product = new Product(source, automata[0]);
  const round = { product, atoms: worlds.atoms, kripke: problem.kripke };
  observe?.(round);
  for (let goal = worlds.atoms.formulaOf(demandsOf(problem), table); ;) {
    const lasso = product.lasso(goal, worlds.budget);
    if (lasso === undefined && automata.shift()?.isPruned) {
      product = new Product(source, automata[0]);
      continue;
    }
    if (lasso === undefined) return { kind: 'none', clashes: (budget) => worlds.clashes(budget) };
    const visits = [...lasso.prefix, ...lasso.loop];
    const visited = visits.map(({ state, cube }) => worlds.worldOf(source.labelOf(state), cube));
    const distinct = [...new Set(visited)];
    const nogood = worlds.nogood(distinct);
    if (nogood !== undefined) {
      observe?.({ ...round, nogood });
      goal = table.and([goal, avoiding(table, nogood)]);
      continue;
    }
    const realised = worlds.realised(distinct, atomsOf(problem.goal));
    const places = new Map(distinct.map((world, index) => [world, index]));
    const steps = visited.map((world, time) => ({
      ...realised[places.get(world) ?? 0],
      state: visits[time].state,
    }));
    const run = { prefix: steps.splice(0, lasso.prefix.length), loop: steps };
    return worlds.doubt ?? { kind: 'model', lasso: shortened(run, problem.kripke) };
  }
}

/** Steps that differed only in what they left open may be alike now that it is filled in. */
function shortened(run: Lasso<Realised & Instant>, { states }: Kripke): Lasso<Instant> {
  const { prefix, loop } = tightened(
    run,
    (one, other) => one.state === other.state && one.cube.join() === other.cube.join(),
  );
  const withoutPhase = (step: Instant): Instant => ({ ...step, state: step.state % states.length });
  return { prefix: prefix.map(withoutPhase), loop: loop.map(withoutPhase) };
}
