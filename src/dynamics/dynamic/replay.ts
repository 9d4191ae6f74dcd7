import type { Budget } from '../../model/budget.ts';
import { entity } from '../../model/entities.ts';
import type { Algebra, Shared } from '../../model/pin/algebra.ts';
import { shareFact, type Fact } from '../../model/pin/facts.ts';
import { Pin } from '../../model/pin/pin.ts';
import { shareFormula } from '../../model/pin/sharing.ts';
import { AUXILIARY, type Prover } from '../../reasoning/prover.ts';
import { negated, type Assumption } from '../../reasoning/tableau/tableau.ts';
import { PRESENT, sameFact, type State } from '../actions/step.ts';
import type { Cube } from './bdd.ts';
import type { Checker } from './checker.ts';
import type { Formula, Move } from './formula.ts';
import type { Point } from './runs.ts';

const LATER = { kind: 'AnonymousIndividual', id: 'later' } as const;

/** That the initial state has these values. */
export function assumptionsFor(checker: Checker, state: Cube, prover: Prover): Assumption[] {
  return Array.from(checker.encoding.meanings, ([variable, meaning]) =>
    state.get(variable) ? prover.literal(meaning) : negated(prover.literal(meaning)),
  );
}

/**
 * Checks a run against the definition of a step, with the reasoner and without diagrams: in every
 * model that starts as the run does, each call is enabled, its effects and the constraints hold
 * afterwards, each change is licensed, and each claim without modalities is true. Throws if not.
 */
export function replay(
  checker: Checker,
  points: readonly Point[],
  prover: Prover,
  budget: Budget,
): void {
  const { algebra, fluents, terminology } = checker.encoding;
  // A step is described once, with fresh facts for the values that the fluents have after it.
  const primed = fluents.map((_, i): Fact => ({
    kind: 'member',
    name: entity('Class', `${AUXILIARY}primed${i}`),
    subject: LATER,
  }));
  const after = new Pin(
    algebra,
    fluents.map(({ fact }, i) => ({ fact, value: shareFact(algebra, primed[i]) })),
    terminology.definitions,
  );
  const descriptions = new Map<Move, Shared>();
  const duties = new Set<Shared>();
  for (const [time, { state, claims }] of points.entries()) {
    budget.check();
    const { by, state: next = state } = points.at(time + 1) ?? {};
    const overrides = fluents.flatMap(({ fact, now }, i) => [
      { fact, value: algebra.constant(state.get(now) === true) },
      { fact: primed[i], value: algebra.constant(next.get(now) === true) },
    ]);
    const pin = new Pin(algebra, overrides, terminology.definitions);
    for (const claim of claims) duties.add(pin.of(plainPartOf(claim, algebra)));
    if (by === undefined) continue;
    const description =
      descriptions.get(by.move) ?? describe(by.move, checker, (node) => after.of(node));
    descriptions.set(by.move, description);
    duties.add(pin.of(description));
  }
  duties.delete(algebra.top);
  const start = assumptionsFor(checker, points[0].state, prover);
  for (const duty of duties)
    if (prover.solve([...start, negated(prover.literal(duty))], budget).status === 'sat')
      throw new Error('A run that was found does not replay');
}

/** That the call is enabled and leads to the state `after`. */
function describe({ action, preconditions }: Move, checker: Checker, after: State): Shared {
  const { algebra, fluents } = checker.encoding;
  const step = checker.system.steps.of(action);
  const frame = fluents.map(({ fact }) =>
    algebra.or([
      ...step.facts.map((own) => sameFact(algebra, own, fact)),
      algebra.iff(shareFact(algebra, fact), after(shareFact(algebra, fact))),
    ]),
  );
  return algebra.and([
    ...preconditions.map((each) => plainPartOf(each, algebra)),
    ...step.obligations(PRESENT, after).map(({ formula }) => formula),
    step.isLicensed(PRESENT, after),
    ...frame,
  ]);
}

/** The conjuncts without modalities. */
function plainPartOf(formula: Formula, algebra: Algebra): Shared {
  if (formula.kind === 'plain') return shareFormula(algebra, formula.axiom);
  if (formula.kind === 'and')
    return algebra.and(formula.operands.map((operand) => plainPartOf(operand, algebra)));
  const isPlain = formula.kind === 'not' && formula.operand.kind === 'plain';
  return isPlain ? algebra.not(plainPartOf(formula.operand, algebra)) : algebra.top;
}
