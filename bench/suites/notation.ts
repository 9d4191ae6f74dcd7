import { readDl } from '../../src/formats/dl/read.ts';
import { readContext } from '../../src/formats/load.ts';
import { Budget } from '../../src/model/budget.ts';
import { completionsAt } from '../../src/operations/editing/completion.ts';
import { LiveDocument } from '../../src/operations/editing/live-document.ts';
import { list } from '../../src/operations/entities/listing.ts';
import { ontologyOf } from '../../src/testing/dl.ts';
import { median, medianTime, timed, type Row } from '../measure.ts';

const LINES = 100_000;
const TYPED = ' ⊓ ∃hasPart.Class12';

function lineAt(i: number): string {
  return i % 3 === 0 ? `Class${i} ⊑ ∃role${i % 100}.Class${i >> 2}` : `Class${i} ⊑ Class${i >> 1}`;
}

export default async function* notation(): AsyncIterable<Row> {
  const text = Array.from({ length: LINES }, (_, i) => lineAt(i)).join('\n');
  const reading = await medianTime(() => readDl(text, readContext('large.dl', {})));
  yield { name: 'Read 100,000 lines of .dl', value: reading, unit: 'ms', atMost: 1000 };

  const ontology = ontologyOf(text);
  const { milliseconds, result: live } = await timed(() => new LiveDocument(ontology, 0));
  yield { name: 'Make them editable', value: milliseconds, unit: 'ms' };

  const { end } = live.parsed.entries[LINES / 2];
  const listing = { of: 'classes', inferred: false, search: '', open: [] } as const;
  const [typing, completing, relisting]: number[][] = [[], [], []];
  for (const [i, character] of [...TYPED].entries()) {
    const keystroke = [{ start: end + i, end: end + i, text: character }];
    typing.push((await timed(() => [live.type(keystroke), live.diagnostics])).milliseconds);
    completing.push((await timed(() => completionsAt(live, end + i + 1, []))).milliseconds);
    relisting.push((await timed(() => list(ontology, listing, new Budget()))).milliseconds);
  }
  yield { name: 'One keystroke in them, parsed', value: median(typing), unit: 'ms', atMost: 20 };
  yield { name: 'Completions after it', value: median(completing), unit: 'ms', atMost: 50 };
  yield {
    name: 'The class tree after it, with 33,000 top classes',
    value: median(relisting),
    unit: 'ms',
  };
}
