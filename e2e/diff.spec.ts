import { expect, test } from './ide.ts';

const OLD = `prefix : <http://example.org/zoo#>
Penguin ⊑ Bird
Bird ⊑ Flies
label Bird "bird"@en
`;

const NEW = `Prefix(:=<http://example.org/zoo#>)
Ontology(
SubClassOf(:Bird :Animal)
SubClassOf(:Penguin :Bird)
AnnotationAssertion(rdfs:label :Bird "avian"@en)
)`;

test('compares two files, explains a consequence, and follows edits against the history', async ({
  ide,
}) => {
  const { page, view } = ide;
  const section = (name: string) => view.getByRole('region', { name, exact: true });
  await page.context().grantPermissions(['clipboard-read', 'clipboard-write']);
  await ide.drop({ 'old.dl': OLD, 'new.ofn': NEW });
  await ide.command('compare two open files');

  await expect(section('Axioms removed')).toContainText('Bird ⊑ Flies');
  await expect(section('Axioms added')).toContainText('Bird ⊑ Animal');
  await expect(section('Now follows')).toContainText('Penguin ⊑ Animal');
  await expect(section('Annotations and declarations added')).toContainText(
    'Bird: label "avian"@en',
  );

  const lost = section('No longer follows');
  await lost
    .locator('.axiom', { hasText: 'Penguin ⊑ Flies' })
    .getByRole('button', { name: 'Why?' })
    .click();
  const cause = lost.locator('.axiom-group');
  await expect(cause.locator('code')).toHaveText(['Penguin ⊑ Bird', 'Bird ⊑ Flies']);
  await expect(cause.locator('[data-tone="removed"] code')).toHaveText(['Bird ⊑ Flies']);

  await view.getByRole('button', { name: 'Copy as Markdown' }).click();
  await expect(ide.messages.getByText('Copied the diff as Markdown.')).toBeVisible();
  expect(await page.evaluate(() => navigator.clipboard.readText())).toContain(
    '- `Penguin ⊑ Flies`: through Bird ⊑ Flies',
  );

  await ide.command('compare with the last saved');
  await expect(view.getByRole('heading', { name: 'No difference' })).toBeVisible();
  await ide.fileTab('old.dl').click();
  await ide.append('Penguin ⊑ ¬Flies\n');
  await expect(section('Now follows')).toContainText('Penguin ⊑ ⊥');
});
