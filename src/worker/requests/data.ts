// The assertions, a page or a neighbourhood at a time. A large ABox never leaves the worker.
import { nameOfTerm } from '../../evolution/abox/names.ts';
import type { Assertion, LogicalAxiom } from '../../model/axioms.ts';
import type { Individual, NamedIndividual } from '../../model/entities.ts';
import type { AxiomId } from '../../model/ontology.ts';
import { aboxOf } from '../../reasoning/dl-lite/abox/abox.ts';
import { conflictsOf } from '../../reasoning/dl-lite/abox/conflicts.ts';
import { termsOf, type TermId } from '../../reasoning/dl-lite/abox/facts.ts';
import { factAt } from '../../reasoning/dl-lite/abox/store.ts';
import type { Context } from '../context.ts';
import { csvFile } from '../csv-file.ts';
import { splitterOf, type Parts } from '../data/fact-views.ts';
import { selected, type FactFilter } from '../data/filters.ts';
import type { AxiomView } from '../views.ts';

const FACTS_PER_STEP = 10;
const KEPT_SHOWN = 30;

export interface DataSummary {
  readonly assertions: number;
  readonly disputed: number;
}

export interface FactView extends Parts {
  readonly axiom: AxiomView;
  readonly isDisputed: boolean;
}

export interface FactPage {
  /** How many assertions pass the filter. */
  readonly count: number;
  readonly start: number;
  readonly facts: readonly FactView[];
}

export interface Neighbourhood {
  readonly centre: NamedIndividual;
  readonly facts: readonly FactView[];
  /** The individuals that they mention, with how many of their other assertions are left out. */
  readonly hidden: Readonly<Record<string, number>>;
}

export function summary({ ontology, budget }: Context): DataSummary {
  const { store, outside, comparisons } = aboxOf(ontology, budget);
  const assertions = store.size + outside.size + comparisons.size;
  return { assertions, disputed: assertions === 0 ? 0 : conflictsOf(ontology, budget).involved };
}

function factViewer(context: Context): (id: number) => FactView {
  const { ontology, budget, view } = context;
  const split = splitterOf(context);
  const conflicts = conflictsOf(ontology, budget);
  return (id) => {
    const assertion = ontology.axiom(id as AxiomId) as Assertion;
    return { ...split(assertion), axiom: view(assertion), isDisputed: conflicts.isInvolved(id) };
  };
}

export function page(
  context: Context,
  { filter, start, length }: { filter: FactFilter; start: number; length: number },
): FactPage {
  const ids = selected(context, filter);
  const facts = Array.from(ids.subarray(start, start + length), factViewer(context));
  return { count: ids.length, start, facts };
}

export function asCsv(context: Context, filter: FactFilter): Blob {
  const { ontology, budget } = context;
  const split = splitterOf(context);
  const conflicts = conflictsOf(ontology, budget);
  const ids = selected(context, filter);
  const rows = Array.from(ids, (id, index) => {
    budget.tick();
    if (index % 4096 === 0) budget.report('Exporting', index, ids.length);
    const { subject, predicate, object } = split(ontology.axiom(id as AxiomId) as Assertion);
    return [subject.text, predicate.text, object.text, conflicts.isInvolved(id) ? 'yes' : 'no'];
  });
  return csvFile([['subject', 'predicate', 'object', 'disputed'], ...rows]);
}

/** Some assertions about the centre, and about each individual in `grown`, the disputed ones first. */
export function neighbourhood(
  context: Context,
  { centre: chosen, grown }: { centre?: NamedIndividual; grown: readonly NamedIndividual[] },
): Neighbourhood | null {
  const { ontology, budget } = context;
  const { store, vocabulary } = aboxOf(ontology, budget);
  const conflicts = conflictsOf(ontology, budget);
  const suggested = conflicts.groups.slice(0, 1).map(({ term }) => vocabulary.term(term));
  const centre =
    chosen ??
    suggested.find((term) => term.kind === 'NamedIndividual') ??
    ontology.lexicon.entities('NamedIndividual').at(0);
  if (centre === undefined) return null;
  const factsAt = (individual: Individual): number[] =>
    store.endsAt(vocabulary.idOf(individual)).reverse().map(factAt);
  const shown = new Set<number>();
  for (const individual of [centre, ...grown]) {
    const fresh = factsAt(individual).filter((id) => !shown.has(id));
    const ranked = [
      ...fresh.filter(conflicts.isInvolved),
      ...fresh.filter((id) => !conflicts.isInvolved(id)),
    ];
    for (const id of ranked.slice(0, FACTS_PER_STEP)) shown.add(id);
  }
  const terms = [...shown]
    .flatMap((id) => termsOf(store.fact(id)))
    .map((id) => vocabulary.term(id));
  const hidden = [...new Set(terms)].flatMap((term) =>
    term.kind === 'NamedIndividual'
      ? [[term.iri, factsAt(term).filter((id) => !shown.has(id)).length] as const]
      : [],
  );
  return { centre, facts: [...shown].map(factViewer(context)), hidden: Object.fromEntries(hidden) };
}

export interface KeptView {
  /** How many assertions stay in all. */
  readonly count: number;
  /** Some of those about the individuals that the change touches. */
  readonly near: readonly { readonly axiom: AxiomView; readonly about: string }[];
}

/** What a change leaves alone. `touched` is a sample of what it removes and adds. */
export function kept(
  context: Context,
  { removed, touched }: { removed: readonly LogicalAxiom[]; touched: readonly LogicalAxiom[] },
): KeptView {
  const { ontology, budget, view } = context;
  const abox = aboxOf(ontology, budget);
  const gone = new Set<number>(removed.flatMap((axiom) => ontology.idOf(axiom) ?? []));
  const terms = touched.flatMap((axiom) => abox.vocabulary.factOf(axiom) ?? []).flatMap(termsOf);
  const near = new Map<number, TermId>();
  for (const term of new Set(terms.filter((each) => !abox.vocabulary.isValue(each)))) {
    for (const id of abox.store.endsAt(term).reverse().map(factAt))
      if (near.size < KEPT_SHOWN && !gone.has(id) && !near.has(id)) near.set(id, term);
  }
  return {
    count: summary(context).assertions - gone.size,
    near: [...near].map(([id, term]) => ({
      axiom: view(ontology.axiom(id as AxiomId)),
      about: nameOfTerm(abox, term),
    })),
  };
}
