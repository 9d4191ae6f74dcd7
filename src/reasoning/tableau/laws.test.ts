import { describe, expect, it } from 'vitest';
import { subClassOf, type LogicalAxiom } from '../../model/axioms.ts';
import { and, not, type Concept } from '../../model/concepts.ts';
import { THING } from '../../model/entities.ts';
import { mapLeaves } from '../../model/traversal.ts';
import { PLAIN } from '../../model/vocabulary.ts';
import { forSeeds } from '../../testing/random.ts';
import { negated, SOMETHING, Tableau, type Outcome } from './tableau.ts';
import { hasSmallModel, type Problem } from './testing/finite-models.ts';
import { CLASSES, Generator, NAMES } from './testing/generator.ts';
import { inOwl, outcomeOf, stepBudget, Tally } from './testing/verdicts.ts';

function isDefinite(outcome: Outcome): boolean {
  return outcome.status === 'unsat' || (outcome.status === 'sat' && outcome.ignored.length === 0);
}

/** Runs a check that compares outcomes, and requires that nearly all could be compared. */
function comparing(check: (same: (left: Outcome, right: Outcome) => void) => void): void {
  const tally = new Tally<'sat' | 'unsat' | 'unknown'>();
  check((left, right) => {
    const comparable = isDefinite(left) && isDefinite(right);
    if (comparable) expect(left.status).toBe(right.status);
    tally.add(comparable ? left.status : 'unknown');
  });
  expect(tally.shareOf('unknown')).toBeLessThan(0.03);
  expect(Math.min(tally.shareOf('sat'), tally.shareOf('unsat'))).toBeGreaterThan(0.1);
}

function withAxioms(problem: Problem, ...more: LogicalAxiom[]): Problem {
  return { ...problem, axioms: [...problem.axioms, ...more] };
}

describe('verdicts', () => {
  it('survive reordering, renaming and the reduction to OWL', () => {
    comparing((same) =>
      forSeeds(400, (random) => {
        const problem = new Generator(random).problem();
        const renamed = random
          .shuffled(problem.axioms)
          .map((axiom) =>
            mapLeaves(axiom, (leaf) =>
              'iri' in leaf && leaf.iri.startsWith(PLAIN) ? { ...leaf, iri: `${leaf.iri}2` } : leaf,
            ),
          );
        const outcome = outcomeOf(problem);
        same(outcome, outcomeOf({ ...problem, axioms: renamed }));
        same(outcome, outcomeOf({ axioms: inOwl(problem), uniqueNames: false }));
      }),
    );
  });

  it('are the same for assumed axioms, which are not unfolded lazily, and their cores are enough', () => {
    comparing((same) =>
      forSeeds(500, (random) => {
        const problem = new Generator(random).problem();
        const tableau = new Tableau([], problem);
        const assumptions = problem.axioms.map((axiom) => tableau.literal(axiom));
        const outcome = tableau.solve(assumptions, stepBudget());
        same(outcome, outcomeOf(problem));
        if (outcome.status !== 'unsat') return;
        const core = outcome.core.map((each) => problem.axioms[assumptions.indexOf(each)]);
        same(outcome, outcomeOf({ ...problem, axioms: core }));
      }),
    );
  });

  it('on a denied role axiom agree with finite interpretations', () => {
    const tally = new Tally<Outcome['status']>();
    forSeeds(400, (random) => {
      const generator = new Generator(random, { sroiq: true, transitivity: true });
      const axioms = [...random.several(2, 6, () => generator.roleAxiom()), generator.inclusion()];
      const goal = generator.roleAxiom();
      if (goal.kind === 'HasKey') return;
      const tableau = new Tableau(axioms);
      const outcome = tableau.solve([negated(tableau.literal(goal))], stepBudget());
      const denial = {
        axioms: [...axioms, { kind: 'Not', operand: goal } as const],
        uniqueNames: false,
      };
      if (outcome.status === 'unsat') expect(hasSmallModel(denial, 3)).toBe(false);
      tally.add(outcome.status === 'sat' && !hasSmallModel(denial, 5) ? 'unknown' : outcome.status);
    });
    expect(tally.shareOf('unsat')).toBeGreaterThan(0.15);
    expect(tally.shareOf('unknown')).toBeLessThan(0.02);
  });
});

describe('a long-lived tableau', () => {
  const bystanders = Array.from({ length: 30 }, (_, i) => ({ ...NAMES[0], iri: `${PLAIN}x${i}` }));

  it.each([
    ['alone', []],
    ['beside many individuals, whose model it keeps', bystanders],
  ])('answers as fresh ones do, %s', (_, others) => {
    comparing((same) =>
      forSeeds(others.length > 0 ? 20 : 50, (random) => {
        const generator = new Generator(random);
        const assertions = others.map((individual): LogicalAxiom => {
          const concept = {
            kind: 'ObjectUnionOf',
            operands: [generator.concept(1), CLASSES[0]],
          } as const;
          return { kind: 'ClassAssertion', concept, individual };
        });
        const axioms = [
          generator.roleAxiom(),
          generator.inclusion(),
          generator.inclusion(),
          ...assertions,
        ];
        let problem: Problem = { axioms, uniqueNames: others.length === 0 && random.chance(0.5) };
        const tableau = new Tableau(axioms, { ...problem, reuseModels: random.chance(0.7) });
        const pool = random.several(10, 10, () => generator.formula(1));
        for (let question = 0; question < 25; question++) {
          if (random.chance(0.04)) {
            const axiom = random.pick([generator.formula(1), generator.roleAxiom()]);
            tableau.add(axiom);
            problem = withAxioms(problem, axiom);
          }
          const asked = random.several(0, 6, (): LogicalAxiom => {
            const operand = random.pick(pool);
            return random.chance(0.3) ? { kind: 'Not', operand } : operand;
          });
          const assumptions = asked.map((axiom) => tableau.literal(axiom));
          const outcome = tableau.solve(assumptions, stepBudget());
          const needed = asked.filter(
            (_, i) => outcome.status !== 'unsat' || outcome.core.includes(assumptions[i]),
          );
          same(outcome, outcomeOf(withAxioms(problem, ...needed)));
        }
      }),
    );
  });

  it('reuses earlier models rightly, and bounds the classes of an element from both sides', () => {
    comparing((same) =>
      forSeeds(80, (random) => {
        const generator = new Generator(random, { nominals: false, formulas: false });
        const axioms = [
          generator.roleAxiom(),
          ...random.several(2, 4, () => generator.inclusion()),
        ];
        const tableau = new Tableau(axioms, { reuseModels: true });
        const fresh = (concept: Concept): Outcome =>
          outcomeOf({
            axioms: [...axioms, { kind: 'Not', operand: subClassOf(THING, not(concept)) }],
            uniqueNames: false,
          });
        for (const concept of random.several(8, 8, () =>
          and([generator.concept(3), generator.concept(2)]),
        )) {
          const outcome = tableau.solve([tableau.member(concept)], stepBudget());
          same(outcome, fresh(concept));
          if (outcome.status !== 'sat') continue;
          const { certain, possible } = outcome.model.typesOf(SOMETHING);
          for (const named of CLASSES.filter((each) => !possible.includes(each))) {
            const outside = fresh(and([concept, not(named)])).status;
            expect(outside).not.toBe(certain.includes(named) ? 'sat' : 'unsat');
          }
        }
      }),
    );
  });

  it('enumerates just the consistent valuations', () => {
    forSeeds(100, (random) => {
      const generator = new Generator(random, { counting: false });
      const problem = { axioms: [generator.inclusion(), generator.formula(2)], uniqueNames: false };
      const asked = random.several(3, 3, () => generator.formula(1));
      const tableau = new Tableau(problem.axioms);
      const over = asked.map((axiom) => tableau.literal(axiom));
      const found = [...tableau.enumerate(over, [], stepBudget(1000))].map((valuation) =>
        valuation.reduce<number>((bits, each, i) => bits | (each === over[i] ? 1 << i : 0), 0),
      );
      const expected = [0, 1, 2, 3, 4, 5, 6, 7].filter((bits) => {
        const signed = asked.map((operand, i): LogicalAxiom =>
          bits & (1 << i) ? operand : { kind: 'Not', operand },
        );
        return outcomeOf(withAxioms(problem, ...signed)).status === 'sat';
      });
      expect(found.sort()).toEqual(expected);
    });
  });
});
