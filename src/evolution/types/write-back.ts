import type { LogicalAxiom } from '../../model/axioms.ts';
import type { Budget } from '../../model/budget.ts';
import type { AddedAxiom } from '../../model/change.ts';
import { LimitReached } from '../../model/errors.ts';
import { appendTo, NONE, type GraphNode } from '../../reasoning/dl-lite/digraph.ts';
import { partsOf } from '../../reasoning/dl-lite/parts.ts';
import { derivationOf } from './derivation.ts';
import { Draft } from './draft.ts';
import type { Loss } from './loss.ts';
import { disjointness, inclusion, membersOf, type Rule } from './rules.ts';
import type { Schema, WrittenRule } from './schema.ts';

export interface Rewriting {
  /** The written axioms to remove, in the order of the document, each with a member that it loses. */
  readonly broken: ReadonlyMap<LogicalAxiom, Rule>;
  readonly added: readonly AddedAxiom[];
}

export interface WriteBackOptions {
  /** Rules that the result will hold anyway. */
  readonly given?: readonly Rule[];
  /** May `role r ⊑ ¬s` be added, as what is left of `∃r ⊑ ¬∃s`? */
  readonly roleAxioms: boolean;
}

/** What is left of a broken axiom. */
interface Remnant extends Rule {
  readonly whole: LogicalAxiom;
  readonly part?: LogicalAxiom;
}

const MOST_ADDED = 50_000;
/** A longer disjointness that loses a pair is not spelled out pair by pair. */
const LONGEST_SPLIT = 6;

/** The smallest edit to the written axioms after which they entail just what is not lost. */
export function writeBack(
  schema: Schema,
  loss: Loss,
  { given = [], roleAxioms }: WriteBackOptions,
  budget: Budget,
): Rewriting {
  const { notation } = schema;
  const lostIn = brokenRules(schema, loss);
  const broken = new Map([...lostIn].map(([{ source }, member]) => [source, member]));
  const ids = new Set(Array.from(lostIn.keys(), ({ id }) => id));
  const struck = schema.rules.filter(({ id }) => ids.has(id));
  const remnants = struck.flatMap((rule) => remnantsOf(rule, lostIn.has(rule), loss));
  const draft = new Draft(schema, struck, [...given, ...remnants]);

  const salvage = new Salvage(schema, loss, draft, budget);
  salvage.inclusions([...lostIn.keys()]);
  salvage.disjointnesses();
  if (roleAxioms) salvage.roleDisjointnesses();

  const needed = <Each extends Rule>(rules: readonly Each[]): Each[] =>
    notation.sortedRules(rules).filter((rule) => {
      budget.tick();
      return !draft.strikeIfImplied(rule);
    });
  const salvaged = needed(salvage.found).map((rule): AddedAxiom => ({
    axiom: notation.axiomOf(rule),
    reason: { kind: 'salvaged', because: derivationOf(schema, rule) },
  }));
  const parts = needed(remnants).map((rule) =>
    partOf(rule.whole, rule.part ?? notation.axiomOf(rule)),
  );
  const unread = [...broken.keys()].flatMap((whole) =>
    partsOf(whole).flatMap((part) => (notation.read(part) ? [] : [partOf(whole, part)])),
  );
  return { broken, added: [...parts, ...unread, ...salvaged] };
}

export function partOf(whole: LogicalAxiom, axiom: LogicalAxiom): AddedAxiom {
  return { axiom, partOf: whole, reason: { kind: 'salvaged', because: [whole] } };
}

function brokenRules(schema: Schema, loss: Loss): Map<WrittenRule, Rule> {
  const { graph } = schema;
  const broken = new Map<WrittenRule, Rule>();
  for (const node of loss.weakened()) {
    for (let arc = graph.firstOut(node); arc !== NONE; arc = graph.nextOut(arc)) {
      const rule = schema.ruleOfArc(arc);
      if (rule !== undefined && loss.above(node).has(graph.head(arc))) broken.set(rule, rule);
    }
  }
  for (const node of loss.mixing()) {
    for (const clash of graph.clashesAt(node)) {
      const rule = schema.ruleOfClash(clash);
      const other = graph
        .members(clash)
        .find((each) => each !== node && loss.mayOverlap(node, each));
      if (rule !== undefined && other !== undefined) broken.set(rule, disjointness(node, other));
    }
  }
  return new Map([...broken].sort(([left], [right]) => left.id - right.id));
}

function remnantsOf(rule: WrittenRule, isBroken: boolean, loss: Loss): Remnant[] {
  const { disjoint, nodes, source: whole, part } = rule;
  if (!isBroken) return [{ disjoint, nodes, whole, part }];
  if (!disjoint) return [];
  const overlaps = (one: GraphNode, other: GraphNode): boolean =>
    one !== other && loss.mayOverlap(one, other);
  const mixed = nodes.filter((one) => nodes.some((other) => overlaps(one, other)));
  const apart = nodes.length > LONGEST_SPLIT ? nodes.filter((node) => !mixed.includes(node)) : [];
  const groups = apart.length === 0 ? [] : mixed.map((node) => disjointness(node, ...apart));
  const pairs = membersOf(apart.length === 0 ? rule : disjointness(...mixed));
  return [...groups, ...pairs.filter((pair) => !overlaps(pair.nodes[0], pair.nodes[1]))].map(
    (remnant) => ({ disjoint, nodes: remnant.nodes, whole }),
  );
}

/**
 * Finds the surviving members that the surviving axioms do not imply. A broken derivation meets a first
 * node that has lost something, and starts there or at one of its children, so no other node is looked at.
 */
class Salvage {
  readonly found: Rule[] = [];

  constructor(
    private readonly schema: Schema,
    private readonly loss: Loss,
    private readonly draft: Draft,
    private readonly budget: Budget,
  ) {}

  inclusions(broken: readonly Rule[]): void {
    const { schema, loss } = this;
    const { notation } = schema;
    // An arc between domains goes with the role inclusion that drew it, even if it is not lost itself.
    const loose = broken
      .flatMap((rule) => (rule.disjoint ? [] : notation.spelledOut(rule)))
      .filter(({ nodes }) => !loss.above(nodes[0]).has(nodes[1]));
    const subs = this.withChildren(loss.weakened());
    const candidates = [...loose, ...[...subs].flatMap((sub) => this.nearestAbove(sub))];
    const distinct = new Map(candidates.map((rule) => [notation.keyOf(rule), rule]));
    for (const rule of distinct.values()) this.keep(rule);
  }

  /** What a node keeps beyond a lost parent, and what it keeps although a parent has lost it. */
  private nearestAbove(sub: GraphNode): Rule[] {
    const { schema, loss } = this;
    const lost = loss.above(sub);
    const parents = new Set(schema.parents(sub));
    const met = new Set(parents);
    const sups = new Set<GraphNode>();
    for (const node of met) {
      this.budget.tick();
      if (lost.has(node)) for (const parent of schema.parents(node)) met.add(parent);
      else if (node !== sub) {
        if (!parents.has(node)) sups.add(node);
        for (const beyond of loss.above(node)) if (!lost.has(beyond)) sups.add(beyond);
      }
    }
    return [...sups].filter((sup) => sup !== sub).map((sup) => inclusion(sub, sup));
  }

  /** Walks down from a node's old partners, and from nodes cut off from those, to the first that survive. */
  disjointnesses(): void {
    const { schema, loss, draft } = this;
    const cut = [...loss.weakened()].filter((node) =>
      schema.parents(node).some((parent) => loss.above(node).has(parent)),
    );
    const cutBelow = new Map<GraphNode, GraphNode[]>();
    for (const node of cut)
      for (const above of schema.graph.up([node])) appendTo(cutBelow, above, node);
    for (const node of this.topmostFirst([...cut, ...this.withChildren(loss.mixing())])) {
      const met = schema.partners(schema.graph.up([node]));
      for (const partner of [...met])
        for (const below of cutBelow.get(partner) ?? []) met.add(below);
      const opposed = draft.opposed(node);
      const survivors: GraphNode[] = [];
      for (const other of met) {
        this.budget.tick();
        const areBothEmpty = schema.empty.has(node) && schema.empty.has(other);
        if (opposed.has(other) || (areBothEmpty && !schema.areApart(node, other))) continue;
        if (!loss.mayOverlap(node, other)) survivors.push(other);
        else for (const child of schema.children(other)) met.add(child);
      }
      for (const other of this.topmostFirst(survivors)) {
        if ([...draft.up(other)].some((above) => opposed.has(above))) continue;
        this.keep(disjointness(node, other));
        opposed.add(other);
      }
    }
  }

  roleDisjointnesses(): void {
    const { notation } = this.schema;
    const domains = [...this.loss.mixing()].filter(
      (node) => notation.roleUnder(node) !== undefined,
    );
    const roleOf = (node: GraphNode): GraphNode => notation.nodes.roleOf(node);
    const candidates = membersOf({ disjoint: true, nodes: domains })
      .filter(({ nodes }) => this.loss.mayOverlap(nodes[0], nodes[1]))
      .map(({ nodes }) => disjointness(...nodes.map(roleOf)))
      .filter(({ nodes }) => !this.loss.mayOverlap(nodes[0], nodes[1]));
    for (const rule of notation.sortedRules(candidates))
      if (!this.draft.implies(rule)) this.keep(rule);
  }

  private withChildren(nodes: Iterable<GraphNode>): Set<GraphNode> {
    return new Set([...nodes].flatMap((node) => [node, ...this.schema.children(node)]));
  }

  private topmostFirst(nodes: Iterable<GraphNode>): GraphNode[] {
    const { graph, notation } = this.schema;
    return notation
      .sortedNodes(new Set(nodes))
      .map((node) => ({ node, depth: graph.up([node]).length }))
      .sort((left, right) => left.depth - right.depth)
      .map(({ node }) => node);
  }

  private keep(rule: Rule): void {
    if (this.found.push(rule) > MOST_ADDED) {
      const most = MOST_ADDED.toLocaleString('en');
      throw new LimitReached(`more than ${most} axioms would have to be added`);
    }
    this.draft.add(rule);
  }
}
