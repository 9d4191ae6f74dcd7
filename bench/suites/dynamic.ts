// Dynamic logic and CTL: large state spaces, unknown facts, long loops and many choices. Times include the evidence.
import { readFileSync } from 'node:fs';
import { Budget } from '../../src/model/budget.ts';
import { choices, counter, shop } from '../../src/operations/dynamic/testing/workloads.ts';
import { answerLine } from '../../src/operations/questions/ask.ts';
import { ontologyOf } from '../../src/testing/dl.ts';
import { timed, type Row } from '../measure.ts';

const SHOP_QUESTIONS = ['AG nobody shares a book', 'AG EF all are sold', 'a plan to sell all'];

export default async function* dynamic(): AsyncIterable<Row> {
  for (const [past, atMost] of [
    ['unsold', 10],
    ['unknown', 20],
  ] as const) {
    const times = await secondsFor(shop(3, 20, past));
    for (const [i, question] of SHOP_QUESTIONS.entries())
      yield {
        name: `3 customers, 20 ${past} books: ${question}`,
        value: times[i],
        unit: 's',
        atMost,
      };
  }
  const [counting] = await secondsFor(counter(12));
  yield { name: 'A 12-bit counter with an unknown start', value: counting, unit: 's', atMost: 5 };
  const [choosing] = await secondsFor(choices(30));
  yield { name: '30 two-way choices in sequence', value: choosing, unit: 's', atMost: 1 };
  for (const name of ['shop', 'switch', 'counting']) {
    const path = new URL(`../../src/operations/dynamic/testing/${name}.dl`, import.meta.url);
    const value = 1000 * Math.max(...(await secondsFor(readFileSync(path, 'utf8'))));
    yield { name: `The ${name} example: slowest question`, value, unit: 'ms', atMost: 200 };
  }
}

/** The time for each question. Throws at a wrong answer. */
async function secondsFor(text: string): Promise<number[]> {
  const ontology = ontologyOf(text);
  const { name, script } = ontology.files[0].document;
  const times: number[] = [];
  for (const asked of script.questions) {
    const budget = new Budget({ timeout: 120 });
    const { milliseconds, result } = await timed(() =>
      answerLine(name, asked, { ontology, script, budget, options: {} }),
    );
    if (!result.met) throw new Error(`Line ${asked.line} was answered ${result.reply.answer}`);
    times.push(milliseconds / 1000);
  }
  return times;
}
