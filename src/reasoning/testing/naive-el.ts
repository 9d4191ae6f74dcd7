import type { LogicalAxiom } from '../../model/axioms.ts';
import { and, isNothing, isThing, propertyOf, some, type Concept } from '../../model/concepts.ts';
import { NOTHING, type Class } from '../../model/entities.ts';
import { termKey } from '../../model/identity.ts';

interface Element {
  readonly classes: Set<string>;
  /** By role, closed under the role axioms. */
  readonly edges: Map<string, Set<Element>>;
}

/**
 * The superclasses of each class in an EL ontology, itself included; `undefined` if unsatisfiable.
 * It repairs an interpretation until every axiom holds in it, sharing one element per filler.
 */
export function naiveSubsumers(
  axioms: readonly LogicalAxiom[],
  classes: readonly Class[],
): (Set<string> | undefined)[] {
  const elements = new Map<string, Element>();
  let changed = true;
  const add = <Item>(set: Set<Item>, item: Item): void => {
    changed ||= !set.has(item);
    set.add(item);
  };
  const successors = (element: Element, role: string): Set<Element> =>
    element.edges.get(role) ?? element.edges.set(role, new Set()).get(role)!;

  function elementFor(concept: Concept, reachedBy = ''): Element {
    const key = reachedBy + termKey(concept);
    if (!elements.has(key)) {
      elements.set(key, { classes: new Set(), edges: new Map() });
      changed = true;
      enforce(elements.get(key)!, concept);
    }
    return elements.get(key)!;
  }

  function enforce(element: Element, concept: Concept): void {
    if (concept.kind === 'Class') add(element.classes, concept.iri);
    else if (concept.kind === 'ObjectIntersectionOf')
      for (const operand of concept.operands) enforce(element, operand);
    else if (concept.kind === 'ObjectSomeValuesFrom') {
      const { iri } = propertyOf(concept.role);
      add(successors(element, iri), elementFor(concept.filler, iri));
    } else throw new Error(`${concept.kind} is not EL`);
  }

  function holds(element: Element, concept: Concept): boolean {
    if (concept.kind === 'Class') return isThing(concept) || element.classes.has(concept.iri);
    if (concept.kind === 'ObjectIntersectionOf')
      return concept.operands.every((operand) => holds(element, operand));
    if (concept.kind === 'ObjectUnionOf')
      return concept.operands.some((operand) => holds(element, operand));
    if (concept.kind !== 'ObjectSomeValuesFrom') throw new Error(`${concept.kind} is not EL`);
    const reached = successors(element, propertyOf(concept.role).iri);
    return [...reached].some((next) => holds(next, concept.filler));
  }

  function repair(element: Element, axiom: LogicalAxiom): void {
    const include = (sub: Concept, sup: Concept): void => {
      if (holds(element, sub)) enforce(element, sup);
    };
    const compose = (path: readonly { kind: string }[], sup: { kind: string }): void => {
      const iriOf = (role: object): string => (role as { iri: string }).iri;
      let ends = [element];
      for (const role of path) ends = ends.flatMap((end) => [...successors(end, iriOf(role))]);
      for (const end of ends) add(successors(element, iriOf(sup)), end);
    };
    switch (axiom.kind) {
      case 'SubClassOf':
        return include(axiom.sub, axiom.sup);
      case 'EquivalentClasses':
        for (const sub of axiom.operands) include(sub, and(axiom.operands));
        return;
      case 'DisjointClasses':
        if (axiom.operands.filter((operand) => holds(element, operand)).length > 1)
          enforce(element, NOTHING);
        return;
      case 'ObjectPropertyDomain':
        return include(some(axiom.role), axiom.concept);
      case 'ObjectPropertyRange':
        for (const next of successors(element, propertyOf(axiom.role).iri))
          enforce(next, axiom.concept);
        return;
      case 'SubObjectPropertyOf':
        return compose([axiom.sub], axiom.sup);
      case 'SubPropertyChainOf':
        return compose(axiom.chain, axiom.sup);
      case 'TransitiveObjectProperty':
        return compose([axiom.role, axiom.role], axiom.role);
      case 'ReflexiveObjectProperty':
        return compose([], axiom.role);
      default:
        throw new Error(`${axiom.kind} is not EL`);
    }
  }

  const roots = classes.map((named) => elementFor(named));
  while (changed) {
    changed = false;
    for (const element of elements.values()) {
      for (const axiom of axioms) repair(element, axiom);
      const reached = [...element.edges.values()].flatMap((ends) => [...ends]);
      if (reached.some((next) => holds(next, NOTHING))) enforce(element, NOTHING);
    }
  }
  return roots.map((root) =>
    holds(root, NOTHING)
      ? undefined
      : new Set(
          classes.filter((named) => !isNothing(named) && holds(root, named)).map(({ iri }) => iri),
        ),
  );
}
