import {
  type Class,
  type DataProperty,
  type Individual,
  type Literal,
  type ObjectProperty,
} from '../../model/entities.ts';
import type { Literal as Fact } from '../sat/literal.ts';
import { Standing } from './blocking.ts';
import { isComplement, type IndividualId } from './concept-table.ts';
import { shortfalls } from './generation.ts';
import { List, Status, type Graph } from './graph.ts';
import type { NodeId } from './nodes.ts';
import { isInverse } from './role-box.ts';
import { append } from './rules.ts';
import type { Search } from './search.ts';
import { END, type Cell } from './undoable.ts';
import { valuesOf } from './values.ts';

export interface Types {
  /** They follow from the axioms and the assumptions. */
  readonly certain: Class[];
  /** They hold in this model, after a choice. No class outside both lists holds in it. */
  readonly possible: Class[];
}

export interface ModelElement {
  readonly id: number;
  /** None for an element that the reasoner invented. */
  readonly names: readonly Individual[];
  /** An invented element may be in further classes by their definitions. */
  readonly classes: readonly Class[];
  /** `value` is given where the axioms fix it to one that they mention. */
  readonly values: readonly { readonly attribute: DataProperty; readonly value?: Literal }[];
  /** It has the successors that this other element has, or copies of them. */
  readonly continuesLike?: number;
  /** It stands for this many alike elements. */
  readonly copies?: number;
}

export interface ModelEdge {
  readonly from: number;
  readonly to: number;
  readonly property: ObjectProperty;
}

/** Plain data. The edges that role inclusions and chains imply are left out. */
export interface ModelGraph {
  readonly elements: readonly ModelElement[];
  readonly edges: readonly ModelEdge[];
}

/** A view of the complete graph that a search ended with. */
export class Model {
  constructor(
    private readonly search: Search,
    /** How many of the search's assumptions are the caller's. */
    private readonly assumptionCount: number,
    private readonly isCurrent: () => boolean,
  ) {}

  /** Of an individual that the axioms or the assumptions mention. */
  typesOf(individual: Individual): Types {
    const graph = this.completion;
    const types: Types = { certain: [], possible: [] };
    const id = graph.knowledge.translation.knownIndividual(individual);
    if (id === undefined) return types;
    const isForced = (fact: Fact): boolean => graph.solver.isForced(fact, this.assumptionCount);
    const equalities: Fact[] = [];
    const node = graph.representative(graph.nodes.individual(id), equalities);
    const isSurelyThere = equalities.every(isForced);
    for (let cell = graph.first(node, List.Label); cell !== END; cell = graph.lists.next(cell)) {
      const named = classAt(graph, cell);
      if (named === undefined) continue;
      const isCertain = isSurelyThere && isForced(graph.lists.fact(cell));
      types[isCertain ? 'certain' : 'possible'].push(named);
    }
    return types;
  }

  /** All the named classes of each element for which they are known. */
  *labels(): Generator<Class[]> {
    const graph = this.completion;
    const { individualMarker } = graph.knowledge.rules;
    for (const node of this.elementNodes())
      if (graph.has(node, individualMarker)) yield classesOf(graph, node);
  }

  graph(): ModelGraph {
    const graph = this.completion;
    const nodes = this.elementNodes();
    const shown = new Set(nodes);
    const names = namesByNode(graph);
    const copies = new Map<NodeId | undefined, number>();
    for (const { pattern, missing } of shortfalls(graph))
      copies.set(pattern, (copies.get(pattern) ?? 1) + missing);
    const elements = nodes.map((id): ModelElement => {
      const continuesLike = this.blockerOf(id);
      return {
        id,
        names: names.get(id) ?? [],
        classes: classesOf(graph, id),
        values: dataOf(graph, id),
        ...(continuesLike !== undefined && { continuesLike }),
        ...(copies.has(id) && { copies: copies.get(id) }),
      };
    });
    const edges = nodes.flatMap((from) =>
      graph.cells(from, List.Edges).flatMap((edge): ModelEdge[] => {
        const to = graph.neighbourAt(edge);
        const property = graph.roles.propertyOf(graph.roleAt(edge));
        const isShown = shown.has(to) && !isInverse(graph.roleAt(edge));
        return isShown && property.kind === 'ObjectProperty' ? [{ from, to, property }] : [];
      }),
    );
    return { elements, edges };
  }

  private get completion(): Graph {
    if (this.isCurrent()) return this.search.graph;
    throw new Error('A model was read after the next call on its tableau');
  }

  private elementNodes(): NodeId[] {
    const graph = this.completion;
    const { blocking } = this.search;
    return graph
      .liveNodes()
      .filter(
        (node) => !graph.nodes.isValue(node) && blocking.standingOf(node) !== Standing.Hidden,
      );
  }

  /** A blocked node that needs no successors is complete as it is. */
  private blockerOf(node: NodeId): NodeId | undefined {
    const { graph, blocking } = this.search;
    if (blocking.standingOf(node) !== Standing.Blocked) return undefined;
    const needsSuccessors = !graph.isExpanded(node) || graph.children(node).size > 0;
    return needsSuccessors ? blocking.blockerOf(node) : undefined;
  }
}

function classAt(graph: Graph, cell: Cell): Class | undefined {
  const concept = graph.conceptAt(cell);
  return isComplement(concept) ? undefined : graph.concepts.entry(concept).named;
}

function classesOf(graph: Graph, node: NodeId): Class[] {
  return graph
    .cells(node, List.Label)
    .flatMap((cell) => classAt(graph, cell) ?? [])
    .reverse();
}

function namesByNode(graph: Graph): Map<NodeId, Individual[]> {
  const names = new Map<NodeId, Individual[]>();
  graph.knowledge.translation.individuals.forEach((individual, id) => {
    const node = graph.nodes.individual(id as IndividualId);
    if (graph.statusOf(node) !== Status.Dormant)
      append(names, graph.representative(node), individual);
  });
  return names;
}

function dataOf(graph: Graph, node: NodeId): ModelElement['values'] {
  return graph.cells(node, List.Edges).flatMap((edge) => {
    const attribute = graph.roles.propertyOf(graph.roleAt(edge));
    const child = graph.neighbourAt(edge);
    if (attribute.kind !== 'DataProperty' || !graph.isLive(child)) return [];
    const values = valuesOf(graph, child);
    const [only] = values.size === 1 ? values.values() : [];
    const value = only && graph.knowledge.translation.literals.get(only.key);
    return [value === undefined ? { attribute } : { attribute, value }];
  });
}
