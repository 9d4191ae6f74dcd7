import type { LogicalAxiom } from '../../model/axioms.ts';
import { appendTo, type GraphNode } from '../../reasoning/dl-lite/digraph.ts';
import type { Notation, Rule } from './rules.ts';

/** A rule with the axiom that states it. */
export interface StatedRule extends Rule {
  readonly source: LogicalAxiom;
}

/** One of the forms that `spelledOut` gives a rule. */
export interface Form<Whole> extends Rule {
  readonly whole: Whole;
}

/** A few rules, indexed by node, to lay over the graph of a TBox. */
export class RuleSet<Whole extends Rule> {
  private readonly forms = new Map<GraphNode, Form<Whole>[]>();

  constructor(
    private readonly notation: Notation,
    rules: Iterable<Whole> = [],
  ) {
    for (const rule of rules) this.add(rule);
  }

  add(whole: Whole): void {
    for (const { disjoint, nodes } of this.notation.spelledOut(whole)) {
      const form = { disjoint, nodes, whole };
      for (const node of disjoint ? nodes : [nodes[0]]) appendTo(this.forms, node, form);
    }
  }

  /** The inclusions that start at the node, and the disjointnesses that hold it. */
  at(node: GraphNode): readonly Form<Whole>[] {
    return this.forms.get(node) ?? NO_FORMS;
  }
}

const NO_FORMS: readonly never[] = [];
