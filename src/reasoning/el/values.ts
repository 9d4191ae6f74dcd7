import type { AttributeAxiom } from '../../model/axioms.ts';
import type { Budget } from '../../model/budget.ts';
import { LimitReached } from '../../model/errors.ts';
import { XSD_STRING, type Iri } from '../../model/vocabulary.ts';
import { Tableau } from '../tableau/tableau.ts';
import { sorted } from './concepts.ts';
import type { Atom, DataRestriction, Rules } from './rules.ts';

/** Decides whether one element can meet its data restrictions, which no other element affects. */
export class ValueChecker {
  /** Attributes that cannot take just any strings. */
  private readonly constrained = new Set<Iri>();
  private readonly verdicts = new Map<string, boolean>();
  private tableau: Tableau | undefined;

  constructor(
    private readonly rules: Rules,
    private readonly axioms: readonly AttributeAxiom[],
  ) {
    for (const axiom of axioms) {
      if (axiom.kind === 'DatatypeDefinition') continue;
      if (axiom.kind === 'DataPropertyRange' && 'iri' in axiom.range)
        if (axiom.range.iri === XSD_STRING) continue;
      const attributes =
        'operands' in axiom ? axiom.operands : ['sub' in axiom ? axiom.sub : axiom.attribute];
      for (const { iri } of attributes) this.constrained.add(iri);
    }
  }

  canHave(atoms: readonly Atom[], budget: Budget): boolean {
    const restrictions = atoms.flatMap((atom) => this.rules.atoms[atom].data ?? []);
    if (restrictions.every((restriction) => this.isFreeString(restriction))) return true;
    const key = sorted(atoms).join();
    let verdict = this.verdicts.get(key);
    if (verdict === undefined) this.verdicts.set(key, (verdict = this.solve(restrictions, budget)));
    return verdict;
  }

  private isFreeString(restriction: DataRestriction): boolean {
    return (
      restriction.kind === 'DataHasValue' &&
      restriction.value.datatype === XSD_STRING &&
      !this.constrained.has(restriction.attribute.iri)
    );
  }

  private solve(restrictions: readonly DataRestriction[], budget: Budget): boolean {
    const tableau = (this.tableau ??= new Tableau(this.axioms));
    const outcome = tableau.solve(
      restrictions.map((restriction) => tableau.member(restriction)),
      budget,
    );
    if (outcome.status === 'unknown') throw new LimitReached(outcome.reason);
    return outcome.status === 'sat' && outcome.ignored.length === 0;
  }
}
