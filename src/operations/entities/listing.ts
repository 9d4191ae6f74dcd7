import type { Budget } from '../../model/budget.ts';
import { EntityMap, NOTHING, sameEntity, type Class, type Entity } from '../../model/entities.ts';
import type { Ontology } from '../../model/ontology.ts';
import { reasonerOf } from '../../reasoning/reasoner.ts';
import { edgesAbove, statedHierarchy, type Hierarchy } from './hierarchy.ts';
import { classHierarchy, propertyHierarchy } from './inferred-hierarchy.ts';
import { entitiesOf, searchEntities, sortedByName } from './search.ts';
import { flat, unfold, type TreeNode } from './tree.ts';

const KINDS = {
  classes: ['Class'],
  properties: ['ObjectProperty', 'DataProperty'],
  individuals: ['NamedIndividual'],
} as const;

/** Which entities to list, and in what order. */
export interface Listing {
  readonly of: keyof typeof KINDS;
  /** Whether to ask the reasoner. Individuals are then those of `within`. */
  readonly inferred: boolean;
  readonly within?: Class;
  readonly search: string;
  readonly open: readonly Entity[];
}

export interface Listed {
  readonly nodes: readonly TreeNode[];
  readonly hierarchy: Hierarchy;
  /** Why what was inferred may not be all. */
  readonly caveat?: string;
}

const INCONSISTENT = 'the ontology is inconsistent, so only what is stated is shown';

const latest = (): Map<Listing['of'], { key: string; listed: Listed }> => new Map();

/** The rows of a tree or a list. They are kept until the next edit, so that scrolling costs nothing. */
export function list(ontology: Ontology, listing: Listing, budget: Budget): Listed {
  const key = JSON.stringify(listing);
  const known = ontology.derived(latest);
  let entry = known.get(listing.of);
  if (entry?.key !== key) known.set(listing.of, (entry = { key, listed: listAfresh(ontology, listing, budget) }));
  return entry.listed;
}

function listAfresh(ontology: Ontology, listing: Listing, budget: Budget): Listed {
  const { members, hierarchy, caveat } = arrangementOf(ontology, listing, budget);
  if (listing.search.trim() !== '')
    return { nodes: flat(searchEntities(ontology, members, listing.search)), hierarchy, caveat };
  const nodes =
    listing.of === 'individuals'
      ? flat(sortedByName(ontology, members, ({ iri }) => iri))
      : unfold(ontology, hierarchy, listing.open);
  return { nodes, hierarchy, caveat };
}

export function arrangementOf(
  ontology: Ontology,
  { of, inferred, within }: Listing,
  budget: Budget,
): Omit<Listed, 'nodes'> & { members: readonly Entity[] } {
  const members = entitiesOf(ontology, KINDS[of]);
  const hierarchy = statedHierarchy(ontology, () => members);
  if (!inferred) return { members, hierarchy };
  if (of === 'properties')
    return { members, hierarchy: propertyHierarchy(ontology, hierarchy, members) };
  const reasoner = reasonerOf(ontology);
  if (of === 'classes') {
    const { consistent, taxonomy, reason } = reasoner.classify(budget);
    if (consistent === false) return { members, hierarchy, caveat: INCONSISTENT };
    return { members, hierarchy: classHierarchy(taxonomy), caveat: reason };
  }
  if (within === undefined) return { members, hierarchy };
  const stated = members.filter((member) => isStatedUnder(ontology, member, within));
  if (reasoner.consistent(budget).verdict === 'no')
    return { members: stated, hierarchy, caveat: INCONSISTENT };
  const { individuals, reason } = reasoner.instances(within, budget);
  const found = new EntityMap<true>();
  for (const individual of [...stated, ...individuals]) found.set(individual, true);
  return { members: members.filter((member) => found.get(member)), hierarchy, caveat: reason };
}

export function isStatedUnder(ontology: Ontology, entity: Entity, parent: Entity): boolean {
  if (sameEntity(parent, NOTHING)) return false;
  return edgesAbove(ontology, entity).some((edge) => sameEntity(edge.parent, parent));
}
