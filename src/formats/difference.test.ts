import { expect, test } from 'vitest';
import { statement, type Statement } from '../model/document.ts';
import { entity } from '../model/entities.ts';
import { forSeeds } from '../testing/random.ts';
import { sizeOf, statementDifference } from './difference.ts';
import { differences, documentIn } from './testing/documents.ts';

async function between(left: string, right: string): Promise<string[]> {
  const [before, after] = await Promise.all(
    [left, right].map((text) => documentIn(`Prefix(:=<http://a/>) Ontology(${text})`)),
  );
  return differences(before, after);
}

test.each([
  [
    'SubClassOf(:A :B) DisjointClasses(:A :C)',
    'DisjointClasses(:C :A) SubClassOf(:A :B) SubClassOf(:A :B)',
  ],
  ['EquivalentClasses(:A :B :C)', 'EquivalentClasses(:A :B) EquivalentClasses(:B :C)'],
  ['SubClassOf(:A :B)', 'Declaration(Class(:A)) SubClassOf(:A ObjectIntersectionOf(:B :B))'],
  [
    'ClassAssertion(:A _:x) ClassAssertion(:B _:y)',
    'ClassAssertion(:B _:x) ClassAssertion(:A _:y)',
  ],
  ['AnnotationAssertion(:p :A "a@en"^^rdf:PlainLiteral)', 'AnnotationAssertion(:p :A "a"@EN)'],
  ['AnnotationAssertion(:p :A "\u00e9")', 'AnnotationAssertion(:p :A "e\u0301")'],
])('%s is the same as %s', async (left, right) => {
  expect(await between(left, right)).toEqual([]);
});

test.each([
  ['', 'Declaration(Class(:A))', 1],
  ['SubClassOf(:A :B)', 'SubClassOf(Annotation(:p "x") :A :B)', 2],
  [
    'ClassAssertion(:A _:x) ClassAssertion(:B _:x)',
    'ClassAssertion(:A _:x) ClassAssertion(:B _:y)',
    2,
  ],
  ['<http://a/one> Annotation(:p "x")', '<http://a/two> Import(<http://a/three>)', 4],
])('%j differs from %j', async (left, right, count) => {
  expect(await between(left, right)).toHaveLength(count);
});

type Edge = readonly [number, number];

function permutations(items: readonly number[]): number[][] {
  if (items.length === 0) return [[]];
  return items.flatMap((first) =>
    permutations(items.filter((each) => each !== first)).map((rest) => [first, ...rest]),
  );
}

function linksOf(edges: readonly Edge[]): Statement[] {
  const node = (index: number) => ({ kind: 'AnonymousIndividual', id: `n${index}` }) as const;
  const role = entity('ObjectProperty', 'a:r');
  return edges.map(([from, to]) =>
    statement({ kind: 'ObjectPropertyAssertion', role, subject: node(from), object: node(to) }),
  );
}

test('graphs of blank nodes are the same just when some relabelling makes them so', () => {
  const nodes = [0, 1, 2, 3, 4];
  const relabellings = permutations(nodes);
  const keyOf = (edges: readonly Edge[]): string =>
    [...new Set(edges.map(String))].sort().join(' ');
  const moved = (edges: readonly Edge[], to: readonly number[]): Edge[] =>
    edges.map(([x, y]) => [to[x], to[y]]);
  forSeeds(300, (random) => {
    // Unions of cycles are as symmetric as small graphs get.
    const cycles = (): Edge[] => random.shuffled(nodes).map((to, from) => [from, to]);
    const left = random.chance(0.5)
      ? cycles()
      : random.several(1, 7, (): Edge => [random.below(5), random.below(5)]);
    const right = random.chance(0.6)
      ? random.shuffled(moved(left, random.pick(relabellings)))
      : cycles();
    const isomorphic = relabellings.some((to) => keyOf(moved(left, to)) === keyOf(right));
    expect(sizeOf(statementDifference(linksOf(left), linksOf(right))) === 0).toBe(isomorphic);
  });
});
