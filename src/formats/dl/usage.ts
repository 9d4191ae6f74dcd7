import { entity, type Entity, type EntityKind } from '../../model/entities.ts';
import type { Iri } from '../../model/vocabulary.ts';

/**
 * What a name's position says about its kind. `certain`: all. `property`: that it is a role or an
 * attribute, as in `∃p`. `bare`: that it is a concept or a property, as in `x ⊑ y`.
 */
export type Basis = 'certain' | 'property' | 'bare';

/** One way of using a name, shared by all the statements that use it so. */
export interface Use {
  readonly kind: 'use';
  readonly name: Name;
  readonly entity: Entity;
  readonly basis: Basis;
  count: number;
}

/** Two names with `⊑` or `≡` between them: if one is a role or an attribute, so is the other. */
export interface Link {
  readonly kind: 'link';
  readonly left: Name;
  readonly right: Name;
}

const NO_USES: readonly Use[] = [];

/** An IRI, with the ways in which a document uses it. */
export class Name {
  uses: readonly Use[] = NO_USES;
  partners: Name[] | undefined;
  /** How a `bare` use is read. */
  isProperty: boolean;
  /** How a property is read. */
  isAttribute: boolean;

  constructor(
    readonly iri: Iri,
    /** What the IRI names in other files. */
    readonly elsewhere: readonly Entity[],
  ) {
    this.isProperty = this.isSurelyProperty && !this.isSurely('Class');
    this.isAttribute = this.isSurelyAttribute;
  }

  use(kind: EntityKind, basis: Basis): Use {
    let shared: Entity | undefined;
    for (const use of this.uses) {
      if (use.entity.kind !== kind) continue;
      if (use.basis === basis) return use;
      shared = use.entity;
    }
    shared ??= this.elsewhere.find((each) => each.kind === kind);
    shared ??= entity(kind, this.iri) as Entity;
    const use: Use = { kind: 'use', name: this, entity: shared, basis, count: 0 };
    // Pushing would reserve room for many, in each of perhaps a million names.
    this.uses = this.uses.length === 0 ? [use] : this.uses.concat(use);
    return use;
  }

  isSurely(kind: EntityKind): boolean {
    return this.isKnownAs(kind) || this.isUsed('certain', kind);
  }

  isKnownAs(kind: EntityKind): boolean {
    return this.elsewhere.length > 0 && this.elsewhere.some((each) => each.kind === kind);
  }

  get isSurelyProperty(): boolean {
    return (
      this.isSurely('ObjectProperty') || this.isSurely('DataProperty') || this.isUsed('property')
    );
  }

  get isSurelyAttribute(): boolean {
    if (this.isUsed('certain', 'DataProperty')) return true;
    return this.isKnownAs('DataProperty') && !this.isKnownAs('ObjectProperty');
  }

  private isUsed(basis: Basis, kind?: EntityKind): boolean {
    for (const use of this.uses)
      if (use.count > 0 && use.basis === basis && use.entity.kind === (kind ?? use.entity.kind))
        return true;
    return false;
  }
}

/** Works out which names are roles and which attributes, from all their uses in a document. */
export class Usage {
  /** The names that have been used as more than one kind of entity. */
  readonly versatile = new Set<Name>();

  private readonly candidates = new Set<Name>();
  private inferred = new Set<Name>();

  count(clue: Use | Link, step: 1 | -1): void {
    if (clue.kind === 'link') {
      join(clue.left, clue.right, step);
      join(clue.right, clue.left, step);
      return;
    }
    clue.count += step;
    if (clue.count !== 1 || step < 0) return;
    const { name, entity } = clue;
    if (entity.kind === 'ObjectProperty' || entity.kind === 'DataProperty' || name.isProperty)
      this.candidates.add(name);
    if (name.uses.length + name.elsewhere.length === 1) return;
    const isOther = ({ kind }: Entity): boolean => kind !== entity.kind;
    if (name.uses.some((use) => isOther(use.entity)) || name.elsewhere.some(isOther))
      this.versatile.add(name);
  }

  /** Brings each name's kind up to date, and returns the uses that must be read again. */
  settle(): Use[] {
    const candidates = [...this.candidates];
    const mayBeProperty = (name: Name): boolean => !name.isSurely('Class');
    const sure = candidates.filter((name) => name.isSurelyProperty);
    const properties = spread(sure, mayBeProperty);
    const attributes = spread(
      sure.filter((name) => name.isSurelyAttribute),
      (name) => name.isSurelyProperty || mayBeProperty(name),
    );
    const stale: Use[] = [];
    const inferred = new Set([...properties, ...attributes]);
    for (const name of new Set([...candidates, ...this.inferred, ...inferred])) {
      const [isProperty, isAttribute] = [properties.has(name), attributes.has(name)];
      for (const use of name.uses) {
        if (use.count === 0 || use.basis === 'certain') continue;
        if (isAttribute !== name.isAttribute) stale.push(use);
        else if (use.basis === 'bare' && isProperty !== name.isProperty) stale.push(use);
      }
      name.isProperty = isProperty;
      name.isAttribute = isAttribute;
    }
    this.inferred = inferred;
    return stale;
  }
}

function join(name: Name, partner: Name, step: 1 | -1): void {
  if (step < 0) name.partners?.splice(name.partners.lastIndexOf(partner), 1);
  else if (name.partners === undefined) name.partners = [partner];
  else if (name.partners.length < 4) name.partners = name.partners.concat(partner);
  else name.partners.push(partner);
}

/** The admitted seeds, and the admitted names that links lead to from them. */
function spread(seeds: readonly Name[], admits: (name: Name) => boolean): Set<Name> {
  const reached = new Set(seeds.filter(admits));
  for (const name of reached)
    for (const partner of name.partners ?? []) if (admits(partner)) reached.add(partner);
  return reached;
}
