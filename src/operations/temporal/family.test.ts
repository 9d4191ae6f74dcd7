import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { espalier, folderWith } from '../../cli/testing/espalier.ts';
import { Budget } from '../../model/budget.ts';
import { ontologyOf } from '../../testing/dl.ts';
import { answersOf, resultsOf } from './testing/asking.ts';
import { TextMonitor } from './text-monitor.ts';

const EXAMPLES = join(import.meta.dirname, 'testing', 'examples');

test.each(readdirSync(EXAMPLES))('%s meets its expectations', async (name) => {
  const { code, out } = await espalier(['ask', join(EXAMPLES, name)]);
  expect(out).toContain('Every expectation is met');
  expect(code).toBe(0);
});

describe('where the papers go wrong', () => {
  const ALTERNATING =
    'system m { state p { A(a); ¬B(a) }; state q { ¬A(a); B(a) }; initial p; p -> q; q -> p }';
  test.each([
    ['until keeps its left operand first', '', '? entails (A(a) until B(a)) → ◇B(a)', 'yes'],
    [
      'until does not need its left operand at the end',
      '',
      '? satisfiable (A(a) until B(a)) ∧ □¬A(a)',
      'yes',
    ],
    [
      'the set that fulfils an until is kept',
      '',
      '? satisfiable □(A(a) ∧ ○(A(a) until B(a)))',
      'yes',
    ],
    [
      'unfulfilled untils are eliminated to the end',
      '',
      '? satisfiable ◇◇(A(a) ∧ B(a)) ∧ □¬B(a)',
      'no',
    ],
    ['nominals couple worlds', '', '? satisfiable (⊤ ⊑ {a}) ∧ ○¬(⊤ ⊑ {a})', 'no'],
    [
      'counting couples worlds',
      'option unique-names off\nfunct r',
      '? satisfiable r(a, b) ∧ r(a, c) ∧ ○(A(b) ∧ ¬A(c))',
      'no',
    ],
    ['an empty label verifies nothing', 'trace t { step { } }', '? verify A(a) on t', 'no'],
    [
      'a disjunctive label verifies a disjunction',
      'trace t { step { (A ⊔ B)(a) } }',
      '? verify A(a) ∨ B(a) on t',
      'yes',
    ],
    ['a negated until is followed', ALTERNATING, '? verify A(a) until B(a) on m', 'yes'],
    [
      'acceptance may alternate',
      ALTERNATING.replace('initial', 'fair q; initial'),
      '? satisfiable □◇A(a) on m',
      'yes',
    ],
    ['negated obligations are passed on', '', '? satisfiable □A(a) ∧ ○¬A(a)', 'no'],
    [
      'rigid facts outside the formula are remembered',
      'rigid A\ntrace t { step { A(a) }; step { (¬A ⊔ B)(a) } }',
      '? monitor ○B(a) on t',
      'satisfied',
    ],
    [
      'worlds of one type may differ',
      'rigid A\ntrace t { step { ¬A(a); ¬B(a) } }',
      '? monitor ◇(A ⊓ B)(a) on t',
      'violated',
    ],
    [
      '…in their verdict',
      'rigid A\ntrace t { step { A(a); ¬B(a) } }',
      '? monitor ◇(A ⊓ B)(a) on t',
      'inconclusive',
    ],
    ['step 0 counts', 'trace t { step { A(a) } }', '? monitor A(a) on t', 'satisfied'],
    [
      'a contradiction has one verdict',
      'trace t { step { A(a); ¬A(a) } }',
      '? monitor A(a) on t',
      'inconsistent',
    ],
    [
      'a new edge is one step old',
      'rigid[2] r',
      '? satisfiable ¬r(a, b) ∧ ○r(a, b) ∧ ○○¬r(a, b)',
      'no',
    ],
    [
      '…also to a nameless element',
      'rigid[2] r',
      '? satisfiable ¬(∃r)(a) ∧ ○(∃r)(a) ∧ ○○¬(∃r)(a)',
      'no',
    ],
  ])('%s', (_, background, question, answer) => {
    expect(answersOf(background, question)).toEqual([answer]);
  });
});

test('three times can clash where no two do, and the clash is told in the stated axioms', () => {
  const [result] = resultsOf(
    'rigid A, B',
    'C ⊑ A ⊔ B',
    'D ⊑ ¬A',
    'E ⊑ ¬B',
    'F ⊑ C',
    '? satisfiable C(a) ∧ ○D(a) ∧ ○○E(a)',
  );
  expect(result).toMatchObject({
    answer: 'no',
    clashes: [
      {
        moments: expect.arrayContaining([['C(a)'], ['D(a)'], ['E(a)']]) as unknown,
        global: ['C ⊑ A ⊔ B', 'D ⊑ ¬A', 'E ⊑ ¬B'],
      },
    ],
  });
});

test('a counterexample has states, cubes and models', () => {
  const system = 'system m { state p { A(a) }; state q { ¬B(a) }; initial p; p -> p, q; q -> q }';
  const [result] = resultsOf('A ⊑ B', system, '? verify □B(a) on m');
  expect(result.witness).toMatchObject({
    prefix: [
      { state: 'p', cube: ['B(a)'], model: { elements: [{ names: ['a'], classes: ['A', 'B'] }] } },
    ],
    loop: [{ state: 'q', cube: ['¬B(a)'] }],
  });
  expect(answersOf(system.replace('initial', 'fair p; initial'), '? verify □A(a) on m')).toEqual([
    'yes',
  ]);
  expect(answersOf('A ⊑ ⊥', system, '? verify □A(a) on m')).toEqual(['inconsistent']);
});

test('what cannot be decided is refused by name, or left unknown', () => {
  const reasonOf = (...lines: string[]): unknown =>
    resultsOf(...lines).map(({ answer, reason }) => `${answer}: ${reason}`)[0];
  expect(reasonOf('rigid r', '? satisfiable (∃r.○A)(a)')).toMatch(
    /^refused: rigid role r with temporal/,
  );
  expect(reasonOf('rigid[2] r', '? satisfiable ○(≥2 r)(a)')).toMatch(
    /^refused: interval-rigid role r may occur only/,
  );
  expect(reasonOf('trace t { step { } }', '? verify (○A)(a) on t closed')).toMatch(
    /^refused: "closed"/,
  );
  expect(reasonOf('trans r', '? satisfiable ○(≤1 r)(a)')).toMatch(/^refused/);
  expect(reasonOf('option time-bound 4', 'N ⊑ ○□¬N', '? satisfiable □¬(N ⊑ ⊥)')).toMatch(
    /^unknown: no model repeats within 4/,
  );
});

test('statements about time count for plain questions, and static commands own up to leaving them out', async () => {
  const text = 'A ⊑ ○B\n□¬B(a)\nA(a)\n';
  expect(answersOf(text, '? consistent', '? coherent')).toEqual(['no', 'unknown']);
  expect(answersOf('A ⊑ □B', '? entails A ⊑ B', '? satisfiable A ⊓ ¬B', '? entails B ⊑ A')).toEqual(
    ['yes', 'no', 'no'],
  );
  const file = folderWith({ 'a.dl': text })('a.dl');
  expect((await espalier(['check', file, '--json'])).json).toMatchObject({
    complete: false,
    consistent: null,
  });
  for (const command of ['check', 'mips', 'classify', 'conflicts'])
    expect((await espalier([command, file])).out, command).toContain(
      '2 statements about time were left out',
    );
});

test('an inclusion that is asked to hold always is broken by one element, if at all', () => {
  const asked = ['□(A ⊑ ◇B)', '□((A ⊑ ○◇B) ∧ (A ⊑ ◇[1,4]B))', '□(A ⊑ ○B)'].map(
    (each) => `? entails ${each}`,
  );
  expect(answersOf('A ⊑ ◇[1,3]B', ...asked)).toEqual(['yes', 'yes', 'no']);
});

test('only a system, a trace, an automaton or a program has runs', () => {
  expect(() => answersOf('action go { post A(a) }', '? verify □A(a) on go')).toThrow(
    'no system, trace',
  );
});

describe('versions', () => {
  const version = (...axioms: string[]): string =>
    `Prefix(:=<http://example.org/zoo#>)\nOntology(<http://example.org/zoo>\n${axioms.join('\n')}\n)\n`;
  const WHALE = 'SubClassOf(:Whale :Cetacean)';
  const files = {
    'old/v1.ofn': version(WHALE),
    'old/v2.ofn': version(WHALE, 'SubClassOf(:Cetacean :Mammal)'),
    'v3.ofn': version(WHALE, 'SubClassOf(:Cetacean :Fish)'),
  };
  const TRACE = 'trace releases { step "old/v1.ofn"; step "old/v2.ofn"; step "v3.ofn" }\n';

  test('the first that breaks a rule is named, with the diff to blame', async () => {
    const rules = `${TRACE}? monitor □((Whale ⊑ Mammal) → □(Whale ⊑ Mammal)) on releases closed
? verify □¬(Whale ⊑ Fish) on releases closed\n? verify □(Whale ⊑ Cetacean) on releases closed\n? entails Whale ⊑ Cetacean`;
    const file = folderWith({ ...files, 'rules.dl': rules })('rules.dl');
    expect((await espalier(['ask', file, '--json'])).json.answers).toMatchObject([
      {
        verdicts: ['inconclusive', 'inconclusive', 'violated'],
        broken: { step: 2, file: 'v3.ofn', removed: ['Cetacean ⊑ Mammal'], added: [] },
      },
      { answer: 'no', broken: { step: 2, removed: [], added: ['Cetacean ⊑ Fish'] } },
      { answer: 'yes' },
      { answer: 'no' },
    ]);
    expect((await espalier(['ask', file])).out).toMatch(
      /Whale ⊑ Mammal no longer follows[^]*v2\.ofn:4/,
    );
  });

  test('a missing or broken one is bad input', async () => {
    const rules = `${TRACE}? monitor □(A ⊑ B) on releases closed`;
    const missing = await espalier(['ask', folderWith({ 'rules.dl': rules })('rules.dl')]);
    expect(missing).toMatchObject({
      code: 2,
      err: expect.stringContaining('old/v1.ofn of a step was not found') as unknown,
    });
    const broken = folderWith({ ...files, 'v3.ofn': version('SubClassOf(:A'), 'rules.dl': rules });
    expect((await espalier(['ask', broken('rules.dl')])).err).toMatch(/v3\.ofn:\d/);
  });
});

describe('a stream of observations', () => {
  const file = folderWith({ 'plant.dl': 'Leaking ⊑ Broken\n' })('plant.dl');
  const monitor = (input: string, ...flags: string[]) =>
    espalier(['monitor', file, '--formula', 'always not Broken(pump)', ...flags], { input });

  test('gets a verdict a line', async () => {
    expect(await monitor('Running(pump); Full(tank)\r\n\n# a remark\nLeaking(pump)')).toMatchObject(
      {
        code: 1,
        out: 'inconclusive\ninconclusive\nviolated\n',
      },
    );
    expect(await monitor('Running(pump)\n', '--json')).toMatchObject({
      code: 0,
      out: '{"step":0,"verdict":"inconclusive"}\n',
    });
    expect(await monitor('\nLeaking(pump\n')).toMatchObject({
      code: 2,
      out: 'inconclusive\n',
      err: expect.stringMatching(/^stdin:2:/) as unknown,
    });
  });

  test('may have ever new labels, and keeps its obligations', () => {
    const watch = new TextMonitor(
      ontologyOf(''),
      { formula: '□[0,1050]¬B(a) ∧ □¬C(a)', closed: false },
      new Budget(),
    );
    for (let step = 0; step < 1050; step++) watch.push(`Seen(e${step % 300})`, new Budget());
    expect(() => watch.push('⊤ ⊑ {a}', new Budget())).toThrow('no longer keeps');
    expect(watch.push('B(a)', new Budget()).verdict).toBe('violated');
  });

  test('may come to couple its times', () => {
    const watch = new TextMonitor(
      ontologyOf(''),
      { formula: '□A(a)', closed: false },
      new Budget(),
    );
    expect(
      ['¬(B ⊑ {a})', '⊤ ⊑ {a}'].map((label) => watch.push(label, new Budget()).verdict),
    ).toEqual(['inconclusive', 'inconsistent']);
  });
});
