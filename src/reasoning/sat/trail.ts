import { IntList, withRoom } from './int-list.ts';
import { negate, TRUE, variableOf, type Literal } from './literal.ts';

/** Why a literal holds: `DECIDED`, a clause (above 0), or premises that the trail keeps (below 0). */
export type Reason = number;
export const DECIDED: Reason = 0;
const NO_PREMISES: Reason = -1;

/** The assignment, in the order in which it was made. */
export class Trail {
  readonly literals = new IntList<Literal>();
  variableCount = 0;

  private values = new Int8Array(64);
  private levels = new Int32Array(32);
  private reasons = new Int32Array(32);
  /** Runs of premises, each ended by `TRUE`. */
  private readonly premises = new IntList<Literal>();
  private readonly literalMarks = new IntList();
  private readonly premiseMarks = new IntList();

  constructor() {
    this.premises.push(TRUE);
    this.newVariable();
    this.assign(TRUE, NO_PREMISES);
  }

  get level(): number {
    return this.literalMarks.length;
  }

  newVariable(): number {
    if (this.variableCount === this.levels.length) {
      this.levels = withRoom(this.levels, this.variableCount + 1);
      this.reasons = withRoom(this.reasons, this.levels.length);
      this.values = withRoom(this.values, this.levels.length * 2);
    }
    return this.variableCount++;
  }

  isTrue(literal: Literal): boolean {
    return this.values[literal] === 1;
  }

  isFalse(literal: Literal): boolean {
    return this.values[literal] === -1;
  }

  isOpen(literal: Literal): boolean {
    return this.values[literal] === 0;
  }

  levelOf(literal: Literal): number {
    return this.levels[variableOf(literal)];
  }

  reasonOf(literal: Literal): Reason {
    return this.reasons[variableOf(literal)];
  }

  setReason(literal: Literal, reason: Reason): void {
    this.reasons[variableOf(literal)] = reason;
  }

  assign(literal: Literal, reason: Reason, level = this.level): void {
    this.values[literal] = 1;
    this.values[negate(literal)] = -1;
    this.levels[variableOf(literal)] = level;
    this.reasons[variableOf(literal)] = reason;
    this.literals.push(literal);
  }

  /** Notes a premise of the literal that `conclude` will assign next. */
  notePremise(premise: Literal): void {
    if (this.levelOf(premise) > 0) this.premises.push(premise);
  }

  /** Assigns a literal that follows from the premises noted since the last conclusion. */
  conclude(literal: Literal): void {
    const last = this.premises.length - 1;
    if (this.premises.get(last) === TRUE) {
      this.assign(literal, NO_PREMISES, 0);
    } else {
      this.premises.push(TRUE);
      this.assign(literal, -1 - last);
    }
  }

  /** Appends the premises of a literal that was concluded. */
  collectPremises(reason: Reason, into: IntList<Literal>): void {
    for (let i = -1 - reason; this.premises.get(i) !== TRUE; i--) into.push(this.premises.get(i));
  }

  openLevel(): void {
    this.literalMarks.push(this.literals.length);
    this.premiseMarks.push(this.premises.length);
  }

  /**
   * Undoes the levels above the given one, and returns the position from which the trail changed.
   * Literals that rest on no decision stay, wherever they were found.
   */
  backtrack(level: number, onUnassigned: (literal: Literal) => void): number {
    const start = this.literalMarks.get(level);
    let kept = start;
    for (let i = start; i < this.literals.length; i++) {
      const literal = this.literals.get(i);
      if (this.levelOf(literal) === 0) {
        this.literals.set(kept++, literal);
      } else {
        this.values[literal] = this.values[negate(literal)] = 0;
        onUnassigned(literal);
      }
    }
    this.literals.length = kept;
    this.premises.length = this.premiseMarks.get(level);
    this.literalMarks.length = this.premiseMarks.length = level;
    return start;
  }
}
