import { IntList, IntTable } from './int-list.ts';
import { negate, type Literal } from './literal.ts';
import type { Trail } from './trail.ts';

/** The position of a clause in the store. */
export type Clause = number;
export const NO_CLAUSE: Clause = 0;

// A clause is its size, its glue, the next clause that watches each of its first two literals,
// and its literals.
const GLUE = 1;
const NEXT = 2;
const LITERALS = 4;

/** Clauses that span no more decision levels than this are never forgotten. */
const LASTING_GLUE = 2;

/** The clauses, with unit propagation by two watched literals. */
export class Clauses {
  /** How many learnt clauses could be forgotten. */
  forgettable = 0;

  private store = new IntList();
  private watchers = new IntTable<Clause>();
  private propagated = 0;

  constructor(private readonly trail: Trail) {
    this.store.push(NO_CLAUSE);
  }

  /** The integers that the clauses take up. */
  get size(): number {
    return this.store.length;
  }

  /** Watches the first two literals. `glue` counts the decision levels of a learnt clause. */
  add(literals: readonly Literal[], glue = 0): Clause {
    const clause = this.store.length;
    this.store.push(literals.length);
    this.store.push(glue);
    for (let side = 0; side < 2; side++) {
      this.store.push(this.watchers.get(literals[side]));
      this.watchers.set(literals[side], clause);
    }
    for (const literal of literals) this.store.push(literal);
    if (glue > LASTING_GLUE) this.forgettable++;
    return clause;
  }

  /** Appends the true literals that contradict the clause's false ones. */
  collectPremises(clause: Clause, into: IntList<Literal>): void {
    for (let i = 0; i < this.store.get(clause); i++) {
      const literal = this.literal(clause, i);
      if (this.trail.isFalse(literal)) into.push(negate(literal));
    }
  }

  /** Assigns what the clauses force. Returns a clause that has become false, if there is one. */
  propagate(): Clause {
    const { literals } = this.trail;
    while (this.propagated < literals.length) {
      const conflict = this.visitWatchers(negate(literals.get(this.propagated++)));
      if (conflict !== NO_CLAUSE) return conflict;
    }
    return NO_CLAUSE;
  }

  rewind(position: number): void {
    this.propagated = Math.min(this.propagated, position);
  }

  /** Forgets the learnt clauses of highest glue, about half of them. */
  forgetSome(): void {
    const old = this.store;
    const clauses: Clause[] = [];
    for (let clause = 1; clause < old.length; clause += LITERALS + old.get(clause))
      clauses.push(clause);
    const glueOf = (clause: Clause): number => old.get(clause + GLUE);
    const worstFirst = clauses
      .filter((clause) => glueOf(clause) > LASTING_GLUE)
      .sort((left, right) => glueOf(right) - glueOf(left));
    const forgotten = new Set(worstFirst.slice(0, worstFirst.length >> 1));

    this.store = new IntList();
    this.store.push(NO_CLAUSE);
    this.watchers = new IntTable();
    this.forgettable = 0;
    for (const clause of clauses) {
      const literals: Literal[] = [];
      for (let i = 0; i < old.get(clause); i++)
        literals.push(old.get(clause + LITERALS + i) as Literal);
      const implied = literals.find(
        (literal) => this.trail.isTrue(literal) && this.trail.reasonOf(literal) === clause,
      );
      if (implied === undefined && forgotten.has(clause)) continue;
      const moved = this.add(literals, glueOf(clause));
      if (implied !== undefined) this.trail.setReason(implied, moved);
    }
  }

  private literal(clause: Clause, index: number): Literal {
    return this.store.get(clause + LITERALS + index) as Literal;
  }

  private visitWatchers(falsified: Literal): Clause {
    const { store, trail } = this;
    let link = 0;
    let clause = this.watchers.get(falsified);
    while (clause !== NO_CLAUSE) {
      const side = this.literal(clause, 0) === falsified ? 0 : 1;
      const other = this.literal(clause, 1 - side);
      const next = store.get(clause + NEXT + side);
      if (trail.isTrue(other)) {
        link = clause + NEXT + side;
      } else if (this.watchAnother(clause, side)) {
        if (link === 0) this.watchers.set(falsified, next);
        else store.set(link, next);
      } else if (trail.isFalse(other)) {
        return clause;
      } else {
        trail.assign(other, clause);
        link = clause + NEXT + side;
      }
      clause = next;
    }
    return NO_CLAUSE;
  }

  private watchAnother(clause: Clause, side: number): boolean {
    const { store } = this;
    const size = store.get(clause);
    for (let i = 2; i < size; i++) {
      const candidate = this.literal(clause, i);
      if (this.trail.isFalse(candidate)) continue;
      store.set(clause + LITERALS + i, this.literal(clause, side));
      store.set(clause + LITERALS + side, candidate);
      store.set(clause + NEXT + side, this.watchers.get(candidate));
      this.watchers.set(candidate, clause);
      return true;
    }
    return false;
  }
}
