// Needs Virtuoso. ESPALIER_BENCH_TRIPLES=10000000 opts in to the full size: some minutes, and 4 GB.
import { startVirtuoso, type Server } from '../../src/cli/endpoint/testing/servers.ts';
import { espalier, folderWith } from '../../src/cli/testing/espalier.ts';
import {
  asTurtle,
  NAMESPACE,
  workloadFacts,
  workloadSchema,
} from '../../src/evolution/abox/testing/workload.ts';
import { isOnPath } from '../../src/testing/availability.ts';
import { timed, type Row } from '../measure.ts';

const GRAPH = 'http://example.org/graph';
const TRIPLES_PER_LOAD = 500_000;
const DISPUTED_SHARE = 0.01;

async function fill(server: Server, count: number): Promise<void> {
  const lines: string[] = [];
  const flush = (): Promise<void> =>
    server.load(`@prefix : <${NAMESPACE}> .\n${lines.splice(0).join('')}`, GRAPH);
  for (const fact of workloadFacts(count, DISPUTED_SHARE))
    if (lines.push(asTurtle(fact)) === TRIPLES_PER_LOAD) await flush();
  await flush();
}

export default async function* (): AsyncIterable<Row> {
  const count = Number(process.env.ESPALIER_BENCH_TRIPLES ?? 100_000);
  if (!isOnPath('virtuoso-t'))
    return console.error('Virtuoso is not installed, so nothing is measured.');
  const server = await startVirtuoso({ mostRows: 10_000, buffers: 200_000 });
  try {
    await fill(server, count);
    const path = folderWith({ 'schema.dl': workloadSchema() });
    const flags = [path('schema.dl'), '--endpoint', server.url, '--graph', GRAPH, '--json'];
    const title = `Virtuoso, ${count.toLocaleString('en')} triples, 1% disputed`;
    const { milliseconds, result } = await timed(() =>
      espalier(['repair', ...flags, '-o', path('clean.ru')], server),
    );
    if (result.code !== 0) throw new Error(result.out);
    const removed = (result.json.removed as string[]).length.toLocaleString('en');
    const note = `${removed} to remove; the server cuts results off at 10,000 rows`;
    yield {
      name: `${title}: conflicts, and the update by iar`,
      value: milliseconds / 1000,
      unit: 's',
      note,
    };
  } finally {
    await server.stop();
  }
}
