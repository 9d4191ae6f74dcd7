import type { LogicalAxiom } from '../../model/axioms.ts';
import { LimitReached } from '../../model/errors.ts';
import type { Limits } from '../../reasoning/limits.ts';
import type { Cut } from './cuts.ts';
import type { Axioms } from './full-check.ts';
import type { Situation } from './situation.ts';

const CAUSES_PER_ROUND = 24;
const CLASHING_ASSERTIONS_PER_ROUND = 20_000;

/** Looks for conflicts that the graph does not show, among the axioms that can take part in one. */
export class Confirmation {
  private scope: Axioms | undefined;
  private stoppedBecause: string | undefined;

  constructor(private readonly situation: Situation) {
    if (situation.isCovered()) this.scope = [];
    else this.attempt(() => (this.scope = this.suspectModule()));
  }

  get limits(): Limits {
    return this.situation.full.limits(this.stoppedBecause);
  }

  /**
   * Some conflicts in what is left after a cut, with these consequences added. None if that is coherent,
   * or once the reasoner has run out of time, which `limits` then says.
   */
  conflictsAfter(cut: Cut, added: readonly LogicalAxiom[] = []): Axioms[] {
    const { situation, scope = [] } = this;
    const found: Axioms[] = [];
    if (scope.length === 0) return found;
    this.attempt(() => {
      const removed = new Set(situation.axiomsOf(cut));
      const { full, graph } = situation;
      const axioms = [...scope.filter((axiom) => !removed.has(axiom)), ...added];
      // The reasoner explains an inconsistency in one way at a time, the assertion store in thousands.
      for (const conflict of situation.inconsistentSets(axioms)) {
        if (found.push(conflict) === CLASHING_ASSERTIONS_PER_ROUND) break;
      }
      if (found.length > 0) return;
      const reasoner = full.reasonerFor(axioms);
      for (const { mips } of full.causes(reasoner, full.victims(reasoner), graph)) {
        if (found.push(mips) === CAUSES_PER_ROUND) break;
      }
    });
    return found;
  }

  /** A cut or a consequence makes nothing unsatisfiable that was not, so the victims' module is enough. */
  private suspectModule(): Axioms {
    const { full, axioms, budget } = this.situation;
    budget.report('Checking with the full reasoner');
    const victims = full.victims(full.reasonerFor(axioms));
    return victims.length === 0 ? [] : full.modules(axioms, victims)(victims);
  }

  private attempt(work: () => void): void {
    if (this.stoppedBecause !== undefined) return;
    try {
      work();
    } catch (error) {
      if (!(error instanceof LimitReached)) throw error;
      this.stoppedBecause = error.message;
    }
  }
}
