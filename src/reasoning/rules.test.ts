import { expect, test } from 'vitest';
import { Budget } from '../model/budget.ts';
import { ontologyOf } from '../testing/dl.ts';
import { reasonerOf } from './reasoner.ts';

const RULE =
  'owl DLSafeRule(Body(ClassAtom(owl:Thing Variable(:x))) Head(ClassAtom(owl:Nothing Variable(:x))))';

test.each([
  ['A ⊑ B', 'yes'],
  ['A(a)', 'unknown'],
  ['individual a', 'unknown'],
])('with a rule set aside, is %s consistent? %s', (text, verdict) => {
  expect(reasonerOf(ontologyOf(`${RULE}\n${text}`)).consistent(new Budget()).verdict).toBe(verdict);
});
