import { statementDifference } from '../../formats/difference.ts';
import { AxiomTable } from '../../model/axiom-table.ts';
import { subClassOf, type LogicalAxiom } from '../../model/axioms.ts';
import type { Budget } from '../../model/budget.ts';
import { statement } from '../../model/document.ts';
import { NOTHING, THING, type Class } from '../../model/entities.ts';
import type { Ontology } from '../../model/ontology.ts';
import { INCONSISTENCY, reasonerOf, type Limits, type Reasoner } from '../../reasoning/reasoner.ts';
import type { Taxonomy } from '../../reasoning/taxonomy.ts';

export interface ConsequenceDifference extends Limits {
  readonly lost: readonly LogicalAxiom[];
  readonly gained: readonly LogicalAxiom[];
}

interface Version {
  readonly reasoner: Reasoner;
  readonly isInconsistent: boolean;
  readonly taxonomy: Taxonomy;
  /** Its axioms that the other version does not state. */
  readonly own: readonly LogicalAxiom[];
}

/**
 * What follows from one version and not from the other, among: inconsistency, empty classes,
 * inclusions between classes, the classes of individuals, and the axioms that only one version
 * states. Through the last, both lists are empty just when the versions are logically equivalent.
 */
export function consequenceDifference(
  older: Ontology,
  newer: Ontology,
  budget: Budget,
): ConsequenceDifference {
  const [oldStatements, newStatements] = [older, newer].map(({ axioms }) =>
    axioms.map((axiom) => statement(axiom)),
  );
  const stated = statementDifference(oldStatements, newStatements);
  const [removed, added] = [stated.removed, stated.added].map((side) =>
    side.map(({ axiom }) => axiom as LogicalAxiom),
  );
  const comparison = new Comparison(budget);
  const namesMatter =
    older.uniqueNames !== newer.uniqueNames && older.lexicon.entities('NamedIndividual').length > 1;
  if (removed.length + added.length === 0 && !namesMatter)
    return { ...comparison.limits(), lost: [], gained: [] };
  const [before, after] = [comparison.version(older, removed), comparison.version(newer, added)];
  const [lost, gained] = [comparison.onlyFrom(before, after), comparison.onlyFrom(after, before)];
  return { ...comparison.limits(), lost, gained };
}

class Comparison {
  private readonly reasons = new Set<string>();
  private readonly ignored = new AxiomTable<LogicalAxiom>();
  private limited = false;

  constructor(private readonly budget: Budget) {}

  limits(): Limits {
    const complete = this.reasons.size === 0;
    const reason = complete ? undefined : [...this.reasons].join('; and ');
    return { complete, limited: this.limited, reason, ignored: this.ignored.axioms };
  }

  version(ontology: Ontology, own: readonly LogicalAxiom[]): Version {
    const reasoner = reasonerOf(ontology);
    const { consistent, taxonomy } = this.noted(reasoner.classify(this.budget));
    return { reasoner, isInconsistent: consistent === false, taxonomy, own };
  }

  /** Stops where a limit is reached: what an unfinished search has not found may follow all the same. */
  onlyFrom(one: Version, other: Version): LogicalAxiom[] {
    if (other.isInconsistent || this.limited) return [];
    if (one.isInconsistent) return [INCONSISTENCY];
    const found = new AxiomTable<LogicalAxiom>();
    for (const candidates of [
      hierarchyOnlyIn(one.taxonomy, other.taxonomy),
      this.typesOnlyIn(one, other),
    ])
      for (const axiom of candidates) found.intern(axiom);
    for (const axiom of one.own)
      if (!found.has(axiom) && this.failsIn(other, axiom)) found.intern(axiom);
    return [...found.axioms];
  }

  private *typesOnlyIn(one: Version, other: Version): Generator<LogicalAxiom> {
    const individuals = one.reasoner.entities('NamedIndividual');
    for (const [done, individual] of individuals.entries()) {
      this.budget.report('Comparing individuals', done, individuals.length);
      const [here, there] = [one, other].map(
        ({ reasoner }) => this.noted(reasoner.types(individual, this.budget)).classes,
      );
      if (this.limited) return;
      for (const concept of except(here, there))
        yield { kind: 'ClassAssertion', concept, individual };
    }
  }

  private failsIn({ reasoner }: Version, axiom: LogicalAxiom): boolean {
    if (this.limited) return false;
    const answer = reasoner.entails(axiom, this.budget);
    if (answer.verdict !== 'unknown') return answer.verdict === 'no';
    this.noted({
      complete: false,
      limited: answer.cause === 'limit',
      reason: answer.reason,
      ignored: answer.ignored,
    });
    return answer.cause === 'incomplete' && axiom.kind !== 'DLSafeRule';
  }

  private noted<Findings extends Limits>(findings: Findings): Findings {
    this.limited ||= findings.limited;
    if (findings.reason === undefined || this.reasons.has(findings.reason)) return findings;
    this.reasons.add(findings.reason);
    for (const axiom of findings.ignored) this.ignored.intern(axiom);
    return findings;
  }
}

/** An empty class is included in everything, so its emptiness stands for all that. */
function* hierarchyOnlyIn(one: Taxonomy, other: Taxonomy): Generator<LogicalAxiom> {
  for (const named of one.unsatisfiable)
    if (!other.isUnsatisfiable(named)) yield subClassOf(named, NOTHING);
  for (const named of [THING, ...one.classes]) {
    if (other.isUnsatisfiable(named)) continue;
    for (const sup of except(one.subsumers(named), other.subsumers(named)))
      yield subClassOf(named, sup);
  }
}

function except(classes: readonly Class[], others: readonly Class[]): Class[] {
  const excluded = new Set(others.map(({ iri }) => iri));
  return classes.filter(({ iri }) => !excluded.has(iri));
}
