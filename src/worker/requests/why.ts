import { emptinessAxiom } from '../../evolution/debugging/full-check.ts';
import { justificationsOf } from '../../evolution/debugging/justifications.ts';
import type { Predicate } from '../../evolution/debugging/roots.ts';
import { fullCheckOf } from '../../evolution/debugging/situation.ts';
import { parseAxiom } from '../../formats/dl/fragments.ts';
import { printerOf } from '../../formats/dl/printer.ts';
import { sentenceOf } from '../../formats/english/sentences.ts';
import { namesOf } from '../../formats/english/words.ts';
import type { LogicalAxiom } from '../../model/axioms.ts';
import { pictureAround, pictureOfCause } from '../../operations/debugging/picture.ts';
import type { Picture } from '../../operations/debugging/sketch.ts';
import { tell } from '../../operations/debugging/telling.ts';
import { graphOf } from '../../reasoning/dl-lite/graph.ts';
import type { Context } from '../context.ts';
import type { AxiomView } from '../views.ts';
import type { Cause } from './problems.ts';

const MOST_CAUSES = 50;
const SECONDS_FOR_MORE = 2;
/** A cause is told in the live lane, so the search for the blamed parts may not take long. */
const SECONDS_TO_TELL = 0.25;
const LONGEST_DRAWN = 120;

/** Why the entity is unsatisfiable, or why the axiom follows. */
export type Question = { readonly entity: Predicate } | { readonly axiom: LogicalAxiom };

export interface CausesView {
  /** The name of the entity that was asked about. */
  readonly name?: string;
  /** What is explained, as a sentence. */
  readonly claim: string;
  readonly causes: readonly Cause[];
  /** Why there may be more. */
  readonly reason?: string;
}

export interface CauseView {
  readonly cause: Cause;
  readonly sentence?: string;
  /** In reading order. `only` is the part of the axiom that matters, where that is not all of it. */
  readonly steps: readonly { readonly axiom: AxiomView; readonly only?: string }[];
  /** Absent if the cause is beyond the graph. */
  readonly picture?: Picture<AxiomView>;
}

export function parse({ ontology }: Context, { text }: { text: string }): LogicalAxiom {
  return parseAxiom(text, ontology);
}

export function causes({ ontology, budget }: Context, question: Question): CausesView {
  const goal = 'entity' in question ? emptinessAxiom(question.entity) : question.axiom;
  const found = justificationsOf(ontology, goal, MOST_CAUSES, budget, SECONDS_FOR_MORE);
  return {
    name: 'entity' in question ? ontology.lexicon.displayName(question.entity.iri) : undefined,
    claim: sentenceOf(goal, namesOf(ontology)),
    causes: found.justifications.map((axioms) => ({ goal, axioms })),
    reason: found.reason,
  };
}

export function cause(context: Context, given: Cause): CauseView {
  const { ontology, budget, spelling } = context;
  const { goal, axioms } = given;
  const also = [goal, ...axioms];
  const view = context.viewerWith(also);
  const telling = tell(
    ontology,
    fullCheckOf(ontology, budget.within(SECONDS_TO_TELL)),
    axioms,
    goal,
  );
  const printer = printerOf(ontology, { spelling, labels: true, also });
  const picture =
    axioms.length > LONGEST_DRAWN ? undefined : pictureOfCause(telling, goal, printer, budget);
  return {
    cause: given,
    sentence: telling.sentence,
    steps: telling.steps.map(({ axiom, parts }) => ({
      axiom: view(axiom),
      only: parts[0] === axiom ? undefined : parts.map((part) => printer.axiom(part)).join(' and '),
    })),
    picture: picture && viewed(picture, view),
  };
}

export function around(
  { ontology, budget, spelling, view }: Context,
  { entity, grown }: { entity: Predicate; grown: readonly string[] },
): { name: string; picture?: Picture<AxiomView> } {
  const printer = printerOf(ontology, { spelling, labels: true });
  const picture = ontology.lexicon.has(entity)
    ? pictureAround(graphOf(ontology), entity, grown, printer, budget)
    : undefined;
  return {
    name: ontology.lexicon.displayName(entity.iri),
    picture: picture && viewed(picture, view),
  };
}

function viewed(picture: Picture, view: Context['view']): Picture<AxiomView> {
  const edges = picture.edges.map((edge) => ({ ...edge, axiom: edge.axiom && view(edge.axiom) }));
  return { ...picture, edges };
}
