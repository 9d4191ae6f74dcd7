import type { AxiomId } from '../../model/ontology.ts';
import { Marks, withRoomFor } from './columns.ts';

export type GraphNode = number;
export type Arc = number;

/** A group of pairwise disjoint nodes. A node that is listed twice is empty. */
export type Clash = number;

export const NONE = -1;

/** The axiom number of arcs and clashes that hold in every ontology. */
export const BUILT_IN = -1 as AxiomId;

const NO_CLASHES: readonly Clash[] = [];

/**
 * Arcs and clashes in flat columns, each with the axiom that it comes from. A removed axiom's arcs
 * are only switched off, so that it can come back at no cost and in its old place.
 */
export class Digraph {
  nodeCount = 0;
  /** Grows with every change. */
  revision = 0;

  private arcCount = 0;
  private tails: Int32Array = new Int32Array(0);
  private heads: Int32Array = new Int32Array(0);
  private arcAxioms: Int32Array = new Int32Array(0);
  private arcIsOff: Int32Array = new Int32Array(0);
  // Three linked lists run through the arcs: by tail, by head and by axiom.
  private firstOuts: Int32Array = new Int32Array(0);
  private firstIns: Int32Array = new Int32Array(0);
  private firstOfAxiom: Int32Array = new Int32Array(0);
  private nextOuts: Int32Array = new Int32Array(0);
  private nextIns: Int32Array = new Int32Array(0);
  private nextOfAxiom: Int32Array = new Int32Array(0);

  private readonly groups: { members: readonly GraphNode[]; axiom: AxiomId; on: boolean }[] = [];
  private readonly clashesByNode = new Map<GraphNode, Clash[]>();
  private readonly clashesByAxiom = new Map<AxiomId, Clash[]>();

  private readonly seen = new Marks();
  private readonly watchers: Set<GraphNode>[] = [];

  addNode(): GraphNode {
    this.firstOuts = withRoomFor(this.firstOuts, this.nodeCount, NONE);
    this.firstIns = withRoomFor(this.firstIns, this.nodeCount, NONE);
    this.revision++;
    return this.nodeCount++;
  }

  addArc(tail: GraphNode, head: GraphNode, axiom: AxiomId): Arc {
    const arc = this.arcCount++;
    if (arc === this.tails.length) this.growArcs();
    this.tails[arc] = tail;
    this.heads[arc] = head;
    this.arcAxioms[arc] = axiom;
    this.nextOuts[arc] = this.firstOuts[tail];
    this.firstOuts[tail] = arc;
    this.nextIns[arc] = this.firstIns[head];
    this.firstIns[head] = arc;
    if (axiom !== BUILT_IN) {
      this.firstOfAxiom = withRoomFor(this.firstOfAxiom, axiom, NONE);
      this.nextOfAxiom[arc] = this.firstOfAxiom[axiom];
      this.firstOfAxiom[axiom] = arc;
    }
    this.touch(head);
    return arc;
  }

  addClash(members: readonly GraphNode[], axiom: AxiomId): Clash {
    const clash = this.groups.push({ members, axiom, on: true }) - 1;
    for (const member of members) appendTo(this.clashesByNode, member, clash);
    appendTo(this.clashesByAxiom, axiom, clash);
    this.revision++;
    return clash;
  }

  /** Switches off the axiom's arcs and clashes. */
  remove(axiom: AxiomId): void {
    this.switchAxiom(axiom, false);
  }

  restore(axiom: AxiomId): void {
    this.switchAxiom(axiom, true);
  }

  /** A set that from now on collects the head of every arc that comes or goes. */
  watch(): Set<GraphNode> {
    const touched = new Set<GraphNode>();
    this.watchers.push(touched);
    return touched;
  }

  tail(arc: Arc): GraphNode {
    return this.tails[arc];
  }

  head(arc: Arc): GraphNode {
    return this.heads[arc];
  }

  axiomOfArc(arc: Arc): AxiomId {
    return this.arcAxioms[arc] as AxiomId;
  }

  firstOut(node: GraphNode): Arc {
    return this.firstOn(this.firstOuts[node], this.nextOuts);
  }

  nextOut(arc: Arc): Arc {
    return this.firstOn(this.nextOuts[arc], this.nextOuts);
  }

  firstIn(node: GraphNode): Arc {
    return this.firstOn(this.firstIns[node], this.nextIns);
  }

  nextIn(arc: Arc): Arc {
    return this.firstOn(this.nextIns[arc], this.nextIns);
  }

  /** The arcs out of a node in the order in which they were added, those of removed axioms included. */
  everyOut(node: GraphNode): Arc[] {
    return listFrom(this.firstOuts[node], this.nextOuts);
  }

  everyIn(node: GraphNode): Arc[] {
    return listFrom(this.firstIns[node], this.nextIns);
  }

  /** The axiom's arcs in the order in which they were added, even if it is removed. */
  arcsOf(axiom: AxiomId): Arc[] {
    return listFrom(this.firstOfAxiom[axiom] ?? NONE, this.nextOfAxiom);
  }

  /** The axiom's clashes, even if it is removed. */
  clashesOf(axiom: AxiomId): readonly Clash[] {
    return this.clashesByAxiom.get(axiom) ?? NO_CLASHES;
  }

  clashes(): Clash[] {
    return [...this.groups.keys()].filter((clash) => this.groups[clash].on);
  }

  /** A clash is listed as often as the node is its member. */
  clashesAt(node: GraphNode): readonly Clash[] {
    return this.clashesByNode.get(node)?.filter((clash) => this.groups[clash].on) ?? NO_CLASHES;
  }

  /** In the order in which they were added, those of removed axioms included. */
  everyClashAt(node: GraphNode): readonly Clash[] {
    return this.clashesByNode.get(node) ?? NO_CLASHES;
  }

  members(clash: Clash): readonly GraphNode[] {
    return this.groups[clash].members;
  }

  axiomOfClash(clash: Clash): AxiomId {
    return this.groups[clash].axiom;
  }

  /** Every clash that has one of these nodes as a member, even if it is removed. */
  clashesTouching(nodes: Iterable<GraphNode>): Set<Clash> {
    const clashes = new Set<Clash>();
    for (const node of nodes) {
      for (const clash of this.everyClashAt(node)) clashes.add(clash);
    }
    return clashes;
  }

  /** A clash with two members among these distinct nodes. */
  clashWithin(nodes: readonly GraphNode[]): Clash | undefined {
    const met = this.seen.reset(this.groups.length);
    for (const node of nodes) {
      for (const clash of this.everyClashAt(node)) {
        if (this.groups[clash].on && !met.add(clash)) return clash;
      }
    }
    return undefined;
  }

  /** The nodes and all that they imply, nearest first. */
  up(nodes: Iterable<GraphNode>): GraphNode[] {
    return this.walk(nodes, this.firstOuts, this.nextOuts, this.heads);
  }

  /** The nodes and all that implies one of them, nearest first. */
  down(nodes: Iterable<GraphNode>): GraphNode[] {
    return this.walk(nodes, this.firstIns, this.nextIns, this.tails);
  }

  private walk(
    starts: Iterable<GraphNode>,
    firsts: Int32Array,
    nexts: Int32Array,
    ends: Int32Array,
  ): GraphNode[] {
    const seen = this.seen.reset(this.nodeCount);
    const reached: GraphNode[] = [];
    for (const node of starts) if (seen.add(node)) reached.push(node);
    for (const node of reached) {
      for (let arc = firsts[node]; arc !== NONE; arc = nexts[arc]) {
        if (this.arcIsOff[arc] === 0 && seen.add(ends[arc])) reached.push(ends[arc]);
      }
    }
    return reached;
  }

  private firstOn(start: Arc, nexts: Int32Array): Arc {
    let arc = start;
    while (arc !== NONE && this.arcIsOff[arc] === 1) arc = nexts[arc];
    return arc;
  }

  private switchAxiom(axiom: AxiomId, on: boolean): void {
    for (const arc of this.arcsOf(axiom)) {
      this.arcIsOff[arc] = on ? 0 : 1;
      this.touch(this.heads[arc]);
    }
    for (const clash of this.clashesOf(axiom)) this.groups[clash].on = on;
    this.revision++;
  }

  private touch(node: GraphNode): void {
    this.revision++;
    for (const touched of this.watchers) touched.add(node);
  }

  private growArcs(): void {
    const grown = (column: Int32Array): Int32Array => withRoomFor(column, this.arcCount);
    this.tails = grown(this.tails);
    this.heads = grown(this.heads);
    this.arcAxioms = grown(this.arcAxioms);
    this.arcIsOff = grown(this.arcIsOff);
    this.nextOuts = grown(this.nextOuts);
    this.nextIns = grown(this.nextIns);
    this.nextOfAxiom = grown(this.nextOfAxiom);
  }
}

function listFrom(first: Arc, nexts: Int32Array): Arc[] {
  const arcs: Arc[] = [];
  for (let arc = first; arc !== NONE; arc = nexts[arc]) arcs.push(arc);
  return arcs.reverse();
}

export function appendTo<Key, Item>(lists: Map<Key, Item[]>, key: Key, item: Item): void {
  const list = lists.get(key);
  if (list === undefined) lists.set(key, [item]);
  else list.push(item);
}
