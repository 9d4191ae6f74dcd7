import type { LogicalAxiom } from '../../model/axioms.ts';
import type { GraphNode } from '../../reasoning/dl-lite/digraph.ts';
import { TOP } from '../../reasoning/dl-lite/nodes.ts';
import { bitsOf, contains, type Mask } from './clauses.ts';
import { Ascent, clashBetween } from './derivation.ts';
import type { Rule } from './rules.ts';
import type { Schema } from './schema.ts';

export const MOST_CHOSEN = 20;

/** Which sets of a few chosen concepts are what some element is, and is not. Bit i is `chosen[i]`. */
export class TypeSpace {
  /** The chosen concepts that each implies, and that everything is in. */
  private readonly implied: Mask[];
  private readonly universal: Mask;
  private readonly rivals: Mask[];

  constructor(
    private readonly schema: Schema,
    readonly chosen: readonly GraphNode[],
  ) {
    const { graph, empty, notation } = schema;
    const maskOf = (test: (node: GraphNode) => boolean): Mask =>
      chosen.reduce((mask, node, i) => mask | (Number(test(node)) << i), 0);
    const above = (node: GraphNode): Mask => {
      const reached = new Set(graph.up([node]));
      return maskOf((other) => reached.has(other));
    };
    this.implied = chosen.map(above);
    this.universal = above(TOP);
    this.rivals = chosen.map((node) =>
      maskOf(
        (other) =>
          empty.has(node) ||
          node === notation.bottom ||
          graph.clashWithin(graph.up([node, other])) !== undefined,
      ),
    );
  }

  isModel(type: Mask): boolean {
    if (this.schema.empty.has(TOP) || !contains(type, this.universal)) return false;
    return this.chosen.every(
      (_, i) =>
        !contains(type, 1 << i) ||
        (contains(type, this.implied[i]) && (type & this.rivals[i]) === 0),
    );
  }

  /** The smallest first. */
  models(): Mask[] {
    const bySize = Array.from({ length: this.chosen.length + 1 }, (): Mask[] => []);
    for (let type = 0; type < 2 ** this.chosen.length; type++)
      if (this.isModel(type)) bySize[bitsOf(type).length].push(type);
    return bySize.flat();
  }

  nodesOf(type: Mask): GraphNode[] {
    return this.chosen.filter((_, i) => contains(type, 1 << i));
  }

  /** For each way in which the type fails, written axioms that rule it out. */
  objections(type: Mask): LogicalAxiom[][] {
    const inside = [TOP, ...this.nodesOf(type)];
    const outside = this.nodesOf(~type);
    const ascents = inside.map((node) => new Ascent(this.schema, [node]));
    const found = ascents.flatMap((ascent, i) => [
      ...outside.filter((node) => ascent.has(node)).map((node) => ascent.pathTo(node)),
      ...ascents.slice(0, i).map((other) => clashBetween(this.schema, other, ascent)),
      whyEmpty(this.schema, inside[i]),
    ]);
    return found
      .filter((axioms) => axioms.length > 0)
      .sort((left, right) => left.length - right.length);
  }
}

/** Written axioms that leave the node empty; none if it is not. */
export function whyEmpty(schema: Schema, start: GraphNode): LogicalAxiom[] {
  const { graph, notation, empty } = schema;
  const paths = new Map<GraphNode, LogicalAxiom[]>(empty.has(start) ? [[start, []]] : []);
  for (const [node, path] of paths) {
    const ascent = new Ascent(schema, [node]);
    const clash = ascent.has(notation.bottom)
      ? ascent.pathTo(notation.bottom)
      : clashBetween(schema, ascent, ascent);
    if (clash.length > 0) return [...new Set([...path, ...clash])];
    for (const above of ascent.reached) {
      for (const relative of graph.nodes.family(above))
        if (empty.has(relative) && !paths.has(relative))
          paths.set(relative, [...path, ...ascent.pathTo(above)]);
    }
  }
  return [];
}

/** A whole type of an element, or of a pair. Whatever it does not list is out. */
export interface WholeType {
  readonly left: readonly GraphNode[];
  readonly link?: { readonly edge: readonly GraphNode[]; readonly right: readonly GraphNode[] };
}

/** Why a type is no model. */
export type Objection =
  | { readonly kind: 'breaks'; readonly axiom: LogicalAxiom }
  | { readonly kind: 'empty'; readonly node: GraphNode; readonly because: readonly LogicalAxiom[] }
  /** A role on the edge, and an end without the `∃` that it calls for. */
  | { readonly kind: 'lacks'; readonly node: GraphNode; readonly end: 'left' | 'right' };

export function objectionTo(schema: Schema, { left, link }: WholeType): Objection | undefined {
  const { graph, notation } = schema;
  for (const role of link?.edge ?? []) {
    const [domain, range] = [graph.nodes.domain(role), graph.nodes.range(role)];
    if (!left.includes(domain)) return { kind: 'lacks', node: domain, end: 'left' };
    if (!link?.right.includes(range)) return { kind: 'lacks', node: range, end: 'right' };
  }
  const parts = [[TOP, ...left], ...(link ? [link.edge, [TOP, ...link.right]] : [])].map(
    (nodes) => new Set(nodes),
  );
  const isBroken = ({ disjoint, nodes }: Rule, part: ReadonlySet<GraphNode>): boolean =>
    disjoint
      ? nodes.filter((node) => part.has(node)).length > 1
      : part.has(nodes[0]) && !part.has(nodes[1]);
  const broken = schema.rules.find((rule) =>
    notation.spelledOut(rule).some((form) => parts.some((part) => isBroken(form, part))),
  );
  if (broken !== undefined) return { kind: 'breaks', axiom: broken.source };
  const node = parts
    .flatMap((part) => [...part])
    .find((each) => schema.empty.has(each) || each === notation.bottom);
  return node === undefined ? undefined : { kind: 'empty', node, because: whyEmpty(schema, node) };
}
