import { subClassOf, type LogicalAxiom } from '../../model/axioms.ts';
import {
  inverse,
  isNothing,
  isThing,
  not,
  propertyOf,
  some,
  type Concept,
  type Role,
} from '../../model/concepts.ts';
import { ANY_LITERAL, isTopOrBottom, NOTHING, THING, TOP_ROLE } from '../../model/entities.ts';
import { localName } from '../../model/vocabulary.ts';
import type { GraphNode } from '../../reasoning/dl-lite/digraph.ts';
import { isBasic, roleOfBasic, TOP, type NodeTable } from '../../reasoning/dl-lite/nodes.ts';
import { conjunctsOf } from '../../reasoning/dl-lite/parts.ts';

/**
 * An axiom of DL-Lite in normal form, over concept nodes or over role nodes: the inclusion of one
 * node in another, or the pairwise disjointness of several. With two nodes it is a *member* of a closure.
 */
export interface Rule {
  readonly disjoint: boolean;
  readonly nodes: readonly GraphNode[];
}

export const inclusion = (sub: GraphNode, sup: GraphNode): Rule => ({
  disjoint: false,
  nodes: [sub, sup],
});

export const disjointness = (...nodes: GraphNode[]): Rule => ({ disjoint: true, nodes });

/** A rule as members: itself, or each pair of a disjointness. */
export function membersOf(rule: Rule): Rule[] {
  if (rule.nodes.length === 2) return [rule];
  return rule.nodes.flatMap((one, i) =>
    rule.nodes.slice(i + 1).map((other) => disjointness(one, other)),
  );
}

/** Is it `⊤`, `⊥`, a class, `∃r`, `∃r⁻` or `∃u`? */
export function isAtomic(concept: Concept): boolean {
  if (concept.kind === 'Class') return true;
  const role = roleOfBasic(concept);
  return (
    role !== undefined && !isTopOrBottom(role.kind === 'DataProperty' ? role : propertyOf(role))
  );
}

/** The concept inclusion that an axiom abbreviates, if it does. */
export function sidesOf(part: LogicalAxiom): { sub: Concept; sup: Concept } | undefined {
  switch (part.kind) {
    case 'SubClassOf':
      return part;
    case 'ObjectPropertyDomain':
      return { sub: some(part.role), sup: part.concept };
    case 'ObjectPropertyRange':
      return { sub: some(inverse(part.role)), sup: part.concept };
    case 'DataPropertyDomain': {
      const { attribute, concept } = part;
      return { sub: { kind: 'DataSomeValuesFrom', attribute, range: ANY_LITERAL }, sup: concept };
    }
    default:
      return undefined;
  }
}

const NODE_LIMIT = 2 ** 26;

/** Reads axioms as rules, and writes rules as axioms. */
export class Notation {
  /** `⊥` has a node, so that an empty class implies nothing but what is written. */
  readonly bottom: GraphNode;
  private readonly names: string[] = [];

  constructor(readonly nodes: NodeTable) {
    this.bottom = nodes.intern(NOTHING);
  }

  /** The rule that says just what the part says, if there is one. See `partsOf`. */
  read(part: LogicalAxiom): Rule | undefined {
    const sides = sidesOf(part);
    if (sides !== undefined) return this.readInclusion(sides.sub, sides.sup);
    switch (part.kind) {
      case 'DisjointClasses':
        return this.readDisjointness(part.operands);
      case 'SubObjectPropertyOf':
        return this.readRoles(false, [part.sub, part.sup]);
      case 'SymmetricObjectProperty':
        return this.readRoles(false, [part.role, inverse(part.role)]);
      case 'DisjointObjectProperties':
        return this.readRoles(true, part.operands);
      case 'AsymmetricObjectProperty':
        return this.readRoles(true, [part.role, inverse(part.role)]);
      default:
        return undefined;
    }
  }

  private readInclusion(sub: Concept, sup: Concept): Rule | undefined {
    if (isThing(sup) || isNothing(sub)) return inclusion(TOP, TOP);
    if (isAtomic(sub) && isAtomic(sup))
      return inclusion(this.nodes.intern(sub), this.nodes.intern(sup));
    if (sup.kind === 'ObjectComplementOf') return this.readDisjointness([sub, sup.operand]);
    const conjuncts = conjunctsOf(sub);
    return isNothing(sup) && conjuncts.length === 2 ? this.readDisjointness(conjuncts) : undefined;
  }

  private readDisjointness(operands: readonly Concept[]): Rule | undefined {
    if (!operands.every(isAtomic)) return undefined;
    const nodes = operands.filter(isBasic).map((operand) => this.nodes.intern(operand));
    const proper = [...new Set(nodes)].filter((node) => node !== TOP);
    if (nodes.length < 2) return inclusion(TOP, TOP);
    if (proper.length === nodes.length) return { disjoint: true, nodes };
    return nodes.length === 2 ? inclusion(proper.at(0) ?? TOP, this.bottom) : undefined;
  }

  private readRoles(disjoint: boolean, roles: readonly Role[]): Rule | undefined {
    if (!disjoint && propertyOf(roles[1]).iri === TOP_ROLE.iri) return inclusion(TOP, TOP);
    if (roles.some((role) => isTopOrBottom(propertyOf(role)))) return undefined;
    const nodes = roles.map((role) => this.nodes.internRole(role));
    if (!disjoint || new Set(nodes).size === nodes.length) return { disjoint, nodes };
    return nodes.length === 2 ? inclusion(this.nodes.domain(nodes[0]), this.bottom) : undefined;
  }

  isRole(node: GraphNode): boolean {
    return this.nodes.sort(node) === 'role';
  }

  /** `R`, if the node is `∃R` for a role that is no attribute. */
  roleUnder(node: GraphNode): GraphNode | undefined {
    const { nodes } = this;
    return nodes.sort(node) === 'exists' && !nodes.isAttribute(node)
      ? nodes.roleOf(node)
      : undefined;
  }

  /** The rule, and for roles also its mirror image. */
  mirrored(rule: Rule): Rule[] {
    if (!this.isRole(rule.nodes[0])) return [rule];
    return [rule, { ...rule, nodes: rule.nodes.map((role) => this.nodes.inverse(role)) }];
  }

  /** All that a rule says about single nodes: `R ⊑ S` is also `R⁻ ⊑ S⁻`, `∃R ⊑ ∃S` and `∃R⁻ ⊑ ∃S⁻`. */
  spelledOut(rule: Rule): Rule[] {
    const forms = this.mirrored(rule);
    if (rule.disjoint || forms.length === 1) return forms;
    const { nodes } = this;
    const domains = forms.map(({ nodes: [sub, sup] }) =>
      inclusion(nodes.domain(sub), nodes.domain(sup)),
    );
    return [...forms, ...domains];
  }

  /** A number that all ways of writing one member share. */
  keyOf({ disjoint, nodes: [first, second] }: Rule): number {
    const key = (one: GraphNode, other: GraphNode): number =>
      disjoint
        ? -(Math.min(one, other) * NODE_LIMIT + Math.max(one, other))
        : one * NODE_LIMIT + other;
    if (!this.isRole(first)) return key(first, second);
    return Math.min(key(first, second), key(this.nodes.inverse(first), this.nodes.inverse(second)));
  }

  conceptAt(node: GraphNode): Concept {
    return this.nodes.conceptAt(node) ?? THING;
  }

  roleAt(node: GraphNode): Role {
    const role = this.nodes.roleAt(node);
    if (role === undefined || role.kind === 'DataProperty') throw new Error('Not a role node');
    return role;
  }

  axiomOf(rule: Rule): LogicalAxiom {
    const nodes = this.asPrinted(rule);
    if (this.isRole(nodes[0])) {
      const roles = nodes.map((node) => this.roleAt(node));
      if (rule.disjoint) return { kind: 'DisjointObjectProperties', operands: roles };
      return { kind: 'SubObjectPropertyOf', sub: roles[0], sup: roles[1] };
    }
    const concepts = nodes.map((node) => this.conceptAt(node));
    if (concepts.length > 2) return { kind: 'DisjointClasses', operands: concepts };
    if (!rule.disjoint) return subClassOf(concepts[0], concepts[1]);
    const isEmptiness = nodes[0] === nodes[1] || nodes.includes(TOP);
    if (isEmptiness) return subClassOf(concepts[Number(nodes[0] === TOP)], NOTHING);
    return subClassOf(concepts[0], not(concepts[1]));
  }

  /** Sorts as the node prints, whatever the order of the document. The IRI parts equal names. */
  sortKey(node: GraphNode): string {
    return (this.names[node] ??= this.nameOf(node));
  }

  /** Sorts as the rule prints. */
  ruleSortKey(rule: Rule): string {
    const names = this.asPrinted(rule).map((node) => this.sortKey(node));
    return `${this.isRole(rule.nodes[0]) ? 'role ' : ''}${names.join(rule.disjoint ? ' ⊑ ¬' : ' ⊑ ')}`;
  }

  sortedNodes(nodes: Iterable<GraphNode>): GraphNode[] {
    return sortedBy(nodes, (node) => this.sortKey(node));
  }

  sortedRules<Each extends Rule>(rules: Iterable<Each>): Each[] {
    return sortedBy(rules, (rule) => this.ruleSortKey(rule));
  }

  /** The smaller side of a disjointness comes first, and the first role is no inverse. */
  private asPrinted(rule: Rule): readonly GraphNode[] {
    const forms = this.mirrored(rule).map(({ nodes }) =>
      rule.disjoint ? this.sortedNodes(nodes) : nodes,
    );
    return forms.length > 1 && this.nodes.isInverted(forms[0][0]) ? forms[1] : forms[0];
  }

  private nameOf(node: GraphNode): string {
    if (node === TOP || node === this.bottom) return node === TOP ? '⊤' : '⊥';
    const { nodes } = this;
    const iri = nodes.entity(node)?.iri ?? '';
    const quantifier = nodes.sort(node) === 'exists' ? '∃' : '';
    return `${quantifier}${localName(iri)}${nodes.isInverted(node) ? '⁻' : ''}\0${iri}`;
  }
}

export function compareText(left: string, right: string): number {
  return left < right ? -1 : Number(left > right);
}

export function sortedBy<Item>(items: Iterable<Item>, keyOf: (item: Item) => string): Item[] {
  return Array.from(items, (item) => ({ item, key: keyOf(item) }))
    .sort((left, right) => compareText(left.key, right.key))
    .map(({ item }) => item);
}
