// Checks what a procedure has found against the definitions, in one model and without diagrams.
import type { Budget } from '../../model/budget.ts';
import type { Shared } from '../../model/pin/algebra.ts';
import { shareFact } from '../../model/pin/facts.ts';
import type { GroundAction } from '../actions/domain.ts';
import { attempted, differences, isStep, satisfies, withFact } from '../actions/replay.ts';
import { nameKey, type World } from '../actions/world.ts';
import { unlessOpen, withinEffort } from '../effort.ts';
import { combinationsOf, Explorer, type Space } from './explorer.ts';
import { hasModality, type Formula } from './formula.ts';
import { Overwritings, RegressedSpace } from './overwriting.ts';
import type { Finding } from './procedure.ts';
import type { Values } from './runs.ts';
import { startAt, Starts } from './starts.ts';
import type { System } from './system.ts';

/** What may be spent on the modalities of one case. A unit is about a thousand steps and assertions. */
const EFFORT_FOR_MODALITIES = 20;
const SHARE_OF_TIME_FOR_MODALITIES = 0.2;

export interface Replay {
  /** If not, no finite model was found, and the reasoner stood in for one. */
  readonly isFinite: boolean;
  /** If not, some claim about all runs had too many states to visit. All else was checked. */
  readonly isWhole: boolean;
}

export class Replayer {
  private readonly starts: Starts;

  constructor(
    private readonly system: System,
    private readonly budget: Budget,
  ) {
    this.starts = new Starts(system, budget);
  }

  /**
   * In a model that starts as the finding says, the modal statements hold, each call is enabled and
   * has the step that is shown, each claim is true, and the run closes or ends as it is said to.
   * Throws if not.
   */
  replay(finding: Finding): Replay {
    const { system, starts } = this;
    const start = finding.world ? startAt(finding.world) : (starts.some(finding.start) ?? fail());
    const isWhole = start.world
      ? this.replayIn(new FiniteSpace(system, start.world, starts), finding)
      : this.replayIn(new RegressedSpace(new Overwritings(system), start.holds, starts), finding);
    return { isFinite: start.world !== undefined, isWhole };
  }

  private replayIn<State>(space: Space<State>, { scene, run }: Finding): boolean {
    const { points, loopStart, blocked = [] } = run;
    const explorer = new Explorer(this.system, space);
    const values = points.map(({ state }) => scene.valuesIn(state));
    const has = (state: State, wanted: Values): boolean =>
      [...wanted].every(([assertion, value]) => space.holds(assertion, state) === value);
    const duties = this.system.given.map((each): [Formula, State] => [each, space.start]);
    let state = space.start;
    for (const [time, { by, claims }] of points.entries()) {
      if (by !== undefined) {
        for (const each of by.move.preconditions) duties.push([each, state]);
        const successors = space.successors(by.move.action, state, values[time]);
        state = [...successors].at(0) ?? fail();
      }
      if (!has(state, values[time])) fail();
      for (const claim of claims) duties.push([claim, state]);
    }
    if (loopStart !== undefined && !has(state, values[loopStart])) fail();
    const check = (areModal: boolean): void => {
      for (const [formula, place] of duties)
        if (hasModality(formula) === areModal && !explorer.holds(formula, place)) fail();
    };
    check(false);
    return this.briefly(() => {
      check(true);
      if (blocked.some(({ move }) => explorer.successors(move, state).length > 0)) fail();
    });
  }

  /** Says whether the work was finished. */
  private briefly(work: () => void): boolean {
    const { starts, budget } = this;
    const brief = budget.within(SHARE_OF_TIME_FOR_MODALITIES * budget.secondsLeft);
    const isDone = unlessOpen(() =>
      withinEffort(EFFORT_FOR_MODALITIES, brief, (allowed) => {
        starts.budget = allowed;
        work();
        return true;
      }),
    );
    starts.budget = budget;
    return isDone ?? false;
  }
}

function fail(): never {
  throw new Error('A run that was found does not replay');
}

/** The definition of a step, applied to a finite interpretation. Nothing is regressed. */
class FiniteSpace implements Space<World> {
  private readonly worlds = new Map<string, World>();

  constructor(
    private readonly system: System,
    readonly start: World,
    private readonly payer: { readonly budget: Budget },
  ) {
    this.worlds.set('', start);
  }

  holds(assertion: Shared, world: World): boolean {
    this.payer.budget.tick();
    return world.holds(assertion);
  }

  *successors(action: GroundAction, world: World, toward?: Values): Generator<World> {
    const { algebra, steps } = this.system;
    const occluded = new Map(action.occluded.map(({ fact }) => [shareFact(algebra, fact), fact]));
    const choices = Array.from(occluded, ([assertion, fact]) =>
      (toward ? [toward.get(assertion) === true] : [false, true]).map((holds) => ({ fact, holds })),
    );
    const affected = attempted(world, action);
    for (const chosen of combinationsOf(choices)) {
      this.payer.budget.tick();
      const next = this.known(chosen.reduce(withFact, affected));
      const isState = steps.of(action).checks.every(({ axiom }) => satisfies(next, axiom));
      if (isState && isStep(world, action, next)) yield next;
    }
  }

  private known(world: World): World {
    const key = differences(this.start, world)
      .map(({ name, atom }) => `${nameKey(name)} ${atom}`)
      .sort()
      .join();
    const known = this.worlds.get(key) ?? world;
    this.worlds.set(key, known);
    return known;
  }
}
