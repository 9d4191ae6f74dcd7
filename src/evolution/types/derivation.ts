import type { LogicalAxiom } from '../../model/axioms.ts';
import { NONE, type Arc, type GraphNode } from '../../reasoning/dl-lite/digraph.ts';
import { disjointness, type Rule } from './rules.ts';
import type { Schema } from './schema.ts';

/** Shortest paths upward from some nodes. */
export class Ascent {
  private readonly arrivals = new Map<GraphNode, Arc>();

  constructor(
    private readonly schema: Schema,
    starts: readonly GraphNode[],
    goal: GraphNode = NONE,
  ) {
    const { graph } = schema;
    for (const start of starts) this.arrivals.set(start, NONE);
    for (const node of this.arrivals.keys()) {
      if (this.arrivals.has(goal)) break;
      for (let arc = graph.firstOut(node); arc !== NONE; arc = graph.nextOut(arc))
        if (!this.arrivals.has(graph.head(arc))) this.arrivals.set(graph.head(arc), arc);
    }
  }

  /** The nearest first. */
  get reached(): Iterable<GraphNode> {
    return this.arrivals.keys();
  }

  has(node: GraphNode): boolean {
    return this.arrivals.has(node);
  }

  /** The written axioms on the way to a node that is reached. */
  pathTo(node: GraphNode): LogicalAxiom[] {
    const path: LogicalAxiom[] = [];
    for (let arc = this.arrivals.get(node) ?? NONE; arc !== NONE;) {
      const rule = this.schema.ruleOfArc(arc);
      if (rule !== undefined) path.push(rule.source);
      arc = this.arrivals.get(this.schema.graph.tail(arc)) ?? NONE;
    }
    return path.reverse();
  }
}

/** Written axioms from which the member follows; none if it does not. */
export function derivationOf(schema: Schema, member: Rule): LogicalAxiom[] {
  const [first, second] = member.nodes;
  if (!member.disjoint) return [...new Set(new Ascent(schema, [first], second).pathTo(second))];
  const clash = clashBetween(schema, new Ascent(schema, [first]), new Ascent(schema, [second]));
  if (clash.length > 0 || !schema.notation.isRole(first)) return clash;
  const { nodes } = schema.notation;
  const byDomains = derivationOf(schema, disjointness(nodes.domain(first), nodes.domain(second)));
  if (byDomains.length > 0) return byDomains;
  return derivationOf(schema, disjointness(nodes.range(first), nodes.range(second)));
}

/** A written disjointness that joins two ascents, with the paths to it; none if there is none. */
export function clashBetween(schema: Schema, one: Ascent, other: Ascent): LogicalAxiom[] {
  const { graph } = schema;
  for (const node of one.reached) {
    for (const clash of graph.clashesAt(node)) {
      const partner = graph.members(clash).find((each) => each !== node && other.has(each));
      const rule = schema.ruleOfClash(clash);
      if (partner !== undefined && rule !== undefined)
        return [...new Set([...one.pathTo(node), ...other.pathTo(partner), rule.source])];
    }
  }
  return [];
}
