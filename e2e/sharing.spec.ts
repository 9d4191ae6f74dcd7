import { once } from 'node:events';
import { readFileSync } from 'node:fs';
import { createServer } from 'node:http';
import { assetsIn } from '../src/cli/server/site.ts';
import { expect, Ide, test } from './ide.ts';

test('a link carries the files and the view, and overwrites nothing', async ({
  ide,
  page,
  browser,
}) => {
  await ide.drop({ 'birds.dl': 'Emu ⊑ Bird\n? entails Emu ⊑ Bird\n' });
  await ide.tab('Questions');
  await page.getByRole('button', { name: 'Share' }).click();
  const link = await ide.dialog.getByRole('textbox', { name: 'Link' }).inputValue();
  const frame = await ide.dialog.getByRole('textbox', { name: 'For a web page' }).inputValue();

  const recipient = new Ide(await browser.newPage());
  await recipient.start(link.split('#')[0]);
  await recipient.drop({ 'birds.dl': 'Mine ⊑ Bird\n' });
  await recipient.page.goto(link);
  await expect(recipient.panel.getByRole('button', { name: '? entails Emu ⊑ Bird' })).toContainText(
    'yes',
  );
  await recipient.command('Recent workspaces');
  await recipient.dialog.getByRole('button', { name: 'birds.dl', exact: true }).last().click();
  await expect(recipient.line('Mine')).toBeVisible();

  await recipient.page.goto(link.slice(0, -20));
  await expect(recipient.dialog).toContainText('cut short');
  await expect(recipient.line('Mine')).toBeVisible();

  await page.goto('icon.svg');
  await page.goto(/src="([^"]+)"/.exec(frame)[1]);
  await page.setViewportSize({ width: 390, height: 800 });
  await expect(page.getByRole('button', { name: 'Open in Espalier' })).toBeVisible();
  await expect(ide.line('entails')).toBeInViewport();
  expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(390);
});

test('a link of format 1 opens; the manual, large type, LaTeX and pictures are at hand', async ({
  ide,
  page,
}) => {
  await page.goto(`./#${readFileSync('fixtures/share-link-1.txt', 'utf8').trim()}`);
  await expect(page.getByRole('button', { name: 'base.ofn: trusted' })).toBeVisible();
  await expect(ide.line('Emu')).toBeVisible();
  expect((await ide.download(() => ide.command('as LaTeX'))).text).toContain(
    '\\textsf{Emu} \\sqsubseteq \\textsf{Bird}',
  );

  await ide.append('\nEmu ⊑ ¬Flies\n');
  for (const [format, signature] of [
    ['SVG', /<svg.*>Emu</s],
    ['PNG', /^.PNG/s],
  ]) {
    await ide.view.getByRole('button', { name: 'Export the picture' }).click();
    expect((await ide.download(() => ide.menuItem(`Export as ${format}`))).text).toMatch(signature);
  }

  await page.keyboard.press('F1');
  await ide.dialog.getByRole('link', { name: 'the notation' }).first().click();
  await expect(ide.dialog.getByRole('heading', { level: 1 })).toContainText('notation');
  await page.keyboard.press('Escape');
  await ide.command('Present');
  await expect(ide.editor).toHaveCSS('font-size', '18px');
});

test.describe(() => {
  test.use({ serviceWorkers: 'allow' });

  test('under a sub-path the site works offline after one visit, and updates without losing work', async ({
    page,
  }) => {
    const assets = await assetsIn('dist/site');
    let edition = '';
    const server = createServer(({ url }, response) => {
      const asset = url.startsWith('/course/ide/')
        ? assets.get(url.slice('/course/ide'.length))
        : undefined;
      if (asset === undefined) return response.writeHead(404).end();
      const bytes = readFileSync(asset.path);
      const isWorker = url.endsWith('service-worker.js');
      return response
        .writeHead(200, { 'content-type': asset.type })
        .end(isWorker ? String(bytes).replace('"version":"', `$&${edition}`) : bytes);
    });
    await once(server.listen(0, '127.0.0.1'), 'listening');
    const ide = new Ide(page);
    await ide.start(`http://127.0.0.1:${server.address().port}/course/ide/`);
    await expect(page.locator('meta[http-equiv=Content-Security-Policy]')).toHaveAttribute(
      'content',
      /default-src 'self'/,
    );
    await page.waitForFunction(() => navigator.serviceWorker.controller);

    await ide.append('Kept ⊑ Bird');
    edition = 'next';
    await page.evaluate(async () => (await navigator.serviceWorker.ready).update());
    await Promise.all([
      page.waitForEvent('load'),
      page.getByRole('button', { name: 'Reload' }).click(),
    ]);

    server.close().closeAllConnections();
    await page.reload();
    await expect(ide.side.getByRole('treeitem', { name: 'Kept' }).first()).toBeVisible();
    await ide.panel.getByRole('button', { name: 'Repair…' }).click();
    await ide.apply();
  });
});
