import type { Axiom, LogicalAxiom } from './axioms.ts';
import { inverse, isThing, propertyOf, some, type Concept, type Role } from './concepts.ts';
import { ANY_LITERAL } from './entities.ts';

/**
 * The axiom that OWL's users would write for this one: `ObjectPropertyDomain` for `∃r ⊑ C`,
 * `DisjointClasses` for `A ⊑ ¬B`, and so on. It prints in `.dl` just as the given one does.
 */
export function idiomatic<Given extends Axiom>(given: Given): Given | LogicalAxiom {
  const axiom: Axiom = given;
  switch (axiom.kind) {
    case 'SubClassOf':
      return idiomaticInclusion(axiom.sub, axiom.sup) ?? given;
    case 'ObjectPropertyDomain':
    case 'ObjectPropertyRange': {
      if (axiom.role.kind === 'ObjectProperty') return given;
      const kind =
        axiom.kind === 'ObjectPropertyDomain' ? 'ObjectPropertyRange' : 'ObjectPropertyDomain';
      return { kind, role: axiom.role.property, concept: axiom.concept };
    }
    case 'FunctionalObjectProperty':
    case 'InverseFunctionalObjectProperty': {
      if (axiom.role.kind === 'ObjectProperty') return given;
      const kind =
        axiom.kind === 'FunctionalObjectProperty'
          ? 'InverseFunctionalObjectProperty'
          : 'FunctionalObjectProperty';
      return { kind, role: axiom.role.property };
    }
    case 'SubObjectPropertyOf':
      return isOwnInverse([axiom.sub, axiom.sup])
        ? { kind: 'SymmetricObjectProperty', role: axiom.sub }
        : given;
    case 'DisjointObjectProperties':
      return isOwnInverse(axiom.operands)
        ? { kind: 'AsymmetricObjectProperty', role: axiom.operands[0] }
        : given;
    case 'EquivalentObjectProperties': {
      const [first, second] = axiom.operands;
      if (axiom.operands.length !== 2 || first.kind === second.kind) return given;
      return { kind: 'InverseObjectProperties', operands: [propertyOf(first), propertyOf(second)] };
    }
    case 'ObjectPropertyAssertion':
    case 'NegativeObjectPropertyAssertion':
      if (axiom.role.kind === 'ObjectProperty') return given;
      return {
        kind: axiom.kind,
        role: axiom.role.property,
        subject: axiom.object,
        object: axiom.subject,
      };
    default:
      return given;
  }
}

function idiomaticInclusion(sub: Concept, sup: Concept): LogicalAxiom | undefined {
  if (sub.kind === 'ObjectSomeValuesFrom' && isThing(sub.filler)) {
    const kind =
      sub.role.kind === 'ObjectProperty' ? 'ObjectPropertyDomain' : 'ObjectPropertyRange';
    return { kind, role: propertyOf(sub.role), concept: sup };
  }
  if (
    sub.kind === 'DataSomeValuesFrom' &&
    sub.range.kind === 'Datatype' &&
    sub.range.iri === ANY_LITERAL.iri
  ) {
    return { kind: 'DataPropertyDomain', attribute: sub.attribute, concept: sup };
  }
  if (sup.kind === 'ObjectComplementOf' && !sameClass(sub, sup.operand)) {
    return { kind: 'DisjointClasses', operands: [sub, sup.operand] };
  }
  if (isThing(sub) && sup.kind === 'ObjectHasSelf')
    return { kind: 'ReflexiveObjectProperty', role: sup.role };
  return undefined;
}

function sameClass(left: Concept, right: Concept): boolean {
  return left.kind === 'Class' && right.kind === 'Class' && left.iri === right.iri;
}

function isOwnInverse(roles: readonly Role[]): boolean {
  const [first, second] = roles;
  return (
    roles.length === 2 &&
    first.kind !== second.kind &&
    propertyOf(first).iri === propertyOf(second).iri
  );
}

/** One form for all the ways of writing an axiom that `.dl` does not tell apart. */
export function canonical(given: Axiom): Axiom {
  const axiom = idiomatic(given);
  switch (axiom.kind) {
    case 'ObjectPropertyDomain':
      return asDisjointness(some(axiom.role), axiom.concept) ?? axiom;
    case 'ObjectPropertyRange':
      return asDisjointness(some(inverse(axiom.role)), axiom.concept) ?? axiom;
    case 'DataPropertyDomain': {
      const domain: Concept = {
        kind: 'DataSomeValuesFrom',
        attribute: axiom.attribute,
        range: ANY_LITERAL,
      };
      return asDisjointness(domain, axiom.concept) ?? axiom;
    }
    case 'AsymmetricObjectProperty':
      return { kind: axiom.kind, role: propertyOf(axiom.role) };
    case 'SubClassOf':
      return asDisjointness(axiom.sub, axiom.sup) ?? axiom;
    default:
      return axiom;
  }
}

function asDisjointness(sub: Concept, sup: Concept): Axiom | undefined {
  return sup.kind === 'ObjectComplementOf'
    ? { kind: 'DisjointClasses', operands: [sub, sup.operand] }
    : undefined;
}
