import { subClassOf, type LogicalAxiom } from '../../model/axioms.ts';
import type { Budget } from '../../model/budget.ts';
import { propertyOf, type Concept } from '../../model/concepts.ts';
import { THING, type Class, type Individual } from '../../model/entities.ts';
import { LimitReached, Refusal } from '../../model/errors.ts';
import { Algebra, childrenOf, conjunctsOf, keyOf, type Shared } from '../../model/pin/algebra.ts';
import { factKey, shareFact } from '../../model/pin/facts.ts';
import { Pin, type Override } from '../../model/pin/pin.ts';
import { shareFormula } from '../../model/pin/sharing.ts';
import { forEachTerm } from '../../model/traversal.ts';
import { gapsOf, limitsOf } from '../../reasoning/limits.ts';
import { Prover } from '../../reasoning/prover.ts';
import type { Assumption, Model } from '../../reasoning/tableau/tableau.ts';
import { isShareable } from './constraints.ts';
import { formulasOf, type Domain, type GroundAction } from './domain.ts';
import { Regions } from './regions.ts';
import { Steps, type State } from './step.ts';

export interface RunOptions {
  /** Starts from any model of the TBox. */
  readonly ignoresFacts?: boolean;
  /** What will be asked besides the actions' own formulas. */
  readonly asked?: readonly LogicalAxiom[];
  /** For encoding the steps. */
  readonly budget?: Budget;
  /** Keeps only these constraints and facts, and gives each a guard, so that a core can name it. */
  readonly traced?: readonly LogicalAxiom[];
  /** For the `Prover`. */
  readonly largestUnnamed?: number;
}

/** The state after some steps. */
interface Moment {
  readonly state: State;
  readonly overrides: readonly Override[];
  /** Switches on the obligations of the step that led here, if it has any. */
  readonly selector?: Assumption;
}

/** The runs of a sequence of calls, as one knowledge base about their first state. */
export class Run {
  readonly prover: Prover;
  readonly steps: Steps;
  readonly regions: Regions;
  readonly actions: GroundAction[] = [];
  /** The assertions that hold at the start. */
  readonly facts: readonly LogicalAxiom[];
  readonly individuals = new Map<string, Individual>();
  /** Names for the restrictions on attributes, so that a model says where they hold. */
  readonly proxies = new Map<Shared, Class>();
  readonly guards = new Map<LogicalAxiom, Assumption>();

  private readonly moments: Moment[];

  constructor(
    readonly domain: Domain,
    actions: readonly GroundAction[],
    readonly options: RunOptions = {},
    readonly algebra = new Algebra(domain.ontology.uniqueNames),
  ) {
    const { definitions, constraints, facts } = domain.terminology;
    this.facts = options.ignoresFacts ? [] : facts;
    this.prover = new Prover([], algebra.uniqueNames, algebra, options.largestUnnamed);
    this.steps = new Steps(this.algebra, domain.terminology);
    const defining = Array.from(definitions.values(), ({ axiom }) => axiom);
    const given = [...defining, ...(options.traced ?? [...constraints, ...this.facts])];
    const all = [...given, ...(options.asked ?? [])];
    this.regions = new Regions(this.algebra, definitions, actions, (role) =>
      [...all, ...actions.flatMap(formulasOf)].some((axiom) => counts(axiom, role.iri)),
    );
    this.moments = [{ state: this.regions.at(0), overrides: [] }];
    for (const axiom of options.traced ?? [])
      this.guards.set(axiom, this.prover.tableau.selector());
    for (const axiom of [...given, ...this.regions.disjointness]) this.state(axiom);
    this.mention(given, true);
    this.mention(options.asked ?? []);
    for (const action of actions) {
      options.budget?.check();
      this.append(action);
    }
  }

  get length(): number {
    return this.actions.length;
  }

  /** Says in the first state what a concept or formula means after so many steps. */
  at(time: number): State {
    return this.moments[time].state;
  }

  /** The formula, read after so many steps. */
  formula(axiom: LogicalAxiom, time: number): Shared {
    return this.at(time)(shareFormula(this.algebra, axiom));
  }

  /** Switches on the first steps only: a later one that is stuck would hide what happens before it. */
  upTo(time: number): Assumption[] {
    return this.moments.slice(0, time + 1).flatMap(({ selector }) => selector ?? []);
  }

  /** The last of the first steps, counted from 1, that may rule some runs out. 0 if there is none. */
  lastObligation(time: number): number {
    return Math.max(
      0,
      this.moments.slice(0, time + 1).findLastIndex(({ selector }) => selector !== undefined),
    );
  }

  /** Goes on with other calls, and says how many steps stay. Only for local actions. */
  follow(actions: readonly GroundAction[]): number {
    const differing = this.actions.findIndex((action, time) => action !== actions.at(time));
    if (differing >= 0) {
      this.actions.length = differing;
      this.moments.length = differing + 1;
    }
    const kept = this.length;
    for (const action of actions.slice(kept)) this.append(action);
    return kept;
  }

  /** Makes sure that each model gives a meaning to all that these speak of. */
  mention(axioms: readonly LogicalAxiom[], areStated = false): void {
    for (const axiom of axioms) {
      let hasData = false;
      forEachTerm(axiom, (term) => {
        hasData ||= term.kind === 'DataProperty';
        const isIndividual = term.kind === 'NamedIndividual' || term.kind === 'AnonymousIndividual';
        if (!isIndividual || this.individuals.has(keyOf(term))) return;
        this.individuals.set(keyOf(term), term);
        this.prover.tableau.add(isThing(term));
      });
      if (hasData && !(areStated && isDataAssertion(axiom))) this.nameData(this.shared(axiom));
    }
  }

  /** A formula that nothing is known about. */
  freshBoolean(individual: Individual): Shared {
    return this.algebra.at(individual, this.algebra.name(this.prover.freshName()));
  }

  /** A model that is good until the next call, if there is one. Throws if it need not be a model of all axioms. */
  model(assumptions: readonly Assumption[], budget: Budget): Model | undefined {
    const outcome = this.prover.solve(assumptions, budget);
    if (outcome.status === 'unsat') return undefined;
    const illegal = outcome.ignored.find((each) => each.illegal);
    if (illegal)
      throw new Refusal('unsupported', illegal.reason, 'Remove or rephrase it', [[illegal.axiom]]);
    const { reason } = limitsOf(outcome.ignored, gapsOf(this.domain.ontology));
    if (reason !== undefined) throw new LimitReached(reason);
    return outcome.model;
  }

  /** Can these formulas be true in a run of the first steps? */
  isPossible(formulas: readonly Shared[], time: number, budget: Budget): boolean {
    const assumptions = this.assuming(formulas, time);
    return assumptions !== undefined && this.model(assumptions, budget) !== undefined;
  }

  /** Nothing if one of the formulas is plainly false. */
  assuming(formulas: readonly Shared[], time: number): Assumption[] | undefined {
    if (formulas.includes(this.algebra.bottom)) return undefined;
    const open = formulas.filter((formula) => formula !== this.algebra.top);
    return [...this.upTo(time), ...open.map((formula) => this.prover.literal(formula))];
  }

  /** Says that there are only the known individuals and so many more, and lists them all. */
  closure(unnamed: number): { readonly formula: Shared; readonly individuals: Individual[] } {
    const further = Array.from({ length: unnamed }, (_, i): Individual => ({
      kind: 'AnonymousIndividual',
      id: `further${i}`,
    }));
    const individuals = [...this.individuals.values(), ...further];
    const listed: Concept = { kind: 'ObjectOneOf', individuals };
    return { formula: shareFormula(this.algebra, subClassOf(THING, listed)), individuals };
  }

  private append(action: GroundAction): void {
    const { prover, regions, length: time } = this;
    const step = this.steps.of(action);
    const before = this.at(time);
    const changes = step.overrides(
      (index) => this.freshBoolean(step.freedoms[index].fact.subject),
      before,
    );
    const overrides = this.merged(
      this.moments[time].overrides,
      changes.filter(({ fact }) => !regions.covers(fact)),
    );
    const pin = new Pin(this.algebra, overrides, this.domain.terminology.definitions);
    const replaced = regions.at(time + 1);
    const state: State = (node) => pin.of(replaced(node));

    const obligations = step.obligations(before, state);
    const licensed = regions.isLicensed(time, before);
    const selector =
      obligations.length > 0 || licensed !== this.algebra.top
        ? prover.tableau.selector()
        : undefined;
    for (const part of conjunctsOf(licensed)) prover.add(part, selector);
    for (const { kind, axiom, formula } of obligations) {
      const guard = kind === 'constraint' ? this.guards.get(axiom) : undefined;
      if (kind === 'constraint' && this.options.traced && guard === undefined) continue;
      const switched =
        guard === undefined ? formula : this.algebra.implies(this.flagOf(guard), formula);
      for (const part of conjunctsOf(switched)) prover.add(part, selector);
    }
    this.mention([...formulasOf(action), ...action.call.arguments.map(isThing)]);
    this.actions.push(action);
    this.moments.push({ state, overrides, selector });
  }

  /** One override for each fact, with its value after the changes, so that the list does not grow with the run. */
  private merged(earlier: readonly Override[], changes: readonly Override[]): Override[] {
    const pin = new Pin(this.algebra, [...earlier, ...changes]);
    const changed = new Map(changes.map(({ fact }) => [factKey(fact), fact]));
    return [
      ...earlier.filter(({ fact }) => !changed.has(factKey(fact))),
      ...Array.from(changed.values(), (fact) => ({
        fact,
        value: pin.of(shareFact(this.algebra, fact)),
      })),
    ];
  }

  /** A formula that is true whenever the guard is assumed. */
  private flagOf(guard: Assumption): Shared {
    const flag = this.freshBoolean({ kind: 'AnonymousIndividual', id: 'flags' });
    this.prover.add(flag, guard);
    return flag;
  }

  /** Adds an axiom about the first state, in which history roles stand for the role that they split. */
  private state(axiom: LogicalAxiom): void {
    const shared = this.regions.names.length === 0 ? undefined : this.shared(axiom);
    const translated = shared && this.at(0)(shared);
    if (translated === undefined || translated === shared)
      this.prover.tableau.add(axiom, this.guards.get(axiom));
    else this.prover.add(translated, this.guards.get(axiom));
  }

  /** Nothing for a role axiom, a key or a rule. */
  private shared(axiom: LogicalAxiom): Shared | undefined {
    return isShareable(this.algebra, axiom) ? shareFormula(this.algebra, axiom) : undefined;
  }

  private nameData(node: Shared | undefined): void {
    if (node === undefined || this.proxies.has(node)) return;
    for (const child of childrenOf(node)) this.nameData(child);
    if (node.kind !== 'data') return;
    const proxy = this.prover.freshName();
    this.proxies.set(node, proxy);
    this.prover.tableau.add({ kind: 'EquivalentClasses', operands: [proxy, node.concept] });
  }
}

export function isDataAssertion({ kind }: LogicalAxiom): boolean {
  return kind === 'DataPropertyAssertion' || kind === 'NegativeDataPropertyAssertion';
}

export function isThing(individual: Individual): LogicalAxiom {
  return { kind: 'ClassAssertion', concept: THING, individual };
}

function counts(axiom: LogicalAxiom, role: string): boolean {
  let isCounted = false;
  forEachTerm(axiom, (term) => {
    if ('role' in term && /Cardinality|Functional/.test(term.kind))
      isCounted ||= propertyOf(term.role).iri === role;
  });
  return isCounted;
}
