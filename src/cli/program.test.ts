import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { corpusPath, hasCorpus } from '../testing/corpus.ts';
import { espalier, folderWith } from './testing/espalier.ts';

const BIRDS = '# Birds\nPenguin ⊑ Bird\nBird ⊑ Flies\nBird ⊑ Animal\n';
const FACT = 'Penguin ⊑ ¬Flies\n';
const path = folderWith({
  'birds.dl': BIRDS,
  'fact.dl': FACT,
  'zoo.dl': BIRDS + FACT,
  'trusted.dl': 'Penguin ⊑ Bird\n',
  'broken.dl': 'A ⊑ B\nA ⊑ ⊓\nC ⊑ D\n)\n',
  'empty.owl': '',
  'paper.owl': '%PDF-1.7\n',
});

describe('conventions', () => {
  test('--help and --version', async () => {
    const help = await espalier(['--help']);
    for (const name of [
      'check',
      'mips',
      'explain',
      'repair',
      'revise',
      'contract',
      'update',
      'classify',
      'query',
      'diff',
      'convert',
      'ask',
    ])
      expect(help.out).toContain(`  ${name} `);
    expect(await espalier(['--version'])).toMatchObject({
      code: 0,
      out: expect.stringMatching(/^\d+\.\d+\.\d+\n$/),
    });
  });

  test('good news is 0 and bad news is 1, with places and the next command', async () => {
    expect((await espalier(['check', path('birds.dl')])).code).toBe(0);
    const { code, out } = await espalier(['check', path('zoo.dl')]);
    expect(code).toBe(1);
    expect(out).toContain('zoo.dl:5');
    expect(out).toContain(`espalier repair ${path('zoo.dl')}`);
    expect(out).not.toContain('\x1b');
  });

  test('several files are one ontology, and - is standard input', async () => {
    const { json } = await espalier(['check', path('birds.dl'), '-', '--json'], { input: FACT });
    expect(json).toMatchObject({
      consistent: true,
      coherent: false,
      unsatisfiable: ['Penguin'],
      complete: true,
    });
  });

  test.each([
    [['check', path('broken.dl')], /broken\.dl:2:\d+: .*\n.*broken\.dl:4:1: /],
    [['check', path('empty.owl')], /empty\.owl.*empty/],
    [['check', path('paper.owl')], /PDF/],
    [['check', path('absent.owl')], /no such file/],
    [['check', path('.')], /folder/],
    [['check'], /FILE/],
    [['check', path('zoo.dl'), '--limit', 'many'], /whole number/],
    [['repair', path('zoo.dl'), '--operator', 'magic'], /no operator called magic.*hitting-set/],
    [['repair', path('zoo.dl'), '--operator', 'careful'], /does not repair/],
    [['repair', path('zoo.dl'), '--choose', '9'], /no alternative 9/],
    [['repair', path('zoo.dl'), '-o', path('out.docx')], /\.docx/],
    [['revise', path('birds.dl')], /--by/],
  ])('%j is bad input', async (words, message) => {
    const plain = await espalier(words);
    expect(plain).toMatchObject({ code: 2, out: '', err: expect.stringMatching(message) });
    expect(plain.err).not.toMatch(/^\s+at /m);
    const { code, json } = await espalier([...words, '--json']);
    expect([code, json.error]).toEqual([2, expect.stringMatching(message)]);
  });

  test('a mistyped command is not taken for a file to serve', async () => {
    expect(await espalier(['chek', path('zoo.dl')])).toMatchObject({
      code: 2,
      err: expect.stringContaining('no command or file called chek'),
    });
  });

  test('names from files cannot steer a terminal or act as Markdown', async () => {
    const input = 'label X0001 "\\u001b[2J[a](http://example.org) <b> @me"\nX0001 ⊑ ⊥\n'.replace(
      '\\u001b',
      '\x1b',
    );
    expect((await espalier(['check', '-'], { input })).out).not.toContain('\x1b');
    const { out } = await espalier(['check', '-', '--format', 'markdown'], { input });
    expect(out).toContain('\\[a\\]');
    expect(out.replace(/`[^`]*`/g, '')).not.toMatch(/(?<!\\)<b>|@me|(?<!\\)\[a/);
  });
});

describe('changes', () => {
  test('revise adds the news, and --keep is neither cut nor part of the result', async () => {
    const { code, json } = await espalier([
      'revise',
      path('birds.dl'),
      '--by',
      path('fact.dl'),
      '--keep',
      path('trusted.dl'),
      '--operator',
      'hitting-set',
      '--json',
    ]);
    expect(code).toBe(0);
    expect(json.removed).toEqual(['Bird ⊑ Flies']);
    expect(json.result.toSorted()).toEqual(['Bird ⊑ Animal', 'Penguin ⊑ Bird', 'Penguin ⊑ ¬Flies']);
  });

  test('--by takes an axiom in place of a file', async () => {
    const { json } = await espalier([
      'contract',
      path('birds.dl'),
      '--by',
      'Bird <= Animal',
      '--json',
    ]);
    expect(json.removed).toEqual(['Bird ⊑ Animal']);
  });

  test('-o changes only the lines at fault, and leaves the input alone', async () => {
    const { json } = await espalier([
      'repair',
      path('zoo.dl'),
      '--keep',
      path('fact.dl'),
      '--keep',
      path('trusted.dl'),
      '-o',
      path('fixed.dl'),
      '--json',
    ]);
    expect(json).not.toHaveProperty('result');
    expect(readFileSync(path('fixed.dl'), 'utf8')).toBe(
      (BIRDS + FACT).replace('Bird ⊑ Flies\n', ''),
    );
    expect(readFileSync(path('zoo.dl'), 'utf8')).toBe(BIRDS + FACT);
  });

  test('a change that touches several files needs a folder', async () => {
    const at = folderWith({ 'a.dl': 'A ⊑ ⊥\nX ⊑ Y\n', 'b.dl': 'B ⊑ ⊥\nY ⊑ Z\n' });
    const words = ['repair', at('a.dl'), at('b.dl'), '-o'];
    expect(await espalier([...words, at('one.dl')])).toMatchObject({
      code: 2,
      err: expect.stringContaining('several files'),
    });
    expect(existsSync(at('one.dl'))).toBe(false);
    expect((await espalier([...words, at('out/')])).code).toBe(0);
    expect(readdirSync(at('out'))).toEqual(['a.dl', 'b.dl']);
    expect((await espalier(['check', at('out/a.dl'), at('out/b.dl')])).code).toBe(0);
  });

  test('what the logic rules out is refused with exit 1, and nothing is written', async () => {
    const { code, json } = await espalier([
      'revise',
      path('birds.dl'),
      '--by',
      path('zoo.dl'),
      '-o',
      path('never.dl'),
      '--json',
    ]);
    expect([code, json.refused, existsSync(path('never.dl'))]).toEqual([
      1,
      expect.stringContaining('incoherent'),
      false,
    ]);
  });
});

describe('ask', () => {
  const ask = (lines) =>
    espalier(['ask', '-', '--json'], { input: `${BIRDS}change fact { ${FACT.trim()} }\n${lines}` });

  test('met expectations are 0, with their evidence', async () => {
    const { code, json } = await ask(
      '? entails Penguin ⊑ Flies expect yes\n? revise by fact using hitting-set entails Penguin ⊑ Flies expect no\n? coherent',
    );
    expect(code).toBe(0);
    expect(json.answers).toMatchObject([
      {
        line: 6,
        question: 'entails Penguin ⊑ Flies',
        answer: 'yes',
        expected: 'yes',
        justifications: [expect.arrayContaining(['Bird ⊑ Flies'])],
      },
      { answer: 'no' },
      { answer: 'yes', expected: null },
    ]);
  });

  test('an unmet one is 1, and an unknown change is an error at its line', async () => {
    expect((await ask('? coherent expect no')).code).toBe(1);
    expect((await ask('? revise by nothing using scoring')).json.error).toMatch(
      /^stdin:6:\d+: .*nothing/,
    );
  });
});

test.runIf(hasCorpus())(
  'the main job: pizza is checked, explained, repaired and saved',
  async () => {
    const pizza = corpusPath('debugging/pizza.owl');
    const checked = await espalier(['check', pizza, '--json']);
    expect(checked.json.unsatisfiable.map((iri) => iri.split('#')[1]).sort()).toEqual([
      'CheeseyVegetableTopping',
      'IceCream',
    ]);
    expect((await espalier(['mips', pizza])).out).toMatch(
      /IceCream ⊑ ∃hasTopping\.FruitTopping +\S*pizza\.owl:\d+/,
    );

    const repaired = await espalier(['repair', pizza, '-o', path('pizza.owl'), '--json']);
    expect(repaired.json.removed).toHaveLength(2);
    expect((await espalier(['check', path('pizza.owl'), '--json'])).json).toMatchObject({
      coherent: true,
      complete: true,
    });
    const difference = (await espalier(['diff', pizza, path('pizza.owl'), '--json'])).json;
    expect([difference.removed.length, difference.added.length]).toEqual([
      2,
      repaired.json.added.length,
    ]);
  },
);
