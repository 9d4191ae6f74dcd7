import { expect, test } from './ide.ts';

const DOOR = `¬In(me)
action unlock { pre Locked(door); post ¬Locked(door) }
action enter { pre ¬Locked(door); post In(me) }
program visit { (if Locked(door) then unlock); enter }
? entails ⟨visit⟩In(me)
`;

test('a run is lit in the graph and the text, and a template finds a plan for each case', async ({
  ide,
  page,
}) => {
  await ide.drop({ 'door.dl': DOOR });
  await ide.tab('Time');
  const { view } = ide;
  await expect(view).toContainText('If at first ¬Locked(door), it is true');
  await view.getByLabel('Case of the unknown facts').selectOption({ index: 1 });
  await expect(view).toContainText('If at first Locked(door), it is true, as a run of 2 steps');
  await expect(view.getByRole('row', { name: /^In\(me\)/ }).getByRole('cell')).toHaveText([
    '✗',
    '✗',
    '✓',
  ]);
  // The call is lit in the program, as is the program's name in the question.
  const lit = page.locator('.lit-span.accent');
  const leftOfCall = async () => (await lit.first().boundingBox())?.x;
  await expect(lit).toHaveCount(2);
  const atEnter = await leftOfCall();
  await view.getByRole('button', { name: 'Step back' }).click();
  await expect.poll(async () => (await leftOfCall()) ?? atEnter).not.toBe(atEnter);
  await view.getByRole('button', { name: 'Show as a list' }).click();
  await expect(view).toContainText('1. unlock');

  await ide.command('Find a plan');
  await ide.dialog.getByLabel('What should hold').fill('¬Locked(door)');
  await page.keyboard.press('Enter');
  await expect(ide.line('? entails EF (¬Locked(door))')).toBeVisible();
  await expect(view).toContainText('If at first Locked(door), it is true, as a run of 1 step');
  await expect(view.getByRole('columnheader', { name: 'unlock' })).toBeVisible();
});
