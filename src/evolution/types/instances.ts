import type { LogicalAxiom } from '../../model/axioms.ts';
import type { Budget } from '../../model/budget.ts';
import type { Reason } from '../../model/change.ts';
import { LimitReached, Refusal } from '../../model/errors.ts';
import { appendTo, type GraphNode } from '../../reasoning/dl-lite/digraph.ts';
import { TOP } from '../../reasoning/dl-lite/nodes.ts';
import type { ChangeRequest, Witness } from '../operator.ts';
import { NO_NODES, type Loss } from './loss.ts';
import { lostConsequences, MOST_WITNESSES, type Proposals } from './proposals.ts';
import { isKept, keepLeavesNoSolution, requested } from './requests.ts';
import { disjointness, inclusion, sortedBy, type Rule } from './rules.ts';
import type { Schema } from './schema.ts';
import { dataOf, maximal, toldIn, type Told } from './told.ts';
import { WitnessWords } from './witness-words.ts';
import { writeBack } from './write-back.ts';

/** Each core costs a byte for each node of the graph. */
const MOST_CORE_BYTES = 150_000_000;
const MOST_CORES = 20_000;

/** A maximal satisfiable part of an unsatisfiable seed. */
export interface Core {
  readonly seed: Told;
  readonly nodes: readonly GraphNode[];
}

/**
 * The contraction of Wang, Wang, Zhuang and Qi (Instance-driven ontology evolution in DL-Lite). On an
 * incoherent TBox it starts from what the graph derives: an empty class entails anything, and their
 * definition would keep some of that as if it were knowledge.
 */
export function fitByNearestTypes(
  schema: Schema,
  request: ChangeRequest,
  budget: Budget,
): Proposals {
  requireCoreLogic(schema);
  const cores = coresOf(schema, request, budget);
  const loss = new NearestTypesLoss(schema, cores);
  const { broken, added } = writeBack(schema, loss, { roleAxioms: false }, budget);
  requireNoneKept(request, broken.keys());
  const removed = Array.from(broken, ([axiom, member]) => ({
    axiom,
    reason: loss.reasonFor(member),
  }));
  const words = new WitnessWords(schema, request.by);
  const proposal = {
    change: {
      removed,
      added: request.verb === 'revise' ? [...requested(request), ...added] : added,
    },
    lost: lostConsequences(schema.notation, loss, budget),
    witnesses: cores.slice(0, MOST_WITNESSES).map((core) => witnessOf(schema, core, words)),
  };
  return { proposals: [proposal], optimal: true };
}

export function hasRoleAxioms({ rules, notation }: Schema): boolean {
  return rules.some(({ nodes }) => notation.isRole(nodes[0]));
}

export function requireCoreLogic({ rules, notation }: Schema): void {
  const roleAxiom = rules.find(({ nodes }) => notation.isRole(nodes[0]));
  if (roleAxiom === undefined) return;
  throw new Refusal(
    'unsupported',
    'This operator does not cover role inclusions',
    'Use instances-least',
    [[roleAxiom.source]],
  );
}

export function hasNoModel(): Refusal {
  const message = 'The TBox has no model at all, so no type is nearest to one';
  return new Refusal('contradiction', message, 'Use instances-least');
}

/** The result is unique, so there is no other way round an axiom that must stay. */
export function requireNoneKept(request: ChangeRequest, removed: Iterable<LogicalAxiom>): void {
  const kept = [...removed].filter((axiom) => {
    const id = request.ontology.idOf(axiom);
    return id !== undefined && isKept(request, id);
  });
  if (kept.length > 0) throw keepLeavesNoSolution(kept, ', or use instances-least');
}

/** The cores of each unsatisfiable seed, in print order. */
function coresOf(schema: Schema, request: ChangeRequest, budget: Budget): Core[] {
  const { graph, notation, empty } = schema;
  if (empty.has(TOP)) throw hasNoModel();
  const isUnsatisfiable = ({ nodes }: Told): boolean =>
    nodes.some((node) => empty.has(node)) || graph.clashWithin(graph.up(nodes)) !== undefined;
  const told = toldIn(dataOf(request), graph.nodes, budget).types.filter(isUnsatisfiable);
  const inSome = new Set(told.flatMap(({ nodes }) => nodes));
  const alone = [...empty].filter((node) => graph.nodes.conceptAt(node) && !inSome.has(node));
  const seeds = [...maximal(told), ...alone.map((node) => ({ nodes: [node], assertions: [] }))];
  const cores: Core[] = [];
  for (const seed of seeds) {
    for (const nodes of maximalSatisfiable(schema, seed.nodes)) {
      budget.tick();
      const count = cores.push({ seed, nodes });
      if (nodes.length > 0 && (count > MOST_CORES || count * graph.nodeCount > MOST_CORE_BYTES))
        throw new LimitReached('the data can be reconciled in too many ways; use instances-least');
    }
  }
  const nameOf = (nodes: readonly GraphNode[]): string =>
    notation
      .sortedNodes(nodes)
      .map((node) => notation.sortKey(node))
      .join(' ');
  return sortedBy(cores, ({ seed, nodes }) => `${nameOf(seed.nodes)}\0\0${nameOf(nodes)}`);
}

/** The maximal independent sets of the seed's clash graph, by Bron–Kerbosch with a pivot. */
function* maximalSatisfiable(schema: Schema, seed: readonly GraphNode[]): Iterable<GraphNode[]> {
  const { graph } = schema;
  const possible = seed.filter(
    (node) => !schema.empty.has(node) && node !== schema.notation.bottom,
  );
  const clash = (one: GraphNode, other: GraphNode): boolean =>
    graph.clashWithin(graph.up([one, other])) !== undefined;
  const rivals = new Map(
    possible.map((node) => [
      node,
      new Set(possible.filter((other) => other === node || clash(node, other))),
    ]),
  );
  const isFree = (node: GraphNode): boolean => rivals.get(node)?.size === 1;
  function* extend(
    chosen: GraphNode[],
    open: GraphNode[],
    done: GraphNode[],
  ): Iterable<GraphNode[]> {
    const pivot = done.at(0) ?? open.at(0);
    if (pivot === undefined) return yield chosen;
    const tried: GraphNode[] = [];
    for (const node of open.filter((each) => rivals.get(pivot)?.has(each))) {
      const fits = (other: GraphNode): boolean => rivals.get(node)?.has(other) === false;
      const left = open.filter((other) => fits(other) && !tried.includes(other));
      yield* extend([...chosen, node], left, [...done, ...tried].filter(fits));
      tried.push(node);
    }
  }
  yield* extend(
    possible.filter(isFree),
    possible.filter((node) => !isFree(node)),
    [],
  );
}

function witnessOf(schema: Schema, { seed, nodes }: Core, words: WitnessWords): Witness {
  const type = new Set([...seed.nodes, ...schema.graph.up([TOP, ...nodes])]);
  const missing = seed.nodes
    .flatMap((node) => schema.parents(node))
    .filter((node) => !type.has(node));
  const { notation } = schema;
  return words.lone([...type], notation.sortedNodes(seed.nodes), notation.sortedNodes(missing));
}

/** A core, with what it implies and what it rules out. */
interface Anchor {
  readonly seed: Told;
  readonly implied: ReadonlySet<GraphNode>;
  readonly excluded: Uint8Array;
}

/**
 * A member is lost if it fails in a seed joined with a model of one of its cores. That can be millions
 * of disjointnesses, so this tests them and lists none.
 */
class NearestTypesLoss implements Loss {
  /** For each node, the cores of its seeds that leave it out. */
  private readonly anchors = new Map<GraphNode, Anchor[]>();
  private readonly lostAbove = new Map<GraphNode, Set<GraphNode>>();

  constructor(
    private readonly schema: Schema,
    cores: readonly Core[],
  ) {
    const { graph } = schema;
    const exclusions = new Map<string, Uint8Array>();
    for (const { seed, nodes } of cores) {
      const implied = new Set(graph.up([TOP, ...nodes]));
      const excluded = exclusions.get(nodes.join(' ')) ?? this.excludedBy(implied);
      exclusions.set(nodes.join(' '), excluded);
      for (const node of seed.nodes.filter((each) => !nodes.includes(each))) {
        appendTo(this.anchors, node, { seed, implied, excluded });
        const lost = graph
          .up([node])
          .filter((sup) => !implied.has(sup) && !seed.nodes.includes(sup));
        this.lostAbove.set(node, new Set([...this.above(node), ...lost]));
      }
    }
  }

  private excludedBy(implied: ReadonlySet<GraphNode>): Uint8Array {
    const { graph, empty } = this.schema;
    const excluded = new Uint8Array(graph.nodeCount);
    for (const node of graph.down(this.schema.partners(implied))) excluded[node] = 1;
    for (const node of empty) excluded[node] = 1;
    return excluded;
  }

  weakened(): Iterable<GraphNode> {
    return this.anchors.keys();
  }

  above(node: GraphNode): ReadonlySet<GraphNode> {
    return this.lostAbove.get(node) ?? NO_NODES;
  }

  mixing(): Iterable<GraphNode> {
    return this.anchors.keys();
  }

  mayOverlap(one: GraphNode, other: GraphNode): boolean {
    return (this.anchorFor(one, other) ?? this.anchorFor(other, one)) !== undefined;
  }

  private anchorFor(node: GraphNode, other: GraphNode): Anchor | undefined {
    return this.anchors
      .get(node)
      ?.find(({ seed, excluded }) => excluded[other] === 0 || seed.nodes.includes(other));
  }

  *members(): Iterable<Rule> {
    const { graph, notation } = this.schema;
    for (const node of this.anchors.keys()) {
      for (const sup of this.above(node)) yield inclusion(node, sup);
      for (const other of graph.down(this.schema.partners(graph.up([node])))) {
        const isMetTwice = other < node && this.anchors.has(other);
        if (!isMetTwice && other !== notation.bottom && this.mayOverlap(node, other))
          yield disjointness(node, other);
      }
    }
  }

  reasonFor({ disjoint, nodes: [first, second] }: Rule): Reason {
    const isWithout = ({ seed, implied }: Anchor): boolean =>
      !implied.has(second) && !seed.nodes.includes(second);
    const anchor = disjoint
      ? (this.anchorFor(first, second) ?? this.anchorFor(second, first))
      : this.anchors.get(first)?.find(isWithout);
    return nearestTypeReason(anchor?.seed.assertions ?? []);
  }
}

export function nearestTypeReason(because: readonly LogicalAxiom[]): Reason {
  const cause = because.length > 0 ? 'fits the data' : 'gives an empty class an instance';
  return { kind: 'conflict', because, note: `fails in a nearest type that ${cause}` };
}
