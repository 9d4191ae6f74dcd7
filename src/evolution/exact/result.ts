import type { LogicalAxiom } from '../../model/axioms.ts';
import { conjunctsOf, type Shared } from '../../model/pin/algebra.ts';
import { shareFact } from '../../model/pin/facts.ts';
import { isPatched } from '../../model/pin/patches.ts';
import { shareFormula } from '../../model/pin/sharing.ts';
import { projectionOf } from './clashes.ts';
import { Forgetting } from './forgetting.ts';
import { updateWithGhosts } from './ghosts.ts';
import type { Projection } from './projection.ts';
import { prune } from './pruning.ts';
import { State } from './state.ts';
import type { Workshop } from './workshop.ts';

/** A conjunct of one of the ontology's statements, in the user's wording. */
export interface Part {
  readonly whole: LogicalAxiom;
  readonly axiom: LogicalAxiom;
  readonly formula: Shared;
}

/** What is known after an update, as a graph that has not been written out. */
export class Result {
  readonly projection: Projection;
  readonly state: State;
  /** Those of the statements that mention an updated name. The state began with them. */
  readonly parts: readonly Part[];
  /** The axioms that the update cannot touch, and that the state leaves out. */
  readonly untouched: readonly LogicalAxiom[];
  /** The effects by what they say. */
  readonly effects = new Map<Shared, LogicalAxiom>();

  /** Refuses a step that may contradict itself. */
  constructor(readonly workshop: Workshop) {
    const { algebra, update } = workshop;
    this.projection = projectionOf(update, workshop.prover, workshop.budget);
    const touched = new Set(update.terminology.facts.filter((fact) => update.bearsOn(fact)));
    this.untouched = update.ontology.axioms.filter((axiom) => !touched.has(axiom));
    this.parts = [...touched].flatMap((whole) =>
      split(whole).map((axiom) => ({ whole, axiom, formula: shareFormula(algebra, axiom) })),
    );
    this.state = new State(workshop);
    for (const { whole, formula } of this.parts) {
      workshop.budget.tick();
      this.state.add(formula, { sources: [whole], effects: [] });
    }
    for (const { fact, holds, effect } of update.steps.flat()) {
      const atom = shareFact(algebra, fact);
      this.effects.set(holds ? atom : algebra.not(atom), effect);
    }
  }

  /** Takes the state through the steps. Throws `LimitReached`. */
  build(): this {
    const { workshop, state } = this;
    if (workshop.settings.variant === 'exact-ghost')
      updateWithGhosts(workshop, state, this.projection);
    else new Forgetting(workshop, state).run(workshop.update.steps);
    const old = new Set(this.parts.flatMap(({ formula }) => conjunctsOf(formula)));
    const isFixed = (formula: Shared): boolean => old.has(formula) || this.effects.has(formula);
    if (workshop.uses('simplification')) prune(workshop, state, isFixed, this.untouched);
    return this;
  }

  stillStates({ formula }: Part): boolean {
    return conjunctsOf(formula).every((conjunct) => this.state.has(conjunct));
  }
}

function split(axiom: LogicalAxiom): LogicalAxiom[] {
  if (axiom.kind === 'And') return axiom.operands.flatMap(split);
  if (axiom.kind !== 'ClassAssertion' || axiom.concept.kind !== 'ObjectIntersectionOf')
    return [axiom];
  if (isPatched(axiom.concept)) return [axiom];
  return axiom.concept.operands.flatMap((concept) => split({ ...axiom, concept }));
}
