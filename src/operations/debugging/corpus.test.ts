import { describe, expect, test } from 'vitest';
import { HITTING_SET, SCORING } from '../../evolution/debugging/operators.ts';
import { Budget } from '../../model/budget.ts';
import { changedAxioms } from '../../model/change.ts';
import { reportedName } from '../../model/vocabulary.ts';
import { emptinessOf } from '../../reasoning/dl-lite/emptiness.ts';
import { TBoxGraph } from '../../reasoning/dl-lite/graph.ts';
import { corpusBytes, hasCorpus } from '../../testing/corpus.ts';
import { openCorpus } from '../../testing/files.ts';
import { hasKonclude, koncludeClassify } from '../../testing/konclude.ts';
import { CHECK } from './check.ts';
import { diagnose, unsatisfiableIn } from './diagnose.ts';
import { MIPS } from './mips.ts';

const budget = new Budget();
const open = (name: string) => openCorpus(`debugging/${name}`);

function expected(name: string): { consistent: boolean; unsatisfiable?: string[] } {
  return JSON.parse(new TextDecoder().decode(corpusBytes('expected.json')))[`debugging/${name}`];
}

describe.runIf(hasCorpus())('the corpus', () => {
  test.each(['pizza.owl', 'Economy.owl', 'km1500-1000.owl', 'km1500-tbox.owl.gz'])(
    'the graph alone finds every unsatisfiable class of %s, and a cause for each root',
    async (name) => {
      const diagnosis = diagnose(await open(name), budget);
      const classes = unsatisfiableIn(diagnosis).filter(({ kind }) => kind === 'Class');
      expect(classes.map(({ iri }) => iri).sort()).toEqual(expected(name).unsatisfiable?.sort());
      expect(diagnosis.roots.filter(({ causes }) => causes.length === 0)).toEqual([]);
    },
  );

  test.each([
    ...['koala.owl', 'University.owl', 'buggyPolicy.owl', 'mad_cows.owl', 'people-pets.owl'],
    ...['miniTambis.owl', 'MGED.owl', 'leftpolicies.owl'],
    ...['uvula_inconsistent.ofn', 'uvula_multiple_unsat.ofn'],
  ])('check agrees with Konclude on %s', async (name) => {
    const { consistent, unsatisfiable } = expected(name);
    const result = CHECK.run(await open(name), {}, budget).data();
    expect([result.consistent, result.complete]).toEqual([consistent, true]);
    if (consistent) expect(result.unsatisfiable).toEqual(unsatisfiable?.map(reportedName).sort());
  });

  test.each([
    ['koala.owl', 3],
    ['University.owl', 4],
    ['pizza.owl', 3],
  ])('%s has %i MIPS', async (name, count) => {
    const { mips, complete } = MIPS.run(await open(name), {}, budget).data();
    expect([mips.length, complete]).toEqual([count, true]);
  });

  test('scoring repairs all of km1500', async () => {
    const ontology = await open('km1500-tbox.owl.gz');
    const [{ change }] = SCORING.run({ verb: 'repair', ontology, by: [] }, budget).proposals;
    const graph = new TBoxGraph(changedAxioms(ontology.axioms, change));
    expect(emptinessOf(graph, budget).coherent).toBe(true);
  }, 120_000);

  describe.runIf(hasKonclude())('after a repair', () => {
    test.each(['koala.owl', 'University.owl', 'miniTambis.owl', 'tambis.owl', 'pizza.owl'])(
      'Konclude finds %s coherent',
      async (name) => {
        const ontology = await open(name);
        const [{ change }] = HITTING_SET.run(
          { verb: 'repair', ontology, by: [] },
          budget,
        ).proposals;
        const verdict = koncludeClassify(changedAxioms(ontology.axioms, change), { timeout: 60 });
        expect(verdict).toMatchObject({ consistent: true, unsatisfiable: [] });
      },
      120_000,
    );
  });
});
