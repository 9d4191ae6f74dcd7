// What interval-rigid names and temporal concepts demand of named individuals, said as formulas.
import type { LogicalAxiom } from '../../model/axioms.ts';
import type { Concept } from '../../model/concepts.ts';
import type { Individual } from '../../model/entities.ts';
import { termKey } from '../../model/identity.ts';
import { Algebra, childrenOf, type Shared } from '../../model/pin/algebra.ts';
import { share, shareFormula } from '../../model/pin/sharing.ts';
import {
  isTemporalConcept,
  operandsOf,
  UNBOUNDED,
  type Bounds,
  type Sentence,
  type TemporalConcept,
} from '../../model/sentences.ts';
import { signatureOf } from '../../model/traversal.ts';
import { localAtomsOf, plainFactOf } from './classes.ts';
import { remembering } from './hints.ts';
import {
  individualsIn,
  operandsOfTemporal,
  temporalConceptsIn,
  withOperandsOf,
} from './mentions.ts';
import type { Problem, Specification } from './problem.ts';

export const TRUE: Sentence = { kind: 'and', operands: [] };

export function negation(operand: Sentence): Sentence {
  return operand.kind === 'not' ? operand.operand : { kind: 'not', operand };
}

function implies(left: Sentence, right: Sentence): Sentence {
  return { kind: 'implies', left, right };
}

function always(operand: Sentence, bounds: Bounds = UNBOUNDED): Sentence {
  return { kind: 'always', bounds, operand };
}

/** For each plain fact of an interval-rigid name among the axioms: a stay that begins lasts long enough. */
export function stayLaws(
  { intervals }: Specification,
  axioms: readonly LogicalAxiom[],
): Sentence[] {
  if (intervals.size === 0) return [];
  const facts = axioms.flatMap((axiom) => plainFactOf(axiom) ?? []);
  return [...new Map(facts.map((fact) => [termKey(fact), fact])).values()].flatMap((axiom) => {
    const name = signatureOf([axiom]).find(({ kind }) => kind !== 'NamedIndividual');
    const stay = name && intervals.get(name.iri);
    if (stay === undefined) return [];
    const fact: Sentence = { kind: 'atom', axiom };
    const lasts = implies(fact, always(fact, { from: 0, to: stay - 1 }));
    return [lasts, always(implies(negation(fact), { kind: 'next', operand: lasts }))];
  });
}

/** Calls back with each atom and each sign with which it occurs. */
export function forEachSignedAtom(
  sentence: Sentence,
  visit: (atom: LogicalAxiom, sign: boolean) => void,
  signs: readonly boolean[] = [true],
): void {
  if (sentence.kind === 'atom') for (const sign of signs) visit(sentence.axiom, sign);
  operandsOf(sentence).forEach((operand, index) => {
    const flips = sentence.kind === 'not' || (sentence.kind === 'implies' && index === 0);
    const inner = sentence.kind === 'iff' ? [true, false] : signs.map((sign) => sign !== flips);
    forEachSignedAtom(operand, visit, inner);
  });
}

/**
 * `□((○C)(a) ↔ ○C(a))` and the like, for each temporal concept and individual. Only the directions in
 * which a concept occurs are stated: the others cannot change the answer, and would make the
 * automaton guess the value of every concept at every individual.
 */
export function conceptLaws(
  problem: Problem,
  individuals = individualsIn([...problem.global, ...localAtomsOf(problem)]),
): Sentence[] {
  return signedConcepts(problem).flatMap(({ concept, sign }) =>
    individuals.map((individual) => {
      const name = memberOf(concept, individual);
      const plain = withOperandsOf(concept.meaning, (operand) => memberOf(operand, individual));
      const meaning = remembering(plain, name, sign);
      return always(sign ? implies(name, meaning) : implies(meaning, name));
    }),
  );
}

function memberOf(concept: Concept, individual: Individual): Sentence {
  if (concept.kind === 'ObjectComplementOf') return negation(memberOf(concept.operand, individual));
  return { kind: 'atom', axiom: { kind: 'ClassAssertion', concept, individual } };
}

function signedConcepts(problem: Problem): { concept: TemporalConcept; sign: boolean }[] {
  const algebra = new Algebra(false);
  const found: { concept: TemporalConcept; sign: boolean }[] = [];
  const seen = new Set<number>();
  const visit = (node: Shared, sign: boolean): void => {
    if (seen.has(2 * node.id + Number(sign))) return;
    seen.add(2 * node.id + Number(sign));
    for (const child of childrenOf(node)) visit(child, sign !== (node.kind === 'not'));
    if (node.kind !== 'name' || !isTemporalConcept(node.name)) return;
    found.push({ concept: node.name, sign });
    for (const operand of operandsOfTemporal(node.name.meaning))
      visit(share(algebra, operand), sign);
  };
  const visitAxiom = (axiom: LogicalAxiom, sign = true): void => {
    if (temporalConceptsIn([axiom]).length > 0) visit(shareFormula(algebra, axiom), sign);
  };
  const labels = problem.kripke.states.flatMap(({ label = [] }) => label);
  for (const axiom of [...problem.global, ...problem.initial, ...labels]) visitAxiom(axiom);
  for (const sentence of [...problem.sentences, problem.goal])
    forEachSignedAtom(sentence, visitAxiom);
  return found;
}
