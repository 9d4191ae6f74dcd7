import { readFileSync } from 'node:fs';
import { expect, test } from './ide.ts';

test('the tutorial can be followed', async ({ ide, page }) => {
  const [, text] = /```dl\n([^]*?)```/.exec(readFileSync('docs/tutorial.md', 'utf8'));
  await ide.drop({ 'birds.dl': text });
  await expect(ide.status).toContainText('incoherent: 2 classes');
  await ide.line('¬Flies').click({ position: { x: 20, y: 8 } });
  await page.keyboard.press('ControlOrMeta+.');
  await expect(page.getByText('Keep this, and revise the rest…')).toBeVisible();
  await page.keyboard.press('ArrowDown');
  await page.keyboard.press('ArrowDown');
  await page.keyboard.press('Enter');
  await expect(ide.panel.getByText('Removes 1 axiom and salvages 1.').first()).toBeVisible();
  await ide.apply();
  await expect(ide.line('satisfiable Emperor')).toContainText('yes');
  await expect(ide.line('¬Flies')).toHaveCount(1);

  await ide.side.getByRole('treeitem', { name: 'Penguin' }).click({ button: 'right' });
  await ide.menuItem('This should not follow…');
  await expect(ide.panel.getByRole('button', { name: 'Emperor ⊑ Bird' }).first()).toBeVisible();
});

test('a lesson opens in its view, a picture enlarges, and hidden tabs have a menu', async ({
  ide,
  page,
}) => {
  for (const [lesson, view] of [
    ['Eight ways to be near', 'Explorer'],
    ['Cut little, and salvage the rest', 'Repairs'],
  ]) {
    await page.getByRole('button', { name: 'Examples' }).click();
    await ide.dialog.getByRole('button', { name: lesson }).click();
    await expect(ide.view.getByRole('tabpanel', { name: view })).toBeVisible();
  }
  await page.setViewportSize({ width: 900, height: 720 });
  await ide.view.getByRole('button', { name: 'All tabs' }).click();
  await ide.menuItem('Types');
  await expect(ide.view.getByRole('tab', { name: 'Types', selected: true })).toBeInViewport();
  await ide.view.getByRole('button', { name: 'Enlarge the picture' }).click();
  await expect(ide.dialog.getByRole('img', { name: 'The lattice of types' })).toBeVisible();
});
