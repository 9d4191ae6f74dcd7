import { IntList, IntTable } from '../sat/int-list.ts';
import { complement } from './concept-table.ts';
import { List, type Graph } from './graph.ts';
import { WORLD, type NodeId } from './nodes.ts';
import type { RoleId } from './role-box.ts';
import type { Signature, Signatures } from './signatures.ts';
import { END } from './undoable.ts';

/** `seemsBlocked` looks at this many ancestors, and at all of them each time the depth has doubled. */
const NEAR_ANCESTORS = 32;

/** The three sorts of member in a signature. */
const CONCEPT = 0;
const COUNTED_PARENT = 1;
const PARENT = 2;
const SORTS = 3;

export enum Standing {
  Unblocked,
  /** It continues like an earlier node, or like a node of an earlier model. */
  Blocked,
  /** An ancestor is blocked, so it is no part of the model. */
  Hidden,
}

/**
 * Anywhere blocking. A node can continue like another if both have the same *signature*: the label,
 * and which of its number restrictions count the parent. That is all that pairwise blocking needs
 * of the parent and the edge, and without inverse roles it is the label alone.
 */
export class Blocking {
  /** Whether signatures from earlier models block too. */
  reusesModels = false;

  private readonly known = new IntTable<Signature>();
  /** For each node, the versions of the three lists from which its known signature was made. */
  private readonly versions = new IntTable();
  private readonly members = new IntList();
  /** The oldest node last seen with each signature. */
  private readonly holders = new IntTable<NodeId>();
  private readonly heldIn = new IntTable();
  private readonly standings = new IntTable<Standing>();
  private readonly releasedIn = new IntTable();
  private review = 1;

  constructor(
    private readonly graph: Graph,
    private readonly signatures: Signatures,
  ) {}

  /** A quick guess that saves work. Only `reviewAll` decides whether the graph is complete. */
  seemsBlocked(node: NodeId): boolean {
    const { nodes } = this.graph;
    if (this.releasedIn.get(node) === this.review) return false;
    let steps = Number.isInteger(Math.log2(nodes.depthOf(node))) ? Infinity : NEAR_ANCESTORS;
    for (let each = node; !nodes.isRoot(each) && steps-- > 0; each = nodes.parentOf(each))
      if (this.hasOlderTwin(each)) return true;
    return false;
  }

  /** Finds every node's standing, and queues the unblocked ones that need expanding. Returns whether any does. */
  reviewAll(): boolean {
    const { graph } = this;
    const { items } = graph.born;
    this.review++;
    for (let i = 0; i < items.length; i++) {
      const node = items.get(i);
      if (!graph.isLive(node)) continue;
      graph.budget.tick();
      const standing = this.findStanding(node);
      this.standings.set(node, standing);
      if (standing !== Standing.Unblocked || graph.isExpanded(node)) continue;
      this.releasedIn.set(node, this.review);
      graph.toExpand.pushOnce(node);
    }
    return !graph.toExpand.isEmpty;
  }

  /** As of the last review. */
  standingOf(node: NodeId): Standing {
    return this.standings.get(node);
  }

  /** Of a blocked node, as of the last review; `undefined` if it was in an earlier model. */
  blockerOf(node: NodeId): NodeId | undefined {
    const signature = this.known.get(node);
    return this.heldIn.get(signature) === this.review ? this.holders.get(signature) : undefined;
  }

  /** To be called on a complete graph, just after a review. */
  rememberModel(): void {
    const { graph } = this;
    for (const node of graph.liveNodes()) {
      if (this.canBlock(node) && this.standingOf(node) === Standing.Unblocked)
        this.signatures.markSatisfiable(this.known.get(node));
    }
  }

  private canBlock(node: NodeId): boolean {
    return !this.graph.nodes.isRoot(node) && !this.graph.nodes.isValue(node);
  }

  private findStanding(node: NodeId): Standing {
    const parent = this.graph.nodes.parentOf(node);
    if (parent !== WORLD && this.standingOf(parent) !== Standing.Unblocked) return Standing.Hidden;
    if (!this.canBlock(node)) return Standing.Unblocked;
    const signature = this.signatureOf(node);
    if (this.heldIn.get(signature) === this.review || this.wasInModel(signature))
      return Standing.Blocked;
    this.heldIn.set(signature, this.review);
    this.holders.set(signature, node);
    return Standing.Unblocked;
  }

  private wasInModel(signature: Signature): boolean {
    return this.reusesModels && this.signatures.isSatisfiable(signature);
  }

  private hasOlderTwin(node: NodeId): boolean {
    const { graph } = this;
    const signature = this.signatureOf(node);
    if (this.wasInModel(signature)) return true;
    const holder = this.holders.get(signature);
    const isOlder =
      holder !== WORLD && graph.isLive(holder) && graph.birthOf(holder) < graph.birthOf(node);
    if (isOlder && this.signatureOf(holder) === signature) return true;
    this.holders.set(signature, node);
    return false;
  }

  private signatureOf(node: NodeId): Signature {
    const { graph } = this;
    const parent = graph.nodes.parentOf(node);
    const labelChanged = this.noteVersion(3 * node, graph.versionOf(node, List.Label));
    const edgesChanged = this.noteVersion(3 * node + 1, graph.versionOf(node, List.Edges));
    const parentChanged = this.noteVersion(3 * node + 2, graph.versionOf(parent, List.Label));
    if (labelChanged || edgesChanged || parentChanged)
      this.known.set(node, this.findSignature(node, parent));
    return this.known.get(node);
  }

  private noteVersion(place: number, version: number): boolean {
    if (this.versions.get(place) === version) return false;
    this.versions.set(place, version);
    return true;
  }

  private findSignature(node: NodeId, parent: NodeId): Signature {
    const { graph, members } = this;
    const { lists } = graph;
    members.length = 0;
    for (let cell = graph.first(node, List.Label); cell !== END; cell = lists.next(cell))
      members.push(SORTS * graph.conceptAt(cell) + CONCEPT);
    const upward: RoleId[] = [];
    for (let edge = graph.first(node, List.Edges); edge !== END; edge = lists.next(edge))
      if (graph.neighbourAt(edge) === parent) upward.push(graph.roleAt(edge));
    this.addCountedParent(node, List.AtLeast, parent, upward);
    this.addCountedParent(node, List.AtMost, parent, upward);
    // Through a nominal the twin could reach this node's parent a second time.
    if (graph.knowledge.translation.hasNominals && graph.nodes.isRoot(parent))
      members.push(SORTS * parent + PARENT);
    return this.signatures.intern(members);
  }

  private addCountedParent(
    node: NodeId,
    list: List,
    parent: NodeId,
    upward: readonly RoleId[],
  ): void {
    const { graph } = this;
    for (let cell = graph.first(node, list); cell !== END; cell = graph.lists.next(cell)) {
      const { role, operand } = graph.concepts.entry(graph.conceptAt(cell));
      if (!upward.some((each) => graph.roles.implies(each, role))) continue;
      const counts =
        list === List.AtLeast
          ? graph.has(parent, operand)
          : !graph.has(parent, complement(operand));
      if (counts) this.members.push(SORTS * graph.conceptAt(cell) + COUNTED_PARENT);
    }
  }
}
