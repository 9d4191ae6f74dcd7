import type { LogicalAxiom } from '../../model/axioms.ts';
import type { Budget } from '../../model/budget.ts';
import { isThing } from '../../model/concepts.ts';
import { EntityMap, isTopOrBottom, type Class, type Entity } from '../../model/entities.ts';
import type { Ontology } from '../../model/ontology.ts';
import { NONE, type GraphNode } from '../../reasoning/dl-lite/digraph.ts';
import { emptinessOf } from '../../reasoning/dl-lite/emptiness.ts';
import { graphOf } from '../../reasoning/dl-lite/graph.ts';
import { following } from '../entities/following.ts';
import { distinct, edgesAbove, edgesBelow, type Edge } from '../entities/hierarchy.ts';

/** Classes with their nearest neighbours. The children of `owl:Thing` are the classes without parents. */
export interface Hierarchy {
  parents(named: Class): readonly Class[];
  children(named: Class): readonly Class[];
  equivalents(named: Class): readonly Class[];
  isUnsatisfiable(named: Class): boolean;
}

const equivalencesOf = following(
  () => new EntityMap<Edge[]>(),
  (edges, axiom, id) => {
    if (axiom.kind !== 'EquivalentClasses') return;
    const named = axiom.operands.filter((each) => each.kind === 'Class');
    for (const child of named) {
      const others = named.filter(({ iri }) => iri !== child.iri);
      edges.set(child, [
        ...(edges.get(child) ?? []),
        ...others.map((parent) => ({ child, parent, id })),
      ]);
    }
  },
);

/** The inclusions between named classes that can be read off single axioms. */
export class StatedHierarchy implements Hierarchy {
  constructor(private readonly ontology: Ontology) {}

  /** The axiom that says that one is below the other. */
  axiomFor(sub: Class, sup: Class): LogicalAxiom | undefined {
    const edge = this.edgesFrom(sub).find(({ parent }) => parent.iri === sup.iri);
    return edge && this.ontology.axiom(edge.id);
  }

  parents(named: Class): Class[] {
    return this.above(named).filter((parent) => !this.axiomFor(parent, named));
  }

  children(named: Class): Class[] {
    if (isThing(named))
      return this.ontology.lexicon.entities('Class').filter((each) => !this.parents(each).length);
    const below = classesAmong(edgesBelow(this.ontology, named).map(({ child }) => child));
    return below.filter((child) => !this.axiomFor(named, child));
  }

  equivalents(named: Class): Class[] {
    return this.above(named).filter((parent) => this.axiomFor(parent, named));
  }

  isUnsatisfiable(): boolean {
    return false;
  }

  private above(named: Class): Class[] {
    return classesAmong(this.edgesFrom(named).map(({ parent }) => parent));
  }

  private edgesFrom(named: Class): Edge[] {
    const { ontology } = this;
    const equivalences = equivalencesOf(ontology)
      .get(named)
      ?.filter(({ id }) => ontology.has(id));
    return [...(equivalences ?? []), ...edgesAbove(ontology, named)];
  }
}

function classesAmong(entities: readonly Entity[]): Class[] {
  return distinct(entities).filter(
    (each): each is Class => each.kind === 'Class' && !isTopOrBottom(each),
  );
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
