import { expect, test } from 'vitest';
import { Budget } from '../../model/budget.ts';
import type { AxiomId } from '../../model/ontology.ts';
import { forSeeds } from '../../testing/random.ts';
import { axiomSet } from './axiom-sets.ts';
import { Effort } from './effort.ts';
import { minimalHittingSets, minimumHittingSet, weightOf } from './hitting-sets.ts';
import { minimalSubsets } from './testing/oracle.ts';

test('hitting sets agree with trying every subset', () => {
  forSeeds(500, (random) => {
    const axioms = [...Array(random.between(4, 10)).keys()] as AxiomId[];
    const sets = random.several(1, 14, () =>
      axiomSet(random.several(2, 4, () => random.pick(axioms))),
    );
    const heaviest = random.pick([1, 9]);
    const weights = axioms.map(() => random.between(1, heaviest));
    const weight = (axiom: AxiomId) => weights[axiom];
    const hits = (cut: readonly AxiomId[]) =>
      sets.every((set) => set.some((each) => cut.includes(each)));
    const expected = minimalSubsets(axioms, hits);
    const effort = new Effort(Infinity, new Budget());

    const minimum = minimumHittingSet(sets, weight, effort);
    expect(hits(minimum)).toBe(true);
    expect(weightOf(minimum, weight)).toBe(
      Math.min(...expected.map((cut) => weightOf(cut, weight))),
    );
    expect([...minimalHittingSets(sets, effort)].map(String).sort()).toEqual(
      expected.map(String).sort(),
    );
    expect(hits(minimumHittingSet(sets, weight, new Effort(5, new Budget())))).toBe(true);
  });
});
