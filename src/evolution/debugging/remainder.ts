import type { LogicalAxiom } from '../../model/axioms.ts';
import type { Budget } from '../../model/budget.ts';
import type { AxiomId } from '../../model/ontology.ts';
import { NONE, type GraphNode } from '../../reasoning/dl-lite/digraph.ts';
import { emptinessOf } from '../../reasoning/dl-lite/emptiness.ts';
import { entails } from '../../reasoning/dl-lite/entailment.ts';
import type { TBoxGraph } from '../../reasoning/dl-lite/graph.ts';
import type { Cut } from './cuts.ts';
import { inclusionOf } from './inclusions.ts';

/** What adding a consequence of the old TBox would do to the remainder. */
export type Effect = 'nothing' | 'adds' | 'clashes';

/** What is known of one left side, for as long as only axioms about it are added. */
interface Outlook {
  readonly sub: GraphNode;
  readonly above: ReadonlySet<GraphNode>;
  /** The nodes that it excludes by a clash, without those below them. */
  readonly excluded: Set<GraphNode>;
  /** What has a common subconcept with it, as far as that can matter, and what those exclude. */
  readonly overlapping: ReadonlySet<GraphNode>;
  readonly dangerous: Set<GraphNode>;
}

/**
 * An incoherent graph less a cut that repairs it, to which consequences of the whole are added back.
 * Only a node that was empty can become empty again, so checks stay among those and what they imply.
 */
export class Remainder {
  /** Numbers from this one on belong to axioms that were added. */
  readonly firstAdded: number;

  private readonly zone: ReadonlySet<GraphNode>;
  private cut: Cut = new Set();
  private added: AxiomId[] = [];
  private outlook: Outlook | undefined;

  /** Takes the graph over. */
  constructor(
    readonly graph: TBoxGraph,
    private readonly budget: Budget,
  ) {
    this.firstAdded = graph.idLimit;
    this.zone = new Set(graph.up(emptinessOf(graph, budget).nodes));
  }

  /** Starts again from the old graph less this cut. */
  reset(cut: Cut): void {
    for (const id of this.added.splice(0)) this.graph.remove(id);
    for (const id of this.cut) if (!cut.has(id)) this.graph.restore(id);
    for (const id of cut) if (!this.cut.has(id)) this.graph.remove(id);
    this.cut = cut;
    this.outlook = undefined;
  }

  add(axiom: LogicalAxiom): void {
    this.added.push(this.graph.append(axiom));
    const edge = this.edgeOf(axiom);
    if (edge?.isNegative && edge.sub === this.outlook?.sub) {
      this.outlook.excluded.add(edge.sup);
      this.outlook.dangerous.add(edge.sup);
    } else this.outlook = undefined;
  }

  effectOf(axiom: LogicalAxiom): Effect {
    this.budget.tick();
    const edge = this.edgeOf(axiom);
    if (edge === undefined) return this.effectByTrial(axiom);
    if (this.outlook?.sub !== edge.sub) this.outlook = this.outlookOf(edge.sub);
    const { above, excluded, overlapping, dangerous } = this.outlook;
    const meets = (nodes: ReadonlySet<GraphNode>): boolean =>
      nodes.size > 0 && this.graph.up([edge.sup]).some((node) => nodes.has(node));
    if (edge.isNegative) {
      if (overlapping.has(edge.sup)) return 'clashes';
      return excluded.has(edge.sup) || meets(excluded) ? 'nothing' : 'adds';
    }
    if (above.has(edge.sup)) return 'nothing';
    return meets(dangerous) ? 'clashes' : 'adds';
  }

  private effectByTrial(axiom: LogicalAxiom): Effect {
    const { graph, budget } = this;
    if (entails(graph, axiom, budget)) return 'nothing';
    const id = graph.append(axiom);
    const { coherent } = emptinessOf(graph, budget);
    graph.remove(id);
    return coherent ? 'adds' : 'clashes';
  }

  private edgeOf(
    axiom: LogicalAxiom,
  ): { sub: GraphNode; sup: GraphNode; isNegative: boolean } | undefined {
    const inclusion = inclusionOf(axiom);
    if (inclusion === undefined) return undefined;
    const denied = inclusion.sup.kind === 'ObjectComplementOf' ? inclusion.sup.operand : undefined;
    const sub = this.graph.nodes.find(inclusion.sub);
    const sup = this.graph.nodes.find(denied ?? inclusion.sup);
    if (sub === undefined || sup === undefined) return undefined;
    return { sub, sup, isNegative: denied !== undefined };
  }

  private outlookOf(sub: GraphNode): Outlook {
    const above = this.graph.up([sub]);
    const overlapping = this.zone.has(sub) ? this.graph.up(this.belowInZone(sub)) : [];
    return {
      sub,
      above: new Set(above),
      excluded: this.opponentsOf(above),
      overlapping: new Set(overlapping),
      dangerous: this.opponentsOf(overlapping),
    };
  }

  private belowInZone(top: GraphNode): Set<GraphNode> {
    const { graph } = this;
    const below = new Set([top]);
    for (const node of below) {
      for (let arc = graph.firstIn(node); arc !== NONE; arc = graph.nextIn(arc)) {
        const tail = graph.tail(arc);
        if (this.zone.has(tail) || graph.nodes.isHidden(tail)) below.add(tail);
      }
    }
    return below;
  }

  private opponentsOf(nodes: readonly GraphNode[]): Set<GraphNode> {
    const opponents = new Set<GraphNode>();
    for (const node of nodes) {
      for (const clash of this.graph.clashesAt(node)) {
        for (const member of this.graph.members(clash)) if (member !== node) opponents.add(member);
      }
    }
    return opponents;
  }
}
