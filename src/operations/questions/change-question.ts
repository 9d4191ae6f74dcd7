import { isAboutIndividuals } from '../../evolution/exact/update.ts';
import { printerOf } from '../../formats/dl/printer.ts';
import type { LogicalAxiom } from '../../model/axioms.ts';
import { axiomsOf, REQUESTED, type Change } from '../../model/change.ts';
import type { Ontology } from '../../model/ontology.ts';
import type { Afterwards, Question } from '../../model/questions.ts';
import { changeReport } from '../changing/change-report.ts';
import { changedOntology } from '../changing/changed.ts';
import { decide } from '../changing/decide.ts';
import { requestNamed } from '../changing/steps.ts';
import type { QuestionContext, Reply } from '../operation.ts';

type Ask = (question: Question, context: QuestionContext) => Reply;

/** Answers `? revise by … using …` and its kin: with the change itself, or about what it leads to. */
export function answerChange(
  { verb, by: names, operator, afterwards }: Extract<Question, { kind: 'change' }>,
  context: QuestionContext,
  ask: Ask,
): Reply {
  const { ontology, budget } = context;
  const request = requestNamed(verb, names, context);
  const decision = decide(request, operator, budget);
  const { change } = decision.outcome.proposals[0];
  const report = changeReport(request, decision, { chosen: 0, listed: 0 });
  const blocks = report.blocks().filter(({ kind }) => kind !== 'next');
  if (afterwards === undefined)
    return { answer: changeAsSet(ontology, change), blocks, data: { ...report.data() } };

  const changed = changedOntology(ontology, change);
  const reply = answerAfterwards(afterwards, { ...context, ontology: changed }, ask);
  const { exactness } = decision.outcome;
  // An inexact result says less than the intended models do, so what it fails to prove may still hold.
  if (exactness?.exact === false && afterwards.kind !== 'consistent' && reply.answer === 'no')
    return { answer: 'unknown', reason: `the result is not exact: ${exactness.reason}`, blocks };
  return { ...reply, blocks: [...(reply.blocks ?? []), ...blocks] };
}

function changeAsSet(ontology: Ontology, { removed, added }: Change): string {
  const printer = printerOf(ontology, { also: axiomsOf(added) });
  const members = [
    ...removed.map(({ axiom }) => `- ${printer.axiom(axiom)}`).sort(),
    ...added.map(({ axiom }) => `+ ${printer.axiom(axiom)}`).sort(),
  ];
  return `{${members.join(', ')}}`;
}

function answerAfterwards(afterwards: Afterwards, context: QuestionContext, ask: Ask): Reply {
  if (afterwards.kind === 'consistent') return ask(afterwards, context);
  const forward = ask({ kind: 'entails', axiom: afterwards.axiom }, context);
  if (afterwards.kind === 'entails' || forward.answer !== 'yes') return forward;

  // The converse: the formula alone, with the rest of the ontology, gives back all that it stands for.
  const { ontology } = context;
  const aboutData = isAboutIndividuals(afterwards.axiom);
  const replaced = ontology.axioms.filter((axiom) => isAboutIndividuals(axiom) === aboutData);
  const swapped = changedOntology(ontology, {
    removed: replaced.map((axiom) => ({ axiom, reason: REQUESTED })),
    added: [{ axiom: afterwards.axiom, reason: REQUESTED }],
  });
  const whole: LogicalAxiom = { kind: 'And', operands: replaced };
  return ask({ kind: 'entails', axiom: whole }, { ...context, ontology: swapped });
}
