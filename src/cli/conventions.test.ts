import { readFileSync, symlinkSync } from 'node:fs';
import { expect, test } from 'vitest';
import { espalier, folderWith } from './testing/espalier.ts';

const FACT = 'Penguin ⊑ ¬Flies\n';
const path = folderWith({
  'zoo.dl': `Penguin ⊑ Bird\nBird ⊑ Flies\n${FACT}`,
  'fact.dl': FACT,
  'trusted/zoo.dl': FACT,
  'schema.dl': 'Cat ⊑ ¬Dog\n',
  'data.dl': 'Cat(rex)\nDog(rex)\n',
  'wide.dl': 'Pet ⊑ Cat ⊔ Dog\n',
  'pay.csv': 'id,Salary (EUR)\nann,100\nann,200\n',
  'staff.csv': 'id,Manager,reportsTo\nann,yes,\nbob,,ann\n',
  'staff.dl': '∃reportsTo⁻ ⊑ Manager\nManager ⊑ ¬Intern\n∃reportsTo ⊑ Staff\n',
  'one.dl': 'funct Salary_EUR\nattribute Salary_EUR\n',
});

test('-o does not overwrite a trusted file, by any path', async () => {
  symlinkSync(path('fact.dl'), path('link.dl'));
  for (const [command, kept, output] of [
    ['repair', 'fact.dl', 'fact.dl'],
    ['repair', 'fact.dl', 'link.dl'],
    ['repair', 'trusted/zoo.dl', 'trusted'],
    ['convert', 'fact.dl', 'fact.dl'],
  ]) {
    const ran = await espalier([command, path('zoo.dl'), '--keep', path(kept), '-o', path(output)]);
    expect(ran).toMatchObject({ code: 2, err: expect.stringContaining('trusted by --keep') });
    expect(readFileSync(path(kept), 'utf8')).toBe(FACT);
  }
});

test('-o - says where the ontology went', async () => {
  const { err } = await espalier(['repair', path('zoo.dl'), '-o', '-']);
  expect(err).toContain('Wrote to standard output.');
});

test('a file that a repair has emptied can be read again', async () => {
  const schema = ['--keep', path('schema.dl')];
  await espalier(['repair', path('data.dl'), ...schema, '-o', path('clean.dl')]);
  expect(readFileSync(path('clean.dl'), 'utf8').trim()).toBe('');
  expect((await espalier(['check', path('clean.dl'), ...schema])).code).toBe(0);
});

test('conflicts --strict is 3 if it finds nothing, and 1 if it finds a conflict', async () => {
  const words = ['conflicts', '--strict', path('wide.dl'), path('schema.dl')];
  expect((await espalier(words)).code).toBe(3);
  expect((await espalier([...words, path('data.dl')])).code).toBe(1);
});

test('--json warns of axioms set aside, on standard error', async () => {
  const { code, json, err } = await espalier(['conflicts', path('wide.dl'), '--json']);
  expect([code, json.ignored]).toEqual([0, ['Pet ⊑ Cat ⊔ Dog']]);
  expect(err).toContain('warning: 1 axiom was set aside');
});

test.each([
  ['check', { consistent: null, coherent: null, unsatisfiable: [], roots: [] }],
  ['mips', { mips: [] }],
])('%s keeps its fields when time runs out at once', async (command, fields) => {
  const { code, json } = await espalier([command, path('zoo.dl'), '--timeout', '0', '--json']);
  expect(code).toBe(3);
  expect(json).toMatchObject({ ...fields, complete: false });
});

test.each(['on', 'off'])(
  'the default update of a table can be saved, with unique names %s',
  async (names) => {
    const files = [path('staff.csv'), path('staff.dl'), '--unique-names', names];
    const output = path(`updated-${names}.csv`);
    const { code } = await espalier(['update', ...files, '--by', 'Intern(ann)', '-o', output]);
    expect(code).toBe(0);
    expect(readFileSync(output, 'utf8')).toBe(
      'id,Manager,reportsTo,Intern (class),Staff (class)\nann,,,yes,\nbob,,,,yes\n',
    );
  },
);

test('a heading with a unit gives a plain name', async () => {
  const { json } = await espalier(['conflicts', path('pay.csv'), path('one.dl'), '--json']);
  expect(json.conflicts).toEqual([['Salary_EUR(ann, 100)', 'Salary_EUR(ann, 200)']]);
});
