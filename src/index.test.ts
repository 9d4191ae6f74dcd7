import { expect, test } from 'vitest';
import * as library from './index.ts';

const {
  apply,
  check,
  contract,
  convert,
  diff,
  explain,
  InputError,
  open,
  Refusal,
  repair,
  revise,
  save,
  update,
} = library;

const BIRDS = '# Birds\nPenguin ⊑ Bird\nBird ⊑ Flies\n';
const textOf = ({ bytes }) => new TextDecoder().decode(bytes);

test('the public names are just these', () => {
  expect(Object.keys(library).sort()).toEqual(
    'InputError LimitReached Refusal apply ask check classify conflicts contract convert diff explain mips monitor open query repair revise save update'.split(
      ' ',
    ),
  );
});

test('changes add up, and the ontology before them stays as it was', async () => {
  const birds = await open([
    { name: 'birds.dl', content: BIRDS },
    { name: 'core.dl', content: 'Penguin ⊑ Bird', trusted: true },
  ]);
  const revised = apply(birds, revise(birds, 'Penguin ⊑ ¬Flies'));
  const extended = apply(revised, revise(revised, ['Emu ⊑ Bird', 'Emu ⊑ Runs']));
  const last = apply(extended, contract(extended, 'Emu ⊑ Runs'));

  expect(explain(birds, 'Penguin ⊑ Flies').entailed).toBe(true);
  expect(explain(last, 'Penguin ⊑ Flies').entailed).toBe(false);
  expect(diff(birds, last)).toMatchObject({ removed: ['Bird ⊑ Flies'] });
  expect((await save(birds)).map(textOf)).toEqual([BIRDS]);
  expect((await save(last)).map(textOf)).toEqual([
    '# Birds\nPenguin ⊑ Bird\nPenguin ⊑ ¬Flies\nEmu ⊑ Bird\n',
  ]);
  expect(() => apply(birds, repair(last))).toThrow('not worked out for this ontology');
});

test('an exact update takes conditions and steps, and its result is saved and read back', async () => {
  const content = '# Family\n(∀child.Happy)(john)\nchild(john, peter)\n';
  const family = await open({ name: 'family.dl', content });
  const by = 'change u { ¬Happy(mary) }\nchange v { if Happy(peter) then Proud(john) }';
  expect(update(family, by)).toMatchObject({
    operator: 'exact',
    lost: { axioms: ['(∀child.Happy)(john)'] },
    logic: 'ALCO',
  });
  for (const operator of ['exact', 'exact-abbrev', 'exact-roles', 'exact-ghost']) {
    const [saved] = await save(apply(family, update(family, by, { operator })));
    const again = await open({ name: saved.name, content: saved.bytes });
    const asked = ['(∀child.Happy)(john)', '(∀child.(Happy ⊔ {mary}))(john)', 'Proud(john)'];
    expect(asked.map((axiom) => explain(again, axiom).entailed)).toEqual([false, true, true]);
  }
  expect(() => update(family, '(Happy ⊔ Sad)(mary)', { operator: 'exact' })).toThrow(Refusal);
});

test('a conversion reads back the same, and refuses to lose anything unasked', async () => {
  const birds = await open({ name: 'birds.dl', content: `${BIRDS}? coherent\n` });
  await expect(convert(birds, { name: 'birds.ttl' })).rejects.toThrow('would be lost');
  const turtle = await convert(birds, { name: 'birds.ttl', lossy: true });
  const again = await open({ name: turtle.name, content: turtle.bytes });
  expect(again.files).toEqual([{ name: 'birds.ttl', format: 'turtle', trusted: false }]);
  expect(diff(birds, again)).toMatchObject({ removed: [], added: [] });
  expect(check(again).coherent).toBe(true);
});

test('errors say where, and refusals name their axioms', async () => {
  const failure = await open({ name: 'bad.dl', content: 'A ⊑ B\nA ⊑' }).catch((error) => error);
  expect(failure).toBeInstanceOf(InputError);
  expect(failure.diagnostics).toMatchObject([{ file: 'bad.dl', line: 2 }]);

  const birds = await open({ name: 'birds.dl', content: BIRDS });
  const refuse = () => revise(birds, 'Emu ⊑ ⊥', { operator: 'hitting-set' });
  expect(refuse).toThrow(Refusal);
  expect(refuse).toThrow(
    expect.objectContaining({ ground: 'contradiction', culprits: [['Emu ⊑ ⊥']] }),
  );
});

test('a monitor takes observations one by one, and is none the worse for a bad one', async () => {
  const plant = await open({ name: 'plant.dl', content: 'Leaking ⊑ Broken\n' });
  const watch = library.monitor(plant, 'always (Broken(pump) -> eventually[0,1] Stopped(pump))');
  expect(watch.verdict).toBe('inconclusive');
  expect(watch.push(['Leaking(pump)', '¬Stopped(pump)'])).toBe('inconclusive');
  expect(() => watch.push('Stopped(pump')).toThrow(InputError);
  expect(watch.push('¬Stopped(pump)')).toBe('violated');
  expect(watch.push('Leaking(pump); ¬Broken(pump)')).toBe('inconsistent');
  expect(library.monitor(plant, 'Broken(pump)', { closed: true }).push('')).toBe('violated');
  expect(() => library.monitor(plant, 'AG Broken(pump)')).toThrow(Refusal);
});

test('the files that the steps of a trace name are read through readFile', async () => {
  const versions = new Map([
    ['rules/old/v1.dl', 'Whale ⊑ Cetacean\nCetacean ⊑ Mammal\n'],
    ['rules/v2.dl', 'Whale ⊑ Cetacean\nCetacean ⊑ Fish\n'],
  ]);
  const rules = {
    name: 'rules/zoo.dl',
    content: `trace releases { step "old/v1.dl"; step "v2.dl" }
      ? verify □(Whale ⊑ Cetacean) on releases closed
      ? verify □(Whale ⊑ Mammal) on releases closed`,
  };
  const readFile = (path: string) => {
    const text = versions.get(path);
    return Promise.resolve(text === undefined ? undefined : new TextEncoder().encode(text));
  };
  expect(library.ask(await open(rules, { readFile })).answers).toMatchObject([
    { answer: 'yes' },
    { answer: 'no', broken: { step: 1, file: 'v2.dl', removed: ['Cetacean ⊑ Mammal'] } },
  ]);
  const alone = await open(rules);
  expect(() => library.ask(alone)).toThrow('old/v1.dl of a step was not found');
});
