import { describe, expect, test } from 'vitest';
import { Budget } from '../../model/budget.ts';
import { Refusal } from '../../model/errors.ts';
import type { Ontology } from '../../model/ontology.ts';
import { Reasoner } from '../../reasoning/reasoner.ts';
import { axiomOf, ontologyOf, shown } from '../../testing/dl.ts';
import { forSeeds } from '../../testing/random.ts';
import { allMips } from './all-mips.ts';
import { justificationsOf } from './justifications.ts';
import { Situation } from './situation.ts';
import { isIncoherent, minimalSubsets, Oracle } from './testing/oracle.ts';
import { DECLARATIONS, diamonds, documentWith, LineMaker, shownSets } from './testing/tboxes.ts';

const budget = new Budget();

function listed(ontology: Ontology, limit = 1000) {
  const situation = new Situation({ ontology }, budget, 'shared');
  const { sets, complete } = allMips(situation, limit);
  return { mips: sets.map((set) => situation.axiomsOf(set)), complete };
}

const mipsOf = (text: string, ...trusted: string[]) =>
  listed(ontologyOf(text, ...trusted)).mips.map(shown);

describe('MIPS', () => {
  test('are enough for a smallest repair even when no time is given for more', () => {
    const ontology = ontologyOf('A ⊑ B ⊔ C; B ⊑ ¬A; C ⊑ ¬A; D ⊑ A ⊓ ≥2 r; D ⊑ ≤1 r');
    const { sets, complete } = allMips(new Situation({ ontology }, new Budget(), 'own'), 100, 0);
    expect([sets.length, complete]).toEqual([2, false]);
  });

  test('come shortest first', () => {
    expect(mipsOf('A ⊑ B; B ⊑ C; B ⊑ D; D ⊑ ¬C; A ⊑ ¬B')).toEqual([
      ['A ⊑ B', 'A ⊑ ¬B'],
      ['B ⊑ C', 'B ⊑ D', 'D ⊑ ¬C'],
    ]);
    expect(mipsOf('A ⊑ B; B ⊑ C; C ⊑ D; B ⊑ ¬C; role r ⊑ s; B ⊑ ∃r; ∃s ⊑ ¬D')).toEqual([
      ['B ⊑ C', 'B ⊑ ¬C'],
      ['B ⊑ C', 'B ⊑ ∃r', 'C ⊑ D', 'role r ⊑ s', '∃s ⊑ ¬D'],
    ]);
  });

  test.each([
    ['disjoint roles may share a subject', 'role r ⊑ ¬s; A ⊑ ∃r; A ⊑ ∃s', []],
    ['paths that meet are not minimal', 'A ⊑ B; A ⊑ C; B ⊑ D; C ⊑ D; D ⊑ E; D ⊑ ¬E', [2]],
    ['nor are all that do not', 'role r ⊑ s; role s ⊑ r⁻; ∃r⁻ ⊑ ¬∃s', [2]],
    ['an arc can have two sources', 'role r ⊑ s; ∃r ⊑ ∃s; ∃r ⊑ ¬∃s', [2, 2]],
    ['datatypes clash', 'attribute u, v; role u ⊑ v; range u integer; range v string', [3]],
    ['some do not', 'attribute u; range u integer; range u decimal', []],
    ['assertions take part', 'A ⊑ B; B ⊑ ¬C; A(a); C(a); B(a)', [3, 4]],
  ])('%s', (_, text, sizes) => {
    expect(mipsOf(text).map(({ length }) => length)).toEqual(sizes);
  });

  test('are minimised again once the trusted axioms are left out', () => {
    expect(mipsOf('A ⊑ B; B ⊑ C; D ⊑ E; D ⊑ F; F ⊑ G', 'A ⊑ ¬B; A ⊑ ¬C; F ⊑ ¬E; B ⊑ E')).toEqual([
      ['A ⊑ B'],
      ['D ⊑ E', 'D ⊑ F'],
    ]);
  });

  test('stop at the limit when there are exponentially many', () => {
    const { mips, complete } = listed(ontologyOf(diamonds(30)), 100);
    expect([mips.length, mips[99].length, complete]).toEqual([100, 61, false]);
    expect(listed(ontologyOf(diamonds(6)), 64).complete).toBe(true);
  });

  test('are found at once below, above or beside exponentially many paths', () => {
    const ladder = diamonds(40).replace('B0 ⊑ ¬B40', '');
    expect(mipsOf(`${ladder}B40 ⊑ C; B40 ⊑ ¬C`)).toHaveLength(1);
    expect(listed(ontologyOf('A ⊑ B0; A ⊑ ¬B40', ladder))).toMatchObject({ complete: true });
  });

  test('agree with trying every subset', () => {
    forSeeds(2000, (random, seed) => {
      const most = seed % 10 === 0 ? 10 : 7;
      const ontology = ontologyOf(documentWith(new LineMaker(random).lines(4, most)));
      const { mips, complete } = listed(ontology);
      expect(complete).toBe(true);
      expect(shownSets(mips)).toEqual(shownSets(minimalSubsets(ontology.axioms, isIncoherent)));
    });
  });

  test('agree with trying every subset beside trusted axioms', () => {
    forSeeds(700, (random) => {
      const maker = new LineMaker(random);
      const ontology = ontologyOf(documentWith(maker.lines(3, 7)), documentWith(maker.lines(1, 6)));
      const isTrusted = (_: unknown, i: number) => ontology.isTrusted(ontology.ids[i]);
      const trusted = ontology.axioms.filter(isTrusted);
      const own = ontology.axioms.filter((axiom, i) => !isTrusted(axiom, i));
      if (isIncoherent(trusted)) return expect(() => listed(ontology)).toThrow(Refusal);
      const expected = minimalSubsets(own, (subset) => isIncoherent([...subset, ...trusted]));
      expect(shownSets(listed(ontology).mips)).toEqual(shownSets(expected));
    });
  });

  test('agree with trying every subset on the full reasoner, beyond DL-Lite', () => {
    forSeeds(60, (random) => {
      const maker = new LineMaker(random);
      const lines = [...maker.lines(2, 4), ...random.several(2, 4, () => maker.expressive())];
      const trustedLines = random.chance(0.3) ? [documentWith([maker.expressive()])] : [];
      const ontology = ontologyOf(documentWith(lines), ...trustedLines);
      const trusted = ontology.axioms.filter((_, i) => ontology.isTrusted(ontology.ids[i]));
      const own = ontology.axioms.filter((axiom) => !trusted.includes(axiom));
      const expected = minimalSubsets(own, (subset) => {
        const reasoner = new Reasoner([...subset, ...trusted], ontology);
        const { consistent, classes, roles } = reasoner.unsatisfiable(budget);
        return consistent === false || classes.length + roles.length > 0;
      });
      if (expected[0]?.length === 0) return expect(() => listed(ontology)).toThrow(Refusal);
      expect(shownSets(listed(ontology).mips)).toEqual(shownSets(expected));
    });
  });
});

describe('justifications', () => {
  const explained = (text: string, goal: string, limit = 1000) =>
    justificationsOf(ontologyOf(text), axiomOf(goal), limit, budget);

  test('follow an empty range back to its domain', () => {
    const { justifications } = explained('A ⊑ ∃r; ∃r⁻ ⊑ B; ∃r⁻ ⊑ ¬B; C ⊑ A', 'A ⊑ ⊥');
    expect(justifications.map(shown)).toEqual([['A ⊑ ∃r', '∃r⁻ ⊑ B', '∃r⁻ ⊑ ¬B']]);
  });

  test('of a tautology are the empty set', () => {
    expect(explained('A ⊑ B', 'A ⊑ A').justifications).toEqual([[]]);
  });

  test('stop at the limit', () => {
    const { justifications, complete } = explained(diamonds(30), 'B1 ⊑ B30', 50);
    expect([justifications.length, complete]).toEqual([50, false]);
  });

  test('agree with trying every subset', () => {
    forSeeds(800, (random) => {
      const maker = new LineMaker(random);
      const ontology = ontologyOf(documentWith(maker.lines(4, 8)));
      const line = random.pick([maker.inclusion(), maker.inclusion(), maker.roleAxiom(), 'A ⊑ ⊥']);
      const goal = axiomOf(DECLARATIONS + line);
      const { justifications, complete } = justificationsOf(ontology, goal, 1000, budget);
      const expected = minimalSubsets(ontology.axioms, (subset) =>
        new Oracle(subset).entails(goal),
      );
      expect(complete).toBe(true);
      expect(shownSets(justifications)).toEqual(shownSets(expected));
    });
  });
});
