import { describe, expect, test } from 'vitest';
import { LimitReached } from '../../model/errors.ts';
import { keyOf } from '../../model/pin/algebra.ts';
import type { Call } from '../../model/sentences.ts';
import { forSeeds, type Random } from '../../testing/random.ts';
import { coreOf } from './core.ts';
import { decide, isActionQuestion, type ActionQuestion, type Decision } from './decision.ts';
import type { Domain } from './domain.ts';
import { ampleBudget, Attempts, forMostSeeds } from './testing/attempts.ts';
import { ActionGenerator, domainOf, type ActionFeatures } from './testing/generator.ts';
import { StepOracle, type SmallWorld } from './testing/oracle.ts';
import { MOST_UNNAMED } from './witness.ts';
import type { World } from './world.ts';

function questionsOf(domain: Domain): ActionQuestion[] {
  return domain.script.questions.map(({ question }) => question).filter(isActionQuestion);
}

function randomQuestions(generator: ActionGenerator, random: Random): string {
  const calls = (): string => random.several(1, 3, () => generator.call()).join('; ');
  return [
    `? executable ${calls()}`,
    `? after ${calls()} entails ${generator.formula(1)}`,
    `? after ${calls()} entails ${generator.concept(1)} ⊑ ${generator.concept(1)}`,
    `? achieves ${generator.formula(0)} ∨ ${generator.literal()} by ${calls()}`,
    ...['conflict-free', 'weakly-consistent', 'strongly-consistent'].map(
      (kind) => `? ${kind} ${generator.call()}`,
    ),
  ].join('\n');
}

/** Is there a run, from one of these worlds, that settles the question? */
function hasExample(
  oracle: StepOracle,
  question: ActionQuestion,
  starts: readonly SmallWorld[],
): boolean {
  const isStuck = (world: SmallWorld, call: Call): boolean =>
    oracle.successors(world, call).length === 0;
  if ('call' in question) {
    const { kind, call } = question;
    if (kind === 'conflict-free') return starts.some((world) => oracle.hasConflict(world, call));
    return starts.some(
      (world) =>
        oracle.isEnabled(world, call) && isStuck(world, call) === (kind === 'strongly-consistent'),
    );
  }
  let worlds = starts;
  for (const call of question.calls) {
    if (question.kind !== 'after' && worlds.some((world) => !oracle.isEnabled(world, call)))
      return true;
    if (question.kind === 'achieves' && worlds.some((world) => isStuck(world, call))) return true;
    worlds = [...new Set(worlds.flatMap((world) => oracle.successors(world, call)))];
  }
  return 'axiom' in question && worlds.some((world) => !oracle.holds(world, question.axiom));
}

function smallWorldOf(oracle: StepOracle, world: World): SmallWorld {
  const atoms = [...world.extensions.values()].flatMap(({ name, atoms: own }) =>
    /#?[ABr]$/.test(name.iri) && !name.iri.includes('auxiliary')
      ? [...own].map((atom) => [name.iri, ...world.endsOf(name, atom)].join(' '))
      : [],
  );
  const places = world.frame.names.flatMap((names, x) =>
    names.map((name) => [keyOf(name), x] as const),
  );
  return oracle.world(world.size, Object.fromEntries(places), atoms);
}

/** The engine's witness must settle the question for the oracle too. */
function checkWitness(
  oracle: StepOracle,
  question: ActionQuestion,
  { verdict, run }: Decision,
): boolean {
  if (!('example' in verdict) || !verdict.example.witness.replayed) return false;
  const [start] = verdict.example.witness.worlds;
  if (start.size > (run.regions.names.length > 0 || 'call' in question ? 2 : 6)) return false;
  const world = smallWorldOf(oracle, start);
  expect(oracle.isState(world) && run.facts.every((fact) => oracle.holds(world, fact))).toBe(true);
  expect(hasExample(oracle, question, [world])).toBe(true);
  return true;
}

/** A sketch counts as giving up, unless all small runs were ruled out. */
function decidedInFull(domain: Domain, question: ActionQuestion): Decision {
  const decision = decide(domain, question, ampleBudget());
  const witness = 'example' in decision.verdict ? decision.verdict.example.witness : undefined;
  if (witness?.replayed === false && (witness.exceeds ?? 0) < MOST_UNNAMED)
    throw new LimitReached('the search for a finite run was cut short');
  return decision;
}

function compare(seeds: number, features: Partial<ActionFeatures>): void {
  const seen = { examples: 0, refutations: 0, replays: 0 };
  const attempts = new Attempts();
  forSeeds(seeds, (random, seed) => {
    const generator = new ActionGenerator(random, features);
    const text = `${generator.document()}\n${randomQuestions(generator, random)}`;
    const domain = domainOf(text);
    const oracle = new StepOracle(domain);
    const states = oracle.models(2, 'ignored');
    const starts = {
      call: states,
      calls: states.filter((world) =>
        domain.terminology.facts.every((fact) => oracle.holds(world, fact)),
      ),
    };
    questionsOf(domain).forEach((question, index) => {
      const label = `question ${index + 1} of\n${text}`;
      const decision = attempts.try(seed, () => decidedInFull(domain, question));
      if (decision === undefined) return;
      const isFound = 'example' in decision.verdict;
      const exists = hasExample(oracle, question, starts['call' in question ? 'call' : 'calls']);
      if (generator.features.closed || exists) expect(isFound, label).toBe(exists);
      // Only inverse roles can force a run to be infinite.
      if ('example' in decision.verdict && (exists || !text.includes('⁻')))
        expect(decision.verdict.example.witness.replayed, label).toBe(true);
      const isReplayed = checkWitness(oracle, question, decision);
      if (generator.features.closed) expect(isReplayed, label).toBe(isFound);
      seen[isFound ? 'examples' : 'refutations']++;
      seen.replays += Number(isReplayed);
    });
  });
  expect(Math.min(...Object.values(seen))).toBeGreaterThan(seeds / 2);
  // Whether an action with regions can be stuck is undecidable.
  attempts.expectFewGivenUp(features.regions && features.closed === false ? 0.05 : 0.01);
}

describe('against the definitions', { timeout: 3_600_000 }, () => {
  test('local actions, on every model of a closed domain', () => compare(40, {}));
  test('regions, on every model of a closed domain', () => compare(15, { regions: true }));
  test('local actions, with unnamed elements', () => compare(15, { closed: false }));
  test('regions, with unnamed elements', () => compare(6, { closed: false, regions: true }));

  test('a core is enough for its answer, and a yes is vacuous just when there is no run', () => {
    forMostSeeds(30, (random) => {
      const generator = new ActionGenerator(random);
      const calls = random.several(1, 2, () => generator.call()).join('; ');
      const text = `${generator.document()}\n? after ${calls} entails ${generator.formula(0)} ∨ ${generator.formula(0)}`;
      const domain = domainOf(text);
      const [question] = questionsOf(domain);
      const { verdict, run, endsAfter } = decide(domain, question, ampleBudget());
      if ('example' in verdict || question.kind !== 'after') return;
      const oracle = new StepOracle(domain);
      const hasRun = hasExample(
        oracle,
        { ...question, axiom: { kind: 'Or', operands: [] } },
        oracle.models(2),
      );
      expect(endsAfter === undefined, text).toBe(hasRun);
      const { axioms } = coreOf(run, verdict.refuted, ampleBudget());
      const { definitions, constraints, facts } = domain.terminology;
      const [kept, stated] = [constraints, facts].map((all) =>
        all.filter((axiom) => axioms.includes(axiom)),
      );
      const terminology = { definitions, constraints: kept, facts: stated };
      const weaker = new StepOracle(Object.assign(domainOf(text), { terminology }));
      expect(hasExample(weaker, question, weaker.models(2)), text).toBe(false);
    });
  });
});
