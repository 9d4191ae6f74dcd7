import { scopeOf } from '../../evolution/abox/scope.ts';
import { literalOf } from '../../formats/literals.ts';
import type { Assertion, LogicalAxiom } from '../../model/axioms.ts';
import type { Budget } from '../../model/budget.ts';
import {
  EMPTY_HEADER,
  statement,
  UTF8,
  type Document,
  type Statement,
} from '../../model/document.ts';
import { entity, NOTHING, type Individual } from '../../model/entities.ts';
import { LimitReached } from '../../model/errors.ts';
import { Ontology } from '../../model/ontology.ts';
import { NO_SCRIPT } from '../../model/script.ts';
import { OWL, type Iri } from '../../model/vocabulary.ts';
import type { Predicate } from '../../reasoning/dl-lite/abox/seeds.ts';
import { Compiler } from './checks.ts';
import { Fetcher } from './fetcher.ts';
import type { Store } from './store.ts';
import { isLiteral, isWritableIri, RDF_TYPE, termKey, type RdfTerm, type Triple } from './terms.ts';

const COMPARISONS = new Map<Iri, 'SameIndividual' | 'DifferentIndividuals'>([
  [`${OWL}sameAs`, 'SameIndividual'],
  [`${OWL}differentFrom`, 'DifferentIndividuals'],
]);

/** The triples of a store that may be in a conflict, as one more file of the ontology. */
export interface Suspects {
  /** The user's files, all trusted, and last the store's. */
  readonly ontology: Ontology;
  /** How many triples the graph holds. */
  readonly size: number;
  /** Why conflicts may be missing, in words that can follow "because". */
  readonly gaps: readonly string[];
  /** Set if the search ended early. */
  readonly cutShort?: string;
  /** The stored triples that state an assertion. */
  triplesOf(assertion: LogicalAxiom): Triple[];
}

/** Lets the store search its data. Whatever else the data holds stays there. */
export async function findSuspects(
  schema: Ontology,
  store: Store,
  strict: boolean | undefined,
  budget: Budget,
): Promise<Suspects> {
  const { abox } = scopeOf(schema, strict, budget);
  budget.report('Asking the store what it holds');
  const size = await store.count('?s ?p ?o');
  const { used, gaps } = await censusOf(schema, store);
  const checks = new Compiler(abox, used).checks();
  const fetcher = new Fetcher(store, used, budget);
  const triples = new Map<string, Triple>();
  let cutShort: string | undefined;
  try {
    for (const [done, check] of checks.entries()) {
      budget.check();
      budget.report('Asking the store for conflicts', done, checks.length);
      for (const triple of await fetcher.triplesFor(check))
        triples.set(triple.map(termKey).join(), triple);
    }
  } catch (error) {
    if (!(error instanceof LimitReached)) throw error;
    cutShort = error.message;
  }
  if (store.hasFleetingLabels)
    gaps.push(
      'the store renames its blank nodes in each result, so one may be listed under several names',
    );
  return {
    ...joined(
      schema,
      [...triples].sort(([left], [right]) => (left < right ? -1 : 1)).map(([, triple]) => triple),
    ),
    size,
    gaps,
    cutShort,
  };
}

/** The ontology's classes and properties that the store uses. No query need mention the others. */
async function censusOf(
  schema: Ontology,
  store: Store,
): Promise<{ used: Predicate[]; gaps: string[] }> {
  const termsIn = async (pattern: string): Promise<RdfTerm[]> =>
    (await store.all({ variables: ['k'], pattern })).flatMap(({ k }) => k ?? []);
  const properties = await termsIn('?s ?k ?o');
  const classes = await termsIn('?s a ?k FILTER (isIRI(?k))');
  const known = (terms: RdfTerm[], kinds: Predicate['kind'][]): Predicate[] =>
    terms
      .flatMap(({ value }) => kinds.map((kind) => entity(kind, value) as Predicate))
      .filter((each) => each.iri === NOTHING.iri || schema.lexicon.has(each))
      .sort((left, right) => (left.iri < right.iri ? -1 : 1));
  const used = [
    ...known(classes, ['Class']),
    ...known(properties, ['ObjectProperty', 'DataProperty']),
  ];
  const gaps: string[] = [];
  if (classes.some(({ value }) => value === `${OWL}NegativePropertyAssertion`))
    gaps.push('negative property assertions in a store are not read');
  if ((await store.some('?k', '?s a ?k FILTER (isBlank(?k))', 'LIMIT 1')).length > 0)
    gaps.push('assertions of class expressions in a store are not read');
  if (used.some(({ iri }) => !isWritableIri(iri)))
    gaps.push('SPARQL cannot name one of the classes or properties');
  if (used.length === 0 && properties.length > 0)
    gaps.push(
      'the store uses none of the ontology’s classes and properties: check their namespace',
    );
  return { used: used.filter(({ iri }) => isWritableIri(iri)), gaps };
}

function individualOf({ type, value }: RdfTerm): Individual {
  return type === 'uri'
    ? entity('NamedIndividual', value)
    : {
        kind: 'AnonymousIndividual',
        id: value.replace(/^nodeID:\/\//, '').replace(/[^\w-]/g, '_'),
      };
}

/** `undefined` for a triple that gives a role a value, or an attribute an individual. */
function assertionOf([from, { value: iri }, to]: Triple, schema: Ontology): Assertion | undefined {
  if (isLiteral(from)) return undefined;
  const subject = individualOf(from);
  if (isLiteral(to)) {
    const attribute = entity('DataProperty', iri);
    const value = literalOf(to.value, to.datatype, to['xml:lang']);
    return schema.lexicon.has(attribute)
      ? { kind: 'DataPropertyAssertion', attribute, subject, value }
      : undefined;
  }
  if (iri === RDF_TYPE)
    return { kind: 'ClassAssertion', concept: entity('Class', to.value), individual: subject };
  const [role, object] = [entity('ObjectProperty', iri), individualOf(to)];
  const comparison = COMPARISONS.get(iri);
  if (comparison !== undefined) return { kind: comparison, operands: [subject, object] };
  return schema.lexicon.has(role)
    ? { kind: 'ObjectPropertyAssertion', role, subject, object }
    : undefined;
}

function joined(
  schema: Ontology,
  triples: readonly Triple[],
): Pick<Suspects, 'ontology' | 'triplesOf'> {
  const sources = new Map<Statement, Triple>();
  for (const triple of triples) {
    const assertion = assertionOf(triple, schema);
    if (assertion !== undefined) sources.set(statement(assertion), triple);
  }
  const document: Document = {
    name: 'the store',
    format: 'ntriples',
    encoding: UTF8,
    text: '',
    header: EMPTY_HEADER,
    statements: [...sources.keys()],
    unmapped: [],
    script: NO_SCRIPT,
    diagnostics: [],
  };
  const trusted = schema.files.map((file) => ({ ...file, role: 'trusted' as const }));
  const ontology = new Ontology([...trusted, { document, role: 'edited' }], schema);
  const triplesOf = (assertion: LogicalAxiom): Triple[] => {
    const id = ontology.idOf(assertion);
    const occurrences = id === undefined ? [] : ontology.occurrences(id);
    return occurrences
      .map((each) => sources.get(each.statement))
      .filter((triple) => triple !== undefined);
  };
  return { ontology, triplesOf };
}
