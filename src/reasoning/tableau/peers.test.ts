import { describe, expect, it } from 'vitest';
import type { LogicalAxiom } from '../../model/axioms.ts';
import { not } from '../../model/concepts.ts';
import { termKey } from '../../model/identity.ts';
import { hasProgram } from '../../testing/availability.ts';
import { hasKonclude, koncludeConsistent } from '../../testing/konclude.ts';
import { forSeeds } from '../../testing/random.ts';
import { factConsistent } from './testing/fact-plus-plus.ts';
import { hasSmallModel } from './testing/finite-models.ts';
import { Generator } from './testing/generator.ts';
import { inOwl, outcomeOf, Tally } from './testing/verdicts.ts';

const TIMEOUT = 2;

/** `A ≡ ¬A` has no model, yet both peers can find it consistent. */
function isParadox(axiom: LogicalAxiom): boolean {
  if (axiom.kind !== 'EquivalentClasses') return false;
  return termKey(not(axiom.operands[0])) === termKey(axiom.operands[1]);
}

describe.runIf(hasKonclude() && hasProgram('FaCT++'))(
  'the tableau beside Konclude and FaCT++',
  () => {
    // Each peer has faults of its own, so a verdict is wrong only if neither shares it.
    it.each([
      ['any input', 25, false],
      ['input without a small model, where finite search proves nothing', 80, true],
    ])('agrees on %s', (_, seeds, onlyUnproved) => {
      const tally = new Tally<'both' | 'one' | 'none'>();
      forSeeds(seeds, (random) => {
        const problem = new Generator(random, { sroiq: false }).problem();
        const { status } = outcomeOf(problem);
        if (status === 'unknown' || problem.axioms.some(isParadox)) return;
        if (onlyUnproved && (status === 'unsat' ? random.chance(0.6) : hasSmallModel(problem, 4)))
          return;
        const axioms = inOwl(problem);
        const verdicts = [
          factConsistent(axioms, TIMEOUT),
          koncludeConsistent(axioms, { timeout: TIMEOUT }),
        ];
        const agreeing = verdicts.filter((verdict) => verdict === (status === 'sat')).length;
        expect(verdicts).not.toEqual([status !== 'sat', status !== 'sat']);
        tally.add((['none', 'one', 'both'] as const)[agreeing]);
      });
      expect(tally.shareOf('both')).toBeGreaterThan(0.7);
    });
  },
);
