import { isAssertion, subClassOf, type LogicalAxiom } from '../../model/axioms.ts';
import { Budget } from '../../model/budget.ts';
import { THING, type Entity } from '../../model/entities.ts';
import type { AxiomId, Ontology } from '../../model/ontology.ts';
import { signatureOf } from '../../model/traversal.ts';
import {
  BUILT_IN,
  NONE,
  type Arc,
  type Clash,
  type GraphNode,
} from '../../reasoning/dl-lite/digraph.ts';
import { emptinessOf } from '../../reasoning/dl-lite/emptiness.ts';
import { TBoxGraph } from '../../reasoning/dl-lite/graph.ts';
import { TOP } from '../../reasoning/dl-lite/nodes.ts';
import { partsOf } from '../../reasoning/dl-lite/parts.ts';
import { isPlainAssertion } from './facts.ts';
import type { StatedRule } from './rule-set.ts';
import { Notation, type Rule } from './rules.ts';

const TAUTOLOGY = subClassOf(THING, THING);

/** A part of a written axiom, in normal form. */
export interface WrittenRule extends StatedRule {
  readonly id: AxiomId;
  readonly part: LogicalAxiom;
}

/** How a schema differs from its ontology. */
interface Variation {
  readonly names?: readonly Entity[];
  readonly without?: ReadonlySet<AxiomId>;
  readonly added?: readonly LogicalAxiom[];
}

/**
 * The part of a TBox that type semantics covers, as a graph. Unlike the ontology's own graph it
 * approximates nothing: a part of an axiom is read whole or not at all, so it can be written back.
 */
export class Schema {
  /** Its arcs and clashes are numbered by their place in `rules`. */
  readonly graph = new TBoxGraph();
  readonly notation = new Notation(this.graph.nodes);
  readonly rules: WrittenRule[] = [];
  /** The axioms and assertions that are outside the logic, in whole or in part. */
  readonly ignored: LogicalAxiom[] = [];
  /** The nodes that can have no instances, `⊥` aside. */
  readonly empty: ReadonlySet<GraphNode>;

  private readonly superRoles = new Map<GraphNode, ReadonlySet<GraphNode>>();

  constructor(
    readonly ontology: Ontology,
    { names = [], without, added = [] }: Variation = {},
  ) {
    const { bottom } = this.notation;
    this.graph.addClash([bottom, bottom], BUILT_IN);
    for (const id of ontology.ids) if (without?.has(id) !== true) this.read(id, ontology.axiom(id));
    for (const axiom of added) this.read(BUILT_IN, axiom);
    for (const entity of names) this.nodeOf(entity);
    // What is said of everything is said of each name, even of one that no rule mentions.
    if (this.saysSomethingOfEverything) {
      for (const kind of ['Class', 'ObjectProperty', 'DataProperty'] as const)
        for (const entity of ontology.lexicon.entities(kind)) this.nodeOf(entity);
    }
    this.empty = this.emptyWith([]);
  }

  private read(id: AxiomId, source: LogicalAxiom): void {
    if (isAssertion(source)) {
      if (!isPlainAssertion(source)) this.ignored.push(source);
      return;
    }
    const isSimple =
      source.kind === 'SubClassOf' && source.sub.kind === 'Class' && source.sup.kind === 'Class';
    let isWhole = true;
    for (const part of isSimple ? [source] : partsOf(source)) {
      const rule = isAssertion(part) ? undefined : this.notation.read(part);
      if (rule === undefined) isWhole = false;
      else if (rule.disjoint || rule.nodes[0] !== rule.nodes[1]) {
        this.draw(rule, this.rules.length as AxiomId);
        this.rules.push({ disjoint: rule.disjoint, nodes: rule.nodes, source, id, part });
      }
    }
    if (!isWhole) this.ignored.push(source);
  }

  private draw(rule: Rule, number: AxiomId): void {
    for (const { disjoint, nodes } of this.notation.spelledOut(rule)) {
      if (disjoint) this.graph.addClash(nodes, number);
      else this.graph.addArc(nodes[0], nodes[1], number);
    }
  }

  private nodeOf(entity: Entity): void {
    const { nodes } = this.graph;
    if (entity.kind === 'Class') nodes.intern(entity);
    else if (entity.kind === 'ObjectProperty' || entity.kind === 'DataProperty')
      nodes.internRole(entity);
  }

  /** Gives the names nodes, unless that would change what the schema says to its other users. */
  admits(names: readonly Entity[]): boolean {
    if (this.saysSomethingOfEverything) return names.every((name) => !this.lacks(name));
    for (const name of names) this.nodeOf(name);
    return true;
  }

  private lacks(name: Entity): boolean {
    return name.kind !== 'NamedIndividual' && !this.ontology.lexicon.has(name);
  }

  private get saysSomethingOfEverything(): boolean {
    return this.graph.firstOut(TOP) !== NONE;
  }

  /** The nodes that would be empty if these rules held too. */
  emptyWith(rules: readonly Rule[]): Set<GraphNode> {
    const { graph } = this;
    const number = Math.max(this.rules.length, graph.idLimit) as AxiomId;
    graph.put(number, TAUTOLOGY);
    for (const rule of rules) this.draw(rule, number);
    const emptiness = emptinessOf(graph, new Budget());
    graph.remove(number);
    const empty = new Set(emptiness.consistent ? emptiness.nodes : Array(graph.nodeCount).keys());
    empty.delete(this.notation.bottom);
    return empty;
  }

  ruleOfArc(arc: Arc): WrittenRule | undefined {
    return this.rules[this.graph.axiomOfArc(arc)];
  }

  ruleOfClash(clash: Clash): WrittenRule | undefined {
    return this.rules[this.graph.axiomOfClash(clash)];
  }

  /** Is the member written as it is, alone or as a part of an axiom? */
  isWritten({ disjoint, nodes: [first, second] }: Rule): boolean {
    const { graph } = this;
    if (disjoint) return first !== second && this.partners([first]).has(second);
    for (let arc = graph.firstOut(first); arc !== NONE; arc = graph.nextOut(arc)) {
      const rule = graph.head(arc) === second ? this.ruleOfArc(arc) : undefined;
      if (rule && this.notation.isRole(rule.nodes[0]) === this.notation.isRole(first)) return true;
    }
    return false;
  }

  parents(node: GraphNode): GraphNode[] {
    const { graph } = this;
    const parents: GraphNode[] = [];
    for (let arc = graph.firstOut(node); arc !== NONE; arc = graph.nextOut(arc))
      parents.push(graph.head(arc));
    return parents;
  }

  children(node: GraphNode): GraphNode[] {
    const { graph } = this;
    const children: GraphNode[] = [];
    for (let arc = graph.firstIn(node); arc !== NONE; arc = graph.nextIn(arc))
      if (graph.tail(arc) !== this.notation.bottom) children.push(graph.tail(arc));
    return children;
  }

  /** The nodes that are written to be disjoint with one of these. */
  partners(nodes: Iterable<GraphNode>): Set<GraphNode> {
    const partners = new Set<GraphNode>();
    for (const node of nodes) {
      for (const clash of this.graph.clashesAt(node))
        for (const other of this.graph.members(clash)) if (other !== node) partners.add(other);
    }
    return partners;
  }

  /**
   * Does a written disjointness keep the two apart? One that leaves both empty does not count: on an
   * incoherent TBox it would make any two subclasses of an empty class disjoint, which nobody said.
   */
  areApart(one: GraphNode, other: GraphNode): boolean {
    const [left, right] = [one, other].map((node) => new Set(this.graph.up([node])));
    return [...left].some((first) =>
      [...this.partners([first])].some(
        (second) => right.has(second) && !(left.has(second) && right.has(first)),
      ),
    );
  }

  isSubRole(sub: GraphNode, sup: GraphNode): boolean {
    const above = this.superRoles.get(sub) ?? new Set(this.graph.up([sub]));
    this.superRoles.set(sub, above);
    return above.has(sup);
  }
}

function wholeSchema(ontology: Ontology): Schema {
  return new Schema(ontology);
}

/** The ontology's schema, with a node for each name of these axioms. It is shared where it can be. */
export function schemaOf(
  ontology: Ontology,
  axioms: readonly LogicalAxiom[] = [],
  without?: ReadonlySet<AxiomId>,
): Schema {
  const names = signatureOf(axioms);
  if (without !== undefined && without.size > 0) return new Schema(ontology, { names, without });
  const shared = ontology.derived(wholeSchema);
  return shared.admits(names) ? shared : new Schema(ontology, { names });
}
