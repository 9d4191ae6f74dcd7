import { propertyOf, type Role } from '../../model/concepts.ts';
import { EntityMap, type DataProperty, type ObjectProperty } from '../../model/entities.ts';

/** A property or its inverse. A data property is a role that leads to leaves. */
export type RoleId = number & { readonly brand: 'RoleId' };

export function inverseOf(role: RoleId): RoleId {
  return (role ^ 1) as RoleId;
}

export function isInverse(role: RoleId): boolean {
  return (role & 1) === 1;
}

/** `steps`, one after another, imply `role`. */
export interface Chain {
  readonly steps: readonly RoleId[];
  readonly role: RoleId;
}

/** How the paths that count as one role's edge are built from shorter ones. */
export interface PathRules {
  /** Each of these sequences is such a path. */
  readonly wholes: readonly (readonly RoleId[])[];
  /** Each may come before such a path. */
  readonly prefixes: readonly (readonly RoleId[])[];
  /** Each may follow such a path. */
  readonly suffixes: readonly (readonly RoleId[])[];
  readonly transitive: boolean;
}

/** The roles, and what the role axioms say of them. All inclusions come before the first question. */
export class RoleBox {
  private readonly properties: (ObjectProperty | DataProperty)[] = [];
  private readonly ids = new EntityMap<RoleId>();
  private readonly parents: RoleId[][] = [];
  private readonly children: RoleId[][] = [];
  private readonly rivals: RoleId[][] = [];
  private readonly ancestors: (Set<RoleId> | undefined)[] = [];
  private readonly excluded: (RoleId[] | undefined)[] = [];
  private readonly pathRules = new Map<RoleId, PathRules | undefined>();
  private chains: Chain[] = [];

  idOf(role: Role | DataProperty): RoleId {
    const property = role.kind === 'DataProperty' ? role : propertyOf(role);
    let id = this.ids.get(property);
    if (id === undefined) {
      id = (this.properties.length << 1) as RoleId;
      this.ids.set(property, id);
      this.properties.push(property);
      for (const lists of [this.parents, this.children, this.rivals]) lists.push([], []);
      for (const cache of [this.ancestors, this.excluded]) cache.push(undefined, undefined);
    }
    return role.kind === 'ObjectInverseOf' ? inverseOf(id) : id;
  }

  propertyOf(role: RoleId): ObjectProperty | DataProperty {
    return this.properties[role >> 1];
  }

  isAttribute(role: RoleId): boolean {
    return this.propertyOf(role).kind === 'DataProperty';
  }

  include(sub: RoleId, sup: RoleId): void {
    this.parents[sub].push(sup);
    this.parents[inverseOf(sub)].push(inverseOf(sup));
    this.children[sup].push(sub);
    this.children[inverseOf(sup)].push(inverseOf(sub));
  }

  separate(first: RoleId, second: RoleId): void {
    for (const [role, rival] of [
      [first, second],
      [second, first],
    ]) {
      this.rivals[role].push(rival);
      this.rivals[inverseOf(role)].push(inverseOf(rival));
    }
  }

  /**
   * Takes the chains, and returns those that it leaves out to keep the hierarchy regular: with
   * them a role's paths would be defined by themselves, which makes reasoning undecidable.
   */
  setChains<Given extends Chain>(given: readonly Given[]): Given[] {
    if (this.tryChains(given)) return [];
    const kept: Given[] = [];
    const shortestFirst = given.toSorted(
      (left, right) => new Set(left.steps).size - new Set(right.steps).size,
    );
    for (const chain of shortestFirst) if (this.tryChains([...kept, chain])) kept.push(chain);
    this.tryChains(kept);
    return given.filter((chain) => !kept.includes(chain));
  }

  /** The role and all that include it. */
  superRoles(role: RoleId): ReadonlySet<RoleId> {
    return (this.ancestors[role] ??= reachable([role], (each) => this.parents[each]));
  }

  implies(sub: RoleId, sup: RoleId): boolean {
    return sub === sup || (this.parents[sub].length > 0 && this.superRoles(sub).has(sup));
  }

  /** The roles that cannot join the same two elements as this one. */
  disjointFrom(role: RoleId): readonly RoleId[] {
    return (this.excluded[role] ??= [
      ...reachable(
        [...this.superRoles(role)].flatMap((sup) => this.rivals[sup]),
        (each) => this.children[each],
      ),
    ]);
  }

  /** `undefined` for a simple role, whose only paths are single edges. */
  pathRulesOf(role: RoleId): PathRules | undefined {
    if (this.chains.length === 0) return undefined;
    if (!this.pathRules.has(role)) this.pathRules.set(role, this.findPathRules(role));
    return this.pathRules.get(role);
  }

  /** Every path of the role begins with an edge of one of these. */
  firstSteps(role: RoleId): RoleId[] {
    const steps = reachable([role], (each) => {
      const { wholes = [], prefixes = [] } = this.pathRulesOf(each) ?? {};
      return [...wholes, ...prefixes].map(([first]) => first);
    });
    return [...steps].filter((step) => step === role || !this.implies(step, role));
  }

  private tryChains(chains: readonly Chain[]): boolean {
    const mirrored = chains.map(({ steps, role }) => ({
      steps: steps.map(inverseOf).reverse(),
      role: inverseOf(role),
    }));
    this.chains = [...chains, ...mirrored];
    this.pathRules.clear();
    const partsOf = (role: RoleId): RoleId[] => {
      const { wholes = [], prefixes = [], suffixes = [] } = this.pathRulesOf(role) ?? {};
      return [...wholes, ...prefixes, ...suffixes].flat();
    };
    return this.chains.every(({ role }) =>
      [...reachable(partsOf(role), partsOf)].every((part) => !this.areEquivalent(part, role)),
    );
  }

  private areEquivalent(first: RoleId, second: RoleId): boolean {
    return this.implies(first, second) && this.implies(second, first);
  }

  private findPathRules(role: RoleId): PathRules | undefined {
    const below = this.chains.filter((chain) => this.implies(chain.role, role));
    if (below.length === 0) return undefined;
    const isSame = (step: RoleId): boolean => this.areEquivalent(step, role);
    const wholes: (readonly RoleId[])[] = [];
    const prefixes: RoleId[][] = [];
    const suffixes: RoleId[][] = [];
    let transitive = false;
    for (const { steps } of below.filter((chain) => isSame(chain.role))) {
      if (steps.length === 2 && steps.every(isSame)) transitive = true;
      else if (isSame(steps[0])) suffixes.push(steps.slice(1));
      else if (isSame(steps[steps.length - 1])) prefixes.push(steps.slice(0, -1));
      else wholes.push(steps);
    }
    const addsPaths = (chain: Chain): boolean =>
      !transitive || chain.steps.some((step) => !this.implies(step, role));
    const subRoles = below.filter((chain) => !isSame(chain.role) && addsPaths(chain));
    for (const sub of new Set(subRoles.map((chain) => chain.role))) wholes.push([sub]);
    return { wholes, prefixes, suffixes, transitive };
  }
}

function reachable(
  starts: readonly RoleId[],
  next: (role: RoleId) => readonly RoleId[],
): Set<RoleId> {
  const found = new Set(starts);
  for (const role of found) for (const other of next(role)) found.add(other);
  return found;
}
