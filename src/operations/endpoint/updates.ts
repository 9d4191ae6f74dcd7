import { digest } from '../../formats/blank-labels.ts';
import { isAssertion } from '../../model/axioms.ts';
import type { Change } from '../../model/change.ts';
import type { Iri } from '../../model/vocabulary.ts';
import type { Suspects } from './suspects.ts';
import { descriptionOf, iriText, termKey, termText, type RdfTerm, type Triple } from './terms.ts';

/** Virtuoso fails on statements of a few thousand triples. */
const TRIPLES_PER_OPERATION = 250;

/** Lists of SPARQL update operations. Each list may be sent again after a failure part of the way. */
export interface Updates {
  readonly update: readonly string[];
  readonly undo: readonly string[];
  /** The graph that keeps the triples which no text can name, if there are any. */
  readonly holding?: Iri;
}

/**
 * The update that removes a change's triples, and the one that restores them. A blank node can be
 * neither deleted nor restored by name. Its triples are therefore matched by their conflicts, and
 * moved to a graph of their own, where they stay the same nodes.
 */
export function updatesFor(
  { removed }: Change,
  suspects: Suspects,
  graph: Iri | undefined,
): Updates {
  const named: string[] = [];
  const patterns = new Set<string>();
  const inGraph = (text: string): string =>
    graph === undefined ? text : `GRAPH ${iriText(graph)} { ${text} }`;
  for (const { axiom, reason } of removed) {
    const opponents = reason.because
      .filter(isAssertion)
      .flatMap((each) => suspects.triplesOf(each));
    for (const triple of suspects.triplesOf(axiom)) {
      const texts = triple.map(termText);
      if (texts.includes(undefined)) patterns.add(matchOf(triple, opponents.at(0), inGraph));
      else named.push(`${texts.join(' ')} .`);
    }
  }
  const batches = Array.from({ length: Math.ceil(named.length / TRIPLES_PER_OPERATION) }, (_, i) =>
    inGraph(
      `\n  ${named.slice(i * TRIPLES_PER_OPERATION, (i + 1) * TRIPLES_PER_OPERATION).join('\n  ')}\n`,
    ),
  );
  const update = batches.map((batch) => `DELETE DATA { ${batch} }`);
  const undo = batches.map((batch) => `INSERT DATA { ${batch} }`);
  if (patterns.size === 0) return { update, undo };

  const holding = `urn:espalier:removed:${digest([graph, ...patterns, ...named].join('\n'))}`;
  const [held, stored] = [`GRAPH <${holding}> { ?s ?p ?o }`, inGraph('?s ?p ?o')];
  return {
    // Nothing is deleted before everything is matched, since a match needs the opponent.
    update: [
      ...Array.from(patterns, (match) => `INSERT { GRAPH <${holding}> ${match}`),
      `DELETE { ${stored} } WHERE { ${held} }`,
      ...update,
    ],
    undo: [...undo, `INSERT { ${stored} } WHERE { ${held} }`, `DROP SILENT GRAPH <${holding}>`],
    holding,
  };
}

/**
 * A template and its `WHERE` clause. Whatever matches it is in a conflict of just the same shape, so
 * it is disputed too.
 */
function matchOf(
  triple: Triple,
  opponent: Triple | undefined,
  inGraph: (text: string) => string,
): string {
  const variables = new Map<string, string>();
  const conditions: string[] = [];
  const textOf = (term: RdfTerm): string => {
    const known = termText(term) ?? variables.get(termKey(term));
    if (known !== undefined) return known;
    const variable = `?v${variables.size}`;
    const differences = Array.from(
      variables.values(),
      (other) => `!sameTerm(${variable}, ${other})`,
    );
    conditions.push(descriptionOf(term, variable), ...differences);
    variables.set(termKey(term), variable);
    return variable;
  };
  const texts = [triple, ...(opponent ? [opponent] : [])].map((each) => each.map(textOf).join(' '));
  return `{ ${texts[0]} } }\nWHERE { ${inGraph(texts.join(' . '))} FILTER (${conditions.join(' && ')}) }`;
}

/** Operations as one request, under a comment. */
export function requestOf(operations: readonly string[], comment: string): string {
  return `# ${comment}\n${operations.join(' ;\n')}\n`;
}
