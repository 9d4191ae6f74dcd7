import { describe, expect, test } from 'vitest';
import type { Concept } from '../../model/concepts.ts';
import type { Shared } from '../../model/pin/algebra.ts';
import { conceptOf, formulaOf } from '../../model/pin/unsharing.ts';
import { stepBudget } from '../../reasoning/tableau/testing/verdicts.ts';
import type { Random } from '../../testing/random.ts';
import { ampleBudget, forMostSeeds } from '../actions/testing/attempts.ts';
import { domainOf } from '../actions/testing/generator.ts';
import type { SmallWorld } from '../actions/testing/oracle.ts';
import { casesOf, type Case } from './cases.ts';
import { coreOf } from './core.ts';
import { Decision, type DynamicQuestion } from './decision.ts';
import { DynamicGenerator } from './testing/generator.ts';
import { DynamicOracle } from './testing/oracle.ts';

const MODES = ['satisfiable', 'entails', 'valid'] as const;
/** A law doubles its parts, and nested counting then makes a few inputs cost minutes. */
const EFFORT_FOR_LAW = 4000;
const MOST_CASES = 4;
const ROUTES = ['any', 'lazy'] as const;

function decisionsOf(text: string, route?: (typeof ROUTES)[number]): Decision[] {
  const domain = domainOf(text);
  return domain.script.questions.map(
    ({ question }) => new Decision(domain, question as DynamicQuestion, ampleBudget(), route),
  );
}

const CONCEPTS = new WeakMap<Shared, Concept>();

/** One object for each shared part, so that the oracle evaluates it once. */
function sharedConcept(part: Shared): Concept {
  if (!CONCEPTS.has(part)) CONCEPTS.set(part, conceptOf(part, sharedConcept));
  return CONCEPTS.get(part)!;
}

/** Tells the worlds in which all of the assertions hold. */
function meeting(oracle: DynamicOracle, assertions: readonly Shared[]) {
  const axioms = assertions.map((each) => formulaOf(each, sharedConcept));
  return (world: SmallWorld) => axioms.every((axiom) => oracle.steps.holds(world, axiom));
}

/** The cases cover only models in which the answer shows, and all of them if they come to an end. Each is replayed, and its run is one by the oracle's steps. */
function checkCases(oracle: DynamicOracle, decision: Decision, models: SmallWorld[]): void {
  const { mode, sentence } = decision.question;
  const { algebra } = decision.system;
  const cases: Case[] = [];
  for (const each of casesOf(decision, ampleBudget())) if (cases.push(each) === MOST_CASES) break;
  const covers = cases.map(({ conditions }) => meeting(oracle, conditions));
  const wrong = models.filter((world) => {
    const shows = oracle.holds(world, sentence) === decision.answer;
    return covers.some((each) => each(world)) ? !shows : shows && cases.length < MOST_CASES;
  });
  expect(wrong, mode).toEqual([]);
  for (const { start, scene, run, replay } of cases) {
    if (decision.hasModel || run.isNeeded)
      expect(replay).toEqual({ isFinite: true, isWhole: true });
    const worlds = [models.find(meeting(oracle, start))!];
    for (const { by, state } of run.points.slice(1)) {
      const facts = Array.from(scene.valuesIn(state), ([fact, holds]) =>
        holds ? fact : algebra.not(fact),
      );
      const successors = oracle.successors(worlds.at(-1)!, by!.move.action.call);
      worlds.push(successors.find(meeting(oracle, facts))!);
    }
    expect(worlds).not.toContain(undefined);
    if (run.loopStart !== undefined) expect(worlds.at(-1)).toBe(worlds[run.loopStart]);
    if (run.blocked) expect(oracle.next(worlds.at(-1)!)).toEqual([]);
  }
}

/** The core's assertions and statements are enough, under the whole TBox. */
function checkCore(oracle: DynamicOracle, decision: Decision): void {
  const { axioms, statements } = coreOf(decision, ampleBudget());
  for (const world of oracle.models('valid')) {
    const isModel =
      axioms.every((axiom) => oracle.steps.holds(world, axiom)) &&
      statements.every(({ sentence }) => oracle.holds(world, sentence));
    if (isModel) expect(oracle.holds(world, decision.question.sentence)).toBe(decision.answer);
  }
}

describe.each(ROUTES)('against the oracle, by the route "%s"', { timeout: 3_600_000 }, (route) => {
  /** Each route gets inputs of its own. */
  const generatorFor = (random: Random, closed: boolean): DynamicGenerator => {
    if (route === 'lazy') random.fraction();
    return new DynamicGenerator(random, { closed });
  };

  test('answers, cases, runs and cores on closed domains', () => {
    const answers = new Set<string>();
    forMostSeeds(30, (random) => {
      const generator = generatorFor(random, true);
      const mode = random.pick(MODES);
      const question = `? ${mode} ${generator.formula(random.between(1, 2))}`;
      const [decision] = decisionsOf(`${generator.document()}\n${question}`, route);
      const oracle = new DynamicOracle(decision.system.domain);
      const models = oracle.models(mode);
      const truths = models.map((world) => oracle.holds(world, decision.question.sentence));
      const expected = mode === 'satisfiable' ? truths.includes(true) : !truths.includes(false);
      expect(decision.answer, mode).toBe(expected);
      answers.add(`${mode} ${expected}`);
      checkCases(oracle, decision, models);
      if (!decision.hasModel) checkCore(oracle, decision);
    });
    expect(answers.size).toBe(6);
  });

  test('on open domains, a small model binds the engine, and each model is replayed', () => {
    forMostSeeds(30, (random) => {
      const generator = generatorFor(random, false);
      const depth = route === 'lazy' ? 1 : random.between(1, 2);
      const text = `${generator.document()}\n? satisfiable ${generator.formula(depth)}`;
      const [decision] = decisionsOf(text, route);
      const [first] = casesOf(decision, ampleBudget());
      if (decision.answer) return expect(first.replay).toMatchObject({ isWhole: true });
      const oracle = new DynamicOracle(decision.system.domain);
      const { sentence } = decision.question;
      expect(oracle.models('satisfiable').some((world) => oracle.holds(world, sentence))).toBe(
        false,
      );
      expect(first !== undefined || decision.vacuity() === 'model').toBe(true);
    });
  });
});

/** An instance of each law. */
function lawsBy(generator: DynamicGenerator): string[] {
  const [a, b, call] = [generator.program(1), generator.program(2), generator.actions.call()];
  const [p, q] = [`(${generator.formula(1)})`, `(${generator.formula(0)})`];
  return [
    `[${a}; ${b}]${p} ↔ [${a}][${b}]${p}`,
    `[${a} | ${b}]${p} ↔ [${a}]${p} ∧ [${b}]${p}`,
    `[(${a})*]${p} ↔ ${p} ∧ [${a}][(${a})*]${p}`,
    `${p} ∧ [(${a})*](${p} → [${a}]${p}) → [(${a})*]${p}`,
    `throughout[${call}] ${p} ↔ ${p} ∧ [${call}]${p}`,
    `throughout[test ${q}] ${p} ↔ ${p}`,
    `throughout[${a} | ${b}] ${p} ↔ throughout[${a}] ${p} ∧ throughout[${b}] ${p}`,
    `throughout[${a}; ${b}] ${p} ↔ throughout[${a}] ${p} ∧ [${a}]throughout[${b}] ${p}`,
    `throughout[(${a})*] ${p} ↔ [(${a})*]throughout[${a}] ${p}`,
    `throughout[${b}] ${p} → ${p} ∧ [${b}]${p}`,
    `E[${b}](true until true) ↔ ⟨${b}⟩true`,
    `A[(${b})*](${p} until ${q}) ↔ ${q}`,
    `AF ${p} → EF ${p}`,
    `AG ${p} ↔ throughout[any*] ${p}`,
    `E(${p} until ${q}) ↔ E[any*](${p} until ${q})`,
    ...(generator.actions.features.occlusions ? [] : [`⟨${call}⟩${p} → [${call}]${p}`]),
  ];
}

describe('laws', { timeout: 3_600_000 }, () => {
  test('are valid on open domains', () => {
    const check = (random: Random): void => {
      const generator = new DynamicGenerator(random, { closed: false });
      const law = random.pick(lawsBy(generator));
      const domain = domainOf(`${generator.document()}\n? valid ${law}`);
      const question = domain.script.questions[0].question as DynamicQuestion;
      expect(new Decision(domain, question, stepBudget(EFFORT_FOR_LAW)).answer, law).toBe(true);
    };
    forMostSeeds(50, check, 0.04);
  });

  test('a formula is entailed just when its negation is unsatisfiable', () => {
    forMostSeeds(12, (random) => {
      const generator = new DynamicGenerator(random, { closed: false });
      const formula = generator.formula(2);
      const [entails, satisfiable] = decisionsOf(
        `${generator.document()}\n? entails ${formula}\n? satisfiable ¬(${formula})`,
      );
      expect(entails.answer).toBe(!satisfiable.answer);
    });
  });
});
