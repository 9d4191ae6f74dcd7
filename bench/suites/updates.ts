import { EXACT_OPERATORS } from '../../src/evolution/exact/operators.ts';
import { RandomText, runStream } from '../../src/evolution/exact/testing/workloads.ts';
import {
  play,
  randomCave,
  satPlayer,
  UpdatingPlayer,
  type Encoding,
} from '../../src/evolution/exact/testing/wumpus.ts';
import { Budget } from '../../src/model/budget.ts';
import { LimitReached } from '../../src/model/errors.ts';
import { axiomsOf, ontologyOf } from '../../src/testing/dl.ts';
import { Random } from '../../src/testing/random.ts';
import { median, timed, type Row } from '../measure.ts';

const SEEDS = [1, 2, 3];

const STREAMS = [
  { variant: 'exact-ghost', assertions: 15, depth: 1, atMost: 2, published: '; published: 90 s' },
  { variant: 'exact', assertions: 15, depth: 0, atMost: 2, published: '' },
  { variant: 'exact-ghost', assertions: 30, depth: 3, atMost: 5, published: '' },
] as const;

const GAMES: readonly [side: number, encoding: Encoding, atMost: number, published?: number][] = [
  [4, 'PL1', 0.05, 0.008],
  [8, 'PL1', 0.25, 0.26],
  [8, 'PL2', 1, 16.9],
  [4, 'DL1', 0.2, 5.5],
  [4, 'DL2', 0.3, 23.9],
  [16, 'DL2', 20],
];

function unlessStopped<Result>(work: () => Result): Result | undefined {
  try {
    return work();
  } catch (error) {
    if (error instanceof LimitReached) return undefined;
    throw error;
  }
}

async function* streamRows(): AsyncGenerator<Row> {
  for (const { variant, assertions, depth, atMost, published } of STREAMS) {
    const size = { assertions, depth, updates: 300 };
    const runs = [];
    for (const seed of SEEDS)
      runs.push(await timed(() => unlessStopped(() => runStream(new Random(seed), size, variant))));
    const finished = runs.flatMap(({ result }) => result ?? []);
    const name = `300 updates of ${assertions} assertions of depth ${depth}, ${variant}`;
    const built = variant === 'exact' ? 'built after each' : 'built after the last';
    const value = median(runs.map(({ milliseconds }) => milliseconds)) / 1000;
    yield {
      name,
      value,
      unit: 's',
      atMost,
      note: `a question after each, the result ${built}${published}`,
    };
    const unanswered = finished.reduce((sum, stream) => sum + stream.unanswered, 0);
    yield {
      name: `${name}: runs stopped`,
      value: runs.length - finished.length,
      unit: '',
      atMost: 0,
    };
    yield { name: `${name}: questions unanswered in 1 s`, value: unanswered, unit: '', atMost: 0 };
    const nodes = Math.max(0, ...finished.map((stream) => stream.nodes));
    if (depth === 3) yield { name: `${name}: nodes`, value: nodes, unit: '', atMost: 200_000 };
  }
}

/** The whole operator, with its consistency check and its count of what is lost. */
async function largeRow(): Promise<Row> {
  const random = new Random(1);
  const text = new RandomText(random, 100, 5000);
  const assertions = Array.from({ length: 10_000 }, (_, i) =>
    i % 100 === 0 ? text.assertion(1).replace(/x\d+/, `y${i}`) : text.literal().replace('¬', ''),
  );
  const ontology = ontologyOf(assertions.join('\n'));
  const by = axiomsOf(
    assertions
      .slice(1, 6)
      .map((literal) => `¬${literal}`)
      .join('\n'),
  );
  const { milliseconds, result } = await timed(() =>
    EXACT_OPERATORS[0].run({ verb: 'update', ontology, by }, new Budget()),
  );
  if (result.unresolved !== undefined) throw new Error(result.unresolved);
  return {
    name: 'One exact update of 5 literals on 10,000 assertions',
    value: milliseconds / 1000,
    unit: 's',
    atMost: 0.5,
    note: `${result.proposals[0].change.removed.length} rewritten`,
  };
}

async function gameRow([side, encoding, atMost, published]: (typeof GAMES)[number]): Promise<Row> {
  const runs = [];
  for (const seed of side > 8 ? SEEDS.slice(0, 1) : SEEDS) {
    const cave = randomCave(new Random(seed), side);
    const run = await timed(() => play(cave, new UpdatingPlayer(cave, encoding)));
    if (run.result.join() !== play(cave, satPlayer(cave, encoding)).join())
      throw new Error(
        `Wumpus ${encoding}, seed ${seed}: a decision differs from that of plain SAT`,
      );
    runs.push(run);
  }
  const decisions = median(runs.map(({ result }) => result.length));
  return {
    name: `Wumpus world ${side}×${side} ${encoding}`,
    value: median(runs.map(({ milliseconds }) => milliseconds)) / 1000,
    unit: 's',
    atMost,
    note: `${decisions} decisions${published === undefined ? '' : `; published: ${published} s`}`,
  };
}

export default async function* updates(): AsyncGenerator<Row> {
  yield* streamRows();
  yield await largeRow();
  for (const game of GAMES) yield await gameRow(game);
}
