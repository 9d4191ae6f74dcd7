import { expect, test } from './ide.ts';

const OFFICE = `¬Tired(john)
¬Full(pot)
action review(x) { post Tired(x); duration 3 }
action coffee(x) { pre Full(pot); post ¬Tired(x); post ¬Full(pot) }
action brew() { post Full(pot); duration 2 }
program office { (review(john); coffee(john)) ∥ (if Keen(ann) then brew) }
automaton day { initial p; accept q; p -> q on review(john); q -> q on brew; p -> s on brew }
? verify ◇terminated on office
? satisfiable Keen(ann) ∧ ○Tired(john) ∧ somerun ○Full(pot) on office
? verify □(Tired(john) → ◇¬Tired(john)) on day
? verify □(Keen(ann) → ¬failed) on office
`;

test('a run is drawn with its times and lanes, in the text, the facts and the automaton', async ({
  ide,
}) => {
  const { view } = ide;
  const run = view.getByRole('group', { name: 'the run' });
  const asList = () => view.getByRole('button', { name: 'Show as a list' }).click();
  await ide.drop({ 'office.dl': OFFICE });
  await ide.tab('Time');
  await expect(view.getByText('At first: ¬Keen(ann)')).toBeVisible();
  await expect(run.getByRole('row', { name: /^time/ })).toHaveText('time033');
  await expect(run.getByRole('columnheader', { name: /failed/ })).toBeVisible();
  await view.getByRole('button', { name: 'Step forward' }).click();
  await expect(ide.page.locator('.lit-span.accent')).toHaveCount(1);
  await asList();
  await expect(view.getByText('+ Tired')).toBeVisible();

  await view.getByLabel('Question').selectOption({ index: 1 });
  const lane = run.getByRole('row', { name: /^if Keen\(ann\) then brew/ });
  await expect(lane.getByRole('cell').nth(2)).toHaveText('brew');
  await view.getByRole('button', { name: 'Show a run for somerun ○Full(pot)' }).click();
  await expect(lane.getByRole('cell').nth(1)).toHaveText('brew');
  await view.getByRole('button', { name: 'Back to the run before' }).click();
  await expect(lane.getByRole('cell').nth(2)).toHaveText('brew');

  await view.getByLabel('Question').selectOption({ index: 2 });
  await expect(
    run
      .getByRole('row', { name: /^◇¬Tired/ })
      .getByRole('img')
      .last(),
  ).toHaveAccessibleName('false');
  await view.getByRole('button', { name: 'Step forward' }).click();
  await asList();
  await expect(view.getByText('accepting, on the run, now')).toBeVisible();

  await view.getByLabel('Question').selectOption({ index: 3 });
  await expect(view.getByText('No run breaks the formula')).toBeVisible();
});
