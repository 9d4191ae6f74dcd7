import { execFileSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { corpusPath, hasCorpus } from '../src/testing/corpus.ts';
import { expect, test } from './ide.ts';

/** What the built command line prints with `--json`, whatever its exit code. */
function espalier(...words) {
  try {
    return JSON.parse(
      execFileSync(process.execPath, ['dist/node/cli.js', ...words, '--json'], {
        encoding: 'utf8',
      }),
    );
  } catch (error) {
    return JSON.parse(error.stdout);
  }
}

test('the first screen shows a conflict, and two clicks repair it', async ({ ide }) => {
  await expect(ide.view).toContainText('Every Penguin is a Bird');
  await expect(ide.view.getByRole('img', { name: 'The cause' })).toBeVisible();
  await ide.panel.getByRole('button', { name: 'Repair…' }).click();
  await ide.apply();
  await expect(ide.status).toContainText(/(?<!in)coherent/);
  await ide.tab('Questions');
  await expect(ide.panel.getByRole('button', { name: '? satisfiable Penguin' })).toContainText(
    'yes',
  );
});

test('pizza is opened, explained, repaired and saved with nothing else disturbed', async ({
  ide,
  page,
}) => {
  test.skip(!hasCorpus());
  const pizza = corpusPath('debugging/pizza.owl');
  await ide.dropPaths(pizza);

  for (const name of ['CheeseyVegetableTopping', 'IceCream']) {
    await expect(
      ide.side.getByRole('treeitem', { name: `can have no instances ${name}` }).first(),
    ).toBeVisible();
    await ide.panel.getByRole('button', { name: `${name} can have no instances` }).click();
    await expect(ide.editor.locator('.unsatisfiable', { hasText: name }).first()).toBeVisible();
  }
  await expect(ide.view).toContainText(/Every IceCream .*, but no /);
  await ide.view.getByRole('button', { name: 'Show as a list' }).click();
  await expect(ide.view.getByRole('group', { name: 'as a list' })).toContainText(
    'Pizza ⊑ ¬IceCream',
  );

  await ide.panel.getByRole('button', { name: 'Repair…' }).click();
  await expect(ide.panel.getByRole('img', { name: 'removed' })).toHaveCount(2);
  await expect(ide.panel.getByRole('status')).toContainText(/Removes 2 axioms and salvages \d/);
  await ide.apply();
  await expect(ide.status).toContainText(/(?<!in)coherent.*checked in full/);
  await page.getByRole('banner').getByRole('button', { name: /^Undo/ }).click();
  await expect(ide.status).toContainText('incoherent: 2 classes');
  expect((await ide.save()).text).toBe(readFileSync(pizza, 'utf8'));
  await page.keyboard.press('ControlOrMeta+Shift+Z');
  await expect(ide.status).toContainText(/(?<!in)coherent/);

  const saved = await ide.save();
  expect(saved.name).toBe('pizza.owl');
  expect(espalier('check', saved.path)).toMatchObject({ coherent: true, complete: true });
  const { removed, added } = espalier('diff', pizza, saved.path);
  expect([removed.length, added.length]).toEqual([2, 1]);
});

test('a file that cannot be read gets one clear message, and the workspace stays', async ({
  ide,
}) => {
  await ide.drop({ 'mine.dl': 'Mine ⊑ Kept\n' });
  const files = {
    'empty.owl': ['', /empty/],
    'paper.owl': ['%PDF-1.7\n1 0 obj', /PDF/],
    'cut.owl': [
      '<?xml version="1.0"?>\n<rdf:RDF xmlns:rdf="http://www.w3.org/1999/02/22-rdf-syntax-ns#">\n<rdf:Descr',
      /cut\.owl:3:\d+/,
    ],
    'typo.ttl': ['@prefix : <http://example.org/> .\n:a :b :c :d .\n', /typo\.ttl:2:\d+/],
  };
  for (const [name, [content, message]] of Object.entries(files)) {
    await ide.dropOnly({ [name]: content });
    await expect(ide.dialog.getByRole('alert')).toContainText(message);
    await ide.dialog.getByRole('button', { name: 'OK' }).click();
    await expect(ide.fileTab(name)).toHaveCount(0);
  }
  await expect(ide.line('Mine')).toBeVisible();
});

test('a revision is typed, steered and applied, and long work can be cancelled', async ({
  ide,
  page,
}) => {
  await ide.drop({ 'birds.dl': 'Penguin ⊑ Bird\nBird ⊑ Flies\n' });
  await page.getByRole('button', { name: 'Revise…' }).click();
  await ide.dialog.getByRole('textbox').fill('Penguin SubClassOf not');
  await expect(ide.dialog).toContainText('Expected');
  await ide.dialog.getByRole('textbox').fill('Penguin SubClassOf not Flies');
  await ide.dialog.getByRole('button', { name: 'Preview' }).click();
  const cut = ide.panel.locator('.axiom[data-tone=removed] code');
  const first = await cut.textContent();
  await ide.panel.getByRole('button', { name: 'Keep', exact: true }).click();
  await expect(cut).not.toHaveText(first);
  await ide.apply();
  expect((await ide.save()).text.split('\n').sort()).toEqual(
    ['', first, 'Penguin ⊑ ¬Flies'].sort(),
  );

  // Twelve pigeons in eleven holes take any SAT solver a long time.
  const holes = Array.from({ length: 11 }, (_, hole) => `H${hole}`);
  const pigeons = Array.from({ length: 12 }, (_, pigeon) => `p${pigeon}`);
  const somewhere = pigeons.map((pigeon) => `(${holes.join(' ⊔ ')})(${pigeon})`);
  const apart = holes.flatMap((hole) =>
    pigeons.flatMap((one, i) =>
      pigeons.slice(i + 1).map((other) => `(¬${hole}(${one}) ∨ ¬${hole}(${other}))`),
    ),
  );
  await ide.drop({ 'pigeons.dl': `? satisfiable ${[...somewhere, ...apart].join(' ∧ ')}\n` });
  await ide.tab('Questions');
  await expect(async () => {
    // The status bar offers one piece of work at a time, and the question may not be the first.
    const cancel = ide.status.getByRole('button', { name: 'Cancel' });
    if (await cancel.isVisible()) await cancel.dispatchEvent('click', {}, { timeout: 1000 });
    await expect(ide.panel).toContainText(/the work was cancelled/i, { timeout: 1000 });
  }).toPass();
});
