import { describe, expect, test } from 'vitest';
import { AxiomTable } from '../../model/axiom-table.ts';
import type { LogicalAxiom } from '../../model/axioms.ts';
import { Budget } from '../../model/budget.ts';
import { axiomsOf as changed, changedAxioms } from '../../model/change.ts';
import { Refusal } from '../../model/errors.ts';
import { Ontology, type AxiomId } from '../../model/ontology.ts';
import { Reasoner } from '../../reasoning/reasoner.ts';
import { axiomsOf, documentOf, ontologyOf, shown } from '../../testing/dl.ts';
import { forSeeds } from '../../testing/random.ts';
import type { ChangeRequest, Proposal } from '../operator.ts';
import { repair, type Strategy } from './repair.ts';
import { isIncoherent, minimalSubsets, Oracle } from './testing/oracle.ts';
import { diamonds, documentWith, LineMaker } from './testing/tboxes.ts';

const budget = new Budget();
const STRATEGIES: Strategy[] = ['scoring', 'hitting-set'];

function run(text: string, more: Partial<ChangeRequest> = {}, strategy: Strategy = 'hitting-set') {
  return repair({ verb: 'repair', ontology: ontologyOf(text), by: [], ...more }, strategy, budget);
}

function summary({ change }: Proposal) {
  const salvaged = change.added.filter(({ reason }) => reason.kind === 'salvaged');
  return { cut: shown(changed(change.removed)), salvaged: shown(changed(salvaged)) };
}

const ids = (...numbers: number[]) => new Set(numbers as AxiomId[]);

describe.each(STRATEGIES)('%s', (strategy) => {
  const revised = (text: string, by: string) =>
    summary(run(text, { verb: 'revise', by: axiomsOf(by) }, strategy).proposals[0]);

  test('salvages what the cut axiom led to', () => {
    expect(revised('A ⊑ ∃s; ∃s ⊑ E', '∃r ⊑ X; A ⊑ ¬X; role s ⊑ r')).toEqual({
      cut: ['A ⊑ ∃s'],
      salvaged: ['A ⊑ E'],
    });
  });

  test('breaks a tie by least impact', () => {
    expect(revised('A ⊑ B; B ⊑ C; D ⊑ F; D ⊑ E; F ⊑ G', 'A ⊑ ¬B; A ⊑ ¬C; F ⊑ ¬E; B ⊑ E')).toEqual({
      cut: ['A ⊑ B', 'D ⊑ E'],
      salvaged: ['A ⊑ E'],
    });
  });

  test('tests each salvaged axiom with the others', () => {
    expect(revised('A ⊑ B; A ⊑ C', 'B ⊑ D; C ⊑ ¬D; A ⊑ ¬B; A ⊑ ¬C').salvaged).toEqual(['A ⊑ D']);
  });

  test('keeps the subclasses of a class that loses a parent', () => {
    expect(revised('B ⊑ C; K ⊑ B', 'B ⊑ ¬D; C ⊑ D; L ⊑ B; L ⊑ E; E ⊑ ¬C').cut).toEqual(['B ⊑ C']);
    expect(revised('B ⊑ C; K ⊑ B', 'L ⊑ B; L ⊑ ¬C').salvaged).toEqual(['K ⊑ C']);
  });

  test('cuts only the part that is to blame', () => {
    expect(revised('A ⊑ B ⊓ C ⊓ ∀r.D', 'A ⊑ ¬B').salvaged).toEqual(['A ⊑ C', 'A ⊑ ∀r.D']);
    expect(revised('disjoint A, B, C, D', 'X ⊑ A; X ⊑ B').salvaged).toEqual([
      'disjoint A, C, D',
      'disjoint B, C, D',
    ]);
  });

  test('meets the laws of revision', () => {
    forSeeds(300, (random) => {
      const maker = new LineMaker(random);
      const ontology = ontologyOf(documentWith(maker.lines(3, 8)));
      const by = axiomsOf(documentWith(maker.lines(0, 3)));
      const revise = () =>
        repair({ verb: 'revise', ontology, by, alternatives: 3 }, strategy, budget);
      if (isIncoherent(by)) return expect(revise).toThrow(Refusal);
      const { proposals, complete, optimal } = revise();
      expect(complete).toBe(true);
      const before = new Oracle([...ontology.axioms, ...by]);
      for (const { change } of proposals) {
        const cut = changed(change.removed);
        const uncut = [...ontology.axioms.filter((axiom) => !cut.includes(axiom)), ...by];
        const result = changedAxioms(ontology.axioms, change);
        expect(isIncoherent(result)).toBe(false);
        const kept = new AxiomTable(result);
        expect(by.every((axiom) => kept.has(axiom))).toBe(true);
        expect(cut.every((axiom) => isIncoherent([...uncut, axiom]))).toBe(true);
        expect(changed(change.added).every((axiom) => before.entails(axiom))).toBe(true);
        for (const { axiom, reason } of change.removed)
          expect(isIncoherent([axiom, ...reason.because])).toBe(true);
      }
      expect(new Set(proposals.map((each) => summary(each).cut.join())).size).toBe(
        proposals.length,
      );
      if (strategy === 'scoring') return;
      const own = ontology.axioms.filter(
        (axiom) => !by.some((each) => ontology.idOf(each) === ontology.idOf(axiom)),
      );
      const isRepair = (cut: LogicalAxiom[]) =>
        !isIncoherent([...own.filter((axiom) => !cut.includes(axiom)), ...by]);
      const fewest = Math.min(...minimalSubsets(own, isRepair).map(({ length }) => length));
      expect([proposals[0].change.removed.length, optimal]).toEqual([fewest, true]);
    });
  });

  test('repairs beyond DL-Lite, and cuts nothing needlessly', () => {
    forSeeds(60, (random) => {
      const maker = new LineMaker(random);
      const lines = [...maker.lines(3, 6), ...random.several(2, 5, () => maker.expressive())];
      const ontology = ontologyOf(documentWith(lines));
      const isCoherent = (axioms: readonly LogicalAxiom[]) => {
        const { consistent, classes, roles } = new Reasoner(axioms, ontology).unsatisfiable(budget);
        return consistent === true && classes.length + roles.length === 0;
      };
      const [{ change }] = repair({ verb: 'repair', ontology, by: [] }, strategy, budget).proposals;
      const cut = changed(change.removed);
      const uncut = ontology.axioms.filter((axiom) => !cut.includes(axiom));
      expect(isCoherent(changedAxioms(ontology.axioms, change))).toBe(true);
      expect(cut.some((axiom) => isCoherent([...uncut, axiom]))).toBe(false);
    });
  });
});

test('one axiom repairs thirty diamonds', () => {
  const { proposals, optimal } = run(diamonds(30));
  expect([summary(proposals[0]).cut, optimal]).toEqual([['B0 ⊑ ¬B30'], true]);
});

test('a chain of 30,000 subclasses overflows no stack', () => {
  const chain = Array.from({ length: 30_000 }, (_, i) => `C${i} ⊑ C${i + 1}`).join('\n');
  expect(summary(run(`${chain}\nC0 ⊑ ¬C30000`).proposals[0]).cut).toHaveLength(1);
});

test('facts go where nothing else can, and otherwise the one axiom that they all break', () => {
  const facts = Array.from({ length: 300 }, (_, i) => `A(a${i}); B(a${i})`).join('\n');
  expect(summary(run(`${facts}\nA ⊑ ¬B`).proposals[0]).cut).toEqual(['A ⊑ ¬B']);
  const revised = run(facts, { verb: 'revise', by: axiomsOf('A ⊑ ¬B') });
  expect([revised.proposals[0].change.removed.length, revised.complete]).toEqual([300, true]);
});

test('confidences act as weights', () => {
  const document = documentOf('A ⊑ B; A ⊑ C; A ⊑ D');
  const statements = document.statements.map((each, i) => ({
    ...each,
    weight: [0.9, 0.3, 0.4][i],
  }));
  const ontology = new Ontology([
    { document: { ...document, statements }, role: 'edited' },
    { document: documentOf('B ⊑ ¬C; B ⊑ ¬D'), role: 'trusted' },
  ]);
  expect(summary(run('', { ontology }).proposals[0]).cut).toEqual(['A ⊑ C', 'A ⊑ D']);
});

describe('marks', () => {
  const PENGUIN = 'Penguin ⊑ Bird; Bird ⊑ Flies; Penguin ⊑ ¬Flies; Owl ⊑ Bird ⊓ Wise';

  test('steer the cut', () => {
    expect(summary(run(PENGUIN, { keep: ids(0, 2) }).proposals[0])).toEqual({
      cut: ['Bird ⊑ Flies'],
      salvaged: ['Owl ⊑ Flies'],
    });
    expect(summary(run(PENGUIN, { cut: ids(2, 3) }).proposals[0])).toEqual({
      cut: ['Owl ⊑ Bird ⊓ Wise', 'Penguin ⊑ ¬Flies'],
      salvaged: ['Penguin ⊑ ¬Owl'],
    });
  });

  test('that keep a whole conflict are refused', () => {
    expect(() => run(PENGUIN, { keep: ids(0, 1, 2) })).toThrow('marked to keep are incoherent');
  });

  test('are not needed to see the alternatives, the gentlest first', () => {
    const cuts = run(PENGUIN, { alternatives: 5 }).proposals.map((each) => summary(each).cut);
    expect(cuts).toEqual([['Penguin ⊑ Bird'], ['Bird ⊑ Flies'], ['Penguin ⊑ ¬Flies']]);
  });
});
