import type { LogicalAxiom } from '../axioms.ts';
import { not, type Node } from '../concepts.ts';
import { isTopOrBottom, type Class, type Individual, type ObjectProperty } from '../entities.ts';
import { keyOf, type Algebra, type Shared } from './algebra.ts';

/** A ground atom: `A(a)` or `r(a, b)`. */
export type Fact =
  | Node<'member', { name: Class; subject: Individual }>
  | Node<'edge', { name: ObjectProperty; subject: Individual; object: Individual }>;

export interface SignedFact {
  readonly fact: Fact;
  readonly holds: boolean;
}

export function factKey(fact: Fact): string {
  return `${fact.name.iri} ${keyOf(fact.subject)} ${fact.kind === 'edge' ? keyOf(fact.object) : ''}`;
}

/** The fact that an assertion affirms or denies, if it is that simple. `r⁻(a, b)` is `r(b, a)`. */
export function signedFactOf(axiom: LogicalAxiom): SignedFact | undefined {
  const denied = (inner: SignedFact | undefined): SignedFact | undefined =>
    inner && { ...inner, holds: !inner.holds };
  switch (axiom.kind) {
    case 'Not':
      return denied(signedFactOf(axiom.operand));
    case 'ClassAssertion': {
      const { concept, individual: subject } = axiom;
      if (concept.kind === 'ObjectComplementOf')
        return denied(signedFactOf({ ...axiom, concept: concept.operand }));
      const isName = concept.kind === 'Class' && !isTopOrBottom(concept);
      return isName ? { fact: { kind: 'member', name: concept, subject }, holds: true } : undefined;
    }
    case 'ObjectPropertyAssertion':
    case 'NegativeObjectPropertyAssertion': {
      const { role, subject, object } = axiom;
      const fact: Fact =
        role.kind === 'ObjectProperty'
          ? { kind: 'edge', name: role, subject, object }
          : { kind: 'edge', name: role.property, subject: object, object: subject };
      return isTopOrBottom(fact.name)
        ? undefined
        : { fact, holds: axiom.kind === 'ObjectPropertyAssertion' };
    }
    default:
      return undefined;
  }
}

export function assertionOf({ fact, holds }: SignedFact): LogicalAxiom {
  if (fact.kind === 'member')
    return {
      kind: 'ClassAssertion',
      concept: holds ? fact.name : not(fact.name),
      individual: fact.subject,
    };
  const kind = holds ? 'ObjectPropertyAssertion' : 'NegativeObjectPropertyAssertion';
  return { kind, role: fact.name, subject: fact.subject, object: fact.object };
}

export function shareFact(algebra: Algebra, fact: Fact): Shared {
  return fact.kind === 'edge'
    ? algebra.edge(fact.name, fact.subject, fact.object)
    : algebra.at(fact.subject, algebra.name(fact.name));
}
