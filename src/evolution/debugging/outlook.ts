import type { Marks } from '../../reasoning/dl-lite/columns.ts';
import { NONE, type GraphNode } from '../../reasoning/dl-lite/digraph.ts';
import type { TBoxGraph } from '../../reasoning/dl-lite/graph.ts';

/** `sub ⊑ sup`, or `sub ⊑ ¬sup`, between two concept nodes. */
export interface Edge {
  readonly sub: GraphNode;
  readonly sup: GraphNode;
  readonly isNegative: boolean;
}

/**
 * What one node of a coherent graph implies, excludes and overlaps, for testing many inclusions with
 * it on the left. Each set is built when first needed, and follows the changes that it is told of.
 */
export class Outlook {
  private knownAbove: Set<GraphNode> | undefined;
  private knownExcluded: Marks | undefined;
  private knownOverlapping: Set<GraphNode> | undefined;
  /** Nodes that have been found to imply one that excludes something overlapping. */
  private readonly dangerous = new Set<GraphNode>();

  /** Only a subconcept in the zone can be emptied. The scratch space is the outlook's for as long as it is in use. */
  constructor(
    private readonly graph: TBoxGraph,
    private readonly zone: ReadonlySet<GraphNode>,
    private readonly scratch: Marks,
    readonly sub: GraphNode,
  ) {}

  entails({ sup, isNegative }: Edge): boolean {
    if (!isNegative) return this.above.has(sup);
    const { excluded } = this;
    const isExcluded = (node: GraphNode): boolean => excluded.has(node) && excluded.get(node) > 0;
    return isExcluded(sup) || this.graph.up([sup]).some(isExcluded);
  }

  /** Would the inclusion empty the node or something below it? */
  clashesWith({ sup, isNegative }: Edge): boolean {
    if (!this.zone.has(this.sub)) return false;
    if (isNegative) return this.overlapping.has(sup);
    return !this.above.has(sup) && this.leadsToDanger(sup);
  }

  added({ sup, isNegative }: Edge): void {
    if (isNegative) return this.count(sup, 1);
    for (const node of this.graph.up([sup])) {
      this.knownOverlapping?.add(node);
      if (this.knownAbove?.has(node) !== false) continue;
      this.knownAbove.add(node);
      this.exclude(node);
    }
  }

  withdrewDenialOf(sup: GraphNode): void {
    this.count(sup, -1);
    this.dangerous.clear();
  }

  private get above(): Set<GraphNode> {
    return (this.knownAbove ??= new Set(this.graph.up([this.sub])));
  }

  /** By how many clashes it excludes each node, not counting those below them. */
  private get excluded(): Marks {
    if (this.knownExcluded === undefined) {
      this.knownExcluded = this.scratch.reset(this.graph.nodeCount);
      for (const node of this.above) this.exclude(node);
    }
    return this.knownExcluded;
  }

  /** What has a subconcept in common with it, in the zone. */
  private get overlapping(): ReadonlySet<GraphNode> {
    if (this.knownOverlapping === undefined) {
      const { graph } = this;
      const below = new Set([this.sub]);
      for (const node of below) {
        for (let arc = graph.firstIn(node); arc !== NONE; arc = graph.nextIn(arc)) {
          const tail = graph.tail(arc);
          if (this.zone.has(tail) || graph.nodes.hiddenRole(tail)) below.add(tail);
        }
      }
      this.knownOverlapping = new Set(graph.up(below));
    }
    return this.knownOverlapping;
  }

  /** Depth first, so that the whole way to a node that excludes something overlapping is remembered. */
  private leadsToDanger(start: GraphNode): boolean {
    const { graph, dangerous, above } = this;
    const seen = new Set([start]);
    const way = [start];
    const pending = [graph.firstOut(start)];
    let isFound = this.isDangerous(start);
    while (!isFound && way.length > 0) {
      const arc = pending[way.length - 1];
      if (arc === NONE) {
        way.pop();
        continue;
      }
      pending[way.length - 1] = graph.nextOut(arc);
      const head = graph.head(arc);
      if (seen.has(head) || above.has(head)) continue;
      seen.add(head);
      pending[way.push(head) - 1] = graph.firstOut(head);
      isFound = this.isDangerous(head);
    }
    for (const node of way) dangerous.add(node);
    return isFound;
  }

  private isDangerous(node: GraphNode): boolean {
    const { graph, overlapping } = this;
    const overlaps = (member: GraphNode): boolean => member !== node && overlapping.has(member);
    return (
      this.dangerous.has(node) ||
      graph.clashesAt(node).some((clash) => graph.members(clash).some(overlaps))
    );
  }

  private exclude(node: GraphNode): void {
    if (this.knownExcluded === undefined) return;
    for (const clash of this.graph.clashesAt(node)) {
      for (const member of this.graph.members(clash)) if (member !== node) this.count(member, 1);
    }
  }

  private count(node: GraphNode, change: number): void {
    const counts = this.knownExcluded;
    counts?.set(node, (counts.has(node) ? counts.get(node) : 0) + change);
  }
}
