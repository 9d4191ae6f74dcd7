import type { Budget } from '../../model/budget.ts';
import { NONE, type Clash, type Digraph, type GraphNode } from './digraph.ts';
import type { TBoxGraph } from './graph.ts';
import { meetingPoints } from './meeting-points.ts';
import { TOP } from './nodes.ts';

/** The nodes that can have no instances. */
export interface Emptiness {
  readonly nodes: readonly GraphNode[];
  readonly coherent: boolean;
  /** Whether the TBox alone has a model. */
  readonly consistent: boolean;
  has(node: GraphNode): boolean;
}

/** Remembers something about each clash, until an arc below one of its members comes or goes. */
export class ClashCache<Value> {
  private readonly values = new Map<Clash, Value>();
  private readonly touched: Set<GraphNode>;

  constructor(
    private readonly graph: Digraph,
    private readonly compute: (clash: Clash) => Value,
  ) {
    this.touched = graph.watch();
  }

  get(clash: Clash): Value {
    if (this.touched.size > 0) this.forgetStale();
    let value = this.values.get(clash);
    if (value === undefined) {
      value = this.compute(clash);
      this.values.set(clash, value);
    }
    return value;
  }

  private forgetStale(): void {
    const above = this.graph.up(this.touched);
    for (const clash of this.graph.clashesTouching(above)) this.values.delete(clash);
    this.touched.clear();
  }
}

interface Known {
  readonly meetings: ClashCache<readonly GraphNode[]>;
  latest?: { readonly revision: number; readonly emptiness: Emptiness };
}

const KNOWN = new WeakMap<Digraph, Known>();

function knownOf(graph: Digraph): Known {
  const known = KNOWN.get(graph) ?? {
    meetings: new ClashCache(graph, (clash) => meetingPoints(graph, clash)),
  };
  KNOWN.set(graph, known);
  return known;
}

/** `meetingPoints`, remembered. */
export function meetingsOf(graph: Digraph, clash: Clash): readonly GraphNode[] {
  return knownOf(graph).meetings.get(clash);
}

/** The clashes that empty some node. */
export function violatedClashes(graph: Digraph, budget: Budget): Clash[] {
  const { meetings } = knownOf(graph);
  return graph.clashes().filter((clash) => {
    budget.tick();
    return meetings.get(clash).length > 0;
  });
}

/** After a change to the graph, only the clashes above the change are walked again. */
export function emptinessOf(graph: TBoxGraph, budget: Budget): Emptiness {
  const known = knownOf(graph);
  if (known.latest?.revision !== graph.revision) {
    const clashing = violatedClashes(graph, budget).flatMap((clash) => known.meetings.get(clash));
    const empty = emptiedBy(graph, clashing);
    const emptiness = {
      nodes: [...empty],
      coherent: empty.size === 0,
      consistent: !empty.has(TOP),
      has: (node: GraphNode) => empty.has(node) || empty.has(TOP),
    };
    known.latest = { revision: graph.revision, emptiness };
  }
  return known.latest.emptiness;
}

/**
 * These nodes, and all that are empty if they are. An empty range empties the domain too, which the
 * graph of Fu et al. (Graph-based approaches to debugging and revision of terminologies in DL-Lite) misses.
 */
export function emptiedBy(graph: TBoxGraph, nodes: Iterable<GraphNode>): Set<GraphNode> {
  const empty = new Set(nodes);
  for (const node of empty) {
    for (const relative of graph.nodes.family(node)) empty.add(relative);
    for (let arc = graph.firstIn(node); arc !== NONE; arc = graph.nextIn(arc))
      empty.add(graph.tail(arc));
  }
  return empty;
}
