import { conditionalEffectsOf } from '../../evolution/operator.ts';
import { LimitReached, Refusal } from '../../model/errors.ts';
import type { Question } from '../../model/questions.ts';
import { stepsNamed, stepsRefused, unconditional } from '../changing/steps.ts';
import { FAMILIES } from '../families.ts';
import type { Answerers, QuestionContext, Reply } from '../operation.ts';
import { axiomsBlock } from '../report.ts';
import { answerChange } from './change-question.ts';

type Answerer = (question: Question, context: QuestionContext) => Reply | undefined;

/** Asks the families in turn, the most specialised first, until one takes the question. */
function dispatch(question: Question, context: QuestionContext): Reply {
  const tables: Answerers[] = [
    ...FAMILIES.map(({ answerers = {} }) => answerers).reverse(),
    { change: (asked) => answerChange(asked, context, dispatch) },
  ];
  for (const table of tables) {
    const reply = (table[question.kind] as Answerer | undefined)?.(question, context);
    if (reply !== undefined) return reply;
  }
  throw new Error(`No family answers a question of the kind ${question.kind}`);
}

/** The reply to a question. A refusal or a spent budget is an answer too. */
export function answer(question: Question, asked: Omit<QuestionContext, 'changes'>): Reply {
  const changes: QuestionContext['changes'] = (names) => {
    const steps = stepsNamed(asked.script, names);
    if (conditionalEffectsOf(steps).length > 0) throw stepsRefused('this question', steps);
    return unconditional(steps);
  };
  try {
    return dispatch(question, { ...asked, changes });
  } catch (error) {
    if (error instanceof LimitReached)
      return { answer: 'unknown', reason: error.message, limited: true };
    if (!(error instanceof Refusal)) throw error;
    return {
      answer: 'refused',
      bad: error.ground === 'contradiction',
      reason: `${error.message}. ${error.remedy}`,
      blocks: error.culprits.map((axioms) => axiomsBlock(axioms)),
      data: { refused: error.message },
    };
  }
}

/** Is this the expected answer? Spacing and the order of a set's members do not matter. */
export function meets(given: string, expected: string): boolean {
  return normalForm(given) === normalForm(expected);
}

function normalForm(text: string): string {
  const compact = text.replace(/"(?:[^"\\]|\\.)*"|\s+/g, (match) => match.trim());
  if (!compact.startsWith('{') || !compact.endsWith('}')) return compact;
  const members = [''];
  let depth = 0;
  for (const [token] of compact.slice(1, -1).matchAll(/"(?:[^"\\]|\\.)*"|./gsu)) {
    if ('({['.includes(token)) depth++;
    else if (')}]'.includes(token)) depth--;
    if (token === ',' && depth === 0) members.push('');
    else members[members.length - 1] += token;
  }
  return `{${members.map(normalForm).sort().join(',')}}`;
}
