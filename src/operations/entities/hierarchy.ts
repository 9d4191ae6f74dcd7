import type { LogicalAxiom } from '../../model/axioms.ts';
import { isThing, type Concept } from '../../model/concepts.ts';
import { EntityMap, isTopOrBottom, type Entity, type EntityKind } from '../../model/entities.ts';
import type { AxiomId, Ontology } from '../../model/ontology.ts';
import { following } from './following.ts';

/** An axiom that puts one entity under another: a subclass, a subproperty or an instance. */
export interface Edge {
  readonly child: Entity;
  readonly parent: Entity;
  readonly id: AxiomId;
}

const edgesOf = following(
  () => ({ up: new EntityMap<Edge[]>(), down: new EntityMap<Edge[]>() }),
  ({ up, down }, axiom, id) => {
    for (const [child, parent] of pairsIn(axiom)) {
      if (isTopOrBottom(child) || isTopOrBottom(parent) || child.iri === parent.iri) continue;
      const edge = { child, parent, id };
      if (up.get(child)?.push(edge) === undefined) up.set(child, [edge]);
      if (down.get(parent)?.push(edge) === undefined) down.set(parent, [edge]);
    }
  },
);

export function edgesAbove(ontology: Ontology, child: Entity): Edge[] {
  return (
    edgesOf(ontology)
      .up.get(child)
      ?.filter(({ id }) => ontology.has(id)) ?? []
  );
}

export function edgesBelow(ontology: Ontology, parent: Entity): Edge[] {
  return (
    edgesOf(ontology)
      .down.get(parent)
      ?.filter(({ id }) => ontology.has(id)) ?? []
  );
}

function pairsIn(axiom: LogicalAxiom): (readonly [child: Entity, parent: Entity])[] {
  switch (axiom.kind) {
    case 'SubClassOf':
      return axiom.sub.kind === 'Class' ? under(axiom.sub, axiom.sup) : [];
    case 'EquivalentClasses': {
      const definitions = axiom.operands.filter(({ kind }) => kind !== 'Class');
      return axiom.operands.flatMap((named) =>
        named.kind === 'Class' ? definitions.flatMap((each) => under(named, each)) : [],
      );
    }
    case 'DisjointUnion':
      return axiom.operands.flatMap((part) =>
        part.kind === 'Class' ? under(part, axiom.whole) : [],
      );
    case 'SubObjectPropertyOf':
    case 'SubDataPropertyOf': {
      const { sub, sup } = axiom;
      return sub.kind === 'ObjectInverseOf' || sup.kind === 'ObjectInverseOf' ? [] : [[sub, sup]];
    }
    case 'ClassAssertion':
      return axiom.individual.kind === 'NamedIndividual'
        ? under(axiom.individual, axiom.concept)
        : [];
    default:
      return [];
  }
}

/** As in Protégé, `A ≡ B ⊓ ∃r` puts A under B. */
function under(child: Entity, concept: Concept): (readonly [Entity, Entity])[] {
  if (concept.kind === 'ObjectIntersectionOf')
    return concept.operands.flatMap((operand) => under(child, operand));
  return concept.kind === 'Class' && !isThing(concept) ? [[child, concept]] : [];
}

/** What a tree shows. */
export interface Hierarchy {
  roots(): readonly Entity[];
  parents(entity: Entity): readonly Entity[];
  children(entity: Entity): readonly Entity[];
}

export function distinct(entities: readonly Entity[]): readonly Entity[] {
  if (entities.length < 2) return entities;
  const seen = new EntityMap<true>();
  return entities.filter((entity) => !seen.get(entity) && (seen.set(entity, true), true));
}

/** The hierarchy among the entities of some kinds, as it is stated. A cycle that hangs under nothing gets a root. */
export function statedHierarchy(ontology: Ontology, kinds: readonly EntityKind[]): Hierarchy {
  const { up, down } = edgesOf(ontology);
  const stands = ({ id, child, parent }: Edge): boolean =>
    child.kind === parent.kind && ontology.has(id);
  const parents = (entity: Entity): readonly Entity[] =>
    distinct((up.get(entity) ?? []).filter(stands).map(({ parent }) => parent));
  const children = (entity: Entity): readonly Entity[] =>
    distinct((down.get(entity) ?? []).filter(stands).map(({ child }) => child));
  const parentOf = (entity: Entity): Entity | undefined => up.get(entity)?.find(stands)?.parent;
  return {
    parents,
    children,
    roots: () => kinds.flatMap((kind) => rootsOf(ontology, kind, parentOf)),
  };
}

/** Roots, with the revisions of the axioms and of the names that they are for. */
interface KnownRoots {
  readonly roots: readonly Entity[];
  readonly axioms: number;
  readonly names: number;
}

const knownRoots = new WeakMap<Ontology, Map<EntityKind, KnownRoots>>();

/** After an edit, every root lies above an earlier root or above an entity that the edit touched. */
function rootsOf(
  ontology: Ontology,
  kind: EntityKind,
  parentOf: (entity: Entity) => Entity | undefined,
): Entity[] {
  const { lexicon } = ontology;
  const byKind = knownRoots.get(ontology) ?? new Map<EntityKind, KnownRoots>();
  knownRoots.set(ontology, byKind);
  const known = byKind.get(kind);
  const starts: Entity[] =
    known === undefined
      ? (lexicon.entities(kind) as Entity[])
      : [
          ...known.roots,
          ...lexicon.touchedSince(known.names).map((iri) => ({ kind, iri })),
          ...ontology
            .touchedSince(known.axioms)
            .flatMap((id) => pairsIn(ontology.axiom(id)).map(([child]) => child)),
        ].filter((entity) => entity.kind === kind && lexicon.has(entity) && !isTopOrBottom(entity));
  const roots = rootsAmong(starts, parentOf);
  byKind.set(kind, { roots, axioms: ontology.revision, names: lexicon.revision });
  return roots;
}

/** Follows each entity's first parent upwards, to an entity without one or round a cycle. */
export function rootsAmong(
  entities: readonly Entity[],
  parentOf: (entity: Entity) => Entity | undefined,
): Entity[] {
  const roots: Entity[] = [];
  const walkOf = new EntityMap<number>();
  entities.forEach((start, walk) => {
    for (let entity = start; walkOf.get(entity) === undefined;) {
      walkOf.set(entity, walk);
      const parent = parentOf(entity);
      if (parent === undefined || walkOf.get(parent) === walk) roots.push(entity);
      entity = parent ?? entity;
    }
  });
  return roots;
}
