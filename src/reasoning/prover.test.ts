import { expect, test } from 'vitest';
import { Budget } from '../model/budget.ts';
import { signedFactOf } from '../model/pin/facts.ts';
import { Pin } from '../model/pin/pin.ts';
import { shareFormula } from '../model/pin/sharing.ts';
import { terminologyOf } from '../model/pin/terminology.ts';
import { axiomOf, axiomsOf } from '../testing/dl.ts';
import { forSeeds } from '../testing/random.ts';
import { Prover } from './prover.ts';
import { Tableau } from './tableau/tableau.ts';
import { Generator } from './tableau/testing/generator.ts';

test('naming the large parts of a formula changes no answer', () => {
  forSeeds(300, (random) => {
    const generator = new Generator(random, { formulas: true, transitivity: false, sroiq: false });
    const formula = { kind: 'And', operands: random.several(4, 8, () => generator.formula(2)) };
    const plain = new Tableau([formula]).solve([], new Budget());
    for (const prover of [new Prover([], false), new Prover([], false, undefined, 4, true)]) {
      const assumed = prover.literal(shareFormula(prover.algebra, formula));
      expect(prover.solve([assumed], new Budget()).status).toBe(plain.status);
    }
  });
});

test('definitions 40 deep are pinned without being unfolded into a tree', () => {
  const tbox = Array.from({ length: 40 }, (_, i) => `D${i + 1} ≡ (∃r.D${i} ⊔ P) ⊓ ∀s.D${i}`);
  const axioms = axiomsOf([...tbox, '(P ⊓ ∀s.⊥)(a)'].join('\n'));
  const prover = new Prover(axioms, true);
  const { algebra } = prover;
  const pin = new Pin(
    algebra,
    [{ fact: signedFactOf(axiomOf('D0(b)')).fact, value: algebra.bottom }],
    terminologyOf(axioms).definitions,
  );
  const lost = algebra.not(pin.of(shareFormula(algebra, axiomOf('D40(a)'))));
  expect(algebra.size).toBeLessThan(2000);
  expect(prover.solve([prover.literal(lost)], new Budget()).status).toBe('unsat');
});
