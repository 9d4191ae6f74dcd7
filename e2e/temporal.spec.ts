import { expect, test } from './ide.ts';

const PLANT = `rigid feeds
Leaking ⊑ Broken
feeds(tank, pump)
system plant {
  state idle { ¬Broken(pump) }
  state leak { Leaking(pump); ¬Fixed(pump) }
  state repair { Fixed(pump) }
  initial idle
  idle -> idle, leak; leak -> leak, repair; repair -> idle
}
trace log { step { ¬Broken(pump) }; step { Leaking(pump); ¬Fixed(pump) } }
? verify □(Broken(pump) → ◇Fixed(pump)) on plant
? monitor □(Broken(pump) → ◇[0,1]Fixed(pump)) on log
? satisfiable ○¬feeds(tank, pump)
`;

test('runs, clashes and verdicts are drawn, and templates ask for more', async ({ ide, page }) => {
  const { view } = ide;
  await ide.drop({ 'plant.dl': PLANT });
  await ide.tab('Time');
  const run = view.getByRole('group', { name: 'the counterexample' });
  await expect(
    run
      .getByRole('row', { name: /^◇Fixed\(pump\)/ })
      .getByRole('img')
      .last(),
  ).toHaveAccessibleName('false');
  await expect(run.getByRole('row', { name: /^feeds\(tank, pump\)/ })).toContainText('rigid');
  await view.getByRole('button', { name: 'Step forward' }).click();
  await view.getByRole('button', { name: 'Show as a list' }).click();
  await expect(view.getByText(/leak.*on the run, now/s).first()).toBeVisible();
  await view.getByRole('radio', { name: 'Facts' }).click();
  await view.getByRole('button', { name: 'Show as a list' }).click();
  await expect(view.getByText('+ Leaking')).toBeVisible();

  await view.getByLabel('Question').selectOption({ index: 2 });
  await expect(view.getByText('These cannot hold in one run')).toBeVisible();

  await view.getByLabel('Question').selectOption({ index: 1 });
  await expect(view.getByRole('group', { name: 'A run in which it holds' })).toBeAttached();
  await expect(view.getByRole('group', { name: 'A run in which it fails' })).toBeAttached();
  await view.getByLabel('Next observation').fill('not Fixed(pump');
  await page.keyboard.press('Enter');
  await expect(view.getByRole('alert')).toContainText('observation:1');
  await view.getByLabel('Next observation').fill('not Fixed(pump)');
  await page.keyboard.press('Enter');
  await expect(view.getByRole('row', { name: /^verdict/ })).toHaveText(
    'verdictinconclusiveinconclusiveviolated',
  );

  await ide.command('Never: does');
  await ide.dialog.getByLabel('In every run of').fill('plant');
  await ide.dialog.getByLabel('This never holds').fill('Leaking(pump)');
  await expect(ide.dialog).toContainText('there is no time at which Leaking(pump) holds');
  await ide.dialog.getByRole('button', { name: 'Ask' }).click();
  await expect(run.getByRole('row', { name: /^□¬Leaking\(pump\)/ })).toBeVisible();
});

test('a rule names the version that broke it', async ({ ide, page }) => {
  await ide.drop({ 'zoo.dl': 'Whale ⊑ Cetacean\nCetacean ⊑ Mammal\n' });
  await ide.command('Check a rule');
  await ide.view.getByRole('textbox', { name: 'Rule' }).fill('always not (Whale SubClassOf Fish)');
  await page.keyboard.press('Enter');
  await expect(ide.view).toContainText('No version has broken the rule so far');

  await ide.append('Cetacean ⊑ Fish\n');
  await expect(ide.view).toContainText('first broken in the current text');
  await expect(ide.view.locator('.axiom')).toContainText(['Cetacean ⊑ Fish']);
  await ide.view.getByRole('button', { name: 'Show the whole diff' }).click();
  await expect(page.getByRole('tab', { name: 'Diff' })).toHaveAttribute('aria-selected', 'true');
});
