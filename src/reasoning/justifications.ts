import { isAssertion, type LogicalAxiom } from '../model/axioms.ts';
import type { Budget } from '../model/budget.ts';
import { LimitReached } from '../model/errors.ts';
import { forEachEntity, signatureOf } from '../model/traversal.ts';
import type { Iri } from '../model/vocabulary.ts';
import { Saturator } from './el/saturator.ts';
import { INCONSISTENCY } from './goals.ts';
import { ModuleExtractor } from './modules.ts';
import { negated, Tableau } from './tableau/tableau.ts';
import { followsBySaturation, scopeOf, Tiers } from './tiers.ts';

const MANY_AXIOMS = 2000;

/** A minimal subset of the items that still holds, given that all of them do (Junker's QuickXplain). */
export function shrink<Item>(
  items: readonly Item[],
  holds: (subset: readonly Item[]) => boolean,
): Item[] {
  const needed = (kept: readonly Item[], rest: readonly Item[], grown: boolean): Item[] => {
    if (rest.length === 0 || (grown && holds(kept))) return [];
    if (rest.length === 1) return [...rest];
    const [first, second] = [rest.slice(0, rest.length >> 1), rest.slice(rest.length >> 1)];
    const ofSecond = needed([...kept, ...first], second, true);
    return [...needed([...kept, ...ofSecond], first, ofSecond.length > 0), ...ofSecond];
  };
  return needed([], items, true);
}

/** A part of the search: the justifications that have all of `kept` and none of `removed`. */
interface Branch {
  readonly removed: ReadonlySet<LogicalAxiom>;
  readonly kept: ReadonlySet<LogicalAxiom>;
}

/** Finds the minimal sets of axioms that entail a goal. Methods throw `LimitReached`. */
export class JustificationSearch {
  private readonly background: LogicalAxiom[];
  private readonly candidates: LogicalAxiom[];

  constructor(
    private readonly tiers: Tiers,
    private readonly goal: LogicalAxiom,
    private readonly budget: Budget,
    isBackground: (axiom: LogicalAxiom) => boolean = () => false,
  ) {
    const separable = scopeOf(goal) === 'terminology' && tiers.consistent(budget);
    const module = tiers.moduleFor([goal], separable ? 'terminology' : 'everything');
    this.background = module.filter((axiom) => isBackground(axiom));
    this.candidates = module.filter((axiom) => !isBackground(axiom));
  }

  /**
   * Reiter's hitting-set tree. The branches of a node exclude each other, so no set of removals is
   * tried twice and only the current path is kept.
   */
  *all(): Generator<readonly LogicalAxiom[], void> {
    const found: (readonly LogicalAxiom[])[] = [];
    const branches: Branch[] = [{ removed: new Set(), kept: new Set() }];
    for (let branch = branches.pop(); branch !== undefined; branch = branches.pop()) {
      this.budget.check();
      const { removed, kept } = branch;
      let justification = narrowest(found, branch);
      if (justification === undefined) {
        justification = this.within(this.candidates.filter((axiom) => !removed.has(axiom)));
        if (justification === undefined) continue;
        found.push(justification);
        yield justification;
      }
      const free = justification.filter((axiom) => !kept.has(axiom));
      for (let i = free.length - 1; i >= 0; i--) {
        branches.push({
          removed: new Set([...removed, free[i]]),
          kept: new Set([...kept, ...free.slice(0, i)]),
        });
      }
    }
  }

  private within(axioms: readonly LogicalAxiom[]): LogicalAxiom[] | undefined {
    let support: Set<LogicalAxiom> | undefined;
    for (const attempt of widening(axioms, this.goal)) {
      support = this.supportIn(attempt);
      if (support !== undefined) break;
    }
    if (support === undefined) return undefined;
    const relevant = new Set(this.moduleOf([...this.background, ...support]));
    const background = this.background.filter((axiom) => relevant.has(axiom));
    const suspects = axioms.filter((axiom) => relevant.has(axiom));
    const { uniqueNames, setAside } = this.tiers;
    return shrink(suspects, (subset) =>
      new Tiers([...background, ...subset], uniqueNames, setAside).entails(this.goal, this.budget),
    );
  }

  /** The axioms that some proof of the goal uses, or `undefined` if there is no proof. */
  private supportIn(axioms: readonly LogicalAxiom[]): Set<LogicalAxiom> | undefined {
    const { budget, goal } = this;
    const saturator = new Saturator([...this.background, ...axioms], budget, { record: true });
    const used = new Set<LogicalAxiom>();
    const takeProof = (): void => {
      const { traced, untraced } = saturator.proof();
      for (const axiom of [...traced, ...untraced]) used.add(axiom);
    };
    const follows =
      goal === INCONSISTENCY ? false : followsBySaturation(saturator, goal, budget, takeProof);
    if (follows === true) return used;
    const consistent = saturator.consistent(budget);
    if (consistent === false) {
      takeProof();
      return used;
    }
    return follows === false && consistent ? undefined : this.coreIn(axioms);
  }

  private coreIn(axioms: readonly LogicalAxiom[]): Set<LogicalAxiom> | undefined {
    const tableau = new Tableau(this.background, { uniqueNames: this.tiers.uniqueNames });
    const assumptions = axioms.map((axiom) => tableau.literal(axiom));
    const denial = negated(tableau.literal(this.goal));
    const outcome = tableau.solve([...assumptions, denial], this.budget);
    if (outcome.status === 'unknown') throw new LimitReached(outcome.reason);
    if (outcome.status === 'sat') {
      for (const each of outcome.ignored) this.tiers.setAside.set(each.axiom, each);
      return undefined;
    }
    const core = new Set(outcome.core);
    const used = axioms.filter((_, i) => core.has(assumptions[i]));
    // Under unique names, or with a key, merely mentioning an individual may be what is needed.
    const alone = new Tiers([...this.background, ...used], this.tiers.uniqueNames);
    return new Set(alone.entails(this.goal, this.budget) ? used : axioms);
  }

  private moduleOf(axioms: readonly LogicalAxiom[]): LogicalAxiom[] {
    const extractor = new ModuleExtractor(axioms, { uniqueNames: this.tiers.uniqueNames });
    return extractor.extract(signatureOf([this.goal]));
  }
}

/** Among many assertions, first those one and two links from the goal's individuals, and only then all. */
function* widening(
  axioms: readonly LogicalAxiom[],
  goal: LogicalAxiom,
): Generator<readonly LogicalAxiom[]> {
  let near: readonly LogicalAxiom[] = [goal];
  for (let distance = 0; distance < 2 && axioms.length > MANY_AXIOMS; distance++) {
    const names = new Set(near.flatMap(individualsIn));
    if (names.size === 0) break;
    const isNear = (axiom: LogicalAxiom): boolean =>
      !isAssertion(axiom) || individualsIn(axiom).some((name) => names.has(name));
    const attempt = axioms.filter(isNear);
    if (attempt.length * 2 > axioms.length) break;
    yield attempt;
    near = attempt.filter(isAssertion);
  }
  yield axioms;
}

function individualsIn(axiom: LogicalAxiom): Iri[] {
  const iris: Iri[] = [];
  forEachEntity(axiom, ({ kind, iri }) => kind === 'NamedIndividual' && iris.push(iri));
  return iris;
}

/** Of the known justifications that survive in a branch, the one that gives the fewest sub-branches. */
function narrowest(
  found: readonly (readonly LogicalAxiom[])[],
  { removed, kept }: Branch,
): readonly LogicalAxiom[] | undefined {
  let best: readonly LogicalAxiom[] | undefined;
  let fewest = Infinity;
  for (const justification of found) {
    if (justification.some((axiom) => removed.has(axiom))) continue;
    const free = justification.filter((axiom) => !kept.has(axiom)).length;
    if (free < fewest) [best, fewest] = [justification, free];
  }
  return best;
}
