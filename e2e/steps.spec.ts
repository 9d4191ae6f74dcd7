import { expect, test } from './ide.ts';

const CAMPUS = `Student ⊑ Person
Professor ⊑ Person
Student ⊑ ¬Professor
Tutor ⊑ Student
Professor(ann)
change tutors { Tutor ⊑ Professor }
change enrols { Student(ann) }
? satisfiable Tutor
? satisfiable □◇Student(bob) ∧ □◇Professor(bob)
`;

test('steps forward and back through each algorithm', async ({ ide, page }) => {
  const { view } = ide;
  const words = view.getByRole('group', { name: 'This step' });
  const walk = async (title: string, first: string, result: string) => {
    await view.getByRole('combobox', { name: 'Algorithm' }).selectOption({ label: title });
    await expect(words).toContainText(first);
    await view.getByRole('button', { name: 'Last step' }).click();
    await expect(words).toContainText(result);
  };
  await ide.drop({ 'campus.dl': CAMPUS });
  await ide.command('Step through: building the graph');
  await expect(words).toContainText('from Student to Person');
  await view.getByRole('button', { name: 'Show as a list' }).click();
  const picture = view.getByRole('group', { name: /as a list/ });
  await expect(picture).not.toContainText('Professor');
  await view.getByRole('button', { name: 'Step forward' }).click();
  await expect(picture).toContainText('Professor → Person');
  await page.keyboard.press('ArrowLeft');
  await expect(picture).not.toContainText('Professor');
  await page.keyboard.press('End');
  await expect(words).toContainText('The search ends with 1 MIPS');
  await expect(page.locator('.blamed-line')).toHaveCount(2);

  await walk('Scoring axioms for a repair', 'Start from 1 conflict', 'Removes 1 axiom');
  await walk('The hitting-set tree', 'At the root', 'The tree shows 2 repairs');
  await walk('Choosing a witness type', 'something can be in Tutor', 'There may now be');
  await walk('Updating an ABox', 'The new facts', 'Removes 1 axiom and adds 1');
  await walk('The search for a lasso', 'Start at n0', 'so the answer is yes');
  await walk('A tableau', 'Tutor(x0)', 'so the answer is yes');

  const input = view.getByRole('combobox', { name: 'Question' });
  await input.fill('satisfiable Tutor and');
  await input.press('Enter');
  await expect(view.getByRole('alert')).toBeVisible();
  await input.fill('satisfiable Tutor and Professor');
  await input.press('Enter');
  await view.getByRole('button', { name: 'Last step' }).click();
  await expect(words).toContainText('so the answer is no');

  await ide.append('Student(ann)\n');
  await walk('Cleaning an ABox', 'cannot both hold', 'Removes 2 axioms and salvages 1');
});
