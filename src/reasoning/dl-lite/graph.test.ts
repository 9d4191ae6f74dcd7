import { describe, expect, test } from 'vitest';
import { Oracle } from '../../evolution/debugging/testing/oracle.ts';
import { DECLARATIONS, documentWith, LineMaker } from '../../evolution/debugging/testing/tboxes.ts';
import type { LogicalAxiom } from '../../model/axioms.ts';
import { Budget } from '../../model/budget.ts';
import { mapLeaves } from '../../model/traversal.ts';
import { localName } from '../../model/vocabulary.ts';
import { axiomOf, axiomsOf, show, shown } from '../../testing/dl.ts';
import { hasKonclude, koncludeClassify } from '../../testing/konclude.ts';
import { forSeeds } from '../../testing/random.ts';
import { emptinessOf } from './emptiness.ts';
import { entails } from './entailment.ts';
import { TBoxGraph } from './graph.ts';
import { partsOf } from './parts.ts';

const budget = new Budget();

function emptyNames(graph: TBoxGraph): string[] {
  const entities = emptinessOf(graph, budget).nodes.flatMap(
    (node) => graph.nodes.entity(node) ?? [],
  );
  return [...new Set(entities.map(({ iri }) => localName(iri)))].sort();
}

test.each([
  ['A ⊑ B; B ⊑ C; B ⊑ D; D ⊑ ¬C; A ⊑ ¬B', ['A', 'B']],
  ['role r ⊑ ¬s; A ⊑ ∃r; A ⊑ ∃s', []],
  ['A ⊑ ∃r; ∃r⁻ ⊑ B; ∃r⁻ ⊑ ¬B', ['A', 'r']],
  ['A ≡ B ⊓ ∃r.C; C ⊑ ⊥', ['A', 'C']],
  ['A ⊓ B ⊑ ⊥; C ⊑ A ⊓ B', ['C']],
  ['disjoint A ⊔ B, C, D; X ⊑ A ⊓ B; Y ⊑ B ⊓ D', ['Y']],
  ['A ⊑ ≥2 r.B; ⊤ ⊑ ∀r.¬B', ['A']],
  ['A ⊑ ≤0 r; B ⊑ A ⊓ ∃r.{a}', ['B']],
  ['A ⊑ ∃owl:bottomObjectProperty.B; role r ⊑ owl:topObjectProperty', ['A']],
  ['attribute u; range u xsd:negativeInteger; A ⊑ ∃u.xsd:unsignedByte; B ⊑ ∃u.xsd:int', ['A']],
])('%s empties %j', (text, names) => {
  expect(emptyNames(new TBoxGraph(axiomsOf(text)))).toEqual(names);
});

test.each([
  ['A ≡ B ⊓ ∃r.C; A ⊑ ∃r.(B ⊓ ∃s.C)', ['A ≡ B ⊓ ∃r.C']],
  ['funct r; funct s; role r ⊑ t; role s ≡ q⁻', []],
  ['funct r; role s ⊑ r', ['funct r']],
  ['funct r; A ⊑ ∃r.B', ['funct r']],
  ['trans r; A ⊑ ∀r.B; A(a)', ['A ⊑ ∀r.B', 'trans r']],
  ['attribute u, v; role u ⊑ ¬v; range u boolean', ['role u ⊑ ¬v']],
])('%s sets aside %j', (text, axioms) => {
  const graph = new TBoxGraph(axiomsOf(text));
  expect(shown(graph.setAside().map((id) => graph.axiom(id)))).toEqual(axioms);
});

test('an arc knows the part of its axiom', () => {
  const graph = new TBoxGraph(axiomsOf('A ≡ B ⊓ C'));
  const [id] = graph.ids;
  expect(graph.arcsOf(id).map((arc) => show(graph.partOfArc(arc)))).toEqual(['A ⊑ B', 'A ⊑ C']);
  expect(partsOf(graph.axiom(id)).map(show)).toContain('B ⊓ C ⊑ A');
});

test('emptiness and entailment agree with a naive chase, also after axioms are removed', () => {
  forSeeds(1000, (random) => {
    const maker = new LineMaker(random);
    const graph = new TBoxGraph(axiomsOf(documentWith(maker.lines(2, 12))));
    for (let round = 0; round < 2; round++) {
      const oracle = new Oracle(graph.ids.map((id) => graph.axiom(id)));
      const { consistent } = emptinessOf(graph, budget);
      if (consistent) expect(emptyNames(graph)).toEqual(oracle.unsatisfiable);
      else expect(oracle.unsatisfiable).toHaveLength(8);
      const goal = axiomOf(DECLARATIONS + (round === 0 ? maker.roleAxiom() : maker.inclusion()));
      expect([show(goal), entails(graph, goal, budget)]).toEqual([
        show(goal),
        oracle.entails(goal),
      ]);
      graph.remove(random.pick(graph.ids));
    }
  });
});

describe.runIf(hasKonclude())('the naive chase', () => {
  test('agrees with Konclude', () => {
    const together: LogicalAxiom[] = [];
    const expected: string[] = [];
    // TBoxes that say nothing of everything stay independent under different names, so one run does for all.
    // Konclude reads the operands of a disjointness as a set, and so ignores `role r ⊑ ¬r`.
    forSeeds(300, (random, seed) => {
      const lines = new LineMaker(random)
        .lines(3, 10)
        .filter((line) => !/⊤|Reflexive|^role (\S+) ⊑ ¬\1$/.test(line));
      const axioms = axiomsOf(documentWith(lines));
      const classes = new Oracle(axioms).unsatisfiable.filter((name) => /[A-F]/.test(name));
      expected.push(...classes.map((name) => `${name}${seed}`));
      for (const axiom of axioms) {
        together.push(
          mapLeaves(axiom, (leaf) =>
            'iri' in leaf && localName(leaf.iri).length === 1
              ? { ...leaf, iri: leaf.iri + seed }
              : leaf,
          ),
        );
      }
    });
    expect(
      koncludeClassify(together, { timeout: 60 })?.unsatisfiable.map(localName).sort(),
    ).toEqual(expected.sort());
  });
});
