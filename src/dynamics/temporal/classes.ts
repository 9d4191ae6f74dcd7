// Which procedure a problem needs, after Baader et al.,
// "Metric Temporal Description Logics with Interval-Rigid Names".
import { isAssertion, type LogicalAxiom } from '../../model/axioms.ts';
import { propertyOf } from '../../model/concepts.ts';
import { isTopOrBottom, type Entity } from '../../model/entities.ts';
import { Refusal } from '../../model/errors.ts';
import { expressivityOf } from '../../model/expressivity.ts';
import type { Term } from '../../model/shapes.ts';
import { forEachTerm, signatureOf } from '../../model/traversal.ts';
import { localName } from '../../model/vocabulary.ts';
import { ModuleExtractor } from '../../reasoning/modules.ts';
import { atomsOf, flattened, individualsIn, temporalConceptsIn, withOperands } from './mentions.ts';
import type { Problem, Specification } from './problem.ts';

/** A: no temporal concepts. B: ALC with them. C: the rest, which is searched up to a bound. */
export type ProblemClass = 'A' | 'B' | 'C';

const INCLUSIONS: ReadonlySet<string> = new Set([
  'SubClassOf',
  'EquivalentClasses',
  'DisjointClasses',
  'DisjointUnion',
  'ObjectPropertyDomain',
  'ObjectPropertyRange',
]);

/** How each use of an interval-rigid role splits over the times at which a stay may have begun. */
export const SPLITS: Partial<Record<Term['kind'], 'some' | 'every'>> = {
  ObjectSomeValuesFrom: 'some',
  ObjectHasValue: 'some',
  ObjectHasSelf: 'some',
  DataSomeValuesFrom: 'some',
  DataHasValue: 'some',
  ObjectPropertyAssertion: 'some',
  DataPropertyAssertion: 'some',
  ObjectAllValuesFrom: 'every',
  DataAllValuesFrom: 'every',
  NegativeObjectPropertyAssertion: 'every',
  NegativeDataPropertyAssertion: 'every',
  ObjectPropertyDomain: 'every',
  ObjectPropertyRange: 'every',
  DataPropertyDomain: 'every',
  DataPropertyRange: 'every',
};

/** The atoms of all that need not hold at every time. */
export function localAtomsOf({ initial, sentences, goal, kripke }: Problem): LogicalAxiom[] {
  const labels = [...new Set(kripke.states.map(({ label }) => label ?? []))].flat();
  return [...flattened([...initial, ...labels]), ...[...sentences, goal].flatMap(atomsOf)];
}

/** Throws `Refusal` where no procedure can exist. */
export function classOf(problem: Problem): ProblemClass {
  const local = localAtomsOf(problem);
  const stated = [...problem.global, ...local];
  const all = withOperands(stated);
  const lasting = all.filter((axiom) => mentions(axiom, problem.intervals));
  const arePlain =
    problem.uniqueNames && lasting.every((axiom) => plainFactOf(axiom) !== undefined);
  if (temporalConceptsIn(stated).length === 0 && (lasting.length === 0 || arePlain)) return 'A';

  refuseRigidRoles(problem, all);
  lasting.forEach((axiom) => refuseCountedStays(problem, axiom));
  const isAlc =
    ['EL', 'ALC'].includes(expressivityOf(all)) &&
    !signatureOf(all).some((name) => name.kind === 'ObjectProperty' && isTopOrBottom(name)) &&
    problem.global.every(({ kind }) => INCLUSIONS.has(kind));
  return isAlc && lasting.length === 0 && local.every(isAssertion) ? 'B' : 'C';
}

export function mentions(
  axiom: LogicalAxiom,
  names: Pick<ReadonlySet<string>, 'has' | 'size'>,
): boolean {
  return (
    names.size > 0 && signatureOf([axiom]).some((name) => isPredicate(name) && names.has(name.iri))
  );
}

export function isPredicate(term: Term): term is Entity {
  return term.kind === 'Class' || term.kind === 'ObjectProperty' || term.kind === 'DataProperty';
}

/** The `A(a)` or `r(a, b)` that an assertion states or denies, if it is that simple. */
export function plainFactOf(axiom: LogicalAxiom): LogicalAxiom | undefined {
  if (axiom.kind === 'ObjectPropertyAssertion' || axiom.kind === 'NegativeObjectPropertyAssertion')
    return { ...axiom, kind: 'ObjectPropertyAssertion' };
  if (axiom.kind !== 'ClassAssertion') return undefined;
  const { concept } = axiom;
  const name = concept.kind === 'ObjectComplementOf' ? concept.operand : concept;
  return name.kind === 'Class' ? { ...axiom, concept: name } : undefined;
}

/** The property that a restriction, an assertion or the like is directly about. */
export function propertyIn(term: Term): Entity | undefined {
  if ('attribute' in term) return term.attribute;
  return 'role' in term ? propertyOf(term.role) : undefined;
}

function refuseRigidRoles({ rigid }: Specification, axioms: readonly LogicalAxiom[]): void {
  const role = signatureOf(axioms).find(
    (name) => isPredicate(name) && name.kind !== 'Class' && rigid.has(name.iri),
  );
  if (role === undefined) return;
  throw new Refusal(
    'unsupported',
    `rigid role ${localName(role.iri)} with temporal concepts or interval-rigid names is undecidable`,
    'Let the role change, or put the temporal operators on whole assertions',
  );
}

function refuseCountedStays({ intervals }: Specification, axiom: LogicalAxiom): void {
  // Each mention of such a role must be matched by a use that splits.
  const unmatched = new Map<string, number>();
  const count = (iri: string, change: number): void => {
    if (intervals.has(iri)) unmatched.set(iri, (unmatched.get(iri) ?? 0) + change);
  };
  forEachTerm(axiom, (term) => {
    const property = SPLITS[term.kind] && propertyIn(term);
    if (property !== undefined) count(property.iri, -1);
    else if (isPredicate(term) && term.kind !== 'Class') count(term.iri, 1);
  });
  const [role] = [...unmatched].find(([, excess]) => excess > 0) ?? [];
  if (role === undefined) return;
  throw new Refusal(
    'unsupported',
    `interval-rigid role ${localName(role)} may occur only in ∃, ∀ and assertions`,
    'Take it out of role axioms and number restrictions',
    [[axiom]],
  );
}

/**
 * Can the choice of a world at one time restrict the worlds at others? Chang et al. ("Tableau Decision
 * Algorithm for the Temporal Description Logic ALC-LTL") take worlds to be independent in any logic
 * without rigid names, but nominals and equality couple them too.
 */
export function couples(specification: Specification, axioms: readonly LogicalAxiom[]): boolean {
  const logic = expressivityOf(axioms);
  if (logic.includes('O') || axioms.some((axiom) => mentions(axiom, specification.rigid)))
    return true;
  const mayMerge =
    /[QNF]/.test(logic) ||
    axioms.some(({ kind }) => kind === 'SameIndividual' || kind === 'HasKey');
  return (
    mayMerge &&
    (!specification.uniqueNames ||
      individualsIn(axioms).some(({ kind }) => kind === 'AnonymousIndividual'))
  );
}

/** The same problem without the global axioms that hold anyway when all unrelated names stay empty. */
export function narrowed(problem: Problem): Problem {
  const seeds = [...localAtomsOf(problem)];
  const temporal = problem.global.filter((axiom) => temporalConceptsIn([axiom]).length > 0);
  const signature = signatureOf(withOperands([...seeds, ...temporal]));
  return { ...problem, global: new ModuleExtractor(problem.global, problem).extract(signature) };
}
