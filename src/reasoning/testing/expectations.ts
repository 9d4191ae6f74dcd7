import { existsSync, readFileSync } from 'node:fs';
import { localName } from '../../model/vocabulary.ts';
import { corpusPath } from '../../testing/corpus.ts';
import type { Reasoner } from '../reasoner.ts';
import type { Taxonomy } from '../taxonomy.ts';

/** Another reasoner's answers about one file of the corpus. */
export interface Expected {
  readonly consistent?: boolean;
  readonly unsatisfiable?: readonly string[];
  readonly subsumptions?: number;
  readonly imports?: number;
}

export function expectations(): [file: string, expected: Expected][] {
  const all = JSON.parse(readFileSync(corpusPath('expected.json'), 'utf8'));
  return Object.entries<Expected>(all).filter(([, { consistent }]) => consistent !== undefined);
}

/** How a classification differs from the corpus's answers and published hierarchy, in words. */
export function discrepancies(
  file: string,
  expected: Expected,
  { consistent, taxonomy, complete, limited, reason, ignored }: ReturnType<Reasoner['classify']>,
): string[] {
  if (limited) return [`stopped, as ${reason}`];
  if (consistent === false || !expected.consistent)
    return consistent === expected.consistent ? [] : [`consistent is ${consistent}`];
  const found: string[] = [];
  const excused = expected.imports !== undefined || ignored.length > 0;
  if (ignored.some(({ kind }) => kind !== 'DLSafeRule') || complete === excused)
    found.push(`complete is ${complete}: ${reason}`);
  // A file without a base has IRIs that depend on where it lies.
  const names = (iris: readonly string[] = []): string => iris.map(localName).sort().join();
  if (names(taxonomy.unsatisfiable.map(({ iri }) => iri)) !== names(expected.unsatisfiable))
    found.push(`${taxonomy.unsatisfiable.length} unsatisfiable, or other ones than expected`);
  const count = taxonomy.subsumptionCount;
  if (count !== (expected.subsumptions ?? count))
    found.push(`${count} subsumptions, not ${expected.subsumptions}`);
  const tree = corpusPath(file.replace(/^dl98\/(.*)\.ofn$/, 'dl98/krss/$1.tree'));
  if (tree.endsWith('.tree') && existsSync(tree))
    found.push(...differencesFromTree(readFileSync(tree, 'utf8'), taxonomy));
  return found;
}

type Expression = string | Expression[];

/** Each entry of a published tree is `(names (parents) …)`; a list of names is a set of equivalents. */
function differencesFromTree(text: string, taxonomy: Taxonomy): string[] {
  const nameOf = ({ iri }: { iri: string }): string =>
    decodeURIComponent(iri.slice(iri.indexOf('#') + 1)).toUpperCase();
  const namesIn = (expression: Expression): string[] =>
    typeof expression === 'string' ? [expression] : expression.flatMap(namesIn);
  const classes = new Map(taxonomy.classes.map((named) => [nameOf(named), named]));
  const empty = new Set(['BOTTOM', ...taxonomy.unsatisfiable.map(nameOf)]);
  // Some trees give only one name of several that are equivalent.
  const withEquivalents = (name: string): string[] => {
    const named = classes.get(name);
    return named ? [named, ...taxonomy.equivalents(named)].map(nameOf) : [name];
  };
  const listed = (names: string[]): string => [...new Set(names)].sort().join(' ');
  return (expressionsIn(text.toUpperCase()) as Expression[][]).flatMap(([group, parents]) => {
    const names = namesIn(group).filter((name) => name !== 'TOP');
    const above = namesIn(parents).filter((name) => name !== 'TOP' && name !== 'NIL');
    const published = names.includes('BOTTOM') ? '⊥' : listed(above.flatMap(withEquivalents));
    return names.flatMap((name) => {
      const named = classes.get(name);
      const ours = empty.has(name) ? '⊥' : named && listed(taxonomy.parents(named).map(nameOf));
      const isGrouped = !named || names.every((other) => withEquivalents(name).includes(other));
      return ours === published && isGrouped
        ? []
        : `${name} is under (${ours}), not (${published})`;
    });
  });
}

function expressionsIn(text: string): Expression[] {
  const open: Expression[][] = [[]];
  for (const [token] of text.matchAll(/[()]|\|[^|]*\||[^\s()]+/g)) {
    if (token === '(') open.push([]);
    else if (token === ')') open.at(-2)!.push(open.pop()!);
    else open.at(-1)!.push(token.replaceAll('|', ''));
  }
  return open[0];
}
