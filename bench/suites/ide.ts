// The built site in Chromium, from localhost.
import { chromium, type Browser, type Page } from '@playwright/test';
import { basename } from 'node:path';
import { preview } from 'vite';
import { launchOptions } from '../../e2e/browser.ts';
import {
  asTurtle,
  NAMESPACE,
  workloadFacts,
  workloadSchema,
} from '../../src/evolution/abox/testing/workload.ts';
import { corpusPath, hasCorpus } from '../../src/testing/corpus.ts';
import { Random } from '../../src/testing/random.ts';
import { median, timed, type Row } from '../measure.ts';

const AXIOMS = 100_000;
const GENE_ONTOLOGY = 'large/go.obo.gz';
const PATIENCE = { timeout: 120_000 };

interface Observed {
  longestTask: number;
  lastKey: number;
}

interface Upload {
  name: string;
  mimeType: string;
  buffer: Buffer;
}

declare global {
  interface Window {
    observed: Observed;
  }
}

/** A tree of classes with disjoint siblings and existential restrictions, and no conflict. */
function largeDocument(): string {
  const random = new Random(1);
  const lines = ['C1 ⊑ ¬C2'];
  for (let i = 1; lines.length < AXIOMS; i++) {
    lines.push(`C${i} ⊑ C${Math.floor((i - 1) / 8)}`);
    if (random.chance(0.3)) lines.push(`C${i} ⊑ ∃r${random.below(50)}`);
    if (i % 8 === 2 && i > 2) lines.push(`C${i} ⊑ ¬C${i - 1}`);
  }
  return `${lines.join('\n')}\n`;
}

/** The moment, on the page's clock, at which an element first shows such a text. */
function whenShown(page: Page, selector: string, pattern: RegExp): Promise<number> {
  const check = ([where, source]: string[]): number | false =>
    new RegExp(source).test(document.querySelector(where)?.textContent ?? '') && performance.now();
  return page
    .waitForFunction(check, [selector, pattern.source], PATIENCE)
    .then((handle) => handle.jsonValue() as Promise<number>);
}

async function firstScreen(
  browser: Browser,
  address: string,
): Promise<{ page: Page; milliseconds: number }> {
  const page = await browser.newPage({ viewport: { width: 1440, height: 900 } });
  // Without the picker of Chromium's own, the page falls back on a file input, which a script can fill.
  await page.addInitScript('delete window.showOpenFilePicker');
  // A new window of Chromium's is busy with itself for a second.
  await page.waitForTimeout(2000);
  await page.goto(address, { waitUntil: 'commit' });
  const moments = await Promise.all([
    whenShown(page, '.view-lines', /Penguin/),
    whenShown(page, '[aria-label=Views]', /Every Penguin/),
  ]);
  return { page, milliseconds: Math.max(...moments) };
}

async function open(page: Page, file: string | Upload | Upload[]): Promise<number> {
  const [chooser] = await Promise.all([
    page.waitForEvent('filechooser'),
    page.getByRole('button', { name: 'Open', exact: true }).click(),
  ]);
  const name = typeof file === 'string' ? basename(file) : [file].flat()[0].name;
  const { milliseconds } = await timed(async () => {
    await chooser.setFiles(file);
    await whenShown(page, '.file-tab', new RegExp(name));
    await whenShown(page, '.view-lines', /^(?![^]*zoo)[^]*⊑/);
  });
  return milliseconds;
}

/** Waits for the background check, then notes each key and the longest task from here on. */
async function observe(page: Page): Promise<void> {
  await whenShown(page, '.status-bar', /^(?!.*Cancel).*axioms/);
  await page.locator('.view-lines').click();
  await page.keyboard.press('ControlOrMeta+End');
  await page.waitForTimeout(1500);
  await page.evaluate(() => {
    const observed = (window.observed = { longestTask: 0, lastKey: 0 });
    addEventListener('keydown', () => (observed.lastKey = performance.now()), true);
    new PerformanceObserver((list) => {
      for (const { duration } of list.getEntries())
        observed.longestTask = Math.max(observed.longestTask, duration);
    }).observe({ type: 'longtask' });
  });
}

async function longestTask(page: Page, name: string): Promise<Row> {
  const { longestTask: value } = await page.evaluate(() => window.observed);
  return { name, value, unit: 'ms', atMost: 50, note: 'the browser reports only tasks over 50 ms' };
}

async function* largeDocumentRows(page: Page): AsyncIterable<Row> {
  const value = await open(page, {
    name: 'large.dl',
    mimeType: 'text/plain',
    buffer: Buffer.from(largeDocument()),
  });
  yield { name: 'Open 100,000 axioms', value, unit: 'ms' };
  await observe(page);
  await page.keyboard.type('C9 <= C', { delay: 120 });
  const delays: number[] = [];
  for (let round = 0; round < 6; round++) {
    await page.waitForTimeout(1200);
    const shown = whenShown(
      page,
      '.status-bar',
      round % 2 === 0 ? /incoherent/ : /^(?!.*incoherent)/,
    );
    await page.keyboard.press(round % 2 === 0 ? '2' : 'Backspace');
    delays.push((await shown) - (await page.evaluate(() => window.observed.lastKey)));
  }
  yield {
    name: 'From a keystroke to its diagnosis, at 100,000 axioms',
    value: median(delays),
    unit: 'ms',
    atMost: 200,
    note: 'median of 6',
  };
  yield await longestTask(page, 'Longest main-thread task while typing');
}

async function* largeDataRows(page: Page): AsyncIterable<Row> {
  const triples = Array.from(workloadFacts(1_000_000, 0.05), asTurtle).join('');
  const texts = {
    'schema.dl': workloadSchema(),
    'data.ttl': `@prefix : <${NAMESPACE}> .\n${triples}`,
  };
  const files = Object.entries(texts).map(([name, text]) => ({
    name,
    mimeType: 'text/plain',
    buffer: Buffer.from(text),
  }));
  yield { name: 'Open a million assertions', value: await open(page, files), unit: 'ms' };
  await observe(page);
  const view = page.getByRole('region', { name: 'Views' });
  await page.getByRole('tab', { name: 'Data', exact: true }).click();
  const steps = {
    'List them': async () => {
      await view.getByRole('radio', { name: 'Facts' }).click(PATIENCE);
      await whenShown(page, '.fact:last-child', /^i\d/);
    },
    'Scroll to the last of them': async () => {
      await view.getByRole('group', { name: 'The assertions' }).press('End');
      await whenShown(page, '.fact:last-child', /^i19\d{4}/);
    },
    'Filter them': async () => {
      await view.getByRole('searchbox').fill('i12345');
      await whenShown(page, '.fact-count', /match/);
    },
    'Preview their cleaning': async () => {
      await view.getByRole('radio', { name: 'Conflicts' }).click();
      await view.getByRole('button', { name: 'Clean the data' }).click();
      await whenShown(page, '.change-header', /Removes/);
    },
  };
  for (const [name, step] of Object.entries(steps))
    yield { name, value: (await timed(step)).milliseconds, unit: 'ms' };
  yield await longestTask(page, 'Longest main-thread task meanwhile');
}

async function* geneOntologyRows(page: Page): AsyncIterable<Row> {
  await open(page, corpusPath(GENE_ONTOLOGY));
  await observe(page);
  for (let turn = 0; turn < 20; turn++) await page.mouse.wheel(0, -900);
  await page.keyboard.type("\nNew <= 'cell cycle", { delay: 120 });
  yield await longestTask(page, 'Longest main-thread task while scrolling and editing go.obo');
}

export default async function* ide(): AsyncIterable<Row> {
  const server = await preview({ logLevel: 'silent', preview: { host: '127.0.0.1', port: 0 } });
  const browser = await chromium.launch(launchOptions());
  const address = server.resolvedUrls?.local[0] ?? '';
  try {
    const starts: number[] = [];
    const openings: number[] = [];
    for (let run = 0; run < 6; run++) {
      const { page, milliseconds } = await firstScreen(browser, address);
      starts.push(milliseconds);
      if (hasCorpus()) openings.push(await open(page, corpusPath(GENE_ONTOLOGY)));
      await page.close();
    }
    yield {
      name: 'First screen, with its conflict told',
      value: median(starts.slice(1)),
      unit: 'ms',
      atMost: 1500,
      note: 'empty cache, median of 5',
    };
    if (hasCorpus()) {
      const value = median(openings.slice(1));
      yield { name: 'Open go.obo', value, unit: 'ms', atMost: 6000, note: 'median of 5' };
    }
    for (const rowsOf of [
      ...(hasCorpus() ? [geneOntologyRows] : []),
      largeDocumentRows,
      largeDataRows,
    ]) {
      const { page } = await firstScreen(browser, address);
      yield* rowsOf(page);
      await page.close();
    }
  } finally {
    await browser.close();
    await server.close();
  }
}
