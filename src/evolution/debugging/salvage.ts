import type { AxiomTable } from '../../model/axiom-table.ts';
import { subClassOf, type LogicalAxiom } from '../../model/axioms.ts';
import { inverse, type Concept } from '../../model/concepts.ts';
import { sameAxiom } from '../../model/identity.ts';
import { idiomatic } from '../../model/idioms.ts';
import type { AxiomId } from '../../model/ontology.ts';
import type { GraphNode } from '../../reasoning/dl-lite/digraph.ts';
import type { Link } from '../../reasoning/dl-lite/normalise.ts';
import { partsOf } from '../../reasoning/dl-lite/parts.ts';
import type { AxiomSet } from './axiom-sets.ts';
import type { Cut } from './cuts.ts';
import { axiomBetween, inclusionOf, isGroup, subgroup, type Group } from './inclusions.ts';
import { OldGraph } from './old-graph.ts';
import type { Effect, Remainder } from './remainder.ts';

export interface Salvaged {
  readonly axiom: LogicalAxiom;
  /** The cut axiom that it followed from. */
  readonly source: AxiomId;
  /** Did that axiom state it, as one conjunct, one direction or some pairs? */
  readonly isPart: boolean;
}

export interface SalvageOptions {
  /** Consequences that the graph would accept, but that are known to clash beyond it. */
  readonly banned?: AxiomTable;
  /** Sources of which only stated parts are wanted. */
  readonly partsOnly?: (source: AxiomId) => boolean;
  /** Only count what is accepted, up to this many. */
  readonly enough?: number;
}

/**
 * What followed from the sources, which are in the cut, and can stay: first their own parts, then
 * weaker inclusions, nearest first. Fu et al. (Graph-based approaches to debugging and revision of
 * terminologies in DL-Lite) test each alone, which lets two of them clash; here each is tested with
 * all that was accepted before it.
 */
export function salvage(
  remainder: Remainder,
  cut: Cut,
  sources: AxiomSet,
  options: SalvageOptions = {},
): Salvaged[] {
  remainder.reset(cut);
  const salvager = new Salvager(remainder, options);
  const lost = sources.map((source) => salvager.keepParts(source));
  sources.forEach((source, i) => {
    if (!options.partsOnly?.(source)) for (const part of lost[i]) salvager.weaken(part, source);
  });
  return salvager.result();
}

class Salvager {
  private readonly salvaged = new Map<AxiomId, Salvaged>();
  private readonly old: OldGraph;

  constructor(
    private readonly remainder: Remainder,
    private readonly options: SalvageOptions,
  ) {
    this.old = new OldGraph(remainder.graph, remainder.firstAdded);
  }

  /** What was accepted, less the weakenings that later ones made redundant. */
  result(): Salvaged[] {
    const isCounting = this.options.enough !== undefined;
    return [...this.salvaged].flatMap(([id, each]) =>
      !isCounting && !each.isPart && this.remainder.dropIfRedundant(id) ? [] : each,
    );
  }

  /** Keeps the parts that can stay, and returns the others. */
  keepParts(source: AxiomId): LogicalAxiom[] {
    const parts = partsOf(this.remainder.graph.axiom(source));
    return parts.flatMap((part) => {
      if (isGroup(part)) return this.keepPairs(part, source);
      return parts.length === 1 || this.offer(part, source, true) === 'clashes' ? [part] : [];
    });
  }

  weaken(part: LogicalAxiom, source: AxiomId): void {
    const { nodes } = this.remainder.graph;
    const inclusion = inclusionOf(part);
    if (inclusion === undefined) return this.weakenRoleAxiom(part, source);
    const sub = nodes.find(inclusion.sub);
    if (sub === undefined) return;
    const { sup } = inclusion;
    const denied = sup.kind === 'ObjectComplementOf' ? nodes.find(sup.operand) : undefined;
    if (denied === undefined) {
      for (const head of this.headsOf(sub, sup, source)) this.ascend(sub, head, source);
    } else {
      this.descend(sub, denied, source);
      this.remainder.focusOn(denied);
    }
    for (const child of this.old.children(sub)) {
      const concept = nodes.conceptAt(child);
      if (concept !== undefined) this.offer(subClassOf(concept, sup), source);
    }
  }

  /** `r ⊑ s` also says `∃r ⊑ ∃s` and `∃r⁻ ⊑ ∃s⁻`, which may stay when it cannot. */
  private weakenRoleAxiom(part: LogicalAxiom, source: AxiomId): void {
    const { nodes } = this.remainder.graph;
    const roles = rolesOf(part).flatMap((role) => nodes.findRole(role) ?? []);
    if (roles.length !== 2) return;
    const [sub, sup] = roles;
    const isNegative = part.kind.startsWith('Disjoint');
    if (isNegative) this.descend(sub, sup, source);
    else this.ascend(sub, sup, source);
    for (const child of this.old.children(sub)) this.offerEdge(child, sup, isNegative, source);
    if (isNegative) return;
    this.ascend(nodes.domain(sub), nodes.domain(sup), source);
    this.ascend(nodes.range(sub), nodes.range(sup), source);
  }

  /** The node of a basic concept. For a richer one, where the source's arcs led. */
  private headsOf(sub: GraphNode, sup: Concept, source: AxiomId): GraphNode[] {
    const { graph } = this.remainder;
    const basic = graph.nodes.find(sup);
    if (basic !== undefined) return [basic];
    return graph.arcsOf(source).flatMap((arc) => (graph.tail(arc) === sub ? graph.head(arc) : []));
  }

  /** Offers `sub ⊑ D` and `sub ⊑ ¬D` for all that `sup` implied and excluded. */
  private ascend(sub: GraphNode, sup: GraphNode, source: AxiomId): void {
    const denied = new Set<GraphNode>();
    for (const node of this.old.up(sup)) {
      if (this.isFull) return;
      this.offerEdge(sub, node, false, source);
      for (const opponent of this.old.opponents(node)) {
        if (!denied.has(opponent)) this.offerEdge(sub, opponent, true, source);
        denied.add(opponent);
      }
    }
  }

  /** Offers `sub ⊑ ¬D` for what lay below the node that it excluded, down to the first that may stay. */
  private descend(sub: GraphNode, excluded: GraphNode, source: AxiomId): void {
    const reached = new Set([excluded]);
    for (const node of reached) {
      if (this.isFull) return;
      if (node !== excluded && this.offerEdge(sub, node, true, source) !== 'clashes') continue;
      for (const child of this.old.children(node)) reached.add(child);
    }
  }

  /** Keeps the pairs that can stay, in few groups, and returns the others. */
  private keepPairs(group: Group, source: AxiomId): LogicalAxiom[] {
    const places = [...group.operands.keys()];
    const clashing = places.map(
      (one) =>
        new Set(
          places
            .slice(one + 1)
            .filter((other) => this.effectOf(subgroup(group, [one, other])) === 'clashes'),
        ),
    );
    const fit = (one: number, other: number): boolean =>
      !clashing[one].has(other) && !clashing[other].has(one);
    for (const clique of cliquesCovering(places, fit))
      this.accept(subgroup(group, clique), source, true);
    return places.flatMap((one) =>
      [...clashing[one]].map((other) => subgroup(group, [one, other])),
    );
  }

  private offerEdge(sub: GraphNode, sup: GraphNode, isNegative: boolean, source: AxiomId): Effect {
    const axiom = axiomBetween(this.remainder.graph.nodes, sub, sup, isNegative);
    return axiom === undefined ? 'nothing' : this.offer(axiom, source);
  }

  private offer(axiom: LogicalAxiom, source: AxiomId, isPart = false): Effect {
    if (this.isFull) return 'nothing';
    const effect = this.effectOf(axiom);
    return effect !== 'adds' || this.accept(axiom, source, isPart) ? effect : 'clashes';
  }

  private effectOf(axiom: LogicalAxiom): Effect {
    const effect = this.remainder.effectOf(axiom);
    return effect === 'adds' && this.options.banned?.has(axiom) ? 'clashes' : effect;
  }

  private accept(axiom: LogicalAxiom, source: AxiomId, isPart: boolean): boolean {
    const { remainder } = this;
    const whole = remainder.graph.axiom(source);
    if (sameAxiom(axiom, whole)) return false;
    this.salvaged.set(remainder.add(axiom), { axiom: idiomatic(axiom), source, isPart });
    return true;
  }

  private get isFull(): boolean {
    return this.salvaged.size >= (this.options.enough ?? Infinity);
  }
}

function rolesOf(axiom: LogicalAxiom): readonly Link[] {
  switch (axiom.kind) {
    case 'SubObjectPropertyOf':
    case 'SubDataPropertyOf':
      return [axiom.sub, axiom.sup];
    case 'SymmetricObjectProperty':
      return [axiom.role, inverse(axiom.role)];
    case 'DisjointObjectProperties':
    case 'DisjointDataProperties':
      return axiom.operands;
    default:
      return [];
  }
}

/** One large clique, and for each place outside it, a clique with those inside and its pairs with the rest. */
function cliquesCovering(
  places: readonly number[],
  fit: (one: number, other: number) => boolean,
): number[][] {
  const main: number[] = [];
  const rest: number[] = [];
  for (const place of places) (main.every((other) => fit(place, other)) ? main : rest).push(place);
  const cliques = rest.flatMap((place, i) => [
    [...main.filter((other) => fit(place, other)), place].sort((left, right) => left - right),
    ...rest.slice(0, i).flatMap((other) => (fit(place, other) ? [[other, place]] : [])),
  ]);
  return [main, ...cliques].filter((clique) => clique.length > 1);
}
