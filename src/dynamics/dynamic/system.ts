import type { LogicalAxiom } from '../../model/axioms.ts';
import { propertyOf } from '../../model/concepts.ts';
import { Algebra, childrenOf, type Shared } from '../../model/pin/algebra.ts';
import { share, shareFormula } from '../../model/pin/sharing.ts';
import { signatureOf } from '../../model/traversal.ts';
import type { Iri } from '../../model/vocabulary.ts';
import { changedNames, type Domain } from '../actions/domain.ts';
import { Steps } from '../actions/step.ts';
import { closureOf, type Formula, type Move } from './formula.ts';

/** The part of a domain that some formulas can reach. */
export class System {
  readonly algebra: Algebra;
  readonly steps: Steps;
  readonly moves: readonly Move[];
  /** The parts without modalities. */
  readonly plain: readonly (Formula & { kind: 'plain' })[];
  readonly hasLoops: boolean;

  private readonly changed: ReadonlySet<Iri>;
  private readonly changing = new Map<Shared, boolean>();

  constructor(
    readonly domain: Domain,
    roots: readonly Formula[],
  ) {
    this.algebra = new Algebra(domain.ontology.uniqueNames);
    this.steps = new Steps(this.algebra, domain.terminology);
    const { formulas, moves } = closureOf(roots);
    this.moves = moves;
    this.plain = formulas.filter((formula) => formula.kind === 'plain');
    this.hasLoops = formulas.some(
      (formula) => formula.kind === 'stay' || (formula.kind === 'reach' && formula.hasLoops),
    );
    this.changed = new Set(
      moves.flatMap(({ action }) => changedNames(action).map(({ iri }) => iri)),
    );
  }

  /** The conjuncts of a call's precondition that no call can change. */
  rigidPreconditionsOf({ preconditions }: Move): Shared[] {
    return preconditions
      .flatMap((each) => (each.kind === 'plain' ? [shareFormula(this.algebra, each.axiom)] : []))
      .flatMap((formula) => (formula.kind === 'and' ? formula.operands : [formula]))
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
        (own && this.changed.has(own.iri)) ||
        [...parts, ...childrenOf(node)].some((part) => this.isChanging(part));
      this.changing.set(node, result);
    }
    return result;
  }
}
