import { LIBRARY, BANK } from '../src/operations/actions/testing/examples.ts';
import { expect, test } from './ide.ts';

test('the simulator says why a step may fail, steps both ways and watches a formula', async ({
  ide,
  page,
}) => {
  await ide.drop({ 'bank.dl': BANK });
  await ide.tab('Time');
  const { view } = ide;
  const pick = async (action: string, second: string) => {
    await view.getByLabel('Action').selectOption(action);
    await view.getByLabel('Argument x').fill('a');
    await view.getByLabel('Argument y').fill(second);
  };
  await pick('bank', 'c');
  await expect(view).toContainText('It needs (∃holds.Proof)(a), which may be false');
  for (const [action, argument] of [
    ['power', 'b'],
    ['bank', 'c'],
  ]) {
    await pick(action, argument);
    await expect(view).toContainText(`${action}(a, ${argument}) is sure to be executable`);
    await view.getByRole('button', { name: 'Do it' }).click();
    await expect(
      view.getByRole('columnheader', { name: `${action}(a, ${argument})` }),
    ).toBeVisible();
  }
  await view.getByRole('button', { name: 'Watch' }).click();
  await ide.menuItem('Watch a formula…');
  await ide.dialog.getByRole('textbox').fill('(exists holds.Account)(a)');
  await page.keyboard.press('Enter');
  const cells = view.getByRole('row', { name: '(∃holds.Account)(a)' }).getByRole('cell');
  await expect(cells).toHaveText(['?', '?', '✓']);

  await pick('claim', 'd');
  await expect(view).toContainText('claim(a, d) is sure to be executable');
  await view.getByRole('button', { name: 'Step back' }).click();
  await expect(view).toContainText('claim(a, d) is not sure to work');
});

test('a template asks, and the filmstrip shows where the run is stuck', async ({ ide, page }) => {
  await ide.drop({ 'library.dl': LIBRARY });
  await ide.command('Does this plan work?');
  await ide.dialog.getByLabel('The steps').fill('bare');
  await ide.dialog.getByLabel('What should hold').fill('takes(dirk, cs)');
  await page.keyboard.press('Enter');
  await expect(ide.line('? achieves takes(dirk, cs) by bare')).toBeVisible();
  const { view } = ide;
  await expect(view).toContainText('bare is stuck');
  await expect(
    view.getByRole('row', { name: '∃takes.Course ⊑ ∃access.Library' }).getByRole('cell'),
  ).toHaveText(['✓', '✗']);
  await expect(page.locator('.lit-span.conflict').first()).toBeVisible();
  await view.getByRole('button', { name: 'Show as a list' }).click();
  await expect(view).toContainText('+ takes');

  await ide.append('\n? executable enrol\n');
  await ide.tab('Problems');
  await expect(ide.panel).toContainText('There is no action called enrol');
});
