import type { AxiomSet } from '../../evolution/debugging/axiom-sets.ts';
import { emptinessAxiom } from '../../evolution/debugging/full-check.ts';
import type { Predicate } from '../../evolution/debugging/roots.ts';
import { namesOf } from '../../formats/english/words.ts';
import { story } from '../../formats/english/sentences.ts';
import { isAssertion, type LogicalAxiom } from '../../model/axioms.ts';
import { EntityMap, THING } from '../../model/entities.ts';
import {
  diagnosisBlocks,
  unsatisfiableInWords,
  verdictOf,
} from '../../operations/debugging/check.ts';
import { diagnoseFully } from '../../operations/debugging/diagnose-fully.ts';
import { diagnose, type Diagnosis } from '../../operations/debugging/diagnose.ts';
import type { Context } from '../context.ts';
import type { AxiomView, EntityView } from '../views.ts';

const SECONDS_IN_FULL = 120;
const MOST_LISTED = { roots: 1000, derived: 5000, blamed: 50, ignored: 50, inReport: 20 };
const LONGEST_CAUSE_SENT = 30;

export interface RootView extends EntityView {
  readonly entity: Predicate;
  readonly derived: readonly EntityView[];
  /** How many entities are derived from it, listed or not. */
  readonly derivedCount: number;
  readonly causeCount: number;
  /** A shortest cause, to draw while the others are looked for. */
  readonly cause?: Cause;
  /** Only the full reasoner finds it. */
  readonly isBeyondGraph: boolean;
}

export interface Cause {
  readonly goal: LogicalAxiom;
  readonly axioms: readonly LogicalAxiom[];
}

export interface ContradictionView extends Cause {
  /** What its assertions say. */
  readonly summary: string;
  /** Does it set assertions against the schema, so that a weaker schema would end it? */
  readonly isDataAgainstSchema: boolean;
}

export interface ProblemsView extends Pick<
  Diagnosis,
  | 'consistent'
  | 'coherent'
  | 'complete'
  | 'reason'
  | 'isProvisional'
  | 'isSampled'
  | 'contradictionCount'
> {
  readonly verdict: string;
  /** "3 classes and 1 role". */
  readonly victims: string;
  readonly contradictions: readonly ContradictionView[];
  readonly roots: readonly RootView[];
  readonly rootCount: number;
  readonly unexplained: readonly EntityView[];
  readonly blamed: readonly { readonly axiom: AxiomView; readonly count: number }[];
  readonly ignored: readonly AxiomView[];
  readonly ignoredCount: number;
  /** All the IRIs, one to a line: a hundred thousand strings would hold up the page. */
  readonly rootIris: string;
  readonly derivedIris: string;
}

/** What the DL-Lite part shows, after each keystroke. */
export function instant(context: Context): ProblemsView {
  const diagnosis = diagnose(context.ontology, context.budget);
  return viewOf(diagnosis, diagnosis, context);
}

export function inFull(context: Context): ProblemsView {
  const { ontology, budget } = context;
  budget.report('Checking in full');
  const diagnosis = diagnoseFully(ontology, budget.within(SECONDS_IN_FULL));
  return viewOf(diagnosis, diagnose(ontology, budget), context);
}

export function asMarkdown({ ontology, budget, markdown }: Context): string {
  const diagnosis = diagnoseFully(ontology, budget.within(SECONDS_IN_FULL));
  return markdown(diagnosisBlocks(ontology, diagnosis, MOST_LISTED.inReport, budget));
}

function viewOf(diagnosis: Diagnosis, onGraph: Diagnosis, context: Context): ProblemsView {
  const { ontology, view, entityView } = context;
  const { consistent, coherent, complete, reason, isProvisional, isSampled } = diagnosis;
  const { roots, unexplained, blamed, ignored, contradictionCount } = diagnosis;
  const irisOf = (entities: readonly Predicate[]): string =>
    entities.map(({ iri }) => iri).join('\n');
  return {
    consistent,
    coherent,
    complete,
    reason,
    isProvisional,
    isSampled,
    contradictionCount,
    verdict: verdictOf(diagnosis),
    victims: unsatisfiableInWords(diagnosis),
    contradictions: diagnosis.contradictions.map((cause) => contradictionView(cause, context)),
    roots: rootViews(diagnosis, onGraph, context),
    rootCount: roots.length,
    unexplained: unexplained.slice(0, MOST_LISTED.roots).map(entityView),
    blamed: blamed
      .slice(0, MOST_LISTED.blamed)
      .map(({ axiom, count }) => ({ axiom: view(ontology.axiom(axiom)), count })),
    ignored: isProvisional ? [] : ignored.slice(0, MOST_LISTED.ignored).map(view),
    ignoredCount: ignored.length,
    rootIris: irisOf(roots.map(({ entity }) => entity)),
    derivedIris: irisOf([...roots.flatMap(({ derived }) => derived), ...unexplained]),
  };
}

function rootViews({ roots }: Diagnosis, onGraph: Diagnosis, context: Context): RootView[] {
  const { ontology, entityView } = context;
  const isOnGraph = new EntityMap<true>();
  for (const { entity } of onGraph.roots) isOnGraph.set(entity, true);
  const listed = roots.slice(0, MOST_LISTED.roots);
  const share = Math.max(100, Math.floor(MOST_LISTED.derived / listed.length));
  const total = roots.reduce((sum, { derived }) => sum + derived.length, 0);
  return listed.map(({ entity, derived, causes }) => {
    const axioms = causes.find(({ length }) => length <= LONGEST_CAUSE_SENT);
    return {
      ...entityView(entity),
      entity,
      derived: derived.slice(0, total > MOST_LISTED.derived ? share : total).map(entityView),
      derivedCount: derived.length,
      causeCount: causes.length,
      cause: axioms && {
        goal: emptinessAxiom(entity),
        axioms: axioms.map((id) => ontology.axiom(id)),
      },
      isBeyondGraph: !isOnGraph.get(entity),
    };
  });
}

function contradictionView(cause: AxiomSet, { ontology }: Context): ContradictionView {
  const axioms = cause.map((id) => ontology.axiom(id));
  const assertions = axioms.filter(isAssertion);
  const told = (assertions.length > 0 ? assertions : axioms).slice(0, 3);
  return {
    goal: emptinessAxiom(THING),
    axioms,
    summary: story(told, namesOf(ontology)),
    isDataAgainstSchema: assertions.length > 0 && assertions.length < axioms.length,
  };
}
