// Each file of the corpus, from its bytes to its hierarchy, beside Konclude. `ONLY=go` picks files.
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { subClassOf } from '../../src/model/axioms.ts';
import { Budget } from '../../src/model/budget.ts';
import { NOTHING } from '../../src/model/entities.ts';
import type { Ontology } from '../../src/model/ontology.ts';
import { reasonerOf } from '../../src/reasoning/reasoner.ts';
import { discrepancies, expectations } from '../../src/reasoning/testing/expectations.ts';
import { hasCorpus } from '../../src/testing/corpus.ts';
import { openCorpus } from '../../src/testing/files.ts';
import { hasKonclude, koncludeInput, runKonclude } from '../../src/testing/konclude.ts';
import { timed, type Row } from '../measure.ts';

const TIMEOUT = 120;
const EL_FILES = /^(large\/.*\.obo|anatomy\/|debugging\/km1500)/;

export default async function* classification(): AsyncIterable<Row> {
  if (!hasCorpus()) return;
  const chosen = expectations().filter(([file]) => new RegExp(process.env.ONLY ?? '').test(file));
  let right = 0;
  for (const [file, expected] of chosen) {
    const read = await timed(() => openCorpus(file));
    const { milliseconds, result } = await timed(() =>
      reasonerOf(read.result).classify(new Budget({ timeout: TIMEOUT })),
    );
    const wrong = discrepancies(file, expected, result);
    if (wrong.length === 0) right++;
    const ours = read.milliseconds + milliseconds;
    const note = [`${seconds(ours)} (reading ${seconds(read.milliseconds)})`, ...wrong.slice(0, 2)];
    const theirs = hasKonclude() ? await koncludeTime(read.result) : undefined;
    if (theirs === undefined) {
      yield {
        name: file,
        value: ours / 1000,
        unit: 's',
        note: [...note, 'no time from Konclude'].join('; '),
      };
      continue;
    }
    yield {
      name: `${file}, against Konclude`,
      // Anything under a second counts as a second.
      value: Math.max(ours, 1000) / Math.max(theirs, 1000),
      unit: '×',
      atMost: EL_FILES.test(file) ? 1 : 3,
      note: [...note, `Konclude ${seconds(theirs)}`].join('; '),
    };
  }
  yield { name: 'Files with the expected answers', value: right, unit: '', atLeast: chosen.length };
  if (process.env.ONLY === undefined) yield* pizza();
}

function seconds(milliseconds: number): string {
  return `${(milliseconds / 1000).toFixed(2)} s`;
}

/** Konclude reads few syntaxes, so it gets the file's axioms and annotations in functional syntax. */
async function koncludeTime({ files }: Ontology): Promise<number | undefined> {
  const folder = mkdtempSync(join(tmpdir(), 'espalier-bench-'));
  try {
    const file = join(folder, 'input.ofn');
    writeFileSync(file, koncludeInput(files[0].document.statements.map(({ axiom }) => axiom)));
    const run = await timed(() => runKonclude('classification', file, { timeout: TIMEOUT }));
    return run.result === undefined ? undefined : run.milliseconds;
  } finally {
    rmSync(folder, { recursive: true });
  }
}

async function* pizza(): AsyncIterable<Row> {
  const reasoner = reasonerOf(await openCorpus('debugging/pizza.owl'));
  const budget = new Budget({ timeout: TIMEOUT });
  const found = await timed(() => reasoner.unsatisfiable(budget).classes);
  yield {
    name: 'pizza: unsatisfiable classes',
    value: found.milliseconds,
    unit: 'ms',
    atMost: 1000,
  };
  const explained = await timed(() =>
    found.result.map((named) => reasoner.someJustifications(subClassOf(named, NOTHING), budget)),
  );
  yield {
    name: 'pizza: all their justifications',
    value: explained.milliseconds,
    unit: 'ms',
    atMost: 2000,
  };
}
