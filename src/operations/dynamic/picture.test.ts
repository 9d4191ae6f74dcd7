import { expect, test } from 'vitest';
import { domainOf } from '../../dynamics/actions/testing/generator.ts';
import { Decision, type DynamicQuestion } from '../../dynamics/dynamic/decision.ts';
import { Budget } from '../../model/budget.ts';
import { dynamicPictureOf } from './picture.ts';

test.each(['any', 'lazy'] as const)('the route "%s" draws each plan in its states', (route) => {
  const domain = domainOf(`¬In(me)
    action unlock { pre Locked(door); post ¬Locked(door) }
    action enter { pre ¬Locked(door); post In(me) }
    program any { unlock | enter }
    ? entails EF In(me)`);
  const question = domain.script.questions[0].question as DynamicQuestion;
  const decision = new Decision(domain, question, new Budget(), route);
  const { cases, hasAllCases } = dynamicPictureOf(decision, new Budget());
  expect(hasAllCases).toBe(true);
  expect(cases.map(({ when }) => when).sort()).toEqual([['Locked(door)'], ['¬Locked(door)']]);
  expect(cases.find(({ when }) => when[0] === 'Locked(door)')).toMatchObject({
    states: [
      { changes: [], truths: [true, false] },
      { changes: ['¬Locked(door)'], truths: [true, false] },
      { changes: ['¬Locked(door)', 'In(me)'], truths: [true, true] },
    ],
    edges: [
      { from: 0, to: 1, calls: ['unlock'] },
      { from: 1, to: 2, calls: ['enter'] },
      { from: 2, to: 2, calls: ['enter'] },
    ],
    steps: [{ state: 0 }, { state: 1, call: 'unlock' }, { state: 2, call: 'enter' }],
  });
});
