import { expect, test } from './ide.ts';

const SCHOOL = `attribute age
Student ⊑ ¬Teacher; ∃teaches ⊑ Teacher; Student ⊑ Person; Teacher ⊑ Person
funct age; range age integer
teaches(bob, algebra); age(ann, 22)
`;

const ROSTER = `Spring roster

ID,student,Age,Born,Nickname
ann,yes,21,01/02/2003,Annie
bob,yes,23,03/04/2001,=cmd
`;

test('a spreadsheet is mapped, queried, settled by hand and saved in place', async ({
  ide,
  page,
}) => {
  await ide.drop({ 'school.dl': SCHOOL, 'roster.csv': ROSTER });
  await expect(ide.view.getByRole('row', { name: /student.*Student\(ann\)/ })).toBeVisible();
  await expect(ide.view.getByText(/"01\/02\/2003" in the column Born is ambiguous/)).toBeVisible();
  await ide.view.getByRole('button', { name: /^Born is read as/ }).click();
  await ide.menuItem('Dates, day first');
  await expect(ide.view.getByText('Born(ann, "2003-02-01"^^xsd:date)')).toBeVisible();

  await ide.view.getByRole('radio', { name: 'Facts' }).click();
  await ide.view.getByRole('searchbox').fill('bob nick');
  await expect(ide.view.getByText('1 assertion matches')).toBeVisible();
  const exported = await ide.download(() =>
    ide.view.getByRole('button', { name: 'Export as CSV' }).click(),
  );
  expect(exported.text).toBe(
    "\ufeffsubject,predicate,object,disputed\r\nbob,Nickname,'=cmd,no\r\n",
  );

  await ide.tab('Data query');
  await ide.panel.getByRole('textbox', { name: 'Query' }).fill('SELECT ?x { ?x a :Person }');
  await page.keyboard.press('Enter');
  await ide.panel.getByRole('button', { name: 'Ask what holds beyond dispute' }).click();
  await expect(ide.panel.getByRole('row', { name: 'bob Person(bob) (salvaged)' })).toBeVisible();

  await ide.view.getByRole('radio', { name: 'Conflicts' }).click();
  await ide.view.getByRole('button', { name: /Student ⊑ ¬Teacher/ }).click();
  await ide.view.getByRole('button', { name: 'Keep this side' }).first().click();
  await expect(ide.panel.getByText(/^Kept/)).toBeVisible();
  await ide.apply();
  await expect(ide.view.getByText('2 of 9 disputed')).toBeVisible();
  await ide.view.getByRole('button', { name: 'Trust' }).click();
  await ide.menuItem('Trust school.dl over roster.csv…');
  await ide.panel.getByRole('button', { name: 'Apply' }).click();
  await expect(ide.view.getByText('No conflicts')).toBeVisible();

  await ide.view.getByRole('radio', { name: 'Neighbours' }).click();
  await ide.view.getByRole('button', { name: 'Show as a list' }).click();
  await expect(ide.view.getByText('teaches(bob, algebra)')).toBeVisible();
  expect((await ide.save()).text).toBe(
    ROSTER.replace('Born', 'Born (D/M/Y)').replace('yes,21', 'yes,').replace('bob,yes', 'bob,'),
  );
});

test('the explorer compares the semantics, shows models and lists prototypes', async ({
  ide,
  page,
}) => {
  await ide.drop({ 'a.dl': 'B ⊑ ∃r; ∃r⁻ ⊑ ¬C; C(d)\nchange n { B(a) }\n' });
  await ide.command('Explore an update');
  await ide.dialog.getByRole('textbox').fill('B(a)');
  await page.keyboard.press('Enter');
  await expect(
    ide.view.getByRole('button', { name: 'C(d) is certain under ga-set' }),
  ).toBeVisible();
  await ide.view.getByRole('button', { name: 'C(d) is possible under la-set' }).click();
  await expect(ide.dialog.getByRole('region', { name: 'Before' })).toContainText('− C(d)');
  await expect(ide.dialog.getByRole('region', { name: 'After' })).toContainText('+ r(a, d)');
  await page.keyboard.press('Escape');
  await ide.view.getByRole('radio', { name: 'Prototypes' }).click();
  await expect(ide.view.getByText(/2 prototypes on 3 elements/)).toBeVisible();
});

test('a large ABox stays out of the editor, and is paged to its end', async ({ ide }) => {
  const rows = Array.from({ length: 30_000 }, (_, i) => `p${i},${i}`);
  await ide.drop({ 'ages.csv': `id,age\n${rows.join('\n')}\n` });
  await expect(ide.line('too many to list here')).toBeVisible();
  await ide.view.getByRole('radio', { name: 'Facts' }).click();
  await expect(ide.view.getByRole('row', { name: 'p0 age 0' })).toBeVisible();
  await ide.view.getByRole('group', { name: 'The assertions' }).press('End');
  await expect(ide.view.getByRole('row', { name: 'p29999 age 29999' })).toBeInViewport();
  expect(await ide.view.getByRole('row').count()).toBeLessThan(60);
});
