import type { Budget } from '../../../model/budget.ts';
import { atomOf, isPositive, type Cube, type Ltl, type LtlTable, type SignedAtom } from './ltl.ts';

/** What is known of one moment. */
export interface Moment {
  valueOf(atom: number): boolean | undefined;
  /** A part of the cube that cannot hold, or nothing if all of it can. */
  clash(cube: Cube): Cube | undefined;
  /** The clashes met so far, under each of their literals. The expansion adds to them. */
  readonly cores: Map<SignedAtom, Cube[]>;
}

/** One way to meet the obligations now. Its debts are the `next` and `postponed` formulas that it takes on. */
export interface Way {
  readonly cube: Cube;
  readonly debts: readonly Ltl[];
}

/** A set of choices on the current branch, one bit each. */
type Reason = bigint;

interface Disjunction {
  readonly operands: readonly Ltl[];
  readonly reason: Reason;
}

/** How far into a disjunct to look for a part that is already false. */
const LOOKAHEAD = 3;

/**
 * Finds the ways to meet a set of obligations whose debts are ⊆-minimal. Postponing is a debt of its
 * own: keeping only minimal sets of formulas, as Chang et al. do ("Tableau Decision
 * Algorithm for the Temporal Description Logic ALC-LTL"), loses the very way that fulfils an until.
 *
 * It is a tableau with unit propagation and backjumping. Each way found closes the branches that
 * owe as much, so the cubes of a formula without time are not enumerated.
 */
export class Expansion {
  private readonly held = new Map<Ltl, Reason>();
  private readonly trail: Ltl[] = [];
  private ways: Way[] = [];
  private most = Infinity;
  private forbidden: Ltl | undefined;

  constructor(
    private readonly table: LtlTable,
    private readonly moment: Moment,
    private readonly duration: number,
    private readonly budget: Budget,
  ) {}

  /** It stops at `most` ways. Those are right, but need not be minimal. None has the `forbidden` debt. */
  waysToMeet(obligations: readonly Ltl[], most: number, forbidden?: Ltl): Way[] {
    this.most = most;
    this.forbidden = forbidden;
    const open: Disjunction[] = [];
    if (obligations.every((formula) => this.assume(formula, 0n, open) === undefined))
      this.explore(open, 1n);
    return this.ways;
  }

  /** Finds every way below this branch, and returns the choices that must change for there to be another. */
  private explore(given: readonly Disjunction[], choice: Reason): Reason {
    this.budget.tick();
    const open = this.propagate(given);
    if (typeof open === 'bigint') return open;
    for (const way of this.ways) {
      const repeated = this.reasonOfAll(way.debts);
      if (repeated !== undefined) return repeated;
    }
    if (open.length === 0) return this.finish();

    const chosen = open.reduce((best, each) =>
      each.operands.length < best.operands.length ? each : best,
    );
    const mark = this.trail.length;
    let closed = chosen.reason;
    for (const operand of cheapestFirst(chosen.operands)) {
      const rest = open.filter((each) => each !== chosen);
      const reason = this.assume(operand, choice, rest) ?? this.explore(rest, choice << 1n);
      for (const formula of this.trail.splice(mark)) this.held.delete(formula);
      if ((reason & choice) === 0n) return reason;
      closed |= reason & ~choice;
    }
    return closed;
  }

  /** The disjunctions that leave a real choice, or the reason of a contradiction. */
  private propagate(given: readonly Disjunction[]): Disjunction[] | Reason {
    for (let waiting = [...given]; ;) {
      const open: Disjunction[] = [];
      const mark = this.trail.length;
      // `assume` appends to `waiting`, and the loop takes those in too.
      for (const disjunction of waiting) {
        if (disjunction.operands.some((operand) => this.holds(operand))) continue;
        const narrowed = this.narrow(disjunction);
        if (narrowed.operands.length === 0) return narrowed.reason;
        if (narrowed.operands.length > 1) open.push(narrowed);
        else {
          const conflict = this.assume(narrowed.operands[0], narrowed.reason, waiting);
          if (conflict !== undefined) return conflict;
        }
      }
      if (this.trail.length === mark) return open;
      waiting = open;
    }
  }

  private narrow(disjunction: Disjunction): Disjunction {
    let reason = disjunction.reason;
    const operands = disjunction.operands.filter((operand) => {
      const against = this.refutation(operand, LOOKAHEAD);
      if (against !== undefined) reason |= against;
      return against === undefined;
    });
    return { operands, reason };
  }

  private finish(): Reason {
    const cube = this.trail
      .flatMap((formula) => (formula.kind === 'literal' ? formula.literal : []))
      .sort((left, right) => left - right);
    const core = this.moment.clash(cube);
    if (core !== undefined) {
      const { cores } = this.moment;
      for (const literal of core) cores.set(literal, [...(cores.get(literal) ?? []), core]);
      return this.reasonOfCube(core) ?? 0n;
    }
    const debts = this.trail.filter(({ kind }) => kind === 'next' || kind === 'postponed');
    this.ways = this.ways.filter((way) => !debts.every((debt) => way.debts.includes(debt)));
    this.ways.push({ cube, debts });
    return this.ways.length < this.most ? (this.reasonOfAll(debts) ?? 0n) : 0n;
  }

  /** Returns the reason of a contradiction, if one shows at once. */
  private assume(formula: Ltl, reason: Reason, open: Disjunction[]): Reason | undefined {
    if (this.holds(formula)) return undefined;
    const against = this.refutation(formula, 0);
    if (against !== undefined) return against | reason;
    this.held.set(formula, reason);
    this.trail.push(formula);
    switch (formula.kind) {
      case 'or':
        open.push({ operands: formula.operands, reason });
        return undefined;
      case 'and':
        for (const operand of formula.operands) {
          const conflict = this.assume(operand, reason, open);
          if (conflict !== undefined) return conflict;
        }
        return undefined;
      case 'until':
      case 'release':
        return this.assume(this.table.unfold(formula, this.duration), reason, open);
      default:
        return undefined;
    }
  }

  private holds(formula: Ltl): boolean {
    return (
      this.held.has(formula) || (formula.kind === 'literal' && this.givenValue(formula) === true)
    );
  }

  private givenValue({ literal }: { readonly literal: SignedAtom }): boolean | undefined {
    const value = this.moment.valueOf(atomOf(literal));
    return value === undefined ? undefined : value === isPositive(literal);
  }

  private refutation(formula: Ltl, depth: number): Reason | undefined {
    if (formula.kind === 'postponed') return formula === this.forbidden ? 0n : undefined;
    if (formula.kind === 'literal') {
      if (this.givenValue(formula) === false) return 0n;
      return (
        this.held.get(this.table.literal(formula.literal ^ 1)) ?? this.knownClash(formula.literal)
      );
    }
    if (!('operands' in formula)) return this.held.get(this.table.not(formula));
    if (depth === 0) return undefined;
    let reason = 0n;
    for (const operand of formula.operands) {
      const against = this.refutation(operand, depth - 1);
      if ((against === undefined) === (formula.kind === 'or')) return against;
      reason |= against ?? 0n;
    }
    return formula.kind === 'or' ? reason : undefined;
  }

  /** Would this literal complete a core? */
  private knownClash(literal: SignedAtom): Reason | undefined {
    for (const core of this.moment.cores.get(literal) ?? []) {
      if (core.every((other) => other === literal || this.held.has(this.table.literal(other))))
        return this.reasonOfCube(core.filter((other) => other !== literal));
    }
    return undefined;
  }

  private reasonOfCube(cube: Cube): Reason | undefined {
    return this.reasonOfAll(cube.map((literal) => this.table.literal(literal)));
  }

  private reasonOfAll(formulas: readonly Ltl[]): Reason | undefined {
    let all = 0n;
    for (const formula of formulas) {
      const reason = this.held.get(formula);
      if (reason === undefined) return undefined;
      all |= reason;
    }
    return all;
  }
}

function cheapestFirst(operands: readonly Ltl[]): Ltl[] {
  return operands.toSorted((left, right) => Number(left.temporal) - Number(right.temporal));
}
