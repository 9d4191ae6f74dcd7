import { complement, DOUBT, TOP, type ConceptId, type ConceptTable } from './concept-table.ts';
import type { RoleBox, RoleId } from './role-box.ts';

/** What `∀R.C` asks for. */
export interface Obligations {
  /** Of the node that has it. */
  readonly here: readonly ConceptId[];
  /** Of each neighbour by an `R` edge. */
  readonly next: ConceptId;
}

/**
 * Carries universal restrictions along transitive roles and chains. The concepts that it makes are
 * the states of each role's automaton, built only as far as a search walks into them.
 */
export class Paths {
  private readonly obligations = new Map<ConceptId, Obligations>();
  private readonly continuations = new Map<ConceptId, readonly ConceptId[]>();

  constructor(
    private readonly concepts: ConceptTable,
    private readonly roles: RoleBox,
  ) {}

  obligationsOf(universal: ConceptId): Obligations {
    let obligations = this.obligations.get(universal);
    if (obligations === undefined) {
      obligations = this.findObligations(universal);
      this.obligations.set(universal, obligations);
    }
    return obligations;
  }

  /** What holds where a path has ended and may go on. */
  continuationsOf(pathEnd: ConceptId): readonly ConceptId[] {
    let continuations = this.continuations.get(pathEnd);
    if (continuations === undefined) {
      const { role, operand } = this.concepts.entry(pathEnd);
      const { suffixes = [], transitive = false } = this.roles.pathRulesOf(role) ?? {};
      continuations = [
        operand,
        ...(transitive ? [this.concepts.only(role, operand)] : []),
        ...suffixes.map((steps) => this.along(steps, pathEnd)),
      ];
      this.continuations.set(pathEnd, continuations);
    }
    return continuations;
  }

  /**
   * Counting sees single edges only. So under a bound on a role that is not simple, either no longer
   * path ends in the filler, or there is a doubt.
   */
  safeguardOf(atMost: ConceptId): ConceptId {
    const { concepts, roles } = this;
    const { role, operand } = concepts.entry(atMost);
    const rules = roles.pathRulesOf(role);
    if (rules === undefined) return TOP;
    const { wholes, prefixes, suffixes } = rules;
    if (wholes.length + prefixes.length + suffixes.length > 0) return DOUBT;
    return concepts.or([this.along([role, role], complement(operand)), DOUBT]);
  }

  private findObligations(universal: ConceptId): Obligations {
    const { role, operand } = this.concepts.entry(universal);
    const filler = complement(operand);
    const rules = this.roles.pathRulesOf(role);
    if (rules === undefined) return { here: [], next: filler };
    const goesOn = rules.transitive || rules.suffixes.length > 0;
    const next = goesOn ? this.concepts.pathEnd(role, filler) : filler;
    const here = [
      ...rules.wholes.map((steps) => this.along(steps, next)),
      ...rules.prefixes.map((steps) => this.along(steps, universal)),
    ];
    return { here, next };
  }

  private along(steps: readonly RoleId[], goal: ConceptId): ConceptId {
    return steps.reduceRight((filler, step) => this.concepts.only(step, filler), goal);
  }
}
