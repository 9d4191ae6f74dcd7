import { describe, expect, it } from 'vitest';
import { axiomsOf } from '../../testing/dl.ts';
import { forSeeds } from '../../testing/random.ts';
import { hasSmallModel, isModel, type Problem } from './testing/finite-models.ts';
import { folded, isFinite } from './testing/folding.ts';
import { Generator, type Features } from './testing/generator.ts';
import { outcomeOf, Tally } from './testing/verdicts.ts';

const MOST_ELEMENTS_EVALUATED = 30;

type Finding = 'unsatisfiable' | 'satisfiable' | 'unconfirmed' | 'unknown';

/** Checks the tableau's verdict as far as finite interpretations can. */
function check(problem: Problem, mostElements: number): Finding {
  const outcome = outcomeOf(problem);
  if (outcome.status === 'unknown') return 'unknown';
  if (outcome.status === 'unsat') {
    expect(hasSmallModel(problem, mostElements)).toBe(false);
    return 'unsatisfiable';
  }
  if (outcome.ignored.length > 0) return 'unknown';
  const graph = outcome.model.graph();
  if (graph.elements.length <= MOST_ELEMENTS_EVALUATED) {
    if (isModel(folded(graph, problem.axioms), problem)) return 'satisfiable';
    expect(isFinite(graph)).toBe(false);
  }
  return hasSmallModel(problem, 5) ? 'satisfiable' : 'unconfirmed';
}

describe('the finite-model search', () => {
  it.each([
    ['(≥2 r.A ⊓ ∀r⁻.B)(a) ∧ ¬A(a)', 3],
    ['⊤ ⊑ ∃r.⊤\nrole r ⊑ ¬r⁻', 3],
    ['A(a) ∧ B(b)', 2],
  ])('needs for %s just %i elements', (text, size) => {
    const problem = { axioms: axiomsOf(text), uniqueNames: true };
    expect([hasSmallModel(problem, size - 1), hasSmallModel(problem, size)]).toEqual([false, true]);
  });
});

describe('the tableau against finite interpretations', () => {
  it.each<[string, number, number, Partial<Features>]>([
    ['any constructors', 2500, 2, {}],
    ['any constructors, on larger domains', 150, 5, {}],
    [
      'inverses, counting and nominals',
      1000,
      3,
      { inverses: true, counting: true, nominals: true, sroiq: false },
    ],
    ['all of SROIQ', 1000, 3, { sroiq: true, transitivity: true }],
  ])('agrees on %s', (_, seeds, mostElements, features) => {
    const tally = new Tally<Finding>();
    forSeeds(seeds, (random) =>
      tally.add(check(new Generator(random, features).problem(), mostElements)),
    );
    expect(tally.shareOf('unsatisfiable')).toBeGreaterThan(0.3);
    expect(tally.shareOf('satisfiable')).toBeGreaterThan(0.3);
    expect(tally.shareOf('unconfirmed')).toBeLessThan(0.02);
    expect(tally.shareOf('unknown')).toBeLessThan(0.01);
  });

  it('agrees both ways where the domain is closed', () => {
    const closure = axiomsOf('⊤ ⊑ {a} ⊔ {b} ⊔ {c}');
    forSeeds(400, (random) => {
      const { axioms, uniqueNames } = new Generator(random).problem();
      const problem = { axioms: [...axioms, ...closure], uniqueNames };
      expect(outcomeOf(problem).status).toBe(hasSmallModel(problem, 3) ? 'sat' : 'unsat');
    });
  });
});
