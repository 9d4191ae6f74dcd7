import { expect, test } from 'vitest';
import { Budget } from '../../model/budget.ts';
import { ontologyOf } from '../../testing/dl.ts';
import { forSeeds } from '../../testing/random.ts';
import { diffOf } from './diff.ts';
import { diffReport } from './report.ts';

function compare(older: string, newer: string, budget = new Budget()) {
  const report = diffReport(diffOf(ontologyOf(older), ontologyOf(newer), budget), budget);
  return { status: report.status, ...report.data() };
}

test.each([
  ['A ⊑ B ⊓ C', 'A ⊑ B; A ⊑ C', [], []],
  ['A ⊑ ∃r.B; ∃r ⊑ C', '∃r ⊑ C', ['A ⊑ C', 'A ⊑ ∃r.B'], []],
  ['A ⊑ B', 'A ⊑ B; A ⊑ ¬B', [], ['A ⊑ ⊥', 'A ⊑ ¬B']],
  ['A(a)', 'A(a); A ⊑ B', [], ['A ⊑ B', 'B(a)']],
  ['A(a); A ⊑ B', 'A(a); ¬A(a)', [], ['⊤ ⊑ ⊥']],
  ['role r ⊑ s; role s ⊑ t', 'role r ⊑ s; role s ⊑ t; role r ⊑ t', [], []],
])('from %s to %s', (older, newer, lost, gained) => {
  expect(compare(older, newer)).toMatchObject({ status: 'bad', lost, gained, complete: true });
});

test('an axiom whose annotations changed is listed with them', () => {
  expect(compare('A ⊑ B', 'owl SubClassOf(Annotation(rdfs:comment "x") :A :B)')).toMatchObject({
    removed: ['A ⊑ B'],
    added: ['owl SubClassOf(Annotation(rdfs:comment "x") :A :B)'],
    lost: [],
  });
});

test('unique names are a difference only through what follows', () => {
  const off = 'option unique-names off\n';
  expect(compare('r(a, b)', `${off}r(a, b)`).status).toBe('fine');
  const clash = 'funct r; r(a, b); r(a, c)';
  expect(compare(clash, off + clash)).toMatchObject({
    status: 'bad',
    removed: [],
    lost: ['⊤ ⊑ ⊥'],
  });
});

test('a spent budget leaves the text exact, and claims no consequence', () => {
  const stopped = compare('A ⊑ B; B ⊑ C ⊔ D', 'A ⊑ B', new Budget({ timeout: 0 }));
  expect(stopped).toMatchObject({
    status: 'bad',
    removed: ['B ⊑ C ⊔ D'],
    lost: [],
    complete: false,
  });
});

test('the consequences are those of a transitive closure', () => {
  const names = ['A', 'B', 'C', 'D', 'E'];
  const closure = (edges: readonly string[][]): Set<string> => {
    const pairs = new Set(edges.map(([sub, sup]) => sub + sup));
    for (const via of names)
      for (const sub of names)
        for (const sup of names)
          if (pairs.has(sub + via) && pairs.has(via + sup)) pairs.add(sub + sup);
    return new Set(
      [...pairs].filter(([sub, sup]) => sub !== sup).map(([sub, sup]) => `${sub} ⊑ ${sup}`),
    );
  };
  forSeeds(150, (random) => {
    const versions = [0, 1].map(() =>
      random.several(0, 6, () => [random.pick(names), random.pick(names)]),
    );
    const [before, after] = versions.map(closure);
    const [older, newer] = versions.map((edges) =>
      edges.map((edge) => edge.join(' ⊑ ')).join('\n'),
    );
    const { lost, gained } = compare(older, newer);
    expect(lost.toSorted()).toEqual([...before].filter((each) => !after.has(each)).sort());
    expect(gained.toSorted()).toEqual([...after].filter((each) => !before.has(each)).sort());
  });
});
