import type { Budget } from '../../model/budget.ts';
import type { AxiomId } from '../../model/ontology.ts';
import { appendTo, BUILT_IN, NONE, type GraphNode } from '../../reasoning/dl-lite/digraph.ts';
import { emptinessOf } from '../../reasoning/dl-lite/emptiness.ts';
import { TBoxGraph } from '../../reasoning/dl-lite/graph.ts';
import { TOP } from '../../reasoning/dl-lite/nodes.ts';
import { axiomSet, DistinctSets, firstOf, type AxiomSet, type Listing } from './axiom-sets.ts';
import { effortToList, type Effort } from './effort.ts';
import { funnelsOf, type AxiomTest } from './funnel.ts';
import { NOTHING_TRUSTED, untilLimit, type Origin } from './mips.ts';
import { PathPairs, Round } from './path-pairs.ts';
import { nodeOfPredicate, type Predicate } from './roots.ts';

const STEPS_PER_TRIAL = 8;

/** A reason for one node to be empty if another is. It has no axiom if it is built in or already paid for. */
interface Dependence {
  readonly on: GraphNode;
  readonly axiom: AxiomId | undefined;
}

/**
 * The minimal sets of axioms that make an entity unsatisfiable, shortest first. The given axioms
 * always hold, and are in no set.
 */
export function mupsOf(
  graph: TBoxGraph,
  entity: Predicate,
  limit: number,
  budget: Budget,
  isGiven: AxiomTest = NOTHING_TRUSTED,
): Listing {
  const start = nodeOfPredicate(graph, entity);
  if (start === undefined || !emptinessOf(graph, budget).has(start))
    return { sets: [], complete: true };
  const search = new MupsSearch(graph, start, isGiven, effortToList(limit, budget), budget);
  return firstOf(untilLimit(search.minimalSets(entity)), limit);
}

/** Each such set is a stem, which leads from the entity to an apex, and a pair of paths from there. */
class MupsSearch {
  private readonly dependences = new Map<GraphNode, Dependence[]>();
  private readonly origins = new Map<GraphNode, Origin[]>();
  private readonly given = new Set<AxiomId>();
  /** For each node, a length that no stem and pair from it is below. */
  private readonly shortest = new Map<GraphNode, number>();

  constructor(
    private readonly graph: TBoxGraph,
    private readonly start: GraphNode,
    private readonly isGiven: AxiomTest,
    private readonly effort: Effort,
    private readonly budget: Budget,
  ) {
    const reached = new Set([start]);
    for (const node of reached) {
      this.dependences.set(node, this.dependencesOf(node));
      for (const { on } of this.dependences.get(node) ?? []) reached.add(on);
    }
    for (const funnel of funnelsOf(graph, budget)) {
      const apexes = funnel.apexes.filter(({ node }) => reached.has(node));
      if (apexes.length === 0) continue;
      const pairs = new PathPairs(funnel, isGiven, effort);
      for (const apex of apexes) appendTo(this.origins, apex.node, { pairs, apex });
      for (const axiom of funnel.axioms) if (isGiven(axiom)) this.given.add(axiom);
    }
    this.measure();
  }

  *minimalSets(entity: Predicate): Generator<AxiomSet, boolean> {
    const seen = new DistinctSets();
    for (let length = this.shortest.get(this.start) ?? Infinity; length < Infinity;) {
      const round = new Round(length);
      for (const axioms of this.candidates(round)) {
        const candidate = axiomSet(axioms);
        if (seen.add(candidate) && this.isMinimal(candidate, entity)) yield candidate;
      }
      if (this.effort.isSpent) return false;
      length = round.next;
    }
    return true;
  }

  private *candidates(round: Round): Generator<readonly AxiomId[]> {
    const onStem = new Set<GraphNode>();
    const frames: { link: Dependence; tried: number }[] = [];
    const stem: AxiomId[] = [];
    let link: Dependence | undefined = { on: this.start, axiom: undefined };
    while (this.effort.spend()) {
      if (link !== undefined && !onStem.has(link.on) && this.admits(link, stem, round)) {
        onStem.add(link.on);
        frames.push({ link, tried: 0 });
        if (link.axiom !== undefined) stem.push(link.axiom);
        for (const { pairs, apex } of this.origins.get(link.on) ?? []) {
          if (this.effort.spend() && round.admits(stem.length + pairs.shortest(apex)))
            yield* pairs.pairs(apex, stem, round);
        }
      }
      const frame = frames.at(-1);
      if (frame === undefined) return;
      link = this.dependences.get(frame.link.on)?.at(frame.tried++);
      if (link !== undefined) continue;
      frames.pop();
      onStem.delete(frame.link.on);
      if (frame.link.axiom !== undefined) stem.pop();
    }
  }

  private admits({ on, axiom }: Dependence, stem: readonly AxiomId[], round: Round): boolean {
    const rest = this.shortest.get(on) ?? Infinity;
    return round.admits(stem.length + (axiom === undefined ? 0 : 1) + rest);
  }

  private dependencesOf(node: GraphNode): Dependence[] {
    const { graph } = this;
    const empty = emptinessOf(graph, this.budget);
    // The four nodes of a role depend on each other through the first, so that a stem has few ways round.
    const [role, ...others] = graph.nodes.family(node);
    const links: Dependence[] = (node === role ? others : [role]).map((on) => ({
      on,
      axiom: undefined,
    }));
    const isInner = graph.nodes.hiddenRole(node) !== undefined;
    for (let arc = graph.firstOut(node); arc !== NONE; arc = graph.nextOut(arc)) {
      const [on, axiom] = [graph.head(arc), graph.axiomOfArc(arc)];
      if (!empty.has(on)) continue;
      if (axiom !== BUILT_IN && this.isGiven(axiom)) this.given.add(axiom);
      const isFree = isInner || axiom === BUILT_IN || this.isGiven(axiom);
      links.push({ on, axiom: isFree ? undefined : axiom });
    }
    return links.reverse();
  }

  /** Dijkstra's algorithm, backwards from the apexes. */
  private measure(): void {
    const dependants = new Map<GraphNode, { node: GraphNode; cost: number }[]>();
    for (const [node, links] of this.dependences) {
      for (const { on, axiom } of links)
        appendTo(dependants, on, { node, cost: axiom === undefined ? 0 : 1 });
    }
    const byLength = new Map<number, GraphNode[]>();
    for (const [node, origins] of this.origins) {
      for (const { pairs, apex } of origins) appendTo(byLength, pairs.shortest(apex), node);
    }
    for (let length = 0; byLength.size > 0; byLength.delete(length++)) {
      for (const reached of byLength.get(length) ?? []) {
        if (this.shortest.has(reached)) continue;
        this.shortest.set(reached, length);
        for (const { node, cost } of dependants.get(reached) ?? [])
          appendTo(byLength, length + cost, node);
      }
    }
  }

  private isMinimal(candidate: AxiomSet, entity: Predicate): boolean {
    if (this.isPlain(candidate)) return true;
    const small = new TBoxGraph([...candidate, ...this.given].map((id) => this.graph.axiom(id)));
    const node = nodeOfPredicate(small, entity) ?? TOP;
    this.effort.spend(candidate.length * STEPS_PER_TRIAL);
    return candidate.every((_, position) => {
      small.remove(position as AxiomId);
      const isNeeded = !emptinessOf(small, this.budget).has(node);
      small.restore(position as AxiomId);
      return isNeeded;
    });
  }

  /** Inclusions between class names that never meet again, and one clash at most, leave no second way. */
  private isPlain(candidate: AxiomSet): boolean {
    const { graph } = this;
    const axioms = [...candidate, ...this.given];
    const arcs = axioms.flatMap((id) => graph.arcsOf(id));
    const clashes = axioms.flatMap((id) => graph.clashesOf(id));
    const entered = new Set([this.start, ...arcs.map((arc) => graph.head(arc))]);
    const isName = (node: GraphNode): boolean => node !== TOP && graph.nodes.sort(node) === 'class';
    return (
      arcs.length === axioms.length - 1 &&
      entered.size === axioms.length &&
      clashes.length === 1 &&
      graph.members(clashes[0]).length === 2 &&
      [...entered, ...arcs.map((arc) => graph.tail(arc))].every(isName)
    );
  }
}
