import { subClassOf, type LogicalAxiom } from '../../model/axioms.ts';
import { inverse, or, type Concept } from '../../model/concepts.ts';

/** Above this many equivalent operands, each is tied to one hub instead of to every other. */
const MOST_PAIRED_OPERANDS = 16;

/**
 * Smaller axioms that together say just what this one says: the two directions of an equivalence,
 * each conjunct on the right, each disjunct on the left. An n-ary disjointness stays one part.
 */
export function partsOf(axiom: LogicalAxiom): LogicalAxiom[] {
  const parts = split(axiom);
  return parts.length === 1 ? [axiom] : parts;
}

function split(axiom: LogicalAxiom): LogicalAxiom[] {
  switch (axiom.kind) {
    case 'SubClassOf':
      return inclusions(axiom.sub, axiom.sup);
    case 'EquivalentClasses':
      return bothWays(axiom.operands).flatMap(([sub, sup]) => inclusions(sub, sup));
    case 'DisjointUnion':
      return [
        ...inclusions(or(axiom.operands), axiom.whole),
        subClassOf(axiom.whole, or(axiom.operands)),
        { kind: 'DisjointClasses', operands: axiom.operands },
      ];
    case 'ObjectPropertyDomain':
    case 'ObjectPropertyRange':
    case 'DataPropertyDomain':
    case 'ClassAssertion':
      return conjunctsOf(axiom.concept).map((concept) => ({ ...axiom, concept }));
    case 'EquivalentObjectProperties':
      return bothWays(axiom.operands).map(([sub, sup]) => ({
        kind: 'SubObjectPropertyOf',
        sub,
        sup,
      }));
    case 'InverseObjectProperties':
      return bothWays(axiom.operands).map(([sub, sup]) => ({
        kind: 'SubObjectPropertyOf',
        sub,
        sup: inverse(sup),
      }));
    case 'EquivalentDataProperties':
      return bothWays(axiom.operands).map(([sub, sup]) => ({
        kind: 'SubDataPropertyOf',
        sub,
        sup,
      }));
    case 'And':
      return axiom.operands.flatMap(partsOf);
    default:
      return [axiom];
  }
}

function inclusions(sub: Concept, sup: Concept): LogicalAxiom[] {
  const conjuncts = conjunctsOf(sup);
  return disjunctsOf(sub).flatMap((left) => conjuncts.map((right) => subClassOf(left, right)));
}

export function conjunctsOf(concept: Concept): Concept[] {
  return concept.kind === 'ObjectIntersectionOf'
    ? concept.operands.flatMap(conjunctsOf)
    : [concept];
}

export function disjunctsOf(concept: Concept): Concept[] {
  return concept.kind === 'ObjectUnionOf' ? concept.operands.flatMap(disjunctsOf) : [concept];
}

function bothWays<Operand extends { kind: string }>(
  operands: readonly Operand[],
): [Operand, Operand][] {
  const named = operands.findIndex((operand) => 'iri' in operand);
  const hubs = operands.length > MOST_PAIRED_OPERANDS ? [Math.max(named, 0)] : [...operands.keys()];
  const pairs: [Operand, Operand][] = [];
  for (const i of hubs) {
    for (let j = hubs.length === 1 ? 0 : i + 1; j < operands.length; j++) {
      if (i !== j) pairs.push([operands[i], operands[j]], [operands[j], operands[i]]);
    }
  }
  return pairs;
}
