import { Domain } from '../../dynamics/actions/domain.ts';
import type { Subject } from '../../dynamics/programs/control.ts';
import { examine, type Claim, type Finding } from '../../dynamics/programs/verify.ts';
import { InputError } from '../../model/errors.ts';
import type { Question } from '../../model/questions.ts';
import type { QuestionContext } from '../operation.ts';

export interface Inquiry {
  readonly subject: Subject;
  readonly claim: Claim;
  readonly finding: Finding;
}

/** `undefined` for a question that is not about the runs of a program or an automaton. */
export function inquire(
  question: Question,
  { ontology, script, budget }: Pick<QuestionContext, 'ontology' | 'script' | 'budget'>,
): Inquiry | undefined {
  if (question.kind !== 'runs') return undefined;
  const subject = script.definitions
    .filter((each) => each.kind === 'program' || each.kind === 'automaton')
    .find(({ name }) => name === question.on);
  if (subject === undefined) return undefined;
  if (question.closed)
    throw new InputError({
      message: `"closed" applies to a system or a trace, and ${subject.name} is neither`,
      remedy: 'Leave it out, and state what is false at first',
    });
  return {
    subject,
    claim: question,
    finding: examine(new Domain(ontology, script), subject, question, budget),
  };
}
