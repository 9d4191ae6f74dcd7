import { isAssertion } from '../../model/axioms.ts';
import { Budget } from '../../model/budget.ts';
import { emptinessOf } from '../../reasoning/dl-lite/emptiness.ts';
import { graphOf } from '../../reasoning/dl-lite/graph.ts';
import type { ChangeRequest, Operator } from '../operator.ts';
import { coverageOf } from './coverage.ts';
import { repair } from './repair.ts';

const PAPER =
  'Fu, Qi, Zhang and Zhou, Graph-based approaches to debugging and revision of terminologies in DL-Lite';

/** Where facts break a sound DL-Lite schema, it is the facts that should go, which other operators see to. */
function fits({ verb, ontology, by }: ChangeRequest): boolean {
  const budget = new Budget();
  const { clashingAssertions, unaccounted } = coverageOf(ontology, budget);
  if (unaccounted.length > 0 || !emptinessOf(graphOf(ontology), budget).coherent) return true;
  return verb === 'repair' ? clashingAssertions.length === 0 : !by.every(isAssertion);
}

export const HITTING_SET: Operator = {
  id: 'hitting-set',
  verbs: ['repair', 'revise'],
  title: 'Remove as few axioms as possible',
  description:
    'Cuts a smallest set of axioms that meets every conflict (in an alignment, the set of least confidence), then salvages what followed from them and can stay.',
  paper: PAPER,
  fits,
  run: (request, budget) => repair(request, 'hitting-set', budget),
};

export const SCORING: Operator = {
  id: 'scoring',
  verbs: ['repair', 'revise'],
  title: 'Remove the most blamed axioms first',
  description:
    'Cuts the axiom that is in most conflicts, again and again, then salvages what followed from the cut axioms and can stay.',
  paper: PAPER,
  fits,
  run: (request, budget) => repair(request, 'scoring', budget),
};
