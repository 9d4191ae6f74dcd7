import type { LogicalAxiom } from '../../model/axioms.ts';
import { inverse, type Role } from '../../model/concepts.ts';
import type { DataProperty } from '../../model/entities.ts';
import { pairsOf } from './pairs.ts';

export type AnyRole = Role | DataProperty;
export type RolePair = readonly [AnyRole, AnyRole];

/** What an axiom says of roles alone. */
export interface RoleStatements {
  readonly inclusions?: readonly RolePair[];
  readonly disjoint?: readonly RolePair[];
  readonly chain?: { readonly steps: readonly Role[]; readonly role: Role };
}

/** `undefined` for an axiom that can be said with concepts. */
export function roleStatementsOf(axiom: LogicalAxiom): RoleStatements | undefined {
  switch (axiom.kind) {
    case 'SubObjectPropertyOf':
    case 'SubDataPropertyOf':
      return { inclusions: [[axiom.sub, axiom.sup]] };
    case 'EquivalentObjectProperties':
    case 'EquivalentDataProperties':
      return { inclusions: ring(axiom.operands) };
    case 'InverseObjectProperties':
      return { inclusions: ring([axiom.operands[0], inverse(axiom.operands[1])]) };
    case 'SymmetricObjectProperty':
      return { inclusions: [[axiom.role, inverse(axiom.role)]] };
    case 'SubPropertyChainOf':
      if (axiom.chain.length === 1) return { inclusions: [[axiom.chain[0], axiom.sup]] };
      return { chain: { steps: axiom.chain, role: axiom.sup } };
    case 'TransitiveObjectProperty':
      return { chain: { steps: [axiom.role, axiom.role], role: axiom.role } };
    case 'DisjointObjectProperties':
    case 'DisjointDataProperties':
      return { disjoint: pairsOf<AnyRole>(axiom.operands) };
    case 'AsymmetricObjectProperty':
      return { disjoint: [[axiom.role, inverse(axiom.role)]] };
    default:
      return undefined;
  }
}

/** Does the axiom change how other axioms are read, so that it cannot be switched during a search? */
export function isStructural(axiom: LogicalAxiom): boolean {
  const { kind } = axiom;
  return (
    kind === 'HasKey' || kind === 'DatatypeDefinition' || roleStatementsOf(axiom) !== undefined
  );
}

function ring(roles: readonly AnyRole[]): RolePair[] {
  return roles.map((role, index) => [role, roles[(index + 1) % roles.length]]);
}
