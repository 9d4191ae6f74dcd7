import type { LogicalAxiom } from '../../model/axioms.ts';
import type { Budget } from '../../model/budget.ts';
import { LimitReached } from '../../model/errors.ts';
import { shrink } from '../../reasoning/justifications.ts';
import { negated, type Assumption } from '../../reasoning/tableau/tableau.ts';
import type { GroundAction } from '../actions/domain.ts';
import { Checker } from './checker.ts';
import type { Decision } from './decision.ts';
import { closureOf } from './formula.ts';
import { Knowledge } from './knowledge.ts';
import type { Statement } from './operators.ts';

/** What may be spent on checking once more with nothing taken as known. */
const SECONDS_FOR_MINIMAL = 1;

/** The user's lines that leave no model of what was sought. */
export interface Core {
  readonly axioms: readonly LogicalAxiom[];
  readonly statements: readonly Statement[];
  readonly actions: readonly GroundAction['definition'][];
}

/**
 * What is needed of the initial state, with the definitions and constraints that steer the steps.
 * The first part is minimal unless that costs too much: it then supports all that was taken as known.
 */
export function coreOf(decision: Decision, budget: Budget): Core {
  decision.spend(budget);
  try {
    const brief = budget.within(SECONDS_FOR_MINIMAL);
    return coreBy(new Checker(decision.system, () => undefined, brief), decision, brief);
  } catch (error) {
    if (!(error instanceof LimitReached)) throw error;
    return coreBy(decision.checker, decision, budget);
  }
}

function coreBy(checker: Checker, decision: Decision, budget: Budget): Core {
  const { system, compiler, axioms, statements, sought } = decision;
  const knowledge = new Knowledge([], system.algebra, budget);
  const { prover } = knowledge;
  const stated = axioms.map((axiom) => prover.tableau.literal(axiom));
  const [goal, ...modal] = [
    sought,
    ...statements.map(({ sentence }) => compiler.formula(sentence)),
  ].map((formula) => knowledge.within(checker.initially(formula), checker.encoding));
  const needed = new Set<Assumption>();
  const refute = (denial: Assumption, candidates: readonly Assumption[]): void => {
    const outcome = prover.solve([...candidates, denial], budget);
    if (outcome.status === 'sat') throw new Error('An entailment has no proof');
    const core = outcome.core.filter((each) => each !== denial);
    const refutes = (subset: readonly Assumption[]): boolean =>
      !knowledge.allows([...subset, denial]);
    for (const each of refutes([]) ? [] : shrink(core, refutes)) needed.add(each);
  };
  refute(goal, [...stated, ...modal]);
  for (const premise of checker.premises) refute(negated(prover.literal(premise)), stated);
  const used = statements.filter((_, i) => needed.has(modal[i]));
  const { moves } = closureOf([sought, ...used.map(({ sentence }) => compiler.formula(sentence))]);
  const inForce = new Set(system.axiomsInForce(moves));
  return {
    axioms: axioms.filter((axiom, i) => needed.has(stated[i]) || inForce.has(axiom)),
    statements: used,
    actions: [...new Set(moves.map(({ action }) => action.definition))],
  };
}
