import { LimitReached } from '../../../model/errors.ts';
import { negate, type Literal } from '../../../reasoning/sat/literal.ts';
import { SEMANTICS } from '../semantics.ts';
import type { ClosestPairs } from './closest.ts';
import type { Explorer } from './explorer.ts';
import type { Universe, World } from './universe.ts';

const MOST_MAPPINGS = 5000;

/** Where a homomorphism that fixes the names takes each atom. */
type Mapping = readonly number[];

/**
 * The `la-set` models that are minimal under homomorphisms that fix the names: every result of the
 * update contains an image of one. There can be exponentially many, so they are found one by one.
 */
export function* prototypesOf(explorer: Explorer): Iterable<World> {
  const search = explorer.freshSearch(SEMANTICS[0]);
  const { circuit, after } = search.proposer;
  const mappings = mappingsOf(explorer.problem.universe);
  const mapsInto = (world: World): Literal =>
    circuit.or(
      mappings.map((mapping) =>
        circuit.and(after.filter((_, atom) => !world[mapping[atom]]).map(negate)),
      ),
    );
  const forbidImagesOf = (world: World): void => {
    for (const mapping of mappings)
      search.proposer.require(
        ...mapping.filter((_, atom) => world[atom]).map((image) => negate(after[image])),
      );
  };
  for (let next = search.find([]); next !== undefined; next = search.find([])) {
    let world = next.after;
    // Whatever still maps into a model whose images are forbidden is strictly more general.
    for (let general: World | undefined = world; general !== undefined;) {
      world = smallestWithin(search, general);
      forbidImagesOf(world);
      general = search.find([mapsInto(world)])?.after;
    }
    yield withFirstLetters(world, explorer.problem.universe);
  }
}

function smallestWithin(search: ClosestPairs, start: World): World {
  const { circuit, after } = search.proposer;
  for (let world = start; ;) {
    const kept = after.filter((_, atom) => world[atom]);
    const absent = after.filter((_, atom) => !world[atom]).map(negate);
    const smaller = search.find([negate(circuit.and(kept)), ...absent]);
    if (smaller === undefined) return world;
    world = smaller.after;
  }
}

function mappingsOf(universe: Universe): Mapping[] {
  const { elements, nameCount } = universe;
  if (elements.length ** (elements.length - nameCount) > MOST_MAPPINGS)
    throw new LimitReached('there are too many ways to map the extra elements: ask for fewer');
  let maps = [[...elements.keys()].slice(0, nameCount)];
  for (let i = nameCount; i < elements.length; i++)
    maps = maps.flatMap((map) => elements.map((_, image) => [...map, image]));
  return maps.map((map) => mappingOf(universe, map));
}

function mappingOf(universe: Universe, map: readonly number[]): Mapping {
  return universe.atoms.map(({ predicate, elements }) =>
    universe.atomOf(
      universe.predicates[predicate],
      elements.map((element) => map[element]),
    ),
  );
}

/** Renames the anonymous elements so that those in use come first, in the order of their links. */
function withFirstLetters(world: World, universe: Universe): World {
  const { atoms, elements, nameCount } = universe;
  const isAnonymous = (element: number): boolean => element >= nameCount;
  const namesIn = (atom: (typeof atoms)[number]): number =>
    Math.min(...atom.elements.filter((element) => !isAnonymous(element)), elements.length);
  const used = atoms
    .filter((_, atom) => world[atom])
    .sort((left, right) => namesIn(left) - namesIn(right))
    .flatMap((atom) => atom.elements);
  const order = [...new Set([...used, ...elements.keys()])].filter(isAnonymous);
  const map = [...elements.keys()].map((index) =>
    isAnonymous(index) ? order[index - nameCount] : index,
  );
  return mappingOf(universe, map).map((source) => world[source]);
}
