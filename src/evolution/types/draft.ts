import { axiomsOf, type Change } from '../../model/change.ts';
import { NONE, type GraphNode } from '../../reasoning/dl-lite/digraph.ts';
import { partsOf } from '../../reasoning/dl-lite/parts.ts';
import { RuleSet } from './rule-set.ts';
import { membersOf, type Rule } from './rules.ts';
import type { Schema } from './schema.ts';

/** A schema with some rules struck out and others added. What it implies is what it derives: an empty class is no special case. */
export class Draft {
  private readonly added: RuleSet<Rule>;
  private readonly struck: Set<Rule>;

  constructor(
    private readonly schema: Schema,
    struck: Iterable<Rule>,
    added: Iterable<Rule>,
  ) {
    this.struck = new Set(struck);
    this.added = new RuleSet(schema.notation, added);
  }

  add(rule: Rule): void {
    this.added.add(rule);
  }

  /** Strikes a rule out if the others imply it, and says whether they do. */
  strikeIfImplied(rule: Rule): boolean {
    this.struck.add(rule);
    const isImplied = membersOf(rule).every((member) => this.implies(member));
    if (!isImplied) this.struck.delete(rule);
    return isImplied;
  }

  implies({ disjoint, nodes: [first, second] }: Rule): boolean {
    if (!disjoint) return this.up(first).has(second);
    const { notation } = this.schema;
    if (this.areOpposed(first, second)) return true;
    if (!notation.isRole(first)) return false;
    const { nodes } = notation;
    return (
      this.areOpposed(nodes.domain(first), nodes.domain(second)) ||
      this.areOpposed(nodes.range(first), nodes.range(second))
    );
  }

  /** The nodes that a rule makes disjoint with something that this node implies. */
  opposed(node: GraphNode): Set<GraphNode> {
    const { schema, struck } = this;
    const opposed = new Set<GraphNode>();
    for (const above of this.up(node)) {
      const oppose = (others: readonly GraphNode[]): void => {
        for (const other of others) if (other !== above) opposed.add(other);
      };
      for (const clash of schema.graph.clashesAt(above)) {
        const rule = schema.ruleOfClash(clash);
        if (rule !== undefined && !struck.has(rule)) oppose(schema.graph.members(clash));
      }
      for (const form of this.added.at(above))
        if (form.disjoint && !struck.has(form.whole)) oppose(form.nodes);
    }
    return opposed;
  }

  up(start: GraphNode): Set<GraphNode> {
    const { schema, struck } = this;
    const { graph } = schema;
    const reached = new Set([start]);
    for (const node of reached) {
      for (let arc = graph.firstOut(node); arc !== NONE; arc = graph.nextOut(arc)) {
        const rule = schema.ruleOfArc(arc);
        if (rule === undefined || !struck.has(rule)) reached.add(graph.head(arc));
      }
      for (const form of this.added.at(node))
        if (!form.disjoint && !struck.has(form.whole)) reached.add(form.nodes[1]);
    }
    return reached;
  }

  private areOpposed(one: GraphNode, other: GraphNode): boolean {
    const opposed = this.opposed(one);
    return [...this.up(other)].some((node) => opposed.has(node));
  }
}

/** The schema after a change, and the rules that the change takes from it. */
export function draftAfter(
  schema: Schema,
  { removed, added }: Change,
): { draft: Draft; struck: Rule[] } {
  const ids = new Set(removed.map(({ axiom }) => schema.ontology.idOf(axiom)));
  const struck = schema.rules.filter(({ id }) => ids.has(id));
  const rules = axiomsOf(added)
    .flatMap(partsOf)
    .flatMap((part) => schema.notation.read(part) ?? []);
  return { draft: new Draft(schema, struck, rules), struck };
}
