import {
  axiomSet,
  DistinctSets,
  shortestFirst,
  type AxiomSet,
} from '../../evolution/debugging/axiom-sets.ts';
import type { Cause, FullCheck } from '../../evolution/debugging/full-check.ts';
import type { Predicate } from '../../evolution/debugging/roots.ts';
import { fullCheckOf } from '../../evolution/debugging/situation.ts';
import { isAssertion } from '../../model/axioms.ts';
import type { Budget } from '../../model/budget.ts';
import { EntityMap } from '../../model/entities.ts';
import { LimitReached } from '../../model/errors.ts';
import { groupBy } from '../../model/lists.ts';
import type { Ontology } from '../../model/ontology.ts';
import { graphOf } from '../../reasoning/dl-lite/graph.ts';
import { reasonerOf, type Reasoner } from '../../reasoning/reasoner.ts';
import {
  diagnose,
  summarised,
  unsatisfiableIn,
  type Diagnosis,
  type Findings,
} from './diagnose.ts';

/** Looking for roots among the derived classes reads all axioms once for each cause. */
const MOST_AXIOMS_FOR_MORE_ROOTS = 5000;

/** The instant answer, confirmed and extended in all of OWL. If the budget ends, what was found so far. */
export function diagnoseFully(ontology: Ontology, budget: Budget): Diagnosis {
  const instant = diagnose(ontology, budget);
  if (!instant.isProvisional) return instant;
  const extension = new Extension(ontology, instant, fullCheckOf(ontology, budget));
  return summarised(ontology, extension.findings());
}

/** Adds what the full reasoner finds to an instant diagnosis. */
class Extension {
  private readonly contradictions: AxiomSet[];
  private isConsistent: boolean;
  private readonly roots = new Map<
    string,
    { entity: Predicate; derived: Predicate[]; causes: AxiomSet[] }
  >();
  private readonly placed = new EntityMap<true>();

  constructor(
    private readonly ontology: Ontology,
    private readonly instant: Diagnosis,
    private readonly full: FullCheck,
  ) {
    this.contradictions = [...instant.contradictions];
    this.isConsistent = instant.contradictionCount === 0;
    for (const { entity, derived, causes } of instant.roots)
      this.roots.set(keyOf(entity), { entity, derived: [...derived], causes: [...causes] });
    for (const entity of unsatisfiableIn(instant)) this.placed.set(entity, true);
  }

  findings(): Findings {
    const reasoner = this.isConsistent ? this.checkedReasoner() : this.terminologyReasoner();
    const found = reasoner.unsatisfiable(this.full.budget);
    const victims = [...found.classes, ...found.roles].filter((each) => !this.placed.get(each));
    this.untilLimit(() => {
      const { full, ontology } = this;
      const causes: Cause[] = [];
      for (const cause of full.causes(reasoner, victims, graphOf(ontology))) {
        this.place(cause);
        causes.push(cause);
      }
      if (ontology.axioms.length > MOST_AXIOMS_FOR_MORE_ROOTS) return;
      for (const [mips, group] of groupBy(causes, (cause) => cause.mips)) {
        const derived = group.flatMap((cause) => cause.derived);
        for (const cause of full.causesBeside(mips, derived, ontology.axioms)) this.place(cause);
      }
    });
    const { complete, limited, reason, ignored } = found;
    const roots = [...this.roots.values()];
    const isRoot = (entity: Predicate): boolean => this.roots.has(keyOf(entity));
    return {
      complete,
      limited,
      reason,
      ignored,
      isConsistent: this.isConsistent && found.consistent === true,
      contradictions: this.contradictions,
      contradictionCount: Math.max(this.instant.contradictionCount, this.isConsistent ? 0 : 1),
      roots: roots.map((root) => ({
        ...root,
        derived: root.derived.filter((each) => !isRoot(each)),
      })),
      unexplained: victims.filter((victim) => !this.placed.get(victim)),
      isSampled: true,
      isProvisional: false,
    };
  }

  private checkedReasoner(): Reasoner {
    const reasoner = reasonerOf(this.ontology);
    const answer = reasoner.consistent(this.full.budget);
    if (answer.verdict !== 'no') return reasoner;
    this.isConsistent = false;
    this.untilLimit(() => {
      this.contradictions.push(this.idsOf(answer.evidence.justification(this.full.budget)));
    });
    return this.terminologyReasoner();
  }

  /** Every class of an inconsistent ontology is unsatisfiable. Those worth naming are so without the assertions. */
  private terminologyReasoner(): Reasoner {
    return this.full.reasonerFor(this.ontology.axioms.filter((axiom) => !isAssertion(axiom)));
  }

  private place({ roots, derived, mips }: Cause): void {
    roots.forEach((entity, i) => {
      const root = this.roots.get(keyOf(entity)) ?? { entity, derived: [], causes: [] };
      this.roots.set(keyOf(entity), root);
      root.causes = new DistinctSets([...root.causes, this.idsOf(mips)]).sets.sort(shortestFirst);
      if (i === 0) root.derived = root.derived.concat(derived);
    });
    for (const each of [...roots, ...derived]) this.placed.set(each, true);
  }

  private idsOf(axioms: Cause['mips']): AxiomSet {
    return axiomSet(axioms.flatMap((axiom) => this.ontology.idOf(axiom) ?? []));
  }

  private untilLimit(work: () => void): void {
    try {
      work();
    } catch (error) {
      if (!(error instanceof LimitReached)) throw error;
    }
  }
}

function keyOf({ kind, iri }: Predicate): string {
  return `${kind} ${iri}`;
}
