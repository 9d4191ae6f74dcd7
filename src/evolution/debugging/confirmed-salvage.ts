import { AxiomTable } from '../../model/axiom-table.ts';
import type { LogicalAxiom } from '../../model/axioms.ts';
import { isMappingFormat } from '../../model/document.ts';
import type { AxiomId } from '../../model/ontology.ts';
import type { AxiomSet } from './axiom-sets.ts';
import { blamedParts } from './blamed-parts.ts';
import type { Confirmation } from './confirmation.ts';
import type { Cut } from './cuts.ts';
import type { Axioms } from './full-check.ts';
import { isGroup, subgroup } from './inclusions.ts';
import { Remainder } from './remainder.ts';
import { salvage, type Salvaged } from './salvage.ts';
import type { Situation } from './situation.ts';

const MOST_PARDONS_TRIED = 24;

/** Salvages on the graph, and has the full reasoner confirm the result. It takes the situation's graph over. */
export class ConfirmedSalvage {
  private readonly remainder: Remainder;

  constructor(
    private readonly situation: Situation,
    private readonly confirmation: Confirmation,
  ) {
    this.remainder = new Remainder(situation.graph, situation.budget);
  }

  /** How much the graph would salvage from the sources, up to `enough`. */
  count(cut: Cut, sources: AxiomSet, enough: number): number {
    return salvage(this.remainder, cut, sources, { enough, partsOnly: this.isMapping }).length;
  }

  /**
   * Tries again without whatever clashes in the full logic, until nothing does. If the reasoner runs
   * out of time, nothing is taken from a doubtful source: it could bring back the very conflict.
   */
  from(cut: Cut, sources: AxiomSet, doubtful: ReadonlySet<AxiomId>): Salvaged[] {
    const banned = new AxiomTable<LogicalAxiom>();
    for (;;) {
      const { salvaged, conflicts } = this.attempt(cut, sources, banned);
      if (this.isConfirmed(conflicts)) return this.pardoned(cut, sources, banned.axioms, salvaged);
      const before = banned.axioms.length;
      for (const conflict of conflicts) {
        for (const axiom of this.culpritIn(conflict, salvaged)) banned.intern(axiom);
      }
      if (banned.axioms.length === before)
        return salvaged.filter(({ source }) => !doubtful.has(source));
    }
  }

  /** Lifts the bans that later ones have made needless. */
  private pardoned(cut: Cut, sources: AxiomSet, bans: Axioms, confirmed: Salvaged[]): Salvaged[] {
    let [banned, best] = [bans, confirmed];
    for (const ban of bans.slice(0, -1).slice(0, MOST_PARDONS_TRIED)) {
      const others = banned.filter((other) => other !== ban);
      const { salvaged, conflicts } = this.attempt(cut, sources, new AxiomTable(others));
      if (this.isConfirmed(conflicts)) [banned, best] = [others, salvaged];
    }
    return best;
  }

  private attempt(
    cut: Cut,
    sources: AxiomSet,
    banned: AxiomTable,
  ): { salvaged: Salvaged[]; conflicts: Axioms[] } {
    this.situation.budget.report('Salvaging');
    const options = { banned, partsOnly: this.isMapping };
    const salvaged = this.novel(salvage(this.remainder, cut, sources, options));
    const added = salvaged.map(({ axiom }) => axiom);
    const conflicts = added.length > 0 ? this.confirmation.conflictsAfter(cut, added) : [];
    return { salvaged, conflicts };
  }

  private isConfirmed(conflicts: readonly Axioms[]): boolean {
    return conflicts.length === 0 && !this.confirmation.limits.limited;
  }

  /** An alignment can hold one direction of a correspondence, but no other consequence of it. */
  private readonly isMapping = (id: AxiomId): boolean => {
    const { ontology } = this.situation;
    const { format } = ontology.files[ontology.occurrences(id)[0].file].document;
    return isMappingFormat(format);
  };

  /** The graph cannot tell that a richer axiom is there already, or has just been cut. */
  private novel(salvaged: readonly Salvaged[]): Salvaged[] {
    const { ontology, incoming } = this.situation;
    const seen = new AxiomTable();
    return salvaged.filter(({ axiom }) => {
      const isNew = ontology.idOf(axiom) === undefined && !incoming.has(axiom) && !seen.has(axiom);
      seen.intern(axiom);
      return isNew;
    });
  }

  /** The last salvaged axiom of a conflict; of a long disjointness, one pair that the conflict needs. */
  private culpritIn(conflict: Axioms, salvaged: readonly Salvaged[]): Axioms {
    const last = salvaged.findLast(({ axiom }) => conflict.includes(axiom))?.axiom;
    if (last === undefined || !isGroup(last)) return last ? [last] : [];
    const parts = blamedParts(conflict, (axioms) => this.situation.full.isIncoherent(axioms));
    return parts[conflict.indexOf(last)].map((part) =>
      isGroup(part) ? subgroup(part, [0, 1]) : part,
    );
  }
}
