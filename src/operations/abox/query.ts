import { certainAnswers, type Row } from '../../evolution/abox/certain-answers.ts';
import { quoted, scopeOf, type Scope } from '../../evolution/abox/scope.ts';
import { parseQuery } from '../../formats/dl/fragments.ts';
import { printerOf } from '../../formats/dl/printer.ts';
import { looksLikeSparql, readSparqlQuery } from '../../formats/sparql/query.ts';
import { surroundingsOf } from '../../formats/surroundings.ts';
import type { Budget } from '../../model/budget.ts';
import { isTopOrBottom } from '../../model/entities.ts';
import type { Ontology } from '../../model/ontology.ts';
import type { Query, QuerySemantics, QueryTerm } from '../../model/questions.ts';
import type { Term } from '../../model/shapes.ts';
import { signatureOf } from '../../model/traversal.ts';
import { localName, reportedName } from '../../model/vocabulary.ts';
import type { Answerers, CommonOptions, Operation } from '../operation.ts';
import { axiomsBlock, counted, type Block, type Status } from '../report.ts';
import { gapIn } from './completeness.ts';

const SHOWN_ROWS = 200;

export interface QueryOptions {
  /** `?x where Student(?x)`, or a SPARQL `SELECT` or `ASK`. */
  readonly query: string;
  readonly under?: QuerySemantics;
}

export interface QueryResult {
  /** Without their `?`. */
  readonly variables: string[];
  /** Sorted. A query without variables has one empty row if it holds. */
  readonly rows: string[][];
  /** For each row, assertions that are enough for it. */
  readonly support: string[][];
  /** `inconsistent`, or for a query without variables `yes`, `no` or `unknown`. */
  readonly answer?: string;
  readonly complete: boolean;
  readonly ignored: string[];
}

/** A query, and what came of it. */
export interface Evaluation {
  readonly scope: Scope;
  readonly query: Query;
  readonly isInconsistent: boolean;
  readonly rows: readonly Row[];
  readonly cutShort: string | undefined;
  /** Why there may be further answers, even if the search ran to its end. */
  readonly gap: string | undefined;
}

export const QUERY: Operation<QueryOptions, QueryResult> = {
  name: 'query',
  summary: 'give the certain answers to a query',
  unanswered: { rows: [] },
  flags: [
    {
      name: 'query',
      type: 'text',
      placeholder: 'Q',
      required: true,
      description: 'as in "?x where Student(?x)", or a SPARQL SELECT or ASK',
    },
    {
      name: 'under',
      type: 'text',
      placeholder: 'SEMANTICS',
      choices: ['classical', 'iar', 'icar'],
      description: 'with iar or icar, answer over that repair of inconsistent data',
    },
  ],
  run(ontology, options, budget) {
    const query = readQueryText(options.query, ontology, '--query');
    const evaluation = evaluate(ontology, query, options, budget);
    return {
      status: statusOf(evaluation),
      data: () => queryData(evaluation),
      blocks: () => [...queryBlocks(evaluation), ...(evaluation.isInconsistent ? [NEXT] : [])],
    };
  },
};

const NEXT: Block = {
  kind: 'next',
  purpose: 'To ask what holds beyond dispute',
  command: 'query',
  flags: '--query Q --under icar',
};

export const answerQuery: Answerers['query'] = ({ query, under }, context) => {
  const { ontology, options, budget } = context;
  const evaluation = evaluate(ontology, query, { ...options, under }, budget);
  const { cutShort, gap, rows } = evaluation;
  const { answer, ...data } = queryData(evaluation);
  const evidence = { blocks: queryBlocks(evaluation), data };
  if (cutShort !== undefined)
    return { answer: 'unknown', reason: cutShort, limited: true, ...evidence };
  const cell = cellPrinter(ontology, false);
  const tuples = rows.map(({ terms }) =>
    terms.length === 1 ? cell(terms[0]) : `(${terms.map(cell).join(', ')})`,
  );
  const reason = gap && `answers may be missing, because ${gap}`;
  return { answer: answer ?? `{${tuples.sort().join(', ')}}`, reason, ...evidence };
};

export function readQueryText(text: string, ontology: Ontology, name?: string): Query {
  return looksLikeSparql(text)
    ? readSparqlQuery(text, surroundingsOf(ontology), name)
    : parseQuery(text, ontology, name);
}

export function evaluate(
  ontology: Ontology,
  query: Query,
  { under = 'classical', strict, limit }: CommonOptions & Pick<QueryOptions, 'under'>,
  budget: Budget,
): Evaluation {
  const scope = scopeOf(ontology, strict, budget);
  const answers = certainAnswers(scope, query, under, budget, limit);
  const isInconsistent = answers.kind === 'inconsistent';
  const { rows, cutShort } = isInconsistent ? { rows: [], cutShort: undefined } : answers;
  const gap = isInconsistent ? undefined : gapIn(ontology, scope.ignored);
  return { scope, query, isInconsistent, rows: rows.toSorted(byTerms), cutShort, gap };
}

/** The names in the query that the ontology lacks, each as a sentence. */
function unknownNames(ontology: Ontology, { alternatives }: Query): string[] {
  const terms = alternatives.flat().flatMap((atom): (Term | QueryTerm)[] => {
    if (atom.kind === 'concept') return [atom.concept, atom.subject];
    return [atom.kind === 'role' ? atom.role : atom.attribute, atom.subject, atom.object];
  });
  return signatureOf(terms.filter((term) => term.kind !== 'QueryVariable'))
    .filter((each) => each.kind !== 'Datatype' && !isTopOrBottom(each))
    .filter((each) => !ontology.lexicon.has(each))
    .map(({ iri }) => {
      const surroundings = surroundingsOf(ontology);
      const name = localName(iri);
      const namesake = surroundings.withLocalName(name).find((each) => each.iri !== iri);
      const guess = namesake ? `<${namesake.iri}>` : surroundings.similarNames(name).at(0);
      const subject = namesake ? `<${iri}>` : name;
      return `The ontology does not use ${subject} in this way.${guess ? ` Did you mean ${guess}?` : ''}`;
    });
}

function cellPrinter(ontology: Ontology, labels: boolean): (term: Row['terms'][number]) => string {
  const printer = printerOf(ontology, { labels });
  return (term) => (term.kind === 'Literal' ? printer.literal(term) : printer.entity(term));
}

function byTerms(left: Row, right: Row): number {
  for (const [i, term] of left.terms.entries()) {
    const [one, other] = [term, right.terms[i]].map((each) =>
      each.kind === 'Literal' ? each.lexical : each.iri,
    );
    if (one !== other) return one < other ? -1 : 1;
  }
  return 0;
}

function statusOf({ isInconsistent, cutShort, gap }: Evaluation): Status {
  if (isInconsistent) return 'bad';
  if (cutShort !== undefined) return 'limit';
  return gap === undefined ? 'fine' : 'partial';
}

/** The answer, where it is a word and not a table. */
function wordOf({ query, rows, isInconsistent, cutShort, gap }: Evaluation): string | undefined {
  if (isInconsistent) return 'inconsistent';
  if (query.variables.length > 0) return undefined;
  if (rows.length > 0) return 'yes';
  return (cutShort ?? gap) === undefined ? 'no' : 'unknown';
}

function queryData(evaluation: Evaluation): QueryResult {
  const { scope, query, rows, cutShort, gap } = evaluation;
  const printer = printerOf(scope.abox.ontology);
  return {
    variables: [...query.variables],
    rows: rows.map(({ terms }) =>
      terms.map((term) =>
        term.kind === 'Literal' ? printer.literal(term) : reportedName(term.iri),
      ),
    ),
    support: rows.map(({ support }) => support.map((axiom) => printer.axiom(axiom))),
    answer: wordOf(evaluation),
    complete: (cutShort ?? gap) === undefined,
    ignored: scope.ignored.map((axiom) => printer.axiom(axiom)),
  };
}

const SENTENCES: Readonly<Record<string, string>> = {
  inconsistent: 'The data is inconsistent, so everything follows from it.',
  yes: 'Yes: it holds in every model.',
  no: 'No: it does not follow.',
  unknown: 'Unknown: it was not shown to follow.',
};

export function verdictOf(evaluation: Evaluation): string {
  const word = wordOf(evaluation);
  return word === undefined ? `${counted(evaluation.rows.length, 'answer')}.` : SENTENCES[word];
}

export function queryWarnings({ scope, query, cutShort, gap }: Evaluation): string[] {
  return [
    ...unknownNames(scope.abox.ontology, query),
    ...[cutShort, gap].flatMap((why) => (why ? `Answers may be missing: ${why}.` : [])),
  ];
}

function queryBlocks(evaluation: Evaluation): Block[] {
  const { scope, isInconsistent } = evaluation;
  const { abox, conflicts } = scope;
  const evidence = isInconsistent
    ? quoted(abox, conflicts.groups.slice(0, 1)).map((axioms) => axiomsBlock(axioms))
    : rowBlocks(evaluation);
  return [
    { kind: 'verdict', status: statusOf(evaluation), text: verdictOf(evaluation) },
    ...evidence,
    ...queryWarnings(evaluation).map((text): Block => ({ kind: 'warning', text })),
  ];
}

function rowBlocks({ scope, query, rows }: Evaluation): Block[] {
  if (rows.length === 0) return [];
  if (query.variables.length === 0) return [axiomsBlock(rows[0].support)];
  const { ontology } = scope.abox;
  const printer = printerOf(ontology, { labels: true });
  const cell = cellPrinter(ontology, true);
  const table: Block = {
    kind: 'table',
    columns: [...query.variables.map((name) => `?${name}`), 'because'],
    rows: rows
      .slice(0, SHOWN_ROWS)
      .map(({ terms, support }) => [
        ...terms.map(cell),
        support.map((axiom) => printer.axiom(axiom)).join('; '),
      ]),
  };
  if (rows.length <= SHOWN_ROWS) return [table];
  const rest = (rows.length - SHOWN_ROWS).toLocaleString('en');
  return [table, { kind: 'paragraph', text: `… and ${rest} more. --json lists them all.` }];
}
