import { expect, test } from './ide.ts';

const ZOO = `Carnivore ≡ Animal ⊓ ∃eats.Animal
Lion ⊑ Animal ⊓ ∃eats.(Zebra ⊔ Gnu)
Zebra ⊑ Animal
Gnu ⊑ Animal
Lion(leo)
`;

test('the inferred hierarchy is drawn, explained, queried and exported', async ({ ide, page }) => {
  await ide.drop({ 'zoo.dl': ZOO });
  await ide.tab('Hierarchy');
  await expect(ide.view.getByText('Classified in full')).toBeVisible();
  await ide.view.getByRole('button', { name: 'Show as a list' }).click();
  const inferred = ide.view.getByRole('button', { name: 'Lion → Carnivore (Why?)' });
  await expect(inferred).toBeVisible();

  await ide.view.getByRole('radio', { name: 'Stated' }).click();
  await expect(inferred).toBeHidden();
  await ide.view.getByRole('radio', { name: 'Both' }).click();

  await ide.append('Cub ⊑ Lion\n');
  await expect(ide.view.getByRole('button', { name: 'Cub → Lion' })).toBeVisible();

  const copy = await ide.download(async () => {
    await ide.view.getByRole('button', { name: 'Export with the inferred axioms' }).click();
    await ide.dialog.getByRole('button', { name: 'Download' }).click();
  });
  expect(copy.name).toBe('zoo-inferred.dl');
  expect(copy.text).toContain('Lion ⊑ Carnivore');
  await expect(ide.line('Lion ⊑ Carnivore')).toBeHidden();

  await inferred.click();
  await expect(ide.view.getByText('So every Lion is a Carnivore.')).toBeVisible();

  await ide.tab('Class query');
  const expression = page.getByLabel('Class expression');
  await expression.fill('eats some Animal');
  await expression.press('Enter');
  await expect(ide.panel.getByRole('region', { name: 'Subclasses' })).toContainText('Lion');
  await expect(ide.panel.getByRole('region', { name: 'Instances' })).toContainText('leo');
  await expression.fill('eats some');
  await expression.press('Enter');
  await expect(ide.panel.getByRole('alert')).toBeVisible();
});

test('answers come with a justification in steps or a countermodel', async ({ ide }) => {
  await ide.drop({ 'zoo.dl': `${ZOO}? entails Carnivore(leo)\n? entails Zebra(leo)\n` });
  await ide.tab('Questions');
  await expect(ide.panel.getByText('So leo is a Carnivore.')).toBeVisible();
  await ide.panel.getByRole('button', { name: /entails Zebra/ }).click();
  await ide.panel.getByRole('button', { name: 'Show as a list' }).click();
  await expect(ide.panel.getByRole('group', { name: 'Model, as a list' })).toContainText(
    /leo[^→]*→ #2[^(]*\(eats\)/,
  );
});
