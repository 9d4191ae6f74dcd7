import { describe, expect, it } from 'vitest';
import { subClassOf } from '../model/axioms.ts';
import { Budget } from '../model/budget.ts';
import { signatureOf } from '../model/traversal.ts';
import { axiomOf, axiomsOf, shown } from '../testing/dl.ts';
import { forSeeds } from '../testing/random.ts';
import { ModuleExtractor } from './modules.ts';
import { entailsByTableau } from './testing/plain-tableau.ts';
import { RandomAxioms } from './testing/random-axioms.ts';

function moduleOf(text: string, question: string, uniqueNames = false): string[] {
  const extractor = new ModuleExtractor(axiomsOf(text), { uniqueNames });
  return shown(extractor.extract(signatureOf([axiomOf(question)])));
}

describe('locality modules', () => {
  it('take what lies above the signature, and nothing below or beside it', () => {
    const text = 'A ⊑ ∃r.B; B ⊑ C; D ⊑ A; ∃r.C ⊑ E; ∃s.C ⊑ F; disjoint E, G; trans r; trans s';
    expect(moduleOf(text, 'A ⊑ ⊥')).toEqual(['A ⊑ ∃r.B', 'B ⊑ C', 'trans r', '∃r.C ⊑ E']);
  });

  it('take what holds of everything', () => {
    expect(moduleOf('∀r.A ⊑ B; C ⊑ D; E(a)', 'F ⊑ ⊥')).toEqual(['E(a)', '∀r.A ⊑ B']);
  });

  it('keep every name that unique names speak of', () => {
    expect(moduleOf('⊤ ⊑ {a}; A ⊑ {b}', '⊤ ⊑ ⊥', true)).toHaveLength(2);
    expect(moduleOf('⊤ ⊑ {a}; A ⊑ {b}', '⊤ ⊑ ⊥', false)).toHaveLength(1);
  });

  it('keep every superclass of a class in the signature', () => {
    forSeeds(150, (random) => {
      const make = new RandomAxioms(random, 'full');
      const axioms = make.ontology();
      const [sub] = make.classes;
      const module = new ModuleExtractor(axioms).extract([sub]);
      for (const sup of make.classes) {
        const [inModule, inAll] = [module, axioms].map((each) =>
          entailsByTableau(each, subClassOf(sub, sup), false, new Budget()),
        );
        expect(inModule).toBe(inAll);
      }
    });
  });
});
