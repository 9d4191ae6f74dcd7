import { describe, expect, test } from 'vitest';
import { isAssertion } from '../../model/axioms.ts';
import { Budget } from '../../model/budget.ts';
import { statement } from '../../model/document.ts';
import { Ontology } from '../../model/ontology.ts';
import { conflictsOf } from '../../reasoning/dl-lite/abox/conflicts.ts';
import { minimalConflicts } from '../../reasoning/dl-lite/abox/groups.ts';
import { documentOf, ontologyOf, show } from '../../testing/dl.ts';
import { forSeeds, type Random } from '../../testing/random.ts';
import type { Outcome } from '../operator.ts';
import { SEMANTICS } from './semantics.ts';
import {
  Cases,
  FULL,
  partsOf,
  saidBy,
  textOf,
  type Rule,
  type Said,
  type Signature,
} from './testing/cases.ts';
import { Oracle } from './testing/chase.ts';
import { Interpretations } from './testing/interpretations.ts';
import { run } from './testing/run.ts';

const sorted = (sets: readonly (readonly string[])[]): string[] =>
  sets.map((set) => set.toSorted().join('; ')).sort();

function conflictsIn(ontology: Ontology): string[] {
  const conflicts = [...minimalConflicts(conflictsOf(ontology, new Budget()).groups)];
  return sorted(conflicts.map((ids) => ids.map((id) => saidBy(ontology.axiom(id)))));
}

function dirtyCase(random: Random): { rules: Rule[]; oracle: Oracle; abox: Said[] } {
  for (const cases = new Cases(random); ;) {
    const rules = cases.rules(3, 9);
    const oracle = new Oracle(rules);
    const abox = cases.assertions(3, 6);
    if (oracle.isConsistent([]) && !oracle.isConsistent(abox)) return { rules, oracle, abox };
  }
}

/** Most of them have news that contradicts the old ABox. */
function updateCase(random: Random, signature: Signature, mostRules = 8) {
  for (const cases = new Cases(random, signature); ;) {
    const rules = cases.rules(1, mostRules);
    const oracle = new Oracle(rules);
    const [old, news] = [cases.assertions(1, signature === FULL ? 5 : 3), cases.assertions(1, 2)];
    if (!oracle.isConsistent(old) || !oracle.isConsistent(news)) continue;
    if (!oracle.isConsistent([...old, ...news]) || random.chance(0.1))
      return { rules, oracle, old, news, text: textOf(signature, rules, old) };
  }
}

/** Each reason must be enough, with no help from the rest of the TBox. */
function expectSufficientReasons({ proposals: [{ change }] }: Outcome, rules: Rule[]): void {
  const printed = rules.map(
    (rule) => documentOf(textOf(FULL, [rule], [])).statements.at(-1)!.axiom,
  );
  for (const { axiom, reason } of [...change.removed, ...change.added]) {
    if (reason.kind === 'requested') continue;
    const cited = new Set(reason.because.map(show));
    const oracle = new Oracle(rules.filter((_, i) => cited.has(show(printed[i]))));
    const facts = reason.because.filter(isAssertion).map(saidBy);
    if (reason.kind === 'salvaged') expect(oracle.entails(facts, saidBy(axiom))).toBe(true);
    else expect(oracle.isConsistent([...facts, saidBy(axiom)])).toBe(false);
  }
}

describe('conflicts and cleaning agree with the chase', () => {
  test('conflicts are the minimal inconsistent subsets, and iar and icar follow their definitions', () => {
    forSeeds(1000, (random, seed) => {
      const { rules, oracle, abox } = dirtyCase(random);
      const ontology = ontologyOf(textOf(FULL, rules, abox));
      expect(conflictsIn(ontology)).toEqual(sorted(oracle.conflicts(abox)));
      const [iar, icar] = ['iar', 'icar'].map((id) => run(id, '', '', { ontology }));
      expect(iar.result).toEqual(oracle.iar(abox).sort());
      expect(oracle.difference(icar.result, oracle.icar(abox))).toEqual([]);
      expect(oracle.isConsistent(icar.result)).toBe(true);
      expect(icar.result).toEqual(expect.arrayContaining(iar.result));
      if (seed % 5 > 0) return;
      expectSufficientReasons(icar.outcome, rules);
      expect(run('icar', textOf(FULL, rules, icar.result)).result).toEqual(icar.result);
      const reordered = textOf(FULL, random.shuffled(rules), random.shuffled(abox));
      expect(oracle.difference(run('icar', reordered).result, icar.result)).toEqual([]);
    });
  });

  test('with pinned assertions, iar keeps what all repairs that hold them keep', () => {
    forSeeds(300, (random) => {
      const { rules, oracle, abox } = dirtyCase(random);
      const pinned = abox.filter(() => random.chance(0.3));
      if (!oracle.isConsistent(pinned)) return;
      const ontology = ontologyOf(textOf(FULL, rules, abox), textOf(FULL, [], pinned));
      const subsets = abox.reduce<Said[][]>(
        (all, said) =>
          all.flatMap((set) => (pinned.includes(said) ? [[...set, said]] : [set, [...set, said]])),
        [[]],
      );
      const repairs = subsets.filter(
        (set) =>
          oracle.isConsistent(set) &&
          abox.every((said) => set.includes(said) || !oracle.isConsistent([...set, said])),
      );
      const common = abox.filter((said) => repairs.every((repair) => repair.includes(said)));
      expect(run('iar', '', '', { ontology }).result).toEqual(common.sort());
      expect(oracle.isConsistent(run('icar', '', '', { ontology }).result)).toBe(true);
    });
  });

  test('after any edits, the conflicts are those of a fresh ontology', () => {
    forSeeds(150, (random) => {
      const cases = new Cases(random);
      const document = documentOf(textOf(FULL, cases.rules(6, 10), cases.assertions(8, 14)));
      const ontology = new Ontology([{ document, role: 'edited' }]);
      const pool = document.statements.map(({ axiom }) => statement(axiom));
      const present = new Set(document.statements);
      for (let step = 0; step < 12; step++) {
        const removed = [...present].filter(() => random.chance(0.08));
        const added = random.several(0, 2, () => ({ ...random.pick(pool) }));
        for (const each of removed) present.delete(each);
        for (const each of added) present.add(each);
        ontology.edit(0, { removed, added });
        const fresh = {
          document: { ...document, statements: [...present] },
          role: 'edited' as const,
        };
        expect(conflictsIn(ontology)).toEqual(conflictsIn(new Ontology([fresh])));
      }
    });
  });
});

describe('updates agree with the chase', () => {
  test('naive and graph follow their definitions, and add nothing redundant', () => {
    forSeeds(1000, (random, seed) => {
      const { rules, oracle, old, news, text } = updateCase(random, FULL);
      const ontology = ontologyOf(text);
      const [naive, graph] = ['naive', 'graph'].map((id) =>
        run(id, '', news.join('\n'), { ontology }),
      );
      expect(oracle.difference(naive.result, oracle.naive(old, news))).toEqual([]);
      expect(oracle.difference(graph.result, oracle.graph(old, news))).toEqual([]);
      expect(oracle.isConsistent(naive.result)).toBe(true);
      expect(naive.result).toEqual(expect.arrayContaining(news));
      for (const said of naive.result.filter((each) => !old.includes(each) && !news.includes(each)))
        expect(
          oracle.entails(
            naive.result.filter((each) => each !== said),
            said,
          ),
        ).toBe(false);
      if (seed % 5 > 0) return;
      expectSufficientReasons(naive.outcome, rules);
      expect(
        oracle.atomicClosure(graph.result).filter((said) => !oracle.entails(naive.result, said)),
      ).toEqual([]);
      expect(
        oracle
          .atomicClosure(naive.result)
          .filter((said) => !oracle.entails(graph.result, said) && oracle.entails(old, said)),
      ).toEqual([]);
      const closed = textOf(FULL, random.shuffled(rules), random.shuffled(oracle.closure(old)));
      for (const id of ['naive', 'careful']) {
        const [one, two] = [text, closed].map((each) => run(id, each, news.join('\n')).result);
        expect(oracle.difference(one, two)).toEqual([]);
      }
    });
  });

  test('careful keeps just the old consequences that invent nobody', () => {
    let stricter = 0;
    forSeeds(400, (random) => {
      const { oracle, old, news, text } = updateCase(random, FULL);
      const { result } = run('careful', text, news.join('\n'));
      const naive = oracle.naive(old, news);
      const kept = naive.filter((said) => oracle.isCareful([...news, said], old, news));
      expect(oracle.difference(result, kept)).toEqual([]);
      expect(oracle.isCareful(result, old, news)).toBe(true);
      if (kept.length < naive.length) stricter++;
    });
    expect(stricter).toBeGreaterThan(30);
  });
});

describe('the model-based semantics agree with enumeration', () => {
  const small = { attributes: [], names: ['a', 'b'], rich: false };
  const settings: [Signature, string[]][] = [
    [{ ...small, concepts: ['A', 'B', 'C'], roles: ['r'] }, ['a', 'b']],
    [{ ...small, concepts: ['A', 'B', 'C'], roles: ['r'], names: ['a'], rich: true }, ['a', 'x']],
    [{ ...small, concepts: ['A'], roles: ['r', 's'] }, ['a', 'b']],
    [{ ...small, concepts: ['A', 'B', 'C'], roles: [] }, ['a', 'b', 'x']],
  ];

  test('an exact result has just the intended models, and any other has them all', () => {
    const tally = { exact: 0, inexact: 0 };
    forSeeds(150, (random) => {
      const [signature, domain] = random.pick(settings);
      const { rules, oracle, old, news, text } = updateCase(random, signature, 4);
      const worlds = new Interpretations(signature, domain, rules);
      const [olds, targets] = [worlds.models(old), worlds.models(news)];
      if (olds.length === 0 || targets.length === 0) return;
      const ontology = ontologyOf(text);
      const intended = new Map<string, number[]>();
      for (const semantics of SEMANTICS) {
        const { outcome, result } = run(semantics.id, '', news.join('\n'), { ontology });
        const expected = worlds.evolve(olds, targets, semantics);
        const actual = worlds.models(result);
        intended.set(semantics.id, expected);
        expect(oracle.isConsistent(result)).toBe(true);
        const missing = new Set(actual);
        expect(
          expected.filter((model) => !missing.has(model)),
          semantics.id,
        ).toEqual([]);
        if (outcome.exactness?.exact) expect(actual.length, semantics.id).toBe(expected.length);
        tally[outcome.exactness?.exact ? 'exact' : 'inexact']++;
      }
      for (const [id, models] of intended) {
        for (const wider of [id.replace('g', 'l'), id.replace('card', 'set')]) {
          const among = new Set(intended.get(wider));
          expect(models.every((model) => among.has(model))).toBe(true);
        }
      }
    });
    expect(Math.min(tally.exact, tally.inexact)).toBeGreaterThan(150);
  });

  test('la is exact for positive assertions when no role takes part in a constraint', () => {
    forSeeds(300, (random) => {
      const cases = new Cases(random, { ...FULL, attributes: [], rich: false });
      const rules = cases
        .rules(2, 8)
        .filter((rule) => rule.kind === 'sub' || rule.kind === 'subRole');
      rules.push(
        { kind: 'disjoint', left: 'P', right: 'Q' },
        { kind: 'sub', left: 'P', right: cases.concept() },
      );
      const [old, news] = [
        [...cases.assertions(1, 5, 0), 'P(a)'],
        [...cases.assertions(0, 2, 0), 'Q(a)'],
      ];
      const { outcome, result } = run('la-set', textOf(FULL, rules, old), news.join('\n'));
      expect(outcome.exactness).toEqual({ exact: true });
      expect(result.filter((said) => partsOf(said).predicate === 'P')).toEqual([]);
    });
  });
});
