import type { LogicalAxiom } from '../../model/axioms.ts';
import type { Budget } from '../../model/budget.ts';
import { LimitReached } from '../../model/errors.ts';
import { conjunctsOf, type Algebra, type Shared } from '../../model/pin/algebra.ts';
import { Prover } from '../../reasoning/prover.ts';

/** A longer conjunction goes to the reasoner only once a path depends on it. */
const MOST_CHECKED = 8;
const SECONDS_TO_PRUNE = 2;
/** Formulas come one by one between searches, and each part that gets a name makes the reasoner start afresh. */
const LARGEST_UNNAMED = 300;

/** `Algebra.and`, made quick for parts that are nearly always constants. Stops at the first `⊥`. */
export function every<Item>(
  algebra: Algebra,
  items: readonly Item[],
  formulaOf: (item: Item) => Shared,
): Shared {
  const open: Shared[] = [];
  for (const item of items) {
    const formula = formulaOf(item);
    if (formula === algebra.bottom) return formula;
    if (formula !== algebra.top) open.push(formula);
  }
  return open.length < 2 ? (open.at(0) ?? algebra.top) : algebra.and(open);
}

/** What all models of some axioms agree on. Its methods throw `LimitReached`. */
export class Knowledge {
  /** The axioms that the reasoner had to set aside. While there are any, only refutations are certain. */
  ignored: readonly LogicalAxiom[] = [];

  private readonly prover: Prover;
  private readonly verdicts = new Map<Shared, boolean>();

  constructor(
    axioms: readonly LogicalAxiom[],
    readonly algebra: Algebra,
    readonly budget: Budget,
  ) {
    this.prover = new Prover(axioms, algebra.uniqueNames, algebra, LARGEST_UNNAMED);
  }

  /** Some of the formulas that no model satisfies together, or nothing if one satisfies all. */
  coreOf(formulas: readonly Shared[], budget = this.budget): Shared[] | undefined {
    const literals = formulas.map((formula) => this.prover.literal(formula));
    const outcome = this.prover.solve(literals, budget);
    if (outcome.status === 'sat') {
      if (outcome.ignored.length > 0) this.ignored = outcome.ignored.map(({ axiom }) => axiom);
      return undefined;
    }
    const core = new Set(outcome.core);
    return formulas.filter((_, index) => core.has(literals[index]));
  }

  /** Only `false` is certain: this serves to prune, so a hard formula is given up on. */
  isPossible(formula: Shared): boolean {
    const { top, bottom } = this.algebra;
    if (formula === top || formula === bottom) return formula === top;
    let verdict = this.verdicts.get(formula);
    if (verdict === undefined) {
      verdict = !this.isSoonRefuted(formula);
      this.verdicts.set(formula, verdict);
    }
    return verdict;
  }

  /** `⊤` or `⊥` if the axioms are seen to decide the formula, and otherwise the formula. */
  settled(formula: Shared): Shared {
    const { algebra } = this;
    if (!this.isPossible(formula)) return algebra.bottom;
    return this.isPossible(algebra.not(formula)) ? formula : algebra.top;
  }

  /** What stays open of a Boolean formula once each atom is replaced. `known` remembers the parts. */
  residue(
    formula: Shared,
    replace = (atom: Shared): Shared => this.settled(atom),
    known = new Map<Shared, Shared>(),
  ): Shared {
    const { algebra } = this;
    if (formula.kind === 'top') return formula;
    if (formula.kind === 'not') return algebra.not(this.residue(formula.operand, replace, known));
    let residue = known.get(formula);
    if (residue === undefined) {
      residue =
        formula.kind === 'and'
          ? every(algebra, formula.operands, (operand) => this.residue(operand, replace, known))
          : replace(formula);
      if (
        residue.kind === 'and' &&
        residue.operands.length <= MOST_CHECKED &&
        !this.isPossible(residue)
      )
        residue = algebra.bottom;
      known.set(formula, residue);
    }
    return residue;
  }

  private isSoonRefuted(formula: Shared): boolean {
    try {
      return this.coreOf(conjunctsOf(formula), this.budget.within(SECONDS_TO_PRUNE)) !== undefined;
    } catch (error) {
      if (!(error instanceof LimitReached)) throw error;
      this.budget.check();
      return false;
    }
  }
}
