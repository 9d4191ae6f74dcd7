import { IntTable } from '../sat/int-list.ts';
import { FALSE, negate, variableOf, type Literal } from '../sat/literal.ts';
import { complement, isComplement, Kind, TOP, unsigned, type ConceptId } from './concept-table.ts';
import { FactKind } from './facts.ts';
import type { Graph } from './graph.ts';
import { END, Lists } from './undoable.ts';

/**
 * How to choose. None is best on all inputs, so a search that restarts takes them in turn.
 * `imitate`: as at the last node, which soon makes labels repeat and so be blocked.
 * `conflicts`: the disjuncts of recent conflicts first, as a SAT solver would.
 * `avoid`: the disjunct that has failed least often at any node.
 */
const STRATEGIES = ['imitate', 'conflicts', 'avoid', 'conflicts', 'imitate'] as const;

/** The ⊔ rule. Each disjunction that needs a choice becomes a clause, so that the solver propagates it. */
export class Disjunctions {
  /** For each fact, the disjunctions that have become clauses and have it as a disjunct. */
  private readonly owners = new Lists();
  private readonly isClause = new IntTable();
  /** How often choosing a concept has failed, at any node. */
  private readonly failures = new IntTable();
  /** For each concept without its sign, the sign with which it was last true at any node. */
  private readonly lastSigns = new IntTable<ConceptId>();
  private restarts = 0;
  /** How much of the solver's trail, and of the disjunctions, has been looked at. */
  private assignmentsSeen = 0;
  private disjunctionsSeen = 0;

  constructor(private readonly graph: Graph) {}

  /** Demands the disjuncts that are forced. Returns whether there were any. */
  propagate(): boolean {
    const { graph } = this;
    const { literals } = graph.solver.trail;
    const { items } = graph.disjunctions;
    while (this.assignmentsSeen < literals.length) {
      const fact = literals.get(this.assignmentsSeen++);
      this.noteSign(fact);
      if (!graph.isDemanded(fact) && this.isWanted(fact)) graph.derive(fact);
    }
    while (this.disjunctionsSeen < items.length && !graph.solver.inConflict)
      this.review(items.get(this.disjunctionsSeen++));
    return !graph.demands.isEmpty || graph.solver.inConflict;
  }

  /** Makes a choice for an open disjunction. Returns false if there is none. */
  choose(): boolean {
    if (this.strategy === 'conflicts' && this.chooseByActivity()) return true;
    const { graph } = this;
    while (!graph.disjunctions.isEmpty) {
      const disjunction = graph.disjunctions.peek();
      const best = this.review(disjunction);
      if (best !== undefined) graph.choose(best);
      graph.disjunctions.take();
      if (!graph.demands.isEmpty || graph.solver.inConflict) return true;
    }
    return false;
  }

  onNewCall(): void {
    this.restarts = 0;
  }

  onRestart(): void {
    this.restarts++;
  }

  onRefuted(decision: Literal): void {
    const { facts } = this.graph;
    if (facts.kindOf(decision) !== FactKind.Membership) return;
    const concept = facts.conceptOf(decision);
    this.failures.set(concept, this.failures.get(concept) + 1);
  }

  onBacktrack(position: number): void {
    this.assignmentsSeen = Math.min(this.assignmentsSeen, position);
    this.disjunctionsSeen = Math.min(this.disjunctionsSeen, this.graph.disjunctions.items.length);
  }

  private get strategy(): (typeof STRATEGIES)[number] {
    return STRATEGIES[this.restarts % STRATEGIES.length];
  }

  private noteSign(fact: Literal): void {
    const { facts } = this.graph;
    if (facts.kindOf(fact) !== FactKind.Membership) return;
    const concept = facts.conceptOf(fact);
    this.lastSigns.set(unsigned(concept), concept);
  }

  /** Decides the disjunct that took part in most recent conflicts, either way. */
  private chooseByActivity(): boolean {
    const { graph } = this;
    const { solver } = graph;
    for (let fact = solver.takeMostActive(); fact !== undefined; fact = solver.takeMostActive()) {
      if (this.isWanted(fact)) graph.choose(fact);
      else if (this.isWanted(negate(fact))) solver.decide(fact);
      else continue;
      return true;
    }
    return false;
  }

  /** Is the fact a disjunct of a demanded disjunction that has no demanded disjunct? */
  private isWanted(fact: Literal): boolean {
    const { graph, owners } = this;
    for (let cell = owners.first(fact); cell !== END; cell = owners.next(cell)) {
      if (graph.isDemanded(owners.fact(cell)) && this.isOpen(owners.fact(cell))) return true;
    }
    return false;
  }

  private isOpen(disjunction: Literal): boolean {
    const { graph } = this;
    const node = graph.facts.nodeOf(disjunction);
    if (!graph.isLive(node)) return false;
    for (const operand of graph.concepts.entry(graph.facts.conceptOf(disjunction)).operands)
      if (graph.has(node, complement(operand))) return false;
    return true;
  }

  /** Settles a disjunction if that takes no choice. Otherwise returns the disjunct to try first. */
  private review(disjunction: Literal): Literal | undefined {
    const { graph } = this;
    const { facts, solver } = graph;
    graph.budget.tick();
    if (!this.isOpen(disjunction)) return undefined;
    const node = facts.nodeOf(disjunction);
    const open: Literal[] = [];
    const premises = [disjunction];
    let best = FALSE;
    let lowestCost = Infinity;
    for (const operand of graph.concepts.entry(facts.conceptOf(disjunction)).operands) {
      const fact = facts.membership(node, complement(operand));
      if (solver.holds(fact)) {
        graph.derive(fact);
        return undefined;
      }
      if (solver.holds(negate(fact))) premises.push(negate(fact));
      else if (!open.includes(fact)) open.push(fact);
      const cost = solver.trail.isOpen(fact) ? this.costOf(complement(operand)) : Infinity;
      if (cost < lowestCost) [best, lowestCost] = [fact, cost];
    }
    if (open.length < 2) {
      graph.deriveFromAll(best, premises);
      return undefined;
    }
    this.offer(disjunction, open, premises);
    return best;
  }

  /** Hands a disjunction to the solver as a clause, and its disjuncts as things to decide. */
  private offer(
    disjunction: Literal,
    open: readonly Literal[],
    premises: readonly Literal[],
  ): void {
    const { solver } = this.graph;
    for (const variable of open.map(variableOf))
      if (solver.activity.scoreOf(variable) > 0) solver.activity.enqueue(variable);
    if (this.isClause.get(disjunction) === 1) return;
    this.isClause.set(disjunction, 1);
    const clause = [...open, ...premises.map(negate)];
    solver.watch(clause);
    for (const fact of clause)
      if (fact !== negate(disjunction)) this.owners.push(fact, disjunction);
  }

  private costOf(concept: ConceptId): number {
    const demands = this.demandsOf(concept);
    if (this.strategy === 'avoid') return this.failures.get(concept) + demands;
    const last = this.lastSigns.get(unsigned(concept));
    return (last === concept ? 0 : last === TOP ? 1 : 2) + demands;
  }

  /** How much work a concept is likely to bring, below 1 so that it only breaks ties. */
  private demandsOf(concept: ConceptId): number {
    const { kind } = this.graph.concepts.entry(concept);
    if (kind === Kind.AtLeast) return isComplement(concept) ? 0.1 : 0.4;
    if (kind === Kind.Everywhere) return 0.4;
    if (isComplement(concept)) return 0;
    return kind === Kind.Atom ? 0.2 : 0.3;
  }
}
