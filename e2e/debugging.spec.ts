import { expect, test } from './ide.ts';

test('the first conflict is drawn, and a guided repair mends it', async ({ ide }) => {
  await expect(
    ide.view.getByText(/^Every Penguin is a Bird, every Bird is a FlyingAnimal, but/),
  ).toBeVisible();
  await expect(ide.view.getByRole('img', { name: 'The cause' })).toBeVisible();
  await ide.view.getByRole('button', { name: 'Penguin ⊑ Bird' }).hover();
  await expect(ide.page.locator('.lit-line')).toHaveCount(1);
  await ide.panel.getByRole('button', { name: '1 derived' }).click();
  await ide.panel.getByRole('button', { name: /^EmperorPenguin/ }).click();
  await expect(ide.view.getByText(/^Every EmperorPenguin is a Penguin,/)).toBeVisible();

  await ide.drop({
    'birds.dl': 'Penguin ⊑ Bird\nBird ⊑ FlyingAnimal\nPenguin ⊑ ¬FlyingAnimal\nSparrow ⊑ Bird\n',
  });
  await ide.panel.getByRole('button', { name: 'Guide me' }).click();
  await expect(ide.view.getByText('3 repairs to choose from')).toBeVisible();
  await ide.view.getByRole('button', { name: 'Yes, keep it' }).click();
  await expect(ide.view.getByText('2 repairs left')).toBeVisible();
  await ide.view.getByRole('radio', { name: 'Tree' }).click();
  await ide.view.getByRole('button', { name: 'Show as a list' }).click();
  await ide.view.getByRole('button', { name: '✓ 2', exact: true }).click();
  await expect(
    ide.panel.getByRole('button', { name: 'Penguin ⊑ ¬FlyingAnimal' }).first(),
  ).toBeVisible();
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
  await expect(
    ide.panel.getByRole('button', { name: /^MadCow can have no instances/ }),
  ).toBeVisible();
  await expect(ide.view.getByRole('group', { name: 'Steps' })).toContainText(
    'MadCow ⊑ ∃eats.Sheep',
  );

  await ide.append('Animal ⊑ ¬Plant\nAnimal(daisy)\nPlant(daisy)\n');
  await expect(ide.status).toContainText('inconsistent');
  await ide.panel.getByRole('button', { name: /contradiction/ }).click();
  await expect(ide.view.getByText(/daisy is a Plant, but no Animal is a Plant\.$/)).toBeVisible();
});
