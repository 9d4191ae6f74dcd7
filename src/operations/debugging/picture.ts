import type { Axioms } from '../../evolution/debugging/full-check.ts';
import { counterexampleTo } from '../../evolution/debugging/justifications.ts';
import { nodeOfPredicate, type Predicate } from '../../evolution/debugging/roots.ts';
import { subClassOf, type LogicalAxiom } from '../../model/axioms.ts';
import type { Budget } from '../../model/budget.ts';
import { inverse, some, type Concept } from '../../model/concepts.ts';
import {
  ANY_LITERAL,
  entity,
  type Individual,
  type NamedIndividual,
} from '../../model/entities.ts';
import { namespaceOf, type Iri } from '../../model/vocabulary.ts';
import type { GraphNode } from '../../reasoning/dl-lite/digraph.ts';
import { TBoxGraph } from '../../reasoning/dl-lite/graph.ts';
import { FRESH } from '../../reasoning/goals.ts';
import { Sketch, type Picture, type PictureNode, type Printer } from './sketch.ts';
import type { Telling } from './telling.ts';

const FIRST_DRAWN = 10;
const DRAWN_PER_GROWTH = 6;

/** The paths by which the axioms entail the goal. `undefined` if that takes more than the graph has. */
export function pictureOfCause(
  { steps }: Telling,
  goal: LogicalAxiom,
  printer: Printer,
  budget: Budget,
): Picture | undefined {
  const standIns = new StandIns();
  const drawn = steps.flatMap(({ axiom, parts }) =>
    parts.flatMap((part) => standIns.inclusionsFor(part)).map((part) => ({ axiom, part })),
  );
  const graph = new TBoxGraph([
    ...drawn.map(({ part }) => part),
    ...(counterexampleTo(goal) ?? []),
  ]);
  const sketch = new Sketch(graph, printer, (id) => drawn.at(id)?.axiom, budget);
  const start = [FRESH, ...standIns.classes]
    .flatMap((each) => graph.nodes.find(each) ?? [])
    .find((node) => sketch.empty.has(node));
  if (start === undefined) return undefined;
  const isInvented = (node: GraphNode): boolean =>
    namespaceOf(graph.nodes.entity(node)?.iri ?? '') === namespaceOf(FRESH.iri);
  const nodes = sketch.towardsClashes(start).filter((node) => !isInvented(node));
  if (nodes.length === 0) return undefined;
  const picture = sketch.draw(nodes, 'paths');
  return { ...picture, nodes: picture.nodes.map((node) => standIns.unmasked(node, printer)) };
}

/** The graph has no individuals, so each is drawn as a class that is below its types. */
class StandIns {
  private readonly individuals = new Map<Iri, NamedIndividual>();

  get classes(): Concept[] {
    return [...this.individuals.keys()].map((iri) => entity('Class', iri));
  }

  inclusionsFor(axiom: LogicalAxiom): Axioms {
    switch (axiom.kind) {
      case 'ClassAssertion':
        return this.below(axiom.individual, axiom.concept);
      case 'ObjectPropertyAssertion':
        return [
          ...this.below(axiom.subject, some(axiom.role)),
          ...this.below(axiom.object, some(inverse(axiom.role))),
        ];
      case 'DataPropertyAssertion': {
        const { subject, attribute } = axiom;
        return this.below(subject, { kind: 'DataSomeValuesFrom', attribute, range: ANY_LITERAL });
      }
      default:
        return [axiom];
    }
  }

  unmasked(node: PictureNode, printer: Printer): PictureNode {
    const individual = node.entity && this.individuals.get(node.entity.iri);
    return individual ? { ...node, entity: individual, label: printer.entity(individual) } : node;
  }

  private below(individual: Individual, type: Concept): Axioms {
    if (individual.kind !== 'NamedIndividual') return [];
    const iri = `urn:espalier:individual:${individual.iri}`;
    this.individuals.set(iri, individual);
    return [subClassOf(entity('Class', iri), type)];
  }
}

/**
 * The graph around an entity: the ways to its clashes if it is unsatisfiable, and otherwise what it
 * implies. Each id in `grown` adds some neighbours of that node.
 */
export function pictureAround(
  graph: TBoxGraph,
  centre: Predicate,
  grown: readonly string[],
  printer: Printer,
  budget: Budget,
): Picture | undefined {
  const start = nodeOfPredicate(graph, centre);
  if (start === undefined) return undefined;
  const sketch = new Sketch(graph, printer, (id) => graph.axiom(id), budget);
  const first = sketch.empty.has(start) ? sketch.towardsClashes(start) : sketch.above(start);
  const nodes = new Set(first.slice(0, FIRST_DRAWN));
  const grow = (node: GraphNode): void => {
    const fresh = sketch.neighbours(node).filter((other) => !nodes.has(other));
    for (const other of fresh.slice(0, DRAWN_PER_GROWTH)) nodes.add(other);
  };
  if (nodes.size === 1) grow(start);
  for (const id of grown) [...nodes].filter((node) => sketch.idOf(node) === id).forEach(grow);
  return sketch.draw([...nodes], 'everything');
}
