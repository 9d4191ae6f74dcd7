import { Domain } from '../../dynamics/actions/domain.ts';
import { casesOf, type Case } from '../../dynamics/dynamic/cases.ts';
import { coreOf } from '../../dynamics/dynamic/core.ts';
import { Decision, type DynamicQuestion } from '../../dynamics/dynamic/decision.ts';
import { individualsOf } from '../../dynamics/dynamic/individuals.ts';
import { Knowledge } from '../../dynamics/dynamic/knowledge.ts';
import { printerOf } from '../../formats/dl/printer.ts';
import type { Budget } from '../../model/budget.ts';
import type { Concept } from '../../model/concepts.ts';
import { LimitReached } from '../../model/errors.ts';
import { asSentence } from '../../model/sentences.ts';
import { gapsOf, limitsOf } from '../../reasoning/limits.ts';
import { AUXILIARY } from '../../reasoning/prover.ts';
import type { QuestionContext, Reply } from '../operation.ts';
import { LARGE } from '../reasoning/large-data.ts';
import { modelBlocks, pictureOf } from '../reasoning/model-picture.ts';
import { axiomsBlock, counted, type Block } from '../report.ts';
import { findingOf, Wording, type CaseResult } from './wording.ts';

/** Evidence is a courtesy: the answer does not wait longer than this for each kind. */
const SECONDS_FOR_EVIDENCE = 5;
const SECONDS_FOR_MORE_CASES = 1;
const MOST_CASES = 8;
const MOST_STEPS_TOLD = 50;

const VACUITIES = {
  model: 'the document has no model, so everything follows from it',
  run: 'this holds vacuously: the program has no complete run',
  premise: 'this holds vacuously: the premise is true in no model',
};

type Evidence = Pick<Reply, 'blocks' | 'data' | 'justifications' | 'reason'>;

export function replyTo(question: DynamicQuestion, context: QuestionContext): Reply {
  const { ontology, script, budget, options } = context;
  const decision = new Decision(new Domain(ontology, script), question, budget);
  const doubt = doubtAbout(decision);
  if (doubt !== undefined) return doubt;
  const vacuity = decision.vacuity();
  const wording = new Wording(decision);
  const { cases, isComplete } = firstCases(decision, budget, options.limit);
  const first = cases.at(0);
  const evidence = withinTime(budget, (allowed) => {
    if (!decision.hasModel) return coreEvidence(decision, allowed);
    return first === undefined ? {} : modelEvidence(decision, first, allowed);
  });
  const results = cases.map((each) => wording.case(each));
  const told = results.filter(({ run }) => decision.hasModel || run !== undefined);
  return {
    answer: decision.answer ? 'yes' : 'no',
    reason: vacuity ? VACUITIES[vacuity] : evidence.reason,
    justifications: evidence.justifications,
    blocks: [
      ...told.flatMap((each) => caseBlocks(each, decision.answer)),
      ...replayBlocks(cases),
      ...(isComplete ? [] : [shortfall(cases.length)]),
      ...(evidence.blocks ?? []),
    ],
    data: {
      vacuous: vacuity !== undefined,
      cases: results,
      allCases: isComplete,
      ...evidence.data,
    },
  };
}

/** The individuals that are in the concept at the start, given the modal statements. */
export function listInstances(concept: Concept, context: QuestionContext): Reply {
  const { ontology, script, budget } = context;
  const domain = new Domain(ontology, script);
  const printer = printerOf(ontology);
  const names: string[] = [];
  for (const individual of individualsOf(domain)) {
    const sentence = asSentence({ kind: 'ClassAssertion', concept, individual });
    const decision = new Decision(domain, { mode: 'entails', sentence }, budget);
    const doubt = doubtAbout(decision);
    if (doubt !== undefined) return doubt;
    if (decision.answer) names.push(printer.entity(individual));
  }
  return { answer: `{${names.sort().join(', ')}}` };
}

/** An axiom that is missing might be a constraint that blocks a step, so it leaves both answers open. */
function doubtAbout(decision: Decision): Reply | undefined {
  const gaps = gapsOf(decision.system.domain.ontology);
  const { complete, reason, ignored } = limitsOf(decision.ignored, gaps);
  return complete ? undefined : { answer: 'unknown', reason, blocks: [axiomsBlock(ignored)] };
}

/** The first cases, as many as come quickly. Those with a run of some steps come first. */
export function firstCases(
  decision: Decision,
  budget: Budget,
  limit = MOST_CASES,
): { cases: Case[]; isComplete: boolean } {
  const cases: Case[] = [];
  const forMore = budget.within(SECONDS_FOR_MORE_CASES);
  let isComplete = true;
  try {
    for (const each of casesOf(decision, budget.within(SECONDS_FOR_EVIDENCE))) {
      isComplete = cases.length < limit;
      if (isComplete) cases.push(each);
      isComplete &&= each.conditions.length === 0 || !forMore.spent;
      if (!isComplete) break;
    }
  } catch (error) {
    if (!(error instanceof LimitReached)) throw error;
    isComplete = false;
  }
  const rank = ({ run }: Case): number => (run.isNeeded ? Math.min(run.points.length, 2) : 0);
  return { cases: cases.sort((left, right) => rank(right) - rank(left)), isComplete };
}

function withinTime(budget: Budget, find: (allowed: Budget) => Evidence): Evidence {
  try {
    return find(budget.within(SECONDS_FOR_EVIDENCE));
  } catch (error) {
    if (!(error instanceof LimitReached)) throw error;
    return { reason: `the answer is certain, but its evidence was not found: ${error.message}` };
  }
}

function coreEvidence(decision: Decision, budget: Budget): Evidence {
  const { axioms, statements, actions } = coreOf(decision, budget);
  const lines = [
    ...statements.map(({ line, text }) => ({ line, text })),
    ...actions.map(({ line, name }) => ({ line, text: `action ${name}` })),
  ].sort((left, right) => left.line - right.line);
  const items = lines.map(({ line, text }) => `line ${line}: ${text}`);
  const text = `It follows from ${axioms.length > 0 ? 'the axioms above and from ' : ''}these lines:`;
  return {
    justifications: axioms.length > 0 ? [axioms] : undefined,
    blocks:
      items.length === 0
        ? []
        : [
            { kind: 'paragraph', text },
            { kind: 'list', items },
          ],
    data: { lines: lines.map(({ line }) => line) },
  };
}

function modelEvidence({ system }: Decision, { start }: Case, budget: Budget): Evidence {
  if (system.axioms.length >= LARGE) return {};
  const { prover } = new Knowledge(system.axioms, system, budget);
  const outcome = prover.solve(
    start.map((each) => prover.literal(each)),
    budget,
  );
  if (outcome.status === 'unsat') throw new Error('A case has no model');
  const graph = outcome.model.graph();
  const elements = graph.elements.map((element) => ({
    ...element,
    classes: element.classes.filter(({ iri }) => !iri.startsWith(AUXILIARY)),
  }));
  const operands = system.plain.map(({ axiom }) => axiom);
  const picture = pictureOf({ ...graph, elements }, system.domain.ontology, {
    kind: 'And',
    operands,
  });
  return { blocks: modelBlocks(picture, 'Such a start'), data: { start: picture } };
}

function caseBlocks(result: CaseResult, answer: boolean): Block[] {
  const { run = [] } = result;
  const text = findingOf(result, answer);
  if (run.length === 0) return [{ kind: 'paragraph', text: `${text}.` }];
  const rows = run
    .slice(0, MOST_STEPS_TOLD)
    .map(({ call, changes }, i) => [String(i + 1), call, changes.join(', ')]);
  if (run.length > rows.length)
    rows.push(['…', `${counted(run.length - rows.length, 'more step')}`, '']);
  return [
    { kind: 'paragraph', text: `${text}:` },
    { kind: 'table', columns: ['Step', 'Call', 'Changes'], rows },
  ];
}

function replayBlocks(cases: readonly Case[]): Block[] {
  const replays = cases.flatMap(({ replay }) => replay ?? []);
  if (replays.length === 0) return [];
  const sentences = [
    replays.every(({ isWhole }) => isWhole)
      ? 'This was replayed against the definitions.'
      : 'The steps and assertions were replayed against the definitions, but a modality had too many states to visit, and was not.',
    ...(replays.every(({ isFinite }) => isFinite)
      ? []
      : ['No finite model was found, and there may be none: the reasoner stood in for one.']),
  ];
  return [{ kind: 'paragraph', text: sentences.join(' ') }];
}

function shortfall(found: number): Block {
  const text =
    found === 0
      ? 'The answer is certain, but time ran out before a run was found to show it.'
      : 'There may be more cases.';
  return { kind: 'paragraph', text };
}
