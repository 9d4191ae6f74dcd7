import { expect, test } from 'vitest';
import { forSeeds } from '../../testing/random.ts';
import { play, randomCave, satPlayer, UpdatingPlayer } from './testing/wumpus.ts';

test.each(['PL1', 'PL2', 'DL1', 'DL2'] as const)(
  'in %s, each decision is that of plain SAT',
  (encoding) => {
    forSeeds(3, (random) => {
      const cave = randomCave(random, 5);
      const decisions = play(cave, new UpdatingPlayer(cave, encoding));
      expect(decisions).toEqual(play(cave, satPlayer(cave, encoding)));
      expect(decisions.length).toBeGreaterThan(3);
    });
  },
);
