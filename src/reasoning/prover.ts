import type { LogicalAxiom } from '../model/axioms.ts';
import type { Budget } from '../model/budget.ts';
import { entity, type Class } from '../model/entities.ts';
import { LimitReached } from '../model/errors.ts';
import { Algebra, childrenOf, isBoolean, type Shared } from '../model/pin/algebra.ts';
import { conceptOf, formulaOf } from '../model/pin/unsharing.ts';
import { negated, Tableau, type Assumption, type Outcome } from './tableau/tableau.ts';

/** The namespace of the names that a prover makes up. They mean nothing to a user. */
export const AUXILIARY = 'urn:espalier:auxiliary#';

/** A part whose tree has more nodes than this gets a name, so that nothing is written out twice over. */
const LARGEST_UNNAMED = 24;

/** The tableau, for formulas that are graphs with shared parts and would be huge as trees. */
export class Prover {
  readonly algebra: Algebra;
  readonly tableau: Tableau;

  private readonly assumptions = new Map<Shared, Assumption>();
  private readonly names = new Map<Shared, Class>();
  /** The size of each known part's tree, in which a named part counts as one. */
  private readonly sizes = new Map<Shared, number>();
  private freshCount = 0;

  constructor(
    axioms: Iterable<LogicalAxiom>,
    uniqueNames: boolean,
    algebra = new Algebra(uniqueNames),
    /** Each name that is defined makes the tableau start afresh at its next call. */
    private readonly largestUnnamed = LARGEST_UNNAMED,
    /** For questions with little in common: names only abbreviate, as definitions burden all later ones. */
    private readonly forgetful = false,
  ) {
    this.algebra = algebra;
    this.tableau = new Tableau(axioms, { uniqueNames, forgetful });
  }

  /** A concept name about which nothing is known. At any individual it is a fresh Boolean. */
  freshName(): Class {
    return entity('Class', `${AUXILIARY}fresh${this.freshCount++}`);
  }

  /** The assumption that a global concept holds. */
  literal(formula: Shared): Assumption {
    if (formula.kind === 'not') return negated(this.literal(formula.operand));
    let assumption = this.assumptions.get(formula);
    if (assumption === undefined) {
      assumption = this.tableau.literal(this.axiomOf(formula));
      this.assumptions.set(formula, assumption);
    }
    return assumption;
  }

  /** Adds a formula for good, or to hold whenever `guard` does. */
  add(formula: Shared, guard?: Assumption): void {
    if (formula !== this.algebra.top) this.tableau.add(this.axiomOf(formula), guard);
  }

  /** Like `Tableau.solve`, but a spent budget throws `LimitReached`. */
  solve(
    assumptions: readonly Assumption[],
    budget: Budget,
  ): Exclude<Outcome, { status: 'unknown' }> {
    const outcome = this.tableau.solve(assumptions, budget);
    if (outcome.status === 'unknown') throw new LimitReached(outcome.reason);
    return outcome;
  }

  private axiomOf(formula: Shared): LogicalAxiom {
    this.nameLargeParts(formula);
    const abbreviate = (part: Shared): Class | undefined => this.names.get(part);
    if ((this.sizes.get(formula) ?? 0) <= this.largestUnnamed && !this.hasNamedFormula(formula))
      return formulaOf(formula, abbreviate);
    return {
      kind: 'ClassAssertion',
      individual: ANYWHERE,
      concept: conceptOf(formula, abbreviate),
    };
  }

  private hasNamedFormula(formula: Shared): boolean {
    return (
      this.names.has(formula) ||
      (isBoolean(formula) && childrenOf(formula).some((part) => this.hasNamedFormula(part)))
    );
  }

  /** Children first, and without recursion: a long run of steps makes a deep graph. */
  private nameLargeParts(root: Shared): void {
    const stack = [root];
    for (let node = stack.at(-1); node !== undefined; node = stack.at(-1)) {
      const children = this.sizes.has(node) ? [] : childrenOf(node);
      const waiting = children.filter((child) => !this.sizes.has(child));
      for (const child of waiting) stack.push(child);
      if (waiting.length > 0) continue;
      stack.pop();
      if (this.sizes.has(node)) continue;
      const size = children.reduce((sum, child) => sum + (this.sizes.get(child) ?? 0), 1);
      const isLarge = size > this.largestUnnamed && node.kind !== 'not';
      if (isLarge) this.define(node);
      this.sizes.set(node, isLarge ? 1 : size);
    }
  }

  private define(node: Shared): void {
    const name = entity('Class', `${AUXILIARY}part${node.id}`);
    const body = conceptOf(node, (part) => this.names.get(part));
    if (this.forgetful) this.tableau.abbreviate(name, body);
    else this.tableau.add({ kind: 'EquivalentClasses', operands: [name, body] });
    this.names.set(node, name);
  }
}

/** A global concept holds of everything or nothing, so any individual can stand for its truth. */
const ANYWHERE = { kind: 'AnonymousIndividual', id: 'anywhere' } as const;
