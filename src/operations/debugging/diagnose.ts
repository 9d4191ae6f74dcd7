import {
  DistinctSets,
  frequencies,
  shortestFirst,
  type AxiomSet,
} from '../../evolution/debugging/axiom-sets.ts';
import { sampleMips } from '../../evolution/debugging/blame.ts';
import { coverageOf, inconsistentSet } from '../../evolution/debugging/coverage.ts';
import { funnelsOf } from '../../evolution/debugging/funnel.ts';
import { mupsOf } from '../../evolution/debugging/mups.ts';
import { rootsOf, type Predicate } from '../../evolution/debugging/roots.ts';
import type { Budget } from '../../model/budget.ts';
import { isThing } from '../../model/concepts.ts';
import { THING } from '../../model/entities.ts';
import type { AxiomId, Ontology } from '../../model/ontology.ts';
import { sampleOf } from '../../reasoning/dl-lite/abox/groups.ts';
import { graphOf } from '../../reasoning/dl-lite/graph.ts';
import { gapsOf, type Limits } from '../../reasoning/limits.ts';
import { counted } from '../report.ts';

const MOST_CONTRADICTIONS = 200;
const MOST_WAYS_TO_EMPTY_TOP = 10;

/** An entity with a clash of its own. */
export interface Root {
  readonly entity: Predicate;
  /** Entities that only depend on roots, and on this one most directly. */
  readonly derived: readonly Predicate[];
  /** Some of its MIPS, shortest first. */
  readonly causes: readonly AxiomSet[];
}

export interface Blamed {
  readonly axiom: AxiomId;
  /** In how many of the causes it is. */
  readonly count: number;
}

/** What is wrong with an ontology. All of it is certain; `complete` says whether it is all. */
export interface Diagnosis extends Limits {
  /** `null` unless certain. */
  readonly consistent: boolean | null;
  readonly coherent: boolean | null;
  /** Sets of axioms that have no model: one for each group of clashing assertions, up to a limit. */
  readonly contradictions: readonly AxiomSet[];
  readonly contradictionCount: number;
  /** The roots that most depends on come first. */
  readonly roots: readonly Root[];
  /** Unsatisfiable entities whose cause there was no time to find. */
  readonly unexplained: readonly Predicate[];
  /** The axioms of all the causes, those in most first and the trusted ones last. */
  readonly blamed: readonly Blamed[];
  /** Are there causes besides those that were counted, or may there be? */
  readonly isSampled: boolean;
  /** Can `diagnoseFully` add to this? */
  readonly isProvisional: boolean;
}

export function unsatisfiableIn({ roots, unexplained }: Diagnosis): Predicate[] {
  return [...roots.flatMap(({ entity, derived }) => [entity, ...derived]), ...unexplained];
}

/** The instant answer, from the DL-Lite part. After an edit it redoes only what the edit can reach. */
export function diagnose(ontology: Ontology, budget: Budget): Diagnosis {
  const graph = graphOf(ontology);
  const sample = sampleMips(graph, budget);
  const found = rootsOf(graph, funnelsOf(graph, budget)).map((root) => ({
    ...root,
    causes: sample.of(root.entity).toSorted(shortestFirst),
  }));
  const { clashingAssertions, unaccounted } = coverageOf(ontology, budget);
  const top = found.find(({ entity }) => isOwlThing(entity));
  const contradictions = top
    ? mupsOf(graph, THING, MOST_WAYS_TO_EMPTY_TOP, budget).sets
    : clashingAssertions
        .slice(0, MOST_CONTRADICTIONS)
        .map((group) => inconsistentSet(ontology, sampleOf(group), budget));
  const gaps = gapsOf(ontology);
  if (unaccounted.length > 0)
    gaps.push(
      `${counted(unaccounted.length, 'axiom')} ${unaccounted.length === 1 ? 'goes' : 'go'} beyond DL-Lite`,
    );
  return summarised(ontology, {
    complete: gaps.length === 0,
    limited: false,
    reason: gaps.length === 0 ? undefined : gaps.join(', and '),
    ignored: unaccounted.map((id) => ontology.axiom(id)),
    contradictions,
    contradictionCount: top ? Math.max(1, contradictions.length) : clashingAssertions.length,
    roots: found.filter((root) => root !== top),
    unexplained: [],
    isSampled: !sample.complete || unaccounted.length > 0,
    isProvisional: unaccounted.length > 0,
  });
}

export type Findings = Omit<Diagnosis, 'consistent' | 'coherent' | 'blamed'> & {
  /** Set where that is certain although the findings are not complete. */
  readonly isConsistent?: boolean;
};

/** Draws the verdicts and ranks the blame. */
export function summarised(ontology: Ontology, findings: Findings): Diagnosis {
  const { complete, contradictions, contradictionCount, roots, unexplained } = findings;
  const causes = new DistinctSets([...contradictions, ...roots.flatMap((root) => root.causes)]);
  const trust = (axiom: AxiomId): number => Number(ontology.isTrusted(axiom));
  const blamed = Array.from(frequencies(causes.sets), ([axiom, count]) => ({ axiom, count })).sort(
    (one, other) =>
      trust(one.axiom) - trust(other.axiom) || other.count - one.count || one.axiom - other.axiom,
  );
  const isCoherent = contradictionCount + roots.length + unexplained.length === 0;
  return {
    ...findings,
    consistent: contradictionCount > 0 ? false : complete || findings.isConsistent || null,
    coherent: isCoherent ? complete || null : false,
    roots: roots.toSorted(
      (one, other) =>
        other.derived.length - one.derived.length || (one.entity.iri < other.entity.iri ? -1 : 1),
    ),
    blamed,
  };
}

function isOwlThing(entity: Predicate): boolean {
  return entity.kind === 'Class' && isThing(entity);
}
