import type { LogicalAxiom } from '../../../model/axioms.ts';
import { inverse, or, type Concept, type Role } from '../../../model/concepts.ts';
import { termKey } from '../../../model/identity.ts';
import type { ModelGraph } from '../tableau.ts';
import { evaluator, type Interpretation } from './finite-models.ts';

/** Must the folded graph be a model? Otherwise only its infinite unravelling need be one. */
export function isFinite({ elements }: ModelGraph): boolean {
  return elements.every((each) => each.continuesLike === undefined && each.copies === undefined);
}

/**
 * The interpretation in which each blocked element is replaced by its blocker. Role inclusions and
 * the definitions of classes, which the graph leaves implicit, are applied.
 */
export function folded(graph: ModelGraph, axioms: readonly LogicalAxiom[]): Interpretation {
  const elements = graph.elements.filter(({ continuesLike }) => continuesLike === undefined);
  const placeOf = new Map(elements.map(({ id }, place) => [id, place]));
  for (const { id, continuesLike } of graph.elements)
    if (continuesLike !== undefined) placeOf.set(id, placeOf.get(continuesLike)!);

  const edges = new Set<string>();
  const key = (role: Role, x: number, y: number): string =>
    role.kind === 'ObjectProperty' ? `${role.iri} ${x} ${y}` : key(role.property, y, x);
  for (const { from, to, property } of graph.edges)
    edges.add(key(property, placeOf.get(from)!, placeOf.get(to)!));
  const places = [...elements.keys()];
  const step = (starts: readonly number[], role: Role): number[] =>
    places.filter((y) => starts.some((x) => edges.has(key(role, x, y))));
  for (let before = -1; before < edges.size;) {
    before = edges.size;
    for (const [steps, role] of axioms.flatMap(roleInclusions)) {
      for (const x of places) for (const y of steps.reduce(step, [x])) edges.add(key(role, x, y));
    }
  }
  const classes = elements.map((each) => new Set(each.classes.map(({ iri }) => iri)));
  const interpretation: Interpretation = {
    size: elements.length,
    inClass: (iri, x) => classes[x].has(iri),
    inProperty: (iri, x, y) => edges.has(`${iri} ${x} ${y}`),
    denotes: (individual, x) =>
      elements[x].names.some((name) => termKey(name) === termKey(individual)),
  };
  const definitions = axioms.flatMap(definitionsIn);
  for (const [named, definition] of definitions.flatMap(() => definitions)) {
    const semantics = evaluator(interpretation, []);
    const members = places.map((x) => semantics.member(definition, x));
    for (const x of places.filter((each) => elements[each].names.length === 0)) {
      const isListed = elements[x].classes.some(({ iri }) => iri === named);
      classes[x][isListed || members[x] ? 'add' : 'delete'](named);
    }
  }
  return interpretation;
}

function definitionsIn(axiom: LogicalAxiom): [string, Concept][] {
  if (axiom.kind === 'DisjointUnion') return [[axiom.whole.iri, or(axiom.operands)]];
  if (axiom.kind !== 'EquivalentClasses' || axiom.operands[0].kind !== 'Class') return [];
  return [[axiom.operands[0].iri, axiom.operands[1]]];
}

function roleInclusions(axiom: LogicalAxiom): [readonly Role[], Role][] {
  const eachWay = (roles: readonly Role[]): [Role[], Role][] =>
    roles.flatMap((sub) => roles.map((sup): [Role[], Role] => [[sub], sup]));
  switch (axiom.kind) {
    case 'SubObjectPropertyOf':
      return [[[axiom.sub], axiom.sup]];
    case 'SubPropertyChainOf':
      return [[axiom.chain, axiom.sup]];
    case 'TransitiveObjectProperty':
      return [[[axiom.role, axiom.role], axiom.role]];
    case 'SymmetricObjectProperty':
      return eachWay([axiom.role, inverse(axiom.role)]);
    case 'InverseObjectProperties':
      return eachWay([axiom.operands[0], inverse(axiom.operands[1])]);
    case 'EquivalentObjectProperties':
      return eachWay(axiom.operands);
    default:
      return [];
  }
}
