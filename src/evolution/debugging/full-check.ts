import { subClassOf, type LogicalAxiom } from '../../model/axioms.ts';
import type { Budget } from '../../model/budget.ts';
import { some } from '../../model/concepts.ts';
import { ANY_LITERAL, EntityMap, NOTHING, THING } from '../../model/entities.ts';
import { LimitReached } from '../../model/errors.ts';
import { groupBy } from '../../model/lists.ts';
import { signatureOf } from '../../model/traversal.ts';
import { localName } from '../../model/vocabulary.ts';
import { emptiedBy, emptinessOf } from '../../reasoning/dl-lite/emptiness.ts';
import { TBoxGraph } from '../../reasoning/dl-lite/graph.ts';
import { INCONSISTENCY, terminologyOf } from '../../reasoning/goals.ts';
import { shrink } from '../../reasoning/justifications.ts';
import { limitsOf, type Limits } from '../../reasoning/limits.ts';
import { ModuleExtractor } from '../../reasoning/modules.ts';
import { Reasoner, type ReasonerOptions } from '../../reasoning/reasoner.ts';
import type { SetAside } from '../../reasoning/tableau/tableau.ts';
import { unaccountedIn } from './coverage.ts';
import { nodeOfPredicate, type Predicate } from './roots.ts';

const MOST_ALIKE = 5;

export type Axioms = readonly LogicalAxiom[];

/** A MIPS, the entities that it makes unsatisfiable, and others that were found to depend on those. */
export interface Cause {
  readonly mips: Axioms;
  readonly roots: readonly Predicate[];
  readonly derived: readonly Predicate[];
}

/** The axiom that says that the entity is unsatisfiable. For `owl:Thing` that is inconsistency. */
export function emptinessAxiom(entity: Predicate): LogicalAxiom {
  switch (entity.kind) {
    case 'Class':
      return entity.iri === THING.iri ? INCONSISTENCY : subClassOf(entity, NOTHING);
    case 'ObjectProperty':
      return subClassOf(some(entity), NOTHING);
    case 'DataProperty':
      return subClassOf(
        { kind: 'DataSomeValuesFrom', attribute: entity, range: ANY_LITERAL },
        NOTHING,
      );
  }
}

/** Questions about coherence in all of OWL, for one ontology and its subsets. Methods throw `LimitReached`. */
export class FullCheck {
  private readonly setAside = new Map<LogicalAxiom, SetAside>();

  constructor(
    private readonly options: Pick<ReasonerOptions, 'uniqueNames' | 'gaps'>,
    readonly budget: Budget,
  ) {}

  /** How far the answers so far can be trusted to have missed nothing. */
  limits(stoppedBecause?: string): Limits {
    return limitsOf([...this.setAside.values()], this.options.gaps ?? [], stoppedBecause);
  }

  reasonerFor(axioms: Axioms): Reasoner {
    return new Reasoner(axioms, { uniqueNames: this.options.uniqueNames });
  }

  /** The unsatisfiable entities. Of inconsistent axioms, `owl:Thing` alone. */
  victims(reasoner: Reasoner): Predicate[] {
    const { consistent, classes, roles, limited, reason } = reasoner.unsatisfiable(this.budget);
    if (limited) throw new LimitReached(reason);
    this.note(reasoner);
    return consistent === false ? [THING] : [...classes, ...roles];
  }

  entails(reasoner: Reasoner, axiom: LogicalAxiom): boolean {
    const answer = reasoner.entails(axiom, this.budget);
    if (answer.verdict === 'unknown' && answer.cause === 'limit')
      throw new LimitReached(answer.reason);
    this.note(reasoner);
    return answer.verdict === 'yes';
  }

  isIncoherent(axioms: Axioms): boolean {
    const graph = new TBoxGraph(axioms);
    if (!emptinessOf(graph, this.budget).coherent) return true;
    if (!graph.hasAssertions && unaccountedIn(graph).length === 0) return false;
    return this.victims(this.reasonerFor(axioms)).length > 0;
  }

  /** A MIPS among incoherent axioms. */
  mipsWithin(axioms: Axioms): Axioms {
    return shrink(axioms, (subset) => this.isIncoherent(subset));
  }

  /** Gives, for some of the victims of these axioms, the axioms that can make them unsatisfiable. */
  modules(axioms: Axioms, victims: readonly Predicate[]): (of: readonly Predicate[]) => Axioms {
    if (victims.includes(THING)) return () => axioms;
    const extractor = new ModuleExtractor(terminologyOf(axioms), this.options);
    return (entities) => extractor.extract(entities);
  }

  /**
   * Causes that account for each of the victims once. One that a graph shows to depend on a root is
   * not looked into.
   */
  *causes(reasoner: Reasoner, victims: readonly Predicate[], graph: TBoxGraph): Generator<Cause> {
    const open = new EntityMap<Predicate>();
    for (const victim of victims) open.set(victim, victim);
    const known: Omit<Cause, 'derived'>[] = [];
    for (const victim of victims) {
      if (open.get(victim) === undefined) continue;
      const justification = this.justify(reasoner, victim);
      if (justification === undefined) continue;
      let cause = known.find(({ mips }) => mips.every((axiom) => justification.has(axiom)));
      if (cause === undefined) known.push((cause = this.causeWithin([...justification], victim)));
      for (const root of cause.roots) open.delete(root);
      const derived = [victim, ...dependants(graph, [...cause.roots, victim])].flatMap((entity) => {
        const found = open.get(entity);
        open.delete(entity);
        return found ?? [];
      });
      yield { ...cause, derived };
    }
    if (victims.length > 0 && known.length === 0)
      throw new LimitReached(
        `no cause was found for ${localName(victims[0].iri)} being unsatisfiable`,
      );
  }

  /**
   * Clashes of their own, of entities that were taken for derived. Where classes are alike, one
   * justification hides the others. So each is tried with just its axioms over the names of the MIPS.
   */
  *causesBeside(mips: Axioms, derived: readonly Predicate[], axioms: Axioms): Generator<Cause> {
    const shared = new Set(signatureOf(mips).map(({ iri }) => iri));
    const own = groupBy(axioms, (axiom) =>
      signatureOf([axiom])
        .flatMap(({ iri }) => (shared.has(iri) ? [] : iri))
        .join(' '),
    );
    const alike = derived.filter(({ iri }) => (own.get(iri)?.length ?? 0) > 1);
    for (const entity of alike.slice(0, MOST_ALIKE)) {
      const subsets = mips.map((cut) => [
        ...mips.filter((axiom) => axiom !== cut),
        ...(own.get(entity.iri) ?? []),
      ]);
      const enough = subsets.find((subset) =>
        this.entails(this.reasonerFor(subset), emptinessAxiom(entity)),
      );
      if (enough !== undefined) yield { ...this.causeWithin(enough, entity), derived: [] };
    }
  }

  private causeWithin(justification: Axioms, victim: Predicate): Omit<Cause, 'derived'> {
    const mips = this.mipsWithin(justification);
    const roots = this.victims(this.reasonerFor(mips));
    return { mips, roots: roots.length > 0 ? roots : [victim] };
  }

  /** There may be none for a victim whose own axioms were set aside. Its root then has one. */
  private justify(reasoner: Reasoner, victim: Predicate): Set<LogicalAxiom> | undefined {
    const answer = reasoner.entails(emptinessAxiom(victim), this.budget);
    if (answer.verdict === 'unknown' && answer.cause === 'limit')
      throw new LimitReached(answer.reason);
    return answer.verdict === 'yes'
      ? new Set(answer.evidence.justification(this.budget))
      : undefined;
  }

  private note(reasoner: Reasoner): void {
    for (const each of reasoner.setAside) this.setAside.set(each.axiom, each);
  }
}

function dependants(graph: TBoxGraph, entities: readonly Predicate[]): Predicate[] {
  const nodes = entities.flatMap((entity) => nodeOfPredicate(graph, entity) ?? []);
  return [...emptiedBy(graph, nodes)].flatMap((node) => {
    const entity = graph.nodes.entity(node);
    return entity === undefined || entity.kind === 'Datatype' ? [] : entity;
  });
}
