// From the tableau's graph to a finite interpretation, which may or may not be a model.
import type { LogicalAxiom } from '../../model/axioms.ts';
import type { Budget } from '../../model/budget.ts';
import { propertyOf, type Role } from '../../model/concepts.ts';
import { keyOf } from '../../model/pin/algebra.ts';
import type { ModelGraph } from '../../reasoning/tableau/tableau.ts';
import { asPairwise } from './constraints.ts';
import { nameKey, World, type Atom, type Extension, type Frame, type Name } from './world.ts';

const MOST_COPIES = 1000;

type ModelEdge = ModelGraph['edges'][number];

interface RoleInclusion {
  readonly chain: readonly Role[];
  readonly sup: Role;
}

/**
 * The graph with each blocked element kept, and linked to the successors of its blocker. Elements
 * that are counted as successors then stay apart, so this is a model unless predecessors are counted.
 */
export function withSharedSuccessors({ elements, edges }: ModelGraph): ModelGraph {
  const named = new Set(elements.flatMap(({ id, names }) => (names.length > 0 ? id : [])));
  const incident = new Map(elements.map(({ id }): [number, ModelEdge[]] => [id, []]));
  for (const edge of edges)
    for (const end of new Set([edge.from, edge.to])) incident.get(end)?.push(edge);
  const shared = elements.flatMap(({ id, continuesLike: blocker }) => {
    if (blocker === undefined) return [];
    const own = incident.get(blocker) ?? [];
    // A parent is older than its child. If an older neighbour has no name, that is the parent.
    const older = own.flatMap(({ from, to }) => [from, to]).filter((end) => end < blocker);
    const parent = older.find((end) => !named.has(end)) ?? older.at(0);
    const moved = (end: number): number => (end === blocker ? id : end);
    return own
      .filter(({ from, to }) => from !== parent && to !== parent)
      .map((edge) => ({ ...edge, from: moved(edge.from), to: moved(edge.to) }));
  });
  return {
    elements: elements.map((each) => ({ ...each, continuesLike: undefined })),
    edges: [...edges, ...shared],
  };
}

/** Each blocked element is replaced by its blocker, and the edges that role axioms imply are added. */
export function folded(
  graph: ModelGraph,
  given: Omit<Frame, 'names' | 'places'>,
  constraints: readonly LogicalAxiom[],
  budget: Budget,
): World {
  const elements = graph.elements.flatMap((each) =>
    each.continuesLike === undefined
      ? Array.from({ length: Math.min(each.copies ?? 1, MOST_COPIES) }, () => each)
      : [],
  );
  const placesOf = new Map(graph.elements.map(({ id }): [number, number[]] => [id, []]));
  elements.forEach(({ id }, place) => placesOf.get(id)?.push(place));
  for (const { id, continuesLike } of graph.elements)
    if (continuesLike !== undefined) placesOf.set(id, placesOf.get(continuesLike) ?? []);

  const extensions = new Map<string, { name: Name; atoms: Set<Atom> }>();
  const add = (name: Name, atom: Atom): void => {
    const extension = extensions.get(nameKey(name)) ?? { name, atoms: new Set() };
    extension.atoms.add(atom);
    extensions.set(nameKey(name), extension);
  };
  elements.forEach(({ classes }, place) => classes.forEach((name) => add(name, place)));
  for (const { from, to, property } of graph.edges)
    for (const x of placesOf.get(from) ?? [])
      for (const y of placesOf.get(to) ?? []) add(property, x * elements.length + y);

  const names = elements.map((each) => each.names);
  const places = new Map(
    names.flatMap((own, place) => own.map((each) => [keyOf(each), place] as const)),
  );
  return closed(
    new World({ ...given, names, places }, extensions),
    constraints.flatMap(roleInclusionsOf),
    budget,
  );
}

function closed(start: World, inclusions: readonly RoleInclusion[], budget: Budget): World {
  let world = start;
  for (let before: World | undefined; before !== world;) {
    before = world;
    for (const inclusion of inclusions) {
      budget.check();
      const grown = withImplied(world, inclusion);
      if (grown.atoms.size > world.atomsOf(grown.name).size) world = world.with([grown]);
    }
  }
  return world;
}

/** The role on the right, with the pairs that the chain on the left links. */
export function withImplied(world: World, { chain, sup }: RoleInclusion): Extension {
  const name = propertyOf(sup);
  const atoms = new Set(world.atomsOf(name));
  for (const x of world.elements) {
    const reached = chain.reduce(
      (from, role) => [...new Set(from.flatMap((y) => world.successors(role, y)))],
      [x],
    );
    for (const y of reached) atoms.add(world.pair(sup, x, y));
  }
  return { name, atoms };
}

export function roleInclusionsOf(axiom: LogicalAxiom): RoleInclusion[] {
  if (axiom.kind === 'SubPropertyChainOf') return [axiom];
  if (axiom.kind === 'TransitiveObjectProperty')
    return [{ chain: [axiom.role, axiom.role], sup: axiom.role }];
  const { roles = [], relation } = asPairwise(axiom) ?? {};
  const links = roles.map((sub, i) => ({ chain: [sub], sup: roles[(i + 1) % roles.length] }));
  return relation === 'disjoint' ? [] : links.slice(0, relation === 'included' ? 1 : undefined);
}
