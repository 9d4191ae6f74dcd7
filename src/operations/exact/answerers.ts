// Questions about the world after an exact update.
import { undoneAdditions } from '../../evolution/exact/clashes.ts';
import { EXACT_OPERATORS } from '../../evolution/exact/operators.ts';
import { proverFor, type Projection } from '../../evolution/exact/projection.ts';
import { Result } from '../../evolution/exact/result.ts';
import { causeOf, isAboutIndividuals, Update } from '../../evolution/exact/update.ts';
import { withoutIdle } from '../../evolution/exact/witness.ts';
import { Workshop } from '../../evolution/exact/workshop.ts';
import { isComplete } from '../../evolution/abox/scope.ts';
import { needsSteps, type ChangeRequest } from '../../evolution/operator.ts';
import type { LogicalAxiom } from '../../model/axioms.ts';
import { Refusal } from '../../model/errors.ts';
import type { Shared } from '../../model/pin/algebra.ts';
import { shareFormula } from '../../model/pin/sharing.ts';
import type { Question } from '../../model/questions.ts';
import { signatureOf } from '../../model/traversal.ts';
import { negated, type ModelGraph, type SetAside } from '../../reasoning/tableau/tableau.ts';
import { requestNamed } from '../changing/steps.ts';
import type { QuestionContext, Reply } from '../operation.ts';
import { ANSWERERS } from '../reasoning/answerers.ts';
import { modelBlocks, pictureOf } from '../reasoning/model-picture.ts';
import { axiomsBlock, type Block } from '../report.ts';
import { beforeAfter, projectionAfter, SECONDS_FOR_EVIDENCE } from './before-after.ts';
import { isOutOfReach, replayedWitness } from './replay.ts';

/** Takes `entails`, `equivalent` and `consistent` after an exact update. Only `equivalent` builds anything. */
export function answerAboutUpdate(
  { verb, by, operator, afterwards }: Extract<Question, { kind: 'change' }>,
  context: QuestionContext,
): Reply | undefined {
  if (verb !== 'update' || afterwards === undefined) return undefined;
  const update = exactUpdateOf(requestNamed(verb, by, context), operator);
  if (update === undefined) return undefined;
  const projection = projectionAfter(update, context.budget);
  // Each model turns into a model, so the update keeps the ontology as consistent as it was.
  if (afterwards.kind === 'consistent') {
    const reply = ANSWERERS.consistent?.(afterwards, context);
    if (reply?.answer !== 'yes') return reply;
    return { answer: 'yes', ...evidenceOf(update, projection, undefined, context) };
  }
  const forward = entailed(update, projection, afterwards.axiom, context);
  if (afterwards.kind === 'entails' || forward.answer !== 'yes') return forward;
  return saysItAll(update, afterwards.axiom, context);
}

/** Without a name, the question is about an exact update wherever that would be recommended. */
function exactUpdateOf(request: ChangeRequest, name: string | undefined): Update | undefined {
  if (name !== undefined)
    return EXACT_OPERATORS.some(({ id }) => id === name) ? new Update(request) : undefined;
  try {
    return EXACT_OPERATORS[0].fits(request) ? new Update(request) : undefined;
  } catch (error) {
    if (error instanceof Refusal && !needsSteps(request)) return undefined;
    throw error;
  }
}

function entailed(
  update: Update,
  projection: Projection,
  axiom: LogicalAxiom,
  context: QuestionContext,
): Reply {
  const { algebra } = projection;
  const { budget } = context;
  if (!update.bearsOn(axiom)) {
    const reply = ANSWERERS.entails?.({ kind: 'entails', axiom }, context);
    if (reply !== undefined && reply.answer !== 'no') return reply;
    if (!isAboutIndividuals(axiom)) return reply ?? { answer: 'no' };
    return { answer: 'no', ...evidenceOf(update, projection, axiom, context) };
  }
  const denial = algebra.not(shareFormula(algebra, axiom));
  const outcome = projection.solve([denial], budget);
  if (outcome.status === 'sat') {
    const evidence = evidenceOf(update, projection, axiom, context);
    return doubt(outcome.ignored, context) ?? { answer: 'no', ...evidence };
  }
  const within = budget.within(SECONDS_FOR_EVIDENCE);
  const isVacuous = projection.prover.tableau.solve([], within).status === 'unsat';
  const core = coreOf(update, projection, denial, { ...context, budget: within });
  const definitions = definitionsBehind(update, axiom);
  return {
    answer: 'yes',
    reason: isVacuous ? 'the ontology is inconsistent, so everything follows from it' : undefined,
    justifications: core && [[...new Set([...core, ...definitions])]],
    blocks: [
      { kind: 'paragraph', text: 'It follows from what held before, with these effects:' },
      axiomsBlock(update.steps.flat().map(causeOf)),
    ],
  };
}

/** `unknown`, if a model that was found may not be one of the whole ontology. */
function doubt(ignored: readonly SetAside[], { ontology }: QuestionContext): Reply | undefined {
  const axioms = ignored.map(({ axiom }) => axiom);
  if (isComplete(ontology, axioms)) return undefined;
  const reason = ignored.at(0)?.reason ?? 'part of the ontology could not be read';
  return { answer: 'unknown', reason, blocks: [axiomsBlock(axioms)] };
}

function evidenceOf(
  update: Update,
  projection: Projection,
  falsified: LogicalAxiom | undefined,
  { budget }: QuestionContext,
): Pick<Reply, 'blocks' | 'data'> {
  const pictures = beforeAfter(update, projection, falsified, budget);
  const warnings = undoneAdditions(update, projection, budget.within(SECONDS_FOR_EVIDENCE)).map(
    (text): Block => ({ kind: 'warning', text }),
  );
  if (pictures === undefined) return { blocks: warnings };
  const blocks = [
    ...modelBlocks(pictures.before, 'A model before the update'),
    ...modelBlocks(pictures.after, falsified ? 'Afterwards, where it is false' : 'Afterwards'),
    replayBlock(pictures.replayed),
  ];
  return { blocks: [...blocks, ...warnings], data: { ...pictures } };
}

function replayBlock(replayed: boolean): Block {
  const text = replayed
    ? 'The model was replayed against the definition of an update.'
    : 'This is the reasoner’s sketch of a model. It could not be replayed.';
  return { kind: 'paragraph', text };
}

/** A minimal set of the ontology's axioms that rules the formula out afterwards, if time allows. */
function coreOf(
  { ontology }: Update,
  projection: Projection,
  formula: Shared,
  { budget }: QuestionContext,
): LogicalAxiom[] | undefined {
  const prover = proverFor([], ontology.uniqueNames, projection.algebra);
  const { tableau } = prover;
  prover.add(projection.regress(formula));
  const axioms = new Map(ontology.axioms.map((axiom) => [tableau.literal(axiom), axiom]));
  const first = tableau.solve([...axioms.keys()], budget);
  if (first.status !== 'unsat') return undefined;
  let { core } = first;
  for (const assumption of first.core) {
    if (!core.includes(assumption)) continue;
    const rest = core.filter((each) => each !== assumption);
    const outcome = tableau.solve(rest, budget);
    if (outcome.status === 'unsat') core = outcome.core;
  }
  return core.flatMap((assumption) => axioms.get(assumption) ?? []);
}

/** The definitions that are unfolded to follow the axiom through the update. */
function definitionsBehind(update: Update, asked: LogicalAxiom): LogicalAxiom[] {
  const reached = new Set([asked, ...update.axioms]);
  const unfolded: LogicalAxiom[] = [];
  for (const axiom of reached) {
    for (const name of signatureOf([axiom])) {
      const definition = update.terminology.definitions.get(name.iri)?.axiom;
      if (definition === undefined || reached.has(definition) || !update.bearsOn(name)) continue;
      reached.add(definition);
      unfolded.push(definition);
    }
  }
  return unfolded;
}

/** Does the formula, with the TBox, give back the whole result? That is built, but never written out. */
function saysItAll(update: Update, axiom: LogicalAxiom, context: QuestionContext): Reply {
  const { ontology, budget, options } = context;
  const workshop = new Workshop(update, { variant: 'exact', limit: options.limit }, budget);
  const { state, untouched } = new Result(workshop).build();
  const facts = new Set(update.terminology.facts);
  const tbox = untouched.filter((each) => !facts.has(each));
  const prover = proverFor([...tbox, axiom], ontology.uniqueNames, workshop.algebra);
  const halves = [
    prover.literal(workshop.algebra.and(state.statements.map(({ formula }) => formula))),
    prover.tableau.literal({ kind: 'And', operands: untouched.filter((each) => facts.has(each)) }),
  ];
  for (const half of halves) {
    const outcome = prover.solve([negated(half)], budget);
    if (outcome.status === 'unsat') continue;
    const sketch = outcome.model.graph();
    const within = budget.within(SECONDS_FOR_EVIDENCE);
    const find = (given: LogicalAxiom): ModelGraph | undefined => {
      const found = prover.tableau.solve([prover.tableau.literal(given), negated(half)], within);
      return found.status === 'sat' ? found.model.graph() : undefined;
    };
    const { witness = sketch, replayed = false } =
      replayedWitness(update, [axiom], find, (graph) =>
        isOutOfReach(update, graph, [...tbox, axiom], within),
      ) ?? {};
    const model = pictureOf(withoutIdle(witness), ontology, axiom);
    const heading = 'A model of the formula that the update cannot lead to';
    return (
      doubt(outcome.ignored, context) ?? {
        answer: 'no',
        reason: 'the formula follows, but the result says more',
        blocks: [...modelBlocks(model, heading), replayBlock(replayed)],
        data: { model, replayed },
      }
    );
  }
  return { answer: 'yes' };
}
