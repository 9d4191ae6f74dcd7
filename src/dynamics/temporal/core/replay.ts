// The definitions of the temporal operators, read off a lasso. It shares nothing with the automaton.
import { UNBOUNDED, type Bounds, type Sentence } from '../../../model/sentences.ts';

/** A truth value for each position. `undefined` is a value that the run leaves open. */
export type Truths = readonly (boolean | undefined)[];

type Truth = Truths[number];

export interface LassoShape {
  /** The positions of the prefix and the loop together. */
  readonly length: number;
  readonly loopStart: number;
  /** How long the step out of each position takes. 1 unless given. */
  readonly durations?: readonly number[];
}

const not = (value: Truth): Truth => (value === undefined ? undefined : !value);
const and = (left: Truth, right: Truth): Truth => (right === false ? false : left && right);
const or = (left: Truth, right: Truth): Truth => not(and(not(left), not(right)));

/** Where each part of a sentence holds on a lasso, in Kleene's three values. */
export class Replay {
  private readonly known = new Map<Sentence, Truths>();

  /** `leaf` is asked first at every part. It must answer for all but the Boolean and linear operators. */
  constructor(
    private readonly shape: LassoShape,
    private readonly leaf: (part: Sentence) => Truths | undefined,
  ) {}

  truthsOf(sentence: Sentence): Truths {
    let truths = this.known.get(sentence);
    if (truths === undefined) {
      truths = this.leaf(sentence) ?? this.evaluate(sentence);
      this.known.set(sentence, truths);
    }
    return truths;
  }

  private evaluate(sentence: Sentence): Truths {
    switch (sentence.kind) {
      case 'not':
        return this.truthsOf(sentence.operand).map(not);
      case 'and':
      case 'or': {
        const rows = sentence.operands.map((operand) => this.truthsOf(operand));
        const [join, unit] = sentence.kind === 'and' ? [and, true] : [or, false];
        return this.each((at) => rows.reduce<Truth>((all, row) => join(all, row[at]), unit));
      }
      case 'implies':
      case 'iff': {
        const [left, right] = [this.truthsOf(sentence.left), this.truthsOf(sentence.right)];
        const converse = (at: number): Truth =>
          sentence.kind === 'implies' || or(left[at], not(right[at]));
        return this.each((at) => and(or(not(left[at]), right[at]), converse(at)));
      }
      case 'next': {
        const operand = this.truthsOf(sentence.operand);
        return this.each((at) => operand[this.after(at)]);
      }
      case 'eventually':
        return this.eventually(this.truthsOf(sentence.operand), sentence.bounds);
      case 'always':
        return this.eventually(this.truthsOf(sentence.operand).map(not), sentence.bounds).map(not);
      case 'until':
        return this.until(
          this.truthsOf(sentence.left),
          this.truthsOf(sentence.right),
          sentence.bounds,
        );
      default:
        throw new Error(`No truth values were given for "${sentence.kind}".`);
    }
  }

  private eventually(goal: Truths, bounds: Bounds): Truths {
    const anything = this.each(() => true);
    return this.until(anything, goal, bounds);
  }

  private until(left: Truths, right: Truths, bounds: Bounds): Truths {
    if (bounds.from !== UNBOUNDED.from || bounds.to !== UNBOUNDED.to)
      return this.each((at) => this.untilAt(at, left, right, bounds));
    const truths = this.each(() => false);
    for (let round = 0; round < 2; round++)
      for (let at = truths.length - 1; at >= 0; at--)
        truths[at] = or(right[at], and(left[at], truths[this.after(at)]));
    return truths;
  }

  private untilAt(start: number, left: Truths, right: Truths, bounds: Bounds): Truth {
    let [reached, sustained]: Truth[] = [false, true];
    // After a whole lap that brings the window no nearer, every further lap is the same.
    let [at, elapsed, idle] = [start, 0, 0];
    while (elapsed <= bounds.to && idle <= this.shape.length) {
      if (elapsed >= bounds.from) reached = or(reached, and(sustained, right[at]));
      sustained = and(sustained, left[at]);
      if (reached === true || sustained === false) break;
      const duration = this.shape.durations?.[at] ?? 1;
      idle = elapsed < bounds.from && duration > 0 ? 0 : idle + 1;
      elapsed += duration;
      at = this.after(at);
    }
    return reached;
  }

  private after(at: number): number {
    return at + 1 < this.shape.length ? at + 1 : this.shape.loopStart;
  }

  private each(truthAt: (at: number) => Truth): Truth[] {
    return Array.from({ length: this.shape.length }, (_, at) => truthAt(at));
  }
}
