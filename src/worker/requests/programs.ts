import { isQuantified } from '../../dynamics/programs/property.ts';
import { branchOf, pathSentenceOf } from '../../dynamics/programs/verify.ts';
import { printerOf } from '../../formats/dl/printer.ts';
import { InputError } from '../../model/errors.ts';
import { inquire } from '../../operations/programs/inquiry.ts';
import {
  automatonPictureOf,
  momentsShown,
  rowsOf,
  runPictureOf,
  type AutomatonPicture,
  type RunPicture,
} from '../../operations/programs/picture.ts';
import { askedAt, type Place } from '../asked.ts';
import type { Context } from '../context.ts';

/** A cell of a picture, in the row of a path quantifier. */
export interface Fork {
  readonly row: number;
  readonly column: number;
}

export interface ProgramView {
  /** Absent if no run breaks the claim, or meets it. */
  readonly run?: RunPicture;
  readonly automaton?: AutomatonPicture;
  /** Those that were followed. */
  readonly forks: readonly Fork[];
  /** The column from which the run bears out the quantifier of the last fork, or 0. */
  readonly forkedAt: number;
}

/** The run behind the answer to a question. Each fork leads on to the run behind a cell of the picture before. */
export function run(
  context: Context,
  { forks, ...place }: Place & { readonly forks: readonly Fork[] },
): ProgramView {
  const { ontology, spelling } = context;
  const inquiry = inquire(...askedAt(context, place));
  if (inquiry === undefined)
    throw new InputError({ message: 'That question is no longer about a program or an automaton' });
  const { subject, claim, finding } = inquiry;
  const printer = printerOf(ontology, { spelling, labels: true });
  const automaton = subject.kind === 'automaton' ? automatonPictureOf(subject, printer) : undefined;
  if (!('run' in finding)) return { automaton, forks: [], forkedAt: 0 };

  let [shown, sentence, forkedAt] = [finding.run, pathSentenceOf(claim, subject), 0];
  const followed: Fork[] = [];
  for (const { row, column } of forks) {
    // After an edit, a fork may point at nothing.
    const [part, moment] = [rowsOf(sentence, printer).at(row)?.[1], momentsShown(shown).at(column)];
    if (part === undefined || moment === undefined || !isQuantified(part) || shown.breakage) break;
    const branch = branchOf(shown, part, moment);
    if (branch === undefined) break;
    followed.push({ row, column });
    [shown, sentence, forkedAt] = [branch, part.operand, branch.momentAt(moment)];
  }
  return {
    run: runPictureOf(shown, sentence, ontology, printer),
    automaton,
    forks: followed,
    forkedAt,
  };
}
