import { describe, expect, it } from 'vitest';
import { Budget } from '../../model/budget.ts';
import { LimitReached } from '../../model/errors.ts';
import { forSeeds, type Random } from '../../testing/random.ts';
import { isNegative, negate, variableOf, type Literal } from './literal.ts';
import { Solver } from './solver.ts';

function signed(random: Random, variables: readonly Literal[]): Literal {
  const variable = random.pick(variables);
  return random.chance(0.5) ? variable : negate(variable);
}

function hasAssignment(variableCount: number, clauses: readonly (readonly Literal[])[]): boolean {
  return Array.from({ length: 2 ** variableCount }, (_, bits) => bits).some((bits) =>
    clauses.every((clause) =>
      clause.some(
        (literal) => Boolean((bits >> (variableOf(literal) - 1)) & 1) !== isNegative(literal),
      ),
    ),
  );
}

function pigeonholes(holes: number): Solver {
  const solver = new Solver();
  const pigeons = Array.from({ length: holes + 1 }, () =>
    Array.from({ length: holes }, () => solver.newLiteral()),
  );
  pigeons.forEach((places, index) => {
    solver.addClause(places);
    for (const other of pigeons.slice(0, index))
      places.forEach((place, hole) => solver.addClause([negate(place), negate(other[hole])]));
  });
  return solver;
}

describe('the solver', () => {
  it('agrees with truth tables as clauses are added and assumptions change', () => {
    forSeeds(80, (random) => {
      const solver = new Solver();
      const variables = random.several(4, 9, () => solver.newLiteral());
      const clauses: Literal[][] = [];
      for (let step = 0; step < 30; step++) {
        clauses.push(
          random.several(random.chance(0.05) ? 1 : 2, 4, () => signed(random, variables)),
        );
        solver.addClause(clauses[step]);
        const assumptions = random.several(0, 4, () => signed(random, variables));
        const isSatisfiable = solver.solve(assumptions, new Budget());
        const needed = isSatisfiable ? assumptions : solver.core;
        const all = [...clauses, ...needed.map((literal) => [literal])];
        expect(assumptions).toEqual(expect.arrayContaining(needed));
        if (isSatisfiable)
          expect(all.every((clause) => clause.some((each) => solver.holds(each)))).toBe(true);
        else expect(hasAssignment(variables.length, all)).toBe(false);
      }
    });
  });

  it('finds a planted solution through restarts and forgetting', () => {
    forSeeds(2, (random) => {
      const solver = new Solver();
      const planted = random.several(250, 250, () => signed(random, [solver.newLiteral()]));
      const clauses = random
        .several(1450, 1450, () => random.several(3, 3, () => signed(random, planted)))
        .filter((clause) => new Set(clause.map((each) => planted.includes(each))).size === 2);
      for (const clause of clauses) solver.addClause(clause);
      expect(solver.solve([], new Budget())).toBe(true);
      expect(clauses.every((clause) => clause.some((each) => solver.holds(each)))).toBe(true);
    });
  });

  it('refutes eight pigeons in seven holes, and can go on after its budget has stopped it', () => {
    const solver = pigeonholes(7);
    expect(() => solver.solve([], new Budget({ isCancelled: () => true }))).toThrow(LimitReached);
    expect(solver.solve([], new Budget())).toBe(false);
    expect(solver.core).toEqual([]);
  });
});
