import type { LogicalAxiom } from '../../model/axioms.ts';
import { propertyOf } from '../../model/concepts.ts';
import { groupBy } from '../../model/lists.ts';
import { Algebra, childrenOf, conjunctsOf, type Shared } from '../../model/pin/algebra.ts';
import { shareFact, type Fact } from '../../model/pin/facts.ts';
import { share, shareFormula } from '../../model/pin/sharing.ts';
import { signatureOf } from '../../model/traversal.ts';
import type { Iri } from '../../model/vocabulary.ts';
import { formulasOf, type Domain } from '../actions/domain.ts';
import { Steps } from '../actions/step.ts';
import { closureOf, type Formula, type Move } from './formula.ts';

type Plain = Formula & { kind: 'plain' };

/** The part of a domain that a formula and the modal statements can reach. */
export class System {
  readonly algebra: Algebra;
  readonly steps: Steps;
  /** The axioms that hold in the initial state. */
  readonly axioms: readonly LogicalAxiom[];
  readonly moves: readonly Move[];
  /** The parts without modalities. */
  readonly plain: readonly Plain[];
  /** All that the formulas and the calls read or write. */
  readonly mentioned: readonly LogicalAxiom[];
  /** The facts that some call may change, by their assertions. */
  readonly fluents: ReadonlyMap<Shared, Fact>;
  readonly hasLoops: boolean;

  private readonly fluentsByName: ReadonlyMap<Iri, readonly Fact[]>;
  private readonly hasUniqueNames: boolean;
  private readonly changing = new Map<Shared, boolean>();
  private readonly shared = new Map<Plain, Shared>();

  constructor(
    readonly domain: Domain,
    sought: Formula,
    /** The modal statements that hold in the initial state. */
    readonly given: readonly Formula[],
    /** Starts from any model of the TBox. */
    readonly ignoresFacts: boolean,
  ) {
    const ignored = new Set(ignoresFacts ? domain.terminology.facts : []);
    this.axioms = domain.ontology.axioms.filter((axiom) => !ignored.has(axiom));
    this.algebra = new Algebra(domain.ontology.uniqueNames);
    this.steps = new Steps(this.algebra, domain.terminology);
    const { formulas, moves } = closureOf([sought, ...given]);
    this.moves = moves;
    this.plain = formulas.filter((formula) => formula.kind === 'plain');
    this.mentioned = [
      ...this.plain.map(({ axiom }) => axiom),
      ...moves.flatMap(({ action }) => formulasOf({ ...action, preconditions: [] })),
    ];
    const facts = moves.flatMap(({ action }) => this.steps.of(action).facts);
    this.fluents = new Map(facts.map((fact) => [shareFact(this.algebra, fact), fact]));
    this.hasLoops = formulas.some(
      (formula) => formula.kind === 'stay' || (formula.kind === 'reach' && formula.hasLoops),
    );
    this.fluentsByName = groupBy(this.fluents.values(), ({ name }) => name.iri);
    this.hasUniqueNames =
      this.algebra.uniqueNames &&
      facts
        .flatMap((fact) => (fact.kind === 'edge' ? [fact.subject, fact.object] : fact.subject))
        .every(({ kind }) => kind === 'NamedIndividual');
  }

  assertionOf(formula: Plain): Shared {
    const assertion = this.shared.get(formula) ?? shareFormula(this.algebra, formula.axiom);
    this.shared.set(formula, assertion);
    return assertion;
  }

  /** The fluents that may be the same membership as this one, which is among them. */
  aliasesOf(fact: Fact): readonly Fact[] {
    return this.hasUniqueNames ? [fact] : (this.fluentsByName.get(fact.name.iri) ?? []);
  }

  /** The conjuncts of a call's precondition that no call can change. */
  rigidPreconditionsOf({ preconditions }: Move): Shared[] {
    return preconditions
      .flatMap((each) => (each.kind === 'plain' ? [this.assertionOf(each)] : []))
      .flatMap(conjunctsOf)
      .filter((formula) => !this.isChanging(formula));
  }

  /** The constraints that can block these calls, and the definitions that carry their changes to the formulas. */
  axiomsInForce(moves: readonly Move[]): LogicalAxiom[] {
    const { algebra, steps, domain } = this;
    const facts = moves.flatMap(({ action }) => steps.of(action).facts);
    const constraints = steps.constraints.near(facts).map(({ axiom }) => axiom);
    const read = moves.flatMap(({ action: { literals, complex, occluded } }) => [
      ...[...literals, ...complex, ...occluded].flatMap(({ condition }) => condition ?? []),
      ...complex.map(({ effect }) => effect),
    ]);
    const axioms = new Set([...this.plain.map(({ axiom }) => axiom), ...read, ...constraints]);
    const definitions = new Set<LogicalAxiom>();
    for (const axiom of axioms) {
      for (const name of signatureOf([axiom])) {
        const definition = domain.terminology.definitions.get(name.iri);
        if (!definition || name.kind !== 'Class' || !this.isChanging(algebra.name(name))) continue;
        axioms.add(definition.axiom);
        definitions.add(definition.axiom);
      }
    }
    return [...definitions, ...constraints];
  }

  private isChanging(node: Shared): boolean {
    let result = this.changing.get(node);
    if (result === undefined) {
      const own = node.kind === 'name' ? node.name : 'role' in node && propertyOf(node.role);
      const definition = own && this.domain.terminology.definitions.get(own.iri);
      const parts = definition ? [share(this.algebra, definition.body)] : [];
      result =
        (own && this.fluentsByName.has(own.iri)) ||
        [...parts, ...childrenOf(node)].some((part) => this.isChanging(part));
      this.changing.set(node, result);
    }
    return result;
  }
}
