// The workload of Fu et al. (Graph-based approaches to debugging and revision of terminologies in
// DL-Lite): an ontology is split in two, and disjointness is injected until classes are unsatisfiable.
import { subClassOf, type LogicalAxiom } from '../../../model/axioms.ts';
import { Budget } from '../../../model/budget.ts';
import { statement } from '../../../model/document.ts';
import { entity, type Class } from '../../../model/entities.ts';
import { Ontology } from '../../../model/ontology.ts';
import { PLAIN } from '../../../model/vocabulary.ts';
import { emptinessOf } from '../../../reasoning/dl-lite/emptiness.ts';
import { TBoxGraph } from '../../../reasoning/dl-lite/graph.ts';
import { TOP } from '../../../reasoning/dl-lite/nodes.ts';
import { documentOf } from '../../../testing/dl.ts';
import type { Random } from '../../../testing/random.ts';

const BRANCHING = 6;
const SECOND_PARENTS = 0.25;
const MOST_ATTEMPTS = 100_000;

/** A hierarchy of so many inclusions, in which a quarter of the classes have a second parent near the first. */
export function hierarchy(size: number, random: Random): LogicalAxiom[] {
  const classes: Class[] = [entity('Class', `${PLAIN}C0`)];
  const axioms: LogicalAxiom[] = [];
  while (axioms.length < size) {
    const parent = Math.floor((classes.length - 1) / BRANCHING);
    const child = entity('Class', `${PLAIN}C${classes.length}`);
    axioms.push(subClassOf(child, classes[parent]));
    const other = parent - random.between(1, 200);
    if (other > 0 && random.chance(SECOND_PARENTS)) axioms.push(subClassOf(child, classes[other]));
    classes.push(child);
  }
  return axioms.slice(0, size);
}

/** Disjointness between ancestors of random classes, each of which empties only a few, until enough are empty. */
export function injectedDisjointness(
  axioms: readonly LogicalAxiom[],
  wanted: number,
  random: Random,
): LogicalAxiom[] {
  const graph = new TBoxGraph(axioms);
  const budget = new Budget();
  const isClass = (node: number): boolean => node !== TOP && graph.nodes.sort(node) === 'class';
  const emptyCount = (): number => emptinessOf(graph, budget).nodes.filter(isClass).length;
  const injected: LogicalAxiom[] = [];
  const goal = emptyCount() + wanted;
  for (let attempt = 0; attempt < MOST_ATTEMPTS && emptyCount() < goal; attempt++) {
    const before = emptyCount();
    const ancestors = graph.up([random.below(graph.nodeCount)]).filter(isClass);
    const pair = random.shuffled(ancestors.slice(0, 8)).slice(0, 2);
    const operands = pair.flatMap((node) => graph.nodes.conceptAt(node) ?? []);
    if (operands.length < 2) continue;
    const id = graph.append({ kind: 'DisjointClasses', operands });
    const emptied = emptyCount() - before;
    if (emptied > 0 && emptied <= wanted / 20) injected.push(graph.axiom(id));
    else graph.remove(id);
  }
  return injected;
}

/** Two halves of which the second is coherent: it takes none of the disjointness. */
export function halves(
  axioms: readonly LogicalAxiom[],
  random: Random,
): [old: LogicalAxiom[], incoming: LogicalAxiom[]] {
  const isIncoming = axioms.map(({ kind }) => kind === 'SubClassOf' && random.chance(0.5));
  return [axioms.filter((_, i) => !isIncoming[i]), axioms.filter((_, i) => isIncoming[i])];
}

export function ontologyWith(axioms: readonly LogicalAxiom[]): Ontology {
  const statements = axioms.map((axiom) => statement(axiom));
  return new Ontology([{ document: { ...documentOf(''), statements }, role: 'edited' }]);
}
