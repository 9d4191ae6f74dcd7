import type { Budget } from '../../model/budget.ts';
import type { AxiomId, Ontology } from '../../model/ontology.ts';
import { aboxOf } from '../../reasoning/dl-lite/abox/abox.ts';
import { conflictsOf } from '../../reasoning/dl-lite/abox/conflicts.ts';
import { explainConflict } from '../../reasoning/dl-lite/abox/explanation.ts';
import type { ConflictGroup } from '../../reasoning/dl-lite/abox/groups.ts';
import { graphOf, type TBoxGraph } from '../../reasoning/dl-lite/graph.ts';
import { axiomSet, type AxiomSet } from './axiom-sets.ts';

/** What the DL-Lite reasoners make of an ontology, besides the empty nodes of its graph. */
export interface Coverage {
  readonly clashingAssertions: readonly ConflictGroup[];
  /** The axioms that may cause a conflict which neither the graph nor the assertion store shows. */
  readonly unaccounted: AxiomSet;
}

export function coverageOf(ontology: Ontology, budget: Budget): Coverage {
  const graph = graphOf(ontology);
  if (!graph.hasAssertions) return { clashingAssertions: [], unaccounted: unaccountedIn(graph) };
  const { groups, undecided } = conflictsOf(ontology, budget);
  const ignored = axiomSet([...aboxOf(ontology, budget).ignored, ...undecided]);
  const deniesLinks = (): boolean =>
    ontology.axioms.some(({ kind }) => kind === 'NegativeObjectPropertyAssertion');
  const isHarmless = ignored.length > 0 && onlyAddLinks(graph, ignored) && !deniesLinks();
  return { clashingAssertions: groups, unaccounted: isHarmless ? [] : ignored };
}

/** The TBox axioms that may make something unsatisfiable in a way that the graph does not show. */
export function unaccountedIn(graph: TBoxGraph): AxiomSet {
  const setAside = graph.setAside();
  return onlyAddLinks(graph, setAside) ? [] : setAside;
}

/** Transitivity links only what has such links already, so it is harmless while no axiom forbids or counts them. */
function onlyAddLinks(graph: TBoxGraph, ids: AxiomSet): boolean {
  const counted = new Set(graph.functional.flatMap(({ role }) => graph.nodes.family(role)));
  return ids.every((id) => {
    const axiom = graph.axiom(id);
    if (axiom.kind !== 'TransitiveObjectProperty') return false;
    const role = graph.nodes.findRole(axiom.role);
    const above = role === undefined ? [] : graph.up([role]);
    return above.every((node) => !counted.has(node) && graph.clashesAt(node).length === 0);
  });
}

/** Assertions that clash, with the TBox axioms that make them. */
export function inconsistentSet(
  ontology: Ontology,
  assertions: readonly AxiomId[],
  budget: Budget,
): AxiomSet {
  return axiomSet([...assertions, ...explainConflict(aboxOf(ontology, budget), assertions)]);
}
