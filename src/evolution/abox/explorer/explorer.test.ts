import { expect, test } from 'vitest';
import { Budget } from '../../../model/budget.ts';
import { LimitReached, Refusal } from '../../../model/errors.ts';
import { axiomsOf, ontologyOf, show, shown } from '../../../testing/dl.ts';
import { forSeeds } from '../../../testing/random.ts';
import { SEMANTICS } from '../semantics.ts';
import { Cases, partsOf, saidBy, saidOf, textOf, type Signature } from '../testing/cases.ts';
import { Interpretations } from '../testing/interpretations.ts';
import { Explorer } from './explorer.ts';
import { prototypesOf } from './prototypes.ts';

function explorerOf(text: string, news: string, extra: number): Explorer {
  return new Explorer(ontologyOf(text), axiomsOf(news), { extra }, new Budget());
}

function prototypes(explorer: Explorer): string[] {
  const { universe } = explorer.problem;
  return [...prototypesOf(explorer)]
    .map((world) => shown(universe.describe(world)).join(' '))
    .sort();
}

test('a filler that must be replaced gives four prototypes', () => {
  const explorer = explorerOf('A ⊑ ∃r; ∃r⁻ ⊑ ¬C; A(a); C(d); C(e); r(a, b)', 'C(b)', 2);
  expect(prototypes(explorer)).toEqual([
    'A(_:x) A(_:y) C(b) r(_:x, d) r(_:y, e)',
    'A(_:x) C(b) C(d) r(_:x, e)',
    'A(_:x) C(b) C(e) r(_:x, d)',
    'C(b) C(d) C(e)',
  ]);
  const [kept] = axiomsOf('C(d)');
  expect(SEMANTICS.map((semantics) => explorer.standingOf(kept, semantics)[0]).join('')).toBe(
    'pcppccpp',
  );
});

test('a witness holds nothing that it need not', () => {
  const explorer = explorerOf('B ⊑ ∃r; ∃r⁻ ⊑ ¬C; C(d)', 'B(a)', 1);
  const { before, after } = explorer.plainWitness(axiomsOf('C(d)')[0], false, SEMANTICS[0])!;
  const { universe } = explorer.problem;
  expect([before, after].map((world) => universe.describe(world).map(show))).toEqual([
    ['C(d)'],
    ['B(a)', 'r(a, d)'],
  ]);
});

test('it stops above a hundred atoms, and says when the domain is too small', () => {
  expect(() => explorerOf('r(a, b); s(c, d)', 'r(a, c)', 4)).toThrow(LimitReached);
  const cramped = explorerOf('A ⊑ ∃r; ∃r⁻ ⊑ ¬A; A(a)', 'A(a); A(b)', 0);
  expect(() => cramped.standingOf(axiomsOf('A(a)')[0], SEMANTICS[0])).toThrow(Refusal);
});

test('the standings and the prototypes agree with enumeration', () => {
  const signature: Signature = {
    concepts: ['A', 'B', 'C'],
    roles: ['r'],
    attributes: [],
    names: ['a'],
    rich: true,
  };
  let compared = 0;
  forSeeds(25, (random) => {
    const names = random.pick([['a'], ['a', 'b']]);
    const cases = new Cases(random, { ...signature, names });
    const rules = cases.rules(1, 4);
    const [old, news] = [cases.assertions(1, 3), cases.assertions(1, 2)];
    const worlds = new Interpretations(signature, ['a', names[1] ?? '_:x'], rules);
    const [olds, targets] = [worlds.models(old), worlds.models(news)];
    if (olds.length === 0 || targets.length === 0) return;
    const about = axiomsOf(`r(a, ${names.at(-1)}); A(a); B(a); C(a)`);
    const ontology = ontologyOf(textOf(signature, rules, old));
    const options = { extra: 2 - names.length, about };
    const explorer = new Explorer(ontology, axiomsOf(news.join('\n')), options, new Budget());
    for (const semantics of SEMANTICS) {
      const models = worlds.evolve(olds, targets, semantics);
      const expected = explorer.assertions().map((assertion) => {
        const { length } = models.filter(worlds.testOf(saidBy(assertion)));
        return length === models.length ? 'certain' : length > 0 ? 'possible' : 'impossible';
      });
      expect(explorer.assertions().map((each) => explorer.standingOf(each, semantics))).toEqual(
        expected,
      );
    }

    const results = worlds
      .evolve(olds, targets, SEMANTICS[0])
      .map((mask) => worlds.atoms.filter((_, i) => (mask >> i) & 1));
    const collapsed = (atom: string): string =>
      saidOf(
        partsOf(atom).predicate,
        partsOf(atom).terms.map((term) => (term === '_:x' ? 'a' : term)),
      );
    const mapsInto = (from: string[], to: string[]): boolean =>
      [from, from.map(collapsed)].some((image) => image.every((atom) => to.includes(atom)));
    const found = [...prototypesOf(explorer)].map((world) =>
      explorer.problem.universe.describe(world).map(saidBy),
    );
    expect(results.every((result) => found.some((each) => mapsInto(each, result)))).toBe(true);
    for (const each of found) {
      expect(results.map((result) => result.toSorted())).toContainEqual(each.toSorted());
      expect(found.filter((other) => mapsInto(other, each))).toEqual([each]);
    }
    compared++;
  });
  expect(compared).toBeGreaterThan(10);
});
