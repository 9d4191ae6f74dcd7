import type { LogicalAxiom } from '../../model/axioms.ts';
import type { Budget } from '../../model/budget.ts';
import { shrink } from '../../reasoning/justifications.ts';
import { negated, type Assumption } from '../../reasoning/tableau/tableau.ts';
import type { GroundAction } from '../actions/domain.ts';
import { unlessOpen } from '../effort.ts';
import type { Decision } from './decision.ts';
import { closureOf } from './formula.ts';
import { Knowledge } from './knowledge.ts';
import type { Statement } from './operators.ts';
import type { Grounds } from './procedure.ts';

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
  const { procedure } = decision;
  procedure.spend(budget);
  const minimal = unlessOpen(() => {
    const brief = budget.within(SECONDS_FOR_MINIMAL);
    const grounds = procedure.unassuming?.(brief);
    return grounds && coreBy(grounds, decision, brief);
  });
  return minimal ?? coreBy(procedure, decision, budget);
}

function coreBy(grounds: Grounds, decision: Decision, budget: Budget): Core {
  const { system, statements, sought } = decision;
  const { axioms, given } = system;
  const knowledge = new Knowledge([], system, budget);
  const { prover } = knowledge;
  const stated = axioms.map((axiom) => prover.tableau.literal(axiom));
  const [goal, ...modal] = [sought, ...given].map((each) => grounds.demandOf(each, knowledge));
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
  for (const premise of grounds.premises) refute(negated(prover.literal(premise)), stated);
  const used = statements.filter((_, i) => needed.has(modal[i]));
  const { moves } = closureOf([sought, ...given.filter((_, i) => needed.has(modal[i]))]);
  const inForce = new Set(system.axiomsInForce(moves));
  return {
    axioms: axioms.filter((axiom, i) => needed.has(stated[i]) || inForce.has(axiom)),
    statements: used,
    actions: [...new Set(moves.map(({ action }) => action.definition))],
  };
}
