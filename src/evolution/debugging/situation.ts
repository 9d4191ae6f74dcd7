import { AxiomTable } from '../../model/axiom-table.ts';
import { isAssertion, type LogicalAxiom } from '../../model/axioms.ts';
import type { Budget } from '../../model/budget.ts';
import { statement } from '../../model/document.ts';
import { Refusal } from '../../model/errors.ts';
import { Ontology, type AxiomId } from '../../model/ontology.ts';
import { minimalConflicts } from '../../reasoning/dl-lite/abox/groups.ts';
import { copyOfGraph, graphOf, TBoxGraph } from '../../reasoning/dl-lite/graph.ts';
import { gapsOf } from '../../reasoning/limits.ts';
import type { ChangeRequest } from '../operator.ts';
import { axiomSet, type AxiomSet } from './axiom-sets.ts';
import { coverageOf, inconsistentSet, unaccountedIn } from './coverage.ts';
import { FullCheck, type Axioms } from './full-check.ts';
import type { AxiomTest } from './funnel.ts';
import { MipsFinder, NOTHING_TRUSTED } from './mips.ts';

const CULPRITS_SHOWN = 5;

/** The share of a time limit that the full reasoner may use, so that what it found can still be reported. */
const FULL_REASONER_SHARE = 0.8;

export type Setting = Pick<ChangeRequest, 'ontology' | 'keep'> & { readonly by?: Axioms };

/** An ontology together with what it is to be revised by, and which of their axioms must stay. */
export class Situation {
  readonly ontology: Ontology;
  /** The ontology's axioms under their own numbers, and then the new ones. */
  readonly graph: TBoxGraph;
  /** The axioms to revise by that the ontology lacks. */
  readonly incoming = new AxiomTable<LogicalAxiom>();
  readonly isFixed: AxiomTest;
  readonly finder: MipsFinder;
  readonly full: FullCheck;

  private readonly given = new Set<AxiomId>();
  private readonly pinned: ReadonlySet<AxiomId>;
  private numbers: Map<LogicalAxiom, AxiomId> | undefined;

  /** Throws `Refusal` if the graph shows that the axioms which must stay are incoherent by themselves. */
  constructor(
    { ontology, by = [], keep = new Set() }: Setting,
    readonly budget: Budget,
    graphIs: 'shared' | 'own',
  ) {
    this.ontology = ontology;
    this.pinned = keep;
    this.graph = graphIs === 'own' ? copyOfGraph(ontology) : graphOf(ontology);
    for (const axiom of by) {
      const id = ontology.idOf(axiom);
      const { length } = this.incoming.axioms;
      if (id !== undefined) this.given.add(id);
      else if (this.incoming.intern(axiom) === length) this.given.add(this.graph.append(axiom));
    }
    const trusts = ontology.files.some(({ role }) => role === 'trusted');
    this.isFixed =
      trusts || by.length + keep.size > 0
        ? (id) => this.given.has(id) || keep.has(id) || (trusts && ontology.isTrusted(id))
        : NOTHING_TRUSTED;
    this.finder = new MipsFinder(this.graph, budget, this.isFixed);
    this.full = fullCheckOf(ontology, budget);
    if (this.finder.isIncoherent([])) throw this.refusal(this.fixedMips());
  }

  /** Does the graph show every conflict? */
  isCovered(): boolean {
    const { clashingAssertions, unaccounted } = coverageOf(this.ontology, this.budget);
    if (clashingAssertions.length + unaccounted.length > 0) return false;
    if (this.incoming.axioms.length === 0) return true;
    return !this.graph.hasAssertions && unaccountedIn(this.graph).length === 0;
  }

  /** Every axiom, old and new. */
  get axioms(): LogicalAxiom[] {
    return [...this.numbering.keys()];
  }

  axiomsOf(ids: Iterable<AxiomId>): LogicalAxiom[] {
    return Array.from(ids, (id) => this.graph.axiom(id));
  }

  /** For axioms that came from `axioms`. Others are left out. */
  idsOf(axioms: Axioms): AxiomSet {
    return axiomSet(axioms.flatMap((axiom) => this.numbering.get(axiom) ?? []));
  }

  /** The members of a conflict that may be cut. Throws `Refusal` if there are none. */
  suspectsIn(conflict: AxiomSet): AxiomSet {
    const suspects = conflict.filter((id) => !this.isFixed(id));
    if (suspects.length === 0) throw this.refusal([conflict]);
    return suspects;
  }

  /** The inconsistent sets that the assertion store finds among these axioms. */
  *inconsistentSets(axioms: Axioms): Generator<Axioms> {
    const { budget } = this;
    if (!axioms.some(isAssertion)) return;
    const statements = axioms.map((axiom) => statement(axiom));
    const document = { ...this.ontology.files[0].document, statements };
    const ontology = new Ontology([{ document, role: 'edited' }], this.ontology);
    for (const assertions of minimalConflicts(coverageOf(ontology, budget).clashingAssertions)) {
      budget.tick();
      yield inconsistentSet(ontology, assertions, budget).map((id) => ontology.axiom(id));
    }
  }

  private get numbering(): Map<LogicalAxiom, AxiomId> {
    const { graph } = this;
    return (this.numbers ??= new Map(graph.ids.map((id) => [graph.axiom(id), id])));
  }

  private fixedMips(): readonly AxiomSet[] {
    const fixed = new TBoxGraph();
    for (const id of this.graph.ids) if (this.isFixed(id)) fixed.put(id, this.graph.axiom(id));
    return new MipsFinder(fixed, this.budget).list(CULPRITS_SHOWN).sets;
  }

  private refusal(conflicts: readonly AxiomSet[]): Refusal {
    const [first = []] = conflicts;
    const fault = this.axiomsOf(first).some(isAssertion) ? 'inconsistent' : 'incoherent';
    const [message, remedy] = this.complaint(first, fault);
    const culprits = conflicts.map((conflict) => this.axiomsOf(conflict));
    return new Refusal('contradiction', message, remedy, culprits);
  }

  private complaint(conflict: AxiomSet, fault: string): [message: string, remedy: string] {
    if (conflict.some((id) => this.pinned.has(id)))
      return [`The axioms marked to keep are ${fault}`, 'Let one of these go'];
    if (conflict.every((id) => this.given.has(id)))
      return [`The new axioms are ${fault} by themselves`, 'Repair them first'];
    const remedy = 'Repair the trusted file first, or open it as one to edit';
    return conflict.some((id) => this.given.has(id))
      ? [`The new axioms are ${fault} with the trusted ones`, remedy]
      : [`The trusted axioms are ${fault} by themselves`, remedy];
  }
}

export function fullCheckOf(ontology: Ontology, budget: Budget): FullCheck {
  const options = { uniqueNames: ontology.uniqueNames, gaps: gapsOf(ontology) };
  return new FullCheck(options, budget.within(budget.secondsLeft * FULL_REASONER_SHARE));
}
