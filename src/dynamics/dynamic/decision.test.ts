import { describe, expect, test } from 'vitest';
import { LimitReached } from '../../model/errors.ts';
import { formulaOf } from '../../model/pin/unsharing.ts';
import { stepBudget } from '../../reasoning/tableau/testing/verdicts.ts';
import { forSeeds, type Random } from '../../testing/random.ts';
import { domainOf } from '../actions/testing/generator.ts';
import type { SmallWorld } from '../actions/testing/oracle.ts';
import type { Cube } from './bdd.ts';
import { casesOf } from './cases.ts';
import { coreOf } from './core.ts';
import { Decision, type DynamicQuestion } from './decision.ts';
import { DynamicGenerator } from './testing/generator.ts';
import { DynamicOracle } from './testing/oracle.ts';

const MODES = ['satisfiable', 'entails', 'valid'] as const;

const WORK = 600;

/** Deeply nested counting makes a few inputs cost too much. They are given up, on every machine alike. */
function forMostSeeds(count: number, check: (random: Random) => void): void {
  let [tried, givenUp] = [0, 0];
  forSeeds(count, (random) => {
    tried++;
    try {
      check(random);
    } catch (error) {
      if (!(error instanceof LimitReached)) throw error;
      givenUp++;
    }
  });
  expect(givenUp / tried).toBeLessThanOrEqual(0.2);
}

function decisionsOf(text: string): Decision[] {
  const domain = domainOf(text);
  return domain.script.questions.map(
    ({ question }) => new Decision(domain, question as DynamicQuestion, stepBudget(WORK)),
  );
}

function agrees(oracle: DynamicOracle, { checker }: Decision, world: SmallWorld, values: Cube) {
  return [...values].every(
    ([variable, value]) =>
      oracle.steps.holds(world, formulaOf(checker.encoding.meanings.get(variable)!)) === value,
  );
}

/** The cases cover just the models in which the answer shows, and each run is one by the oracle's steps. */
function checkCases(oracle: DynamicOracle, decision: Decision, models: SmallWorld[]): void {
  const { mode, sentence } = decision.question;
  const cases = [...casesOf(decision, stepBudget(WORK))];
  for (const world of models) {
    const isCovered = cases.some(({ conditions }) => agrees(oracle, decision, world, conditions));
    expect(isCovered, mode).toBe(oracle.holds(world, sentence) === decision.answer);
  }
  for (const { state, run } of cases) {
    const worlds = [models.find((world) => agrees(oracle, decision, world, state))!];
    for (const { by, state: next } of run?.points.slice(1) ?? []) {
      const successors = oracle.successors(worlds.at(-1)!, by!.move.action.call);
      const fluents = new Map(
        decision.checker.encoding.fluents.map(({ now }) => [now, next.get(now)!]),
      );
      worlds.push(successors.find((world) => agrees(oracle, decision, world, fluents))!);
    }
    expect(worlds).not.toContain(undefined);
    if (run?.loopStart !== undefined) expect(worlds.at(-1)).toBe(worlds[run.loopStart]);
    if (run?.blocked) expect(oracle.next(worlds.at(-1)!)).toEqual([]);
  }
}

/** The core's assertions and statements are enough, under the whole TBox. */
function checkCore(oracle: DynamicOracle, decision: Decision): void {
  const { axioms, statements } = coreOf(decision, stepBudget(WORK));
  for (const world of oracle.models('valid')) {
    const isModel =
      axioms.every((axiom) => oracle.steps.holds(world, axiom)) &&
      statements.every(({ sentence }) => oracle.holds(world, sentence));
    if (isModel) expect(oracle.holds(world, decision.question.sentence)).toBe(decision.answer);
  }
}

describe('against the oracle', () => {
  test('answers, cases, runs and cores on closed domains', () => {
    const answers = new Set<string>();
    forMostSeeds(20, (random) => {
      const generator = new DynamicGenerator(random);
      const questions = MODES.map((mode) => `? ${mode} ${generator.formula(random.between(1, 2))}`);
      const decisions = decisionsOf([generator.document(), ...questions].join('\n'));
      const oracle = new DynamicOracle(decisions[0].system.domain);
      for (const decision of decisions) {
        const { mode, sentence } = decision.question;
        const models = oracle.models(mode);
        const truths = models.map((world) => oracle.holds(world, sentence));
        const expected = mode === 'satisfiable' ? truths.includes(true) : !truths.includes(false);
        expect(decision.answer, mode).toBe(expected);
        answers.add(`${mode} ${expected}`);
        checkCases(oracle, decision, models);
        if (!decision.hasModel) checkCore(oracle, decision);
      }
    });
    expect(answers.size).toBe(6);
  });

  test('on open domains, a small model binds the engine', () => {
    forMostSeeds(30, (random) => {
      const generator = new DynamicGenerator(random, { closed: false });
      const [decision] = decisionsOf(
        `${generator.document()}\n? satisfiable ${generator.formula(2)}`,
      );
      const oracle = new DynamicOracle(decision.system.domain);
      const { sentence } = decision.question;
      const hasSmall = oracle.models('satisfiable').some((world) => oracle.holds(world, sentence));
      expect(decision.answer || !hasSmall).toBe(true);
      const [first] = casesOf(decision, stepBudget(WORK));
      expect(first !== undefined || decision.vacuity() === 'model').toBe(true);
    });
  });
});

describe('laws', () => {
  test('are valid on open domains', () => {
    forMostSeeds(5, (random) => {
      const generator = new DynamicGenerator(random, { closed: false });
      const [a, b, call] = [generator.program(1), generator.program(2), generator.actions.call()];
      const [p, q] = [`(${generator.formula(1)})`, `(${generator.formula(0)})`];
      const laws = [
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
      const decisions = decisionsOf(
        [generator.document(), ...laws.map((law) => `? valid ${law}`)].join('\n'),
      );
      expect(laws.filter((_, i) => !decisions[i].answer)).toEqual([]);
    });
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
