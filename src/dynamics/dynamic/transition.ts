import { shareFact } from '../../model/pin/facts.ts';
import { Pin } from '../../model/pin/pin.ts';
import { PRESENT, sameFact, type LocalStep } from '../actions/step.ts';
import { FALSE, TRUE, type Bdd, type Cube, type Diagrams, type Variable } from '../bdd.ts';
import type { Encoding, Fluent } from './encoding.ts';

/**
 * The steps of one call. Once it is chosen which occlusions are used, the next state is a function
 * of the present one, so a preimage is a substitution.
 */
export class Transition {
  private readonly diagrams: Diagrams;
  private readonly choices = new Set<Variable>();
  private readonly changed: readonly Fluent[];
  /** The next value of each fluent that may change. */
  private readonly values = new Map<Variable, Bdd>();
  /** The states and choices with which the call has a step. */
  private readonly guard: Bdd;
  private relation: Bdd | undefined;

  constructor(encoding: Encoding, step: LocalStep, precondition: Bdd) {
    const { algebra, diagrams, fluents, terminology } = encoding;
    this.diagrams = diagrams;
    const overrides = step.overrides((index) => {
      const { fact, holds } = step.freedoms[index];
      const choice = encoding.fluentFor(fact).choices[Number(holds)];
      this.choices.add(choice);
      return encoding.switchFor(choice);
    });
    const after = new Pin(algebra, overrides, terminology.definitions);
    // Without unique names, a fluent also changes with any other that turns out to be the same.
    this.changed = fluents.filter(({ fact }) =>
      step.facts.some((own) => sameFact(algebra, own, fact) !== algebra.bottom),
    );
    for (const { fact, now } of this.changed)
      this.values.set(now, encoding.of(after.of(shareFact(algebra, fact))));
    const obligations = step.obligations(PRESENT, (node) => after.of(node));
    this.guard = diagrams.all([
      precondition,
      ...obligations.map(({ formula }) => encoding.of(formula)),
    ]);
  }

  /** The states that have a step into the set. */
  preimage(states: Bdd): Bdd {
    return this.diagrams.exists(this.into(states, this.guard, this.values), this.choices);
  }

  /** The states that a step from the set leads to. */
  image(states: Bdd): Bdd {
    const { diagrams, changed } = this;
    this.relation ??= diagrams.all([
      this.guard,
      ...changed.map(({ now, next }) =>
        diagrams.iff(diagrams.literal(next), this.values.get(now) ?? FALSE),
      ),
    ]);
    const forgotten = new Set([...this.choices, ...this.values.keys()]);
    return diagrams.substitute(
      diagrams.exists(diagrams.and(states, this.relation), forgotten),
      new Map(changed.map(({ now, next }) => [next, diagrams.literal(now)])),
    );
  }

  /** The successors of one state that lie in the set, each once. */
  *successors(state: Cube, within = TRUE): Generator<Cube> {
    const { diagrams } = this;
    if (diagrams.follow(this.guard, state) === FALSE) return;
    const values = new Map<Variable, Bdd>();
    for (const [variable, value] of state) values.set(variable, value ? TRUE : FALSE);
    for (const [variable, value] of this.values)
      values.set(variable, diagrams.restrict(value, state));
    let open = this.into(within, diagrams.restrict(this.guard, state), values);
    while (open !== FALSE) {
      const choice = new Map([...this.choices].map((variable) => [variable, false]));
      for (const [variable, value] of diagrams.someCube(open)) choice.set(variable, value);
      const outcome = new Map<Variable, boolean>();
      for (const variable of this.values.keys())
        outcome.set(variable, diagrams.follow(values.get(variable) ?? FALSE, choice) === TRUE);
      yield new Map([...state, ...outcome]);
      open = this.into(diagrams.not(diagrams.cube(outcome)), open, values);
    }
  }

  private into(states: Bdd, guard: Bdd, values: ReadonlyMap<Variable, Bdd>): Bdd {
    if (guard === FALSE) return FALSE;
    return this.diagrams.and(guard, this.diagrams.substitute(states, values));
  }
}
