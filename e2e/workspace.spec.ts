import { strFromU8, unzipSync } from 'fflate';
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { readFileSync, writeFileSync } from 'node:fs';
import { createServer } from 'node:http';
import { folderWith } from '../src/cli/testing/folder.ts';
import { expect, Ide, test } from './ide.ts';

const TURTLE = `@prefix : <http://example.org/zoo#> .
@prefix owl: <http://www.w3.org/2002/07/owl#> .
@prefix rdfs: <http://www.w3.org/2000/01/rdf-schema#> .

# Birds
:Penguin a owl:Class ; rdfs:subClassOf :Bird .
`;

const killEngine = (ide) =>
  Promise.all(
    ide.workers.map((worker) => worker.evaluate(() => self.close()).catch(() => undefined)),
  );

test('no edit is lost to a reload, a dead worker, a second tab or a killed tab', async ({
  ide,
  page,
  context,
}) => {
  await ide.drop({ 'zoo.ttl': TURTLE });
  await ide.append('\nReloaded ⊑ Bird');
  await page.reload();
  await expect(ide.line('Reloaded')).toBeVisible();

  await ide.append('\nOrphaned ⊑ Bird');
  await killEngine(ide);
  await expect(ide.messages).toContainText('has been restarted');
  await expect(ide.side.getByRole('treeitem', { name: 'Orphaned' })).toBeVisible();

  const second = new Ide(await context.newPage());
  await second.start();
  await expect(second.messages.getByText('a copy of its own')).toBeVisible();
  await second.append('\nSecond ⊑ Bird');
  await ide.append('\nFirst ⊑ Bird');
  const { text } = await ide.save();
  expect(text).toContain('# Birds');
  expect(text.match(/Reloaded|Orphaned|First|Second/g).join()).toMatch(
    /^(?=.*Reloaded)(?=.*Orphaned)(?=.*First)(?!.*Second)/,
  );

  await second.append('\nKilled ⊑ Bird');
  const session = await context.newCDPSession(second.page);
  await Promise.all([
    second.page.waitForEvent('crash'),
    void session.send('Page.crash').catch(() => undefined),
  ]);
  const third = new Ide(await context.newPage());
  await third.start();
  await third.command('Recent workspaces');
  await third.dialog
    .locator('.row', { hasText: 'unsaved edits' })
    .first()
    .getByRole('button', { name: 'zoo.ttl', exact: true })
    .click();
  await expect(third.line('Second')).toBeVisible();
  await expect(third.line('Killed')).toBeVisible();
});

test('what a dying worker leaves unanswered is told once, and asked again', async ({ ide }) => {
  await ide.drop({ 'birds.dl': 'Penguin ⊑ Bird\n' });
  await expect(ide.panel.getByText('No problems')).toBeVisible();
  await ide.holdAnswers();
  await ide.append('Penguin ⊑ ¬Bird\n');
  await killEngine(ide);
  await expect(ide.status).toContainText('incoherent');
  await expect(ide.panel).not.toContainText('restarted');
  await expect(ide.messages.getByRole('alert')).toHaveCount(0);
});

test('an engine that keeps dying asks for a reload, after which nothing is lost', async ({
  ide,
  page,
}) => {
  await ide.drop({ 'birds.dl': 'Penguin ⊑ Bird\n' });
  for (let life = 1; life <= 6; life++) {
    await expect(async () => {
      await ide.append(`Bird${life} ⊑ Bird\n`);
      await expect(ide.line(`Bird${life}`).first()).toBeVisible({ timeout: 3000 });
    }).toPass();
    await expect(ide.side.getByRole('treeitem', { name: `Bird${life}` })).toBeVisible();
    await killEngine(ide);
  }
  await expect(ide.messages).toContainText('reload this one');
  await ide.append('Late ⊑ Bird\n');
  await page.reload();
  await expect(ide.line('Bird6').first()).toBeVisible();
  await expect(ide.line('Late')).toBeVisible();
});

test('full storage is told at once, and the work can still be saved', async ({ ide, page }) => {
  await ide.drop({ 'birds.dl': 'Penguin ⊑ Bird\n' });
  await ide.workers[0].evaluate(() => {
    IDBObjectStore.prototype.put = () => {
      throw new DOMException('No room', 'QuotaExceededError');
    };
  });
  await ide.append('Emu ⊑ Bird\n');
  await expect(page.getByRole('alert').filter({ hasText: 'storage is full' })).toBeVisible();
  await expect(ide.status).toContainText('autosave is failing');
  expect((await ide.save()).text).toBe('Penguin ⊑ Bird\nEmu ⊑ Bird\n');
});

test('changes and saves are versions, which an exported workspace keeps', async ({ ide, page }) => {
  await ide.drop({ 'birds.ttl': `${TURTLE}:Bird owl:disjointWith :Penguin .\n` });
  await ide.panel.getByRole('button', { name: 'Repair…' }).click();
  await ide.apply();
  await ide.save();
  const archive = await ide.download(() => ide.command('Export the workspace'));
  expect(archive.name).toBe('birds.espalier');

  await ide.command('New ontology');
  await ide.dialog.getByRole('button', { name: 'Create' }).click();
  await expect(ide.fileTab('untitled.dl')).toBeVisible();
  await ide.dropOnly({ [archive.name]: readFileSync(archive.path) });
  await expect(ide.fileTab('birds.ttl')).toBeVisible();
  await ide.tab('History');
  const versions = page.getByRole('group', { name: 'Versions' }).getByRole('button');
  await expect(versions).toHaveText([/^Saved birds/, /^Repair/, /^Opened birds/]);
  await versions.last().click();
  await ide.menuItem('Restore this version');
  await expect(ide.status).toContainText('incoherent');
  await expect(versions).toHaveCount(4);
});

test('a missing import is named, and can be dropped or fetched by a click', async ({
  ide,
  page,
}) => {
  const requests = [];
  const server = createServer((request, response) => {
    requests.push(request.url);
    response.writeHead(200, { 'access-control-allow-origin': '*' }).end('Bird ⊑ Flies\n');
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  const address = `http://127.0.0.1:${server.address().port}/flight.dl`;
  await ide.drop({ 'main.dl': `import "birds.dl"\nimport <${address}>\nPenguin ⊑ ¬Flies\n` });
  await expect(ide.status).toContainText('no conflict found');
  await ide.drop({ 'birds.dl': 'Penguin ⊑ Bird\n' });
  await expect(page.getByRole('button', { name: 'birds.dl: trusted' })).toBeVisible();
  await ide.tab('Load report');
  expect(requests).toEqual([]);
  await ide.panel.getByRole('button', { name: 'Fetch it' }).click();
  await expect(ide.status).toContainText('incoherent');
  server.close();

  await page.reload();
  await ide.panel.getByRole('button', { name: 'Repair…' }).click();
  await expect(ide.panel.locator('.axiom[data-tone=removed] code')).toHaveText('Penguin ⊑ ¬Flies');
  await expect(page.getByRole('region', { name: 'Files' }).locator('.row')).toHaveCount(3);
  expect(requests).toEqual(['/flight.dl']);
});

test('a folder is opened with its catalog, and saved in place', async ({ ide, page }) => {
  await page.evaluate(async () => {
    const folder = await navigator.storage.getDirectory();
    const files = {
      'zoo.dl': 'import <http://example.org/base>\nPenguin ⊑ Bird\n',
      'other-name.dl': 'Bird ⊑ Animal\n',
      'catalog-v001.xml':
        '<catalog xmlns="urn:oasis:names:tc:entity:xmlns:xml:catalog"><uri name="http://example.org/base" uri="other-name.dl"/></catalog>',
    };
    for (const [name, text] of Object.entries(files)) {
      const stream = await (await folder.getFileHandle(name, { create: true })).createWritable();
      await stream.write(text);
      await stream.close();
    }
    window.showDirectoryPicker = async () => folder;
  });
  await ide.command('Open a folder');
  await ide.dialog.getByRole('button', { name: 'zoo.dl' }).click();
  await expect(page.getByRole('button', { name: 'other-name.dl: trusted' })).toBeVisible();
  await expect(ide.line('import')).toBeVisible();
  await ide.append('Emu ⊑ Bird\n');
  await page.keyboard.press('ControlOrMeta+S');
  await expect(ide.messages.getByText('Saved zoo.dl.')).toBeVisible();
  const onDisk = await page.evaluate(async () =>
    (
      await (await (await navigator.storage.getDirectory()).getFileHandle('zoo.dl')).getFile()
    ).text(),
  );
  expect(onDisk).toBe('import <http://example.org/base>\nPenguin ⊑ Bird\nEmu ⊑ Bird\n');
});

test('espalier FILE saves in place, and notices a change on disk', async ({ page }) => {
  const path = folderWith({ 'zoo.dl': 'Penguin ⊑ Bird\r\n' })('zoo.dl');
  const server = spawn(process.execPath, ['dist/node/cli.js', path, '--port', '0', '--no-open']);
  try {
    const [greeting] = await once(server.stdout, 'data');
    const ide = new Ide(page);
    await ide.start(/http\S+/.exec(String(greeting))[0]);
    expect(page.url()).not.toContain('token');
    await ide.append('Emu ⊑ Bird\n');
    await page.keyboard.press('ControlOrMeta+S');
    await expect(ide.messages.getByText('Saved zoo.dl.')).toBeVisible();
    expect(readFileSync(path, 'utf8')).toBe('Penguin ⊑ Bird\r\nEmu ⊑ Bird\r\n');

    writeFileSync(path, 'Kiwi ⊑ Bird\n');
    await expect(ide.line('Kiwi')).toBeVisible();
    await ide.append('Moa ⊑ Bird\n');
    await expect(ide.status).toContainText('unsaved');
    writeFileSync(path, 'Rhea ⊑ Bird\n');
    await page.keyboard.press('ControlOrMeta+S');
    await expect(ide.dialog).toContainText('zoo.dl has changed on disk');
    expect(readFileSync(path, 'utf8')).toBe('Rhea ⊑ Bird\n');
    await ide.dialog.getByRole('button', { name: 'Overwrite it' }).click();
    await expect.poll(() => readFileSync(path, 'utf8')).toBe('Kiwi ⊑ Bird\nMoa ⊑ Bird\n');
  } finally {
    server.kill();
  }
});

test('a copy in a format that cannot hold everything is made only after asking', async ({
  ide,
}) => {
  await ide.command('Save a copy');
  await ide.dialog.getByRole('combobox').selectOption('turtle');
  await ide.dialog.getByRole('button', { name: 'Download' }).click();
  await expect(ide.dialog).toContainText('? satisfiable Penguin');
  const copy = await ide.download(() =>
    ide.dialog.getByRole('button', { name: 'Save anyway' }).click(),
  );
  expect([copy.name, copy.text]).toEqual(['zoo.ttl', expect.stringContaining('rdfs:subClassOf')]);
});

test('what a browser stored in format 1 opens whole, with its journal', async ({ page }) => {
  const { 'workspace.json': manifest, ...originals } = unzipSync(
    readFileSync('fixtures/workspace-1.espalier'),
  );
  const stored = {
    ...JSON.parse(strFromU8(manifest)),
    originals: Object.entries(originals).map(([path, bytes]) => [path.split('/')[1], [...bytes]]),
  };
  await page.goto('icon.svg');
  await page.evaluate(async ({ history, originals, ...workspace }) => {
    const opening = indexedDB.open('espalier', 1);
    opening.onupgradeneeded = () => {
      const [workspaces, files, versions] = ['workspaces', 'originals', 'versions'].map((name) =>
        opening.result.createObjectStore(name),
      );
      workspaces.put(workspace, workspace.id);
      for (const [id, bytes] of originals) files.put(new Uint8Array(bytes), [workspace.id, id]);
      for (const [id, version] of Object.entries(history))
        versions.put(version, [workspace.id, id]);
    };
    await new Promise((resolve) => (opening.onsuccess = resolve));
    const range = { startLineNumber: 1, startColumn: 1, endLineNumber: 1, endColumn: 1 };
    const keystroke = {
      file: workspace.arrangement.files[0].id,
      edits: [{ range, text: 'Moa ⊑ Bird\n' }],
      stroke: 9,
    };
    localStorage.setItem(`espalier.journal.1.${workspace.id}`, JSON.stringify([keystroke]));
  }, stored);
  const ide = new Ide(page);
  await ide.start();
  await expect(ide.editor).toContainText(/Moa.*Emu|Emu.*Moa/s);
  await expect(page.getByRole('button', { name: 'base.ofn: trusted' })).toBeVisible();
});
