import { describe, expect, it } from 'vitest';
import { subClassOf } from '../model/axioms.ts';
import { Budget } from '../model/budget.ts';
import { NOTHING } from '../model/entities.ts';
import { localName } from '../model/vocabulary.ts';
import { hasCorpus } from '../testing/corpus.ts';
import { openCorpus } from '../testing/files.ts';
import { reasonerOf } from './reasoner.ts';
import { discrepancies, expectations } from './testing/expectations.ts';

/** The classification benchmark checks these too. */
const SLOW = /^syntaxes\/|go\.obo|lubm-1/;

describe.runIf(hasCorpus())('the corpus', () => {
  const quick = hasCorpus() ? expectations().filter(([file]) => !SLOW.test(file)) : [];

  it.each(quick)('%s has the expected hierarchy', async (file, expected) => {
    const classified = reasonerOf(await openCorpus(file)).classify(new Budget({ timeout: 200 }));
    expect(discrepancies(file, expected, classified)).toEqual([]);
  });

  it('explains the unsatisfiable pizza classes', async () => {
    const reasoner = reasonerOf(await openCorpus('debugging/pizza.owl'));
    const budget = new Budget();
    const sizes = reasoner.unsatisfiable(budget).classes.map((named) => {
      const found = reasoner.someJustifications(subClassOf(named, NOTHING), budget);
      return [
        localName(named.iri),
        found.complete,
        found.justifications.map(({ length }) => length).sort(),
      ];
    });
    expect(sizes.sort()).toEqual([
      ['CheeseyVegetableTopping', true, [3]],
      ['IceCream', true, [3, 4]],
    ]);
  });
});
