import { describe, expect, test } from 'vitest';
import type { LogicalAxiom } from '../../model/axioms.ts';
import { Budget } from '../../model/budget.ts';
import { LimitReached, Refusal } from '../../model/errors.ts';
import { shareFormula } from '../../model/pin/sharing.ts';
import { formulaOf } from '../../model/pin/unsharing.ts';
import { localName } from '../../model/vocabulary.ts';
import { negated, Tableau } from '../../reasoning/tableau/tableau.ts';
import { axiomsOf, ontologyOf } from '../../testing/dl.ts';
import { forSeeds, Random } from '../../testing/random.ts';
import { projectionOf } from './clashes.ts';
import { proverFor } from './projection.ts';
import {
  randomCase,
  textOf,
  updated,
  VARIANTS,
  type Case,
  type Drawn,
  type Updated,
} from './testing/cases.ts';
import { cellsOf, isImage, randomWorld, type World } from './testing/oracle.ts';
import { Update } from './update.ts';
import { SHORTCUTS } from './workshop.ts';

const SECONDS_PER_SOLVE = 1;

/** Passes over an update that contradicts itself or is too hard for the tableau. Most seeds must be neither. */
function forCases(
  count: number,
  options: Parameters<typeof randomCase>[1],
  check: (drawn: Drawn, random: Random, seed: number) => void,
): void {
  let checked = 0;
  forSeeds(count, (random, seed) => {
    try {
      check(randomCase(random, options), random, seed);
      checked++;
    } catch (error) {
      if (error instanceof LimitReached) return;
      if (!(error instanceof Refusal && error.message.includes('contradicts itself'))) throw error;
    }
  });
  expect(checked).toBeGreaterThan(count * 0.6);
}

/** With every value for the ghosts. Each stands for one truth value, so it holds everywhere or nowhere. */
function admits({ outcome, result }: Updated, world: World): boolean {
  const ghosts =
    outcome.language?.fresh.filter(({ iri }) => localName(iri).startsWith('Old')) ?? [];
  const haunted = ghosts.reduce(
    (worlds, { iri }) =>
      worlds.flatMap((each) =>
        [true, false].map((value) =>
          each.with(new Map([0, 1, 2, 3].map((x) => [`${iri} ${x}`, value]))),
        ),
      ),
    [world.under(result)],
  );
  return haunted.some((each) => each.satisfies(result));
}

/** The image of a model, worlds next to it, and one drawn afresh. */
function worldsFor({ model, axioms, steps, uniqueNames }: Drawn, random: Random): World[] {
  const image = model.after(steps);
  const flipped = (): World => {
    const places = random.several(1, 2, () => random.below(3));
    const name = random.pick(places.length === 1 ? ['A', 'B'] : ['r', 's']);
    const cell = random.chance(0.3)
      ? random.pick(cellsOf(model, steps))
      : `urn:espalier:plain#${name} ${places.join(' ')}`;
    return image.with(new Map([[cell, !image.valueAt(cell)]]));
  };
  const other = randomWorld(random, uniqueNames).under(axioms);
  return [image, flipped(), flipped(), flipped(), other, other.after(steps)];
}

function entails(
  { uniqueNames }: Case,
  premises: readonly LogicalAxiom[],
  operands: readonly LogicalAxiom[],
): boolean {
  const tableau = new Tableau(premises, { uniqueNames });
  const denial = negated(tableau.literal({ kind: 'And', operands }));
  const outcome = tableau.solve([denial], new Budget({ timeout: SECONDS_PER_SOLVE }));
  if (outcome.status === 'unknown') throw new LimitReached(outcome.reason);
  return outcome.status === 'unsat';
}

function expectEquivalent(
  given: Case,
  left: readonly LogicalAxiom[],
  right: readonly LogicalAxiom[],
): void {
  expect([entails(given, left, right), entails(given, right, left)]).toEqual([true, true]);
}

test('a result has just the images of the old models, with any shortcut on or off', () => {
  const verdicts = { true: 0, false: 0 };
  forCases(500, {}, (drawn, random, seed) => {
    const without = [[], [random.pick(SHORTCUTS)], SHORTCUTS.filter(() => random.chance(0.5))][
      seed % 3
    ];
    const run = updated(drawn, { variant: VARIANTS[seed % 4], plain: random.chance(0.2), without });
    for (const world of worldsFor(drawn, random)) {
      const expected = isImage(world, drawn.axioms, drawn.steps);
      expect(admits(run, world)).toBe(expected);
      verdicts[`${expected}`]++;
    }
  });
  expect(Math.min(verdicts.true, verdicts.false)).toBeGreaterThan(500);
}, 3_600_000);

test('a regressed formula holds before just when it holds after, and gets the answer of each result', () => {
  forCases(100, {}, (drawn, _, seed) => {
    const { axioms, steps, uniqueNames, model } = drawn;
    const ontology = ontologyOf(textOf(drawn));
    const update = new Update({ verb: 'update', ontology, by: [], steps });
    const projection = projectionOf(update, proverFor(axioms, uniqueNames), new Budget());
    const { algebra } = projection;
    const { result } = updated(drawn, { variant: VARIANTS[seed % 4] });
    for (const question of [drawn.formula(), axioms[axioms.length - 1]]) {
      const formula = shareFormula(algebra, question);
      expect(model.holds(formulaOf(projection.regress(formula)))).toBe(
        model.after(steps).holds(question),
      );
      const follows =
        projection.solve([algebra.not(formula)], new Budget({ timeout: SECONDS_PER_SOLVE }))
          .status === 'unsat';
      expect(entails(drawn, result, [question])).toBe(follows);
    }
  });
}, 3_600_000);

const exactly = (given: Case): LogicalAxiom[] => updated(given, { variant: 'exact' }).result;
const all = (operands: readonly LogicalAxiom[]): LogicalAxiom => ({ kind: 'And', operands });
const factsOf = (axioms: readonly LogicalAxiom[]): LogicalAxiom[] =>
  axioms.filter(({ kind }) => kind !== 'EquivalentClasses');

describe('laws', () => {
  test('it keeps consistency, ignores the wording, and distributes over ∨', () => {
    forCases(30, {}, (drawn) => {
      const given = { ...drawn, axioms: factsOf(drawn.axioms) };
      const result = exactly(given);
      expect(entails(given, result, [{ kind: 'Or', operands: [] }])).toBe(false);
      const other = drawn.formula();
      const halves = [other, { kind: 'Not', operand: other } as const].map(
        (right): LogicalAxiom => ({ kind: 'Or', operands: [all(given.axioms), right] }),
      );
      expectEquivalent(given, result, exactly({ ...given, axioms: halves }));
      const either = exactly({ ...given, axioms: [halves[0]] });
      const operands = [all(result), all(exactly({ ...given, axioms: [other] }))];
      expectEquivalent(given, either, [{ kind: 'Or', operands }]);
    });
  }, 3_600_000);

  test('under unique names an unconditional update succeeds, is idle when true, and commutes', () => {
    forCases(30, { uniqueNames: true, conditional: false }, (drawn) => {
      const step = drawn.steps.flat();
      const given = { ...drawn, axioms: factsOf(drawn.axioms), steps: [step] };
      const result = exactly(given);
      expect(
        entails(
          given,
          result,
          step.map(({ effect }) => effect),
        ),
      ).toBe(true);
      const again = updated({ ...given, axioms: result }, { variant: 'exact' });
      expectEquivalent(given, result, again.result);
      const oneByOne = step.reduceRight<readonly LogicalAxiom[]>(
        (axioms, effect) => exactly({ ...given, axioms, steps: [[effect]] }),
        given.axioms,
      );
      expectEquivalent(given, result, oneByOne);
      const ontology = ontologyOf(textOf(given));
      const update = new Update({ verb: 'update', ontology, by: [], steps: [step] });
      for (const question of [drawn.formula(), ...given.axioms].filter(
        (each) => !update.bearsOn(each),
      ))
        expect(entails(given, result, [question])).toBe(entails(given, given.axioms, [question]));
    });
  }, 3_600_000);
});

test.each([
  ['statements updated one by one', '(A ⊔ B)(a); (¬A ⊔ B)(a)', 'A(a)', 'A(a)'],
  ['an old role assertion kept', 'r(a, b); (∀r.A)(a)', 'r(a, b)', 'r(a, b); (∀r.(A ⊔ {b}))(a)'],
  ['an entailed assertion dropped first', 'A(b); (¬A ⊔ B)(b)', 'A(b)', 'A(b)'],
  ['the role of ∀ taken for positive', '(∀r.A)(a)', 'r(a, c)', 'r(a, c); (∀r.A)(a)'],
  ['a restriction taken for independent', '(∃r)(a)', '¬r(a, b)', '¬r(a, b); (∃r)(a)'],
  ['unique names taken for granted', 'r(c, b)', '¬r(a, b)', '¬r(a, b); r(c, b)'],
  ['the splits of a count joined by ⊓', '(≥2 r)(a)', '¬r(a, b)', '¬r(a, b); (≥2 r ⊓ ≥1 r)(a)'],
  ['an inverse left as it was', '(∀r⁻.A)(b)', 'r(a, b)', 'r(a, b); (∀r⁻.A)(b)'],
  ['any order without unique names', 'B(c)', 'A(a); ¬A(b)', 'B(c); A(a); ¬A(b) ∨ a = b'],
])(
  'the oracle catches the published error of %s, and passes our result',
  (name, old, news, wrong) => {
    const steps = [axiomsOf(news).map((effect) => ({ effect }))];
    const given = { axioms: axiomsOf(old), steps, uniqueNames: !name.includes('unique') };
    const random = new Random(1);
    const worlds = random.several(300, 300, () =>
      randomWorld(random, given.uniqueNames).after(steps),
    );
    const isExact = (result: readonly LogicalAxiom[]): boolean =>
      worlds.every((world) => world.satisfies(result) === isImage(world, given.axioms, steps));
    expect([isExact(axiomsOf(wrong)), isExact(exactly(given))]).toEqual([false, true]);
  },
);
