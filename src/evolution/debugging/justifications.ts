import { isAssertion, subClassOf, type LogicalAxiom } from '../../model/axioms.ts';
import { Budget } from '../../model/budget.ts';
import { not, some } from '../../model/concepts.ts';
import { entity } from '../../model/entities.ts';
import type { Ontology } from '../../model/ontology.ts';
import { signatureOf } from '../../model/traversal.ts';
import { TBoxGraph } from '../../reasoning/dl-lite/graph.ts';
import { FRESH } from '../../reasoning/goals.ts';
import { gapsOf, limitsOf, type Limits } from '../../reasoning/limits.ts';
import { ModuleExtractor } from '../../reasoning/modules.ts';
import { reasonerOf } from '../../reasoning/reasoner.ts';
import { OVER_LIMIT } from './all-mips.ts';
import { coverageOf, unaccountedIn } from './coverage.ts';
import type { Axioms } from './full-check.ts';
import { inclusionOf } from './inclusions.ts';
import { mupsOf } from './mups.ts';

const FRESH_ROLE = entity('ObjectProperty', 'urn:espalier:fresh#role');

/** Without a time limit, how long the search goes on after the first justification. */
const SECONDS_FOR_MORE = 20;

export type Justifications = Limits & { readonly justifications: readonly Axioms[] };

/** The minimal sets of the ontology's axioms that entail this one, shortest first. */
export function justificationsOf(
  ontology: Ontology,
  axiom: LogicalAxiom,
  limit: number,
  budget: Budget,
  secondsForMore = SECONDS_FOR_MORE,
): Justifications {
  const onGraph = justificationsOnGraph(ontology, axiom, limit, budget);
  if (onGraph !== undefined) return onGraph;
  const justifications: Axioms[] = [];
  let searchEnds = Infinity;
  const patience = new Budget({ isCancelled: () => budget.spent || Date.now() > searchEnds });
  const search = reasonerOf(ontology).justifications(axiom, patience);
  let step = search.next();
  if (budget.secondsLeft === Infinity) searchEnds = Date.now() + secondsForMore * 1000;
  for (; !step.done && justifications.length < limit; step = search.next()) {
    budget.report('Looking for more justifications', justifications.push(step.value));
  }
  justifications.sort((one, other) => one.length - other.length);
  if (step.done && !(step.value.limited && patience.spent))
    return { ...step.value, justifications };
  const gaveUp = `the search stopped ${secondsForMore} s after the first was found`;
  const reason = step.done ? (budget.stopReason ?? gaveUp) : OVER_LIMIT;
  return { ...limitsOf(reasonerOf(ontology).setAside, [], reason), justifications };
}

/** Paths are far cheaper to list than hitting sets. `undefined` where the graph may miss a justification. */
function justificationsOnGraph(
  ontology: Ontology,
  axiom: LogicalAxiom,
  limit: number,
  budget: Budget,
): Justifications | undefined {
  const probe = counterexampleTo(axiom);
  if (probe === undefined) return undefined;
  const module = ontology.derived(terminologyExtractor).extract(signatureOf(probe));
  const graph = new TBoxGraph([...module, ...probe]);
  if (unaccountedIn(graph).length > 0) return undefined;
  if (ontology.axioms.some(isAssertion)) {
    const { clashingAssertions, unaccounted } = coverageOf(ontology, budget);
    if (clashingAssertions.length + unaccounted.length > 0) return undefined;
  }
  const { sets, complete } = mupsOf(graph, FRESH, limit, budget, (id) => id >= module.length);
  return {
    ...limitsOf([], gapsOf(ontology), complete ? undefined : (budget.stopReason ?? OVER_LIMIT)),
    justifications: sets.map((set) => set.map((id) => module[id])),
  };
}

function terminologyExtractor(ontology: Ontology): ModuleExtractor {
  const terminology = ontology.axioms.filter((axiom) => !isAssertion(axiom));
  return new ModuleExtractor(terminology, { uniqueNames: ontology.uniqueNames });
}

/** Axioms that make a fresh class a counterexample, so that it is unsatisfiable just when the axiom follows. */
export function counterexampleTo(axiom: LogicalAxiom): Axioms | undefined {
  const inclusion = inclusionOf(axiom);
  if (inclusion !== undefined) {
    const { sub, sup } = inclusion;
    const outside = sup.kind === 'ObjectComplementOf' ? sup.operand : not(sup);
    return [subClassOf(FRESH, sub), subClassOf(FRESH, outside)];
  }
  const linked = subClassOf(FRESH, some(FRESH_ROLE));
  if (axiom.kind === 'SubObjectPropertyOf') {
    const outside = {
      kind: 'DisjointObjectProperties',
      operands: [FRESH_ROLE, axiom.sup],
    } as const;
    return [linked, { ...axiom, sub: FRESH_ROLE, sup: axiom.sub }, outside];
  }
  if (axiom.kind !== 'DisjointObjectProperties' || axiom.operands.length !== 2) return undefined;
  return [
    linked,
    ...axiom.operands.map(
      (sup) => ({ kind: 'SubObjectPropertyOf', sub: FRESH_ROLE, sup }) as const,
    ),
  ];
}
