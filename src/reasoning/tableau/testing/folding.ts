import type { LogicalAxiom } from '../../../model/axioms.ts';
import { inverse, type Role } from '../../../model/concepts.ts';
import { termKey } from '../../../model/identity.ts';
import type { ModelGraph } from '../tableau.ts';
import type { Interpretation } from './finite-models.ts';

/** Must the folded graph be a model? Otherwise only its infinite unravelling need be one. */
export function isFinite({ elements }: ModelGraph): boolean {
  return elements.every((each) => each.continuesLike === undefined && each.copies === undefined);
}

/** The interpretation in which each blocked element is replaced by its blocker. */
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
  return {
    size: elements.length,
    inClass: (iri, x) => elements[x].classes.some((each) => each.iri === iri),
    inProperty: (iri, x, y) => edges.has(`${iri} ${x} ${y}`),
    denotes: (individual, x) =>
      elements[x].names.some((name) => termKey(name) === termKey(individual)),
  };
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
