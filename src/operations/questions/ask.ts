import { printerOf } from '../../formats/dl/printer.ts';
import { InputError } from '../../model/errors.ts';
import type { Ontology } from '../../model/ontology.ts';
import type { AskedQuestion } from '../../model/script.ts';
import type { Operation, QuestionContext, Reply } from '../operation.ts';
import { axiomsBlock, counted, type Block, type Status } from '../report.ts';
import { answer, meets } from './answer.ts';

export interface AnswerResult {
  readonly line: number;
  readonly question: string;
  /** As it would stand after `expect`. */
  readonly answer: string;
  readonly expected: string | null;
  /** Why the answer is `unknown` or `refused`. */
  readonly reason?: string;
  readonly justifications?: string[][];
  /** Each kind of question adds its own evidence. */
  readonly [evidence: string]: unknown;
}

export interface AskResult {
  readonly answers: AnswerResult[];
}

export interface Answered {
  readonly asked: AskedQuestion;
  readonly reply: Reply;
  /** Absent where nothing is expected. */
  readonly met?: boolean;
}

/** Answers a `?` line of the file with that name. */
export function answerLine(
  file: string,
  asked: AskedQuestion,
  context: Omit<QuestionContext, 'changes'>,
): Answered {
  try {
    const reply = answer(asked.question, context);
    const met = asked.expected === undefined ? undefined : meets(reply.answer, asked.expected);
    return { asked, reply, met };
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    const place = { file, line: asked.line, column: 1 };
    throw new InputError(...error.diagnostics.map((diagnostic) => ({ ...place, ...diagnostic })));
  }
}

export const ASK: Operation<object, AskResult> = {
  name: 'ask',
  summary: 'answer the ? lines of a .dl document, and check what they expect',
  flags: [],
  run(ontology, options, budget) {
    const { name, script } = ontology.files[0].document;
    const answers = script.questions.map((asked, index) => {
      budget.report('Answering', index, script.questions.length);
      return answerLine(name, asked, { ontology, script, budget, options });
    });
    return {
      status: statusOf(answers),
      data: () => ({ answers: answersData(ontology, answers) }),
      blocks: () => [verdictOf(answers), ...answers.flatMap(answerBlocks)],
    };
  },
};

function statusOf(answers: readonly Answered[]): Status {
  const isWrong = ({ met, reply }: Answered): boolean =>
    met === false && !reply.limited && reply.answer !== 'refused';
  const open = answers.filter(({ met }) => met !== true).map(({ reply }) => reply);
  if (answers.some(isWrong) || open.some((reply) => reply.bad || reply.answer === 'ill-defined'))
    return 'bad';
  if (open.some((reply) => reply.answer === 'refused')) return 'refused';
  if (open.some(({ limited }) => limited)) return 'limit';
  return open.some((reply) => reply.answer === 'unknown') ? 'partial' : 'fine';
}

function answersData(ontology: Ontology, answers: readonly Answered[]): AnswerResult[] {
  const also = answers.flatMap(({ reply }) => reply.justifications?.flat() ?? []);
  const printer = printerOf(ontology, { also });
  return answers.map(({ asked, reply }) => ({
    line: asked.line,
    question: asked.text,
    answer: reply.answer,
    expected: asked.expected ?? null,
    reason: reply.reason,
    justifications: reply.justifications?.map((axioms) =>
      axioms.map((each) => printer.axiom(each)),
    ),
    ...reply.data,
  }));
}

function isUnanswered({ answer }: Reply): boolean {
  return answer === 'refused' || answer === 'unknown';
}

function verdictOf(answers: readonly Answered[]): Block {
  const expecting = answers.filter(({ met }) => met !== undefined);
  const unmet = expecting.filter(({ met }) => !met).length;
  const settled = answers.filter(({ reply }) => !isUnanswered(reply)).length;
  const share = settled < answers.length ? `${settled} of ` : '';
  let text = `${share}${counted(answers.length, 'question')} answered.`;
  if (answers.length === 0) text = 'The document asks nothing. Add a line such as "? coherent".';
  else if (unmet > 0) text = `${unmet} of ${counted(expecting.length, 'expectation')} not met.`;
  else if (expecting.length > 0) text += ' Every expectation is met.';
  return { kind: 'verdict', status: statusOf(answers), text };
}

/** The evidence for a reply, for people. */
export function evidenceOf({ reason, blocks, justifications = [] }: Reply): Block[] {
  const why: Block[] = reason === undefined ? [] : [{ kind: 'paragraph', text: sentence(reason) }];
  return [...why, ...justifications.map((axioms) => axiomsBlock(axioms)), ...(blocks ?? [])];
}

function sentence(text: string): string {
  return `${text.charAt(0).toUpperCase()}${text.slice(1)}${/[.?]$/.test(text) ? '' : '.'}`;
}

function answerBlocks({ asked, reply, met }: Answered): Block[] {
  const blocks: Block[] = [
    { kind: 'heading', text: `line ${asked.line}: ? ${asked.text}  ▸ ${reply.answer}` },
  ];
  if (met === false) blocks.push({ kind: 'warning', text: `Expected ${asked.expected}.` });
  // A met expectation is a passing test, and needs no more words.
  return met === true ? blocks : [...blocks, ...evidenceOf(reply)];
}
