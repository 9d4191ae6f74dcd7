import { describe, expect, test } from 'vitest';
import { Budget } from '../../model/budget.ts';
import { forSeeds, type Random } from '../../testing/random.ts';
import { searchWithinBound } from './bounded/deepening.ts';
import { classOf } from './classes.ts';
import { findModel } from './decide.ts';
import type { Finding } from './problem.ts';
import { documentFrom, FLAVOURS, problemOf, temporalFlavour } from './testing/generator.ts';
import { hasSmallStructure, realises } from './testing/oracle.ts';

const LENGTH = 5;

/** No structure may be missed, and a run that is found must be that of a structure. */
function compare(count: number, documentOf: (random: Random) => string): Record<string, number> {
  const tally: Record<string, number> = {
    model: 0,
    none: 0,
    unknown: 0,
    unconfirmed: 0,
    A: 0,
    B: 0,
    C: 0,
  };
  forSeeds(count, (random) => {
    const text = documentOf(random);
    const problem = { ...problemOf(text), timeBound: LENGTH };
    const finding = findModel(problem, new Budget());
    const problemClass = classOf(problem);
    tally[finding.kind]++;
    tally[problemClass]++;
    if (finding.kind === 'unknown') expect(problemClass, text).toBe('C');
    if (finding.kind !== 'model')
      expect(hasSmallStructure(problem, [1, 2, 3], LENGTH), text).toBe(false);
    else if (!realises(problem, finding.lasso, [2, 1, 3, 5])) {
      // With temporal concepts, every structure may need infinitely many elements.
      expect(problemClass, text).toBe('B');
      tally.unconfirmed++;
    }
  });
  expect(Math.min(tally.model, tally.none)).toBeGreaterThan(count / 8);
  expect(tally.unconfirmed).toBeLessThan(tally.model / 30);
  return tally;
}

describe('agrees with the definitions, grounded into SAT', { timeout: 600_000 }, () => {
  test.each(Object.entries(FLAVOURS))('on formulas: %s', (_, flavour) => {
    expect(compare(150, (random) => documentFrom(random, flavour, 3)).A).toBeGreaterThan(140);
  });

  test('on temporal concepts', () => {
    expect(
      compare(150, (random) => documentFrom(random, temporalFlavour(random), 2)).B,
    ).toBeGreaterThan(90);
  });

  test('beyond the complete classes', () => {
    const more = ['rigid[2] r', 'rigid[3] B', 'rigid[2] A', 'B ⊑ ∀r⁻.A'];
    expect(
      compare(100, (random) => documentFrom(random, temporalFlavour(random, more), 1)).C,
    ).toBeGreaterThan(40);
  });
});

test('the bounded procedure never contradicts the complete ones', { timeout: 600_000 }, () => {
  let decided = 0;
  forSeeds(150, (random) => {
    const flavour = random.pick([FLAVOURS.rigid, FLAVOURS.stays, temporalFlavour(random)]);
    const text = documentFrom(random, flavour, 2);
    const problem = { ...problemOf(text), timeBound: 3 };
    const bounded: Finding = searchWithinBound(problem, new Budget());
    if (bounded.kind === 'unknown') return;
    expect(bounded.kind, text).toBe(findModel(problem, new Budget()).kind);
    decided++;
  });
  expect(decided).toBeGreaterThan(120);
});
