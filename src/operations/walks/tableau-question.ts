import { isAssertion, type LogicalAxiom } from '../../model/axioms.ts';
import { and, not, type Concept } from '../../model/concepts.ts';
import { TOP_ROLE } from '../../model/entities.ts';
import type { Question } from '../../model/questions.ts';
import { signatureOf } from '../../model/traversal.ts';
import { SOMETHING, Tableau } from '../../reasoning/tableau/tableau.ts';
import type { Setting } from './guide.ts';

/** What the tableau tries to build a model of, and what it means if it can. */
export interface Test {
  readonly assumed?: LogicalAxiom;
  /** Set where the question is about a concept, so that the individuals do not matter to it. */
  readonly isAboutSchema: boolean;
  readonly withModel: 'yes' | 'no';
}

export function testOf(question: Question): Test | undefined {
  const inhabited = (concept: Concept): Omit<Test, 'withModel'> => ({
    assumed: { kind: 'ClassAssertion', concept, individual: SOMETHING },
    isAboutSchema: true,
  });
  if (question.kind === 'consistent') return { isAboutSchema: false, withModel: 'yes' };
  if (question.kind === 'satisfiable') {
    const { subject } = question;
    if (subject.kind === 'concept') return { ...inhabited(subject.concept), withModel: 'yes' };
    return { assumed: subject.axiom, isAboutSchema: false, withModel: 'yes' };
  }
  if (question.kind !== 'entails') return undefined;
  const { axiom } = question;
  if (axiom.kind === 'SubClassOf')
    return { ...inhabited(and([axiom.sub, not(axiom.sup)])), withModel: 'no' };
  return { assumed: { kind: 'Not', operand: axiom }, isAboutSchema: false, withModel: 'no' };
}

/** Without nominals, consistent assertions have no bearing on a concept, and would only crowd the picture. */
export function axiomsFor(
  { assumed, isAboutSchema }: Test,
  { ontology, budget }: Setting,
): readonly LogicalAxiom[] {
  const { axioms, uniqueNames } = ontology;
  const schema = axioms.filter((axiom) => !isAssertion(axiom));
  if (!isAboutSchema || schema.length === axioms.length) return axioms;
  const names = signatureOf([...schema, ...(assumed ? [assumed] : [])]);
  if (names.some(({ kind, iri }) => kind === 'NamedIndividual' || iri === TOP_ROLE.iri))
    return axioms;
  const outcome = new Tableau(axioms, { uniqueNames }).solve([], budget);
  return outcome.status === 'sat' && outcome.ignored.length === 0 ? schema : axioms;
}
