import { subClassOf, type LogicalAxiom } from '../../model/axioms.ts';
import type { Budget } from '../../model/budget.ts';
import type { Change } from '../../model/change.ts';
import { NOTHING, THING, type Class } from '../../model/entities.ts';
import { LimitReached, Refusal } from '../../model/errors.ts';
import type { Ontology } from '../../model/ontology.ts';
import { reasonerOf } from '../../reasoning/reasoner.ts';
import type { Taxonomy } from '../../reasoning/taxonomy.ts';

/** The direct inclusions and the equivalences of the hierarchy that the ontology does not state. */
export function inferredInclusions(ontology: Ontology, taxonomy: Taxonomy): LogicalAxiom[] {
  const inferred: LogicalAxiom[] = [];
  const grouped = new Set<Class>();
  for (const named of [THING, ...taxonomy.classes]) {
    const equivalents = taxonomy.equivalents(named);
    if (equivalents.length > 0 && !grouped.has(named)) {
      inferred.push({ kind: 'EquivalentClasses', operands: [named, ...equivalents] });
      for (const equivalent of equivalents) grouped.add(equivalent);
    }
    for (const parent of taxonomy.parents(named)) inferred.push(subClassOf(named, parent));
  }
  return inferred.filter((axiom) => ontology.idOf(axiom) === undefined);
}

/**
 * Writes down what a reasoner would find: the hierarchy, the unsatisfiable classes and each
 * individual's most specific classes. Throws `LimitReached` rather than give only a part.
 */
export function withInferences(ontology: Ontology, budget: Budget): Change {
  const reasoner = reasonerOf(ontology);
  const { consistent, taxonomy, limited, reason } = reasoner.classify(budget);
  if (consistent === false) {
    const message = 'The ontology is inconsistent, so every axiom follows from it';
    throw new Refusal('contradiction', message, 'Repair it first');
  }
  if (limited) throw new LimitReached(reason);
  const axioms = [
    ...inferredInclusions(ontology, taxonomy),
    ...taxonomy.unsatisfiable.map((named) => subClassOf(named, NOTHING)),
  ];
  const individuals = reasoner.entities('NamedIndividual');
  individuals.forEach((individual, done) => {
    budget.report('Finding the classes of individuals', done, individuals.length);
    const types = reasoner.types(individual, budget);
    if (types.limited) throw new LimitReached(types.reason);
    for (const concept of types.direct)
      axioms.push({ kind: 'ClassAssertion', concept, individual });
  });
  const added = axioms.filter((axiom) => ontology.idOf(axiom) === undefined);
  const inferred = { kind: 'requested', because: [], note: 'inferred' } as const;
  return { removed: [], added: added.map((axiom) => ({ axiom, reason: inferred })) };
}
