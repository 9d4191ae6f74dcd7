import type { LogicalAxiom } from '../../model/axioms.ts';
import type { Algebra, Shared } from '../../model/pin/algebra.ts';
import {
  assertionOf,
  factKey,
  shareFact,
  type Fact,
  type SignedFact,
} from '../../model/pin/facts.ts';
import type { Override } from '../../model/pin/pin.ts';
import { shareFormula } from '../../model/pin/sharing.ts';
import type { Terminology } from '../../model/pin/terminology.ts';
import { Constraints, type Check } from './constraints.ts';
import { regionNames, type GroundAction } from './domain.ts';

/** Says what a concept or formula means in some state, such as the `of` of a `Pin`. */
export type State = (node: Shared) => Shared;

export const PRESENT: State = (node) => node;

/** Lets a fact take the value `holds`, if the condition held before. */
export interface Licence extends SignedFact {
  readonly condition: Shared;
}

/** Something that must be true of a step: if it cannot be, the action is stuck. */
export interface Obligation {
  readonly kind: 'effect' | 'constraint';
  /** In the user's words. */
  readonly axiom: LogicalAxiom;
  readonly formula: Shared;
}

/** What one call does to named individuals. Its preconditions play no part, and its regions only add obligations. */
export class LocalStep {
  /** The literal effects. */
  readonly effects: readonly Licence[];
  /** The occluded facts, one for each direction. Without any there is at most one successor. */
  readonly freedoms: readonly Licence[];
  /** Each fact that may change, once. */
  readonly facts: readonly Fact[];

  private knownChecks: readonly Check[] | undefined;

  constructor(
    private readonly algebra: Algebra,
    private readonly constraints: Constraints,
    readonly action: GroundAction,
  ) {
    this.effects = action.literals.map(({ fact, holds, condition }) => ({
      fact,
      holds,
      condition: conditionOf(algebra, condition),
    }));
    this.freedoms = action.occluded.flatMap(({ fact, direction, condition }) =>
      valuesOf(direction).map((holds) => ({
        fact,
        holds,
        condition: conditionOf(algebra, condition),
      })),
    );
    const licences = [...this.effects, ...this.freedoms];
    this.facts = [...new Map(licences.map(({ fact }) => [factKey(fact), fact])).values()];
  }

  /** The constraints that the call may break, each with what must hold afterwards for it. */
  get checks(): readonly Check[] {
    const { constraints, action, facts } = this;
    this.knownChecks ??= [
      ...constraints.near(facts),
      ...constraints.reading(regionNames(action).map(({ iri }) => iri)),
    ];
    return this.knownChecks;
  }

  /**
   * The changes, to be pinned after those that led to `before`. `isUsed` says whether the freedom
   * with that index is taken. Whatever it says, only licensed changes come about.
   */
  overrides(isUsed: (freedom: number) => Shared, before = PRESENT): Override[] {
    const { algebra } = this;
    const override = ({ fact, holds, condition }: Licence, used: Shared): Override => ({
      fact,
      value: algebra.constant(holds),
      when: algebra.and([before(condition), used]),
    });
    return [
      ...this.freedoms.map((freedom, index) => override(freedom, isUsed(index))),
      ...this.effects.map((effect) => override(effect, algebra.top)),
    ].filter(({ when }) => when !== algebra.bottom);
  }

  /** The effects hold afterwards, and so do the constraints, given that they held before. */
  obligations(before: State, after: State): Obligation[] {
    const { algebra, action } = this;
    const literals = action.literals.map((each) => ({ ...each, effect: assertionOf(each) }));
    const effects = [...literals, ...action.complex].map(({ condition, effect }): Obligation => ({
      kind: 'effect',
      axiom: effect,
      formula: algebra.implies(
        before(conditionOf(algebra, condition)),
        after(shareFormula(algebra, effect)),
      ),
    }));
    const constraints = this.checks.map(({ axiom, formula }): Obligation => ({
      kind: 'constraint',
      axiom,
      formula: after(formula),
    }));
    return [...effects, ...constraints].filter(({ formula }) => formula !== algebra.top);
  }

  /** Each of `facts` that differs had a licence. Needed only if `after` is not made of `overrides`. */
  isLicensed(before: State, after: State): Shared {
    const { algebra } = this;
    const licences = [...this.effects, ...this.freedoms];
    const mayBecome = (fact: Fact, value: boolean): Shared =>
      algebra.or(
        licences
          .filter(({ holds }) => holds === value)
          .map((each) => algebra.and([sameFact(algebra, each.fact, fact), before(each.condition)])),
      );
    return algebra.and(
      this.facts.flatMap((fact) => {
        const [was, is] = [before, after].map((state) => state(shareFact(algebra, fact)));
        return [
          algebra.implies(algebra.and([algebra.not(was), is]), mayBecome(fact, true)),
          algebra.implies(algebra.and([was, algebra.not(is)]), mayBecome(fact, false)),
        ];
      }),
    );
  }

  /** The pairs of opposite literal effects, and what holds beforehand when they meet. */
  clashes(): { readonly effects: readonly [Licence, Licence]; readonly when: Shared }[] {
    const { algebra, effects } = this;
    return effects
      .filter(({ holds }) => holds)
      .flatMap((gain) =>
        effects
          .filter(({ holds }) => !holds)
          .map((loss) => ({
            effects: [gain, loss] as const,
            when: algebra.and([
              sameFact(algebra, gain.fact, loss.fact),
              gain.condition,
              loss.condition,
            ]),
          })),
      )
      .filter(({ when }) => when !== algebra.bottom);
  }
}

/** Makes the local steps of one terminology, each once. */
export class Steps {
  readonly constraints: Constraints;

  private readonly known = new Map<GroundAction, LocalStep>();

  constructor(
    private readonly algebra: Algebra,
    terminology: Terminology,
  ) {
    this.constraints = new Constraints(algebra, terminology);
  }

  of(action: GroundAction): LocalStep {
    const step = this.known.get(action) ?? new LocalStep(this.algebra, this.constraints, action);
    this.known.set(action, step);
    return step;
  }
}

export function conditionOf(algebra: Algebra, condition: LogicalAxiom | undefined): Shared {
  return condition === undefined ? algebra.top : shareFormula(algebra, condition);
}

/** The values that an occlusion lets a fact take. */
export function valuesOf(direction: 'gain' | 'lose' | 'either'): boolean[] {
  return direction === 'either' ? [true, false] : [direction === 'gain'];
}

/** Holds if the two are one membership, as they may be under different names. */
export function sameFact(algebra: Algebra, left: Fact, right: Fact): Shared {
  if (left.kind !== right.kind || left.name.iri !== right.name.iri) return algebra.bottom;
  const subjects = algebra.same(left.subject, right.subject);
  return left.kind === 'edge' && right.kind === 'edge'
    ? algebra.and([subjects, algebra.same(left.object, right.object)])
    : subjects;
}
