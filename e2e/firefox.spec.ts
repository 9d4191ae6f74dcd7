// Playwright's driver takes only its own build of Firefox, so this one is driven through WebDriver BiDi.
import { expect, test } from '@playwright/test';
import { execFileSync } from 'node:child_process';
import { existsSync, readFileSync, statSync } from 'node:fs';
import puppeteer from 'puppeteer-core';
import { folderWith } from '../src/cli/testing/folder.ts';
import { hasProgram } from '../src/testing/availability.ts';
import { corpusPath, hasCorpus } from '../src/testing/corpus.ts';

test('the main job works in Firefox', async ({ baseURL }) => {
  test.skip(!hasCorpus() || !hasProgram('firefox-esr'));
  const downloads = folderWith();
  const browser = await puppeteer.launch({
    browser: 'firefox',
    executablePath: execFileSync('which', ['firefox-esr'], { encoding: 'utf8' }).trim(),
    defaultViewport: { width: 1440, height: 900 },
    extraPrefsFirefox: { 'browser.download.folderList': 2, 'browser.download.dir': downloads('.') },
  });
  try {
    const page = await browser.newPage();
    const shows = (selector, text) =>
      expect
        .poll(() =>
          page.evaluate((where) => document.querySelector(where)?.textContent ?? '', selector),
        )
        .toMatch(text);
    const press = (words) => page.locator(`button::-p-text(${words})`).click();
    await page.goto(baseURL);
    await shows('.view-lines', /Penguin/);
    await page.evaluate(
      (text) => {
        const dataTransfer = new DataTransfer();
        dataTransfer.items.add(new File([text], 'pizza.owl'));
        const drop = new Event('drop', { bubbles: true, cancelable: true });
        document.body.dispatchEvent(Object.assign(drop, { dataTransfer }));
      },
      readFileSync(corpusPath('debugging/pizza.owl'), 'utf8'),
    );
    await shows('[aria-label=Panels]', /IceCream can have no instances/);
    await shows('[aria-label=Views]', /Every CheeseyVegetableTopping .*, but no /);
    await page.locator('[aria-label=Panels] .button.primary').click();
    await shows('.change-header', /Removes 2 axioms/);
    await press('Apply');
    await shows('.status-bar', /(?<!in)coherent.*checked in full/);
    await page.locator('[data-command=save]').click();

    const saved = downloads('pizza.owl');
    await expect.poll(() => existsSync(saved) && statSync(saved).size).toBeGreaterThan(200_000);
    expect(
      execFileSync(process.execPath, ['dist/node/cli.js', 'check', saved], { encoding: 'utf8' }),
    ).toContain('Consistent and coherent');
  } finally {
    await browser.close();
  }
});
