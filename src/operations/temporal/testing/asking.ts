import { Budget } from '../../../model/budget.ts';
import { ontologyOf } from '../../../testing/dl.ts';
import { ASK, type AnswerResult } from '../../questions/ask.ts';

export function resultsOf(...lines: string[]): AnswerResult[] {
  return ASK.run(ontologyOf(lines.join('\n')), {}, new Budget()).data().answers;
}

export function answersOf(...lines: string[]): string[] {
  return resultsOf(...lines).map(({ answer }) => answer);
}
