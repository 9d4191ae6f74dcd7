import { readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { espalier, folderWith, type Ran } from '../../cli/testing/espalier.ts';
import { VARIANTS } from '../../evolution/exact/testing/cases.ts';
import { parseAxiom } from '../../formats/dl/fragments.ts';
import { printerOf } from '../../formats/dl/printer.ts';
import { SPELLINGS } from '../../formats/dl/spelling.ts';
import { sameAxiom } from '../../model/identity.ts';
import { lenientDocumentOf, ontologyOf } from '../../testing/dl.ts';
import type { AnswerResult } from '../questions/ask.ts';

const EXAMPLES = readFileSync(new URL('testing/examples.dl', import.meta.url), 'utf8').split(
  /^(?=# U)/m,
);
const JOHN = '(∃child.Person ⊓ ∀child.Happy)(john)\nchild(john, peter)';

function update(input: string, by: string, ...flags: string[]): Promise<Ran> {
  return espalier(['update', '-', '--by', by, '--json', ...flags], { input: input || 'concept A' });
}

async function answers(input: string): Promise<AnswerResult[]> {
  return (await espalier(['ask', '-', '--json'], { input })).json.answers as AnswerResult[];
}

describe.each(VARIANTS)('%s', (operator) => {
  test.each(EXAMPLES.map((text) => [text.slice(2, text.indexOf('\n')), text]))(
    '%s',
    async (_, text) => {
      const input = text.replaceAll('using exact', `using ${operator}`);
      const { code, out } = await espalier(['ask', '-'], { input });
      expect([code, out]).toEqual([0, expect.stringContaining('Every expectation is met')]);

      const change = /^change .*/m.exec(text)?.[0] ?? '';
      const path = folderWith({ 'old.dl': text.replace(/^(\?|change) .*\n/gm, '') });
      const words = ['update', path('old.dl'), '--by', change, '--operator', operator];
      expect((await espalier([...words, '-o', path('new.dl')])).code).toBe(0);
      const questions = [
        ...text.matchAll(/^\? update by \w using exact (?:entails|equivalent) (.*)/gm),
      ];
      const saved = readFileSync(path('new.dl'), 'utf8');
      const asked = [saved, ...questions.map(([, rest]) => `? entails ${rest}`)].join('\n');
      expect((await espalier(['ask', '-'], { input: asked })).out).toContain(
        'Every expectation is met',
      );
    },
  );
});

describe('results', () => {
  test('what the update leaves alone keeps its wording, and the richer logic is named', async () => {
    const { code, json } = await update(JOHN, '¬Happy(mary)');
    expect(code).toBe(0);
    expect(json).toMatchObject({
      operator: 'exact',
      removed: ['(∃child.Person ⊓ ∀child.Happy)(john)'],
      added: ['(∃child.Person)(john)', '(∀child.(Happy ⊔ {mary}))(john)', '¬Happy(mary)'],
      lost: { count: 1, axioms: ['(∀child.Happy)(john)'] },
      logic: 'ALCO',
      fresh: [],
      warnings: [expect.stringContaining('nominals')],
    });
  });

  test('DL-Lite data gets a DL-Lite operator, unless the update has conditions or steps', async () => {
    const operatorFor = async (by: string): Promise<unknown> =>
      (await update('A(a)\nB(b)', by)).json.operator;
    expect(await operatorFor('¬A(a)')).toBe('naive');
    expect(await operatorFor('if A(a) then ¬B(b)')).toBe('exact');
    expect(await operatorFor('change u { C(a) }; change v { ¬C(a) }')).toBe('exact');
  });

  test('a file of blocks is applied in order', async () => {
    const path = folderWith({
      'new.dl': 'change u { B(a) }\nchange v { if B(a) then ¬A(a), C(a) }',
    });
    expect((await update('A(a)', path('new.dl'))).json.result).toEqual(['B(a)', 'C(a)', '¬A(a)']);
  });

  test('nothing changes where the update was true already', async () => {
    for (const operator of VARIANTS) {
      const { json } = await update('(∀r.A)(a)\nr(a, b)', 'A(b)', '--operator', operator);
      expect([json.removed, json.added]).toEqual([[], []]);
    }
  });

  test('--plain leaves no formula', async () => {
    const { json } = await update('(∃r.A)(a)\nB(a) ∨ B(c)', '¬r(a, b)', '--plain');
    expect(json.result).toEqual(['(@b A ⊔ ∃r.A)(a)', '¬r(a, b)', '(@c B ⊔ B)(a)']);
    expect(json.logic).toBe('ALCO@');
  });

  test('the two disjuncts are labelled', async () => {
    const { out } = await espalier(['update', '-', '--by', '¬r(a, b)'], {
      input: '(∃r.A ⊓ ≤1 r)(a)',
    });
    expect(out).toMatch(/it was already so[^]*it changed/);
  });

  test('fresh names pass over those in use', async () => {
    const input = '(∃r.A ⊓ ∃s.¬A)(a)\nOld1(c)';
    expect((await update(input, 'A(b)', '--operator', 'exact-ghost')).json.fresh).toEqual(['Old2']);
  });

  test('only exact grows with the depth of quantifiers, and stops at the limit', async () => {
    const input = `(${'∃r.∀r.'.repeat(4)}A)(a)`;
    const lengths = [];
    for (const operator of VARIANTS.slice(1)) {
      const { code, json } = await update(
        input,
        '¬r(b, c)',
        '--operator',
        operator,
        '--limit',
        '300',
      );
      expect(code).toBe(0);
      lengths.push(JSON.stringify(json.result).length);
    }
    expect(Math.max(...lengths)).toBeLessThan(2000);
    const { code, json } = await update(input, '¬r(b, c)', '--operator', 'exact', '--limit', '300');
    expect([code, json.error]).toEqual([3, expect.stringContaining('exact-ghost')]);
  });

  test('independent conditions are not multiplied, and a long run is not deep', async () => {
    const many = Array.from({ length: 30 }, (_, i) => `if A(x${i}) then B(x${i})`).join('; ');
    expect((await update('', many, '--operator', 'exact')).json.result).toHaveLength(30);
    const shifts = Array.from(
      { length: 100 },
      (_, i) => `change u${i} { if A(x${i}) then A(x${i + 1}) }`,
    );
    const { json } = await update('A(x0) ∨ A(x1)', shifts.join('\n'), '--operator', 'exact-ghost');
    expect(JSON.stringify(json.result).length).toBeLessThan(30_000);
  });

  test('an inconsistent ABox stays inconsistent', async () => {
    const { code, json } = await update('(A ⊓ ¬A)(a)', 'A(a)', '--operator', 'exact');
    expect([code, json.added, json.unresolved]).toEqual([
      1,
      [],
      expect.stringContaining('inconsistent'),
    ]);
  });

  test('without unique names a deletion may win', async () => {
    const { json } = await update('option unique-names off', 'A(a); ¬A(b)', '--operator', 'exact');
    expect(json.warnings).toContainEqual(expect.stringContaining('A(a) need not follow'));
  });
});

describe('refusals', () => {
  test.each([
    ['', '(A ⊔ B)(a)', 'an update holds only literals: (A ⊔ B)(a)'],
    ['', 'A(a); ¬A(a)', 'the update contradicts itself: A(a) and ¬A(a)'],
    ['', 'r(a, b); ¬r⁻(b, a)', 'the update contradicts itself: r(a, b) and ¬r(a, b)'],
    [
      'B(a)',
      'if B(a) then A(a); if C(a) then ¬A(a)',
      'the update contradicts itself: A(a) and ¬A(a)',
    ],
    ['D ≡ A ⊓ B', 'D(a)', 'D is defined; update the names in its definition'],
    ['D ≡ A ⊓ B\nD ⊑ E', 'A(a)', 'exact update cannot keep this axiom true: D ⊑ E'],
    ['trans r', 'r(a, b)', 'exact update cannot keep this axiom true: trans r'],
    ['', 'A(_:x)', 'an update is about named individuals'],
  ])('%j by %s', async (input, by, message) => {
    const { code, json } = await update(input, by, '--operator', 'exact');
    expect([code, json.refused]).toEqual([2, expect.stringContaining(message)]);
  });

  test('opposite effects are refused only if both can fire now, and the state is shown', async () => {
    const by = 'change v { if B(a) then A(a); if C(a) then ¬A(a) }';
    expect((await update('B ⊑ ¬E\n¬C(a)', by)).code).toBe(0);
    const { json } = await update('¬C(a)', `change u { C(a) }; ${by}`);
    expect(json.remedy).toMatch(/Both fire in a state with B\(a\), C\(a\)/);
  });

  test('a trusted assertion stays only if it remains true', async () => {
    const path = folderWith({ 'kept.dl': '(A ⊔ B)(a)' });
    const flags = ['--keep', path('kept.dl'), '--operator', 'exact'];
    expect((await update('', 'A(a)', ...flags)).json.removed).toEqual([]);
    expect((await update('', '¬A(a)', ...flags)).json.refused).toContain('(A ⊔ B)(a)');
  });

  test('every other operator and question refuses conditions and sequences by name', async () => {
    const blocks = 'A(a)\nchange u { B(a); if A(a) then C(a) }\nchange v { B(b) }\n';
    const asked = [
      'update by u using naive',
      'update by v, v using careful',
      'revise by u using graph',
      'negation u',
    ];
    const replies = await answers(blocks + asked.map((each) => `? ${each}`).join('\n'));
    expect(replies.map(({ refused }) => refused)).toEqual([
      'the operator naive cannot take conditional effects',
      'the operator careful cannot take a sequence of changes',
      'the operator graph cannot take conditional effects',
      'this question cannot take conditional effects',
    ]);
  });
});

describe('questions', () => {
  test('a no comes with the model that loses it, and a yes with its core', async () => {
    const [no, yes] = await answers(
      `${JOHN}\nOther(x)\nchange u { ¬Happy(mary) }\n? update by u entails (∀child.Happy)(john)\n? update by u entails Happy(peter)`,
    );
    const [john, mary] = [{ names: ['john'] }, { id: 1, names: ['mary'] }];
    const edges = expect.arrayContaining([{ from: 0, to: 1, role: 'child' }]) as unknown;
    const world = (classes: string[]): object => ({
      edges,
      elements: { 0: john, 1: { ...mary, classes } },
    });
    expect(no).toMatchObject({
      answer: 'no',
      before: world(['Happy']),
      after: world([]),
      replayed: true,
    });
    expect(yes.justifications).toEqual([JOHN.split('\n')]);
  });

  test('equivalent looks both ways, and a vacuous yes is flagged', async () => {
    const asked = [
      'equivalent A(a)',
      'equivalent A(a) ∧ B(a) ∧ C(b)',
      'equivalent A(a) ∧ C(b)',
      'consistent',
    ];
    const lines = asked.map((each) => `? update by u using exact ${each}`).join('\n');
    const replies = await answers(`C(b)\n(¬A ⊔ B)(a)\nchange u { A(a) }\n${lines}`);
    expect(replies.map(({ answer }) => answer)).toEqual(['no', 'no', 'yes', 'yes']);
    const [vacuous] = await answers(
      '(B ⊓ ¬B)(a)\nchange u { A(a) }\n? update by u using exact entails ¬A(a)',
    );
    expect([vacuous.answer, vacuous.reason]).toEqual([
      'yes',
      expect.stringContaining('inconsistent'),
    ]);
  });

  test('they are answered where the result would be too large to build', async () => {
    const effects = Array.from({ length: 40 }, (_, i) => `¬A(x${i})`).join('; ');
    const text = `(∃r.A ⊓ ∀r.(¬A ⊔ B))(a)\nchange u { ${effects} }\n? update by u using exact entails (∃r.(B ⊔ A))(a)`;
    expect((await answers(text))[0].answer).toBe('yes');
  });
});

describe('patched roles', () => {
  test.each([
    '(∃(r ∪ {(a, b)}).∀r.C)(a)',
    '(∀(r⁻ ∖ {(a, b), (c, a)} ∪ {(a, a)}).(C ⊔ D))(b)',
    'A ⊑ ≤2 (r ∪ {(a, b)}).C',
  ])('%s reads back in each spelling', (text) => {
    const ontology = ontologyOf(text);
    const [axiom] = ontology.axioms;
    expect(printerOf(ontology).axiom(axiom)).toBe(text);
    for (const spelling of SPELLINGS)
      expect(
        sameAxiom(parseAxiom(printerOf(ontology, { spelling }).axiom(axiom), ontology), axiom),
      ).toBe(true);
  });

  test('a patch reaches its own restriction only, and turns with an inverse', async () => {
    const asked = [
      'C(b)',
      '(∃(r ∪ {(a, b)})⁻.⊤)(b)',
      '(∃r)(a)',
      '(∃(r ∪ {(a, a)}).∃r)(a)',
      '(∀(r ∖ {(a, b)}).¬{b})(a)',
    ];
    const replies = await answers(
      ['(∀(r ∪ {(a, b)}).C)(a)', ...asked.map((each) => `? entails ${each}`)].join('\n'),
    );
    expect(replies.map(({ answer }) => answer)).toEqual(['yes', 'yes', 'no', 'no', 'yes']);
  });

  test.each([
    ['(A ∪ B)(a)', 'C ⊔ D'],
    ['(∃(r ∪ {a}).C)(a)', '(a, b)'],
    ['(r ∪ {(a, b)})(a, b)', 'only in a restriction'],
  ])('%s gets a remedy', (text, remedy) => {
    expect(lenientDocumentOf(text).diagnostics[0].remedy).toContain(remedy);
  });
});
