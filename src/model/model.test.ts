import { describe, expect, test } from 'vitest';
import { axiomOf, axiomsOf, ontologyOf, shown } from '../testing/dl.ts';
import { randomContent } from '../testing/owl-generator.ts';
import { forSeeds } from '../testing/random.ts';
import { AxiomTable } from './axiom-table.ts';
import { isLogical } from './axioms.ts';
import { changedAxioms, compose, editsOf, invert, REQUESTED } from './change.ts';
import { netEdit, statement } from './document.ts';
import { expressivityOf } from './expressivity.ts';
import { axiomKey, sameAxiom } from './identity.ts';
import { Ontology } from './ontology.ts';
import { applySplices, LineIndex } from './source.ts';

const requested = (axioms) => axioms.map((axiom) => ({ axiom, reason: REQUESTED }));
const keysOf = (axioms) => axioms.map(axiomKey).sort();

describe('identity', () => {
  test.each([
    ['A ⊓ B ⊑ C', 'B ⊓ A ⊑ C', true],
    ['A ⊑ ¬B', 'disjoint B, A', true],
    ['∃r ⊑ ¬A', 'A ⊑ ¬∃r', true],
    ['A ⊑ B', 'B ⊑ A', false],
    ['role r ∘ s ⊑ t', 'role s ∘ r ⊑ t', false],
  ])('%s and %s: %s', (left, right, same) => {
    expect(sameAxiom(axiomOf(left), axiomOf(right))).toBe(same);
  });

  test('the table numbers axioms just as their keys tell them apart', () => {
    forSeeds(200, (random) => {
      const axioms = randomContent(random).statements.map(({ axiom }) => axiom);
      const table = new AxiomTable();
      const byKey = new Map();
      for (const axiom of [...axioms, ...structuredClone(axioms)]) {
        if (!byKey.has(axiomKey(axiom))) byKey.set(axiomKey(axiom), byKey.size);
        expect(table.intern(axiom)).toBe(byKey.get(axiomKey(axiom)));
      }
    });
  });
});

describe('changes', () => {
  test('they compose and invert', () => {
    const pool = axiomsOf('A ⊑ B; B ⊑ C; C ⊑ D; D ⊑ E; E ⊑ F; A(a)');
    forSeeds(200, (random) => {
      const [first, second, third] = [0, 1, 2].map(() => pool.filter(() => random.chance(0.5)));
      const between = (from, to) => ({
        removed: requested(from.filter((axiom) => !to.includes(axiom))),
        added: requested(to.filter((axiom) => !from.includes(axiom))),
      });
      const both = compose(between(first, second), between(second, third));
      expect(shown(changedAxioms(first, both))).toEqual(shown(third));
      expect(shown(changedAxioms(third, invert(both)))).toEqual(shown(first));
    });
  });

  test('cutting an axiom removes each of its occurrences', () => {
    const ontology = ontologyOf('A ⊑ ¬B\nB ⊑ ¬A\nA ⊑ C');
    expect(ontology.axioms).toHaveLength(2);
    const [edit] = editsOf(ontology, { removed: requested([axiomOf('disjoint A, B')]), added: [] });
    expect(edit.removed).toHaveLength(2);
  });
});

test('an edited ontology is what a fresh one would be', () => {
  forSeeds(100, (random) => {
    const { document } = ontologyOf('').files[0];
    const pool = randomContent(random).statements;
    const ontology = new Ontology([{ document, role: 'edited' }]);
    const edits = [];
    let statements = [];
    for (let step = 0; step < 8; step++) {
      const removed = statements.filter(() => random.chance(0.3));
      const added = pool.filter(() => random.chance(0.3)).map(({ axiom }) => statement(axiom));
      statements = [...statements.filter((each) => !removed.includes(each)), ...added];
      edits.push({ removed, added });
      ontology.edit(0, { removed, added });
      if (random.chance(0.5)) continue;
      const fresh = new Ontology([{ document: { ...document, statements }, role: 'edited' }]);
      expect(keysOf(ontology.axioms)).toEqual(keysOf(fresh.axioms));
      expect(new Set(ontology.lexicon.entities('Class').map(({ iri }) => iri))).toEqual(
        new Set(fresh.lexicon.entities('Class').map(({ iri }) => iri)),
      );
      expect(ontology.ids.flatMap((id) => ontology.occurrences(id))).toHaveLength(
        statements.filter(({ axiom }) => isLogical(axiom)).length,
      );
    }
    expect(ontology.statementsOf(0)).toEqual(statements);
    expect(netEdit(edits)).toEqual({ removed: [], added: statements });
  });
});

test('places count every kind of line end, and splices keep their order', () => {
  expect(new LineIndex('a\r\nb\rc\nde').positionOf(8)).toEqual({ line: 4, column: 2 });
  const splices = [
    { start: 2, end: 3, text: 'X' },
    { start: 0, end: 0, text: '1' },
    { start: 0, end: 0, text: '2' },
  ];
  expect(applySplices('abcd', splices)).toBe('12abXd');
});

test.each([
  ['A ⊑ ∃r.B', 'EL'],
  ['A ⊑ ∀r.B; role r ⊑ s', 'ALCH'],
  ['A ⊑ ≥2 r⁻ ⊔ {a}; trans s; role r ⊑ s', 'SHOIN'],
  ['A ⊑ ≤1 r.B; role s ∘ s ⊑ t; age(ann, 4)', 'SRQ(D)'],
])('%s is in %s', (text, logic) => {
  expect(expressivityOf(axiomsOf(text))).toBe(logic);
});
