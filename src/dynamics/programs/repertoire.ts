import { LimitReached } from '../../model/errors.ts';
import type { Shared } from '../../model/pin/algebra.ts';
import { Pin } from '../../model/pin/pin.ts';
import { shareFormula } from '../../model/pin/sharing.ts';
import type { Call } from '../../model/sentences.ts';
import type { Domain, GroundAction } from '../actions/domain.ts';
import { PRESENT, Steps, type Licence, type LocalStep } from '../actions/step.ts';
import { admittedAction, testOf } from './admission.ts';
import { Knowledge } from './knowledge.ts';

/** Each occluded fact doubles the outcomes of its action. */
const MOST_OCCLUDED = 16;

/** One way to settle an action's occlusions. */
export interface Outcome {
  /** What is set where its condition holds. Of two that meet, the later wins. */
  readonly settings: readonly Licence[];
  /** Holds beforehand just when the effects and the constraints hold afterwards. */
  readonly valid: Shared;
}

/** A ground action in formulas about the world before it. */
export interface Act {
  readonly step: LocalStep;
  readonly enabled: Shared;
  readonly outcomes: readonly Outcome[];
  /** No outcome is valid. It is `⊥` if that is known not to happen while the action is enabled. */
  readonly broken: Shared;
}

/** The ground actions of one program or automaton. */
export class Repertoire {
  private readonly known = new Map<GroundAction, Act>();
  private readonly steps: Steps;
  /** About any world of a run, and not only the first. */
  private readonly anyWorld: Knowledge;

  constructor(
    readonly domain: Domain,
    { algebra, budget }: Knowledge,
  ) {
    const { definitions, constraints } = domain.terminology;
    const tbox = [...Array.from(definitions.values(), ({ axiom }) => axiom), ...constraints];
    this.anyWorld = new Knowledge(tbox, algebra, budget);
    this.steps = new Steps(algebra, domain.terminology);
  }

  /** Those that have been called so far. */
  get acts(): Act[] {
    return [...this.known.values()];
  }

  actOf(call: Call): Act {
    const action = admittedAction(this.domain, call);
    const act = this.known.get(action) ?? this.translate(action);
    this.known.set(action, act);
    return act;
  }

  private translate(action: GroundAction): Act {
    const { algebra } = this.anyWorld;
    const step = this.steps.of(action);
    const enabled = algebra.and(
      action.preconditions.map((each) => shareFormula(algebra, testOf(each, action.call.name))),
    );
    const outcomes = choicesOf(action).map((used) => this.outcomeOf(step, used));
    const broken = algebra.not(algebra.or(outcomes.map(({ valid }) => valid)));
    const canBreak = this.anyWorld.isPossible(algebra.and([enabled, broken]));
    return { step, enabled, outcomes, broken: canBreak ? broken : algebra.bottom };
  }

  private outcomeOf(step: LocalStep, used: readonly boolean[]): Outcome {
    const { algebra, budget } = this.anyWorld;
    budget.tick();
    const overrides = step.overrides((freedom) => algebra.constant(used[freedom]));
    const pin = new Pin(algebra, overrides, this.domain.terminology.definitions);
    const obligations = step.obligations(PRESENT, (node) => pin.of(node));
    return {
      settings: [...step.freedoms.filter((_, freedom) => used[freedom]), ...step.effects],
      valid: algebra.and(obligations.map(({ formula }) => formula)),
    };
  }
}

/** Which of a step's freedoms are used. A fact that may go either way has two, and uses just one. */
function choicesOf({ occluded, call }: GroundAction): boolean[][] {
  if (occluded.length > MOST_OCCLUDED)
    throw new LimitReached(`the action ${call.name} occludes more than ${MOST_OCCLUDED} facts`);
  return occluded.reduce<boolean[][]>(
    (choices, { direction }) =>
      choices.flatMap((earlier) =>
        [false, true].map((used) => [
          ...earlier,
          ...(direction === 'either' ? [used, !used] : [used]),
        ]),
      ),
    [[]],
  );
}
