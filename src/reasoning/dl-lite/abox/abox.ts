import { isAssertion, type Assertion } from '../../../model/axioms.ts';
import type { Budget } from '../../../model/budget.ts';
import type { AxiomId, Ontology } from '../../../model/ontology.ts';
import { emptinessOf } from '../emptiness.ts';
import { graphOf } from '../graph.ts';
import { Explainer } from './explanation.ts';
import { Schema } from './schema.ts';
import { FactStore } from './store.ts';
import { rangesStatedBy } from './values.ts';
import { Vocabulary } from './vocabulary.ts';

export type Comparison = Extract<Assertion, { kind: 'SameIndividual' | 'DifferentIndividuals' }>;

const SHARED = new WeakMap<Ontology, ABox>();

/** The ontology's assertions, indexed. The index is shared, and catches up with edits. */
export function aboxOf(ontology: Ontology, budget: Budget): ABox {
  const abox = SHARED.get(ontology) ?? new ABox(ontology, budget);
  SHARED.set(ontology, abox);
  abox.catchUp(budget);
  return abox;
}

/** The DL-Lite assertions of an ontology as facts under their axiom ids, with their schema. */
export class ABox {
  readonly vocabulary = new Vocabulary();
  readonly store: FactStore;
  /** The assertions `a = b` and `a ≠ b`. */
  readonly comparisons = new Map<AxiomId, Comparison>();
  /** The assertions that DL-Lite cannot state. */
  readonly outside = new Set<AxiomId>();
  /** A new one replaces it at each edit to the TBox. */
  schema: Schema;
  explainer: Explainer;

  private readonly rangeAxioms = new Set<AxiomId>();
  private revision: number;

  constructor(
    readonly ontology: Ontology,
    budget: Budget,
  ) {
    this.revision = ontology.revision;
    this.store = new FactStore(ontology.idLimit);
    for (let id = 0 as AxiomId; id < ontology.idLimit; id++) {
      budget.tick();
      if (id % 16384 === 0) budget.report('Indexing the assertions', id, ontology.idLimit);
      if (ontology.has(id)) this.index(id);
    }
    this.schema = this.readSchema(budget);
    this.explainer = new Explainer(this.schema);
  }

  /** The axioms that may have consequences which the facts and the schema do not show. */
  get ignored(): AxiomId[] {
    const { hierarchy, identity } = this.schema;
    const reflexive = identity === undefined ? [] : hierarchy.parents(identity);
    const ids = new Set([
      ...hierarchy.graph.setAside(),
      ...reflexive.map(({ axiom }) => axiom).filter((axiom) => this.ontology.has(axiom)),
      ...this.outside,
    ]);
    return [...ids].sort((left, right) => left - right);
  }

  catchUp(budget: Budget): void {
    const { ontology } = this;
    const touched = ontology.touchedSince(this.revision);
    for (const id of touched) {
      if (ontology.has(id)) this.index(id);
      else this.forget(id);
    }
    if (touched.some((id) => !isAssertion(ontology.axiom(id)))) {
      this.schema = this.readSchema(budget);
      this.explainer = new Explainer(this.schema);
    }
    this.revision = ontology.revision;
  }

  private index(id: AxiomId): void {
    const axiom = this.ontology.axiom(id);
    const fact = this.vocabulary.factOf(axiom);
    if (fact !== undefined) this.store.set(id, fact);
    else if (rangesStatedBy(axiom).length > 0) this.rangeAxioms.add(id);
    else if (axiom.kind === 'SameIndividual' || axiom.kind === 'DifferentIndividuals')
      this.comparisons.set(id, axiom);
    else if (isAssertion(axiom)) this.outside.add(id);
  }

  private forget(id: AxiomId): void {
    this.store.delete(id);
    for (const ids of [this.rangeAxioms, this.comparisons, this.outside]) ids.delete(id);
  }

  private readSchema(budget: Budget): Schema {
    const graph = graphOf(this.ontology);
    const emptiness = emptinessOf(graph, budget);
    const { vocabulary, rangeAxioms, ontology } = this;
    return new Schema(graph, emptiness, vocabulary, rangeAxioms, ontology.uniqueNames);
  }
}
