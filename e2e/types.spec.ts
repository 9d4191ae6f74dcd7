import type { Locator } from '@playwright/test';
import { expect, test, type Ide } from './ide.ts';

const DEPOTS = `HD ⊑ ∃loc
∃loc⁻ ⊑ CS
HD ⊑ ¬OS
RS ⊑ OS
CS ⊑ OS
RS ⊑ ¬CS
role loc ⊑ das
HD(d)
loc(d, s)
`;

const BIRDS = 'Chick ⊑ Penguin\nPenguin ⊑ Bird\nTit ⊑ Bird\nBird ⊑ Flies\n';

async function picture(ide: Ide, name: string) {
  await ide.tab('Types');
  await ide.view.getByRole('radio', { name }).click();
}

async function asList(ide: Ide, name: string): Promise<Locator> {
  await expect(ide.view.getByRole('img', { name })).toBeVisible();
  await ide.view.getByRole('button', { name: 'Show as a list' }).click();
  return ide.view.getByRole('group', { name: `${name}, as a list` });
}

async function addConcept(ide: Ide, name: string) {
  await ide.view.getByRole('combobox', { name: 'Add a concept' }).fill(name);
  await ide.view.getByRole('option', { name, exact: true }).click();
  await expect(
    ide.view.getByRole('button', { name: `Leave out ${name}`, exact: true }),
  ).toBeVisible();
}

function diff(ide: Ide, mark: 'removed' | 'added'): Locator {
  return ide.panel.locator(`.axiom[data-tone=${mark}] code`);
}

test('the pictures of types follow the text', async ({ ide }) => {
  await ide.drop({ 'depots.dl': DEPOTS });

  await picture(ide, 'Lattice');
  for (const name of ['∃loc', '∃das']) {
    const chip = ide.view.getByRole('button', { name: `Leave out ${name}` });
    await chip.click();
    await expect(chip).toBeHidden();
  }
  await addConcept(ide, 'CS');
  await addConcept(ide, 'RS');
  await expect(ide.view.getByText('5 models among 16 types.')).toBeVisible();
  const lattice = await asList(ide, 'The lattice of types');
  await ide.line('RS ⊑ ¬CS').locator('span span').first().hover();
  await expect(lattice.getByText('excluded by this axiom')).toHaveCount(4);
  await lattice.getByRole('button', { name: 'HD OS', exact: true }).click();
  await expect(ide.view.getByRole('status')).toContainText(
    /There cannot be an HD that is an OS.*No HD is an OS/,
  );
  await ide.view.getByRole('button', { name: 'Close this type' }).click();

  await picture(ide, 'Table');
  await expect(ide.view.getByRole('row')).toHaveCount(6);
  await ide.append('OS ⊑ CS\n');
  await expect(ide.view.getByRole('row')).toHaveCount(4);
  await ide.page.keyboard.press('ControlOrMeta+Z');
  await expect(ide.view.getByRole('row')).toHaveCount(6);

  await picture(ide, 'Build');
  const box = (name: string) => ide.view.getByRole('checkbox', { name, exact: true });
  await box('RS').check();
  await expect(box('OS')).toBeChecked();
  await expect(box('HD')).toBeDisabled();
  await expect(ide.view.getByText('Every RS is an OS, but no HD is an OS.')).toBeVisible();

  await picture(ide, 'Pair');
  const pair = await asList(ide, 'The type of a pair');
  await expect(pair).toContainText('x is ∃loc ∃das → y is ∃loc⁻ ∃das⁻ CS OS (loc das)');

  await picture(ide, 'Individuals');
  const data = await asList(ide, 'The type of the data');
  await expect(data).toContainText('HD(d), told');
  await expect(data).toContainText('CS(s), derived');
  await data.getByText('das(d, s)').click({ button: 'right' });
  await ide.menuItem('This should not follow…');
  await expect(diff(ide, 'removed')).toHaveText(['loc(d, s)']);
  await expect(data).toContainText('− loc');
});

test('a contraction shows its models, and follows the witness that the user shapes', async ({
  ide,
}) => {
  await ide.drop({ 'birds.dl': BIRDS });
  await ide.line('Tit ⊑ Bird').click({ button: 'right', position: { x: 10, y: 8 } });
  await ide.menuItem('This should not follow…');
  await expect(diff(ide, 'added')).toHaveText(['Tit ⊑ Flies']);

  await ide.command('Contract');
  await ide.dialog.getByRole('textbox').fill('Chick ⊑ Flies');
  await ide.dialog.getByRole('button', { name: 'Preview' }).click();
  await expect(diff(ide, 'removed')).toHaveText(['Bird ⊑ Flies']);
  await picture(ide, 'Table');
  await expect(ide.view.getByText('8 models before, 11 after.')).toBeVisible();
  await expect(ide.view.getByRole('button', { name: 'new model, witness' })).toHaveCount(1);

  await picture(ide, 'Witness');
  await expect(
    ide.view.getByText('There may now be a Chick that is a Bird and does not Fly.'),
  ).toBeVisible();
  const region = await asList(ide, 'The witness region');
  await region.getByRole('button', { name: 'Flies', exact: true }).click();
  await expect(ide.view.getByText('Flies cannot move.')).toBeVisible();
  await region.getByRole('button', { name: 'Bird', exact: true }).click();
  await expect(diff(ide, 'removed')).toHaveText(['Penguin ⊑ Bird']);
  await ide.apply();
  await expect(ide.line('Penguin ⊑ Bird')).toBeHidden();
  await expect(ide.line('Bird ⊑ Flies')).toBeVisible();
});

test('a conflict offers to keep the new axiom, or to trust the data', async ({ ide }) => {
  const quickFix = async (line: string, title: string) => {
    await ide.line(line).click({ position: { x: 10, y: 8 } });
    await ide.page.keyboard.press('ControlOrMeta+.');
    const choice = ide.page.locator('.action-widget').getByText(title);
    await choice.hover({ force: true });
    await ide.page.keyboard.press('Enter');
  };
  await ide.drop({ 'birds.dl': BIRDS });
  await ide.append('Penguin ⊑ ¬Flies\n');
  await expect(ide.status).toContainText('incoherent');
  await quickFix('Penguin ⊑ ¬Flies', 'Keep this, and revise the rest…');
  await expect(
    ide.panel.getByRole('button', {
      name: /Lose as few consequences.*1 removed · 1 salvaged · 3 lost/,
    }),
  ).toBeVisible();
  await expect(ide.panel.getByRole('button', { name: /Remove as few axioms.*lost/ })).toBeVisible();
  await ide.apply();
  await expect(ide.line('Tit ⊑ Flies')).toBeVisible();

  await ide.append('Tit(tom)\nPenguin(tom)\n');
  await expect(ide.status).toContainText('inconsistent');
  await quickFix('Penguin(tom)', 'Trust the data…');
  await expect(diff(ide, 'removed')).toHaveCount(1);
  await ide.panel.getByRole('button', { name: /favour no way/ }).click();
  await picture(ide, 'Lattice');
  await expect(await asList(ide, 'The lattice of types')).toContainText(/→ .*\(\+/);
  await ide.apply();
  await expect(ide.status).not.toContainText('inconsistent');
  await expect(ide.line('Penguin(tom)')).toBeVisible();
});

test('an inferred subsumption can be contracted from the tree and from a graph', async ({
  ide,
}) => {
  await ide.drop({ 'rich.dl': 'Cow ⊑ ∃eats.Grass\n∃eats.Grass ⊑ Grazer\n' });
  await ide.side.getByRole('radio', { name: 'Inferred' }).click();
  await ide.side.getByRole('treeitem', { name: 'Grazer' }).click();
  await ide.page.keyboard.press('ArrowRight');
  await ide.side.getByRole('treeitem', { name: 'Cow inferred' }).click({ button: 'right' });
  await ide.menuItem(/should not follow…/);
  await expect(diff(ide, 'removed')).toHaveText(['Cow ⊑ ∃eats.Grass']);
  await ide.panel.getByRole('button', { name: /Lose as few consequences/ }).click();
  await expect(ide.panel.getByText(/It still follows/)).toBeVisible();
  await ide.panel.getByRole('button', { name: 'Discard' }).click();

  await ide.tab('Hierarchy');
  await ide.view.getByRole('button', { name: 'Show as a list' }).last().click();
  await ide.view.getByRole('button', { name: 'Cow → Grazer' }).click({ button: 'right' });
  await ide.menuItem('This should not follow…');
  await expect(diff(ide, 'removed')).toHaveText(['Cow ⊑ ∃eats.Grass']);
});
