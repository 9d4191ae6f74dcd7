import type { Budget } from '../../model/budget.ts';
import type { Shared } from '../../model/pin/algebra.ts';
import { Pin } from '../../model/pin/pin.ts';
import { shareFormula } from '../../model/pin/sharing.ts';
import type { Prover } from '../../reasoning/prover.ts';
import { negated, type Assumption } from '../../reasoning/tableau/tableau.ts';
import { sameFact, type State } from '../actions/step.ts';
import type { Cube } from './bdd.ts';
import type { Checker } from './checker.ts';
import type { Formula } from './formula.ts';
import type { Point } from './runs.ts';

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
  const states = points.map(({ state }): State => {
    budget.tick();
    const overrides = fluents.map(({ fact, now }) => ({
      fact,
      value: algebra.constant(state.get(now) === true),
    }));
    const pin = new Pin(algebra, overrides, terminology.definitions);
    return (node) => pin.of(node);
  });
  const plain = (formula: Formula): Shared[] => {
    if (formula.kind === 'plain') return [shareFormula(algebra, formula.axiom)];
    if (formula.kind === 'and') return formula.operands.flatMap(plain);
    const isPlain = formula.kind === 'not' && formula.operand.kind === 'plain';
    return isPlain ? plain(formula.operand).map((each) => algebra.not(each)) : [];
  };
  const duties = points.flatMap(({ state, by, claims }, i) => {
    budget.check();
    const claimed = claims.flatMap(plain).map(states[i]);
    if (by === undefined) return claimed;
    const step = checker.system.steps.of(by.move.action);
    const changed = fluents.filter(({ now }) => state.get(now) !== points[i - 1].state.get(now));
    return [
      ...claimed,
      ...by.move.preconditions.flatMap(plain).map(states[i - 1]),
      ...step.obligations(states[i - 1], states[i]).map(({ formula }) => formula),
      step.isLicensed(states[i - 1], states[i]),
      ...changed.map(({ fact }) =>
        algebra.or(step.facts.map((own) => sameFact(algebra, own, fact))),
      ),
    ];
  });
  const start = assumptionsFor(checker, points[0].state, prover);
  for (const duty of new Set(duties)) {
    if (duty === algebra.top) continue;
    if (prover.solve([...start, negated(prover.literal(duty))], budget).status === 'sat')
      throw new Error('A run that was found does not replay');
  }
}
