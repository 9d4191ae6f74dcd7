import type { LogicalAxiom } from '../../model/axioms.ts';
import type { Budget } from '../../model/budget.ts';
import { isThing } from '../../model/concepts.ts';
import { isTopOrBottom, type Class } from '../../model/entities.ts';
import type { Ontology } from '../../model/ontology.ts';
import type { Iri } from '../../model/vocabulary.ts';
import { NONE, type GraphNode } from '../../reasoning/dl-lite/digraph.ts';
import { emptinessOf } from '../../reasoning/dl-lite/emptiness.ts';
import { graphOf } from '../../reasoning/dl-lite/graph.ts';
import { partsOf } from '../../reasoning/dl-lite/parts.ts';

/** Classes with their nearest neighbours. The children of `owl:Thing` are the classes without parents. */
export interface Hierarchy {
  parents(named: Class): readonly Class[];
  children(named: Class): readonly Class[];
  equivalents(named: Class): readonly Class[];
  isUnsatisfiable(named: Class): boolean;
}

/** The inclusions between named classes that can be read off single axioms. */
export class StatedHierarchy implements Hierarchy {
  private readonly above = new Map<Iri, Map<Iri, { parent: Class; axiom: LogicalAxiom }>>();
  private readonly below = new Map<Iri, Class[]>();

  constructor(private readonly ontology: Ontology) {
    for (const axiom of ontology.axioms) {
      for (const part of partsOf(axiom)) {
        if (part.kind === 'SubClassOf' && part.sub.kind === 'Class' && part.sup.kind === 'Class')
          this.add(part.sub, part.sup, axiom);
      }
    }
  }

  /** The axiom that says that one is below the other. */
  axiomFor(sub: Class, sup: Class): LogicalAxiom | undefined {
    return this.above.get(sub.iri)?.get(sup.iri)?.axiom;
  }

  parents(named: Class): Class[] {
    return this.stated(named).filter((parent) => !this.axiomFor(parent, named));
  }

  children(named: Class): Class[] {
    if (isThing(named))
      return this.ontology.lexicon.entities('Class').filter((each) => !this.parents(each).length);
    return (this.below.get(named.iri) ?? []).filter((child) => !this.axiomFor(named, child));
  }

  equivalents(named: Class): Class[] {
    return this.stated(named).filter((parent) => this.axiomFor(parent, named));
  }

  isUnsatisfiable(): boolean {
    return false;
  }

  private stated({ iri }: Class): Class[] {
    return Array.from(this.above.get(iri)?.values() ?? [], ({ parent }) => parent);
  }

  private add(child: Class, parent: Class, axiom: LogicalAxiom): void {
    if (isTopOrBottom(child) || isTopOrBottom(parent) || child.iri === parent.iri) return;
    const parents = this.above.get(child.iri) ?? new Map();
    if (parents.has(parent.iri)) return;
    this.above.set(child.iri, parents.set(parent.iri, { parent, axiom }));
    const children = this.below.get(parent.iri);
    if (children === undefined) this.below.set(parent.iri, [child]);
    else children.push(child);
  }
}

export function statedHierarchy(ontology: Ontology): StatedHierarchy {
  return new StatedHierarchy(ontology);
}

/** What the DL-Lite graph shows at once. Every link is true, but need not be direct, and some are missing. */
export function instantHierarchy(ontology: Ontology, budget: Budget): Hierarchy {
  const graph = graphOf(ontology);
  const emptiness = emptinessOf(graph, budget);
  const nearest = (named: Class, upward: boolean): Class[] => {
    const start = graph.nodes.find(named);
    const found: Class[] = [];
    const reached = new Set<GraphNode>(start === undefined ? [] : [start]);
    for (const node of reached) {
      const entity = node === start ? undefined : graph.nodes.entity(node);
      if (entity?.kind === 'Class') {
        if (!isTopOrBottom(entity)) found.push(entity);
        continue;
      }
      let arc = upward ? graph.firstOut(node) : graph.firstIn(node);
      for (; arc !== NONE; arc = upward ? graph.nextOut(arc) : graph.nextIn(arc))
        reached.add(upward ? graph.head(arc) : graph.tail(arc));
    }
    return found;
  };
  const beyond = (named: Class, upward: boolean, mutual: boolean): Class[] => {
    const otherWay = new Set(nearest(named, !upward));
    return nearest(named, upward).filter((other) => otherWay.has(other) === mutual);
  };
  const isTop = (named: Class): boolean => nearest(named, true).length === 0;
  return {
    parents: (named) => beyond(named, true, false),
    children: (named) =>
      isThing(named)
        ? ontology.lexicon.entities('Class').filter(isTop)
        : beyond(named, false, false),
    equivalents: (named) => (isThing(named) ? [] : beyond(named, true, true)),
    isUnsatisfiable(named) {
      const node = graph.nodes.find(named);
      return node !== undefined && emptiness.has(node);
    },
  };
}
