// Loading real files beside the OWL API. Each side starts cold in a process of its own, reads the
// unpacked file from disk, and builds an ontology whose axioms can be looked up.
import { execFileSync } from 'node:child_process';
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { basename, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { unpack } from '../../src/formats/gzip.ts';
import { syntaxOf } from '../../src/formats/registry.ts';
import { hasOwlApi, owlApiLoadingTime } from '../../src/formats/testing/owl-api.ts';
import type { FormatId } from '../../src/model/document.ts';
import { openFiles, saveFile } from '../../src/operations/open.ts';
import { corpusBytes, hasCorpus } from '../../src/testing/corpus.ts';
import { openCorpus } from '../../src/testing/files.ts';
import { median, timed, type Row } from '../measure.ts';

const RUNS = 3;
const FILES: readonly (readonly [path: string, format: FormatId])[] = [
  ['large/go.obo.gz', 'obo'],
  ['anatomy/human.owl.gz', 'rdfxml'],
  ['large/cl-edit.ofn.gz', 'functional'],
];

interface Load {
  readonly milliseconds: number;
  readonly peakMegabytes: number;
}

async function loadHere(name: string, format: FormatId): Promise<Load> {
  // The reader's source is compiled on import here, which a user of the built package never waits for.
  await syntaxOf(format);
  const { milliseconds } = await timed(() => openFiles([{ name, bytes: readFileSync(name) }]));
  return { milliseconds, peakMegabytes: process.resourceUsage().maxRSS / 1024 };
}

function loadApart(path: string, format: FormatId): Load {
  const flags = process.execArgv.filter((flag) => !/^--(?:expose-gc|max-old)/.test(flag));
  const words = [...flags, fileURLToPath(import.meta.url), path, format];
  return JSON.parse(execFileSync(process.execPath, words, { encoding: 'utf8' })) as Load;
}

function* loadingRows(path: string, format: FormatId, folder: string): Generator<Row> {
  const name = basename(path, '.gz');
  const bytes = unpack(corpusBytes(path), path);
  writeFileSync(join(folder, name), bytes);
  const loads = Array.from({ length: RUNS }, () => loadApart(join(folder, name), format));
  const ours = median(loads.map(({ milliseconds }) => milliseconds));
  yield { name: `Load ${name}`, value: ours, unit: 'ms' };
  const peak = Math.max(...loads.map(({ peakMegabytes }) => peakMegabytes));
  yield { name: `Load ${name}: peak memory`, value: peak, unit: 'MB', atMost: 1024 };
  if (!hasOwlApi()) return;
  const theirs = median(Array.from({ length: RUNS }, () => owlApiLoadingTime({ name, bytes })));
  const note = `the OWL API takes ${Math.round(theirs).toLocaleString('en')} ms`;
  yield {
    name: `Load ${name}: share of the OWL API's time`,
    value: ours / theirs,
    unit: '×',
    atMost: 0.5,
    note,
  };
}

export default async function* suite(): AsyncGenerator<Row> {
  if (!hasCorpus()) return;
  const folder = mkdtempSync(join(tmpdir(), 'espalier-bench-'));
  try {
    for (const [path, format] of FILES) yield* loadingRows(path, format, folder);
  } finally {
    rmSync(folder, { recursive: true });
  }
  const go = await openCorpus('large/go.obo.gz');
  const edit = { removed: go.occurrences(go.ids[0]).map(({ statement }) => statement), added: [] };
  const { milliseconds, result } = await timed(() => saveFile(go, 0, edit, { gzip: false }));
  yield {
    name: 'Save go.obo without one axiom',
    value: milliseconds,
    unit: 'ms',
    note: `${result.how}, read back and compared`,
  };
}

if (process.argv[1] === fileURLToPath(import.meta.url))
  console.log(JSON.stringify(await loadHere(process.argv[2], process.argv[3] as FormatId)));
