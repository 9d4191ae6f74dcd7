import { isAssertion } from '../../../model/axioms.ts';
import { Budget } from '../../../model/budget.ts';
import { changedAxioms } from '../../../model/change.ts';
import { axiomsOf, ontologyOf } from '../../../testing/dl.ts';
import type { ChangeRequest, Outcome } from '../../operator.ts';
import { ABOX_OPERATORS } from '../operators.ts';
import { saidBy, type Said } from './cases.ts';

export interface Run {
  readonly outcome: Outcome;
  /** The assertions afterwards, sorted. */
  readonly result: Said[];
}

/** Runs an operator on `.dl` texts. `u`, `v` and `age` are attributes in the news. */
export function run(id: string, text: string, news = '', more: Partial<ChangeRequest> = {}): Run {
  const operator = ABOX_OPERATORS.find((each) => each.id === id)!;
  const ontology = more.ontology ?? ontologyOf(text);
  const by = axiomsOf(`attribute u, v, age\n${news}`);
  const outcome = operator.run({ verb: operator.verbs[0], ontology, by, ...more }, new Budget());
  const after = changedAxioms(ontology.axioms, outcome.proposals[0].change);
  return { outcome, result: after.filter(isAssertion).map(saidBy).sort() };
}
