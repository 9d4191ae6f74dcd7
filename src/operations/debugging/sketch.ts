import { funnelsOf } from '../../evolution/debugging/funnel.ts';
import type { printerOf } from '../../formats/dl/printer.ts';
import type { LogicalAxiom } from '../../model/axioms.ts';
import type { Budget } from '../../model/budget.ts';
import type { Entity } from '../../model/entities.ts';
import { termKey } from '../../model/identity.ts';
import type { AxiomId } from '../../model/ontology.ts';
import { BUILT_IN, NONE, type Arc, type GraphNode } from '../../reasoning/dl-lite/digraph.ts';
import { emptinessOf, type Emptiness } from '../../reasoning/dl-lite/emptiness.ts';
import type { TBoxGraph } from '../../reasoning/dl-lite/graph.ts';
import { TOP } from '../../reasoning/dl-lite/nodes.ts';

export interface PictureNode {
  /** The same across edits. */
  readonly id: string;
  readonly label: string;
  readonly entity?: Entity;
  readonly isEmpty: boolean;
  /** How many of its neighbours are not drawn. */
  readonly undrawn: number;
}

export interface PictureEdge<Axiom = LogicalAxiom> {
  readonly from: string;
  readonly to: string;
  /** `implied` and `other-end` hold in every ontology. The latter joins two nodes of one role. */
  readonly kind: 'inclusion' | 'clash' | 'implied' | 'other-end';
  readonly axiom?: Axiom;
}

/** A part of the debugging graph. */
export interface Picture<Axiom = LogicalAxiom> {
  readonly nodes: readonly PictureNode[];
  readonly edges: readonly PictureEdge<Axiom>[];
  /** The id of the node that it is about. */
  readonly focus?: string;
}

export type Printer = ReturnType<typeof printerOf>;

/** Chooses nodes of a graph to draw, and turns them into plain data. */
export class Sketch {
  readonly empty: Emptiness;
  /** The arcs that lead from an apex to a clash. */
  private readonly guilty = new Set<Arc>();
  /** For a node that is drawn only because another of its role is, that one. */
  private readonly otherEnds = new Map<GraphNode, GraphNode>();

  constructor(
    private readonly graph: TBoxGraph,
    private readonly printer: Printer,
    private readonly axiomOf: (id: AxiomId) => LogicalAxiom | undefined,
    private readonly budget: Budget,
  ) {
    this.empty = emptinessOf(graph, budget);
  }

  /** The nodes on the ways from an empty node to the clashes that empty it, nearest first. */
  towardsClashes(start: GraphNode): GraphNode[] {
    const { graph } = this;
    const funnels = funnelsOf(graph, this.budget);
    const apexes = new Set(funnels.flatMap((funnel) => funnel.apexes.map(({ node }) => node)));
    for (const { vertices } of funnels) {
      for (const { outs } of vertices) for (const { arc } of outs) this.guilty.add(arc);
    }
    const leadsOn = (node: GraphNode): boolean =>
      apexes.has(node) || this.outs(node).some((arc) => this.empty.has(graph.head(arc)));
    const reached = new Set([start]);
    for (const node of reached) {
      for (const arc of this.outs(node)) if (this.isOnPath(arc)) reached.add(graph.head(arc));
      if (!this.empty.has(node) || leadsOn(node)) continue;
      const other = graph.nodes.family(node).findLast(leadsOn);
      if (other === undefined) continue;
      this.otherEnds.set(node, other);
      reached.add(other);
    }
    return [...reached];
  }

  /** What a node implies, without looking into its restrictions. */
  above(start: GraphNode): GraphNode[] {
    const reached = new Set([start]);
    for (const node of reached) {
      if (this.graph.nodes.isHidden(node)) continue;
      for (const parent of this.parents(node)) reached.add(parent);
    }
    return [...reached];
  }

  neighbours(node: GraphNode): GraphNode[] {
    const { graph } = this;
    const opponents = graph.clashesAt(node).flatMap((clash) => graph.members(clash));
    const children: GraphNode[] = [];
    for (let arc = graph.firstIn(node); arc !== NONE; arc = graph.nextIn(arc)) {
      if (graph.axiomOfArc(arc) !== BUILT_IN) children.push(graph.tail(arc));
    }
    const named = children.reverse().filter((child) => !graph.nodes.isHidden(child));
    return [...new Set([...this.parents(node), ...opponents, ...named])];
  }

  draw(nodes: readonly GraphNode[], links: 'paths' | 'everything'): Picture {
    const { graph } = this;
    const drawn = new Set(nodes);
    const ends = (from: GraphNode, to: GraphNode): { from: string; to: string } => ({
      from: this.idOf(from),
      to: this.idOf(to),
    });
    const arcs = nodes
      .flatMap((node) => this.outs(node))
      .filter((arc) => drawn.has(graph.head(arc)))
      .filter((arc) => this.isOnPath(arc) || (links === 'everything' && graph.head(arc) !== TOP))
      .map((arc): PictureEdge => {
        const id = graph.axiomOfArc(arc);
        const axiom = id === BUILT_IN ? undefined : this.axiomOf(id);
        const isImplied = axiom === undefined || graph.nodes.hiddenRole(graph.tail(arc));
        const kind = isImplied ? 'implied' : 'inclusion';
        return { ...ends(graph.tail(arc), graph.head(arc)), kind, axiom };
      });
    const clashes = [...new Set(nodes.flatMap((node) => graph.clashesAt(node)))].flatMap(
      (clash) => {
        const members = graph.members(clash).filter((member) => drawn.has(member));
        const id = graph.axiomOfClash(clash);
        const axiom = id === BUILT_IN ? undefined : this.axiomOf(id);
        return members
          .slice(1)
          .map((member, i): PictureEdge => ({ ...ends(members[i], member), kind: 'clash', axiom }));
      },
    );
    const jumps = [...this.otherEnds]
      .filter(([from, to]) => drawn.has(from) && drawn.has(to))
      .map(([from, to]): PictureEdge => ({ ...ends(from, to), kind: 'other-end' }));
    const undrawn = (node: GraphNode): number =>
      links === 'paths' ? 0 : this.neighbours(node).filter((other) => !drawn.has(other)).length;
    return {
      nodes: nodes.map((node) => ({
        id: this.idOf(node),
        label: this.labelOf(node),
        entity: graph.nodes.entity(node),
        isEmpty: this.empty.has(node),
        undrawn: undrawn(node),
      })),
      edges: [...arcs, ...jumps, ...clashes],
      focus: this.idOf(nodes[0]),
    };
  }

  idOf(node: GraphNode): string {
    const { nodes } = this.graph;
    const hidden = nodes.hiddenRole(node);
    const term = hidden?.restriction ?? nodes.entity(node);
    const owner = hidden ? this.idOf(hidden.subject) : '';
    return `${owner} ${term ? termKey(term) : 'identity'} ${nodes.family(node).indexOf(node)}`;
  }

  labelOf(node: GraphNode): string {
    const { printer, graph } = this;
    const { nodes } = graph;
    const [concept, role, entity] = [nodes.conceptAt(node), nodes.roleAt(node), nodes.entity(node)];
    if (concept !== undefined) return printer.concept(concept);
    if (role !== undefined)
      return `role ${role.kind === 'DataProperty' ? printer.entity(role) : printer.role(role)}`;
    if (entity !== undefined)
      return `${entity.kind === 'Datatype' ? '' : 'values of '}${printer.entity(entity)}`;
    const hidden = nodes.hiddenRole(node);
    const isLink = nodes.sort(node) === 'role';
    if (hidden === undefined) return isLink ? 'a link to itself' : 'linked to itself';
    const restriction = printer.concept(hidden.restriction);
    if (isLink) return `the link${nodes.isInverted(node) ? ' back' : ''} in ${restriction}`;
    return nodes.isInverted(node) ? `the successor in ${restriction}` : restriction;
  }

  private isOnPath(arc: Arc): boolean {
    const head = this.graph.head(arc);
    return this.guilty.has(arc) || this.empty.has(head);
  }

  private parents(node: GraphNode): GraphNode[] {
    return this.outs(node)
      .map((arc) => this.graph.head(arc))
      .filter((head) => head !== TOP);
  }

  private outs(node: GraphNode): Arc[] {
    const { graph } = this;
    const arcs: Arc[] = [];
    for (let arc = graph.firstOut(node); arc !== NONE; arc = graph.nextOut(arc)) arcs.push(arc);
    return arcs.reverse();
  }
}
