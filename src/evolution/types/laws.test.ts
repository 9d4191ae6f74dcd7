import { describe, expect, it } from 'vitest';
import { isAssertion, subClassOf, type LogicalAxiom } from '../../model/axioms.ts';
import { Budget } from '../../model/budget.ts';
import { changedAxioms, REQUESTED } from '../../model/change.ts';
import { and } from '../../model/concepts.ts';
import { NOTHING } from '../../model/entities.ts';
import { axiomKey } from '../../model/identity.ts';
import { shown } from '../../testing/dl.ts';
import { forSeeds, type Random } from '../../testing/random.ts';
import type { Proposal } from '../operator.ts';
import { lostBy } from './lost.ts';
import { objectionTo, TypeSpace } from './models.ts';
import { schemaOf } from './schema.ts';
import { derivable } from './testing/derivable.ts';
import { allAssertions, grown, randomAssertion, randomAxiom } from './testing/generators.ts';
import { checkLaws, holds, type Axioms, type Trial } from './testing/laws.ts';
import { includes, nearestTypes, seedsOf, TypeOracle, Universe } from './testing/oracle.ts';
import { ontologyOver, run } from './testing/run.ts';

const UNIVERSES = [
  new Universe('ABCDEF', ''),
  new Universe('ABCD', 'r'),
  new Universe('ABC', 'rs'),
];
const SMALL = [new Universe('ABCDE', ''), new Universe('ABC', 'r')];

function coherentTBox(random: Random, universe: Universe, roleAxioms = true): LogicalAxiom[] {
  return distinct(
    grown(universe, [], random.between(3, 10), () => randomAxiom(random, universe, { roleAxioms })),
  );
}

function distinct(axioms: Axioms): LogicalAxiom[] {
  return [...new Map(axioms.map((axiom) => [axiomKey(axiom), axiom])).values()];
}

function someOf(random: Random, axioms: Axioms): LogicalAxiom[] {
  return random.chance(0.25) ? axioms.filter(() => random.chance(0.3)) : [];
}

function closureOf(universe: Universe, file: Axioms, candidates = universe.axioms): LogicalAxiom[] {
  const oracle = new TypeOracle(universe, file);
  return candidates.filter((axiom) => oracle.entails(axiom));
}

/** Runs trials, and makes sure that enough of them had something to remove. */
function forTrials(count: number, check: (random: Random) => Proposal | undefined): void {
  let removing = 0;
  forSeeds(
    count,
    (random) => void (removing += Math.sign(check(random)?.change.removed.length ?? 0)),
  );
  expect(removing).toBeGreaterThan(count / 8);
}

function contraction(
  random: Random,
  universe: Universe,
  file: Axioms,
  closure: Axioms,
  fixed: Axioms,
): Trial {
  const by = random.several(1, 3, () => random.pick(closure));
  const id = random.pick(['types', 'types-each']);
  const meets = (axioms: Axioms): boolean => {
    const oracle = new TypeOracle(universe, axioms);
    return id === 'types'
      ? by.some((each) => !oracle.entails(each))
      : by.every((each) => !oracle.entails(each));
  };
  return {
    universe,
    verb: 'contract',
    id,
    file,
    by,
    trusted: someOf(random, file),
    closure,
    fixed,
    meets,
  };
}

describe('on a TBox', { timeout: 600_000 }, () => {
  it('contraction obeys the laws', () => {
    forTrials(1000, (random) => {
      const universe = random.pick(UNIVERSES);
      const file = coherentTBox(random, universe);
      const closure = closureOf(universe, file);
      return closure.length > 0
        ? checkLaws(contraction(random, universe, file, closure, []), random)
        : undefined;
    });
  });

  it('contraction breaks as few written axioms, and then as few consequences, as any type does', () => {
    const [universe] = UNIVERSES;
    forTrials(300, (random) => {
      const file = coherentTBox(random, universe).filter((axiom) =>
        universe.axioms.some((each) => axiomKey(each) === axiomKey(axiom)),
      );
      const closure = closureOf(universe, file);
      if (closure.length === 0) return undefined;
      const target = random.pick(closure);
      const breaks = (axioms: Axioms, type: number): number =>
        axioms.filter((axiom) => (universe.violators(axiom).types >> BigInt(type)) & 1n).length;
      const costs = [...Array(64).keys()]
        .filter((type) => breaks([target], type) === 1)
        .map((type) => breaks(file, type) * 1000 + breaks(closure, type));
      const [best] = run('contract', 'types', ontologyOver(universe, file), [target]).proposals;
      expect(best.change.removed.length * 1000 + best.lost!.count).toBe(Math.min(...costs));
      return best;
    });
  });

  it('revision obeys the laws', () => {
    forTrials(1000, (random) => {
      const universe = random.pick(UNIVERSES);
      const file = coherentTBox(random, universe);
      const by = random.several(1, 3, () => randomAxiom(random, universe, { roleAxioms: true }));
      const meets = (axioms: Axioms): boolean => {
        const oracle = new TypeOracle(universe, axioms);
        return oracle.coherent && by.every((axiom) => oracle.entails(axiom));
      };
      const [closure, trusted] = [closureOf(universe, file), someOf(random, file)];
      return checkLaws(
        { universe, verb: 'revise', id: 'types', file, by, trusted, closure, fixed: by, meets },
        random,
      );
    });
  });
});

describe('on an ABox', { timeout: 600_000 }, () => {
  function knowledgeBase(random: Random) {
    const universe = random.pick(UNIVERSES);
    const tbox = coherentTBox(random, universe);
    const file = distinct(grown(universe, tbox, 8, () => randomAssertion(random, universe)));
    const written = file.filter(isAssertion);
    return {
      universe,
      tbox,
      file,
      closure: closureOf(universe, file, distinct([...allAssertions(universe), ...written])),
    };
  }

  it('contraction obeys the laws', () => {
    forTrials(400, (random) => {
      const { universe, tbox, file, closure } = knowledgeBase(random);
      const trial = contraction(random, universe, file, closure, tbox);
      const isGiven = (axiom: LogicalAxiom): boolean =>
        new TypeOracle(universe, tbox).entails(axiom);
      return closure.length === 0 || trial.by.every(isGiven) ? undefined : checkLaws(trial, random);
    });
  });

  it('revision obeys the laws', () => {
    forTrials(400, (random) => {
      const { universe, tbox, file, closure } = knowledgeBase(random);
      const by = random.several(1, 3, () => randomAssertion(random, universe));
      const meets = (axioms: Axioms): boolean => {
        const oracle = new TypeOracle(universe, axioms);
        return oracle.consistent && by.every((axiom) => oracle.entails(axiom));
      };
      const [fixed, trusted] = [[...tbox, ...by], someOf(random, file)];
      return checkLaws(
        { universe, verb: 'revise', id: 'types', file, by, trusted, closure, fixed, meets },
        random,
      );
    });
  });
});

describe('fitting a TBox to data', { timeout: 600_000 }, () => {
  function fitting(
    random: Random,
    universe: Universe,
    id: string,
    file: Axioms,
    closure: Axioms,
  ): Trial {
    const by = random.several(0, 7, () => randomAssertion(random, universe));
    const meets = (axioms: Axioms): boolean => {
      const oracle = new TypeOracle(universe, [...axioms, ...by]);
      return oracle.coherent && oracle.consistent;
    };
    return { universe, verb: 'contract', id, file, by, trusted: [], closure, fixed: [], meets };
  }

  function anyTBox(
    random: Random,
    universe: Universe,
    roleAxioms: boolean,
    horn = false,
  ): LogicalAxiom[] {
    return distinct(
      random.several(2, 7, () => randomAxiom(random, universe, { roleAxioms, horn })),
    );
  }

  /** The candidates that hold in every model and every nearest type. */
  function byDefinition({ universe, file, by }: Trial, candidates: Axioms): LogicalAxiom[] {
    const { models } = new TypeOracle(universe, file);
    const types = [...models, ...nearestTypes(universe, models, seedsOf(universe, by))];
    const all = types.reduce((set, type) => set | (1n << BigInt(type)), 0n);
    return candidates.filter((axiom) => (universe.violators(axiom).types & all) === 0n);
  }

  /** The result entails the part of `least` that the definition keeps, and nothing that it drops. */
  function expectDefinition(
    trial: Trial,
    { change }: Proposal,
    least: Axioms,
    language: Axioms,
  ): void {
    const after = new TypeOracle(trial.universe, changedAxioms(trial.file, change));
    const kept = new Set(byDefinition(trial, language));
    expect(shown(language.filter((axiom) => after.entails(axiom) && !kept.has(axiom)))).toEqual([]);
    expect(shown(least.filter((axiom) => kept.has(axiom) && !after.entails(axiom)))).toEqual([]);
  }

  it('instances-least obeys the laws', () => {
    forTrials(800, (random) => {
      const universe = random.pick(UNIVERSES);
      const file = anyTBox(random, universe, true);
      const trial = fitting(random, universe, 'instances-least', file, derivable(universe, file));
      return checkLaws({ ...trial, trusted: someOf(random, file) }, random);
    });
  });

  it('instances keeps the derivable axioms that hold in every nearest type', () => {
    forTrials(400, (random) => {
      const universe = random.pick(SMALL);
      const file = anyTBox(random, universe, false);
      if (!new TypeOracle(universe, file).consistent) return undefined;
      const language = universe.axioms.filter(({ kind }) => kind === 'SubClassOf');
      const closure = derivable(universe, file).filter((axiom) => language.includes(axiom));
      const trial = fitting(random, universe, 'instances', file, closure);
      const best = checkLaws(trial, random, false)!;
      expectDefinition(trial, best, closure, language);
      return best;
    });
  });

  it('instances-horn keeps the Horn axioms that hold in every nearest type', () => {
    const languages = SMALL.map(({ concepts }) =>
      [...Array(32).keys()].flatMap((mask) => {
        const body = and(concepts.filter((_, i) => includes(mask, 1 << i)));
        return [...concepts, NOTHING].map((head) => subClassOf(body, head));
      }),
    );
    forTrials(300, (random, which = random.below(2)) => {
      const [universe, language] = [SMALL[which], languages[which]];
      const file = anyTBox(random, universe, false, true);
      if (!new TypeOracle(universe, file).consistent) return undefined;
      const trial = fitting(
        random,
        universe,
        'instances-horn',
        file,
        closureOf(universe, file, language),
      );
      const best = checkLaws(trial, random, false)!;
      expectDefinition(trial, best, language, language);
      return best;
    });
  });
});

describe('contraction by a hitting set', { timeout: 600_000 }, () => {
  it('succeeds, claims nothing new, and removes nothing that could stay', () => {
    forTrials(150, (random) => {
      const universe = random.pick(UNIVERSES);
      const features = { roleAxioms: true, horn: true };
      const file = distinct(grown(universe, [], 8, () => randomAxiom(random, universe, features)));
      const closure = closureOf(universe, file);
      if (closure.length === 0) return undefined;
      const target = random.pick(closure);
      const { proposals } = run('contract', 'hitting-set', ontologyOver(universe, file), [target], {
        alternatives: 3,
      });
      const entails = (axioms: Axioms, axiom: LogicalAxiom): boolean =>
        new TypeOracle(universe, axioms).entails(axiom);
      for (const { change } of proposals) {
        const result = changedAxioms(file, change);
        holds('success', !entails(result, target));
        for (const { axiom } of change.added) holds('inclusion', entails(file, axiom), axiom);
        for (const { axiom } of change.removed)
          holds('need', entails([...result, axiom], target), axiom);
      }
      return proposals[0];
    });
  });
});

describe('against the list of all types', { timeout: 600_000 }, () => {
  it('the loss of any change is counted right', () => {
    forSeeds(300, (random) => {
      const universe = random.pick(UNIVERSES);
      const tbox = coherentTBox(random, universe);
      const file = distinct(grown(universe, tbox, 6, () => randomAssertion(random, universe)));
      const isAboutData = random.chance(0.4);
      const gone = file.filter((axiom) => isAssertion(axiom) === isAboutData && random.chance(0.4));
      const change = { removed: gone.map((axiom) => ({ axiom, reason: REQUESTED })), added: [] };
      const candidates = isAboutData ? allAssertions(universe) : universe.axioms;
      const after = new TypeOracle(universe, changedAxioms(file, change));
      const expected = closureOf(universe, file, candidates).filter(
        (axiom) => !after.entails(axiom),
      );
      const { axioms } = lostBy(ontologyOver(universe, file), change, new Budget())!;
      // Roles that are disjoint only because their domains are go uncounted.
      const keys = (all: Axioms): string[] =>
        all
          .filter(({ kind }) => !kind.includes('ObjectPropert') || isAboutData)
          .map(axiomKey)
          .sort();
      expect(keys(axioms)).toEqual(keys(expected));
    });
  });

  it('the models, whole or cut to some concepts, are the right ones', () => {
    forSeeds(300, (random) => {
      const universe = random.pick(UNIVERSES);
      const file = random.several(1, 6, () => randomAxiom(random, universe, { roleAxioms: true }));
      const { models } = new TypeOracle(universe, file);
      const schema = schemaOf(ontologyOver(universe, file));
      const nodes = universe.concepts.map((concept) => schema.graph.nodes.intern(concept));
      const size = random.between(1, nodes.length);
      const space = new TypeSpace(schema, nodes.slice(0, size));
      expect(new Set(space.models())).toEqual(new Set(models.map((type) => type % 2 ** size)));
      for (let type = 0; type < 2 ** size; type++)
        holds('explanation', space.isModel(type) === (space.objections(type).length === 0));
      const whole = new TypeSpace(schema, nodes);
      for (const type of random.several(10, 10, () => random.below(2 ** nodes.length)))
        holds(
          'the model check',
          models.includes(type) === !objectionTo(schema, { left: whole.nodesOf(type) }),
        );
    });
  });
});
