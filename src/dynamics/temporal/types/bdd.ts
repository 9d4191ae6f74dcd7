import type { Budget } from '../../../model/budget.ts';
import { LimitReached } from '../../../model/errors.ts';

/** A Boolean function, as the root of a reduced ordered decision diagram. Equal functions are equal numbers. */
export type Bdd = number;

export const NONE: Bdd = 0;
export const ALL: Bdd = 1;

/** Two nodes and a variable must fit the 53 bits of one key. */
const MOST_NODES = 2 ** 20;
const MOST_VARIABLES = 2 ** 11;
const MOST_CACHED = 2 ** 21;

const TOO_LARGE = 'the sets of types grew too large';

export class Diagrams {
  private readonly variables = [MOST_VARIABLES, MOST_VARIABLES];
  private readonly lows: Bdd[] = [NONE, ALL];
  private readonly highs: Bdd[] = [NONE, ALL];
  private readonly unique = new Map<number, Bdd>();
  private readonly complements = new Map<Bdd, Bdd>([
    [NONE, ALL],
    [ALL, NONE],
  ]);
  private readonly results = new Map<number, Bdd>();

  constructor(private readonly budget: Budget) {}

  variable(variable: number): Bdd {
    if (variable >= MOST_VARIABLES) throw new LimitReached(TOO_LARGE);
    return this.node(variable, NONE, ALL);
  }

  /** Of a diagram other than `NONE` and `ALL`. */
  branchesOf(root: Bdd): { variable: number; low: Bdd; high: Bdd } {
    return { variable: this.variables[root], low: this.lows[root], high: this.highs[root] };
  }

  not(root: Bdd): Bdd {
    let complement = this.complements.get(root);
    if (complement === undefined) {
      const { variable, low, high } = this.branchesOf(root);
      complement = this.node(variable, this.not(low), this.not(high));
      this.complements.set(root, complement).set(complement, root);
    }
    return complement;
  }

  and(left: Bdd, right: Bdd): Bdd {
    return this.join(left, right, NONE);
  }

  or(left: Bdd, right: Bdd): Bdd {
    return this.join(left, right, ALL);
  }

  all(operands: readonly Bdd[]): Bdd {
    return operands.reduceRight((whole, operand) => this.and(operand, whole), ALL);
  }

  implies(premise: Bdd, conclusion: Bdd): Bdd {
    return this.or(this.not(premise), conclusion);
  }

  iff(left: Bdd, right: Bdd): Bdd {
    return this.and(this.implies(left, right), this.implies(right, left));
  }

  /** The conjunction, with the hidden variables quantified away as it is built. */
  andExists(first: Bdd, second: Bdd, isHidden: (variable: number) => boolean): Bdd {
    const known = new Map<number, Bdd>();
    const product = (left: Bdd, right: Bdd): Bdd => {
      if (left === NONE || right === NONE) return NONE;
      if (left === ALL && right === ALL) return ALL;
      const key = left * MOST_NODES + right;
      let result = known.get(key);
      if (result === undefined) {
        if (known.size > MOST_CACHED) throw new LimitReached(TOO_LARGE);
        const variable = Math.min(this.variables[left], this.variables[right]);
        const [low, high] = [this.lows, this.highs].map((side) =>
          product(this.below(left, variable, side), this.below(right, variable, side)),
        );
        result = isHidden(variable) ? this.or(low, high) : this.node(variable, low, high);
        known.set(key, result);
      }
      return result;
    };
    return product(first, second);
  }

  /** The same function of the variables that lie `offset` further on. */
  shifted(root: Bdd, offset: number, known = new Map<Bdd, Bdd>()): Bdd {
    if (root <= ALL) return root;
    let result = known.get(root);
    if (result === undefined) {
      const { variable, low, high } = this.branchesOf(root);
      const [newLow, newHigh] = [low, high].map((branch) => this.shifted(branch, offset, known));
      result = this.node(variable + offset, newLow, newHigh);
      known.set(root, result);
    }
    return result;
  }

  /** A conjunction if `NONE` is decisive, a disjunction if `ALL` is. */
  private join(left: Bdd, right: Bdd, decisive: Bdd): Bdd {
    if (left > right) return this.join(right, left, decisive);
    if (left === decisive || right === decisive) return decisive;
    if (left <= ALL || left === right) return right;
    const key = (left * MOST_NODES + right) * 2 + decisive;
    let result = this.results.get(key);
    if (result === undefined) {
      const variable = Math.min(this.variables[left], this.variables[right]);
      const [low, high] = [this.lows, this.highs].map((side) =>
        this.join(this.below(left, variable, side), this.below(right, variable, side), decisive),
      );
      result = this.node(variable, low, high);
      if (this.results.size > MOST_CACHED) this.results.clear();
      this.results.set(key, result);
    }
    return result;
  }

  private below(root: Bdd, variable: number, side: readonly Bdd[]): Bdd {
    return this.variables[root] === variable ? side[root] : root;
  }

  private node(variable: number, low: Bdd, high: Bdd): Bdd {
    this.budget.tick();
    if (low === high) return low;
    const key = (low * MOST_NODES + high) * MOST_VARIABLES + variable;
    let node = this.unique.get(key);
    if (node === undefined) {
      node = this.variables.length;
      if (node === MOST_NODES) throw new LimitReached(TOO_LARGE);
      this.variables.push(variable);
      this.lows.push(low);
      this.highs.push(high);
      this.unique.set(key, node);
    }
    return node;
  }
}
