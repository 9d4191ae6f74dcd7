import { printerOf } from '../../formats/dl/printer.ts';
import type { Unknown } from '../../model/answer.ts';
import { isAssertion, isFormula, subClassOf, type LogicalAxiom } from '../../model/axioms.ts';
import type { Budget } from '../../model/budget.ts';
import type { Concept } from '../../model/concepts.ts';
import { NOTHING, type NamedIndividual } from '../../model/entities.ts';
import { Refusal } from '../../model/errors.ts';
import type { Ontology } from '../../model/ontology.ts';
import { unknownWithin } from '../../reasoning/limits.ts';
import {
  INCONSISTENCY,
  reasonerOf,
  type Reasoner,
  type Witness,
} from '../../reasoning/reasoner.ts';
import { Tableau } from '../../reasoning/tableau/tableau.ts';
import type { Answerers, QuestionContext, Reply } from '../operation.ts';
import { axiomsBlock, type Block } from '../report.ts';
import { LARGE, LargeData } from './large-data.ts';
import { modelBlocks, pictureOf } from './model-picture.ts';

/** Evidence is a courtesy: the answer does not wait longer than this for it. */
const SECONDS_FOR_EVIDENCE = 5;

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
  // A lone role axiom is asked about, not added.
  refuseIllegal(
    goal.kind === 'SubClassOf' || isAssertion(goal) || isFormula(goal) ? [goal] : [],
    context,
  );
  const { ontology } = context;
  const reasoner =
    LargeData.of(ontology, context.budget)?.reasonerFor(goal) ?? reasonerOf(ontology);
  const answer = reasoner.entails(goal, context.budget);
  if (answer.verdict === 'unknown') return unknownReply(answer);
  const budget = context.budget.within(SECONDS_FOR_EVIDENCE);
  if (answer.verdict === 'no') {
    const heading = ifEntailed === 'yes' ? 'A model in which it is false' : 'A model';
    const evidence = modelEvidence(answer.evidence, goal, heading, { ...context, budget });
    return { answer: ifEntailed === 'yes' ? 'no' : 'yes', ...evidence };
  }
  const justification = firstJustification(reasoner, goal, budget);
  const justifications = justification && [justification];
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
  refuseIllegal([subClassOf(concept, NOTHING)], context);
  const found = findInstances(concept, context);
  const printer = printerOf(ontology);
  const named = found.individuals
    .map((individual) => ({ individual, name: printer.entity(individual) }))
    .sort((left, right) => (left.name < right.name ? -1 : 1));
  const names = named.map(({ name }) => name);
  const set = `{${names.join(', ')}}`;
  if (found.unknown !== undefined) {
    const { blocks = [], ...unknown } = unknownReply(found.unknown);
    const certain: Block[] = [{ kind: 'paragraph', text: `These are certain: ${set}.` }];
    return {
      ...unknown,
      blocks: names.length > 0 ? [...certain, ...blocks] : blocks,
      data: { certain: names },
    };
  }
  const budget = context.budget.within(SECONDS_FOR_EVIDENCE);
  const justifications: (readonly LogicalAxiom[])[] = [];
  for (const { individual } of named.slice(0, options.limit ?? MOST_INSTANCES_JUSTIFIED)) {
    const goal = { kind: 'ClassAssertion', concept, individual } as const;
    const justification = firstJustification(found.reasonerFor(individual), goal, budget);
    if (justification === undefined) break;
    justifications.push(justification);
  }
  return { answer: set, justifications, reason: found.vacuous ? EVERYTHING_FOLLOWS : undefined };
}

interface Instances {
  readonly individuals: readonly NamedIndividual[];
  /** Why there may be more. */
  readonly unknown?: Unknown;
  readonly vacuous?: boolean;
  /** A reasoner that can justify this instance. */
  reasonerFor(individual: NamedIndividual): Reasoner;
}

function findInstances(concept: Concept, { ontology, budget }: QuestionContext): Instances {
  const data = LargeData.of(ontology, budget);
  const supports = data?.instances(concept);
  if (data && supports) {
    return {
      individuals: [...supports.keys()],
      reasonerFor: (individual) => data.reasonerWith(supports.get(individual) ?? []),
    };
  }
  const reasoner = reasonerOf(ontology);
  const found = reasoner.instances(concept, budget);
  const vacuous = found.consistent === false;
  return {
    individuals: vacuous ? reasoner.entities('NamedIndividual') : found.individuals,
    unknown: found.complete ? undefined : unknownWithin(found),
    vacuous,
    reasonerFor: () => reasoner,
  };
}

/** `undefined` if the budget ends first. */
function firstJustification(
  reasoner: Reasoner,
  goal: LogicalAxiom,
  budget: Budget,
): readonly LogicalAxiom[] | undefined {
  const [first] = reasoner.justifications(goal, budget);
  return first;
}

function modelEvidence(
  witness: Witness,
  goal: LogicalAxiom,
  heading: string,
  { ontology, budget }: QuestionContext,
): Pick<Reply, 'blocks' | 'data'> {
  // A picture of a large model would show next to nothing of it, and cost more than the answer.
  const model = ontology.axioms.length < LARGE ? witness.model(budget) : undefined;
  if (model === undefined) return {};
  const picture = pictureOf(model.graph(), ontology, goal);
  return { blocks: modelBlocks(picture, heading), data: { model: picture } };
}

function unknownReply({ cause, reason, ignored }: Unknown): Reply {
  return { answer: 'unknown', reason, limited: cause === 'limit', blocks: [axiomsBlock(ignored)] };
}

/** Only for `.dl`: published OWL files break these rules so often that setting aside serves better. */
export function refuseIllegal(
  asked: readonly LogicalAxiom[],
  { ontology, budget }: Pick<QuestionContext, 'ontology' | 'budget'>,
): void {
  if (ontology.files[0].document.format !== 'dl') return;
  const suspects = [...ontology.derived(mayBeIllegal), ...asked];
  const illegal = new Tableau(suspects).illegalAxioms(budget);
  if (illegal.length === 0) return;
  const culprits = illegal.map(({ axiom }) => [axiom]);
  throw new Refusal('unsupported', illegal[0].reason, 'Remove or rephrase it', culprits);
}

/** Leaves out the bulk of a large ontology: its plain inclusions and assertions. */
function mayBeIllegal({ axioms }: Ontology): LogicalAxiom[] {
  const isPlain = (concept: Concept): boolean =>
    concept.kind === 'Class' ||
    (concept.kind === 'ObjectSomeValuesFrom' && isPlain(concept.filler));
  return axioms.filter((axiom) => {
    if (axiom.kind === 'SubClassOf') return !isPlain(axiom.sub) || !isPlain(axiom.sup);
    return axiom.kind === 'ClassAssertion' ? !isPlain(axiom.concept) : !isAssertion(axiom);
  });
}
