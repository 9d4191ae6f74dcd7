import { describe, expect, it } from 'vitest';
import { readDocument } from '../formats/load.ts';
import { needsReduction, Reduction } from '../formats/reduction.ts';
import { saveDocument } from '../formats/save.ts';
import { NO_EDIT } from '../model/document.ts';
import { Ontology } from '../model/ontology.ts';
import { termKey } from '../model/identity.ts';
import { Budget } from '../model/budget.ts';
import { axiomOf, documentOf, shown } from '../testing/dl.ts';
import { forSeeds } from '../testing/random.ts';
import { reasonerOf } from './reasoner.ts';
import { hasSmallModel } from './tableau/testing/finite-models.ts';
import { Generator } from './tableau/testing/generator.ts';
import { inOwl } from './tableau/testing/verdicts.ts';

function reduced(text: string): ReturnType<typeof inOwl> {
  return inOwl({ axioms: [axiomOf(text)], uniqueNames: false });
}

describe('the reduction to OWL', () => {
  it('keeps the sizes of models, and leaves no formula and no @', () => {
    forSeeds(200, (random) => {
      const problem = new Generator(random, { formulas: true }).problem();
      const axioms = inOwl(problem);
      expect(axioms.filter(needsReduction)).toEqual([]);
      expect(hasSmallModel({ axioms, uniqueNames: false }, 3)).toBe(hasSmallModel(problem, 3));
    });
  });

  it('adds nothing for a formula about one individual', () => {
    expect(shown(reduced('(A(a) ∨ B(a)) ∧ ¬(C(b) ∨ D(b))'))).toEqual([
      '(A ⊔ B)(a)',
      '¬C(b)',
      '¬D(b)',
    ]);
  });

  it('stays small under nested ↔', () => {
    const nested = Array.from({ length: 40 }, (_, i) => `A${i}(a)`).reduce(
      (left, right) => `(${left}) ↔ ${right}`,
    );
    expect(reduced(nested).map(termKey).join().length).toBeLessThan(30_000);
  });

  it('leaves a formula over a role axiom as it is', () => {
    const formula = { kind: 'Not', operand: axiomOf('trans r') } as const;
    expect(new Reduction([formula]).reduce(formula)).toEqual([formula]);
  });

  it.each(['functional', 'rdfxml', 'turtle', 'owlxml', 'manchester'] as const)(
    'saves a Boolean ABox as %s without loss, with its consequences',
    async (format) => {
      const text = `(Puli ⊑ Cat) ∨ (Puli ⊑ Dog)\nCat ⊓ Dog ⊑ ⊥\n(Puli ⊓ Cat)(i) ∧ (Puli(j) ∨ i = j)\nCat ⊑ @k Owner`;
      const { bytes, losses, notes } = await saveDocument(documentOf(text), NO_EDIT, { format });
      expect([losses, notes]).toEqual([[], [expect.stringContaining('same consequences')]]);
      const document = await readDocument({ name: 'saved', bytes }, { format });
      const reasoner = reasonerOf(new Ontology([{ document, role: 'edited' }]));
      const verdicts = ['Cat(j)', 'Puli(j)', 'Owner(k)', 'Owner(j)'].map(
        (goal) => reasoner.entails(axiomOf(goal), new Budget()).verdict,
      );
      expect(verdicts).toEqual(['yes', 'yes', 'yes', 'no']);
    },
  );
});
