import type { GraphNode } from '../../reasoning/dl-lite/digraph.ts';
import type { Notation, Rule } from './rules.ts';

export const NO_NODES: ReadonlySet<GraphNode> = new Set();

/** The members of a TBox's closure that a change gives up. */
export interface Loss {
  /** The nodes that no longer imply all that they did. */
  weakened(): Iterable<GraphNode>;
  /** What the node implied and no longer does. */
  above(node: GraphNode): ReadonlySet<GraphNode>;
  /** At least one side of each lost disjointness. */
  mixing(): Iterable<GraphNode>;
  /** May these two nodes, which were disjoint, now overlap? */
  mayOverlap(one: GraphNode, other: GraphNode): boolean;
  /** Each lost member, once. */
  members(): Iterable<Rule>;
}

/** A loss that is listed member by member. */
export class ListedLoss implements Loss {
  private readonly byKey = new Map<number, Rule>();
  private readonly superNodes = new Map<GraphNode, Set<GraphNode>>();
  private readonly partners = new Map<GraphNode, Set<GraphNode>>();

  constructor(private readonly notation: Notation) {}

  get size(): number {
    return this.byKey.size;
  }

  /** Equal for equal losses. */
  get signature(): string {
    return Float64Array.from(this.byKey.keys()).sort().join(' ');
  }

  /** By the member's `keyOf`. */
  has(key: number): boolean {
    return this.byKey.has(key);
  }

  add(member: Rule): void {
    this.byKey.set(this.notation.keyOf(member), member);
    this.index(member, (index, from, to) =>
      index.set(from, (index.get(from) ?? new Set<GraphNode>()).add(to)),
    );
  }

  delete(member: Rule): void {
    this.byKey.delete(this.notation.keyOf(member));
    this.index(member, (index, from, to) => {
      index.get(from)?.delete(to);
      if (index.get(from)?.size === 0) index.delete(from);
    });
  }

  weakened(): Iterable<GraphNode> {
    return this.superNodes.keys();
  }

  above(node: GraphNode): ReadonlySet<GraphNode> {
    return this.superNodes.get(node) ?? NO_NODES;
  }

  mixing(): Iterable<GraphNode> {
    return this.partners.keys();
  }

  mayOverlap(one: GraphNode, other: GraphNode): boolean {
    return this.partners.get(one)?.has(other) ?? false;
  }

  members(): Iterable<Rule> {
    return this.byKey.values();
  }

  private index(
    member: Rule,
    update: (index: Map<GraphNode, Set<GraphNode>>, from: GraphNode, to: GraphNode) => void,
  ): void {
    for (const { nodes } of this.notation.mirrored(member)) {
      update(member.disjoint ? this.partners : this.superNodes, nodes[0], nodes[1]);
      if (member.disjoint) update(this.partners, nodes[1], nodes[0]);
    }
  }
}
