import type { Activity } from './activity.ts';
import type { Clauses } from './clauses.ts';
import { IntList, IntTable } from './int-list.ts';
import { negate, variableOf, type Literal } from './literal.ts';
import { DECIDED, type Trail } from './trail.ts';

export interface Lemma {
  /** The literal to assert first, then the latest of the others. */
  readonly literals: readonly Literal[];
  /** How many decision levels they span. */
  readonly glue: number;
}

/** Walks back through the reasons of true literals. */
export class Analysis {
  private readonly seenIn = new IntTable();
  private walk = 0;
  private readonly pending = new IntList<Literal>();

  constructor(
    private readonly trail: Trail,
    private readonly clauses: Clauses,
    private readonly activity: Activity,
  ) {}

  /**
   * The first-UIP clause of true literals that cannot hold together, the latest of which is on the
   * present level. Figures 3.3 and 3.8 of "Boolean ABox reasoning" resolve on every propagated
   * literal, even one that is absent from the clause; this is the standard method instead.
   */
  lemmaOf(conflict: IntList<Literal>): Lemma {
    const { trail, pending } = this;
    const earlier: Literal[] = [];
    let unresolved = 0;
    let position = trail.literals.length;
    this.walk++;
    for (let premises = conflict; ; premises = pending) {
      while (premises.length > 0) {
        const premise = premises.pop();
        if (!this.firstSight(premise)) continue;
        this.activity.bump(variableOf(premise));
        if (trail.levelOf(premise) === trail.level) unresolved++;
        else earlier.push(premise);
      }
      do position--;
      while (!this.wasSeen(trail.literals.get(position)));
      const latest = trail.literals.get(position);
      if (--unresolved === 0) return this.lemma(latest, earlier);
      this.collectPremises(latest);
    }
  }

  /** The decisions from which a true literal follows. */
  decisionsBehind(literal: Literal): Literal[] {
    const decisions: Literal[] = [];
    this.walk++;
    this.pending.push(literal);
    while (this.pending.length > 0) {
      const next = this.pending.pop();
      if (!this.firstSight(next)) continue;
      if (this.trail.reasonOf(next) === DECIDED) decisions.push(next);
      else this.collectPremises(next);
    }
    return decisions;
  }

  private lemma(implicationPoint: Literal, earlier: readonly Literal[]): Lemma {
    const { trail } = this;
    const needed = earlier
      .filter((literal) => !this.followsFromSeen(literal))
      .sort((left, right) => trail.levelOf(right) - trail.levelOf(left));
    const levels = new Set(needed.map((literal) => trail.levelOf(literal)));
    return { literals: [implicationPoint, ...needed].map(negate), glue: levels.size + 1 };
  }

  private followsFromSeen(literal: Literal): boolean {
    if (this.trail.reasonOf(literal) === DECIDED) return false;
    this.collectPremises(literal);
    let follows = true;
    while (this.pending.length > 0) {
      const premise = this.pending.pop();
      follows &&= this.wasSeen(premise) || this.trail.levelOf(premise) === 0;
    }
    return follows;
  }

  private collectPremises(literal: Literal): void {
    const reason = this.trail.reasonOf(literal);
    if (reason > 0) this.clauses.collectPremises(reason, this.pending);
    else this.trail.collectPremises(reason, this.pending);
  }

  private wasSeen(literal: Literal): boolean {
    return this.seenIn.get(variableOf(literal)) === this.walk;
  }

  /** Marks a literal. Those that rest on no decision are of no interest, and never marked. */
  private firstSight(literal: Literal): boolean {
    if (this.wasSeen(literal) || this.trail.levelOf(literal) === 0) return false;
    this.seenIn.set(variableOf(literal), this.walk);
    return true;
  }
}
