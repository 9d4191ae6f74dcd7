import { fullCheckOf } from '../../evolution/debugging/situation.ts';
import { subClassOf, type LogicalAxiom } from '../../model/axioms.ts';
import { AxiomTable } from '../../model/axiom-table.ts';
import type { Budget } from '../../model/budget.ts';
import { isThing } from '../../model/concepts.ts';
import { NOTHING, type Class, type NamedIndividual } from '../../model/entities.ts';
import type { Ontology } from '../../model/ontology.ts';
import { signatureOf } from '../../model/traversal.ts';
import { partsOf } from '../../reasoning/dl-lite/parts.ts';
import { Reasoner } from '../../reasoning/reasoner.ts';
import { tell, type ToldAxiom } from '../debugging/telling.ts';

export interface Step extends ToldAxiom {
  /** What follows from the steps up to this one, and did not before. The goal itself is left out. */
  readonly lemmas: readonly LogicalAxiom[];
}

type Subject = Class | NamedIndividual;

/** Each step costs a classification, and nobody follows more of them than this. */
const MOST_STEPS_WITH_LEMMAS = 40;

/** A justification in reading order, with what each step adds about the things that the goal concerns. */
export function stepsOf(
  ontology: Ontology,
  goal: LogicalAxiom,
  axioms: readonly LogicalAxiom[],
  budget: Budget,
): Step[] {
  const { steps } = tell(ontology, fullCheckOf(ontology, budget), axioms, goal);
  if (steps.length > MOST_STEPS_WITH_LEMMAS) return steps.map((step) => ({ ...step, lemmas: [] }));
  const subjects = subjectsOf(goal, axioms);
  const said = new AxiomTable([goal, ...steps.flatMap(({ parts }) => parts.flatMap(partsOf))]);
  const soFar: LogicalAxiom[] = [];
  return steps.map((step) => {
    soFar.push(...step.parts);
    const reasoner = new Reasoner([...soFar], { uniqueNames: ontology.uniqueNames });
    const lemmas = factsAbout(subjects, reasoner, budget).filter((lemma) => !said.has(lemma));
    for (const lemma of lemmas) said.intern(lemma);
    return { ...step, lemmas };
  });
}

/** The goal's own subject, or for an inconsistency the individuals in it. */
function subjectsOf(goal: LogicalAxiom, axioms: readonly LogicalAxiom[]): Subject[] {
  if (goal.kind === 'SubClassOf' && goal.sub.kind === 'Class' && !isThing(goal.sub))
    return [goal.sub];
  return signatureOf([goal, ...axioms]).filter((entity) => entity.kind === 'NamedIndividual');
}

function factsAbout(
  subjects: readonly Subject[],
  reasoner: Reasoner,
  budget: Budget,
): LogicalAxiom[] {
  const { taxonomy } = reasoner.classify(budget);
  const about = (subject: Subject): LogicalAxiom[] =>
    subject.kind === 'Class'
      ? taxonomy.subsumers(subject).map((sup) => subClassOf(subject, sup))
      : reasoner
          .types(subject, budget)
          .classes.map((concept) => ({ kind: 'ClassAssertion', concept, individual: subject }));
  return [
    ...subjects.flatMap(about),
    ...taxonomy.unsatisfiable.map((named) => subClassOf(named, NOTHING)),
  ];
}
