import sparqljs from 'sparqljs';
import { entity } from '../../model/entities.ts';
import { InputError, Refusal } from '../../model/errors.ts';
import type { Query, QueryAtom, QueryTerm } from '../../model/questions.ts';
import { localName, RDF, STANDARD_PREFIXES, XSD } from '../../model/vocabulary.ts';
import { literalOf } from '../literals.ts';
import type { Surroundings } from '../syntax.ts';

const MOST_ALTERNATIVES = 1000;

const FIRST_WORDS =
  /^(?:\s|#.*)*(?:prefix|base|select|ask|construct|describe|insert|delete|with|load|clear|drop)\b/i;

/** What SPARQL has beyond unions of basic graph patterns, by the parser's name for it. */
const MODIFIERS = {
  from: 'FROM',
  group: 'GROUP BY',
  having: 'HAVING',
  order: 'ORDER BY',
  limit: 'LIMIT',
  offset: 'OFFSET',
  values: 'VALUES',
} as const;

export function looksLikeSparql(text: string): boolean {
  return FIRST_WORDS.test(text);
}

/** A `SELECT` or `ASK` over basic graph patterns and `UNION`. The ontology's prefixes are known. */
export function readSparqlQuery(text: string, surroundings: Surroundings, file?: string): Query {
  const parsed = parse(text, surroundings, file);
  if (parsed.type !== 'query') throw unsupported('an update');
  if (parsed.queryType !== 'SELECT' && parsed.queryType !== 'ASK')
    throw unsupported(parsed.queryType);
  for (const [field, name] of Object.entries(MODIFIERS)) {
    if (field in parsed) throw unsupported(name, field === 'limit' ? 'Use --limit' : undefined);
  }
  const alternatives = alternativesOf(parsed.where ?? []).map((triples) =>
    triples.map((triple) => atomOf(triple, surroundings)),
  );
  const variables = parsed.queryType === 'ASK' ? [] : selected(parsed, alternatives);
  for (const name of variables) {
    if (alternatives.every((atoms) => variablesOf(atoms).includes(name))) continue;
    throw new InputError({
      file,
      message: `?${name} does not occur in ${alternatives.length > 1 ? 'every branch of the UNION' : 'the pattern'}`,
      remedy: 'Use it there, or do not select it',
    });
  }
  return { variables, alternatives };
}

function parse(text: string, surroundings: Surroundings, file?: string): sparqljs.SparqlQuery {
  const prefixes = Object.fromEntries([
    ...STANDARD_PREFIXES,
    ...surroundings.prefixes,
    ['', surroundings.namespace],
  ]);
  try {
    return new sparqljs.Parser({ prefixes }).parse(text);
  } catch (error) {
    const { message, hash } = error as Error & { hash?: { text: string; line: number } };
    const place = hash?.text === '' ? 'it ends too early' : `"${hash?.text}" cannot stand here`;
    throw new InputError({
      file,
      line: hash && hash.line + 1,
      message: `This is not valid SPARQL: ${hash === undefined ? message : place}`,
      remedy: 'Write it as in: SELECT ?x WHERE { ?x a :Student }',
    });
  }
}

function unsupported(what: string, remedy?: string): Refusal {
  return new Refusal(
    'unsupported',
    `a SPARQL query cannot use ${what} here`,
    remedy ??
      'Certain answers are defined for SELECT and ASK over triple patterns and UNION: keep to those',
  );
}

function selected({ variables }: sparqljs.SelectQuery, alternatives: QueryAtom[][]): string[] {
  return variables.flatMap((variable) => {
    if ('expression' in variable) {
      const { expression } = variable;
      const isAggregate = 'type' in expression && expression.type === 'aggregate';
      throw unsupported(
        isAggregate ? expression.aggregation.toUpperCase() : 'an expression with AS',
      );
    }
    if (variable.termType === 'Variable') return variable.value;
    return [...new Set(alternatives.flatMap(variablesOf))].filter((name) => !name.startsWith('_:'));
  });
}

function variablesOf(atoms: readonly QueryAtom[]): string[] {
  return atoms
    .flatMap((atom) => (atom.kind === 'concept' ? [atom.subject] : [atom.subject, atom.object]))
    .flatMap((term) => (term.kind === 'QueryVariable' ? term.name : []));
}

/** The patterns of a group, with its unions multiplied out. */
function alternativesOf(patterns: readonly sparqljs.Pattern[]): sparqljs.Triple[][] {
  let alternatives: sparqljs.Triple[][] = [[]];
  for (const pattern of patterns) {
    const branches = branchesOf(pattern);
    if (alternatives.length * branches.length > MOST_ALTERNATIVES)
      throw unsupported(
        `more than ${MOST_ALTERNATIVES} alternatives`,
        'Define a class for some of its unions',
      );
    alternatives = alternatives.flatMap((left) => branches.map((right) => [...left, ...right]));
  }
  return alternatives;
}

function branchesOf(pattern: sparqljs.Pattern): sparqljs.Triple[][] {
  switch (pattern.type) {
    case 'bgp':
      return [pattern.triples];
    case 'group':
      return alternativesOf(pattern.patterns);
    case 'union':
      return pattern.patterns.flatMap(branchesOf);
    case 'query':
      throw unsupported('a subquery');
    default:
      throw unsupported(pattern.type.toUpperCase());
  }
}

function atomOf(triple: sparqljs.Triple, surroundings: Surroundings): QueryAtom {
  const { predicate } = triple;
  if ('type' in predicate) throw unsupported('a property path', 'Write one triple for each step');
  if (predicate.termType !== 'NamedNode') throw unsupported('a variable as a predicate');
  const iri = predicate.value;
  const subject = termOf(triple.subject);
  const object = termOf(triple.object);
  if (iri === `${RDF}type`) {
    if (object.kind !== 'NamedIndividual') throw unsupported('a variable as a class');
    return { kind: 'concept', concept: entity('Class', object.iri), subject };
  }
  const kinds = surroundings.named(iri).map(({ kind }) => kind);
  if (!kinds.includes('ObjectProperty') && !kinds.includes('DataProperty')) {
    const isBuiltIn = [...STANDARD_PREFIXES.values()].some((each) => iri.startsWith(each));
    if (isBuiltIn || kinds.includes('AnnotationProperty'))
      throw unsupported(localName(iri), 'Ask about classes, object properties and data properties');
  }
  const isAttribute =
    object.kind === 'Literal' ||
    (kinds.includes('DataProperty') && !kinds.includes('ObjectProperty'));
  return isAttribute
    ? { kind: 'attribute', attribute: entity('DataProperty', iri), subject, object }
    : { kind: 'role', role: entity('ObjectProperty', iri), subject, object };
}

/** A blank node stands for "something", as a variable that is not selected does. */
function termOf(term: sparqljs.Term): QueryTerm {
  switch (term.termType) {
    case 'Variable':
      return { kind: 'QueryVariable', name: term.value };
    case 'BlankNode':
      return { kind: 'QueryVariable', name: `_:${term.value}` };
    case 'NamedNode':
      return entity('NamedIndividual', term.value.normalize());
    case 'Literal':
      return literalOf(term.value, term.datatype.value || `${XSD}string`, term.language);
    default:
      throw unsupported('a quoted triple');
  }
}
