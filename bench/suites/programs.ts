import { readdirSync, readFileSync } from 'node:fs';
import {
  allOnes,
  counter,
  mutex,
  SUBMISSION,
  unknowns,
} from '../../src/dynamics/programs/testing/workloads.ts';
import { resultsOf } from '../../src/operations/temporal/testing/asking.ts';
import { medianTime, timed, type Row } from '../measure.ts';

const EXAMPLES = new URL('../../src/operations/programs/testing/examples/', import.meta.url);

function example(name: string): { statements: string; questions: string[] } {
  const lines = readFileSync(new URL(name, EXAMPLES), 'utf8').split('\n');
  return {
    statements: lines.filter((line) => !line.startsWith('?')).join('\n'),
    questions: lines.filter((line) => line.startsWith('?')),
  };
}

async function verified(
  name: string,
  text: string,
  claim: string,
  expected: string,
  seconds: number,
): Promise<Row> {
  const { milliseconds, result } = await timed(() => resultsOf(text, `? verify ${claim}`));
  if (result[0].answer !== expected)
    throw new Error(`${name}: ${result[0].answer}, not ${expected}`);
  return { name, value: milliseconds / 1000, unit: 's', atMost: seconds };
}

export default async function* programs(): AsyncIterable<Row> {
  const times: number[] = [];
  for (const { statements, questions } of readdirSync(EXAMPLES).map(example))
    for (const question of questions)
      times.push(await medianTime(() => resultsOf(statements, question), 3));
  yield { name: 'the slowest example', value: Math.max(...times), unit: 'ms', atMost: 100 };

  yield verified('12 processes: mutual exclusion', mutex(12), '□(≤1 holds.⊤)(m) on p', 'yes', 5);
  yield verified('12 processes: one can starve', mutex(12), '□◇holds(m, i1) on p', 'no', 0.3);
  yield verified(
    '12 processes: one can always enter',
    mutex(12),
    '□somerun ◇holds(m, i1) on p',
    'yes',
    5,
  );
  yield verified('a counter of 14 bits', counter(14), `□◇${allOnes(14)} on p`, 'yes', 3);
  yield verified('200 open tests: it terminates', unknowns(200), '◇terminated on p', 'yes', 1);
  yield verified('200 open tests: it may skip one', unknowns(200), '◇Marked(i1) on p', 'no', 1);
  const { statements } = example('conference.dl');
  yield verified('60 and 365 days: from any world', statements, `${SUBMISSION} on all`, 'no', 5);
  yield verified(
    '60 and 365 days: if not yet submitted',
    statements,
    `(∀sub.⊥)(p) → ${SUBMISSION} on all`,
    'yes',
    5,
  );
}
