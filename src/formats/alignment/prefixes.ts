import { namespaceOf, STANDARD_PREFIXES, type Iri } from '../../model/vocabulary.ts';
import { SSSOM } from './correspondence.ts';

export const SKOS = 'http://www.w3.org/2004/02/skos/core#';

/** Those that an SSSOM file need not declare. */
export const BUILT_IN_PREFIXES: ReadonlyMap<string, Iri> = new Map([
  ...STANDARD_PREFIXES,
  ['skos', SKOS],
  ['semapv', 'https://w3id.org/semapv/vocab/'],
  ['sssom', SSSOM],
]);

/** An IRI without the part that tells it from the other names of its ontology. */
export function stemOf(iri: Iri): string {
  return /^.*\/obo\/[A-Za-z][A-Za-z\d]*_(?=\d+$)/.exec(iri)?.[0] ?? namespaceOf(iri);
}

/** Declares a prefix that is named for the last word of the stem, and returns it. */
export function addPrefix(stem: string, prefixes: Map<string, Iri>): string {
  const words = stem.replace(/\.[a-z]+(?=[#/]$)/, '').match(/[a-z][a-z\d]*/gi);
  const word = words?.at(-1) ?? 'ns';
  let prefix = word;
  for (let i = 2; prefixes.has(prefix) || BUILT_IN_PREFIXES.has(prefix); i++) prefix = word + i;
  prefixes.set(prefix, stem);
  return prefix;
}

export function curieOf(iri: Iri, prefixes: ReadonlyMap<string, Iri>): string | undefined {
  let best: readonly [string, Iri] = ['', ''];
  for (const entry of [...prefixes, ...BUILT_IN_PREFIXES])
    if (iri.startsWith(entry[1]) && entry[1].length > best[1].length) best = entry;
  return best[0] === '' ? undefined : `${best[0]}:${iri.slice(best[1].length)}`;
}
