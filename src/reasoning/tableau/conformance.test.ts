import { describe, expect, it } from 'vitest';
import { hasCorpus } from '../../testing/corpus.ts';
import { openCorpus } from '../../testing/files.ts';
import {
  byReasoner,
  byTableau,
  conformanceCases,
  MISLABELLED,
  runCase,
} from './testing/conformance.ts';
import { isModel } from './testing/finite-models.ts';
import { stepBudget } from './testing/verdicts.ts';

describe.runIf(hasCorpus())("the W3C's test cases", () => {
  it.each([
    ['the reasoner', byReasoner],
    ['the tableau alone', byTableau],
  ])('get no wrong answer from %s, and are nearly all decided', async (_, judge) => {
    const results = [];
    for (const each of conformanceCases())
      results.push(await runCase(each, judge, () => stepBudget(150)));
    expect(results.filter(({ outcome }) => outcome === 'wrong')).toEqual([]);
    const undecided = results.filter(({ outcome }) => outcome === 'undecided');
    expect(undecided.length / results.length).toBeLessThan(0.05);
  });

  it('include one that is listed as inconsistent but has a model', async () => {
    const { axioms } = await openCorpus(`w3c/${MISLABELLED}/premise.rdf`);
    const lonely = {
      size: 1,
      inClass: (iri: string) => iri.endsWith('#only-d'),
      inProperty: () => false,
      denotes: () => true,
    };
    expect(isModel(lonely, { axioms, uniqueNames: false })).toBe(true);
  });
});
