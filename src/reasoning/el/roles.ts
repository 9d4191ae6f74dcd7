import type { LogicalAxiom } from '../../model/axioms.ts';
import { propertyOf, type Role } from '../../model/concepts.ts';
import { BOTTOM_ROLE, type ObjectProperty } from '../../model/entities.ts';
import type { Iri } from '../../model/vocabulary.ts';

/** A property or its inverse. The two differ in the lowest bit. */
export type RoleId = number & { readonly brand: 'RoleId' };

export function inverseOf(role: RoleId): RoleId {
  return (role ^ 1) as RoleId;
}

/** `roles[0] ∘ … ⊑ sup`. Reflexivity is the chain of no roles. */
export interface Chain {
  readonly roles: readonly RoleId[];
  readonly sup: RoleId;
}

/** The roles of one edge, closed under super-roles. Equal sets are one object. */
export class RoleSet {
  private knownInverse: RoleSet | undefined;

  constructor(
    private readonly box: RoleBox,
    readonly id: number,
    readonly members: ReadonlySet<RoleId>,
    readonly functional: readonly RoleId[],
    /** No edge can have all these roles. */
    readonly contradictory: boolean,
    /** One of the roles is irreflexive or disjoint from another. */
    readonly restricted: boolean,
  ) {}

  /** The same edge, seen from its other end. */
  get inverse(): RoleSet {
    return (this.knownInverse ??= this.box.closure([...this.members].map(inverseOf)));
  }

  union(other: RoleSet): RoleSet {
    if ([...other.members].every((role) => this.members.has(role))) return this;
    return this.box.closure([...this.members, ...other.members]);
  }
}

/** The role axioms, with each inclusion also read on the inverses. Add them all before asking. */
export class RoleBox {
  readonly chains: Chain[] = [];

  private readonly ids = new Map<Iri, number>();
  private readonly toldSupers: RoleId[][] = [];
  private readonly functional = new Set<RoleId>();
  private readonly restricted = new Set<RoleId>();
  private readonly disjointnesses: (readonly RoleId[])[] = [];
  private readonly setsByKey = new Map<string, RoleSet>();
  private readonly setsByRole: (RoleSet | undefined)[] = [];
  private composite: RoleSet | undefined;

  idOf(role: Role): RoleId {
    const { iri } = propertyOf(role);
    let id = this.ids.get(iri);
    if (id === undefined) {
      id = this.toldSupers.length;
      this.ids.set(iri, id);
      this.toldSupers.push([], []);
      this.setsByRole.push(undefined, undefined);
    }
    return (role.kind === 'ObjectProperty' ? id : id + 1) as RoleId;
  }

  has({ iri }: ObjectProperty): boolean {
    return this.ids.has(iri);
  }

  /** Takes in a role axiom. Returns `false` for any other. */
  add(axiom: LogicalAxiom): boolean {
    const idsOf = (roles: readonly Role[]): RoleId[] => roles.map((role) => this.idOf(role));
    switch (axiom.kind) {
      case 'SubObjectPropertyOf':
        this.include([this.idOf(axiom.sub)], this.idOf(axiom.sup));
        return true;
      case 'SubPropertyChainOf':
        this.include(idsOf(axiom.chain), this.idOf(axiom.sup));
        return true;
      case 'EquivalentObjectProperties':
        this.equate(idsOf(axiom.operands));
        return true;
      case 'InverseObjectProperties':
        this.equate([this.idOf(axiom.operands[0]), inverseOf(this.idOf(axiom.operands[1]))]);
        return true;
      case 'DisjointObjectProperties':
        this.separate(idsOf(axiom.operands));
        return true;
      case 'FunctionalObjectProperty':
        this.functional.add(this.idOf(axiom.role));
        return true;
      case 'InverseFunctionalObjectProperty':
        this.functional.add(inverseOf(this.idOf(axiom.role)));
        return true;
      case 'ReflexiveObjectProperty':
        this.include([], this.idOf(axiom.role));
        return true;
      case 'IrreflexiveObjectProperty':
        this.restricted.add(this.idOf(axiom.role)).add(inverseOf(this.idOf(axiom.role)));
        return true;
      case 'SymmetricObjectProperty':
        this.include([this.idOf(axiom.role)], inverseOf(this.idOf(axiom.role)));
        return true;
      case 'AsymmetricObjectProperty':
        this.separate([this.idOf(axiom.role), inverseOf(this.idOf(axiom.role))]);
        return true;
      case 'TransitiveObjectProperty':
        this.include(idsOf([axiom.role, axiom.role]), this.idOf(axiom.role));
        return true;
      default:
        return false;
    }
  }

  supersOf(role: RoleId): RoleSet {
    return (this.setsByRole[role] ??= this.closure([role]));
  }

  isSubRole(sub: RoleId, sup: RoleId): boolean {
    return this.supersOf(sub).members.has(sup);
  }

  /** No chain implies it, so its instances are just the edges that carry it. */
  isSimple(role: RoleId): boolean {
    this.composite ??= this.closure(this.chains.map(({ sup }) => sup));
    return !this.composite.members.has(role);
  }

  /** Can functionality, irreflexivity and disjointness all be checked on single edges? */
  get constrainsOnlySimpleRoles(): boolean {
    return [...this.functional, ...this.restricted].every((role) => this.isSimple(role));
  }

  closure(roles: readonly RoleId[]): RoleSet {
    const members = new Set(roles);
    for (const role of members) for (const sup of this.toldSupers[role]) members.add(sup);
    const sorted = [...members].sort((left, right) => left - right);
    const key = sorted.join();
    let set = this.setsByKey.get(key);
    if (set === undefined) {
      const restricted = sorted.some((role) => this.restricted.has(role));
      const contradictory = this.hasBottom(members) || (restricted && this.hasDisjoint(members));
      const functional = sorted.filter((role) => this.functional.has(role));
      set = new RoleSet(this, this.setsByKey.size, members, functional, contradictory, restricted);
      this.setsByKey.set(key, set);
    }
    return set;
  }

  private hasBottom(members: ReadonlySet<RoleId>): boolean {
    const bottom = this.idOf(BOTTOM_ROLE);
    return members.has(bottom) || members.has(inverseOf(bottom));
  }

  private hasDisjoint(members: ReadonlySet<RoleId>): boolean {
    return this.disjointnesses.some(
      (roles) => roles.filter((role) => members.has(role)).length > 1,
    );
  }

  private include(roles: readonly RoleId[], sup: RoleId): void {
    if (roles.length === 1) {
      this.toldSupers[roles[0]].push(sup);
      this.toldSupers[inverseOf(roles[0])].push(inverseOf(sup));
    } else {
      this.chains.push({ roles, sup });
      this.chains.push({ roles: roles.map(inverseOf).reverse(), sup: inverseOf(sup) });
    }
  }

  private equate(roles: readonly RoleId[]): void {
    roles.forEach((role, i) => this.include([role], roles[(i + 1) % roles.length]));
  }

  private separate(roles: readonly RoleId[]): void {
    this.disjointnesses.push(roles, roles.map(inverseOf));
    for (const role of roles) this.restricted.add(role).add(inverseOf(role));
  }
}
