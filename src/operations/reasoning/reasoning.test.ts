import { afterAll, beforeAll, describe, expect, it, vi } from 'vitest';
import { Budget } from '../../model/budget.ts';
import { axiomsOf as changedAxioms } from '../../model/change.ts';
import { Refusal } from '../../model/errors.ts';
import { ontologyOf, shown } from '../../testing/dl.ts';
import { ASK } from '../questions/ask.ts';
import { CLASSIFY } from './classify.ts';

const answersTo = (text: string) => ASK.run(ontologyOf(text), {}, new Budget()).data().answers;
const classify = (text: string, limit?: number) =>
  CLASSIFY.run(ontologyOf(text), { limit }, new Budget());

// Evidence is given up after some seconds, which a busy machine must not reach.
beforeAll(() => void vi.useFakeTimers({ toFake: ['Date'] }));
afterAll(() => void vi.useRealTimers());

const DOCUMENTS: Record<string, string> = {
  dinner: `
    beside(mary, bill) ∨ (∀beside.¬Smoker)(mary)
    beside(mary, bill) → (¬beside(sue, bill) → Jealous(sue))
    beside(mary, tom) ∧ Smoker(tom)
    ? entails beside(sue, bill) ∨ Jealous(sue) expect yes
    ? entails Jealous(sue) expect no
    ? satisfiable Jealous(sue) ∧ ¬beside(sue, bill) expect yes
    ? satisfiable ¬beside(mary, bill) expect no
    ? instances ∃beside.Smoker expect {mary}`,
  pulis: `
    (Puli ⊑ Cat) ∨ (Puli ⊑ Dog)
    Cat ⊓ Dog ⊑ ⊥
    (Puli ⊓ Cat)(i) ∧ Puli(j)
    ? entails Cat(j) expect yes
    ? instances Cat expect {i, j}
    ? instances Dog expect {}`,
  'pairwise blocking': `
    role f ⊑ r
    trans r
    D ≡ C ⊓ (≤1 f) ⊓ ∃f.¬C
    ? satisfiable ¬C ⊓ ∃f⁻.D ⊓ ∀r⁻.∃f⁻.D expect no`,
  'only infinite models': `
    A ⊑ ∃s.A ⊓ ∃r.{o}
    funct s⁻
    (A ⊓ ∀s⁻.⊥)(a)
    ? consistent expect yes
    ? entails (≥6 r⁻)(o) expect yes`,
  'merging with the parent': `
    r(a, a) ∧ (∃r.∃r.A ⊓ ≤1 r)(a)
    ? entails A(a) expect yes`,
  'the choose rule': `? satisfiable (≥3 r) ⊓ (≤1 r.A) ⊓ (≤1 r.¬A) expect no`,
  'witnesses that are named': `
    ⊤ ⊑ {a} ⊔ {b}
    ¬(A ⊑ ⊥) ∧ ¬(B ⊑ A)
    ? consistent expect yes
    ? entails A(a) → B(b) expect yes`,
  'names that merge': `
    option unique-names off
    (≤1 r)(a) ∧ r(a, b) ∧ r(a, c)
    ? consistent expect yes
    ? entails b = c expect yes`,
  'a cyclic definition': `A ≡ ¬A\n? consistent expect no`,
  'a counted transitive role': `trans r; (≤1 r)(a)\n? consistent expect refused`,
  'a question that counts one': `trans r; A(a)
 ? satisfiable ≥2 r expect refused
 ? entails trans r expect yes
 ? satisfiable ∃r.A expect yes`,
};

describe('questions', () => {
  it.each(Object.entries(DOCUMENTS))('%s', (_, text) => {
    const answers = answersTo(text);
    expect(answers.map(({ answer }) => answer)).toEqual(answers.map(({ expected }) => expected));
  });

  it('gives a justification for a yes, and one for each instance', () => {
    const [entails, instances] = answersTo(
      'A ⊑ B; C ⊑ D; A(a); B(b)\n? entails B(a)\n? instances B',
    );
    expect(entails.justifications).toEqual([['A ⊑ B', 'A(a)']]);
    expect(instances.justifications).toEqual([['A ⊑ B', 'A(a)'], ['B(b)']]);
  });

  it('gives a countermodel for a no', () => {
    const [{ model }] = answersTo('A ⊑ ∃r.B; A(a)\n? entails B(a)');
    expect(model).toMatchObject({
      elements: [
        { names: ['a'], classes: ['A'] },
        { names: [], classes: ['B'] },
      ],
      edges: [{ from: 0, to: 1, role: 'r' }],
    });
  });

  it('says so when an answer holds only because nothing is consistent', () => {
    const [{ answer, reason }] = answersTo('A(a); ¬A(a); B(b)\n? instances C');
    expect(answer).toBe('{a, b}');
    expect(reason).toContain('inconsistent');
  });
});

describe('questions about many assertions', () => {
  const data = Array.from({ length: 3000 }, (_, i) => `takes(s${i}, c${i % 7}); Young(s${i})`).join(
    '\n',
  );
  const ask = (text: string) =>
    answersTo(
      `∃takes ⊑ Student; Student ⊑ Person; ∃takes⁻ ⊑ Course; Course ⊑ ¬Person\n${data}\n${text}`,
    );

  // The second schema is beyond DL-Lite, so the assertion store cannot answer alone.
  it.each(['', 'Young ⊓ Person ⊑ Junior'])('are answered with their evidence: %s', (schema) => {
    const [consistent, holds, fails, empty, instances] = ask(`${schema}
      ? consistent
      ? entails Person(s5)
      ? entails Person(c5)
      ? satisfiable Student ⊓ Course
      ? instances Course`);
    expect([consistent, holds, fails, empty].map(({ answer }) => answer)).toEqual([
      'yes',
      'yes',
      'no',
      'no',
    ]);
    expect(holds.justifications).toEqual([
      ['∃takes ⊑ Student', 'Student ⊑ Person', 'takes(s5, c5)'],
    ]);
    expect(instances.answer).toBe('{c0, c1, c2, c3, c4, c5, c6}');
    expect(instances.justifications?.map(({ length }) => length)).toEqual(Array(7).fill(2));
  });

  it('find the one assertion that does not fit', () => {
    const [{ answer, justifications }] = ask('Course(s9)\n? consistent');
    expect(answer).toBe('no');
    expect(justifications?.[0].slice(-2)).toEqual(['takes(s9, c2)', 'Course(s9)']);
  });
});

describe('classify', () => {
  const ZOO = `
    Carnivore ≡ Animal ⊓ ∃eats.Animal; Predator ≡ Carnivore
    Lion ⊑ Animal ⊓ ∃eats.Zebra; Zebra ⊑ Animal; Unicorn ⊑ Zebra ⊓ ¬Animal
    Lion(leo); eats(tom, leo); Animal(tom)`;

  it('lists direct parents, equivalents and unsatisfiable classes', () => {
    const report = classify(ZOO);
    expect(report.status).toBe('bad');
    expect(report.data()).toEqual({
      consistent: true,
      classes: [
        { name: 'Animal', parents: [], equivalents: [] },
        { name: 'Carnivore', parents: ['Animal'], equivalents: ['Predator'] },
        { name: 'Lion', parents: ['Carnivore', 'Predator'], equivalents: [] },
        { name: 'Predator', parents: ['Animal'], equivalents: ['Carnivore'] },
        { name: 'Zebra', parents: ['Animal'], equivalents: [] },
      ],
      unsatisfiable: ['Unicorn'],
      complete: true,
      ignored: [],
    });
  });

  it('adds only what is not stated', () => {
    expect(shown(changedAxioms(classify(ZOO).change!.added))).toEqual([
      'Carnivore ⊑ Animal',
      'Carnivore(tom)',
      'Lion ⊑ Carnivore',
      'Lion ⊑ Predator',
      'Predator ⊑ Animal',
      'Predator(tom)',
      'Unicorn ⊑ ⊥',
    ]);
  });

  it('prints the hierarchy to the depth that fits', () => {
    const treeOf = (limit?: number) =>
      classify(ZOO, limit)
        .blocks()
        .flatMap((block) => (block.kind === 'table' ? block.rows.flat() : []));
    expect(treeOf()).toEqual(['Animal', '│ Carnivore ≡ Predator', '│ │ Lion', '│ Zebra']);
    expect(treeOf(3)).toEqual(['Animal', '│ Carnivore ≡ Predator (+1)', '│ Zebra']);
  });

  it('exports nothing from an inconsistent ontology', () => {
    const report = classify('A ⊑ ⊥; A(a); B ⊑ A');
    expect(report.data()).toMatchObject({
      consistent: false,
      classes: [],
      unsatisfiable: ['A', 'B'],
    });
    expect(() => report.change).toThrow(Refusal);
  });
});
