import type { Question } from '../../model/questions.ts';
import type { Family, QuestionContext, Reply } from '../operation.ts';
import { axiomsBlock, type Block } from '../report.ts';
import { breachBlocks, breachData, breachOf, nameOfStep } from './blame.ts';
import {
  clashBlocks,
  clashesData,
  modelsOf,
  SECONDS_FOR_EVIDENCE,
  witnessBlocks,
  witnessOf,
} from './evidence.ts';
import { inquire, watch, watchTrace, withNamesOf, type Inquiry, type Watch } from './inquiry.ts';

type Evidence = Pick<Reply, 'blocks' | 'data'>;

export const TEMPORAL: Family = {
  answerers: {
    consistent: answer,
    satisfiable: answer,
    entails: answer,
    sentence: answer,
    runs: answer,
    monitor: (question, context) => monitorReply(watchTrace(question, context), context),
  },
};

function answer(question: Question, context: QuestionContext): Reply | undefined {
  const inquiry = inquire(question, context);
  if (inquiry === undefined) return undefined;
  const { finding, problem, steps } = inquiry;
  if (finding.kind === 'unknown') {
    const { reason, limited, ignored } = finding;
    return {
      answer: 'unknown',
      reason,
      limited,
      blocks: [axiomsBlock(ignored.map(({ axiom }) => axiom))],
    };
  }
  const names = withNamesOf(steps, context.ontology);
  const budget = context.budget.within(SECONDS_FOR_EVIDENCE);
  if (finding.kind === 'none') {
    const clashes = finding.clashes(budget);
    return {
      answer: inquiry.answer,
      reason:
        inquiry.answer === 'inconsistent'
          ? `no run of ${inquiry.subject?.name} is possible`
          : undefined,
      blocks: clashes.flatMap(clashBlocks),
      data: { clashes: clashesData(clashes, names) },
    };
  }
  const witness = witnessOf(finding.lasso, problem, modelsOf(finding.lasso, budget), names);
  const heading = inquiry.seeks === 'model' ? 'A run that satisfies it' : 'A run that breaks it';
  const { blocks = [], data } = blameOnTrace(inquiry, context);
  return {
    answer: inquiry.answer,
    blocks: [...blocks, ...witnessBlocks(witness, heading)],
    data: { witness, ...data },
  };
}

function blameOnTrace(
  { formula, problem, steps, closed, seeks }: Inquiry,
  context: QuestionContext,
): Evidence {
  if (!closed || steps.length === 0 || seeks === 'model') return {};
  return blame(watch({ formula, specification: problem, steps, closed }, context.budget), context);
}

function blame(watched: Watch, { ontology, budget }: QuestionContext): Evidence {
  const breach = breachOf(watched, budget);
  if (breach === undefined) return {};
  const names = withNamesOf(watched.steps, ontology);
  return {
    blocks: breachBlocks(breach, watched.steps, names),
    data: { broken: breachData(breach, watched.steps, names) },
  };
}

function monitorReply(watched: Watch, context: QuestionContext): Reply {
  const { judgements, steps } = watched;
  const { verdict, reason, limited } = judgements[judgements.length - 1];
  const verdicts = judgements.slice(1).map((each) => each.verdict);
  const changes = verdicts.flatMap((each, step) =>
    each === verdicts[step - 1] ? [] : [[nameOfStep(steps, step), each]],
  );
  const table: Block[] =
    changes.length > 1 ? [{ kind: 'table', columns: ['From', 'Verdict'], rows: changes }] : [];
  const { blocks = [], data } = blame(watched, context);
  return {
    answer: verdict,
    reason,
    limited,
    blocks: [...table, ...blocks],
    data: { verdicts, ...data },
  };
}
