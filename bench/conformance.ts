// Runs the W3C's consistency and entailment cases. `TIMEOUT=60` gives each case a minute.
import { Budget } from '../src/model/budget.ts';
import {
  byReasoner,
  conformanceCases,
  MISLABELLED,
  runCase,
} from '../src/reasoning/tableau/testing/conformance.ts';
import { hasCorpus } from '../src/testing/corpus.ts';

const LEAST_SHARE_DECIDED = 0.95;

async function conforms(timeout: number): Promise<boolean> {
  const cases = conformanceCases();
  const counts = { right: 0, wrong: 0, undecided: 0 };
  for (const each of cases) {
    const { outcome, reason } = await runCase(each, byReasoner, () => new Budget({ timeout }));
    counts[outcome]++;
    if (outcome !== 'right')
      console.log(`${outcome}: ${each.name}${reason ? `, because ${reason}` : ''}`);
  }
  const { right, wrong, undecided } = counts;
  console.log(`${cases.length} cases: ${right} right, ${wrong} wrong, ${undecided} undecided.`);
  console.log(
    `${MISLABELLED} has a one-element model, so it is counted as consistent, against its label.`,
  );
  return wrong === 0 && right >= LEAST_SHARE_DECIDED * cases.length;
}

if (!hasCorpus() || !(await conforms(Number(process.env.TIMEOUT ?? 10)))) process.exitCode = 1;
