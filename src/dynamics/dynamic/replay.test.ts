import { expect, test } from 'vitest';
import { Budget } from '../../model/budget.ts';
import { domainOf } from '../actions/testing/generator.ts';
import { Decision, type DynamicQuestion } from './decision.ts';
import { not } from './formula.ts';
import type { Run } from './runs.ts';
import { Replayer } from './replay.ts';

const TEXT = `P(a)
  action off { pre ⟨on⟩P(a); post ¬P(a) }
  action on { post P(a) }
  program any { off | on }
  ? satisfiable ⟨off; test AG EF ¬P(a); on⟩P(a)`;

type Forgery = (run: Run<unknown>) => Partial<Run<unknown>>;

const FORGERIES: [string, Forgery][] = [
  [
    'a false modality',
    ({ points }) => ({
      points: points.with(1, { ...points[1], claims: points[1].claims.map(not) }),
    }),
  ],
  [
    'another call',
    ({ points }) => ({ points: points.with(1, { ...points[1], by: points[2].by }) }),
  ],
  ['a loop that does not close', () => ({ loopStart: 1 })],
  ['a dead end that is none', ({ points }) => ({ blocked: [points[1].by!] })],
];

test.each(FORGERIES)('a run with %s does not replay', (_, forge) => {
  const domain = domainOf(TEXT);
  const question = domain.script.questions[0].question as DynamicQuestion;
  const { system, procedure, sought } = new Decision(domain, question, new Budget());
  const [finding] = procedure.findings(sought);
  const replayer = new Replayer(system, new Budget());
  expect(replayer.replay(finding)).toEqual({ isFinite: true, isWhole: true });
  const { points, isShortest, isNeeded } = finding.run;
  const run = { points, isShortest, isNeeded, ...forge(finding.run) };
  expect(() => replayer.replay({ ...finding, run })).toThrow('does not replay');
});
