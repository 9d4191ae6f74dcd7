import { expect, test } from 'vitest';
import { randomCase, textOf } from '../../evolution/exact/testing/cases.ts';
import { Update } from '../../evolution/exact/update.ts';
import { transitionOf } from '../../evolution/exact/witness.ts';
import { ask, open } from '../../index.ts';
import { Budget } from '../../model/budget.ts';
import { axiomOf, axiomsOf, ontologyOf, show } from '../../testing/dl.ts';
import { forSeedsInTurn } from '../../testing/random.ts';
import type { AnswerResult } from '../questions/ask.ts';
import { projectionAfter } from './before-after.ts';
import { isOutOfReach, isTransition } from './replay.ts';

async function answers(text: string): Promise<AnswerResult[]> {
  return ask(await open({ name: 'case.dl', content: text }), { timeout: 20 }).answers;
}

test('a model that refutes a question gets a no, and the witness of each no is replayed', async () => {
  const refutations = { entails: 0, equivalent: 0 };
  await forSeedsInTurn(60, async (random) => {
    const drawn = randomCase(random);
    const blocks = drawn.steps.map((step, i) => {
      const lines = step.map(({ condition, effect }) =>
        condition ? `if ${show(condition)} then ${show(effect)}` : show(effect),
      );
      return `change u${i} {\n${lines.join('\n')}\n}`;
    });
    const asked = `? update by ${blocks.map((_, i) => `u${i}`).join(', ')} using exact`;
    const question = drawn.formula();
    const [entails, equivalent] = await answers(
      [
        textOf(drawn),
        ...blocks,
        `${asked} entails ${show(question)}`,
        `${asked} equivalent (A ⊔ ¬A)(a)`,
      ].join('\n'),
    );
    if (entails.refused?.includes('contradicts itself')) return;
    if (!drawn.model.after(drawn.steps).holds(question)) expect(entails.answer).toBe('no');
    for (const [kind, reply] of [
      ['entails', entails] as const,
      ['equivalent', equivalent] as const,
    ]) {
      if (reply.answer !== 'no') continue;
      expect(reply).toMatchObject({ replayed: true });
      refutations[kind]++;
    }
  });
  expect(Math.min(refutations.entails, refutations.equivalent)).toBeGreaterThan(25);
}, 3_600_000);

test('a witness is replayed under a TBox, and is called a sketch where every model is infinite', async () => {
  const asked = 'change u { A(a) }\n? update by u using exact entails A(b)';
  const [cyclic] = await answers(`P ⊑ ∃r.P\ntrans r\nP(a)\nage(a, 3)\n${asked}`);
  const [endless] = await answers(`⊤ ⊑ ∃r ⊓ ≤1 r⁻\n(∀r⁻.⊥)(a)\n${asked}`);
  expect(cyclic).toMatchObject({ answer: 'no', replayed: true });
  expect(endless).toMatchObject({ answer: 'no', replayed: false });
});

test('the replay rejects a wrong model, a wrong outcome and a wrong claim', () => {
  const budget = new Budget();
  const updateOf = (text: string, by: string): Update =>
    new Update({ verb: 'update', ontology: ontologyOf(text), by: axiomsOf(by) });
  const update = updateOf('(∀r.A)(a)\nr(a, b)', '¬A(b)');
  const written = update.steps[0].map(({ fact }) => fact);
  const found = transitionOf(projectionAfter(update, budget), [], written, budget)!;
  const replays = (under: Update, claim: string): boolean =>
    isTransition(under, found, [axiomOf(claim)], budget);
  expect([
    replays(update, '(∃r.¬A)(a)'),
    replays(update, '(∀r.A)(a)'),
    replays(updateOf('¬r(a, b)', '¬A(b)'), '(∃r.¬A)(a)'),
    replays(updateOf('r(a, b)', 'A(b)'), 'r(a, b)'),
  ]).toEqual([true, false, false, false]);
  const reach = [found.before, found.after].map((graph) => isOutOfReach(update, graph, [], budget));
  expect(reach).toEqual([true, false]);
});
