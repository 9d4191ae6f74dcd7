// From the model's concepts and formulas to an algebra's.
import type { LogicalAxiom } from '../axioms.ts';
import { inverse, type Concept, type Role } from '../concepts.ts';
import { ANY_LITERAL } from '../entities.ts';
import { Refusal } from '../errors.ts';
import { pairsOf } from '../lists.ts';
import type { Algebra, Shared } from './algebra.ts';

export function share(algebra: Algebra, concept: Concept): Shared {
  const inner = (part: Concept): Shared => share(algebra, part);
  switch (concept.kind) {
    case 'Class':
      return algebra.name(concept);
    case 'ObjectComplementOf':
      return algebra.not(inner(concept.operand));
    case 'ObjectIntersectionOf':
      return algebra.and(concept.operands.map(inner));
    case 'ObjectUnionOf':
      return algebra.or(concept.operands.map(inner));
    case 'ObjectOneOf':
      return algebra.or(concept.individuals.map((each) => algebra.nominal(each)));
    case 'At':
      return algebra.at(concept.individual, inner(concept.operand));
    case 'ObjectHasSelf':
      return algebra.self(concept.role);
    case 'ObjectHasValue':
      return algebra.atLeast(1, concept.role, algebra.nominal(concept.individual));
    case 'ObjectSomeValuesFrom':
      return algebra.atLeast(1, concept.role, inner(concept.filler));
    case 'ObjectAllValuesFrom':
      return algebra.not(algebra.atLeast(1, concept.role, algebra.not(inner(concept.filler))));
    case 'ObjectMinCardinality':
    case 'ObjectMaxCardinality':
    case 'ObjectExactCardinality': {
      const { kind, count, role } = concept;
      const filler = inner(concept.filler);
      return algebra.and([
        algebra.atLeast(kind === 'ObjectMaxCardinality' ? 0 : count, role, filler),
        kind === 'ObjectMinCardinality'
          ? algebra.top
          : algebra.not(algebra.atLeast(count + 1, role, filler)),
      ]);
    }
    default:
      return algebra.data(concept);
  }
}

/** What an axiom says of every element, if it is of that kind. Role inclusions and keys are not. */
export function universalOf(algebra: Algebra, axiom: LogicalAxiom): Shared | undefined {
  const inner = (part: Concept): Shared => share(algebra, part);
  const having = (count: number, role: Role): Shared => algebra.atLeast(count, role, algebra.top);
  const apart = (parts: readonly Concept[]): Shared =>
    algebra.and(pairsOf(parts.map(inner)).map((pair) => algebra.not(algebra.and(pair))));
  switch (axiom.kind) {
    case 'SubClassOf':
      return algebra.implies(inner(axiom.sub), inner(axiom.sup));
    case 'EquivalentClasses':
      return algebra.and(
        axiom.operands.map((each) => algebra.iff(inner(axiom.operands[0]), inner(each))),
      );
    case 'DisjointClasses':
      return apart(axiom.operands);
    case 'DisjointUnion':
      return algebra.and([
        apart(axiom.operands),
        algebra.iff(inner(axiom.whole), algebra.or(axiom.operands.map(inner))),
      ]);
    case 'ObjectPropertyDomain':
      return algebra.implies(having(1, axiom.role), inner(axiom.concept));
    case 'ObjectPropertyRange':
      return algebra.implies(having(1, inverse(axiom.role)), inner(axiom.concept));
    case 'DataPropertyDomain':
      return algebra.implies(
        inner({ kind: 'DataSomeValuesFrom', attribute: axiom.attribute, range: ANY_LITERAL }),
        inner(axiom.concept),
      );
    case 'FunctionalObjectProperty':
      return algebra.not(having(2, axiom.role));
    case 'InverseFunctionalObjectProperty':
      return algebra.not(having(2, inverse(axiom.role)));
    case 'ReflexiveObjectProperty':
      return algebra.self(axiom.role);
    case 'IrreflexiveObjectProperty':
      return algebra.not(algebra.self(axiom.role));
    default:
      return undefined;
  }
}

/** The global concept that is ⊤ just when the formula holds. Refuses a role inclusion, a key or a rule. */
export function shareFormula(algebra: Algebra, axiom: LogicalAxiom): Shared {
  const inner = (part: LogicalAxiom): Shared => shareFormula(algebra, part);
  const signed = (fact: Shared): Shared =>
    axiom.kind.startsWith('Negative') ? algebra.not(fact) : fact;
  switch (axiom.kind) {
    case 'Not':
      return algebra.not(inner(axiom.operand));
    case 'And':
      return algebra.and(axiom.operands.map(inner));
    case 'Or':
      return algebra.or(axiom.operands.map(inner));
    case 'Implies':
      return algebra.implies(inner(axiom.left), inner(axiom.right));
    case 'Iff':
      return algebra.iff(inner(axiom.left), inner(axiom.right));
    case 'ClassAssertion':
      return algebra.at(axiom.individual, share(algebra, axiom.concept));
    case 'ObjectPropertyAssertion':
    case 'NegativeObjectPropertyAssertion':
      return signed(algebra.edge(axiom.role, axiom.subject, axiom.object));
    case 'DataPropertyAssertion':
    case 'NegativeDataPropertyAssertion':
      return signed(
        algebra.at(
          axiom.subject,
          algebra.data({ kind: 'DataHasValue', attribute: axiom.attribute, value: axiom.value }),
        ),
      );
    case 'SameIndividual':
      return algebra.and(axiom.operands.map((each) => algebra.same(axiom.operands[0], each)));
    case 'DifferentIndividuals':
      return algebra.and(
        pairsOf(axiom.operands).map(([left, right]) => algebra.not(algebra.same(left, right))),
      );
    default: {
      const universal = universalOf(algebra, axiom);
      if (universal !== undefined) return algebra.everywhere(universal);
      throw new Refusal(
        'unsupported',
        'only assertions and concept inclusions can be followed through a change',
        'Ask about named individuals instead',
        [[axiom]],
      );
    }
  }
}
