import { subClassOf, type LogicalAxiom } from '../../model/axioms.ts';
import { inverse, not, some, type Concept } from '../../model/concepts.ts';
import { ANY_LITERAL } from '../../model/entities.ts';
import type { GraphNode } from '../../reasoning/dl-lite/digraph.ts';
import type { NodeTable } from '../../reasoning/dl-lite/nodes.ts';

export interface Inclusion {
  readonly sub: Concept;
  readonly sup: Concept;
}

/** The axiom as `C ⊑ D`, if it is one concept inclusion. */
export function inclusionOf(axiom: LogicalAxiom): Inclusion | undefined {
  switch (axiom.kind) {
    case 'SubClassOf':
      return axiom;
    case 'DisjointClasses': {
      const [sub, other] = axiom.operands;
      return axiom.operands.length === 2 ? { sub, sup: not(other) } : undefined;
    }
    case 'ObjectPropertyDomain':
      return { sub: some(axiom.role), sup: axiom.concept };
    case 'ObjectPropertyRange':
      return { sub: some(inverse(axiom.role)), sup: axiom.concept };
    case 'DataPropertyDomain': {
      const { attribute, concept } = axiom;
      return { sub: { kind: 'DataSomeValuesFrom', attribute, range: ANY_LITERAL }, sup: concept };
    }
    default:
      return undefined;
  }
}

/** `X ⊑ Y` or `X ⊑ ¬Y` between two concept nodes or two role nodes, if both have names. */
export function axiomBetween(
  nodes: NodeTable,
  sub: GraphNode,
  sup: GraphNode,
  isNegative: boolean,
): LogicalAxiom | undefined {
  if (nodes.sort(sub) !== 'role') {
    const [left, right] = [nodes.conceptAt(sub), nodes.conceptAt(sup)];
    return left && right && subClassOf(left, isNegative ? not(right) : right);
  }
  const [left, right] = [nodes.roleAt(sub), nodes.roleAt(sup)];
  if (left === undefined || right === undefined) return undefined;
  if (left.kind === 'DataProperty' || right.kind === 'DataProperty') {
    if (left.kind !== 'DataProperty' || right.kind !== 'DataProperty') return undefined;
    return isNegative
      ? { kind: 'DisjointDataProperties', operands: [left, right] }
      : { kind: 'SubDataPropertyOf', sub: left, sup: right };
  }
  return isNegative
    ? { kind: 'DisjointObjectProperties', operands: [left, right] }
    : { kind: 'SubObjectPropertyOf', sub: left, sup: right };
}

/** A disjointness of more than two, whose pairs can be blamed and kept one by one. */
export type Group = Extract<
  LogicalAxiom,
  { kind: `Disjoint${'Classes' | 'ObjectProperties' | 'DataProperties'}` | 'DifferentIndividuals' }
>;

export function isGroup(axiom: LogicalAxiom): axiom is Group {
  const isDisjointness = axiom.kind.startsWith('Di') && axiom.kind !== 'DisjointUnion';
  return isDisjointness && 'operands' in axiom && axiom.operands.length > 2;
}

/** The same disjointness, of the operands at these places only. */
export function subgroup(group: Group, places: readonly number[]): LogicalAxiom {
  return { ...group, operands: places.map((place) => group.operands[place]) } as LogicalAxiom;
}
