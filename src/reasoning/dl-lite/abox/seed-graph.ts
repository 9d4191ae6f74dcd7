import { entity } from '../../../model/entities.ts';
import type { AxiomId } from '../../../model/ontology.ts';
import { NONE, type Arc, type Clash, type GraphNode } from '../digraph.ts';
import type { TBoxGraph } from '../graph.ts';
import { TOP as TOP_NODE } from '../nodes.ts';
import {
  converse,
  domainOf,
  isBinary,
  isInverted,
  type Predicate,
  type Seed,
  type Symbols,
} from './seeds.ts';

/** A neighbour in the graph, and the axiom that leads to it. */
export interface Step {
  readonly seed: Seed;
  readonly axiom: AxiomId;
}

/** The TBox graph in terms of positive seeds. Arcs into `⊤` say nothing, and are left out. */
export class SeedGraph {
  private readonly knownParents = new Map<Seed, Step[]>();
  private readonly knownChildren = new Map<Seed, Step[]>();
  private readonly knownRivals = new Map<Seed, Step[]>();
  private readonly knownAbove: (ReadonlySet<Seed> | undefined)[] = [];
  private readonly hiddenRoles = new Map<Predicate, GraphNode>();

  constructor(
    readonly graph: TBoxGraph,
    private readonly symbols: Symbols,
  ) {}

  /** `undefined` if the TBox does not mention the predicate. */
  nodeOf(seed: Seed): GraphNode | undefined {
    const { nodes } = this.graph;
    const predicate = this.symbols.predicateOf(seed);
    if (predicate.kind === 'Class') return nodes.find(predicate);
    const forward = this.hiddenRoles.get(predicate) ?? nodes.findRole(predicate);
    if (forward === undefined) return undefined;
    const role = isInverted(seed) ? nodes.inverse(forward) : forward;
    return isBinary(seed) ? role : nodes.domain(role);
  }

  /** `undefined` for a datatype. */
  seedAt(node: GraphNode): Seed | undefined {
    const { nodes } = this.graph;
    const named = nodes.entity(node);
    if (named?.kind === 'Datatype') return undefined;
    if (named?.kind === 'Class') return this.symbols.seedOf(named);
    const forward = named ? this.symbols.seedOf(named) : this.hiddenSeed(nodes.family(node)[0]);
    const role = nodes.isInverted(node) ? converse(forward) : forward;
    return nodes.sort(node) === 'role' ? role : domainOf(role);
  }

  parents(seed: Seed): readonly Step[] {
    const { graph } = this;
    return this.neighbours(this.knownParents, seed, (node) => {
      const arcs = walk(graph.firstOut(node), (arc) => graph.nextOut(arc));
      return arcs
        .filter((arc) => graph.head(arc) !== TOP_NODE)
        .map((arc) => [graph.head(arc), graph.axiomOfArc(arc)]);
    });
  }

  children(seed: Seed): readonly Step[] {
    const { graph } = this;
    return this.neighbours(this.knownChildren, seed, (node) => {
      const arcs = node === TOP_NODE ? [] : walk(graph.firstIn(node), (arc) => graph.nextIn(arc));
      return arcs.map((arc) => [graph.tail(arc), graph.axiomOfArc(arc)]);
    });
  }

  /** What an axiom makes disjoint from the seed itself. */
  rivals(seed: Seed): readonly Step[] {
    const { graph } = this;
    return this.neighbours(this.knownRivals, seed, (node) =>
      graph.clashesAt(node).flatMap((clash) =>
        graph
          .members(clash)
          .filter((member) => member !== node && !this.isIdentity(member))
          .map((member): [GraphNode, AxiomId] => [member, graph.axiomOfClash(clash)]),
      ),
    );
  }

  clashesAt(seed: Seed): readonly Clash[] {
    const node = this.nodeOf(seed);
    return node === undefined ? [] : this.graph.clashesAt(node);
  }

  /** The seed and all that it implies, nearest first. */
  above(seed: Seed): ReadonlySet<Seed> {
    return (this.knownAbove[seed] ??= reach(seed, (each) => this.parents(each)));
  }

  /** The seed and all that implies it, nearest first. */
  below(seed: Seed): ReadonlySet<Seed> {
    return reach(seed, (each) => this.children(each));
  }

  /** The role that links everything to itself, if an axiom speaks of it. */
  identity(): Seed | undefined {
    const { graph } = this;
    const heads = walk(graph.firstOut(TOP_NODE), (arc) => graph.nextOut(arc)).map((arc) =>
      graph.head(arc),
    );
    const node = heads.find((head) => this.isIdentity(head));
    return node === undefined ? undefined : this.seedAt(graph.nodes.family(node)[0]);
  }

  private isIdentity(node: GraphNode): boolean {
    const { nodes } = this.graph;
    return nodes.isHidden(node) && nodes.hiddenRole(node) === undefined;
  }

  private hiddenSeed(role: GraphNode): Seed {
    const kind = this.graph.nodes.isAttribute(role) ? 'DataProperty' : 'ObjectProperty';
    // No IRI holds a space, so this one is nobody's.
    const seed = this.symbols.hiddenSeedOf(entity(kind, `hidden ${role}`));
    this.hiddenRoles.set(this.symbols.predicateOf(seed), role);
    return seed;
  }

  private neighbours(
    known: Map<Seed, Step[]>,
    seed: Seed,
    find: (node: GraphNode) => [GraphNode, AxiomId][],
  ): readonly Step[] {
    let steps = known.get(seed);
    if (steps === undefined) {
      const node = this.nodeOf(seed);
      steps = (node === undefined ? [] : find(node)).flatMap(([neighbour, axiom]) => {
        const found = this.seedAt(neighbour);
        return found === undefined ? [] : [{ seed: found, axiom }];
      });
      known.set(seed, steps);
    }
    return steps;
  }
}

/** A list of arcs, in the order of the axioms. */
function walk(first: Arc, next: (arc: Arc) => Arc): Arc[] {
  const arcs: Arc[] = [];
  for (let arc = first; arc !== NONE; arc = next(arc)) arcs.push(arc);
  return arcs.reverse();
}

function reach(start: Seed, steps: (seed: Seed) => readonly Step[]): Set<Seed> {
  const reached = new Set([start]);
  for (const seed of reached) for (const step of steps(seed)) reached.add(step.seed);
  return reached;
}
