import AxeBuilder from '@axe-core/playwright';
import { expect, test } from './ide.ts';

const DOCUMENT = `Penguin ⊑ Bird
Bird ⊑ Flies
Penguin ⊑ ¬Flies
∃eats ⊑ Bird
Fish ⊑ ¬Bird
Fish(nemo)
eats(tux, nemo)
change news { Fish(tux) }
action land { post ¬Flies(tux) }
? entails Flies(tux)
? explore news
? satisfiable ○Fish(tux)
`;

for (const colorScheme of ['light', 'dark']) {
  test(`axe finds nothing serious in any pane or dialog, in the ${colorScheme} theme`, async ({
    ide,
    page,
  }) => {
    test.slow();
    // Halfway through a fade, any text lacks contrast.
    await page.emulateMedia({ colorScheme, reducedMotion: 'reduce' });
    await ide.drop({ 'birds.dl': DOCUMENT });
    await ide.side.getByRole('treeitem', { name: 'Penguin' }).first().click();
    const found = new Set();
    const look = async (where) => {
      await expect(page.locator('.spinner')).toHaveCount(0);
      const { violations } = await new AxeBuilder({ page })
        .include(where)
        .setLegacyMode()
        .analyze();
      for (const { id, impact, nodes } of violations)
        if (impact === 'serious' || impact === 'critical')
          found.add(`${id}: ${nodes[0].html.slice(0, 160)} ${nodes[0].failureSummary}`);
    };

    const areas = [ide.side, ide.view, ide.panel].map((area) =>
      area.getByRole('tablist').first().getByRole('tab'),
    );
    const counts = await Promise.all(areas.map((tabs) => tabs.count()));
    for (let turn = 0; turn < Math.max(...counts); turn++) {
      for (const [area, tabs] of areas.entries())
        if (turn < counts[area]) await tabs.nth(turn).click();
      await look('#root');
    }
    await ide.command('Repair');
    await expect(ide.panel.getByRole('button', { name: 'Apply' })).toBeEnabled();
    await look('[aria-label=Panels]');
    for (const words of [
      'Revise',
      'Examples and lessons',
      'manual',
      'Save a copy',
      'Share a link',
    ]) {
      await ide.command(words);
      await expect(ide.dialog.getByRole('button', { name: 'Close' })).toBeVisible();
      await look('[role=dialog]');
      await page.keyboard.press('Escape');
    }
    expect([...found]).toEqual([]);
  });
}

test('a lesson is opened, solved, and a repair made and saved, by keyboard alone', async ({
  ide,
  page,
}) => {
  const command = async (words) => {
    await page.keyboard.press('ControlOrMeta+K');
    await expect(page.getByRole('combobox', { name: 'Command palette' })).toBeFocused();
    await page.keyboard.type(words);
    await page.keyboard.press('Enter');
  };
  const tabTo = async (target) => {
    await expect(target).toBeEnabled();
    for (
      let presses = 0;
      presses < 80 && !(await target.evaluate((element) => element === document.activeElement));
      presses++
    )
      await page.keyboard.press('Shift+Tab');
    await page.keyboard.press('Enter');
  };
  await command('lessons');
  await tabTo(ide.dialog.getByRole('button', { name: 'What is an incoherent ontology?' }));
  await expect(ide.view).toContainText('Every Tomato');
  await command('Repair');
  await tabTo(ide.panel.getByRole('button', { name: 'Apply' }));
  await expect(ide.status).toContainText(/(?<!in)coherent/);
  await command('Show Questions');
  await expect(ide.panel.getByRole('button', { name: '? coherent' })).toContainText('yes ✓');
  expect((await ide.download(() => page.keyboard.press('ControlOrMeta+S'))).name).toBe(
    'incoherence.dl',
  );
});
