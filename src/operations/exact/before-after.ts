import { projectionOf } from '../../evolution/exact/clashes.ts';
import { proverFor, type Projection } from '../../evolution/exact/projection.ts';
import type { Update } from '../../evolution/exact/update.ts';
import { transitionOf, withoutIdle } from '../../evolution/exact/witness.ts';
import type { LogicalAxiom } from '../../model/axioms.ts';
import type { Budget } from '../../model/budget.ts';
import { entity } from '../../model/entities.ts';
import { LimitReached } from '../../model/errors.ts';
import type { Ontology } from '../../model/ontology.ts';
import { keyOf } from '../../model/pin/algebra.ts';
import { assertionOf, type Fact } from '../../model/pin/facts.ts';
import { shareFormula } from '../../model/pin/sharing.ts';
import { signatureOf } from '../../model/traversal.ts';
import type { Prover } from '../../reasoning/prover.ts';
import type { ModelGraph } from '../../reasoning/tableau/tableau.ts';
import { LARGE } from '../reasoning/large-data.ts';
import { pictureOf, type ModelPicture } from '../reasoning/model-picture.ts';
import { isTransition, replayedWitness } from './replay.ts';

/** One model before and after an update. The two pictures number their elements alike. */
export interface BeforeAfter {
  readonly before: ModelPicture;
  readonly after: ModelPicture;
}

export interface WitnessOfUpdate extends BeforeAfter {
  /** The update was applied to the model by its definition, and all that is claimed was evaluated. */
  readonly replayed: boolean;
}

/** Evidence is a courtesy: nothing waits longer than this for it. */
export const SECONDS_FOR_EVIDENCE = 5;

const MOST_DEFINED_FACTS = 60;

function proverOf({ axioms, uniqueNames }: Ontology): Prover {
  return proverFor(axioms, uniqueNames);
}

/** All questions about updates of one ontology share a prover. */
export function projectionAfter(update: Update, budget: Budget): Projection {
  return projectionOf(update, update.ontology.derived(proverOf), budget);
}

/** A model in which `falsified`, if given, is false afterwards. Absent if there is none, or it takes too long. */
export function beforeAfter(
  update: Update,
  projection: Projection,
  falsified: LogicalAxiom | undefined,
  budget: Budget,
): WitnessOfUpdate | undefined {
  if (update.ontology.axioms.length >= LARGE) return undefined;
  const { algebra } = projection;
  const asked = falsified ? [falsified] : [];
  const written = update.steps.flat().map(({ fact }) => fact);
  const defined = definedFacts(update, [...asked, ...update.axioms]);
  const formulas = asked.map((axiom) => algebra.not(shareFormula(algebra, axiom)));
  try {
    const within = budget.within(SECONDS_FOR_EVIDENCE);
    const claims = asked.map((operand): LogicalAxiom => ({ kind: 'Not', operand }));
    const found = replayedWitness(
      update,
      asked,
      (given) => transitionOf(projection, formulas, [...written, ...defined], within, given),
      (transition) => isTransition(update, transition, claims, within),
    );
    if (found === undefined) return undefined;
    const { witness, replayed } = found;
    const focus = [...asked, ...written.map((fact) => assertionOf({ fact, holds: true }))];
    const [before, after] = [witness.before, witness.after].map((graph) =>
      followed(update, withoutIdle(graph), defined),
    );
    return { ...picturesOf(update, before, after, focus), replayed };
  } catch (error) {
    if (error instanceof LimitReached) return undefined;
    throw error;
  }
}

/** The defined names that the update may change, at the individuals that are asked about and then at others. */
function definedFacts(update: Update, asked: readonly LogicalAxiom[]): Fact[] {
  const { definitions, facts } = update.terminology;
  const names = [...definitions.keys()]
    .map((iri) => entity('Class', iri))
    .filter((name) => update.bearsOn(name));
  const individuals = signatureOf([...asked, ...facts])
    .filter((each) => each.kind === 'NamedIndividual')
    .slice(0, Math.floor(MOST_DEFINED_FACTS / Math.max(1, names.length)));
  return individuals.flatMap((subject) =>
    names.map((name): Fact => ({ kind: 'member', name, subject })),
  );
}

/** Leaves out the changing defined names wherever they were not followed through the update. */
function followed(update: Update, graph: ModelGraph, defined: readonly Fact[]): ModelGraph {
  const subjects = new Set(defined.map(({ subject }) => keyOf(subject)));
  const elements = graph.elements.map((element) => {
    if (element.names.some((name) => subjects.has(keyOf(name)))) return element;
    const classes = element.classes.filter(
      (name) => !update.terminology.definitions.has(name.iri) || !update.bearsOn(name),
    );
    return { ...element, classes };
  });
  return { ...graph, elements };
}

function picturesOf(
  { ontology }: Update,
  before: ModelGraph,
  after: ModelGraph,
  focus: readonly LogicalAxiom[],
): BeforeAfter {
  const question: LogicalAxiom = { kind: 'And', operands: focus };
  const links = [...before.edges, ...after.edges];
  return {
    before: pictureOf(before, ontology, question, links),
    after: pictureOf(after, ontology, question, links),
  };
}
