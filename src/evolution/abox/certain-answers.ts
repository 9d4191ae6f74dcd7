import type { LogicalAxiom } from '../../model/axioms.ts';
import type { Budget } from '../../model/budget.ts';
import type { Literal, NamedIndividual } from '../../model/entities.ts';
import { LimitReached } from '../../model/errors.ts';
import type { AxiomId } from '../../model/ontology.ts';
import type { Query, QuerySemantics } from '../../model/questions.ts';
import { FactSet } from '../../reasoning/dl-lite/abox/fact-set.ts';
import type { TermId } from '../../reasoning/dl-lite/abox/facts.ts';
import { Conjunction } from '../../reasoning/dl-lite/abox/query/atoms.ts';
import {
  CanonicalModel,
  type Support,
} from '../../reasoning/dl-lite/abox/query/canonical-model.ts';
import { Join } from '../../reasoning/dl-lite/abox/query/join.ts';
import { FactStore } from '../../reasoning/dl-lite/abox/store.ts';
import { repairedFacts } from './cleaning.ts';
import type { Scope } from './scope.ts';

export interface Row {
  readonly terms: readonly (NamedIndividual | Literal)[];
  /** Assertions that, with the TBox, are enough for this answer. Under `icar` some may be salvaged. */
  readonly support: readonly LogicalAxiom[];
}

export type Answers =
  | { readonly kind: 'inconsistent' }
  | {
      readonly kind: 'rows';
      /** A query without variables has one empty row if it holds. */
      readonly rows: readonly Row[];
      /** Why the search ended early, if it did. */
      readonly cutShort?: string;
    };

interface Data {
  readonly model: CanonicalModel;
  assertionAt(support: Support): LogicalAxiom;
}

const REPAIRED = new WeakMap<Scope['conflicts'], Partial<Record<QuerySemantics, Data>>>();

/** The tuples of names and values that satisfy the query in every model of the data, or of its repair. */
export function certainAnswers(
  scope: Scope,
  query: Query,
  under: QuerySemantics,
  budget: Budget,
  limit = Infinity,
): Answers {
  if (under === 'classical' && scope.conflicts.groups.length > 0) return { kind: 'inconsistent' };
  const known = REPAIRED.get(scope.conflicts) ?? {};
  REPAIRED.set(scope.conflicts, known);
  const { model, assertionAt } = (known[under] ??= dataOf(scope, under, budget));
  const { vocabulary } = scope.abox;
  const rows: Row[] = [];
  const keys = new Set<TermId | string>();
  const keyOf = (terms: TermId[]): TermId | string =>
    terms.length === 1 ? terms[0] : terms.join();
  const found = (terms: TermId[], support: Support[]): boolean => {
    if (rows.length === limit) throw new LimitReached(`the limit of ${limit} rows was reached`);
    keys.add(keyOf(terms));
    rows.push({
      terms: terms.map((term) => vocabulary.term(term)) as Row['terms'],
      support: support.map(assertionAt),
    });
    return terms.length === 0;
  };
  const joins = query.alternatives.map(
    (atoms) => new Join(model, new Conjunction(vocabulary, atoms, query.variables), budget),
  );
  try {
    joins.some((join) => join.run((terms) => keys.has(keyOf(terms)), found));
  } catch (error) {
    if (!(error instanceof LimitReached)) throw error;
    return { kind: 'rows', rows, cutShort: error.message };
  }
  return { kind: 'rows', rows };
}

function dataOf(scope: Scope, under: QuerySemantics, budget: Budget): Data {
  const { schema, store, vocabulary, ontology } = scope.abox;
  const { isKept, salvaged } = repairedFacts(scope, under === 'icar' ? 'icar' : 'iar', budget);
  const added = new FactSet(schema, new FactStore(salvaged.length));
  for (const { fact } of salvaged) added.add(fact);
  const model = new CanonicalModel(schema, [new FactSet(schema, store, isKept), added], ontology);
  const assertionAt = (support: Support): LogicalAxiom => {
    const { set, id } = model.locate(support);
    return set === 0 ? ontology.axiom(id as AxiomId) : vocabulary.assertionOf(salvaged[id].fact);
  };
  return { model, assertionAt };
}
