import { describe, expect, it } from 'vitest';
import { subClassOf, type LogicalAxiom } from '../../model/axioms.ts';
import { Budget } from '../../model/budget.ts';
import { entity, type Class } from '../../model/entities.ts';
import { LimitReached } from '../../model/errors.ts';
import { PLAIN } from '../../model/vocabulary.ts';
import { axiomOf, axiomsOf, shown } from '../../testing/dl.ts';
import { forSeeds } from '../../testing/random.ts';
import { naiveSubsumers } from '../testing/naive-el.ts';
import { RandomAxioms } from '../testing/random-axioms.ts';
import { followsBySaturation } from '../tiers.ts';
import { Saturator } from './saturator.ts';

const budget = new Budget();
const named = (name: string): Class => entity('Class', PLAIN + name);

function follows(text: string, question: string): boolean | undefined {
  return followsBySaturation(new Saturator(axiomsOf(text), budget), axiomOf(question), budget);
}

describe('saturation', () => {
  it.each<[string, string, boolean | undefined]>([
    ['A ⊑ ∃r.B; B ⊑ C; ∃r.C ⊑ D', 'A ⊑ D', true],
    ['A ⊑ ∃r.B; ∃r.C ⊑ D', 'A ⊑ D', false],
    ['A ⊑ ∃r.∃s.B; role r ∘ s ⊑ t; ∃t⁻ ⊑ C; ∃t.(B ⊓ C) ⊑ D', 'A ⊑ D', true],
    ['A ⊑ ∃r.B ⊓ ∀s.C; role r ⊑ s; disjoint B, C, D', 'A ⊑ ⊥', true],
    // The path goes down and up again.
    ['A ⊑ ∃r.B; role r ∘ r⁻ ⊑ t; ∃t.A ⊑ C', 'A ⊑ C', true],
    ['A ⊑ ∃r.B ⊓ ∃s.C; role r ⊑ f; role s ⊑ f; funct f', 'A ⊑ ∃r.(B ⊓ C)', true],
    ['funct r⁻; A ⊑ ∃r.(∃r⁻.B ⊓ ∃s.C)', 'A ⊑ B', true],
    ['r(a, b); r(b, c); trans r; (∀r.A)(a)', 'A(c)', true],
    ['r(a, b); r(b, c); (∀r.A)(a)', 'A(c)', false],
    ['A ⊑ ∃r.{a}; B(a); ∃r.B ⊑ C', 'A ⊑ C', true],
    ['A ⊑ B ⊔ C; B ⊑ D; C ⊑ D', 'A ⊑ D', undefined],
    ['A ⊑ B ⊔ C; E ⊑ A ⊓ B', 'E ⊑ C', false],
    ['A ⊑ B ⊔ C; E ⊑ ∃r.F', 'E ⊑ C', false],
    ['A ⊑ (≤1 r.B) ⊓ ∃r.(B ⊓ C) ⊓ ∃r.D', 'A ⊑ ∃r.(C ⊓ D)', false],
    ['A ⊑ (≤1 r.B) ⊓ ∃r.(B ⊓ C) ⊓ ∃r.(B ⊓ D)', 'A ⊑ ∃r.(C ⊓ D)', undefined],
    // Irregular: the automaton is cut, and says so.
    ['role r ∘ t ∘ s ⊑ t; A ⊑ ∃r.∃r.∃t.∃s.∃s.B; ∃t.B ⊑ C', 'A ⊑ C', undefined],
  ])('%s: %s is %s', (text, question, expected) => {
    expect(follows(text, question)).toBe(expected);
  });

  it('agrees with a naive completion on EL, and leaves nothing open', () => {
    forSeeds(1500, (random) => {
      const make = new RandomAxioms(random, 'el');
      const axioms = make.ontology();
      const saturator = new Saturator(axioms, budget);
      const found = make.classes.map((each) => saturator.subsumers(each, budget));
      expect(found.every(({ complete }) => complete)).toBe(true);
      expect(
        found.map(({ unsatisfiable, classes }) =>
          unsatisfiable ? undefined : new Set(classes.map(({ iri }) => iri)),
        ),
      ).toEqual(naiveSubsumers(axioms, make.classes));
    });
  });

  it('records proofs that are enough by themselves', () => {
    forSeeds(400, (random) => {
      const make = new RandomAxioms(random, random.pick(['horn', 'full'] as const));
      const saturator = new Saturator(make.ontology(), budget, { record: true });
      for (const sub of make.classes) {
        const sup = random.pick(make.classes);
        if (!saturator.follows(sub, sup, budget)) continue;
        const { traced, untraced } = saturator.proof();
        expect(new Saturator([...traced, ...untraced], budget).follows(sub, sup, budget)).toBe(
          true,
        );
      }
    });
  });

  it('leaves out of a proof the axioms that it did not use', () => {
    const axioms = axiomsOf('A ⊑ ∃r.B; A ⊑ E; B ⊑ C; B ⊑ F; ∃r.C ⊑ D; D ⊑ G');
    const saturator = new Saturator(axioms, budget, { record: true });
    saturator.follows(named('A'), named('D'), budget);
    expect(shown(saturator.proof().traced)).toEqual(['A ⊑ ∃r.B', 'B ⊑ C', '∃r.C ⊑ D']);
  });

  it('follows a chain of 100,000 classes, and goes on where a budget stopped it', () => {
    const length = 100_000;
    const axioms: LogicalAxiom[] = Array.from({ length }, (_, i) =>
      subClassOf(named(`A${i}`), named(`A${i + 1}`)),
    );
    const saturator = new Saturator(axioms, budget);
    const ask = (within: Budget) => saturator.follows(named('A0'), named(`A${length}`), within);
    expect(() => ask(new Budget({ timeout: 0 }))).toThrow(LimitReached);
    expect(ask(budget)).toBe(true);
  });
});
