import type { AxiomId } from '../../../model/ontology.ts';
import { BUILT_IN, type GraphNode } from '../digraph.ts';
import type { TBoxGraph } from '../graph.ts';
import { TOP as TOP_NODE } from '../nodes.ts';
import type { ABox } from './abox.ts';
import { negated, sidesOf, type Fact } from './facts.ts';
import type { Schema } from './schema.ts';
import { converse, domainOf, isNegative, NONE, positive, TOP, type Seed } from './seeds.ts';

/** How a walk through the graph reached each node: from which node, and by which axiom. */
type Trail = Map<GraphNode, { readonly from: GraphNode; readonly axiom: AxiomId } | undefined>;

/** The TBox axioms that make one or two assertions inconsistent. */
export function explainConflict(abox: ABox, conflict: readonly AxiomId[]): AxiomId[] {
  const { store, explainer } = abox;
  if (!conflict.every((id) => store.has(id))) return [];
  const [first, second] = conflict.map((id) => store.fact(id));
  if (conflict.length === 1) return explainer.impossibility(first);
  return explainer.conflict(first, second) ?? [];
}

/** Finds short chains of axioms behind what a schema says. A broken constraint comes last. */
export class Explainer {
  private readonly trails = new Map<GraphNode, Trail>();
  private readonly conflicts = new Map<Seed, Map<number, AxiomId[] | undefined>>();
  private readonly emptinesses = new Map<Seed, AxiomId[]>();
  private readonly graph: TBoxGraph;

  constructor(private readonly schema: Schema) {
    this.graph = schema.hierarchy.graph;
  }

  /** Why two facts, each possible alone, contradict each other; `undefined` if they do not. */
  conflict(fact: Fact, opponent: Fact): AxiomId[] | undefined {
    const known = this.conflicts.get(fact.seed) ?? new Map<number, AxiomId[] | undefined>();
    const pattern = this.patternOf(fact, opponent);
    if (!known.has(pattern))
      this.conflicts.set(fact.seed, known.set(pattern, this.shortestConflict(fact, opponent)));
    return known.get(pattern);
  }

  /** Why the consequence follows from the source. */
  entailment(source: Fact, consequence: Fact): AxiomId[] {
    return this.conflict(source, negated(consequence)) ?? [];
  }

  /** Why the fact is inconsistent by itself. */
  impossibility(fact: Fact): AxiomId[] {
    const { schema } = this;
    const { seed } = fact;
    if (schema.isEmpty(seed))
      return isNegative(seed) ? this.path(TOP, positive(seed)) : this.emptiness(seed);
    const broken = schema.rangeBrokenBy(fact);
    if (broken !== undefined) return joined(this.path(seed, broken.attribute), [broken.axiom]);
    const { identity } = schema;
    if (identity !== undefined && schema.excludes(seed, identity))
      return this.exclusion(seed, identity);
    if (schema.excludes(seed, converse(seed))) return this.exclusion(seed, converse(seed));
    return this.exclusion(domainOf(seed), domainOf(converse(seed)));
  }

  /** The axioms on a shortest way up from one seed to another. */
  path(seed: Seed, above: Seed): AxiomId[] {
    const { hierarchy } = this.schema;
    const [start, end] = [hierarchy.nodeOf(seed), hierarchy.nodeOf(above)];
    if (start === undefined || end === undefined) return [];
    return axiomsOn(this.trailFrom(start), end);
  }

  /** The second fact's seed, which terms the facts share, and which are known to be distinct. */
  private patternOf(one: Fact, two: Fact): number {
    let pattern: number = two.seed;
    for (const term of [one.subject, one.object]) {
      pattern = 4 * pattern + 2 * Number(term === two.subject) + Number(term === two.object);
    }
    for (const term of [one.subject, one.object, two.subject, two.object])
      pattern = 2 * pattern + Number(term !== NONE && this.schema.isRigid(term));
    return pattern;
  }

  private shortestConflict(fact: Fact, opponent: Fact): AxiomId[] | undefined {
    const { schema } = this;
    let best: AxiomId[] | undefined;
    const offer = (axioms: AxiomId[]): void => {
      if (best === undefined || axioms.length < best.length) best = axioms;
    };
    for (const one of sidesOf(fact)) {
      for (const two of sidesOf(opponent)) {
        if (one.at !== two.at || schema.vocabulary.isValue(one.at)) continue;
        if (this.clash(one.unary, two.unary)) offer(this.exclusion(one.unary, two.unary));
        if (one.other === two.other && this.clash(one.role, two.role))
          offer(this.exclusion(one.role, two.role));
        const functional = schema.sharedFunctional(one.role, two.role);
        if (functional && schema.areDistinct(one.other, two.other)) {
          const paths = [one.role, two.role].map((role) => this.path(role, functional.member));
          offer(joined(...paths, [functional.constraint.axiom]));
        }
      }
    }
    return best;
  }

  private clash(seed: Seed, other: Seed): boolean {
    return seed !== NONE && other !== NONE && this.schema.excludes(seed, other);
  }

  private exclusion(seed: Seed, other: Seed): AxiomId[] {
    if (isNegative(seed)) return this.path(other, positive(seed));
    if (isNegative(other)) return this.path(seed, positive(other));
    const ways = this.schema.claimsOf(seed).flatMap(({ constraint, member }) =>
      this.schema
        .claimsOf(other)
        .filter((claim) => claim.constraint === constraint && claim.member !== member)
        .map((claim) =>
          joined(this.path(seed, member), this.path(other, claim.member), [constraint.axiom]),
        ),
    );
    return ways.reduce((best, way) => (way.length < best.length ? way : best));
  }

  /** Walks on through empty nodes until one of them reaches two members of a clash. */
  private emptiness(seed: Seed): AxiomId[] {
    const known = this.emptinesses.get(seed);
    if (known !== undefined) return known;
    const { graph } = this;
    const start = this.schema.hierarchy.nodeOf(seed) ?? TOP_NODE;
    const trail = walkUp(graph, start, (node) => graph.nodes.family(node));
    let axioms: AxiomId[] = [];
    for (const node of trail.keys()) {
      if (!this.schema.emptiness.has(node)) continue;
      const above = this.trailFrom(node);
      const clash = graph.clashWithin([...above.keys()]);
      if (clash === undefined) continue;
      const members = graph.members(clash).filter((member) => above.has(member));
      const paths = members.slice(0, 2).map((member) => axiomsOn(above, member));
      const way = joined(axiomsOn(trail, node), ...paths, [graph.axiomOfClash(clash)]);
      if (axioms.length === 0 || way.length < axioms.length) axioms = way;
    }
    this.emptinesses.set(seed, axioms);
    return axioms;
  }

  private trailFrom(start: GraphNode): Trail {
    const trail = this.trails.get(start) ?? walkUp(this.graph, start, () => []);
    this.trails.set(start, trail);
    return trail;
  }
}

function walkUp(
  graph: TBoxGraph,
  start: GraphNode,
  relatives: (node: GraphNode) => GraphNode[],
): Trail {
  const trail: Trail = new Map([[start, undefined]]);
  for (const from of trail.keys()) {
    for (const node of relatives(from))
      if (!trail.has(node)) trail.set(node, { from, axiom: BUILT_IN });
    for (let arc = graph.firstOut(from); arc !== NONE; arc = graph.nextOut(arc)) {
      if (!trail.has(graph.head(arc)))
        trail.set(graph.head(arc), { from, axiom: graph.axiomOfArc(arc) });
    }
  }
  return trail;
}

function axiomsOn(trail: Trail, end: GraphNode): AxiomId[] {
  const axioms: AxiomId[] = [];
  for (let step = trail.get(end); step !== undefined; step = trail.get(step.from))
    axioms.push(step.axiom);
  return joined(axioms.reverse());
}

function joined(...lists: readonly AxiomId[][]): AxiomId[] {
  return [...new Set(lists.flat())].filter((axiom) => axiom !== BUILT_IN);
}
