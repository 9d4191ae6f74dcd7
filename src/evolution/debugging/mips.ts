import type { Budget } from '../../model/budget.ts';
import { LimitReached } from '../../model/errors.ts';
import type { AxiomId } from '../../model/ontology.ts';
import { Probe } from '../../model/probe.ts';
import { appendTo, BUILT_IN, type GraphNode } from '../../reasoning/dl-lite/digraph.ts';
import type { TBoxGraph } from '../../reasoning/dl-lite/graph.ts';
import { TOP } from '../../reasoning/dl-lite/nodes.ts';
import {
  axiomSet,
  DistinctSets,
  firstOf,
  minimised,
  type AxiomSet,
  type Listing,
} from './axiom-sets.ts';
import { effortToList, type Effort } from './effort.ts';
import { funnelsOf, type AxiomTest, type Funnel, type Vertex } from './funnel.ts';
import { PathPairs, Round } from './path-pairs.ts';

export const NOTHING_TRUSTED: AxiomTest = () => false;

export interface Scope {
  /** Only the MIPS that end at these clashes. */
  readonly funnels?: readonly Funnel[];
  /** Only those that start at such a node. */
  readonly startsAt?: (apex: GraphNode) => boolean;
}

export interface Finding {
  readonly apex: Vertex;
  readonly axioms: AxiomSet;
}

/** A pair of paths to a clash, with the verdict on its axioms. */
export interface JudgedPair extends Finding {
  readonly funnel: Funnel;
  readonly isMinimal: boolean;
}

export const PATH_PAIRS = new Probe<JudgedPair>();

export interface Origin {
  readonly pairs: PathPairs;
  readonly apex: Vertex;
}

/**
 * The minimal incoherence-preserving subsets of a graph. With trusted axioms, they are the minimal
 * sets of the others that are incoherent together with those.
 */
export class MipsFinder {
  readonly funnels: readonly Funnel[];
  private readonly byClashAxiom = new Map<AxiomId, Funnel[]>();
  /** The funnels whose clash always holds. */
  private readonly standing: Funnel[] = [];

  constructor(
    private readonly graph: TBoxGraph,
    private readonly budget: Budget,
    private readonly isTrusted: AxiomTest = NOTHING_TRUSTED,
  ) {
    this.funnels = funnelsOf(graph, budget);
    for (const funnel of this.funnels) {
      if (funnel.axiom === BUILT_IN || isTrusted(funnel.axiom)) this.standing.push(funnel);
      else appendTo(this.byClashAxiom, funnel.axiom, funnel);
    }
  }

  /** The shortest MIPS. What was found is returned even if the budget ends. */
  list(limit: number, scope: Scope = {}): Listing {
    const effort = effortToList(limit, this.budget);
    return firstOf(untilLimit(this.search(effort, scope)), limit);
  }

  private *search(effort: Effort, scope: Scope): Generator<AxiomSet, boolean> {
    const seen = new DistinctSets();
    for (const { axioms } of this.findings(effort, scope)) if (seen.add(axioms)) yield axioms;
    return !effort.isSpent;
  }

  /**
   * Every MIPS, lazily, by the length of its paths, with the node that it starts at. One that has
   * several pairs of paths comes again. Returns whether the effort was enough.
   *
   * Fu et al. (Graph-based approaches to debugging and revision of terminologies in DL-Lite) take each
   * pair of disjoint paths for a MIPS. One axiom can give several arcs, so each pair is checked here.
   */
  *findings(effort: Effort, scope: Scope): Generator<Finding, boolean> {
    const byLength = new Map<number, Origin[]>();
    for (const funnel of scope.funnels ?? this.funnels) {
      const apexes = funnel.apexes.filter(({ node }) => scope.startsAt?.(node) ?? true);
      if (apexes.length === 0) continue;
      const pairs = new PathPairs(funnel, this.isTrusted, effort);
      for (const apex of apexes)
        appendTo(byLength, this.stemOf(apex).length + pairs.shortest(apex), { pairs, apex });
    }
    const observer = PATH_PAIRS.observerIn(this.budget);
    const verdicts = new Map<string, boolean>();
    for (let length = 0; byLength.size > 0; length++) {
      for (const origin of byLength.get(length) ?? []) {
        const round = new Round(length);
        for (const axioms of origin.pairs.pairs(origin.apex, this.stemOf(origin.apex), round)) {
          const candidate = axiomSet(axioms);
          const key = candidate.join();
          if (!verdicts.has(key)) verdicts.set(key, this.isMinimal(candidate, origin.pairs.funnel));
          const finding = { apex: origin.apex, axioms: candidate };
          const isMinimal = verdicts.get(key) === true;
          observer?.({ ...finding, funnel: origin.pairs.funnel, isMinimal });
          if (isMinimal) yield finding;
        }
        if (effort.isSpent) return false;
        if (round.next < Infinity) appendTo(byLength, round.next, origin);
      }
      byLength.delete(length);
    }
    return true;
  }

  /** A few MIPS from each clash that the cut does not resolve; none just when it is a repair. */
  survivors(cut: ReadonlySet<AxiomId>, perClash: number): AxiomSet[] {
    const found = new DistinctSets();
    for (const funnel of this.funnels) {
      this.budget.tick();
      for (const axioms of funnel.violations((axiom) => !cut.has(axiom), perClash)) {
        const suspects = axioms.filter((axiom) => !this.isTrusted(axiom));
        const isEnough = (subset: AxiomSet): boolean => this.isIncoherent(subset);
        found.add(this.isPlain(suspects, funnel) ? suspects : minimised(suspects, isEnough));
      }
    }
    return found.sets;
  }

  /** Together with the trusted axioms. */
  isIncoherent(axioms: AxiomSet): boolean {
    return this.violatedBy(axioms) !== undefined;
  }

  /** The set with the trusted axioms that make it incoherent. */
  withTrusted(axioms: AxiomSet): AxiomSet | undefined {
    return this.violatedBy(axioms)?.violations(this.holdsWith(axioms), 1)[0];
  }

  private violatedBy(axioms: AxiomSet): Funnel | undefined {
    const holds = this.holdsWith(axioms);
    const touched = this.standing.filter(
      (funnel) => axioms.length === 0 || axioms.some((axiom) => funnel.axioms.has(axiom)),
    );
    const own = axioms.flatMap((axiom) => this.byClashAxiom.get(axiom) ?? []);
    return [...own, ...touched].find((funnel) => funnel.isViolated(holds));
  }

  private holdsWith(axioms: AxiomSet): AxiomTest {
    const members = new Set(axioms);
    return (axiom) => members.has(axiom) || this.isTrusted(axiom);
  }

  private isMinimal(candidate: AxiomSet, funnel: Funnel): boolean {
    if (this.isPlain(candidate, funnel)) return true;
    this.budget.check();
    return !candidate.some((_, i) => this.isIncoherent(candidate.toSpliced(i, 1)));
  }

  /** Where each axiom is just one arc or one pair, and nothing comes free, disjoint paths are minimal. */
  private isPlain(candidate: AxiomSet, funnel: Funnel): boolean {
    const { graph } = this;
    if (this.isTrusted !== NOTHING_TRUSTED || funnel.ends.length > 2) return false;
    if (funnel.axiom === BUILT_IN || funnel.vertices.some(({ node }) => node === TOP)) return false;
    return candidate.every((id) => graph.arcsOf(id).length + graph.clashesOf(id).length === 1);
  }

  /** Paths from a hidden role exist only through the axiom that hides it. */
  private stemOf({ node }: Vertex): AxiomId[] {
    const axiom = this.graph.nodes.hiddenRole(node)?.axiom;
    return axiom === undefined || this.isTrusted(axiom) ? [] : [axiom];
  }
}

/** The same search, but one that ends as incomplete where the budget does. */
export function* untilLimit<Item>(search: Generator<Item, boolean>): Generator<Item, boolean> {
  try {
    return yield* search;
  } catch (error) {
    if (error instanceof LimitReached) return false;
    throw error;
  }
}
