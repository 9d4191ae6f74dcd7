import type { LogicalAxiom } from '../model/axioms.ts';
import type { Budget } from '../model/budget.ts';
import { LimitReached } from '../model/errors.ts';
import type { Term } from '../model/shapes.ts';
import { signatureOf } from '../model/traversal.ts';
import { Saturator } from './el/saturator.ts';
import { INCONSISTENCY, inclusionsOf, isTerminological, terminologyOf } from './goals.ts';
import { ModuleExtractor } from './modules.ts';
import { negated, Tableau, type Assumption, type Model, type SetAside } from './tableau/tableau.ts';

/** Up to this many axioms, one tableau for all questions is cheaper than a module for each. */
const MOST_AXIOMS_SHARED = 1500;

/** `terminology` leaves the assertions out where it can, and is right only if they are consistent. */
export type Scope = 'terminology' | 'everything';

/**
 * One set of axioms and the reasoners over it, each built when first needed: saturation first,
 * and the tableau on a module for what saturation leaves open. Methods throw `LimitReached`.
 */
export class Tiers {
  private knownSaturator: Saturator | undefined;
  private knownConsistency: boolean | undefined;
  private knownAssertionTableau: Tableau | undefined;
  private terminology: readonly LogicalAxiom[] | undefined;
  private readonly extractors = new Map<readonly LogicalAxiom[], ModuleExtractor>();
  private readonly shared = new Map<readonly LogicalAxiom[], Tableau>();

  constructor(
    readonly axioms: readonly LogicalAxiom[],
    readonly uniqueNames: boolean,
    /** What any question so far has had to leave out. A `false` from `entails` is subject to it. */
    readonly setAside = new Map<LogicalAxiom, SetAside>(),
  ) {}

  saturator(budget: Budget): Saturator {
    if (this.knownSaturator === undefined) {
      this.knownSaturator = new Saturator(this.axioms, budget);
      const reason = 'rules are not reasoned with';
      for (const axiom of this.axioms)
        if (axiom.kind === 'DLSafeRule')
          this.setAside.set(axiom, { axiom, reason, illegal: false });
    }
    return this.knownSaturator;
  }

  consistent(budget: Budget): boolean {
    this.knownConsistency ??=
      this.saturator(budget).consistent(budget) ??
      this.modelOf(this.assertionTableau, [], budget) !== undefined;
    return this.knownConsistency;
  }

  entails(axiom: LogicalAxiom, budget: Budget): boolean {
    if (axiom === INCONSISTENCY) return !this.consistent(budget);
    const verdict = followsBySaturation(this.saturator(budget), axiom, budget);
    if (verdict === true || !this.consistent(budget)) return true;
    if (verdict === false) return false;
    const tableau = this.tableauFor([axiom], scopeOf(axiom));
    return this.modelOf(tableau, [negated(tableau.literal(axiom))], budget) === undefined;
  }

  /** The axioms that can bear on a question about these terms. */
  moduleFor(terms: readonly Term[], scope: Scope): LogicalAxiom[] {
    const axioms = this.axiomsIn(scope);
    let extractor = this.extractors.get(axioms);
    if (extractor === undefined) {
      extractor = new ModuleExtractor(axioms, { uniqueNames: this.uniqueNames });
      this.extractors.set(axioms, extractor);
    }
    return extractor.extract(signatureOf(terms));
  }

  /** A tableau that can answer any question about these terms, and find all their superclasses. */
  tableauFor(terms: readonly Term[], scope: Scope): Tableau {
    const axioms = this.axiomsIn(scope);
    if (axioms.length > MOST_AXIOMS_SHARED) return this.tableauOn(this.moduleFor(terms, scope));
    let tableau = this.shared.get(axioms);
    if (tableau === undefined) this.shared.set(axioms, (tableau = this.tableauOn(axioms)));
    return tableau;
  }

  /** For consistency, and for the named classes of individuals. */
  get assertionTableau(): Tableau {
    return (this.knownAssertionTableau ??= this.tableauFor([], 'everything'));
  }

  tableauOn(axioms: readonly LogicalAxiom[]): Tableau {
    return new Tableau(axioms, { uniqueNames: this.uniqueNames, reuseModels: true });
  }

  /** A model under the assumptions, valid until the tableau is next used. */
  modelOf(tableau: Tableau, assumptions: Assumption[], budget: Budget): Model | undefined {
    const outcome = tableau.solve(assumptions, budget);
    if (outcome.status === 'unknown') throw new LimitReached(outcome.reason);
    if (outcome.status === 'unsat') return undefined;
    for (const each of outcome.ignored) this.setAside.set(each.axiom, each);
    return outcome.model;
  }

  private axiomsIn(scope: Scope): readonly LogicalAxiom[] {
    return scope === 'everything' ? this.axioms : (this.terminology ??= terminologyOf(this.axioms));
  }
}

export function scopeOf(question: Term): Scope {
  return isTerminological(question) && question.kind !== 'HasKey' ? 'terminology' : 'everything';
}

/** `false` assumes that the axioms are consistent. `onProof` is called after each part is proved. */
export function followsBySaturation(
  saturator: Saturator,
  axiom: LogicalAxiom,
  budget: Budget,
  onProof?: () => void,
): boolean | undefined {
  const inclusions = inclusionsOf(axiom);
  if (inclusions === undefined) return undefined;
  saturator.expect(inclusions.map(({ sup }) => sup));
  let verdict: true | undefined = true;
  for (const { sub, sup } of inclusions) {
    const follows = saturator.follows(sub, sup, budget);
    if (follows === false) return false;
    if (follows) onProof?.();
    else verdict = undefined;
  }
  return verdict;
}
