import { firefox } from '@playwright/test';
import { hasProgram } from '../src/testing/availability.ts';
import { corpusPath, hasCorpus } from '../src/testing/corpus.ts';
import { expect, Ide, test } from './ide.ts';

test('the main job works in Firefox', async ({ baseURL }) => {
  test.skip(!hasCorpus() || !hasProgram('firefox-esr'));
  // This channel drives a stock Firefox through WebDriver BiDi.
  const browser = await firefox.launch({
    channel: 'moz-firefox',
    executablePath: '/usr/bin/firefox-esr',
    args: [],
  });
  try {
    const ide = new Ide(await browser.newPage());
    await ide.start(baseURL);
    await ide.dropPaths(corpusPath('debugging/pizza.owl'));
    await ide.panel.getByRole('button', { name: 'IceCream can have no instances' }).click();
    await expect(ide.view).toContainText(/Every IceCream .*, but no /);
    await ide.panel.getByRole('button', { name: 'Repair…' }).click();
    await ide.apply();
    await expect(ide.status).toContainText(/(?<!in)coherent.*checked in full/);

    // This Firefox reports no downloads through BiDi, so the file is read from the link that Save clicks.
    await ide.page.evaluate(() => {
      const create = URL.createObjectURL;
      URL.createObjectURL = (blob) => create(blob.size > 0 ? (window.saved = blob) : blob);
    });
    await ide.page.getByRole('button', { name: 'Save', exact: true }).click();
    await expect(ide.page.getByText('Downloaded pizza.owl')).toBeVisible();
    await ide.command('New ontology');
    await ide.dialog.getByRole('button', { name: 'Create' }).click();
    await expect(ide.fileTab('untitled.dl')).toBeVisible();
    await ide.drop({ 'saved.owl': await ide.page.evaluate(() => window.saved.text()) });
    await expect(ide.status).toContainText(/(?<!in)coherent.*711 axioms/);
  } finally {
    await browser.close();
  }
});
