import { TOP, type ConceptId, type IndividualId } from './concept-table.ts';
import type { RoleId } from './role-box.ts';

/** While the formula `guard` holds, a node in `first` and `second` is in `conclusion`. */
export interface ConceptRule {
  readonly on: 'concepts';
  /** An atom, the complement of a lazily unfolded one, or `TOP`. */
  readonly first: ConceptId;
  /** An atom, or `TOP`. It is `TOP` if `first` is. */
  readonly second: ConceptId;
  readonly guard: ConceptId;
  readonly conclusion: ConceptId;
}

/** While `guard` holds, a node from which a `role` edge starts is in `conclusion`. */
export interface EdgeRule {
  readonly on: 'edge';
  readonly role: RoleId;
  readonly guard: ConceptId;
  readonly conclusion: ConceptId;
}

export type Rule = ConceptRule | EdgeRule;

const NONE: readonly never[] = [];

/** The absorbed inclusions, indexed by what sets them off. */
export class Rules {
  size = 0;
  /** An atom that every individual has, if a rule needs one. Then other labels lack some defined atoms. */
  individualMarker = TOP;

  private readonly unary = new Map<ConceptId, ConceptRule[]>();
  private readonly binary = new Map<ConceptId, Map<ConceptId, ConceptRule[]>>();
  private readonly edges = new Map<RoleId, EdgeRule[]>();
  private readonly guarded = new Map<ConceptId, Rule[]>();
  private readonly markers = new Map<IndividualId, ConceptId>();

  add(rule: Rule): void {
    this.size++;
    if (rule.guard !== TOP) append(this.guarded, rule.guard, rule);
    if (rule.on === 'edge') {
      append(this.edges, rule.role, rule);
    } else if (rule.second === TOP) {
      append(this.unary, rule.first, rule);
    } else {
      this.addPair(rule.first, rule.second, rule);
      this.addPair(rule.second, rule.first, rule);
    }
  }

  /** Puts an atom on an individual, to stand for its nominal in rules. */
  mark(individual: IndividualId, marker: ConceptId): void {
    this.size++;
    this.markers.set(individual, marker);
  }

  markerOf(individual: IndividualId): ConceptId {
    return this.markers.get(individual) ?? TOP;
  }

  /** The rules with this one premise. Those of `TOP` hold at every node. */
  on(atom: ConceptId): readonly ConceptRule[] {
    return this.unary.get(atom) ?? NONE;
  }

  /** The rules with this premise and another, by the other. */
  onPairsWith(atom: ConceptId): ReadonlyMap<ConceptId, readonly ConceptRule[]> | undefined {
    return this.binary.get(atom);
  }

  onEdge(role: RoleId): readonly EdgeRule[] {
    return this.edges.get(role) ?? NONE;
  }

  guardedBy(guard: ConceptId): readonly Rule[] {
    return this.guarded.get(guard) ?? NONE;
  }

  private addPair(atom: ConceptId, partner: ConceptId, rule: ConceptRule): void {
    const partners = this.binary.get(atom) ?? new Map<ConceptId, ConceptRule[]>();
    this.binary.set(atom, partners);
    append(partners, partner, rule);
  }
}

export function append<Key, Item>(lists: Map<Key, Item[]>, key: Key, item: Item): void {
  const list = lists.get(key);
  if (list === undefined) lists.set(key, [item]);
  else list.push(item);
}
