import type { Budget } from '../../model/budget.ts';
import { NOTHING, sameEntity, type Class, type Entity } from '../../model/entities.ts';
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
  if (entry?.key !== key)
    known.set(listing.of, (entry = { key, listed: listAfresh(ontology, listing, budget) }));
  return entry.listed;
}

function listAfresh(ontology: Ontology, listing: Listing, budget: Budget): Listed {
  const { of, search, open } = listing;
  const { admits = () => true, hierarchy, caveat } = arrangementOf(ontology, listing, budget);
  let nodes: TreeNode[];
  if (search.trim() !== '')
    nodes = flat(searchEntities(ontology, KINDS[of], search).filter(admits));
  else if (of !== 'individuals') nodes = unfold(ontology, hierarchy, open);
  else nodes = flat(sortedByName(ontology, entitiesOf(ontology, KINDS[of]).filter(admits)));
  return { nodes, hierarchy, caveat };
}

export function arrangementOf(
  ontology: Ontology,
  { of, inferred, within }: Listing,
  budget: Budget,
): Omit<Listed, 'nodes'> & { admits?: (entity: Entity) => boolean } {
  const hierarchy = statedHierarchy(ontology, KINDS[of]);
  if (!inferred) return { hierarchy };
  if (of === 'properties')
    return { hierarchy: propertyHierarchy(ontology, hierarchy, entitiesOf(ontology, KINDS[of])) };
  const reasoner = reasonerOf(ontology);
  if (of === 'classes') {
    const { consistent, taxonomy, reason } = reasoner.classify(budget);
    if (consistent === false) return { hierarchy, caveat: INCONSISTENT };
    return { hierarchy: classHierarchy(taxonomy), caveat: mayBeMore(reason) };
  }
  if (within === undefined) return { hierarchy };
  const isStated = (entity: Entity): boolean => isStatedUnder(ontology, entity, within);
  if (reasoner.consistent(budget).verdict === 'no')
    return { admits: isStated, hierarchy, caveat: INCONSISTENT };
  const { individuals, reason } = reasoner.instances(within, budget);
  const found = new Set(individuals.map(({ iri }) => iri));
  const admits = (entity: Entity): boolean => found.has(entity.iri) || isStated(entity);
  return { admits, hierarchy, caveat: mayBeMore(reason) };
}

function mayBeMore(reason: string | undefined): string | undefined {
  return reason && `more may follow, because ${reason}`;
}

export function isStatedUnder(ontology: Ontology, entity: Entity, parent: Entity): boolean {
  if (sameEntity(parent, NOTHING)) return false;
  return edgesAbove(ontology, entity).some((edge) => sameEntity(edge.parent, parent));
}
