import { describe, expect, it } from 'vitest';
import { axiomsOf as changed } from '../../model/change.ts';
import { LimitReached, Refusal } from '../../model/errors.ts';
import { Ontology } from '../../model/ontology.ts';
import type { Verb } from '../../model/questions.ts';
import { axiomsOf, ontologyOf, shown } from '../../testing/dl.ts';
import { isCertain, type Outcome, type Proposal } from '../operator.ts';
import { run } from './testing/run.ts';

const H = 'HD ⊑ ∃loc; ∃loc⁻ ⊑ CS; HD ⊑ ¬OS; RS ⊑ OS; CS ⊑ OS; RS ⊑ ¬CS; role loc ⊑ das';
const H_DATA = `${H}; HD(d); loc(d, s)`;
const M = 'Bird ⊑ Flies; Mammal ⊑ ¬Flies; Mammal ⊑ Animal; Dog ⊑ Mammal';
const N = 'HD ⊑ ∃site; ∃site⁻ ⊑ CS; ∃site⁻ ⊑ RS; RS ⊑ OS; CS ⊑ OS; RS ⊑ ¬CS; HD ⊑ ¬OS';
const BIRDS = 'Chick ⊑ Penguin; Penguin ⊑ Bird; Tit ⊑ Bird; Bird ⊑ Flies';

function outcomeOf(file: string, command: string, by: string, ...trusted: string[]): Outcome {
  const [verb, id = 'types'] = command.split(' ');
  return run(verb as Verb, id, ontologyOf(file, ...trusted), axiomsOf(by), { alternatives: 5 });
}

function expectChange({ change }: Proposal, removed: string, salvaged: string): void {
  const added = change.added.filter(({ reason }) => reason.kind === 'salvaged');
  const keys = (axioms: Parameters<typeof shown>[0]): string[] =>
    shown(axioms).map((text) =>
      text.replace(/^(\S+) ⊑ ¬(\S+)$/, (_, a, b) => [a, b].sort().join(' ⊑ ¬')),
    );
  expect(keys(changed(change.removed)).sort()).toEqual(keys(axiomsOf(removed)).sort());
  expect(keys(changed(added)).sort()).toEqual(keys(axiomsOf(salvaged)).sort());
}

describe('worked examples', () => {
  // prettier-ignore
  it.each([
    [H, 'contract', '∃loc⁻ ⊑ ¬RS', 'RS ⊑ ¬CS', ''],
    [H, 'revise', '∃das⁻ ⊑ RS', 'RS ⊑ ¬CS', ''],
    ['A ⊑ B; B ⊑ C; C ⊑ D', 'contract', 'B ⊑ C', 'B ⊑ C', 'A ⊑ C; B ⊑ D'],
    ['role r ⊑ s', 'contract', 'role r ⊑ s', 'role r ⊑ s', '∃r ⊑ ∃s; ∃r⁻ ⊑ ∃s⁻'],
    ['role r ⊑ s', 'contract', '∃r ⊑ ∃s', 'role r ⊑ s', '∃r⁻ ⊑ ∃s⁻'],
    ['∃r ⊑ ¬∃s', 'contract', '∃r ⊑ ¬∃s', '∃r ⊑ ¬∃s', 'role r ⊑ ¬s'],
    [BIRDS, 'revise', 'Penguin ⊑ ¬Flies', 'Bird ⊑ Flies', 'Tit ⊑ Flies'],
    ['A ⊑ B; B ⊑ A; B ⊑ D', 'revise', 'B ⊑ ¬D', 'B ⊑ D', ''],
    [H_DATA, 'revise', 'RS(s)', 'loc(d, s)', 'das(d, s)'],
    [H_DATA, 'contract', 'CS(s)', 'loc(d, s)', 'das(d, s); OS(s)'],
    ['role r ⊑ ¬s⁻; ∃r ⊑ A; r(a, a)', 'revise', 's(a, a)', 'r(a, a)', 'A(a)'],
    [M, 'contract instances', 'Flies(b); Mammal(b)', 'Mammal ⊑ ¬Flies; Mammal ⊑ Animal', 'Bird ⊑ ¬Dog; Dog ⊑ Animal'],
    [M, 'contract instances-least', 'Flies(b); Mammal(b)', 'Mammal ⊑ ¬Flies', 'Bird ⊑ ¬Mammal; Dog ⊑ ¬Flies'],
    [N, 'contract instances', 'HD(h); site(h, s); OS(s)', '∃site⁻ ⊑ CS; ∃site⁻ ⊑ RS; HD ⊑ ¬OS', '∃site⁻ ⊑ OS; HD ⊑ ¬∃site⁻'],
    [N, 'contract instances-least', 'HD(h); site(h, s); OS(s)', '∃site⁻ ⊑ RS', ''],
    ['A ⊑ C; A ⊑ ¬B', 'contract instances', 'A(a); B(a); A(b); B(b); C(b)', 'A ⊑ ¬B', ''],
    ['A ⊑ C; A ⊑ ¬B', 'contract instances', 'A(a); B(a)', 'A ⊑ ¬B; A ⊑ C', ''],
    ['A ⊑ B; B ⊑ C; B ⊑ ¬C', 'contract instances', '', 'A ⊑ B; B ⊑ C; B ⊑ ¬C', ''],
    ['A ⊑ B; A ⊑ C', 'contract', 'A ⊑ B; A ⊑ C', 'A ⊑ B', ''],
    ['A ⊑ B; A ⊑ C', 'contract types-each', 'A ⊑ B; A ⊑ C; A ⊑ ⊤', 'A ⊑ B; A ⊑ C', ''],
    ['A ≡ B ⊓ ∃r.C', 'contract', 'A ⊑ B', 'A ≡ B ⊓ ∃r.C', 'A ⊑ ∃r.C; B ⊓ ∃r.C ⊑ A'],
    ['disjoint A, B, C', 'contract', 'A ⊑ ¬B', 'disjoint A, B, C', 'A ⊑ ¬C; B ⊑ ¬C'],
    ['disjoint A, B, C, D, E, F, G', 'contract', 'A ⊑ ¬B', 'disjoint A, B, C, D, E, F, G', 'disjoint A, C, D, E, F, G; disjoint B, C, D, E, F, G'],
    ['attribute age; ∃age ⊑ Person; Person ⊑ ¬Rock; age(x, 3)', 'revise', 'Rock(x)', 'attribute age; age(x, 3)', ''],
    ['A ⊓ B ⊑ C; C ⊑ ¬D', 'contract instances-horn', 'A(x); B(x); D(x)', 'A ⊓ B ⊑ C; C ⊑ ¬D', 'C ⊓ D ⊑ A; C ⊓ D ⊑ B'],
    ['A ⊑ P; B ⊑ P; P ⊑ F; P ⊑ ¬F', 'contract instances-least', '', 'P ⊑ ¬F', ''],
    ['∃r ⊑ ¬∃r⁻; r(a, a)', 'contract instances-least', '', '∃r ⊑ ¬∃r⁻', ''],
  ])('%s: %s %s', (file, command, by, removed, salvaged) => {
    expectChange(outcomeOf(file, command, by).proposals[0], removed, salvaged);
  });

  it('ranks the alternatives', () => {
    const { proposals, optimal } = outcomeOf(H, 'contract', '∃loc⁻ ⊑ ¬RS');
    expect([proposals.length, optimal]).toEqual([2, true]);
    expectChange(proposals[1], '∃loc⁻ ⊑ CS', '∃loc⁻ ⊑ OS');
  });

  it('goes round a trusted axiom', () => {
    const { proposals } = outcomeOf(BIRDS, 'revise', 'Penguin ⊑ ¬Flies', 'Bird ⊑ Flies');
    expectChange(proposals[0], 'Penguin ⊑ Bird', '');
  });

  it('says what may now exist, what is lost, and why', () => {
    const [{ witnesses, lost, change }] = outcomeOf(BIRDS, 'revise', 'Penguin ⊑ ¬Flies').proposals;
    const sentence = 'There may now be a Penguin that is a Bird and does not Fly.';
    expect(witnesses).toMatchObject([{ text: '{Bird, Penguin}', sentence }]);
    expect(shown(lost!.axioms)).toEqual(['Bird ⊑ Flies', 'Chick ⊑ Flies', 'Penguin ⊑ Flies']);
    expect(shown(change.removed[0].reason.because)).toEqual(['Penguin ⊑ Bird', 'Penguin ⊑ ¬Flies']);
    expect(shown(change.added[1].reason.because)).toEqual(['Bird ⊑ Flies', 'Tit ⊑ Bird']);
  });

  it('gives the witness of a pair as a triple', () => {
    const [{ witnesses }] = outcomeOf(
      'role eats ⊑ likes',
      'contract',
      'role eats ⊑ likes',
    ).proposals;
    expect(witnesses).toMatchObject([
      {
        text: '{∃eats, ∃likes} {eats} {∃eats⁻, ∃likes⁻}',
        sentence: 'There may now be x and y such that x eats y and it is not so that x likes y.',
      },
    ]);
  });

  it('cuts a long chain in the middle, and at its end', () => {
    const chain = Array.from({ length: 3000 }, (_, i) => `A${i} ⊑ A${i + 1}`).join('\n');
    const middle = outcomeOf(chain, 'contract', 'A1500 ⊑ A1501');
    expectChange(middle.proposals[0], 'A1500 ⊑ A1501', 'A1499 ⊑ A1501; A1500 ⊑ A1502');
    const whole = outcomeOf(chain, 'contract', 'A0 ⊑ A3000');
    expectChange(whole.proposals[0], 'A2999 ⊑ A3000', '');
    expect([middle.optimal, whole.optimal]).toEqual([true, false]);
  });
});

describe('refusals', () => {
  // prettier-ignore
  it.each([
    ['A ⊑ B', 'revise', 'A ⊑ C; A(a)', 'unsupported', /in two steps/],
    ['A ⊑ B', 'contract hitting-set', 'A ⊑ C; A(a)', 'unsupported', /in two steps/],
    ['A ⊑ B', 'contract', 'A ⊑ ∃r.C', 'unsupported', /outside the DL-Lite.*hitting-set/],
    ['A ⊑ B', 'revise', '¬A(a)', 'unsupported', /outside the DL-Lite/],
    ['A ⊑ B', 'contract', '', 'unsupported', /nothing to contract by/],
    [H, 'contract instances', '', 'unsupported', /role inclusions.*Use instances-least/],
    [H, 'contract instances-horn', '', 'unsupported', /Use instances-least/],
    [M, 'contract instances', 'A ⊑ B', 'unsupported', /Use types/],
    ['A ⊑ B', 'revise', 'C ⊑ D; C ⊑ ¬D', 'contradiction', /new axioms are incoherent on their own/],
    ['A ⊑ ¬B', 'revise', 'A(a); B(a)', 'contradiction', /new assertions contradict the TBox/],
    [N, 'contract', 'RS ⊑ OS', 'contradiction', /incoherent.*Run instances-least first/],
    ['A ⊑ ¬B; A(a); B(a)', 'contract', 'A(a)', 'contradiction', /Repair first/],
    ['⊤ ⊑ A', 'contract', 'A(a)', 'contradiction', /of everything/],
    ['⊤ ⊑ ⊥; A(a)', 'contract instances', '', 'contradiction', /no model/],
  ])('%s: %s %s', (file, command, by, ground, words) => {
    const { ground: given, message, remedy } = refusalOf(() => outcomeOf(file, command, by));
    expect(given).toBe(ground);
    expect(`${message}. ${remedy}`).toMatch(words);
  });

  it.each([
    ['contract', 'A ⊑ B', 'A ⊑ B'],
    ['contract hitting-set', 'A ⊑ B', 'A ⊑ B'],
    ['revise', 'A ⊑ ¬B', 'A ⊑ B'],
    ['revise', 'B(a)', 'A ⊑ ¬B; A(a)'],
    ['contract instances', 'A(a); B(a)', 'A ⊑ ¬B'],
    ['contract instances-least', 'A(a); B(a)', 'A ⊑ ¬B'],
  ])('%s %s, trusting %s', (command, by, trusted) => {
    const { message, culprits } = refusalOf(() => outcomeOf('', command, by, trusted));
    expect(message).toBe('The trusted axioms leave no solution');
    expect(shown(culprits.flat())).toEqual(expect.arrayContaining(shown(axiomsOf(trusted))));
  });

  it('stops instances-horn at 16 basic concepts', () => {
    const chain = Array.from({ length: 16 }, (_, i) => `A${i} ⊑ A${i + 1}`).join('\n');
    expect(() => outcomeOf(chain, 'contract instances-horn', '')).toThrow(LimitReached);
  });
});

describe('beyond DL-Lite', () => {
  const RICH = 'A ⊑ B; A ⊑ ∃r.C; ∃r.C ⊑ B; B ⊑ D; E ⊑ A';

  it('carries other axioms over, and has the reasoner confirm the goal', () => {
    const outcome = outcomeOf('A ⊑ B; funct r', 'contract', 'A ⊑ B');
    expect([outcome.complete, shown(outcome.ignored), isCertain(outcome)]).toEqual([
      false,
      ['funct r'],
      true,
    ]);
  });

  it('does not call it a success when the axiom still follows', () => {
    const outcome = outcomeOf(RICH, 'contract', 'A ⊑ B');
    expect([isCertain(outcome), outcome.unresolved]).toEqual([
      false,
      expect.stringMatching(/still follows/),
    ]);
  });

  it('does not call it a success when an import is missing', () => {
    const { files } = ontologyOf('A ⊑ B');
    const ontology = new Ontology(files, { missingImports: ['http://example.org/more'] });
    const outcome = run('contract', 'types', ontology, axiomsOf('A ⊑ B'));
    expect([isCertain(outcome), outcome.caveats]).toEqual([
      false,
      [expect.stringMatching(/may still follow/)],
    ]);
  });

  it('cuts a hitting set of the justifications, and salvages around it', () => {
    const outcome = outcomeOf(RICH, 'contract hitting-set', 'A ⊑ B');
    expect(isCertain(outcome)).toBe(true);
    expectChange(outcome.proposals[0], 'A ⊑ B; A ⊑ ∃r.C', 'A ⊑ D; E ⊑ B; E ⊑ ∃r.C');
    expect(shown(changed(outcome.proposals[1].change.removed))).toEqual(['A ⊑ B', '∃r.C ⊑ B']);
  });

  it('says so when a new axiom clashes with the data', () => {
    expect(outcomeOf('A(a); B(a)', 'revise', 'A ⊑ ¬B').unresolved).toMatch(/inconsistent/);
  });
});

function refusalOf(work: () => unknown): Refusal {
  try {
    work();
  } catch (error) {
    if (error instanceof Refusal) return error;
    throw error;
  }
  throw new Error('It was not refused');
}
