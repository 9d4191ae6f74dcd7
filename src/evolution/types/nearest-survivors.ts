import { AxiomTable } from '../../model/axiom-table.ts';
import { subClassOf, type LogicalAxiom } from '../../model/axioms.ts';
import { axiomsOf, type AddedAxiom, type Change } from '../../model/change.ts';
import { isThing, not, type Concept } from '../../model/concepts.ts';
import type { Ontology } from '../../model/ontology.ts';
import { BUILT_IN, NONE, type Arc } from '../../reasoning/dl-lite/digraph.ts';
import { graphOf, type TBoxGraph } from '../../reasoning/dl-lite/graph.ts';
import { draftAfter } from './draft.ts';
import { sidesOf } from './rules.ts';
import { schemaOf } from './schema.ts';

/** A concept next to another, and the axiom that says so. */
interface Step {
  readonly concept: Concept;
  readonly via: LogicalAxiom;
}

/**
 * For each cut `C ⊑ D`, the nearest `C ⊑ E` above D and `B ⊑ D` below C that are safe, unless they
 * plainly follow without it. The sides may be any concepts; the walk goes through stated class names.
 */
export function nearestSurvivors(
  ontology: Ontology,
  change: Change,
  cuts: readonly { readonly part: LogicalAxiom; readonly source: LogicalAxiom }[],
  isSafe: (sub: Concept, sup: Concept) => boolean,
): AddedAxiom[] {
  const graph = graphOf(ontology);
  const schema = schemaOf(ontology);
  const { draft } = draftAfter(schema, change);
  const removed = new AxiomTable(axiomsOf(change.removed));
  const tried = new AxiomTable(axiomsOf(change.added));
  const salvaged: AddedAxiom[] = [];
  /** Says whether the walk can stop here. */
  const offer = (sub: Concept, sup: Concept, because: readonly LogicalAxiom[]): boolean => {
    const axiom = subClassOf(sub, sup);
    const rule = schema.notation.read(axiom);
    const isStated = ontology.idOf(axiom) !== undefined && !removed.has(axiom);
    if (isStated || tried.has(axiom) || (rule !== undefined && draft.implies(rule))) return true;
    tried.intern(axiom);
    if (!isSafe(sub, sup)) return false;
    if (rule !== undefined) draft.add(rule);
    salvaged.push({ axiom, reason: { kind: 'salvaged', because } });
    return true;
  };
  for (const { part, source } of cuts) {
    const sides = sidesOf(part);
    if (sides === undefined) continue;
    for (const way of ['up', 'down'] as const) {
      const open = [{ concept: way === 'up' ? sides.sup : sides.sub, because: [source] }];
      for (const from of open) {
        for (const { concept, via } of stepsFrom(graph, from.concept, way)) {
          const because = [...from.because, via];
          const stops =
            way === 'up' ? offer(sides.sub, concept, because) : offer(concept, sides.sup, because);
          if (!stops) open.push({ concept, because });
        }
      }
    }
  }
  return salvaged;
}

/** What a class name is stated to be below or apart from, or the names stated to be below it. */
function stepsFrom(graph: TBoxGraph, concept: Concept, way: 'up' | 'down'): Step[] {
  const node =
    concept.kind === 'Class' && !isThing(concept) ? graph.nodes.find(concept) : undefined;
  if (node === undefined) return [];
  const next = (arc: Arc): Arc => (way === 'up' ? graph.nextOut(arc) : graph.nextIn(arc));
  const steps: Step[] = [];
  for (
    let arc = way === 'up' ? graph.firstOut(node) : graph.firstIn(node);
    arc !== NONE;
    arc = next(arc)
  ) {
    const sides = graph.axiomOfArc(arc) === BUILT_IN ? undefined : sidesOf(graph.partOfArc(arc));
    if (sides === undefined) continue;
    const via = graph.axiom(graph.axiomOfArc(arc));
    if (way === 'up') steps.push({ concept: sides.sup, via });
    else if (sides.sub.kind === 'Class' && sides.sup.kind === 'Class')
      steps.push({ concept: sides.sub, via });
  }
  const denials = (way === 'up' ? graph.clashesAt(node) : []).flatMap((clash) =>
    graph.members(clash).flatMap((member) => {
      const other = member === node ? undefined : graph.nodes.conceptAt(member);
      return other ? [{ concept: not(other), via: graph.axiom(graph.axiomOfClash(clash)) }] : [];
    }),
  );
  return [...steps.reverse(), ...denials];
}
