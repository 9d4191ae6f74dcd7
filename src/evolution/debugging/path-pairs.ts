import type { AxiomId } from '../../model/ontology.ts';
import { BUILT_IN } from '../../reasoning/dl-lite/digraph.ts';
import type { Effort } from './effort.ts';
import type { AxiomTest, Funnel, Step, Vertex } from './funnel.ts';

/** One round of iterative deepening: the length sought now, and the next at which more may be found. */
export class Round {
  next = Infinity;

  constructor(readonly length: number) {}

  admits(length: number): boolean {
    if (length > this.length) this.next = Math.min(this.next, length);
    return length <= this.length;
  }
}

/** A place where the search forks: what it has claimed there, and the steps that are left to try. */
interface Frame {
  readonly claimed: readonly Vertex[];
  readonly steps: readonly Step[];
  tried: number;
}

/** The state of one depth-first search: the vertices in use, and the axioms on the way to them. */
interface Walk {
  readonly claimed: Set<Vertex>;
  readonly axioms: AxiomId[];
  readonly round: Round;
}

/**
 * Lists the pairs of paths from an apex to two ends of a funnel. Length counts the axioms that are
 * not trusted. Whatever a vertex reaches for free is claimed with it, so the many ways through
 * trusted axioms count as one.
 */
export class PathPairs {
  private readonly distances: readonly Float64Array[];

  constructor(
    readonly funnel: Funnel,
    private readonly isTrusted: AxiomTest,
    private readonly effort: Effort,
  ) {
    this.distances = funnel.ends.map((end) => this.distancesTo(end));
  }

  /** No pair from this apex is shorter. The clash's own axiom counts. */
  shortest(apex: Vertex): number {
    const [nearest, second] = this.distances.map((each) => each[apex.index]).sort((a, b) => a - b);
    return nearest + second + this.ownAxioms().length;
  }

  /** The axioms of each pair that, after `stem`, has just the round's length. They may repeat. */
  *pairs(apex: Vertex, stem: readonly AxiomId[], round: Round): Generator<readonly AxiomId[]> {
    const walk: Walk = { claimed: new Set(), axioms: [...stem, ...this.ownAxioms()], round };
    const start = this.claim(apex, walk);
    const { ends } = this.funnel;
    const reached = [...ends.keys()].filter((end) => this.distances[end][apex.index] < Infinity);
    for (const [place, first] of reached.entries()) {
      for (const second of reached.slice(place + 1)) {
        const rest = this.distances[second][apex.index];
        if (!round.admits(walk.axioms.length + this.distances[first][apex.index] + rest)) continue;
        const firstPaths = this.paths(start, first, rest, walk);
        while (!firstPaths.next().done) {
          if (walk.claimed.has(ends[second]) && !start.includes(ends[second])) continue;
          const secondPaths = this.paths(start, second, 0, walk);
          while (!secondPaths.next().done) {
            if (walk.axioms.length === round.length) yield walk.axioms;
          }
        }
      }
    }
  }

  /** Stops at each path to the end through unclaimed vertices, with the path held in the walk. */
  private *paths(start: readonly Vertex[], end: number, rest: number, walk: Walk): Generator<void> {
    const target = this.funnel.ends[end];
    if (start.includes(target)) return yield;
    const distances = this.distances[end];
    const frames: Frame[] = [{ claimed: [], steps: this.stepsFrom(start), tried: 0 }];
    while (frames.length > 0 && this.effort.spend()) {
      const frame = frames[frames.length - 1];
      const step = frame.steps.at(frame.tried++);
      if (step === undefined) {
        frames.pop();
        for (const vertex of frame.claimed) walk.claimed.delete(vertex);
        if (frames.length > 0) walk.axioms.pop();
        continue;
      }
      const length = walk.axioms.length + 1 + distances[step.to.index] + rest;
      if (walk.claimed.has(step.to) || !walk.round.admits(length)) continue;
      walk.axioms.push(step.axiom);
      const claimed = this.claim(step.to, walk);
      const arrived = claimed.includes(target);
      frames.push({ claimed, steps: arrived ? [] : this.stepsFrom(claimed), tried: 0 });
      if (arrived) yield;
    }
  }

  private claim(vertex: Vertex, { claimed }: Walk): Vertex[] {
    const vertices = [vertex];
    claimed.add(vertex);
    for (const { outs } of vertices) {
      for (const step of outs) {
        if (!this.isFree(step) || claimed.has(step.to)) continue;
        claimed.add(step.to);
        vertices.push(step.to);
      }
    }
    return vertices;
  }

  private stepsFrom(vertices: readonly Vertex[]): Step[] {
    const steps: Step[] = [];
    for (const { outs } of vertices) {
      for (const step of outs) if (!this.isFree(step)) steps.push(step);
    }
    return steps;
  }

  private distancesTo(end: Vertex): Float64Array {
    const distances = new Float64Array(this.funnel.vertices.length).fill(Infinity);
    distances[end.index] = 0;
    for (let layer = [end], distance = 0; layer.length > 0; distance++) {
      const next: Vertex[] = [];
      for (const vertex of layer) {
        if (distances[vertex.index] < distance) continue;
        for (const step of vertex.ins) {
          const through = this.isFree(step) ? distance : distance + 1;
          if (through >= distances[step.from.index]) continue;
          distances[step.from.index] = through;
          (through === distance ? layer : next).push(step.from);
        }
      }
      layer = next;
    }
    return distances;
  }

  private ownAxioms(): AxiomId[] {
    const { axiom } = this.funnel;
    return axiom === BUILT_IN || this.isTrusted(axiom) ? [] : [axiom];
  }

  private isFree(step: Step): boolean {
    return step.isImplicit || this.isTrusted(step.axiom);
  }
}
