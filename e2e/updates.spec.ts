import { expect, test } from './ide.ts';

const FAMILY = `(∃child.Person ⊓ ∀child.Happy)(john)
child(john, peter)
change u { ¬Happy(mary) }
? update by u using exact entails (∀child.Happy)(john)
`;

test('an exact update is previewed with the world that loses a consequence, and applied', async ({
  ide,
}) => {
  await ide.drop({ 'family.dl': FAMILY });
  await ide.tab('Questions');
  await ide.panel
    .getByText(/update by u/)
    .first()
    .click();
  await expect(ide.panel.getByRole('region', { name: 'After the update' })).toBeVisible();
  await ide.panel.getByRole('button', { name: 'Show this beside the text' }).click();
  await expect(ide.view.getByRole('region', { name: 'After the update' })).toBeInViewport();
  await expect(ide.view).toContainText('The model was replayed');
  await ide.view.getByRole('button', { name: 'Preview the change' }).click();

  const chosen = ide.panel.getByRole('button', { name: /Say exactly what is known now/ });
  await expect(chosen).toContainText('recommended');
  await expect(chosen).toBeInViewport();
  const change = ide.panel.getByLabel('The change');
  await expect(change).toContainText('(∀child.(Happy ⊔ {mary}))(john)');
  await change.getByRole('button', { name: '(∃child.Person ⊓ ∀child.Happy)(john)' }).last().hover();
  await expect(change.locator('.axiom[data-tone=removed]')).toHaveAttribute('data-lit', 'true');

  const before = ide.panel.getByRole('region', { name: 'Before the update' });
  await expect(async () => {
    await change.evaluate((list) => list.scrollTo(0, list.scrollHeight));
    await expect(before).toBeVisible({ timeout: 500 });
  }).toPass();
  await expect(change.getByRole('combobox')).toContainText('loses (∀child.Happy)(john)');
  await before.getByRole('button', { name: 'Show as a list' }).click();
  await expect(before).toContainText(/john → mary\s+− Happy \(child\)/);

  await ide.apply();
  await expect(ide.line('Happy ⊔ {mary}')).toBeVisible();
});

test('the Update dialog takes a conditional effect, and patched roles reach the text', async ({
  ide,
}) => {
  await ide.drop({ 'house.dl': '(∀guest.Friend)(h)\nOpen(h)\n' });
  await ide.command('Update');
  await ide.dialog.getByRole('textbox').fill('if Open(h) then guest(h, tom)');
  await expect(ide.dialog).toContainText('Read as if Open(h) then guest(h, tom)');
  await ide.dialog.getByRole('button', { name: 'Preview' }).click();

  await ide.panel.getByRole('button', { name: 'Other operators' }).click();
  await ide.menuItem(/\(naive\)/);
  await expect(ide.panel).toContainText(/the operator naive cannot take conditional effects/i);

  await ide.panel.getByRole('button', { name: /with patched roles/ }).click();
  await expect(ide.panel).toContainText('(∀(guest ∖ {(h, tom)}).Friend)(h)');
  await ide.apply();
  await expect(ide.line('∖')).toBeVisible();
  expect((await ide.save()).text).toContain('(∀(guest ∖ {(h, tom)}).Friend)(h)');
});
