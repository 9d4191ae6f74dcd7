import { expect, test } from 'vitest';
import { CLASSES, Generator, NAMES } from '../../reasoning/tableau/testing/generator.ts';
import { Semantics } from '../../reasoning/tableau/testing/semantics.ts';
import { axiomOf, axiomsOf, show } from '../../testing/dl.ts';
import { forSeeds } from '../../testing/random.ts';
import { entity } from '../entities.ts';
import { localName, PLAIN } from '../vocabulary.ts';
import { Algebra } from './algebra.ts';
import { signedFactOf } from './facts.ts';
import { Pin } from './pin.ts';
import { shareFormula } from './sharing.ts';
import { terminologyOf } from './terminology.ts';
import { formulaOf } from './unsharing.ts';

const ROLES = ['r', 's'].map((name) => entity('ObjectProperty', PLAIN + name));

test('a pinned formula holds before just when the formula holds after', () => {
  forSeeds(3000, (random) => {
    const generator = new Generator(random, { formulas: true, transitivity: false });
    const algebra = new Algebra(random.chance(0.5));
    const size = random.between(3, 4);
    const places = algebra.uniqueNames
      ? random.shuffled([0, 1, 2])
      : NAMES.map(() => random.below(3));
    const placeOf = ({ iri }) => places[NAMES.findIndex((name) => name.iri === iri)];
    const before = new Map();
    const valueIn = (world, key) =>
      world.get(key) ?? before.get(key) ?? before.set(key, random.chance(0.5)).get(key);
    const holds = (world, axiom) =>
      new Semantics(
        {
          size,
          all: (parts) => parts.every(Boolean),
          not: (part) => !part,
          inClass: (iri, x) => valueIn(world, `${iri} ${x}`),
          inProperty: (iri, x, y) => valueIn(world, `${iri} ${x} ${y}`),
          denotes: (individual, x) => placeOf(individual) === x,
        },
        NAMES,
      ).holds(axiom);

    const after = new Map();
    const overrides = random.several(1, 4, () => {
      const [subject, object] = [random.pick(NAMES), random.pick(NAMES)];
      const fact = random.chance(0.35)
        ? { kind: 'member', name: random.pick(CLASSES), subject }
        : { kind: 'edge', name: random.pick(ROLES), subject, object };
      const [value, when] = [
        random.pick(['true', 'false', 'A(b)', 's(c, a)']),
        random.pick(['true', 'true', 'B(a)']),
      ].map((text) => axiomOf(text));
      const key = [
        fact.name.iri,
        placeOf(subject),
        ...(fact.kind === 'edge' ? [placeOf(object)] : []),
      ].join(' ');
      if (holds(before, when)) after.set(key, holds(before, value));
      return { fact, value: shareFormula(algebra, value), when: shareFormula(algebra, when) };
    });
    const pin = new Pin(algebra, overrides);
    for (const formula of random.several(3, 3, () => generator.formula(1)))
      expect(holds(before, formulaOf(pin.of(shareFormula(algebra, formula))))).toBe(
        holds(after, formula),
      );
  });
});

function pinned(text, effect, tbox = '') {
  const algebra = new Algebra(true);
  const { fact, holds } = signedFactOf(axiomOf(effect));
  const pin = new Pin(
    algebra,
    [{ fact, value: algebra.constant(holds) }],
    terminologyOf(axiomsOf(tbox)).definitions,
  );
  return show(formulaOf(pin.of(shareFormula(algebra, axiomOf(text)))));
}

test('it is evaluated at known individuals, and passes through definitions', () => {
  expect(pinned('A(c)', 'A(a)')).toBe('A(c)');
  expect(pinned('r⁻(b, a)', '¬r(a, b)')).toBe('false');
  expect(pinned('r(a, c)', '¬r(a, b)')).toBe('r(a, c)');
  expect(pinned('(∃r.A)(a)', '¬r(a, b)')).toBe('(∃r.(A ⊓ ¬{b}))(a)');
  expect(pinned('D(a) ∧ D(b)', 'A(a)', 'D ≡ A ⊓ B')).toBe('D(b) ∧ B(a)');
});

test('a name is defined by its only equivalence, outside every cycle', () => {
  const { definitions, constraints, facts } = terminologyOf(
    axiomsOf('D ≡ E ⊓ X; E ≡ ∃r.P; X ≡ ∃r.Y; Y ≡ ¬X; L ≡ ∃r.L; T ≡ P; T ≡ Q; P ⊑ Q; P(a)'),
  );
  expect([...definitions.keys()].map(localName)).toEqual(['E', 'D']);
  expect([constraints.length, facts.length]).toEqual([6, 1]);
});
