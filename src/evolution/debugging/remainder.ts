import type { LogicalAxiom } from '../../model/axioms.ts';
import type { Budget } from '../../model/budget.ts';
import type { AxiomId } from '../../model/ontology.ts';
import { Marks } from '../../reasoning/dl-lite/columns.ts';
import type { GraphNode } from '../../reasoning/dl-lite/digraph.ts';
import { emptinessOf } from '../../reasoning/dl-lite/emptiness.ts';
import { entails } from '../../reasoning/dl-lite/entailment.ts';
import type { TBoxGraph } from '../../reasoning/dl-lite/graph.ts';
import type { Cut } from './cuts.ts';
import { inclusionOf } from './inclusions.ts';
import { Outlook, type Edge } from './outlook.ts';

/** What adding a consequence of the old TBox would do to the remainder. */
export type Effect = 'nothing' | 'adds' | 'clashes';

/**
 * An incoherent graph less a cut that repairs it, to which consequences of the whole are added back.
 * Only a node that was empty can become empty again, so checks stay among those and what they imply.
 */
export class Remainder {
  /** Numbers from this one on belong to axioms that were added. */
  readonly firstAdded: number;

  private readonly zone: ReadonlySet<GraphNode>;
  private readonly scratch = new Marks();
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

  add(axiom: LogicalAxiom): AxiomId {
    const { nodeCount } = this.graph;
    const id = this.graph.append(axiom);
    this.added.push(id);
    const edge = this.edgeOf(axiom);
    const isFollowed = edge !== undefined && this.graph.nodeCount === nodeCount;
    if (isFollowed && edge.sub === this.outlook?.sub) this.outlook.added(edge);
    else this.outlook = undefined;
    return id;
  }

  /** Speeds up a run of questions about what is disjoint from this node. */
  focusOn(node: GraphNode): void {
    this.outlookOf(node);
  }

  effectOf(axiom: LogicalAxiom): Effect {
    const edge = this.edgeOf(axiom);
    if (edge === undefined) return this.effectByTrial(axiom);
    this.budget.tick();
    const outlook = this.outlookOf(edge.sub);
    if (outlook.clashesWith(edge)) return 'clashes';
    return outlook.entails(edge) ? 'nothing' : 'adds';
  }

  /** Takes an added inclusion out again if the rest has come to entail it, and says whether it did. */
  dropIfRedundant(id: AxiomId): boolean {
    const { graph } = this;
    const edge = this.edgeOf(graph.axiom(id));
    if (edge === undefined) return false;
    this.budget.tick();
    graph.remove(id);
    if (edge.isNegative && edge.sub === this.outlook?.sub) this.outlook.withdrewDenialOf(edge.sup);
    else this.outlook = undefined;
    const outlook = this.outlookOf(edge.sub);
    if (outlook.entails(edge)) return true;
    graph.restore(id);
    outlook.added(edge);
    return false;
  }

  private effectByTrial(axiom: LogicalAxiom): Effect {
    const { graph, budget } = this;
    this.outlook = undefined;
    if (entails(graph, axiom, budget)) return 'nothing';
    const id = graph.append(axiom);
    const { coherent } = emptinessOf(graph, budget);
    graph.remove(id);
    return coherent ? 'adds' : 'clashes';
  }

  private edgeOf(axiom: LogicalAxiom): Edge | undefined {
    const inclusion = inclusionOf(axiom);
    if (inclusion === undefined) return undefined;
    const denied = inclusion.sup.kind === 'ObjectComplementOf' ? inclusion.sup.operand : undefined;
    const sub = this.graph.nodes.find(inclusion.sub);
    const sup = this.graph.nodes.find(denied ?? inclusion.sup);
    if (sub === undefined || sup === undefined) return undefined;
    if (denied === undefined) return { sub, sup, isNegative: false };
    const isTurned = sup === this.outlook?.sub;
    return { sub: isTurned ? sup : sub, sup: isTurned ? sub : sup, isNegative: true };
  }

  private outlookOf(sub: GraphNode): Outlook {
    if (this.outlook?.sub !== sub)
      this.outlook = new Outlook(this.graph, this.zone, this.scratch, sub);
    return this.outlook;
  }
}
