import { describe, expect, test } from 'vitest';
import { Refusal } from '../../model/errors.ts';
import { axiomOf, ontologyOf, shown } from '../../testing/dl.ts';
import { SEMANTICS } from './semantics.ts';
import { run } from './testing/run.ts';

const MARRIED = 'M ≡ ∃hs; ∃hs⁻ ⊑ ¬S; M(j); hs(j, m)';
const PLAYER = '∃plays ⊑ Fit; Fit ⊑ Player; Hurt ⊑ ¬Fit; plays(p, g)';
const NEEDY = 'A ⊑ ∃r; ∃r⁻ ⊑ ¬C';
const DISPUTED = 'A ⊑ C; B ⊑ C; ∃r ⊑ B; ∃r⁻ ⊑ D; A ⊑ ¬B; A(a); B(a); C(a); r(a, b)';
const AGES =
  'attribute age; funct age; range age integer; ∃age ⊑ P; age(a, 1); age(a, "x"); age(b, 1); age(b, 2)';
const FREE = 'A(a); A(b); B(c); B(d)';
const ALL = SEMANTICS.map(({ id }) => id).join(' ');

describe('results', () => {
  test.each([
    ['naive graph', MARRIED, 'S(m)', 'M(j) S(m)'],
    ['careful', MARRIED, 'S(m)', 'S(m)'],
    ['graph careful', PLAYER, 'Hurt(p)', 'Hurt(p) Player(p)'],
    ['naive', PLAYER, 'Hurt(p)', '(∃plays⁻)(g) Hurt(p) Player(p)'],
    ['careful', `${NEEDY}; C(b)`, 'A(a)', 'A(a)'],
    ['careful', `${NEEDY}; A(a); C(b)`, 'A(a); C(c)', 'A(a) C(c)'],
    [
      'careful',
      'role s ⊑ r; role t ⊑ r; role w ⊑ r; disjoint ∃s⁻, ∃t⁻, ∃w⁻; (∃s)(a); (∃t)(a)',
      '(∃w)(a)',
      '(∃s)(a) (∃t)(a) (∃w)(a)',
    ],
    ['iar', DISPUTED, '', 'C(a)'],
    ['icar', DISPUTED, '', 'C(a) D(b)'],
    ['iar icar', 'A ⊑ ¬∃r; role r ⊑ ¬r⁻; A(a); r(a, a)', '', 'A(a)'],
    ['iar', '∃r⁻ ⊑ ¬∃s; r(a, b); s(b, c)', '', ''],
    [ALL, 'M ⊑ ¬S; D ⊑ S; M(m)', 'S(m)', 'S(m) ¬D(m)'],
    ['la-set la-card ga-set ga-card', FREE, '¬A(a); B(e)', 'A(b) B(c) B(d) B(e) ¬A(a)'],
    ['gs-set gs-card', FREE, '¬A(a); B(e)', 'B(c) B(d) B(e) ¬A(a)'],
    ['ls-set ls-card', FREE, '¬A(a); B(e)', 'B(e) ¬A(a)'],
    ['ga-set gs-card', 'B ⊑ ∃r; ∃r⁻ ⊑ ¬C; C(d)', 'B(a)', 'B(a) C(d)'],
    ['la-set', 'B ⊑ ∃r; ∃r⁻ ⊑ ¬C; C(d)', 'B(a)', 'B(a) ¬r(d, d)'],
    ['ls-card', 'B ⊑ ∃r; ∃r⁻ ⊑ ¬C; C(d)', 'B(a)', 'B(a)'],
    ['la-set ga-set', 'A ⊑ ∃r; A ⊑ ¬B; A(a)', 'B(a)', '(∃r)(a) B(a)'],
    ['la-set', 'Y ⊑ ¬Z; Y(c)', '¬Y(d); ¬Z(d)', 'Y(c) ¬Y(d) ¬Z(d)'],
    ['la-set', '(¬∃r)(a); A(c)', 'r(a, b)', 'A(c) r(a, b) ¬r(a, a) ¬r(a, c)'],
    [
      'iar',
      'attribute age; owl SubClassOf(owl:Thing DataAllValuesFrom(:age xsd:integer)); age(a, 1); age(b, "x")',
      '',
      'age(a, 1)',
    ],
    ['iar', AGES, '', 'age(a, 1)'],
    [
      'iar',
      'attribute age, name; range age integer; range name string; age(a, 1); name(b, 1); age(c, 1)',
      '',
      'age(a, 1) age(c, 1)',
    ],
    ['icar', AGES, '', 'P(b) age(a, 1)'],
    [
      'naive graph',
      'attribute age; funct age; age(a, 1); age(b, 1)',
      'age(a, 2)',
      'age(a, 2) age(b, 1)',
    ],
  ])('%s: %s by %s', (operators, text, news, expected) => {
    for (const id of operators.split(' '))
      expect(run(id, text, news).result.join(' ')).toBe(expected);
  });

  test('a hub is summarised without losing an opponent', () => {
    const spokes = Array.from({ length: 80 }, (_, i) => `s(h, x${i})`).join('; ');
    const hub = `funct r; ∃r ⊑ A; ∃s ⊑ B; ∃r ⊑ ¬C; r(h, y); ${spokes}`;
    expect(run('icar', `${hub}; r(h, z)`).result.filter((said) => said[0] !== 's')).toEqual([
      'A(h)',
    ]);
    expect(run('gs-set', hub, 'C(h)').result.filter((said) => said[0] === 'r')).toEqual([]);
    expect(run('naive', 'funct r; r(h, z); C(h)', `r(h, y); ${spokes}`).result).not.toContain(
      'r(h, z)',
    );
  });

  test('values are compared by value', () => {
    const same = 'age(a, 1); age(a, "01"^^xsd:int); age(a, 1.0)';
    const { outcome } = run('iar', `attribute age; funct age; range age integer; ${same}`);
    expect(outcome.proposals[0].change.removed).toEqual([]);
    expect(outcome.complete).toBe(true);
  });

  test('careful says how much it removes beyond the conflicts, and why', () => {
    const { outcome } = run('careful', `${NEEDY}; C(b); C(c)`, 'A(a)');
    expect(outcome.caveats[0]).toMatch(
      /^2 assertions are removed although they contradict nothing/,
    );
    expect(outcome.proposals[0].change.removed[0].reason.note).toMatch(
      /a is linked by r to someone else/,
    );
  });
});

describe('exactness', () => {
  test.each([
    ['ga-set', 'B ⊑ ∃r; ∃r⁻ ⊑ ¬C; C(d)', 'B(a)', undefined],
    ['la-set', 'B ⊑ ∃r; ∃r⁻ ⊑ ¬C; C(d)', 'B(a)', /the role r is dually affected/],
    ['ls-set', 'A ⊑ B; A(a)', 'B(a)', undefined],
    ['ls-set', FREE, 'B(e)', /differ from one old model/],
    ['ga-set', 'r(a, b)', '¬r(a, b)', /old ones say about r/],
    ['ga-set', 'A ⊑ ∃r.C; A(a)', '¬A(a)', /∃r\.C/],
    ['ga-set', 'A ⊑ B ⊔ C; A(a)', 'B(b)', /only the DL-Lite part/],
  ])('%s: %s by %s', (id, text, news, reason) => {
    expect(run(id, text, news).outcome.exactness).toEqual(
      reason ? { exact: false, reason: expect.stringMatching(reason) } : { exact: true },
    );
  });
});

describe('what is set aside', () => {
  test.each([
    ['A ⊑ B ⊔ C; (B ⊔ C)(a)', ['(B ⊔ C)(a)', 'A ⊑ B ⊔ C']],
    ['funct r; A ⊑ ∃r.B', ['funct r']],
    ['funct r; r(a, b); r(a, _:c)', ['funct r']],
    ['attribute age; funct age; age(a, "1"^^:code); age(a, "01"^^:code)', ['funct age']],
    ['attribute age; range age integer; age(a, "1"^^:code)', ['range age integer']],
  ])('%s', (text, ignored) => {
    const { outcome } = run('iar', text);
    expect(shown(outcome.ignored)).toEqual(ignored);
    expect(outcome.complete).toBe(false);
    expect(outcome.proposals[0].change.removed).toEqual([]);
  });
});

describe('refusals', () => {
  const OFF = 'option unique-names off';
  const UNIQUE = 'this needs unique names: add "option unique-names on"';

  test.each([
    ['iar', 'funct r; role s ⊑ r', '', 'unsupported', 'functional role r has the sub-role s'],
    ['iar', `${OFF}; funct r; r(a, b); r(a, c)`, '', 'unsupported', UNIQUE],
    ['iar', `${OFF}; a = b`, '', 'unsupported', UNIQUE],
    ['naive', `${OFF}; funct r; r(a, b)`, 'r(a, c)', 'unsupported', UNIQUE],
    ['naive', `${OFF}; A(a)`, 'a = b', 'unsupported', UNIQUE],
    ['careful', `${OFF}; A(a)`, 'B(a)', 'unsupported', UNIQUE],
    ['gs-card', `${OFF}; A(a)`, 'B(a)', 'unsupported', UNIQUE],
    ['naive', DISPUTED, 'D(a)', 'contradiction', 'the old ABox is inconsistent: repair it first'],
    ['graph', 'A ⊑ ¬B', 'A(a); B(a)', 'contradiction', 'the new assertions contradict the TBox'],
    ['graph', 'A ⊑ ⊥', 'A(a)', 'contradiction', 'the new assertions contradict the TBox'],
    ['naive', 'A(a)', 'A ⊑ B', 'unsupported', 'this operator changes assertions only'],
    [
      'iar',
      '⊤ ⊑ A; ⊤ ⊑ ¬A',
      '',
      'contradiction',
      'the TBox is inconsistent whatever the assertions say',
    ],
  ])('%s: %s by %s', (id, text, news, ground, message) => {
    const refusal = { ground, message, remedy: expect.stringMatching(/\w/) };
    expect(() => run(id, text, news)).toThrow(expect.objectContaining(refusal));
  });

  test('strictness refuses what would be set aside', () => {
    expect(() => run('iar', 'A ⊑ B ⊔ C', '', { strict: true })).toThrow(
      'outside DL-Lite: A ⊑ B ⊔ C',
    );
    expect(() => run('naive', 'A(a)', '(B ⊔ C)(a)', { strict: true })).toThrow(
      'outside DL-Lite: (B ⊔ C)(a)',
    );
  });

  test('a trusted assertion is never removed', () => {
    const ontology = ontologyOf('A ⊑ ¬B', 'A(a)');
    expect(() => run('naive', '', 'B(a)', { ontology })).toThrow(Refusal);
    expect(() => run('iar', '', '', { ontology: ontologyOf('A ⊑ ¬B', 'A(a)', 'B(a)') })).toThrow(
      'the trusted assertions contradict each other or the TBox',
    );
  });

  test('an assertion that is marked to go accuses nobody', () => {
    const ontology = ontologyOf('A ⊑ ¬B; A(a); B(a)');
    const cut = new Set([ontology.idOf(axiomOf('A(a)'))!]);
    expect(run('iar', '', '', { ontology, cut }).result).toEqual(['B(a)']);
  });
});
