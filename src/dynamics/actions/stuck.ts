// Is there a state from which no step is possible? That is ∃∀, so candidates for the step are ruled
// out one by one until no state is left, or one is found that none fits.
import type { Budget } from '../../model/budget.ts';
import type { Individual } from '../../model/entities.ts';
import { LimitReached } from '../../model/errors.ts';
import { keyOf, type Shared } from '../../model/pin/algebra.ts';
import { Pin } from '../../model/pin/pin.ts';
import { signatureOf } from '../../model/traversal.ts';
import { cutDown } from './cut-down.ts';
import { formulasOf, type GroundAction } from './domain.ts';
import type { Run } from './run.ts';
import { PRESENT, type LocalStep, type Obligation } from './step.ts';
import { successorOf } from './successor.ts';
import { findWitness, MOST_UNNAMED, type Witness } from './witness.ts';
import { nameKey } from './world.ts';

/** Regions are cut down to at most this many individuals. */
const MOST_INDIVIDUALS = 12;
/** With regions, each search gives up after so many candidates. */
const MOST_CANDIDATES = 100;

export interface Stuck {
  readonly witness: Witness;
  /** What cannot all be met in the last state of the witness. Empty if that is not finite. */
  readonly violated: readonly Obligation[];
}

export interface NeverStuck {
  /** No run ends where all of these are true, which says that each candidate fails. */
  readonly refuted: readonly Shared[];
}

interface Situation {
  readonly run: Run;
  readonly time: number;
  /** What else is true in the states to look at. */
  readonly given: readonly Shared[];
  readonly budget: Budget;
}

/** Throws `LimitReached` where an action with regions is neither shown to be safe nor found to be stuck. */
export function findStuck(situation: Situation, action: GroundAction): Stuck | NeverStuck {
  const { run, budget } = situation;
  run.mention(formulasOf(action));
  const whole = run.steps.of(action);
  if (action.regions.length === 0)
    return search(situation, whole, Infinity) ?? giveUp(action, false);

  const named = search(
    situation,
    run.steps.of(cutDown(action, namedFor(run, action))),
    MOST_CANDIDATES,
  );
  if (named !== undefined && 'refuted' in named) return named;
  const world = named?.witness.replayed ? named.witness.worlds.at(-1) : undefined;
  const successor =
    world && world.size <= 4 * MOST_INDIVIDUALS ? successorOf(world, whole, budget) : undefined;
  if (named && successor && 'violated' in successor) return { ...named, ...successor };

  let isExhausted = run.individuals.size <= MOST_INDIVIDUALS;
  for (let unnamed = 1; unnamed <= MOST_UNNAMED && isExhausted; unnamed++) {
    const { formula, individuals } = run.closure(unnamed);
    const closed = { ...situation, given: [...situation.given, formula] };
    const found = search(closed, run.steps.of(cutDown(action, individuals)), MOST_CANDIDATES);
    if (found !== undefined && 'witness' in found) return found;
    isExhausted = found !== undefined;
  }
  return giveUp(action, isExhausted);
}

function giveUp({ call }: GroundAction, isExhausted: boolean): never {
  const small = isExhausted
    ? `it is stuck in no model with up to ${MOST_UNNAMED} unnamed elements`
    : 'the search for a small model in which it is stuck grew too large';
  throw new LimitReached(
    `with regions this is undecidable: changes at named individuals were not found to be enough for ${call.name}, and ${small}`,
  );
}

/** Nothing if it takes more than so many candidates. */
function search(
  situation: Situation,
  step: LocalStep,
  most: number,
): Stuck | NeverStuck | undefined {
  const { run, time, given, budget } = situation;
  const { algebra } = run;
  const refuted = [...given];
  for (let used = step.freedoms.map(() => false); refuted.length - given.length < most;) {
    refuted.push(
      algebra.not(
        isValid(
          run,
          step,
          used.map((value) => algebra.constant(value)),
        ),
      ),
    );
    const witness = findWitness(run, { time, formulas: refuted }, budget);
    if (witness === undefined) return { refuted };
    const found = witness.replayed
      ? choiceIn(witness, step, budget)
      : choiceAnywhere(situation, step, refuted);
    if ('violated' in found) return { witness, ...found };
    ({ used } = found);
  }
  return undefined;
}

type Choice = { readonly used: boolean[] } | Pick<Stuck, 'violated'>;

/** Says of a state that the step succeeds if just these freedoms are used. */
function isValid(run: Run, step: LocalStep, used: readonly Shared[]): Shared {
  const pin = new Pin(
    run.algebra,
    step.overrides((index) => used[index]),
    run.domain.terminology.definitions,
  );
  return run.algebra.and(
    step.obligations(PRESENT, (node) => pin.of(node)).map(({ formula }) => formula),
  );
}

function choiceIn({ worlds }: Witness, step: LocalStep, budget: Budget): Choice {
  const world = worlds[worlds.length - 1];
  const successor = successorOf(world, step, budget);
  if ('violated' in successor) return successor;
  const made = new Set(
    successor.changes.map(({ name, atom, holds }) => `${nameKey(name)} ${atom} ${holds}`),
  );
  return {
    used: step.freedoms.map(({ fact, holds }) =>
      made.has(`${nameKey(fact.name)} ${world.atomOf(fact)} ${holds}`),
    ),
  };
}

/** A choice that serves some state which is left. If there is none, all those states are stuck. */
function choiceAnywhere(
  { run, time, budget }: Situation,
  step: LocalStep,
  left: readonly Shared[],
): Choice {
  const flags = step.freedoms.map(({ fact }) => ({
    name: run.prover.freshName(),
    at: fact.subject,
  }));
  const free = flags.map(({ name, at }) => run.algebra.at(at, run.algebra.name(name)));
  const assumptions = run.assuming([...left, isValid(run, step, free)].map(run.at(time)), time);
  const model = assumptions && run.model(assumptions, budget);
  if (model === undefined) return { violated: [] };
  const used = flags.map(({ name, at }) => {
    const { certain, possible } = model.typesOf(at);
    return [...certain, ...possible].some(({ iri }) => iri === name.iri);
  });
  return { used };
}

/** The action's own individuals come first. */
function namedFor(run: Run, action: GroundAction): Individual[] {
  const own = signatureOf([...formulasOf(action), ...run.domain.terminology.constraints]).filter(
    (each) => each.kind === 'NamedIndividual',
  );
  const all = new Map<string, Individual>([
    ...own.map((each) => [keyOf(each), each] as const),
    ...run.individuals,
  ]);
  return [...all.values()].slice(0, MOST_INDIVIDUALS);
}
