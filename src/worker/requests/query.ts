import type { Row } from '../../evolution/abox/certain-answers.ts';
import type { QuerySemantics } from '../../model/questions.ts';
import { reportedName } from '../../model/vocabulary.ts';
import {
  evaluate,
  queryWarnings,
  readQueryText,
  verdictOf,
  type Evaluation,
} from '../../operations/abox/query.ts';
import type { Context } from '../context.ts';
import { csvFile } from '../csv-file.ts';
import type { Part } from '../data/fact-views.ts';
import type { AxiomView } from '../views.ts';

const ROWS_SENT = 1000;

export interface QueryRequest {
  readonly text: string;
  readonly under: QuerySemantics;
}

export interface RowView {
  readonly terms: readonly Part[];
  readonly support: readonly AxiomView[];
}

export interface QueryView {
  readonly verdict: string;
  readonly isInconsistent: boolean;
  readonly variables: readonly string[];
  /** The first thousand at most. */
  readonly rows: readonly RowView[];
  readonly count: number;
  readonly warnings: readonly string[];
}

function evaluated({ ontology, budget }: Context, { text, under }: QueryRequest): Evaluation {
  return evaluate(ontology, readQueryText(text, ontology), { under }, budget);
}

export function answers(context: Context, request: QueryRequest): QueryView {
  const evaluation = evaluated(context, request);
  const { query, rows, isInconsistent } = evaluation;
  const partOf = (term: Row['terms'][number]): Part =>
    term.kind === 'Literal'
      ? { text: term.lexical }
      : { text: context.entityView(term).name, entity: term };
  return {
    verdict: verdictOf(evaluation),
    isInconsistent,
    variables: query.variables,
    rows: rows.slice(0, ROWS_SENT).map(({ terms, support }) => ({
      terms: terms.map(partOf),
      support: support.map(context.view),
    })),
    count: rows.length,
    warnings: queryWarnings(evaluation),
  };
}

/** Every row, with full IRIs. */
export function asCsv(context: Context, request: QueryRequest): Blob {
  const { query, rows } = evaluated(context, request);
  context.budget.check();
  const cells = rows.map(({ terms }) =>
    terms.map((term) => (term.kind === 'Literal' ? term.lexical : reportedName(term.iri))),
  );
  return csvFile([query.variables, ...cells]);
}

/** A query that has answers, for someone who has not written one before. */
export function example({ ontology, view }: Context): string {
  const sample = ontology.axioms.slice(0, 50_000);
  const link = sample.find(({ kind }) => kind === 'ObjectPropertyAssertion');
  const membership = sample.find(
    (axiom) => axiom.kind === 'ClassAssertion' && axiom.concept.kind === 'Class',
  );
  const headOf = (text: string): string => text.slice(0, text.indexOf('('));
  if (membership !== undefined) return `?x where ${headOf(view(membership).text)}(?x)`;
  return link === undefined ? '' : `?x, ?y where ${headOf(view(link).text)}(?x, ?y)`;
}
