import type { Budget } from '../../model/budget.ts';
import { LimitReached } from '../../model/errors.ts';
import type { Shared } from '../../model/pin/algebra.ts';
import { shareFact } from '../../model/pin/facts.ts';
import type { Assumption, ModelGraph } from '../../reasoning/tableau/tableau.ts';
import { withinEffort } from '../effort.ts';
import { folded, withSharedSuccessors } from './folding.ts';
import { isStep, isTrueIn, satisfies } from './replay.ts';
import { isDataAssertion, type Run } from './run.ts';
import { nameKey, type Atom, type Name, type World } from './world.ts';

/** A finite model is looked for with up to this many elements besides the named ones. */
export const MOST_UNNAMED = 3;
/** Ruling a size out soon costs too much, so each larger one gets only a little effort. */
const UNNAMED = [0, 1, 2, MOST_UNNAMED, 4, 6, 8, 12];
const EFFORT_FOR_LARGER = 20;
const SECONDS_FOR_REPLAY = 5;

export interface Witness {
  /** The states of the run. None if there was no time to read them. */
  readonly worlds: readonly World[];
  /** They were checked against the definitions. If not, they are a sketch of a run that may have to be infinite. */
  readonly replayed: boolean;
  /** For a sketch: every such run is known to have more unnamed elements than this. */
  readonly exceeds?: number;
}

/** That some run of so many steps has these untranslated formulas true in its last state. */
export interface Claim {
  readonly time: number;
  readonly formulas: readonly Shared[];
  /** These are true in its first state. */
  readonly initially?: readonly Shared[];
}

/** Nothing if the claim is plainly false. */
export function assumptionsOf(
  run: Run,
  { time, formulas, initially = [] }: Claim,
): Assumption[] | undefined {
  return run.assuming([...initially.map(run.at(0)), ...formulas.map(run.at(time))], time);
}

/** A run that bears the claim out. */
export function findWitness(run: Run, claim: Claim, budget: Budget): Witness | undefined {
  const { time, formulas, initially = [] } = claim;
  const graphWith = (further: readonly Shared[], within: Budget): ModelGraph | undefined => {
    const assumptions = assumptionsOf(run, { ...claim, initially: [...initially, ...further] });
    return assumptions && run.model(assumptions, within)?.graph();
  };
  const first = graphWith([], budget);
  if (first === undefined) return undefined;
  const evidence = budget.within(SECONDS_FOR_REPLAY);
  const isRight = (worlds: readonly World[]): boolean =>
    isRun(run, worlds, evidence) &&
    initially.every((formula) => worlds[0].holds(formula)) &&
    formulas.every((formula) => worlds[time].holds(formula));
  let sketch: Witness = { worlds: [], replayed: false };
  try {
    for (const fold of [(graph: ModelGraph) => graph, withSharedSuccessors]) {
      const worlds = worldsOf(run, fold(first), time, evidence);
      if (sketch.worlds.length === 0) sketch = { worlds, replayed: false };
      if (isRight(worlds)) return { worlds, replayed: true };
    }
    for (const unnamed of UNNAMED) {
      const effort = unnamed > MOST_UNNAMED ? EFFORT_FOR_LARGER : Infinity;
      const search = withinEffort(effort, evidence, (allowed) => ({
        graph: graphWith([run.closure(unnamed).formula], allowed),
      }));
      if (search === undefined) break;
      if (search.graph === undefined) {
        sketch = { ...sketch, exceeds: unnamed };
        continue;
      }
      const worlds = worldsOf(run, search.graph, time, evidence);
      if (!isRight(worlds)) throw new Error('A finite run that the reasoner found does not replay');
      return { worlds, replayed: true };
    }
  } catch (error) {
    if (!(error instanceof LimitReached)) throw error;
  }
  return sketch;
}

/** Reads each state off a model of the encoding. */
function worldsOf(run: Run, graph: ModelGraph, last: number, budget: Budget): World[] {
  const { algebra, regions } = run;
  const { definitions, constraints } = run.domain.terminology;
  const model = folded(
    graph,
    { algebra, definitions, proxyOf: (data) => run.proxies.get(data) },
    constraints,
    budget,
  );
  const worlds: World[] = [];
  for (let time = 0; time <= last; time++) {
    budget.check();
    const before = worlds.at(-1) ?? model;
    const changed = new Map<string, { name: Name; atoms: Set<Atom> }>();
    for (const name of regions.names) {
      const atoms = new Set(
        regions.partsOf(name, time).flatMap((part) => [...model.atomsOf(part)]),
      );
      changed.set(nameKey(name), { name, atoms });
    }
    for (const fact of time === 0 ? [] : run.steps.of(run.actions[time - 1]).facts) {
      if (regions.covers(fact)) continue;
      const { name } = fact;
      const extension = changed.get(nameKey(name)) ?? {
        name,
        atoms: new Set(before.atomsOf(name)),
      };
      const holds = model.holds(run.at(time)(shareFact(algebra, fact)));
      extension.atoms[holds ? 'add' : 'delete'](model.atomOf(fact));
      changed.set(nameKey(name), extension);
    }
    worlds.push(before.with([...changed.values()]));
  }
  return worlds;
}

function isRun(run: Run, worlds: readonly World[], budget: Budget): boolean {
  const { constraints } = run.domain.terminology;
  const isState = (world: World): boolean =>
    constraints.every((axiom) => {
      budget.check();
      return satisfies(world, axiom);
    });
  const isOneName = ({ length }: readonly unknown[]): boolean =>
    length < 2 || !run.algebra.uniqueNames;
  return (
    worlds[0].frame.names.every((names) =>
      isOneName(names.filter(({ kind }) => kind === 'NamedIndividual')),
    ) &&
    run.facts.every((fact) => isDataAssertion(fact) || isTrueIn(worlds[0], fact)) &&
    worlds.every(isState) &&
    worlds.slice(1).every((after, time) => isStep(worlds[time], run.actions[time], after))
  );
}
