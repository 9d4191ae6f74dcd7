import { IntTable } from '../sat/int-list.ts';
import { FALSE, negate, variableOf, type Literal } from '../sat/literal.ts';
import { complement, isComplement, Kind, type ConceptId } from './concept-table.ts';
import { FactKind } from './facts.ts';
import type { Graph } from './graph.ts';
import { END, Lists } from './undoable.ts';

/** The ⊔ rule. Each disjunction that needs a choice becomes a clause, so that the solver propagates it. */
export class Disjunctions {
  /** For each fact, the disjunctions that have become clauses and have it as a disjunct. */
  private readonly owners = new Lists();
  private readonly isClause = new IntTable();
  /** How often choosing a concept has failed, at any node. */
  private readonly failures = new IntTable();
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
      if (!graph.isDemanded(fact) && this.isWanted(fact)) graph.derive(fact);
    }
    while (this.disjunctionsSeen < items.length && !graph.solver.inConflict)
      this.review(items.get(this.disjunctionsSeen++));
    return !graph.demands.isEmpty || graph.solver.inConflict;
  }

  /** Makes a choice for an open disjunction. Returns false if there is none. */
  choose(): boolean {
    if (this.chooseByActivity()) return true;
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

  /** Disjuncts that have failed least come first, and among those the ones that ask least. */
  private costOf(concept: ConceptId): number {
    return this.failures.get(concept) + this.weightOf(concept) / 8;
  }

  private weightOf(concept: ConceptId): number {
    const { kind } = this.graph.concepts.entry(concept);
    if (isComplement(concept)) return kind === Kind.AtLeast ? 1 : kind === Kind.Everywhere ? 4 : 0;
    return kind === Kind.Atom ? 2 : kind === Kind.And ? 3 : 4;
  }
}
