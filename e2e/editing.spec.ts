import { expect, test } from './ide.ts';

const ZOO = `Prefix(:=<http://example.org/zoo/>)
Prefix(rdfs:=<http://www.w3.org/2000/01/rdf-schema#>)
Ontology(<http://example.org/zoo>
Declaration(Class(:Z_001))
Declaration(Class(:Z_002))
Declaration(Class(:Z_003))
AnnotationAssertion(rdfs:label :Z_001 "animal"@en)
AnnotationAssertion(rdfs:label :Z_002 "sea bird"@en)
AnnotationAssertion(rdfs:label :Z_003 "penguin"@en)
AnnotationAssertion(rdfs:comment :Z_002 "Lives <b>at sea</b>, see [this](http://example.org).")
SubClassOf(:Z_002 :Z_001)
SubClassOf(Annotation(rdfs:comment "Seen in 1497") :Z_003 :Z_001)
)
`;

test('the editor completes, expands, mends, explains and renames', async ({ ide, page }) => {
  await ide.drop({ 'a.dl': 'Penguin ⊑ Bird\nBird ⊑ ∃eats.Fish\n', 'b.dl': 'Gull ⊑ Bird\n' });
  const { keyboard } = page;

  await ide.append('');
  await keyboard.type('Seal \\sub \\exists ea');
  await expect(page.getByRole('option', { name: 'eats' })).toBeVisible();
  await keyboard.press('Tab');
  await keyboard.type('.Fish');
  await keyboard.press('Escape');
  await page.getByRole('button', { name: 'Insert ⊓' }).click();
  await keyboard.type('Fis\n');
  await expect(ide.line('Seal ⊑ ∃eats.Fish ⊓ Fis')).toHaveText('Seal ⊑ ∃eats.Fish ⊓ Fis');

  await keyboard.insertText('Seal ⊆ Animal');
  await keyboard.press('ControlOrMeta+.');
  await expect(page.getByText('Change to ⊑')).toBeVisible();
  await keyboard.press('Enter');
  await expect(ide.line('Seal ⊑ Animal')).toBeVisible();

  await ide.fileTab('b.dl').click();
  await ide.line('Gull ⊑ Bird').click();
  await keyboard.press('End');
  await keyboard.press('F12');
  await expect(ide.line('Bird ⊑ ∃eats.Fish')).toBeVisible();
  await keyboard.press('Shift+F12');
  await expect(page.locator('.peekview-title')).toContainText('References (3)');
  await keyboard.press('Escape');

  await keyboard.press('F2');
  await page.getByRole('textbox', { name: /^Rename input/ }).fill('Fowl');
  await keyboard.press('Enter');
  await expect(ide.line('Penguin ⊑ Fowl')).toBeVisible();
  await ide.fileTab('b.dl').click();
  await expect(ide.line('Gull ⊑ Fowl')).toBeVisible();
  await page.getByRole('button', { name: /^Undo/ }).click();
  await expect(ide.line('Gull ⊑ Bird')).toBeVisible();
});

test('the editor knows actions, programs and the files of a trace', async ({ ide, page }) => {
  const { keyboard } = page;
  await ide.drop({
    'door.dl': `trace releases { step "v1.dl"; step "v2.dl" }
? monitor □¬(Whale ⊑ Fish) on releases closed
action unlock(x) { pre Locked(x); post ¬Locked(x) }
`,
    'v1.dl': 'Whale ⊑ Mammal\n',
    'v2.dl': 'Whale ⊑ Fish\n',
  });
  for (const name of ['v1.dl', 'v2.dl']) {
    await page.getByRole('button', { name: `${name}: edited` }).click();
    await ide.menuItem(/^Inactive/);
  }
  await expect(ide.editor).toContainText('violated');

  await ide.append('action lock(x) { ');
  await keyboard.type('occ');
  await expect(page.getByRole('option', { name: 'occlude' })).toBeVisible();
  await keyboard.press('Tab');
  await keyboard.insertText(' Locked(x) }\nprogram visit { ');
  await keyboard.type('unl');
  await expect(page.getByRole('option', { name: 'unlock' })).toBeVisible();
  await keyboard.press('Tab');
  await keyboard.insertText('(door); knock }\n');
  await expect(ide.panel).toContainText(/no action.* knock/);

  const call = ide.line('program visit').getByText('unlock');
  await expect(await ide.hoverAt(call)).toContainText('pre Locked(x)');
  await call.click({ position: { x: 20, y: 8 } });
  await keyboard.press('F12');
  await expect(page.locator('.active-line-number')).toHaveText('3');
});

test('the tree and the inspector edit an OWL file, and nothing else in it', async ({
  ide,
  page,
}) => {
  await ide.drop({ 'zoo.ofn': ZOO });
  const { keyboard } = page;
  const row = (name: string) => ide.side.getByRole('treeitem', { name });

  const hover = await ide.hoverAt(ide.line("'sea bird' ⊑ 'animal'"));
  await expect(hover).toContainText('Lives <b>at sea</b>, see [this](http://example.org).');
  await expect(hover.locator('a, b')).toHaveCount(0);

  await row('penguin').dragTo(row('sea bird'));
  await expect(row('penguin')).toHaveAttribute('aria-level', '3');

  await row('penguin').click();
  await keyboard.press('Insert');
  await ide.dialog.getByLabel('Name').fill('animal');
  await expect(ide.dialog).toContainText('There is already an entity');
  await ide.dialog.getByLabel('Name').fill('king penguin');
  await expect(ide.dialog).toContainText('zoo/Z_004');
  await keyboard.press('Enter');
  await expect(row('king penguin')).toHaveAttribute('aria-selected', 'true');

  await ide.view.getByRole('button', { name: 'Add definition' }).click();
  const release = await ide.holdAnswers();
  await keyboard.type('The second largest.\n');
  await ide.view.getByRole('button', { name: 'Edit this label' }).click();
  await release();
  await expect(ide.view.getByRole('button', { name: 'Edit this comment' })).toBeAttached();
  await ide.view.getByLabel('Value').fill('emperor');
  await keyboard.press('Enter');
  await expect(ide.line("'emperor' ⊑ 'penguin'")).toBeVisible();

  await row('emperor').click();
  await keyboard.press('ArrowLeft');
  await keyboard.press('ArrowUp');
  await expect(row('sea bird')).toHaveAttribute('aria-selected', 'true');
  await keyboard.press('Delete');
  await expect(ide.dialog).toContainText('2 annotations go with it');
  await ide.dialog.getByRole('button', { name: 'Delete' }).click();
  await expect(row('penguin')).toHaveAttribute('aria-level', '2');
  await page.getByRole('button', { name: /^Undo/ }).click();
  await expect(row('sea bird')).toBeVisible();

  const saved = (await ide.save()).text.split('\n');
  const lines = ZOO.split('\n');
  expect(lines.filter((line) => !saved.includes(line))).toHaveLength(1);
  expect(saved.filter((line) => !lines.includes(line)).sort()).toEqual([
    'AnnotationAssertion(rdfs:comment :Z_004 "The second largest."@en)',
    'AnnotationAssertion(rdfs:label :Z_004 "emperor"@en)',
    'Declaration(Class(:Z_004))',
    'SubClassOf(:Z_004 :Z_003)',
    'SubClassOf(Annotation(rdfs:comment "Seen in 1497") :Z_003 :Z_002)',
  ]);
});

test('the quick fixes open however late the engine answers', async ({ ide, page }) => {
  await ide.drop({ 'zoo.dl': 'Bird ⊑ Animal\n' });
  await expect(ide.line('Bird ⊑ Animal')).toBeVisible();
  const release = await ide.holdAnswers();
  await ide.append('Seal ⊆ Animal');
  await page.keyboard.press('ControlOrMeta+.');
  // Longer than Monaco waits before it asks by itself, for the light bulb.
  await page.waitForTimeout(1500);
  await release();
  await expect(page.getByText('Change to ⊑')).toBeVisible();
});

test('a class is not moved under the match of an earlier search', async ({ ide, page }) => {
  await ide.drop({ 'zoo.dl': 'Ant ⊑ Animal\nBird ⊑ Animal\nPenguin ⊑ Animal\n' });
  await ide.side.getByRole('treeitem', { name: 'Penguin' }).click({ button: 'right' });
  await ide.menuItem('Move…');
  await expect(ide.dialog.getByRole('option', { name: 'Ant' })).toBeAttached();
  const release = await ide.holdAnswers();
  await ide.dialog.getByLabel('Search for the new parent').fill('Bird');
  await page.keyboard.press('Enter');
  await release();
  await ide.dialog.getByRole('button', { name: 'Move' }).click();
  await expect(ide.line('Penguin ⊑ Bird')).toBeVisible();
});

test('the lists draw few of many rows, and tell inferred members from stated ones', async ({
  ide,
  page,
}) => {
  const many = Array.from({ length: 2000 }, (_, i) => `K${i}x`).join(', ');
  await ide.drop({
    'a.dl': `Cat ⊑ ∃eats\n∃eats ⊑ Animal\nCat(tom)\nAnimal(rex)\nconcept ${many}, Zebra\n`,
  });
  const rows = ide.side.getByRole('treeitem');

  await rows.first().click();
  await page.keyboard.press('End');
  await expect(rows.filter({ hasText: 'Zebra' })).toHaveAttribute('aria-selected', 'true');
  expect(await rows.count()).toBeLessThan(60);
  await page.keyboard.type('anim');
  await expect(rows).toHaveText(['Animal']);
  await rows.click();
  await ide.side.getByRole('searchbox').fill('');

  await ide.side.getByRole('radio', { name: 'Inferred' }).click();
  await expect(rows.first()).toHaveAttribute('aria-expanded', 'false');
  await ide.side.getByRole('tree').press('ArrowRight');
  await expect(rows.nth(1)).toHaveText('Catinferred');

  await ide.tab('Individuals');
  await ide.side.getByRole('radio', { name: 'Of Animal' }).click();
  await expect(rows).toHaveText(['rexAnimal', 'tominferred']);
});
