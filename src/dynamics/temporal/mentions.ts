// What occurs in a problem.
import { isFormula, subClassOf, type LogicalAxiom } from '../../model/axioms.ts';
import type { Concept } from '../../model/concepts.ts';
import { THING, type Individual } from '../../model/entities.ts';
import { termKey } from '../../model/identity.ts';
import {
  asSentence,
  isTemporalConcept,
  operandsOf,
  type Sentence,
  type Temporal,
  type TemporalConcept,
} from '../../model/sentences.ts';
import { forEachTerm } from '../../model/traversal.ts';

const LINEAR: ReadonlySet<Sentence['kind']> = new Set([
  'atom',
  'and',
  'or',
  'implies',
  'iff',
  'not',
  'next',
  'eventually',
  'always',
  'until',
] as const);

/** Is it built from Boolean and linear operators alone? */
export function isLinear(sentence: Sentence): boolean {
  return LINEAR.has(sentence.kind) && operandsOf(sentence).every(isLinear);
}

export function atomsOf(sentence: Sentence): LogicalAxiom[] {
  return sentence.kind === 'atom' ? [sentence.axiom] : operandsOf(sentence).flatMap(atomsOf);
}

/** The axioms, with each Boolean formula replaced by its atoms. */
export function flattened(axioms: readonly LogicalAxiom[]): LogicalAxiom[] {
  return axioms.flatMap((axiom) => (isFormula(axiom) ? atomsOf(asSentence(axiom)) : axiom));
}

export function operandsOfTemporal<Operand>(temporal: Temporal<Operand>): Operand[] {
  return temporal.kind === 'until' ? [temporal.left, temporal.right] : [temporal.operand];
}

/** The same operator on other operands. */
export function withOperandsOf<Operand, Other>(
  temporal: Temporal<Operand>,
  convert: (operand: Operand) => Other,
): Temporal<Other> {
  return temporal.kind === 'until'
    ? { ...temporal, left: convert(temporal.left), right: convert(temporal.right) }
    : { ...temporal, operand: convert(temporal.operand) };
}

/** The distinct temporal concepts, nested ones first. */
export function temporalConceptsIn(axioms: readonly LogicalAxiom[]): TemporalConcept[] {
  const found = new Map<string, TemporalConcept>();
  const collect = (root: LogicalAxiom | Concept): void => {
    forEachTerm(root, (term) => {
      if (!isTemporalConcept(term) || found.has(term.iri)) return;
      operandsOfTemporal(term.meaning).forEach(collect);
      found.set(term.iri, term);
    });
  };
  axioms.forEach(collect);
  return [...found.values()];
}

/** The axioms, and one more for each operand of a temporal concept, so that a traversal meets those too. */
export function withOperands(axioms: readonly LogicalAxiom[]): LogicalAxiom[] {
  const operands = temporalConceptsIn(axioms).flatMap(({ meaning }) => operandsOfTemporal(meaning));
  return [...axioms, ...operands.map((operand) => subClassOf(operand, THING))];
}

export function individualsIn(axioms: readonly LogicalAxiom[]): Individual[] {
  const found = new Map<string, Individual>();
  for (const axiom of withOperands(axioms)) {
    forEachTerm(axiom, (term) => {
      if (term.kind === 'NamedIndividual' || term.kind === 'AnonymousIndividual')
        found.set(termKey(term), term);
    });
  }
  return [...found.values()];
}
