import { AxiomTable } from '../../model/axiom-table.ts';
import type { LogicalAxiom } from '../../model/axioms.ts';
import type { Budget } from '../../model/budget.ts';
import type { Concept } from '../../model/concepts.ts';
import type { Class } from '../../model/entities.ts';
import { LimitReached } from '../../model/errors.ts';
import {
  Compilation,
  SOMETHING,
  type Addition,
  type Assumption,
  type Compiled,
  type Meaning,
} from './compilation.ts';
import { complement, DOUBT, type ConceptId } from './concept-table.ts';
import { counterexampleTo, needsCounterexample } from './counterexamples.ts';
import type { SetAside } from './knowledge.ts';
import { Model } from './model.ts';
import { isStructural } from './role-axioms.ts';
import { Search } from './search.ts';
import { Signatures } from './signatures.ts';

export { SOMETHING, type Assumption, type SetAside, type Model };
export type { ModelGraph } from './model.ts';

export interface TableauOptions {
  /** Names in the axioms and in a call's assumptions denote different elements. */
  readonly uniqueNames?: boolean;
  /** Does not expand a node like one in an earlier model. Faster over many calls, but `Model.graph` is then partial. */
  readonly reuseModels?: boolean;
  /** For calls that have little in common: drops what was learnt as soon as it outweighs the axioms. */
  readonly forgetful?: boolean;
}

export type Outcome =
  /** With axioms ignored, only the others are known to be satisfiable. */
  | { readonly status: 'sat'; readonly model: Model; readonly ignored: readonly SetAside[] }
  /** The core is a subset of the assumptions that is enough, but need not be minimal. */
  | { readonly status: 'unsat'; readonly core: Assumption[] }
  | { readonly status: 'unknown'; readonly reason: string };

/** A search that has grown by this many facts since its first call is replaced, to keep memory flat. */
const GROWTH_ALLOWANCE = 200_000;
/** The same for the integers of remembered labels. */
const SIGNATURE_ALLOWANCE = 16_000_000;

export function negated(assumption: Assumption): Assumption {
  return complement(assumption);
}

/** An incremental reasoner for SROIQ(D) with `@` and Boolean formulas: assumptions in, a model or a core out. */
export class Tableau {
  private readonly structure: LogicalAxiom[] = [];
  private readonly additions: Addition[] = [];
  private readonly guardedStructure: Addition[] = [];
  private readonly assumable = new AxiomTable<LogicalAxiom>();
  private readonly assumptionOf: Assumption[] = [];
  /** By assumption. */
  private readonly meanings: Meaning[] = [];

  private compilation: Compilation | undefined;
  private signatures = new Signatures();
  private search: Search | undefined;
  private revision = 0;
  private sizeLimit = Infinity;
  private calls = 0;

  constructor(
    axioms: Iterable<LogicalAxiom> = [],
    private readonly options: TableauOptions = {},
  ) {
    for (const axiom of axioms) this.add(axiom);
  }

  /** The added axioms that were set aside, as of the last call of `solve`. */
  get ignored(): readonly SetAside[] {
    return this.compilation?.knowledge.ignored ?? [];
  }

  /**
   * The added axioms that break a rule of the logic, such as counting a transitive role. `solve`
   * still answers where it can be sure. Throws `LimitReached`.
   */
  illegalAxioms(budget: Budget): SetAside[] {
    const { ignored, dubious } = this.compilationFor([], budget).knowledge;
    return [...ignored, ...dubious].filter(({ illegal }) => illegal);
  }

  /** Adds an axiom for good, or to hold whenever `guard` does. A guarded role axiom holds when `guard` is assumed. */
  add(axiom: LogicalAxiom, guard?: Assumption): void {
    if (!isStructural(axiom)) this.additions.push({ axiom, guard });
    else if (guard === undefined) this.structure.push(axiom);
    else this.guardedStructure.push({ axiom, guard });
  }

  /**
   * Lets a name that has not been used yet stand for a concept in what follows. Unlike a definition
   * it adds no rule, so it costs nothing in the calls that do not mention it. No model has the name.
   */
  abbreviate(name: Class, body: Concept): void {
    const axiom: LogicalAxiom = { kind: 'EquivalentClasses', operands: [name, body] };
    this.additions.push({ axiom, guard: undefined, abbreviation: { name, body } });
  }

  /** The assumption that an axiom or a formula holds. */
  literal(axiom: LogicalAxiom): Assumption {
    if (axiom.kind === 'Not') return negated(this.literal(axiom.operand));
    const id = this.assumable.intern(axiom);
    if (id === this.assumptionOf.length) {
      const denial = needsCounterexample(axiom)
        ? counterexampleTo(axiom, String(id))
        : [{ kind: 'Not', operand: axiom } as const];
      const [formula, ...structure] = denial;
      const holds = isStructural(axiom)
        ? { structure: [axiom] }
        : { formula: axiom, structure: [] };
      this.assumptionOf.push(
        this.newAssumption({ axiom, ...holds }, { axiom, formula, structure }),
      );
    }
    return this.assumptionOf[id];
  }

  /** The assumption that `SOMETHING` is in the concept. */
  member(concept: Concept): Assumption {
    return this.literal({ kind: 'ClassAssertion', concept, individual: SOMETHING });
  }

  /** A fresh switch, to guard axioms with. */
  selector(): Assumption {
    return this.newAssumption({ structure: [] }, { structure: [] });
  }

  /** Can the axioms and the assumptions hold together? A model is valid until the next call. */
  solve(assumptions: readonly Assumption[], budget: Budget): Outcome {
    this.calls++;
    try {
      budget.check();
      return this.decide(assumptions, budget);
    } catch (error) {
      this.search = undefined;
      if (!(error instanceof LimitReached)) throw error;
      return { status: 'unknown', reason: error.message };
    }
  }

  /** Each way to give `over` truth values that can hold with the assumptions. Throws `LimitReached`. */
  *enumerate(
    over: readonly Assumption[],
    assumptions: readonly Assumption[],
    budget: Budget,
  ): Generator<Assumption[]> {
    const pending: Assumption[][] = [[]];
    for (let chosen = pending.pop(); chosen !== undefined; chosen = pending.pop()) {
      const outcome = this.solve([...assumptions, ...chosen], budget);
      if (outcome.status === 'unknown') throw new LimitReached(outcome.reason);
      if (outcome.status === 'unsat') continue;
      const next = over.at(chosen.length);
      if (next === undefined) yield chosen;
      else pending.push([...chosen, negated(next)], [...chosen, next]);
    }
  }

  private newAssumption(holds: Meaning, fails: Meaning): Assumption {
    return (this.meanings.push(holds, fails) - 2) as Assumption;
  }

  private structureOf(assumption: Assumption): LogicalAxiom[] {
    const guarded = this.guardedStructure.filter(({ guard }) => guard === assumption);
    return [...this.meanings[assumption].structure, ...guarded.map(({ axiom }) => axiom)];
  }

  private decide(assumptions: readonly Assumption[], budget: Budget): Outcome {
    const compilation = this.compilationFor(assumptions, budget);
    const { knowledge } = compilation;
    const compiled = assumptions.map((assumption) => {
      budget.tick();
      return compilation.compile(assumption);
    });
    const formulas = new Set(compiled.flatMap(({ mentions, formula }) => [...mentions, formula]));
    if (knowledge.names.size === 0 && compiled.every(({ mentions }) => mentions.length === 0))
      formulas.add(compilation.nonEmptiness);

    knowledge.absorb(budget);
    const search = this.searchFor(compilation);
    const dubious = [...knowledge.dubious, ...compiled.flatMap((each) => each.dubious)];
    const caution = dubious.length > 0 ? [complement(DOUBT)] : [];
    let refuted = search.refute([...formulas, ...caution], budget);
    if (refuted?.includes(complement(DOUBT))) refuted = search.refute([...formulas], budget);
    const allowance = this.options.forgetful ? 0 : GROWTH_ALLOWANCE;
    if (this.sizeLimit === Infinity) this.sizeLimit = 2 * search.size + allowance;
    if (refuted !== undefined)
      return { status: 'unsat', core: this.coreOf(assumptions, compiled, new Set(refuted)) };

    const call = this.calls;
    const model = new Model(search, formulas.size, () => this.calls === call);
    const ignored = [...knowledge.ignored, ...compiled.flatMap((each) => each.ignored)];
    return { status: 'sat', model, ignored: search.isInDoubt ? [...ignored, ...dubious] : ignored };
  }

  /** The assumptions behind the formulas that are to blame, and all the structural ones. */
  private coreOf(
    assumptions: readonly Assumption[],
    compiled: readonly Compiled[],
    blamed: Set<ConceptId>,
  ): Assumption[] {
    const core = new Set(assumptions.filter((_, i) => blamed.delete(compiled[i].formula)));
    // A name matters by itself when unique names or a key apply to it.
    assumptions.forEach((assumption, i) => {
      if (core.has(assumption)) for (const mention of compiled[i].mentions) blamed.delete(mention);
    });
    assumptions.forEach((assumption, i) => {
      const mentions = compiled[i].mentions.filter((mention) => blamed.delete(mention));
      if (mentions.length > 0 || this.structureOf(assumption).length > 0) core.add(assumption);
    });
    return assumptions.filter((assumption) => core.delete(assumption));
  }

  private compilationFor(assumptions: readonly Assumption[], budget: Budget): Compilation {
    const assumed = assumptions.flatMap((assumption) => this.structureOf(assumption));
    const structure = [...this.structure, ...assumed];
    const known = this.compilation?.structure;
    const isSame =
      known?.length === structure.length && known.every((each, i) => each === structure[i]);
    if (this.compilation === undefined || !isSame) {
      const meaningOf = (assumption: Assumption): Meaning => this.meanings[assumption];
      this.compilation = new Compilation(
        structure,
        meaningOf,
        this.options.uniqueNames ?? false,
        budget,
      );
      this.revision = -1;
    }
    this.compilation.catchUp(this.additions, budget);
    return this.compilation;
  }

  private searchFor({ knowledge }: Compilation): Search {
    const isOutdated = this.revision !== knowledge.revision;
    if (isOutdated || this.signatures.size > SIGNATURE_ALLOWANCE) {
      this.revision = knowledge.revision;
      this.signatures = new Signatures();
      this.search = undefined;
    }
    if (this.search === undefined || this.search.size > this.sizeLimit) {
      this.search = new Search(knowledge, this.signatures, this.options.reuseModels ?? false);
      this.sizeLimit = Infinity;
    }
    return this.search;
  }
}
