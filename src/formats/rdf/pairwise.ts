import type { Axiom } from '../../model/axioms.ts';
import { termKey } from '../../model/identity.ts';
import type { Term } from '../../model/shapes.ts';

/**
 * The axioms that RDF states in place of this one: it can only equate two things at a time. The
 * pairs do not depend on the order of the operands.
 */
export function pairwise<Given extends Axiom>(given: Given): Given[] {
  const axiom: Axiom = given;
  switch (axiom.kind) {
    case 'EquivalentClasses':
    case 'EquivalentObjectProperties':
    case 'EquivalentDataProperties':
    case 'SameIndividual': {
      if (axiom.operands.length <= 2) return [given];
      const byKey = new Map(axiom.operands.map((each): [string, Term] => [termKey(each), each]));
      const chain = [...byKey.keys()].sort().map((key) => byKey.get(key));
      if (chain.length === 1) chain.push(chain[0]);
      return chain.slice(1).map((next, i) => ({ ...given, operands: [chain[i], next] }));
    }
    default:
      return [given];
  }
}
