import { UNBOUNDED, type Bounds, type Sentence } from '../../../model/sentences.ts';

/** Atoms are numbered from 0. Atom n is `2n` when true and `2n + 1` when false. */
export type SignedAtom = number;

/** A partial valuation, in ascending order. */
export type Cube = readonly SignedAtom[];

export function signed(atom: number, value: boolean): SignedAtom {
  return 2 * atom + (value ? 0 : 1);
}

export function atomOf(literal: SignedAtom): number {
  return literal >> 1;
}

export function isPositive(literal: SignedAtom): boolean {
  return (literal & 1) === 0;
}

interface Binary {
  readonly kind: 'until' | 'release';
  readonly bounds: Bounds;
  readonly left: Ltl;
  readonly right: Ltl;
}

type Shape =
  | { readonly kind: 'literal'; readonly literal: SignedAtom }
  | { readonly kind: 'and' | 'or'; readonly operands: readonly Ltl[] }
  | { readonly kind: 'next'; readonly operand: Ltl }
  /** Marks the choice to put off an until without coming nearer to its deadline. It is always true. */
  | { readonly kind: 'postponed'; readonly operand: Ltl }
  | Binary;

/** A formula in negation normal form, made once by its table: equal formulas are the same object. */
export type Ltl = Shape & { readonly id: number; readonly temporal: boolean };

export class LtlTable {
  private readonly known = new Map<string, Ltl>();
  private readonly negations = new Map<Ltl, Ltl>();
  private readonly literals: (Ltl | undefined)[] = [];

  readonly true = this.intern('and', { kind: 'and', operands: [] }, false);
  readonly false = this.intern('or', { kind: 'or', operands: [] }, false);

  /** `leaf` is asked first at every part. It must answer for all but the Boolean and linear operators. */
  of(sentence: Sentence, leaf: (part: Sentence) => Ltl | undefined): Ltl {
    const given = leaf(sentence);
    if (given !== undefined) return given;
    const of = (part: Sentence): Ltl => this.of(part, leaf);
    switch (sentence.kind) {
      case 'not':
        return this.not(of(sentence.operand));
      case 'and':
      case 'or':
        return this.junction(sentence.kind, sentence.operands.map(of));
      case 'implies':
        return this.implies(of(sentence.left), of(sentence.right));
      case 'iff':
        return this.iff(of(sentence.left), of(sentence.right));
      case 'next':
        return this.next(of(sentence.operand));
      case 'eventually':
        return this.until(this.true, of(sentence.operand), sentence.bounds);
      case 'always':
        return this.always(of(sentence.operand), sentence.bounds);
      case 'until':
        return this.until(of(sentence.left), of(sentence.right), sentence.bounds);
      default:
        throw new Error(`No formula of linear time was given for "${sentence.kind}".`);
    }
  }

  atom(atom: number): Ltl {
    return this.literal(signed(atom, true));
  }

  literal(literal: SignedAtom): Ltl {
    return (this.literals[literal] ??= this.intern(
      `${literal}`,
      { kind: 'literal', literal },
      false,
    ));
  }

  and(operands: readonly Ltl[]): Ltl {
    return this.junction('and', operands);
  }

  or(operands: readonly Ltl[]): Ltl {
    return this.junction('or', operands);
  }

  implies(premise: Ltl, conclusion: Ltl): Ltl {
    return this.or([this.not(premise), conclusion]);
  }

  iff(left: Ltl, right: Ltl): Ltl {
    return this.and([this.implies(left, right), this.implies(right, left)]);
  }

  next(operand: Ltl): Ltl {
    if (operand === this.false) return operand;
    if (operand.kind === 'and') return this.and(operand.operands.map((each) => this.next(each)));
    return this.intern(`○${operand.id}`, { kind: 'next', operand }, true);
  }

  until(left: Ltl, right: Ltl, bounds: Bounds = UNBOUNDED): Ltl {
    return this.binary({ kind: 'until', bounds, left, right });
  }

  always(operand: Ltl, bounds: Bounds = UNBOUNDED): Ltl {
    return this.binary({ kind: 'release', bounds, left: this.false, right: operand });
  }

  not(formula: Ltl): Ltl {
    let negation = this.negations.get(formula);
    if (negation === undefined) {
      negation = this.dual(formula);
      this.negations.set(formula, negation);
    }
    return negation;
  }

  /** What an until or a release asks of now and of the next moment, which comes after `duration`. */
  unfold(formula: Ltl & Binary, duration: number): Ltl {
    const { kind, bounds, left, right } = formula;
    const lowered = { from: Math.max(bounds.from - duration, 0), to: bounds.to - duration };
    const rest = lowered.to < 0 ? undefined : this.binary({ kind, bounds: lowered, left, right });
    const isDue = bounds.from === 0;
    if (kind === 'release') {
      const later = rest === undefined ? this.true : this.or([left, this.next(rest)]);
      return this.and([isDue ? right : this.true, later]);
    }
    const mark = rest === formula ? this.postponed(formula) : this.true;
    const later = rest === undefined ? this.false : this.and([left, this.next(rest), mark]);
    return this.or([isDue ? right : this.false, later]);
  }

  private postponed(operand: Ltl): Ltl {
    return this.intern(`…${operand.id}`, { kind: 'postponed', operand }, true);
  }

  private dual(formula: Ltl): Ltl {
    switch (formula.kind) {
      case 'literal':
        return this.literal(formula.literal ^ 1);
      case 'and':
      case 'or': {
        const operands = formula.operands.map((operand) => this.not(operand));
        return formula.kind === 'and' ? this.or(operands) : this.and(operands);
      }
      case 'next':
        return this.next(this.not(formula.operand));
      case 'postponed':
        return this.false;
      default:
        return this.binary({
          kind: formula.kind === 'until' ? 'release' : 'until',
          bounds: formula.bounds,
          left: this.not(formula.left),
          right: this.not(formula.right),
        });
    }
  }

  private junction(kind: 'and' | 'or', parts: readonly Ltl[]): Ltl {
    const decisive = kind === 'and' ? this.false : this.true;
    const members = new Set(parts.flatMap((part) => (part.kind === kind ? part.operands : part)));
    if (members.has(decisive)) return decisive;
    const operands = [...members].sort((left, right) => left.id - right.id);
    if (operands.length === 1) return operands[0];
    const temporal = operands.some((operand) => operand.temporal);
    return this.intern(kind + operands.map(({ id }) => id).join(), { kind, operands }, temporal);
  }

  private binary(shape: Binary): Ltl {
    const { kind, bounds, left, right } = shape;
    const [hopeless, immediate] =
      kind === 'until' ? [this.false, this.true] : [this.true, this.false];
    if (right === hopeless || (right === immediate && bounds.from === 0)) return right;
    return this.intern(`${kind}${left.id} ${right.id} ${bounds.from} ${bounds.to}`, shape, true);
  }

  private intern(key: string, shape: Shape, temporal: boolean): Ltl {
    let formula = this.known.get(key);
    if (formula === undefined) {
      formula = { ...shape, id: this.known.size, temporal };
      this.known.set(key, formula);
    }
    return formula;
  }
}
