import { describe, expect, test } from 'vitest';
import { axiomSet } from '../../evolution/debugging/axiom-sets.ts';
import { guidance, openConflicts } from '../../evolution/debugging/guide.ts';
import { fullCheckOf } from '../../evolution/debugging/situation.ts';
import {
  diamonds,
  documentWith,
  LineMaker,
  shownSets,
} from '../../evolution/debugging/testing/tboxes.ts';
import { hittingSetTree } from '../../evolution/debugging/tree.ts';
import { printerOf } from '../../formats/dl/printer.ts';
import { Budget } from '../../model/budget.ts';
import { statement } from '../../model/document.ts';
import { Ontology, type AxiomId } from '../../model/ontology.ts';
import { localName } from '../../model/vocabulary.ts';
import { graphOf } from '../../reasoning/dl-lite/graph.ts';
import { axiomOf, axiomsOf, documentOf, ontologyOf, show } from '../../testing/dl.ts';
import { forSeeds } from '../../testing/random.ts';
import { ASK } from '../questions/ask.ts';
import { CHECK } from './check.ts';
import { diagnose, unsatisfiableIn } from './diagnose.ts';
import { EXPLAIN } from './explain.ts';
import { MIPS } from './mips.ts';
import { pictureAround, pictureOfCause } from './picture.ts';
import type { Picture } from './sketch.ts';
import { tell } from './telling.ts';

const budget = new Budget();
const check = (text: string) => CHECK.run(ontologyOf(text), {}, budget);

describe('check', () => {
  test.each([
    ['A ⊑ B; B ⊑ C; B ⊑ D; D ⊑ ¬C; A ⊑ ¬B', ['A', 'B'], [], ['A', 'B']],
    ['A ⊑ B; A ⊑ C; B ⊑ D; C ⊑ D; D ⊑ E; D ⊑ ¬E', ['A', 'B', 'C', 'D'], [], ['D']],
    ['A ⊑ ∃r; ∃r⁻ ⊑ B; ∃r⁻ ⊑ ¬B', ['A'], ['r'], ['r']],
    ['A ⊑ ∃r.B; ∃r⁻ ⊑ ¬B; C ⊑ A', ['A', 'C'], [], ['A']],
    ['C ⊑ ∃s.A; A ⊑ ∃r.B; A ⊑ ∀r.¬B', ['A', 'C'], [], ['A']],
    ['A ≡ X ⊓ Y; B ≡ X ⊓ Y; A ⊑ ¬B', ['A', 'B'], [], ['A', 'B']],
    [
      'A ≡ X ⊓ ≥2 r; B ≡ X ⊓ ≥2 r; C ≡ X ⊓ ≥2 r; A ⊑ ¬B; A ⊑ ¬C',
      ['A', 'B', 'C'],
      [],
      ['A', 'B', 'C'],
    ],
  ])('tells roots from derived in %s', (text, unsatisfiable, unsatisfiableRoles, roots) => {
    expect(check(text).data()).toEqual({
      ...{ unsatisfiable, unsatisfiableRoles, roots },
      ...{ consistent: true, coherent: false, complete: true, ignored: [] },
    });
  });

  test.each(['A ⊑ ¬B; A(a); B(a)', '⊤ ⊑ A; A ⊑ ⊥', 'A ⊑ ∀r.B; A(a); r(a, b); ¬B(b)'])(
    'explains the inconsistency of %s',
    (text) => {
      const report = check(text);
      expect(report.data()).toMatchObject({ consistent: false, coherent: false });
      const listed = report.blocks().find((block) => block.kind === 'axioms');
      expect([report.status, listed?.axioms.length]).toEqual(['bad', text.split(';').length]);
    },
  );

  test('gives no clean bill of health while an import is missing', () => {
    const ontology = new Ontology([{ document: documentOf('A ⊑ B'), role: 'edited' }], {
      missingImports: ['urn:absent'],
    });
    const report = CHECK.run(ontology, {}, budget);
    expect(report.status).toBe('partial');
    expect(report.data()).toMatchObject({ consistent: null, coherent: null, complete: false });
  });
});

describe('diagnose', () => {
  test('is provisional beyond DL-Lite, but not for a harmless transitive role', () => {
    expect(diagnose(ontologyOf('A ⊑ ∀r.B'), budget)).toMatchObject({
      coherent: null,
      isProvisional: true,
    });
    expect(diagnose(ontologyOf('trans r; A ⊑ ∃r.B'), budget).coherent).toBe(true);
    const loop = 'trans r; r(a, b); r(b, c); ¬r(a, c)';
    expect(diagnose(ontologyOf(loop), budget).consistent).toBeNull();
  });

  test('ranks the blame, from a sample if it must', () => {
    const ontology = ontologyOf(diamonds(30));
    const { blamed, isSampled } = diagnose(ontology, budget);
    const counts = new Map(blamed.map(({ axiom, count }) => [show(ontology.axiom(axiom)), count]));
    expect([counts.get('B0 ⊑ ¬B30'), isSampled]).toEqual([blamed[0].count, true]);
  });

  test('after random edits says what a fresh diagnosis does', () => {
    const summary = (ontology: Ontology) => {
      const diagnosis = diagnose(ontology, budget);
      const { consistent, coherent, roots } = diagnosis;
      const causes = roots.flatMap((root) => root.causes);
      return {
        verdicts: [consistent, coherent],
        roots: roots.map(({ entity }) => entity.iri).sort(),
        unsatisfiable: unsatisfiableIn(diagnosis)
          .map(({ iri }) => localName(iri))
          .sort(),
        causes: shownSets(causes.map((cause) => cause.map((id) => ontology.axiom(id)))).length,
      };
    };
    forSeeds(80, (random) => {
      const maker = new LineMaker(random);
      const document = documentOf(documentWith([]));
      const ontology = new Ontology([{ document, role: 'edited' }]);
      const lines = [...maker.lines(12, 12), maker.expressive()];
      const pool = axiomsOf(documentWith(lines)).map((axiom) => statement(axiom));
      const present = new Set<(typeof pool)[number]>();
      for (let edit = 0; edit < 14; edit++) {
        const line = random.pick(pool);
        if (present.delete(line)) ontology.edit(0, { removed: [line], added: [] });
        else ontology.edit(0, { removed: [], added: [...present.add(line)].slice(-1) });
        const fresh = new Ontology([
          { document: { ...document, statements: [...present] }, role: 'edited' },
        ]);
        expect(summary(ontology)).toEqual(summary(fresh));
      }
    });
  });
});

test('mips is bad news even when its list is cut short', () => {
  const report = MIPS.run(ontologyOf(diamonds(30)), { limit: 3 }, budget);
  expect([report.status, report.data().mips.length, report.data().complete]).toEqual([
    'bad',
    3,
    false,
  ]);
});

test('explain says yes with the axioms as written, and no only when certain', () => {
  const ontology = ontologyOf('A ≡ B ⊓ ∀r.C; B ⊑ D');
  const explain = (axiom: string) => EXPLAIN.run(ontology, { axiom }, budget);
  expect(explain('A SubClassOf D').data().justifications).toEqual([['A ≡ B ⊓ ∀r.C', 'B ⊑ D']]);
  expect([explain('D ⊑ A').status, explain('D ⊑ A').data().entailed]).toEqual(['bad', false]);
  expect(explain('A ⊑ Dee').blocks()).toContainEqual({
    kind: 'warning',
    text: 'The ontology does not mention Dee.',
  });
});

test('? lines', () => {
  const text = `Penguin ⊑ Bird; Bird ⊑ Flies; Penguin ⊑ ¬Flies
    ? coherent expect no
    ? mips expect 1
    ? repair using scoring entails Bird ⊑ Flies expect yes`;
  const { answers } = ASK.run(ontologyOf(text), {}, budget).data();
  expect(answers.map(({ answer }) => answer)).toEqual(['no', '1', 'yes']);
});

describe('a cause', () => {
  const ontology = ontologyOf('disjoint Fish, Flies, Penguin; Bird ⊑ Flies ⊓ Lays; Penguin ⊑ Bird');
  const goal = axiomOf('Penguin ⊑ ⊥');
  const telling = tell(ontology, fullCheckOf(ontology, budget), ontology.axioms, goal);
  const edgesOf = ({ nodes, edges }: Picture) => {
    const labels = new Map(nodes.map(({ id, label }) => [id, label]));
    return edges.map(({ from, to, kind }) => `${labels.get(from)} ${kind} ${labels.get(to)}`);
  };

  test('is told in order, with only the parts to blame', () => {
    expect(telling.steps.flatMap(({ parts }) => parts.map(show))).toEqual([
      'Penguin ⊑ Bird',
      'Bird ⊑ Flies',
      'Flies ⊑ ¬Penguin',
    ]);
    expect(telling.sentence).toMatch(/^Every Penguin is a Bird, every Bird Flies, but no/);
  });

  test('is drawn', () => {
    expect(edgesOf(pictureOfCause(telling, goal, printerOf(ontology), budget)!)).toEqual([
      'Penguin inclusion Bird',
      'Bird inclusion Flies',
      'Flies clash Penguin',
    ]);
  });

  test('among assertions is drawn from the individual', () => {
    const facts = ontologyOf('A ⊑ ¬∃r⁻; A(ann); r(bob, ann)');
    const never = axiomOf('⊤ ⊑ ⊥');
    const told = tell(facts, fullCheckOf(facts, budget), facts.axioms, never);
    expect(edgesOf(pictureOfCause(told, never, printerOf(facts), budget)!)).toEqual([
      'ann inclusion A',
      'ann inclusion ∃r⁻',
      'A clash ∃r⁻',
    ]);
  });

  test('is drawn across a role, and grows on request', () => {
    const ranges = ontologyOf('A ⊑ ∃r; ∃r⁻ ⊑ B; ∃r⁻ ⊑ ¬B; K ⊑ A');
    const [entity] = ranges.lexicon.entities('Class');
    const around = (grown: string[]) =>
      pictureAround(graphOf(ranges), entity, grown, printerOf(ranges), budget)!;
    expect(edgesOf(around([]))).toEqual([
      'A inclusion ∃r',
      '∃r⁻ inclusion B',
      '∃r other-end ∃r⁻',
      '∃r⁻ clash B',
    ]);
    expect(edgesOf(around([around([]).focus!]))).toContain('K inclusion A');
  });
});

describe('guided repair', () => {
  const set = (...numbers: number[]) => axiomSet(numbers as AxiomId[]);
  const mips = [set(0, 1), set(1, 2, 3), set(4, 5)];
  const advised = (keep: number[], cut: number[]) =>
    guidance(
      openConflicts(mips, { keep: new Set(set(...keep)), cut: new Set(set(...cut)) }),
      () => 1,
      3,
      budget,
    );

  test('asks about the axiom that halves the repairs, until one is left', () => {
    expect(advised([], [])).toMatchObject({ count: 6, next: { axiom: 4, share: 0.5 } });
    expect(advised([1], [4])).toMatchObject({
      count: 2,
      lightest: [
        [0, 2],
        [0, 3],
      ],
    });
    expect(advised([1, 2], [4])).toMatchObject({ count: 1, lightest: [[0, 3]], next: undefined });
  });

  test('the tree finds each minimal repair once, the smallest first', () => {
    const repairs = hittingSetTree(mips, 100)!.filter(({ state }) => state === 'repair');
    expect(repairs.map(({ cut }) => cut.join(''))).toEqual([
      '14',
      '15',
      '024',
      '025',
      '034',
      '035',
    ]);
    expect(hittingSetTree(mips, 5)).toBeUndefined();
  });
});
