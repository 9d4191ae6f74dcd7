import { existsSync } from 'node:fs';
import { Budget } from '../src/model/budget.ts';
import { annotatedKey } from '../src/model/identity.ts';
import type { Ontology } from '../src/model/ontology.ts';
import { CHECK } from '../src/operations/debugging/check.ts';
import { corpusPath } from '../src/testing/corpus.ts';
import { openPaths } from '../src/testing/files.ts';
import { expect, test } from './ide.ts';

const PIZZA = corpusPath('debugging/pizza.owl');

function statementsOf(ontology: Ontology) {
  return new Set(ontology.files[0].document.statements.map(annotatedKey));
}

test('pizza is explained, repaired and saved with all else intact', async ({ ide, page }) => {
  test.skip(!existsSync(PIZZA) && process.env.CI === undefined, 'The corpus is absent.');
  await ide.dropPaths(PIZZA);
  await expect(ide.status).toContainText(/incoherent: 2 classes.*checked in full/);
  await expect(ide.panel.getByRole('button', { name: /^CheeseyVegetableTopping can/ })).toBeVisible();

  await ide.panel.getByRole('button', { name: /^IceCream can have no instances/ }).click();
  await expect(ide.editor.locator('.unsatisfiable.root').first()).toHaveText('IceCream');
  await expect(ide.side.getByRole('treeitem', { name: /IceCream/ }).locator('[data-unsatisfiable]').first()).toBeVisible();
  await expect(ide.view.getByText(/^Every IceCream has .* but no Pizza is an IceCream\.$/)).toBeVisible();
  await ide.view.getByRole('button', { name: 'Show as a list' }).click();
  await expect(ide.view.getByText('Pizza ╳ IceCream')).toBeVisible();
  await ide.view.getByRole('button', { name: 'Next cause' }).click();
  await expect(ide.view.getByText('∃isToppingOf⁻ → Pizza')).toBeVisible();

  await ide.panel.getByRole('button', { name: 'Repair…' }).click();
  await expect(ide.panel.getByText('Removes 2 axioms and salvages 1.').first()).toBeVisible();
  await expect(ide.panel.getByRole('heading', { name: 'Salvaged' })).toBeAttached();
  await ide.apply();
  const coherent = /^\s*coherent.*checked in full/;
  await expect(ide.status).toContainText(coherent);
  await page.getByRole('banner').getByRole('button', { name: /^Undo/ }).click();
  await expect(ide.status).toContainText('incoherent: 2 classes');
  await page.getByRole('banner').getByRole('button', { name: /^Redo/ }).click();
  await expect(ide.status).toContainText(coherent);

  const saved = await openPaths((await ide.save()).path);
  expect(CHECK.run(saved, {}, new Budget()).data().coherent).toBe(true);
  const [before, after] = [statementsOf(await openPaths(PIZZA)), statementsOf(saved)];
  expect([...before].filter((key) => !after.has(key))).toHaveLength(2);
  expect([...after].filter((key) => !before.has(key))).toHaveLength(1);
});

test('the first conflict is drawn, and a guided repair mends it', async ({ ide }) => {
  await expect(ide.view.getByText(/^Every Penguin is a Bird, every Bird is a FlyingAnimal, but/)).toBeVisible();
  await expect(ide.view.getByRole('img', { name: 'The cause' })).toBeVisible();
  await ide.view.getByRole('button', { name: 'Penguin ⊑ Bird' }).hover();
  await expect(ide.page.locator('.lit-line')).toHaveCount(1);
  await ide.panel.getByRole('button', { name: '1 derived' }).click();
  await ide.panel.getByRole('button', { name: /^EmperorPenguin/ }).click();
  await expect(ide.view.getByText(/^Every EmperorPenguin is a Penguin,/)).toBeVisible();

  await ide.panel.getByRole('button', { name: 'Guide me' }).click();
  await expect(ide.view.getByText('3 repairs to choose from')).toBeVisible();
  await ide.view.getByRole('button', { name: 'Yes, keep it' }).click();
  await expect(ide.view.getByText('2 repairs left')).toBeVisible();
  await ide.view.getByRole('radio', { name: 'Tree' }).click();
  await ide.view.getByRole('button', { name: 'Show as a list' }).click();
  await ide.view.getByRole('button', { name: '✓ 2', exact: true }).click();
  await expect(ide.panel.getByRole('button', { name: 'Penguin ⊑ ¬FlyingAnimal' }).first()).toBeVisible();
  await ide.apply();
  await expect(ide.status).toContainText(/^\s*coherent/);
});

test('problems follow the typing, and say how sure they are', async ({ ide }) => {
  await ide.drop({ 'diet.dl': 'Cow ⊑ Animal ⊓ ∀eats.¬Sheep\nMadCow ⊑ Cow\nCalf ⊑ MadCow\n' });
  await expect(ide.panel.getByText('No problems')).toBeVisible();

  await ide.command('Explain why');
  await ide.dialog.getByRole('textbox').fill('Calf SubClassOf Animal');
  await ide.dialog.getByRole('button', { name: 'Explain' }).click();
  await expect(ide.view.getByText('only Cow ⊑ Animal')).toBeVisible();
  await ide.view.getByRole('button', { name: 'Back to the problems' }).click();

  await ide.append('Goat ⊑ ⊑\n');
  await expect(ide.status).toContainText('no conflict found in the part checked so far');
  await expect(ide.panel.getByRole('button', { name: /diet\.dl:4:8/ })).toBeVisible();

  await ide.append('MadCow ⊑ ∃eats.Sheep\n');
  await expect(ide.panel.getByRole('button', { name: /^MadCow can have no instances/ })).toBeVisible();
  await expect(ide.view.getByRole('group', { name: 'Steps' })).toContainText('MadCow ⊑ ∃eats.Sheep');

  await ide.append('Animal ⊑ ¬Plant\nAnimal(daisy)\nPlant(daisy)\n');
  await expect(ide.status).toContainText('inconsistent');
  await ide.panel.getByRole('button', { name: /contradiction/ }).click();
  await expect(ide.view.getByText(/daisy is a Plant, but no Animal is a Plant\.$/)).toBeVisible();
});
