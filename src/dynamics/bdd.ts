import type { Budget } from '../model/budget.ts';
import { LimitReached } from '../model/errors.ts';

/** A Boolean function. Two from the same `Diagrams` are equal just when they are the same number. */
export type Bdd = number;
export type Variable = number;
/** Truth values for some variables. */
export type Cube = ReadonlyMap<Variable, boolean>;

export const FALSE: Bdd = 0;
export const TRUE: Bdd = 1;

const FIRST_CAPACITY = 1 << 10;
const MOST_NODES = 1 << 23;
const MOST_CACHED = 1 << 20;
/** The variable of the two constants, which comes after all others. */
const CONSTANT: Variable = 0;

const TOO_LARGE = 'the sets of states grew too large to hold';

function hash(first: number, second: number, third: number): number {
  const mixed =
    Math.imul(first, 0x9e3779b1) + Math.imul(second, 0x85ebca6b) + Math.imul(third, 0xc2b2ae35);
  return mixed ^ (mixed >>> 15);
}

/** Reduced ordered binary decision diagrams. Operations throw `LimitReached`; nodes are never freed. */
export class Diagrams {
  /** The number of nodes. */
  size = 2;

  private sizeLimit = MOST_NODES;
  private readonly ranks = [Infinity];
  /** Variable, low child and high child of each node. */
  private nodes = new Int32Array(3 * FIRST_CAPACITY);
  private unique = new Int32Array(2 * FIRST_CAPACITY);
  /** The three operands and the result of recent calls of `choice`. */
  private cache = new Int32Array(4 * FIRST_CAPACITY);
  /** For each node, the last traversal that met it and its result there. */
  private visits = new Int32Array(2 * FIRST_CAPACITY);
  private traversal = 0;

  constructor(public budget: Budget) {}

  /** Variables are tested in the order of their ranks, which must differ. */
  newVariable(rank: number): Variable {
    return this.ranks.push(rank) - 1;
  }

  rankOf(variable: Variable): number {
    return this.ranks[variable];
  }

  /** The result of the work, or nothing if it needs more new nodes than this. */
  attempt<Result>(nodes: number, work: () => Result): Result | undefined {
    this.sizeLimit = Math.min(MOST_NODES, this.size + nodes);
    try {
      return work();
    } catch (error) {
      if (error instanceof LimitReached && this.size >= this.sizeLimit) return undefined;
      throw error;
    } finally {
      this.sizeLimit = MOST_NODES;
    }
  }

  variableOf(node: Bdd): Variable {
    return this.nodes[3 * node];
  }

  child(node: Bdd, value: boolean): Bdd {
    return this.nodes[3 * node + (value ? 2 : 1)];
  }

  literal(variable: Variable, value = true): Bdd {
    return value ? this.node(variable, FALSE, TRUE) : this.node(variable, TRUE, FALSE);
  }

  cube(values: Cube): Bdd {
    return this.all(Array.from(values, ([variable, value]) => this.literal(variable, value)));
  }

  not(operand: Bdd): Bdd {
    return this.choice(operand, FALSE, TRUE);
  }

  and(left: Bdd, right: Bdd): Bdd {
    return this.choice(Math.min(left, right), Math.max(left, right), FALSE);
  }

  or(left: Bdd, right: Bdd): Bdd {
    return this.choice(Math.min(left, right), TRUE, Math.max(left, right));
  }

  implies(premise: Bdd, conclusion: Bdd): Bdd {
    return this.choice(premise, conclusion, TRUE);
  }

  iff(left: Bdd, right: Bdd): Bdd {
    return this.choice(left, right, this.not(right));
  }

  /** Joins from the bottom up, so that each part is put on top of what is there. */
  all(parts: readonly Bdd[]): Bdd {
    return parts
      .filter((part) => part !== TRUE)
      .sort((left, right) => this.topRank(right) - this.topRank(left) || 0)
      .reduce((whole, part) => this.and(whole, part), TRUE);
  }

  /** If-then-else. */
  choice(condition: Bdd, then: Bdd, otherwise: Bdd): Bdd {
    if (condition === TRUE || then === otherwise) return then;
    if (condition === FALSE) return otherwise;
    if ((then === TRUE || then === condition) && (otherwise === FALSE || otherwise === condition))
      return condition;
    const key = hash(condition, then, otherwise);
    let slot = 4 * (key & (this.cache.length / 4 - 1));
    let { cache } = this;
    if (cache[slot] === condition && cache[slot + 1] === then && cache[slot + 2] === otherwise)
      return cache[slot + 3];
    this.budget.tick();
    let top = this.variableOf(condition);
    if (this.topRank(then) < this.ranks[top]) top = this.variableOf(then);
    if (this.topRank(otherwise) < this.ranks[top]) top = this.variableOf(otherwise);
    const low = this.choice(
      this.branch(condition, top, false),
      this.branch(then, top, false),
      this.branch(otherwise, top, false),
    );
    const high = this.choice(
      this.branch(condition, top, true),
      this.branch(then, top, true),
      this.branch(otherwise, top, true),
    );
    const result = this.node(top, low, high);
    cache = this.cache;
    slot = 4 * (key & (cache.length / 4 - 1));
    cache[slot] = condition;
    cache[slot + 1] = then;
    cache[slot + 2] = otherwise;
    cache[slot + 3] = result;
    return result;
  }

  /** Puts functions in the place of variables, all at once. */
  substitute(root: Bdd, values: ReadonlyMap<Variable, Bdd>): Bdd {
    return this.rebuild(root, values.keys(), (node, rebuilt) => {
      const variable = this.variableOf(node);
      const value = values.get(variable);
      if (value === TRUE || value === FALSE) return rebuilt(this.child(node, value === TRUE));
      const low = rebuilt(this.child(node, false));
      const high = rebuilt(this.child(node, true));
      const isAbove = this.ranks[variable] < Math.min(this.topRank(low), this.topRank(high));
      if (value === undefined && isAbove) return this.node(variable, low, high);
      return this.choice(value ?? this.literal(variable), high, low);
    });
  }

  restrict(root: Bdd, values: Cube): Bdd {
    const constants = new Map<Variable, Bdd>();
    for (const [variable, value] of values) constants.set(variable, value ? TRUE : FALSE);
    return this.substitute(root, constants);
  }

  exists(root: Bdd, variables: ReadonlySet<Variable>): Bdd {
    return this.rebuild(root, variables, (node, rebuilt) => {
      const variable = this.variableOf(node);
      const low = rebuilt(this.child(node, false));
      const high = rebuilt(this.child(node, true));
      return variables.has(variable) ? this.or(low, high) : this.node(variable, low, high);
    });
  }

  /** `exists` of a conjunction, which is never built whole. */
  andExists(first: Bdd, second: Bdd, isHidden: (variable: Variable) => boolean): Bdd {
    const known = new Map<number, Bdd>();
    const product = (left: Bdd, right: Bdd): Bdd => {
      if (left === FALSE || right === FALSE) return FALSE;
      if (left === TRUE && right === TRUE) return TRUE;
      const key = left * MOST_NODES + right;
      let result = known.get(key);
      if (result === undefined) {
        this.budget.tick();
        if (known.size > 2 * MOST_CACHED) throw new LimitReached(TOO_LARGE);
        const top = this.variableOf(this.topRank(left) < this.topRank(right) ? left : right);
        const [low, high] = [false, true].map((value) =>
          product(this.branch(left, top, value), this.branch(right, top, value)),
        );
        result = isHidden(top) ? this.or(low, high) : this.node(top, low, high);
        known.set(key, result);
      }
      return result;
    };
    return product(first, second);
  }

  /** Follows the values as far as they go. What is left is a constant, if they leave no variable out. */
  follow(root: Bdd, values: Cube): Bdd {
    let node = root;
    for (;;) {
      const value = values.get(this.variableOf(node));
      if (value === undefined) return node;
      node = this.child(node, value);
    }
  }

  /** The part of the values that the function reads on its way to a constant. */
  consulted(root: Bdd, values: Cube): Map<Variable, boolean> {
    const read = new Map<Variable, boolean>();
    for (let node = root; node > TRUE;) {
      const value = values.get(this.variableOf(node)) ?? false;
      read.set(this.variableOf(node), value);
      node = this.child(node, value);
    }
    return read;
  }

  /** Values that make the function true, false ones where there is a choice. It must not be `FALSE`. */
  someCube(root: Bdd): Map<Variable, boolean> {
    const values = new Map<Variable, boolean>();
    for (let node = root; node > TRUE;) {
      const value = this.child(node, false) === FALSE;
      values.set(this.variableOf(node), value);
      node = this.child(node, value);
    }
    return values;
  }

  private topRank(node: Bdd): number {
    return this.ranks[this.variableOf(node)];
  }

  private branch(node: Bdd, variable: Variable, value: boolean): Bdd {
    return this.variableOf(node) === variable ? this.child(node, value) : node;
  }

  /** Maps each node once, down to the last of the variables. `step` must start no other traversal. */
  private rebuild(
    root: Bdd,
    variables: Iterable<Variable>,
    step: (node: Bdd, rebuilt: (child: Bdd) => Bdd) => Bdd,
  ): Bdd {
    let lastRank = -Infinity;
    for (const variable of variables) lastRank = Math.max(lastRank, this.ranks[variable]);
    const traversal = ++this.traversal;
    const rebuilt = (node: Bdd): Bdd => {
      if (this.topRank(node) > lastRank) return node;
      if (this.visits[2 * node] === traversal) return this.visits[2 * node + 1];
      this.budget.tick();
      const result = step(node, rebuilt);
      this.visits[2 * node] = traversal;
      this.visits[2 * node + 1] = result;
      return result;
    };
    return rebuilt(root);
  }

  private node(variable: Variable, low: Bdd, high: Bdd): Bdd {
    if (low === high) return low;
    const slot = this.slotOf(variable, low, high);
    if (this.unique[slot] !== FALSE) return this.unique[slot];
    if (this.size >= this.sizeLimit) throw new LimitReached(TOO_LARGE);
    const node = this.size++;
    this.nodes[3 * node] = variable;
    this.nodes[3 * node + 1] = low;
    this.nodes[3 * node + 2] = high;
    this.unique[slot] = node;
    if (3 * this.size === this.nodes.length && this.size < MOST_NODES) this.grow();
    return node;
  }

  /** Where the node is in the unique table, or where it belongs. */
  private slotOf(variable: Variable, low: Bdd, high: Bdd): number {
    const { nodes, unique } = this;
    const mask = unique.length - 1;
    for (let slot = hash(variable, low, high) & mask; ; slot = (slot + 1) & mask) {
      const at = 3 * unique[slot];
      if (nodes[at] === CONSTANT) return slot;
      if (nodes[at] === variable && nodes[at + 1] === low && nodes[at + 2] === high) return slot;
    }
  }

  private grow(): void {
    const doubled = (array: Int32Array): Int32Array<ArrayBuffer> => {
      const larger = new Int32Array(2 * array.length);
      larger.set(array);
      return larger;
    };
    this.nodes = doubled(this.nodes);
    this.visits = doubled(this.visits);
    this.unique = new Int32Array(2 * this.unique.length);
    if (this.size < MOST_CACHED) this.cache = new Int32Array(2 * this.cache.length);
    for (let node = 2; node < this.size; node++) {
      const [low, high] = [this.child(node, false), this.child(node, true)];
      this.unique[this.slotOf(this.variableOf(node), low, high)] = node;
    }
  }
}
