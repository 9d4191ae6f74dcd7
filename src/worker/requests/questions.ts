import type { LogicalAxiom } from '../../model/axioms.ts';
import { InputError } from '../../model/errors.ts';
import type { Question } from '../../model/questions.ts';
import type { AskedQuestion } from '../../model/script.ts';
import { answerLine, type Answered } from '../../operations/questions/ask.ts';
import type { Context } from '../context.ts';
import type { AxiomView, BlockView } from '../views.ts';

/** One hard question may not keep the others waiting for ever. The command line has no such limit. */
const SECONDS_PER_QUESTION = 30;
const MOST_JUSTIFICATIONS = 10;
const MILLISECONDS_PER_UPDATE = 100;

export interface AnswerView {
  /** The id of the file that asks. */
  readonly file: string;
  readonly line: number;
  readonly text: string;
  readonly question: Question;
  /** Absent while it is being worked out. */
  readonly answer?: string;
  readonly expected?: string;
  readonly met?: boolean;
  readonly reason?: string;
  readonly justifications: readonly (readonly AxiomView[])[];
  /** What the justifications entail, if they all entail one axiom. */
  readonly goal?: LogicalAxiom;
  readonly blocks: readonly BlockView[];
  /** The fields that `--json` prints as evidence. */
  readonly data?: Readonly<Record<string, unknown>>;
}

/** The answers to every `?` line, sent as they come. */
export function answers(context: Context): AnswerView[] {
  const { reading, ontology, budget, emit } = context;
  const lines = reading.assembly.files
    .filter(({ role }) => role !== 'inactive')
    .flatMap((file) => {
      const { name, script } = file.ontology.files[file.index].document;
      return script.questions.map((asked) => ({ file: file.record.id, name, script, asked }));
    });
  const views = lines.map(({ file, asked }) => unanswered(file, asked));
  let lastUpdate = Date.now();
  for (const [index, { name, script, asked }] of lines.entries()) {
    budget.check();
    budget.report('Answering the questions', index, lines.length);
    try {
      const answered = answerLine(name, asked, {
        ontology,
        script,
        budget: budget.within(SECONDS_PER_QUESTION),
        options: {},
      });
      views[index] = { ...views[index], ...viewOf(answered, context) };
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      const [{ message, remedy }] = error.diagnostics;
      views[index] = {
        ...views[index],
        answer: 'error',
        reason: [message, remedy ?? []].flat().join('. '),
      };
    }
    if (Date.now() - lastUpdate < MILLISECONDS_PER_UPDATE) continue;
    lastUpdate = Date.now();
    emit(views);
  }
  return views;
}

function unanswered(file: string, { line, text, question, expected }: AskedQuestion): AnswerView {
  return { file, line, text, question, expected, justifications: [], blocks: [] };
}

function viewOf({ reply, met }: Answered, { viewerWith, blocks }: Context): Partial<AnswerView> {
  const { answer, reason, data, goal, justifications = [] } = reply;
  const shown = justifications.slice(0, MOST_JUSTIFICATIONS);
  const view = viewerWith(shown.flat());
  return {
    answer,
    met,
    reason,
    data,
    goal,
    justifications: shown.map((axioms) => axioms.map(view)),
    blocks: blocks(reply.blocks ?? []),
  };
}
