import { describe, expect, test } from 'vitest';
import { espalier, folderWith, type Ran } from '../../cli/testing/espalier.ts';
import type { AnswerResult } from '../questions/ask.ts';
import { BANK, BANK_QUESTIONS, LIBRARY, LIBRARY_QUESTIONS } from './testing/examples.ts';

async function ask(text: string, ...flags: string[]): Promise<Ran> {
  const folder = folderWith({ 'test.dl': text });
  return espalier(['ask', folder('test.dl'), ...flags]);
}

async function answersTo(text: string): Promise<AnswerResult[]> {
  return (await ask(text, '--json')).json.answers as AnswerResult[];
}

const EXAMPLES = {
  'a bank account': BANK_QUESTIONS,
  counting: `(≥2 r ⊓ ∀r.A)(a)
    action cut(x) { post ¬r(a, x) }
    action blur(x) { occlude A(x) }
    ? after cut(b) entails (≥2 r)(a) expect no
    ? after cut(b); cut(b) entails (∃r.A)(a) expect yes
    ? after cut(b); cut(c) entails (∃r)(a) expect no
    ? after blur(b) entails (∀r.A)(a) expect no
    ? after blur(b) entails (≤1 r.¬A)(a) expect yes`,
  'two names for one element': `option unique-names off
    ¬A(b)
    action set { post A(a) }
    action both { post A(a), ¬A(b) }
    ? after set entails ¬A(b) expect no
    ? conflict-free both expect no
    ? weakly-consistent both expect yes`,
  'enrolment, whose repairs need a library to be strongly consistent': LIBRARY_QUESTIONS,
  'an occluded fact may take either value': `A(a)
    action blur { occlude A(a) }
    ? strongly-consistent blur expect yes
    ? after blur entails A(a) expect no
    ? after blur entails ¬A(a) expect no`,
  'nominals are followed through a step': `(∀r.{b})(a)
    action link(x) { post r(a, x) }
    ? after link(b) entails (∀r.{b})(a) expect yes
    ? after link(c) entails (∀r.{b})(a) expect no`,
  'an empty action adds no edge, and defined names change at unnamed elements': `(∀r.A)(a)
    D ≡ ∃s.B
    (∃r.(∃s.{b} ⊓ ¬D))(a)
    action idle { }
    action set { post B(b) }
    ? after idle entails (∀r.A)(a) expect yes
    ? achieves (∃r.D)(a) by set expect yes`,
  'a misspelt role is another role': `parent(a, d)
    action claim(x, y) { pre parent_of(x, y); post paid(x, y) }
    ? executable claim(a, d) expect no`,
  'a precondition is no consequence': `action need { pre A(a) }
    ? after need entails A(a) expect no`,
  'a successor must be in its concept': `action wish { post (∃r.⊥)(a); occlude r from ⊤ to ⊤ }
    ? weakly-consistent wish expect no`,
  'a later stuck step hides no failure': `action need { pre A(a) }
    action wreck { post B(a), ¬B(a) }
    ? executable need; wreck expect no
    ? executable wreck; need expect yes`,
  'a counted role that goes and comes back': `(∃r ⊓ ≤1 r)(a)
    action drop { occlude lose r from {a} to ⊤ }
    action grow { occlude gain r from {a} to B }
    (∀r.¬B)(a)
    ? after drop; grow; drop entails (≤1 r.¬B)(a) expect yes
    ? after drop; grow entails (≤1 r)(a) expect no
    ? after grow entails (∃r.¬B)(a) expect yes`,
  'role axioms hold in every state': `role r ⊑ s
    role s ∘ s ⊑ t
    ¬s(a, b)
    s(b, c)
    ¬t(a, c)
    action one { post r(a, b) }
    action two { post r(a, b), s(a, b) }
    action all { post r(a, b), s(a, b); occlude t(a, c) }
    ? after one entails false expect yes
    ? after two entails false expect yes
    ? after all entails t(a, c) expect yes
    ? after all entails false expect no`,
  'a long run that keeps changing one fact': `A(a)
    action flip { post if A(a) then ¬A(a); post if ¬A(a) then A(a); post if B(a) then r(a, b) }
    ? after ${'flip; '.repeat(399)}flip entails A(a) expect yes
    ? after ${'flip; '.repeat(398)}flip entails A(a) expect no`,
  'attributes stay as they are': `Adult ≡ Person ⊓ ∃age.{40}
    age(a, 40)
    action born(x) { post Person(x) }
    ? after born(a) entails Adult(a) expect yes
    ? after born(b) entails Adult(b) expect no`,
};

describe('examples', () => {
  test.each(Object.entries(EXAMPLES))('%s', async (_, text) => {
    const { code, json } = await ask(text, '--json');
    const answers = (json.answers ?? [json]) as AnswerResult[];
    expect(answers.filter(({ answer, expected }) => answer !== expected || !answer)).toEqual([]);
    expect(code).toBe(0);
    for (const { witness } of answers.filter(
      ({ answer, question }) => answer === 'no' && !question.startsWith('weakly'),
    ))
      expect(witness).toMatchObject({ replayed: true });
  });
});

describe('evidence', () => {
  test('a yes names the axioms and the steps that it rests on', async () => {
    const [executable, after] = await answersTo(`${BANK}? executable power(a, b); bank(a, c)
      ? after claim(a, d); bank(a, c) entails Account(c)`);
    expect(executable.justifications).toHaveLength(1);
    expect(executable.justifications?.[0].toSorted()).toEqual([
      'Eligible ≡ ∃resident.{UK}',
      'Proof ≡ Contract',
      'resident(a, UK)',
    ]);
    expect(executable.actions).toEqual([{ step: 1, action: 'power(a, b)', line: 6 }]);
    expect(after).toMatchObject({
      justifications: [['Account ≡ Credit ⊔ NoCredit']],
      actions: [{ step: 2, line: 7 }],
      executable: false,
      vacuous: false,
    });
  });

  test('a no names the step, and what fails there', async () => {
    const [unexecutable] = await answersTo(`${BANK}? executable power(a, b); claim(a, d)`);
    expect(unexecutable).toMatchObject({ step: 2, precondition: '(∃holds.Account)(a)' });
    expect(unexecutable.witness).toMatchObject({ steps: [{ action: 'power(a, b)' }] });
    const [stuck] = await answersTo(`${LIBRARY}? achieves takes(dirk, cs) by bare`);
    expect(stuck.violated).toEqual(['takes(dirk, cs)', '∃takes.Course ⊑ ∃access.Library']);
  });

  test('a negative precondition is named as it was written', async () => {
    const answers = await answersTo('action go { pre ¬A(a) ∨ ¬r(a, b) }\n? executable go');
    expect(answers).toMatchObject([{ precondition: '¬A(a) ∨ ¬r(a, b)' }]);
  });

  test('a witness shows the element that breaks an inclusion', async () => {
    const text = 'action set { post B(a) }\n? after set entails (A ⊑ {a})';
    expect(await answersTo(text)).toMatchObject([
      { answer: 'no', witness: { initial: expect.arrayContaining(['A(#1)']) } },
    ]);
  });

  test('a refused question does not count as answered', async () => {
    const { out } = await ask(`action rain { occlude Wet in Outside }
      ? executable rain
      ? entails EF Wet(a)`);
    expect(out).toContain('1 of 2 questions answered.');
    expect(out).toContain('Action rain: occlusion regions');
  });

  test('a vacuous yes is flagged', async () => {
    const answers = await answersTo(`${LIBRARY}action never { pre A(a), ¬A(a) }
      ? after bare entails false
      ? executable bare; never
      ? strongly-consistent never`);
    expect(answers.map(({ answer, vacuous }) => [answer, vacuous])).toEqual(
      Array(3).fill(['yes', true]),
    );
    expect(answers[0].reason).toContain('step 1, bare, is always stuck');
  });

  test('a witness that must be infinite is called a sketch', async () => {
    const text = `⊤ ⊑ ∃r ⊓ ≤1 r⁻
      (¬∃r⁻)(a)
      A ⊑ B
      action set { post A(a); occlude C(a) }
      ? achieves A(a) by set`;
    expect(await answersTo(text)).toMatchObject([{ answer: 'no', witness: { replayed: false } }]);
    expect((await ask(text)).out.replace(/\s+/g, ' ')).toMatch(
      /more than \d+ unnamed elements, and perhaps infinitely many: .* was not replayed/,
    );
  });

  test.each([
    ['a loop of many successors', 'A ⊑ ≥20 r.A\nA(a)'],
    ['hundreds of successors', '(≥300 r.A)(a)'],
    ['counted predecessors', 'A ⊑ ≥5 r.A ⊓ ≤5 r⁻\nA(a)'],
  ])('a witness with %s is replayed', async (_, axioms) => {
    const answers = await answersTo(
      `${axioms}\naction set { post B(a) }\n? after set entails C(a)`,
    );
    expect(answers).toMatchObject([{ answer: 'no', witness: { replayed: true } }]);
  });

  test('a complex effect without an occlusion gets a warning', async () => {
    const { out } = await ask('D ≡ ∃r\naction wish { post D(a) }\n? weakly-consistent wish');
    expect(out.replace(/\s+/g, ' ')).toContain(
      'this effect changes nothing by itself: say what may change with occlude',
    );
  });
});

describe('what has no answer', () => {
  test.each([
    ['action f { post A(a) }\n? executable g', 'no action called'],
    ['action f(x) { post A(x) }\n? executable f', 'takes 1 argument'],
    ['rigid A\naction f { post A(a) }\n? executable f', 'rigid name A'],
    [
      'D ≡ ∃r\naction f { occlude D(a) }\n? executable f',
      'D is defined: occlude the names in its definition',
    ],
    [
      'trans r\naction f { post r(a, b) }\n? executable f',
      'effects on transitive role r have no agreed meaning',
    ],
    ['role r ⊑ s\naction f { occlude r from A to B }\n? executable f', 'used in a role axiom'],
    ['action g { }\naction f { pre ⟨g⟩true }\n? executable f', 'dynamic logic'],
  ])('%j is refused', async (text, words) => {
    const { code, out, err } = await ask(text);
    expect((out + err).replace(/\s+/g, ' ')).toContain(words);
    expect(code).toBe(2);
  });

  test('strong consistency with regions may stay unknown', async () => {
    const { code, json } = await ask(
      'action clear { post (∀r.A)(a); occlude A in ⊤ }\n? strongly-consistent clear',
      '--json',
    );
    expect(json.answers).toMatchObject([
      { answer: 'unknown', reason: expect.stringContaining('up to 3 unnamed') as string },
    ]);
    expect(code).toBe(3);
  });
});
