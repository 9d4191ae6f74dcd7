import type { ChangeRequest, Step, WitnessType } from '../evolution/operator.ts';
import type { LogicalAxiom } from '../model/axioms.ts';
import { REQUESTED } from '../model/change.ts';
import type { AxiomId, Ontology } from '../model/ontology.ts';
import type { Verb } from '../model/questions.ts';
import { axiomsIn, changedOntology } from '../operations/changing/changed.ts';
import { stepsIn } from '../operations/changing/steps.ts';
import type { Context } from './context.ts';

/** A `ChangeRequest` as the page can state it. */
export interface Wish {
  readonly verb: Verb;
  /** For `revise` and `update`, these may be in the ontology already. */
  readonly by?: readonly LogicalAxiom[];
  /** `by` step by step, with its conditional effects. They come from outside the ontology. */
  readonly steps?: readonly Step[];
  /** The id of a pending file whose axioms join `by`. */
  readonly byFile?: string;
  readonly keep?: readonly LogicalAxiom[];
  readonly cut?: readonly LogicalAxiom[];
  readonly witness?: WitnessType;
}

export function requestOf(
  { ontology: whole, reading }: Context,
  wish: Wish,
  alternatives?: number,
): ChangeRequest {
  const { verb, byFile, keep = [], cut = [] } = wish;
  const source = byFile === undefined ? undefined : reading.contentOf(byFile);
  const by = [...(wish.by ?? []), ...(source ? axiomsIn(source) : [])];
  const steps = wish.steps ?? (source && !wish.by ? stepsIn(source) : undefined);
  const isOwn = (axiom: LogicalAxiom): boolean =>
    [...idsOf(whole, [axiom])].some((id) => !whole.isTrusted(id));
  // If news from outside is stated already, that statement is knowledge about the world before.
  const isApart = verb === 'contract' || (verb === 'update' && steps !== undefined);
  const stated = isApart ? [] : by.filter(isOwn);
  const removed = stated.map((axiom) => ({ axiom, reason: REQUESTED }));
  const ontology = stated.length === 0 ? whole : changedOntology(whole, { removed, added: [] });
  return {
    verb,
    ontology,
    by,
    steps,
    keep: idsOf(ontology, keep),
    cut: idsOf(ontology, cut),
    alternatives,
    witness: wish.witness,
  };
}

export function idsOf(ontology: Ontology, axioms: readonly LogicalAxiom[]): Set<AxiomId> {
  return new Set(axioms.flatMap((axiom) => ontology.idOf(axiom) ?? []));
}
