import { Budget } from '../../model/budget.ts';
import type { Observer } from '../../model/probe.ts';
import { IntTable } from '../sat/int-list.ts';
import { FALSE, negate, TRUE, type Literal } from '../sat/literal.ts';
import type { Solver } from '../sat/solver.ts';
import type { ConceptId, ConceptTable } from './concept-table.ts';
import { Facts } from './facts.ts';
import type { Knowledge } from './knowledge.ts';
import type { TableauMove } from './moves.ts';
import { Nodes, WORLD, type NodeId } from './nodes.ts';
import type { RoleBox, RoleId } from './role-box.ts';
import { Agenda, END, Lists, type Cell, type Undoable } from './undoable.ts';

/** The lists that each node has, and what their cells hold besides the fact. */
export enum List {
  /** The newest counts. Key: the status. Detail: the birth number, or the node merged into. */
  Status,
  /** Key: the concept. Detail: how many concepts the label has with it. */
  Label,
  /** Key: the role, from this node. Detail: the neighbour. */
  Edges,
  /** Key: the role. Detail: the concept owed to neighbours. */
  Universals,
  /** Key: the concept. */
  AtLeast,
  /** Key: the concept. */
  AtMost,
  /** The newest counts. Key: the newest cell of `AtLeast` that has been dealt with. */
  Expanded,
  /** Key: the group. Detail: the index. */
  Tags,
  /** Key: a node that this one is not. */
  Unequal,
}
const LISTS_PER_NODE = 9;

export enum Status {
  Dormant,
  Live,
  Merged,
  /** An ancestor was merged away. */
  Pruned,
}

/**
 * The completion graph: the facts that are *demanded*, on the nodes that are live. A demanded fact
 * is true in the solver. One that is true only by a learnt clause fires no rule and is in no label.
 */
export class Graph implements Undoable {
  readonly concepts: ConceptTable;
  readonly roles: RoleBox;
  readonly nodes = new Nodes();
  readonly facts: Facts;
  readonly lists = new Lists();
  budget = new Budget();
  observer: Observer<TableauMove> | undefined;

  /** Demanded facts whose rules have yet to fire. */
  readonly demands = new Agenda<Literal>((fact) => this.demanded.set(fact, 0));
  /** Every node that has been live, by age. */
  readonly born = new Agenda<NodeId>();
  /** Nodes whose at-most restrictions must be looked at. */
  readonly toCount = new Agenda<NodeId>();
  /** Nodes whose data values must be looked at. */
  readonly toValue = new Agenda<NodeId>();
  /** Nodes with at-least restrictions that have not been dealt with. */
  readonly toExpand = new Agenda<NodeId>();
  readonly disjunctions = new Agenda<Literal>();
  /** Large at-least restrictions, whose children are made only as far as they matter. */
  readonly crowds = new Agenda<Literal>();
  /** The inclusions that formulas have switched on. */
  readonly guards = new Agenda<Literal>();

  private readonly demanded = new IntTable();
  private readonly undoables: readonly Undoable[] = [
    this.lists,
    this.demands,
    this.born,
    this.toCount,
    this.toValue,
    this.toExpand,
    this.disjunctions,
    this.crowds,
    this.guards,
  ];

  constructor(
    readonly knowledge: Knowledge,
    readonly solver: Solver,
  ) {
    this.concepts = knowledge.concepts;
    this.roles = knowledge.roles;
    this.facts = new Facts(solver, this.nodes, this.concepts);
    this.demanded.set(TRUE, 1);
    this.push(WORLD, List.Status, TRUE, Status.Live);
  }

  openLevel(): void {
    for (const each of this.undoables) each.openLevel();
  }

  backtrack(level: number): void {
    for (const each of this.undoables) each.backtrack(level);
  }

  isDemanded(fact: Literal): boolean {
    return this.demanded.get(fact) === 1;
  }

  /** Demands a fact that follows from up to three true ones, or that is true already. */
  derive(fact: Literal, first = TRUE, second = TRUE, third = TRUE): void {
    if (this.isDemanded(fact)) return;
    this.solver.imply(fact, first, second, third);
    if (!this.solver.holds(fact)) return;
    this.demanded.set(fact, 1);
    this.demands.push(fact);
    this.observer?.({ kind: 'derive', graph: this, fact, premises: [first, second, third] });
  }

  deriveFromAll(fact: Literal, premises: readonly Literal[]): void {
    this.solver.implyFromAll(fact, premises);
    if (this.solver.holds(fact)) this.derive(fact);
  }

  /** Tries a fact that is not false. */
  choose(fact: Literal): void {
    if (!this.solver.holds(fact)) {
      this.observer?.({ kind: 'choose', graph: this, fact });
      this.solver.decide(fact);
    }
    this.derive(fact);
  }

  /** Demands the fact or its negation: the fact, unless it is false. */
  settle(preferred: Literal): void {
    this.choose(this.solver.trail.isFalse(preferred) ? negate(preferred) : preferred);
  }

  /** The demanded fact that the node is in the concept, or else `FALSE`. */
  member(node: NodeId, concept: ConceptId): Literal {
    const fact = this.facts.knownMembership(node, concept);
    return this.isDemanded(fact) ? fact : FALSE;
  }

  has(node: NodeId, concept: ConceptId): boolean {
    return this.member(node, concept) !== FALSE;
  }

  push(node: NodeId, list: List, fact: Literal, key = 0, detail = 0): void {
    this.lists.push(node * LISTS_PER_NODE + list, fact, key, detail);
  }

  first(node: NodeId, list: List): Cell {
    return this.lists.first(node * LISTS_PER_NODE + list);
  }

  versionOf(node: NodeId, list: List): number {
    return this.lists.versionOf(node * LISTS_PER_NODE + list);
  }

  /** The cells of a list, newest first, for code that is not hot. */
  cells(node: NodeId, list: List): Cell[] {
    const cells: Cell[] = [];
    for (let cell = this.first(node, list); cell !== END; cell = this.lists.next(cell))
      cells.push(cell);
    return cells;
  }

  conceptAt(cell: Cell): ConceptId {
    return this.lists.key(cell) as ConceptId;
  }

  roleAt(cell: Cell): RoleId {
    return this.lists.key(cell) as RoleId;
  }

  neighbourAt(edge: Cell): NodeId {
    return this.lists.detail(edge) as NodeId;
  }

  /** Does the edge have this role, or one below it, and a live far end? */
  leadsBy(edge: Cell, role: RoleId): boolean {
    return this.roles.implies(this.roleAt(edge), role) && this.isLive(this.neighbourAt(edge));
  }

  /** The live neighbours by a role, each with the fact of one edge to it. */
  neighbours(node: NodeId, role: RoleId): Map<NodeId, Literal> {
    const neighbours = new Map<NodeId, Literal>();
    for (let edge = this.first(node, List.Edges); edge !== END; edge = this.lists.next(edge)) {
      if (this.leadsBy(edge, role)) neighbours.set(this.neighbourAt(edge), this.lists.fact(edge));
    }
    return neighbours;
  }

  children(node: NodeId): Set<NodeId> {
    const neighbours = this.cells(node, List.Edges).map((edge) => this.neighbourAt(edge));
    return new Set(
      neighbours.filter((each) => this.nodes.parentOf(each) === node && this.isLive(each)),
    );
  }

  /**
   * Is the neighbour an invented node that points at a root from some other part of the graph? Once
   * blocking is unravelled it may stand for any number of elements, or for none.
   */
  isStranger(neighbour: NodeId, node: NodeId): boolean {
    const { nodes } = this;
    return nodes.isRoot(node) && !nodes.isRoot(neighbour) && nodes.parentOf(neighbour) !== node;
  }

  statusOf(node: NodeId): Status {
    return this.lists.key(this.first(node, List.Status));
  }

  isLive(node: NodeId): boolean {
    return this.statusOf(node) === Status.Live;
  }

  /** Of a live node. Older nodes have smaller numbers. */
  birthOf(node: NodeId): number {
    return this.lists.detail(this.first(node, List.Status));
  }

  /** Of a merged node. */
  successorOf(node: NodeId): NodeId {
    return this.lists.detail(this.first(node, List.Status)) as NodeId;
  }

  /** Of a merged node: the fact that it equals its successor. */
  mergerOf(node: NodeId): Literal {
    return this.lists.fact(this.first(node, List.Status));
  }

  /** The node that has taken this one's place. Appends the equalities that lead there. */
  representative(node: NodeId, equalities: Literal[] = []): NodeId {
    let current = node;
    for (; this.statusOf(current) === Status.Merged; current = this.successorOf(current))
      equalities.push(this.mergerOf(current));
    return current;
  }

  /** The live nodes, oldest first. */
  liveNodes(): NodeId[] {
    const { items } = this.born;
    const live: NodeId[] = [];
    for (let i = 0; i < items.length; i++) if (this.isLive(items.get(i))) live.push(items.get(i));
    return live;
  }

  /** Have all the node's at-least restrictions been dealt with? */
  isExpanded(node: NodeId): boolean {
    return this.first(node, List.AtLeast) === this.lists.key(this.first(node, List.Expanded));
  }
}
