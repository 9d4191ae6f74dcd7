import { InputError } from '../model/errors.ts';
import type { Question } from '../model/questions.ts';
import type { Setting } from '../operations/temporal/inquiry.ts';
import type { Context } from './context.ts';

/** A `?` line, by the id of its file. */
export interface Place {
  readonly file: string;
  readonly line: number;
}

export function askedAt(
  { reading, ontology, budget }: Context,
  { file, line }: Place,
): [Question, Setting] {
  const { script } = reading.contentOf(file);
  const asked = script.questions.find((each) => each.line === line);
  if (asked === undefined) throw new InputError({ message: 'That question is no longer there' });
  return [asked.question, { ontology, script, budget }];
}
