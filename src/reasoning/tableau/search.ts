import type { Budget } from '../../model/budget.ts';
import { LimitReached } from '../../model/errors.ts';
import type { IntList } from '../sat/int-list.ts';
import type { Literal } from '../sat/literal.ts';
import { Solver, type Theory } from '../sat/solver.ts';
import { Blocking } from './blocking.ts';
import { DOUBT, type ConceptId } from './concept-table.ts';
import { count } from './counting.ts';
import { Disjunctions } from './disjunctions.ts';
import { expand, growCrowds } from './generation.ts';
import { Graph } from './graph.ts';
import { applyKeys } from './keys.ts';
import type { Knowledge } from './knowledge.ts';
import { TABLEAU_MOVES } from './moves.ts';
import { WORLD } from './nodes.ts';
import { OUT_OF_MEMORY } from './pairs.ts';
import { propagate } from './propagation.ts';
import type { Signatures } from './signatures.ts';
import { separateValues } from './values.ts';

/** A search may hold this many facts, of about 150 bytes each, and some more for each assertion. */
const FACT_LIMIT = 3_000_000;
const FACTS_PER_FORMULA = 20;
const INTEGERS_PER_FACT = 32;
/** With more individuals than this, their part of a model is kept from one call to the next. */
const MOST_NAMES_TO_REDO = 24;

/**
 * One search: the tableau chooses what to work on and when to stop, and the solver propagates,
 * backtracks and learns. It serves many calls, as long as the rules stay the same.
 */
export class Search implements Theory {
  readonly solver: Solver = new Solver(this);
  readonly graph: Graph;
  readonly blocking: Blocking;

  private readonly disjunctions: Disjunctions;
  private formulasDemanded = 0;

  constructor(
    private readonly knowledge: Knowledge,
    private readonly signatures: Signatures,
    private readonly reuseModels: boolean,
  ) {
    this.graph = new Graph(knowledge, this.solver);
    this.blocking = new Blocking(this.graph, signatures);
    this.disjunctions = new Disjunctions(this.graph);
  }

  /** The memory in use, in facts. */
  get size(): number {
    const integers = this.solver.clauseSize + this.signatures.size;
    return this.graph.facts.size + integers / INTEGERS_PER_FACT;
  }

  /** Might the complete graph fail to stand for a model of the dubious axioms? */
  get isInDoubt(): boolean {
    return this.graph.has(WORLD, DOUBT);
  }

  /**
   * `undefined` if the formulas can hold with the knowledge; otherwise some of them that cannot.
   * After it has thrown `LimitReached` the search cannot be used again.
   */
  refute(formulas: readonly ConceptId[], budget: Budget): ConceptId[] | undefined {
    const { graph, solver } = this;
    graph.budget = budget;
    graph.observer = TABLEAU_MOVES.observerIn(budget);
    this.demandNewFormulas();
    if (formulas.length > 0 && this.knowledge.names.size > MOST_NAMES_TO_REDO) {
      if (!this.solve([])) return [];
      solver.keepModel();
    }
    const assumptions = formulas.map((formula) => graph.facts.membership(WORLD, formula));
    if (this.solve(assumptions)) return undefined;
    const core = new Set(solver.core);
    return formulas.filter((_, index) => core.delete(assumptions[index]));
  }

  propagate(): boolean {
    if (this.graph.demands.isEmpty) return this.disjunctions.propagate();
    propagate(this.graph);
    return true;
  }

  extend(): boolean {
    const { graph } = this;
    if (this.size > FACT_LIMIT + FACTS_PER_FORMULA * this.formulasDemanded)
      throw new LimitReached(OUT_OF_MEMORY);
    // What an earlier model shows holds only for a subtree that depends on nothing outside it.
    this.blocking.reusesModels = this.remembersModels && graph.guards.items.length === 0;
    return (
      count(graph) ||
      separateValues(graph) ||
      this.disjunctions.choose() ||
      this.expandNext() ||
      growCrowds(graph) ||
      applyKeys(graph) ||
      this.blocking.reviewAll()
    );
  }

  onAssumed(fact: Literal): void {
    this.graph.derive(fact);
  }

  onConflict(conflict: IntList<Literal>): void {
    const { graph } = this;
    graph.observer?.({
      kind: 'clash',
      graph,
      facts: Array.from({ length: conflict.length }, (_, i) => conflict.get(i)),
    });
  }

  onLearnt(fact: Literal): void {
    this.graph.observer?.({ kind: 'learn', graph: this.graph, fact });
  }

  onRefuted(decision: Literal): void {
    this.disjunctions.onRefuted(decision);
  }

  onRestart(): void {
    this.disjunctions.onRestart();
  }

  onNewLevel(): void {
    this.graph.openLevel();
  }

  onBacktrack(level: number, position: number): void {
    this.graph.backtrack(level);
    this.disjunctions.onBacktrack(position);
  }

  private get remembersModels(): boolean {
    return this.reuseModels && !this.knowledge.translation.hasNominals;
  }

  private solve(assumptions: readonly Literal[]): boolean {
    this.disjunctions.onNewCall();
    const satisfiable = this.solver.solve(assumptions, this.graph.budget);
    if (satisfiable && this.remembersModels && !this.isInDoubt) this.blocking.rememberModel();
    return satisfiable;
  }

  private demandNewFormulas(): void {
    const { graph } = this;
    const { formulas } = this.knowledge;
    if (this.formulasDemanded < formulas.length) this.solver.backtrack(0);
    while (this.formulasDemanded < formulas.length) {
      graph.budget.tick();
      graph.derive(graph.facts.membership(WORLD, formulas.get(this.formulasDemanded++)));
    }
  }

  private expandNext(): boolean {
    const { graph } = this;
    while (!graph.toExpand.isEmpty) {
      graph.budget.tick();
      const node = graph.toExpand.take();
      if (!graph.isLive(node) || graph.isExpanded(node) || this.blocking.seemsBlocked(node))
        continue;
      expand(graph, node);
      return true;
    }
    return false;
  }
}
