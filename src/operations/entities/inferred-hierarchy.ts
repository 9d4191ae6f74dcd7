import { inverse, type Role } from '../../model/concepts.ts';
import { EntityMap, NOTHING, THING, type Class, type Entity } from '../../model/entities.ts';
import type { Ontology } from '../../model/ontology.ts';
import type { Taxonomy } from '../../reasoning/taxonomy.ts';
import { distinct, rootsAmong, type Hierarchy } from './hierarchy.ts';

/** The classes as a reasoner orders them, with the unsatisfiable ones under `owl:Nothing`. */
export function classHierarchy(taxonomy: Taxonomy): Hierarchy {
  const { unsatisfiable } = taxonomy;
  const isNothing = ({ iri }: Entity): boolean => iri === NOTHING.iri;
  return {
    roots: () => [...(unsatisfiable.length > 0 ? [NOTHING] : []), ...taxonomy.children(THING)],
    parents(entity) {
      if (isNothing(entity)) return [];
      if (taxonomy.isUnsatisfiable(entity as Class)) return [NOTHING];
      return taxonomy.parents(entity as Class).filter(({ iri }) => iri !== THING.iri);
    },
    children(entity) {
      if (isNothing(entity)) return unsatisfiable;
      return taxonomy.isUnsatisfiable(entity as Class) ? [] : taxonomy.children(entity as Class);
    },
  };
}

/**
 * The stated hierarchy of properties, with what follows from equivalences and inverses: if
 * `hasTopping ⊑ hasIngredient`, their inverses stand likewise.
 */
export function propertyHierarchy(
  ontology: Ontology,
  stated: Hierarchy,
  properties: readonly Entity[],
): Hierarchy {
  const synonyms = synonymsOf(ontology);
  const up = new EntityMap<Entity[]>();
  const down = new EntityMap<Entity[]>();
  const link = (child: Entity, parent: Entity): void => {
    if (child.iri === parent.iri) return;
    up.set(child, [...(up.get(child) ?? []), parent]);
    down.set(parent, [...(down.get(parent) ?? []), child]);
  };
  for (const axiom of ontology.axioms) {
    if (axiom.kind !== 'SubObjectPropertyOf') continue;
    for (const turn of [(role: Role) => role, inverse])
      for (const child of synonyms(turn(axiom.sub)))
        for (const parent of synonyms(turn(axiom.sup))) link(child, parent);
  }
  const parents = (entity: Entity): readonly Entity[] =>
    distinct([...stated.parents(entity), ...(up.get(entity) ?? [])]);
  return {
    parents,
    children: (entity) => distinct([...stated.children(entity), ...(down.get(entity) ?? [])]),
    roots: () => rootsAmong(properties, (entity) => parents(entity).at(0)),
  };
}

/** The named roles that are stated to be the same as a role, directly or through others. */
function synonymsOf(ontology: Ontology): (role: Role) => Entity[] {
  const keyOf = (role: Role): string =>
    role.kind === 'ObjectProperty' ? role.iri : `^${role.property.iri}`;
  const groups = new Map<string, Role[]>();
  const groupOf = (role: Role): Role[] => groups.get(keyOf(role)) ?? [role];
  const unite = (left: Role, right: Role): void => {
    if (groupOf(left).some((each) => keyOf(each) === keyOf(right))) return;
    const group = [...groupOf(left), ...groupOf(right)];
    for (const member of group) groups.set(keyOf(member), group);
  };
  for (const axiom of ontology.axioms) {
    if (axiom.kind !== 'EquivalentObjectProperties' && axiom.kind !== 'InverseObjectProperties')
      continue;
    const [first, ...others] = axiom.operands;
    for (const other of others) {
      const same = axiom.kind === 'InverseObjectProperties' ? inverse(other) : other;
      unite(first, same);
      unite(inverse(first), inverse(same));
    }
  }
  return (role) => groupOf(role).filter((each) => each.kind === 'ObjectProperty');
}
