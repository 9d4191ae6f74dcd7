import { printerOf } from '../../formats/dl/printer.ts';
import type { Unknown } from '../../model/answer.ts';
import { subClassOf, type LogicalAxiom } from '../../model/axioms.ts';
import type { Budget } from '../../model/budget.ts';
import type { Concept } from '../../model/concepts.ts';
import { NOTHING } from '../../model/entities.ts';
import { LimitReached, Refusal } from '../../model/errors.ts';
import { unknownWithin } from '../../reasoning/limits.ts';
import { INCONSISTENCY, reasonerOf, type Proof, type Witness } from '../../reasoning/reasoner.ts';
import type { Answerers, QuestionContext, Reply } from '../operation.ts';
import { axiomsBlock } from '../report.ts';
import { modelBlocks, pictureOf } from './model-picture.ts';

/** Evidence is a courtesy: the answer does not wait longer than this for it. */
const SECONDS_FOR_EVIDENCE = 5;
/** A model of more axioms than this is too large to be worth building for a picture. */
const MOST_AXIOMS_PICTURED = 20_000;
const MOST_INSTANCES_JUSTIFIED = 100;

const EVERYTHING_FOLLOWS = 'the ontology is inconsistent, so everything follows from it';

export const ANSWERERS: Answerers = {
  consistent: (_, context) => decide(INCONSISTENCY, 'no', context),
  satisfiable: ({ subject }, context) =>
    decide(
      subject.kind === 'concept'
        ? subClassOf(subject.concept, NOTHING)
        : { kind: 'Not', operand: subject.axiom },
      'no',
      context,
    ),
  entails: ({ axiom }, context) => decide(axiom, 'yes', context),
  instances: ({ concept }, context) => listInstances(concept, context),
};

/** Each yes-or-no question asks whether some goal is entailed. */
function decide(goal: LogicalAxiom, ifEntailed: 'yes' | 'no', context: QuestionContext): Reply {
  const reasoner = reasonerOf(context.ontology);
  const answer = reasoner.entails(goal, context.budget);
  if (answer.verdict === 'unknown') return unknownReply(answer, context);
  const budget = context.budget.within(SECONDS_FOR_EVIDENCE);
  if (answer.verdict === 'no') {
    const heading = ifEntailed === 'yes' ? 'A model in which it is false' : 'A model';
    const evidence = modelEvidence(answer.evidence, goal, heading, { ...context, budget });
    return { answer: ifEntailed === 'yes' ? 'no' : 'yes', ...evidence };
  }
  const justifications = justificationsIn([answer.evidence], budget);
  const vacuous = goal !== INCONSISTENCY && reasoner.consistent(budget).verdict === 'no';
  return {
    answer: ifEntailed,
    goal,
    justifications,
    reason: vacuous ? EVERYTHING_FOLLOWS : undefined,
  };
}

function listInstances(concept: Concept, context: QuestionContext): Reply {
  const { ontology, options } = context;
  const reasoner = reasonerOf(ontology);
  const found = reasoner.instances(concept, context.budget);
  const inconsistent = found.consistent === false;
  const individuals = inconsistent ? reasoner.entities('NamedIndividual') : found.individuals;
  const printer = printerOf(ontology);
  const named = individuals.map((individual) => ({ individual, name: printer.entity(individual) }));
  named.sort((left, right) => (left.name < right.name ? -1 : 1));
  const set = `{${named.map(({ name }) => name).join(', ')}}`;
  if (!found.complete) {
    const unknown = unknownReply(unknownWithin(found), context);
    const atLeast = { kind: 'paragraph', text: `These are certain: ${set}.` } as const;
    const blocks = [...(named.length > 0 ? [atLeast] : []), ...(unknown.blocks ?? [])];
    return { ...unknown, blocks, data: { certain: named.map(({ name }) => name) } };
  }
  const budget = context.budget.within(SECONDS_FOR_EVIDENCE);
  const proofs = named
    .slice(0, options.limit ?? MOST_INSTANCES_JUSTIFIED)
    .map(({ individual }): Proof => ({
      justification(within) {
        const goal = { kind: 'ClassAssertion', concept, individual } as const;
        const first = reasoner.justifications(goal, within).next();
        if (first.done) throw new LimitReached(first.value.reason);
        return first.value;
      },
    }));
  const reason = inconsistent ? EVERYTHING_FOLLOWS : undefined;
  return { answer: set, justifications: justificationsIn(proofs, budget), reason };
}

/** One for each proof in turn, for as long as the budget lasts. */
function justificationsIn(proofs: readonly Proof[], budget: Budget): (readonly LogicalAxiom[])[] {
  const justifications: (readonly LogicalAxiom[])[] = [];
  try {
    for (const proof of proofs) justifications.push(proof.justification(budget));
  } catch (error) {
    if (!(error instanceof LimitReached)) throw error;
  }
  return justifications;
}

function modelEvidence(
  witness: Witness,
  goal: LogicalAxiom,
  heading: string,
  { ontology, budget }: QuestionContext,
): Pick<Reply, 'blocks' | 'data'> {
  const model = ontology.axioms.length > MOST_AXIOMS_PICTURED ? undefined : witness.model(budget);
  if (model === undefined) return {};
  const picture = pictureOf(model.graph(), ontology, goal);
  return { blocks: modelBlocks(picture, heading), data: { model: picture } };
}

function unknownReply({ cause, reason, ignored }: Unknown, { ontology }: QuestionContext): Reply {
  // OWL files break the restrictions of OWL 2 DL often enough for setting aside to be kinder there.
  const illegal = reasonerOf(ontology).setAside.filter((each) => each.illegal);
  if (illegal.length > 0 && ontology.files[0].document.format === 'dl') {
    const culprits = illegal.map(({ axiom }) => [axiom]);
    throw new Refusal('unsupported', illegal[0].reason, 'Remove or rephrase it', culprits);
  }
  return { answer: 'unknown', reason, limited: cause === 'limit', blocks: [axiomsBlock(ignored)] };
}
