import { fileURLToPath } from 'node:url';
import { describe, expect, test } from 'vitest';
import { espalier, folderWith } from '../../cli/testing/espalier.ts';
import { ActionGenerator } from '../../dynamics/actions/testing/generator.ts';
import { Budget } from '../../model/budget.ts';
import { stepBudget } from '../../reasoning/tableau/testing/verdicts.ts';
import { ontologyOf } from '../../testing/dl.ts';
import { forSeeds } from '../../testing/random.ts';
import { ASK, type AnswerResult } from '../questions/ask.ts';
import type { CaseResult } from './wording.ts';
import { counter, shop, tangle } from './testing/workloads.ts';

function answersTo(text: string, budget = new Budget()): AnswerResult[] {
  return ASK.run(ontologyOf(text), {}, budget).data().answers;
}

function unmet(text: string): string[] {
  return answersTo(text)
    .filter(({ answer, expected }) => answer !== expected)
    .map(({ question }) => question);
}

const SWITCH = 'P(a)\naction off { post ¬P(a) }\naction on { post P(a) }\n';

describe('espalier ask', () => {
  test.each([
    ['shop', 10],
    ['switch', 12],
    ['counting', 5],
  ])('meets every expectation of the %s example', async (name, count) => {
    const path = fileURLToPath(new URL(`testing/${name}.dl`, import.meta.url));
    const { code, out } = await espalier(['ask', path]);
    expect(out).toContain(`${count} questions answered. Every expectation is met.`);
    expect(code).toBe(0);
  });

  test('prints a plan, and exits 2 at a refusal', async () => {
    const folder = folderWith({
      'plan.dl': `${SWITCH}? entails EF ¬P(a)`,
      'mixed.dl': `${SWITCH}? entails AG ◇P(a)`,
    });
    expect((await espalier(['ask', folder('plan.dl')])).out).toMatch(/1 +off +¬P\(a\)/);
    expect((await espalier(['ask', folder('mixed.dl')])).code).toBe(2);
  });
});

describe('where the papers go wrong', () => {
  test.each([
    ['an enabled action has its successor', '? valid ⟨off⟩true expect yes'],
    [
      'AF and EG look beyond the first state',
      `program any { off }
      ? entails AF ¬P(a) expect yes
      ? entails EG P(a) expect no
      ? entails A[any*](true until ¬P(a)) expect no`,
    ],
    [
      'A-until heeds final states and failed runs',
      `? satisfiable A[test true](true until false) expect no
      ? valid A[test false](false until false) expect yes`,
    ],
    ['E-until may be met before the end', '? entails E[off](true until P(a)) expect yes'],
    [
      'an effect may hold already, and opposite effects are stuck',
      `action both { post P(a), ¬P(a) }
      ? entails ⟨on⟩true expect yes
      ? satisfiable ⟨both⟩true expect no`,
    ],
    [
      'throughout does not depend on a test, and follows steps',
      `? valid throughout[test false] P(a) ↔ P(a) expect yes
      ? entails throughout[off; skip] P(a) expect no
      ? entails throughout[off*] P(a) expect no`,
    ],
    [
      'role effects and counting are decided',
      `action link { post r(a, b) }
      ? satisfiable ⟨link⟩¬r(a, b) expect no
      ? satisfiable ⟨skip⟩(≥3 r ⊓ ≤1 r.P ⊓ ≤1 r.¬P)(a) expect no
      ? valid ¬r(a, b) ∧ (≥2 r)(a) → [link](≥3 r)(a) expect yes`,
    ],
    [
      'a book is sure to be for sale only if nobody has bought it',
      `action buy { pre InStore(v); post ¬InStore(v), bought(u, v) }
      action order { pre ¬InStore(v), ¬(∃bought⁻)(v); post InStore(v) }
      ? entails EF bought(u, v) expect no
      ? entails ¬(∃bought⁻)(v) → EF bought(u, v) expect yes`,
    ],
  ])('%s', (_, questions) => {
    expect(unmet(SWITCH + questions)).toEqual([]);
  });
});

describe('evidence', () => {
  test('a plan is shortest, and there is one for each case of the unknown facts', () => {
    const [{ cases, allCases }] = answersTo(`¬In(me)
      action unlock { pre Locked(door); post ¬Locked(door) }
      action lock { post Locked(door) }
      action enter { pre ¬Locked(door); post In(me) }
      ? entails EF In(me)`);
    expect(allCases).toBe(true);
    expect(cases).toMatchObject([
      { when: ['¬Locked(door)'], run: [{ call: 'enter', changes: ['In(me)'] }], shortest: true },
      { when: ['Locked(door)'], run: [{ call: 'unlock' }, { call: 'enter' }], shortest: true },
    ]);
  });

  test('a false premise hides no plan', () => {
    const [{ cases }] = answersTo(
      `${SWITCH}action go { pre Q(a); post R(a) }\n¬R(a)\n? entails Q(a) → EF R(a)`,
    );
    expect(cases).toMatchObject([{ when: ['Q(a)'], run: [{ call: 'go' }] }, { when: ['¬Q(a)'] }]);
  });

  test('EG shows a loop or a dead end', () => {
    const [loop] = answersTo(`${SWITCH}? entails EG P(a)`);
    expect(loop.cases).toMatchObject([{ run: [{ call: 'on' }], loopStart: 0 }]);
    const [dead] = answersTo('P(a)\naction off { pre P(a); post ¬P(a) }\n? entails AF false');
    expect(dead.cases).toMatchObject([{ run: [{ call: 'off' }], deadEnd: true }]);
  });

  test('modalities in tests, preconditions and statements are replayed', () => {
    const text = `${SWITCH}action go { pre [off]¬P(a); post R(a) }
      program any { on | off | go }
      ¬R(a)
      AG EF P(a)
      ? entails [test AG EF R(a); go]AF ¬P(a)`;
    expect(answersTo(text)).toMatchObject([{ answer: 'no', cases: [{ replayed: true }] }]);
  });

  test('a replay says what it had to leave out', async () => {
    const folder = folderWith({
      'large.dl': `${shop(2, 10, 'unsold').replace(/^\?.*/gm, '')}
        ? entails EF (bought(c0, b0) ∧ bought(c1, b0))`,
      'endless.dl': `⊤ ⊑ ∃r ⊓ ≤1 r⁻\n(¬∃r⁻)(a)\n${SWITCH}? entails [off]EG P(a)`,
    });
    const told = async (name: string): Promise<string> =>
      (await espalier(['ask', folder(name)])).out.replace(/\s+/g, ' ');
    expect(await told('large.dl')).toContain('a modality had too many states to visit');
    expect(await told('endless.dl')).toContain(
      'replayed against the definitions. No finite model was found',
    );
  });

  test('a core has just the lines that matter', () => {
    const [{ justifications, lines }] = answersTo(`Key ⊑ Tool
      Key(k)
      Tool(hammer)
      action use(x) { pre Tool(x); post Used(x) }
      action idle { post Idle(k) }
      [use(k)]Happy(me)
      [idle]Bored(me)
      ? entails Happy(me)`);
    expect(justifications).toEqual([['Key ⊑ Tool', 'Key(k)']]);
    expect(lines).toEqual([4, 6]);
  });

  test.each([
    ['? entails [off; test P(a)]false', 'no complete run'],
    ['? entails ¬P(a) → AG false', 'the premise'],
    ['[off]P(a)\n? entails AG P(a)', 'no model'],
  ])('%s is vacuous', (question, reason) => {
    expect(answersTo(SWITCH + question)).toMatchObject([
      { answer: 'yes', vacuous: true, reason: expect.stringContaining(reason) },
    ]);
  });

  test('an entailment with a run is not vacuous', () => {
    expect(answersTo(`${SWITCH}? entails [off]¬P(a)`)).toMatchObject([{ vacuous: false }]);
  });
});

describe('questions', () => {
  test('modal statements bear on plain questions, but not on valid', () => {
    const text = `${SWITCH}action go { pre Q(a); post R(a) }
      ⟨go⟩true
      ? consistent expect yes
      ? entails Q(a) expect yes
      ? satisfiable ¬Q(a) expect no
      ? satisfiable ¬Q expect yes
      ? instances Q expect {a}
      ? valid Q(a) expect no`;
    expect(unmet(text)).toEqual([]);
    expect(unmet(`${SWITCH}[on]¬P(a)\n? consistent expect no`)).toEqual([]);
  });

  test('any ranges over the individuals outside questions', () => {
    const text = `¬P(a)
      action mark(x) { post P(x) }
      action idle { post Q(b) }
      ? entails EF (P(a) ∧ P(b)) expect yes
      ? entails EF P(c) expect no`;
    expect(unmet(text)).toEqual([]);
  });

  test('many changing facts under a quantifier are not split one by one', () => {
    const items = Array.from({ length: 40 }, (_, i) => `i${i}`);
    const text = `action check(x) { post Checked(x) }
      program any { ${items.map((item) => `check(${item})`).join(' | ')} }
      (∀has.{${items.join(', ')}})(box)
      ? entails EF (∀has.Checked)(box) expect yes
      ? entails EF (∀in.∀has.Checked)(van) expect no`;
    expect(unmet(text)).toEqual([]);
  });

  test('a formula that would split without end is decided lazily, with its evidence', () => {
    const [plan, wrong] = answersTo(tangle(20));
    expect(plan).toMatchObject({ answer: 'yes', vacuous: false, lines: [3] });
    expect(plan.justifications).toEqual([[expect.stringMatching(/^Item ⊑/), '(∀r.∀r.Item)(root)']]);
    expect(wrong).toMatchObject({ answer: 'no', cases: [{ replayed: true }] });
    expect((wrong.cases as CaseResult[])[0].run).toHaveLength(19);
  });

  test('more changing facts than the diagrams can hold are explored lazily', () => {
    const calls = Array.from({ length: 2600 }, (_, i) => `mark(i${i})`);
    const text = `action mark(x) { post Marked(x) }
      program any { ${calls.join(' | ')} }
      ? valid EX Marked(i2000) expect yes`;
    expect(unmet(text)).toEqual([]);
  });

  test('large state spaces', () => {
    expect(unmet(shop(2, 6, 'unknown'))).toEqual([]);
    expect(unmet(counter(6))).toEqual([]);
  });

  test.each([
    ['action blur { occlude P in Q }\n? entails [blur]true', 'occlusion regions'],
    ['program p { off; p }\n? entails [p]true', 'recursive definition of p'],
    ['action go { pre EF P(a); post Q(a) }\n? entails ⟨go⟩true', 'recursive definition of go'],
    ['? entails [off ∥ on]true', 'interleaving'],
    ['? entails [test ○P(a)]true', 'linear time'],
    ['□P(a)\n? entails [off]true', 'linear time'],
    ['? valid □P(a)', 'linear time'],
    ['program any { off; on }\n? entails AF P(a)', 'a choice among calls'],
    ['rigid P\n? entails [off]true', 'rigid'],
  ])('%s is refused', (question, reason) => {
    expect(answersTo(SWITCH + question)).toMatchObject([
      { answer: 'refused', reason: expect.stringContaining(reason) },
    ]);
  });

  test('a spent budget gives unknown', () => {
    let looks = 0;
    const budget = new Budget({ isCancelled: () => ++looks > 200 });
    expect(answersTo(counter(30), budget)).toMatchObject([{ answer: 'unknown' }]);
  });

  test('a box agrees with the projection of an executable sequence', () => {
    let compared = 0;
    forSeeds(20, (random) => {
      const generator = new ActionGenerator(random, { closed: false, constraints: false });
      const calls = random.several(1, 2, () => generator.call()).join('; ');
      const goal = generator.formula(0);
      const text = `${generator.document()}
        ? executable ${calls}
        ? after ${calls} entails ${goal}
        ? entails [${calls}](${goal})`;
      const [executable, after, box] = answersTo(text, stepBudget(300)).map(({ answer }) => answer);
      if (executable !== 'yes' || after === 'unknown' || box === 'unknown') return;
      expect(box).toBe(after);
      compared++;
    });
    expect(compared).toBeGreaterThan(4);
  });
});
