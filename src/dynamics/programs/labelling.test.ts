import { expect, it } from 'vitest';
import { Budget } from '../../model/budget.ts';
import { forSeeds } from '../../testing/random.ts';
import { BuchiAutomaton } from '../temporal/core/automaton.ts';
import { LtlTable } from '../temporal/core/ltl.ts';
import { Product } from '../temporal/core/product.ts';
import { label, type Place, type Timed } from './labelling.ts';

it('labels a graph as the automaton does that counts the bound down', () => {
  forSeeds(400, (random) => {
    const size = random.between(1, 6);
    const places = random.several(size, size, (): Place => ({
      left: random.chance(0.6),
      right: random.chance(0.4),
      arcs: random.several(1, 2, () => ({ to: random.below(size), duration: random.below(3) })),
    }));
    const table = new LtlTable();
    const bounds = random.chance(0.5)
      ? { from: 0, to: random.below(5) }
      : { from: random.between(1, 5), to: Infinity };
    const isRelease = random.chance(0.5);
    const [left, right] = [0, 1].map((atom) => table.literal(2 * atom + Number(isRelease)));
    const until = table.until(left, right, bounds);
    const formula = (isRelease ? table.not(until) : until) as Timed;
    const product = new Product(
      {
        initial: [],
        movesOf: (place: number) => places[place].arcs,
        labelOf: (place) => places[place],
      },
      new BuchiAutomaton<Place>(table, {
        valueOf: (place, atom) => place[atom === 0 ? 'left' : 'right'],
        clash: () => undefined,
      }),
    );
    const budget = new Budget();
    expect(label(formula, places, budget)).toEqual(
      places.map((_, place) => product.lasso(formula, budget, [place]) !== undefined),
    );
  });
});
