import type { Budget } from '../../../model/budget.ts';
import { Probe } from '../../../model/probe.ts';

/** The prefix once, then the loop for ever. The loop is never empty. */
export interface Lasso<Step> {
  readonly prefix: readonly Step[];
  readonly loop: readonly Step[];
}

/** A cycle accepts if no number is pending on all of its edges. */
export interface Edge {
  readonly to: number;
  readonly pending: readonly number[];
}

/** An edge with the node that it leaves. */
export interface Taken {
  readonly from: number;
  readonly edge: Edge;
}

export type LassoMove =
  | { readonly kind: 'enter'; readonly node: number; readonly by?: Taken }
  /** `pending` is what the cycles found so far through this edge all leave pending. */
  | { readonly kind: 'cycle'; readonly by: Taken; readonly pending: readonly number[] }
  | { readonly kind: 'dead'; readonly nodes: readonly number[] }
  | { readonly kind: 'lasso'; readonly lasso: Lasso<Taken> };

export const LASSO_MOVES = new Probe<LassoMove>();

/** To shorten a lasso's prefix, as many nodes again may be explored as it took to find it, and these. */
const SHORTCUT_ALLOWANCE = 24;

interface Root {
  readonly order: number;
  /** What is pending on the edge by which the search came in. */
  readonly entry: readonly number[];
  /** What is pending on every edge inside. Absent while there is no such edge. */
  inside?: readonly number[];
}

function common(left: readonly number[] | undefined, right: readonly number[]): readonly number[] {
  return left === undefined ? right : left.filter((each) => right.includes(each));
}

/** Couvreur's on-the-fly search for an accepting component. What one search rules out, the next skips. */
export class LassoSearch<Arc extends Edge> {
  private readonly edges = new Map<number, readonly Arc[]>();
  private readonly dead = new Set<number>();
  private readonly alive = new Set<number>();

  constructor(private readonly explore: (node: number, budget: Budget) => readonly Arc[]) {}

  lassoFrom(starts: readonly number[], budget: Budget): Lasso<Arc> | undefined {
    for (const start of starts) {
      const found = this.walk(start, budget);
      if (found === undefined) continue;
      const component = new Set(found.live.slice(found.componentStart));
      const inside = starts.find((node) => component.has(node));
      const prefix = inside === undefined ? this.wayInto(component, starts, budget) : [];
      const loop = this.cycle(component, prefix.at(-1)?.to ?? inside ?? start, budget);
      LASSO_MOVES.observerIn(budget)?.({
        kind: 'lasso',
        lasso: this.taken({ prefix, loop }, starts),
      });
      return { prefix, loop };
    }
    return undefined;
  }

  /** Asked of every node in turn, this still enters each only once. */
  hasLassoFrom(start: number, budget: Budget): boolean {
    if (!this.alive.has(start))
      for (const node of this.walk(start, budget, this.alive)?.live ?? []) this.alive.add(node);
    return this.alive.has(start);
  }

  private taken({ prefix, loop }: Lasso<Arc>, starts: readonly number[]): Lasso<Taken> {
    const edges = [...prefix, ...loop];
    const start = starts.find((node) => this.edges.get(node)?.includes(edges[0])) ?? starts[0];
    const all = edges.map((edge, i) => ({ from: i === 0 ? start : edges[i - 1].to, edge }));
    return { prefix: all.slice(0, prefix.length), loop: all.slice(prefix.length) };
  }

  private edgesOf(node: number, budget: Budget): readonly Arc[] {
    let edges = this.edges.get(node);
    if (edges === undefined) {
      edges = this.explore(node, budget);
      this.edges.set(node, edges);
    }
    return edges;
  }

  /** Stops at an accepting component or at one of `targets`. All of `live` lead there. */
  private walk(
    start: number,
    budget: Budget,
    targets?: ReadonlySet<number>,
  ): { live: number[]; componentStart: number } | undefined {
    const orders = new Map<number, number>();
    const live: number[] = [];
    const roots: Root[] = [];
    const path: { node: number; edges: readonly Arc[]; taken: number }[] = [];
    const observer = LASSO_MOVES.observerIn(budget);
    const enter = (node: number, entry: readonly number[]): void => {
      const top = path.at(-1);
      observer?.({
        kind: 'enter',
        node,
        by: top && { from: top.node, edge: top.edges[top.taken - 1] },
      });
      orders.set(node, live.length);
      roots.push({ order: live.length, entry });
      live.push(node);
      path.push({ node, edges: this.edgesOf(node, budget), taken: 0 });
    };

    if (!this.dead.has(start)) enter(start, []);
    for (let top = path.at(-1); top !== undefined; top = path.at(-1)) {
      budget.tick();
      const edge = top.edges.at(top.taken++);
      if (edge === undefined) {
        path.pop();
        const { order } = roots[roots.length - 1];
        if (order !== orders.get(top.node)) continue;
        roots.pop();
        observer?.({ kind: 'dead', nodes: live.slice(order) });
        for (const node of live.splice(order)) this.bury(node, orders);
      } else if (targets?.has(edge.to)) {
        return { live, componentStart: live.length };
      } else if (!this.dead.has(edge.to)) {
        const order = orders.get(edge.to);
        if (order === undefined) enter(edge.to, edge.pending);
        else {
          const pending = closeCycle(roots, order, edge.pending);
          observer?.({ kind: 'cycle', by: { from: top.node, edge }, pending });
          if (pending.length === 0) return { live, componentStart: roots[roots.length - 1].order };
        }
      }
    }
    return undefined;
  }

  private bury(node: number, orders: Map<number, number>): void {
    this.dead.add(node);
    this.edges.delete(node);
    orders.delete(node);
  }

  private wayInto(component: Set<number>, starts: readonly number[], budget: Budget): Arc[] {
    const limit = 2 * this.edges.size + SHORTCUT_ALLOWANCE;
    const mayVisit = (node: number): boolean =>
      !this.dead.has(node) && (this.edges.has(node) || this.edges.size < limit);
    return this.shortestPath(starts, mayVisit, ({ to }) => component.has(to), budget);
  }

  private cycle(component: Set<number>, entry: number, budget: Budget): Arc[] {
    const loop: Arc[] = [];
    let pending: readonly number[] | undefined;
    const goOn = (isGoal: (edge: Arc) => boolean): void => {
      const path = this.shortestPath(
        [loop.at(-1)?.to ?? entry],
        (node) => component.has(node),
        (edge) => component.has(edge.to) && isGoal(edge),
        budget,
      );
      for (const edge of path) {
        loop.push(edge);
        pending = common(pending, edge.pending);
      }
    };
    // If an edge out of the entry leaves nothing pending, the shortest cycle is worth a try.
    const leaving = this.edgesOf(entry, budget).filter(({ to }) => component.has(to));
    const least = Math.min(...leaving.map((edge) => edge.pending.length));
    goOn((edge) => (least === 0 ? edge.to === entry : edge.pending.length === least));
    while (pending?.length !== 0)
      goOn((edge) => common(pending, edge.pending).length !== pending?.length);
    if (loop[loop.length - 1].to !== entry) goOn(({ to }) => to === entry);
    return loop;
  }

  /** Breadth first, to the nearest edge that is a goal. There must be one. */
  private shortestPath(
    starts: readonly number[],
    mayVisit: (node: number) => boolean,
    isGoal: (edge: Arc) => boolean,
    budget: Budget,
  ): Arc[] {
    const arrivals = new Map<number, { from: number; edge: Arc } | undefined>(
      starts.map((node) => [node, undefined]),
    );
    for (const from of arrivals.keys()) {
      budget.tick();
      if (!mayVisit(from)) continue;
      const edges = this.edgesOf(from, budget);
      const goals = edges.filter(isGoal);
      if (goals.length > 0) {
        const path = [goals.reduce(lessPending)];
        for (let back = arrivals.get(from); back !== undefined; back = arrivals.get(back.from))
          path.push(back.edge);
        return path.reverse();
      }
      for (const edge of edges) if (!arrivals.has(edge.to)) arrivals.set(edge.to, { from, edge });
    }
    throw new Error('An accepting component was found, but no way through it.');
  }
}

function lessPending<Arc extends Edge>(best: Arc, edge: Arc): Arc {
  return edge.pending.length < best.pending.length ? edge : best;
}

/** Merges the components that a back edge joins, and returns what is pending throughout the result. */
function closeCycle(roots: Root[], order: number, onEdge: readonly number[]): readonly number[] {
  let pending = onEdge;
  let root = roots[roots.length - 1];
  while (root.order > order) {
    pending = common(root.inside, common(pending, root.entry));
    roots.pop();
    root = roots[roots.length - 1];
  }
  root.inside = common(root.inside, pending);
  return root.inside;
}

/** The same run with the prefix rolled into the loop, and the loop cut to its period. */
export function tightened<Step>(
  lasso: Lasso<Step>,
  areAlike: (one: Step, other: Step) => boolean,
): Lasso<Step> {
  const { prefix, loop } = lasso;
  let period = 1;
  const repeats = (step: Step, index: number): boolean => areAlike(step, loop[index % period]);
  while (loop.length % period !== 0 || !loop.every(repeats)) period++;
  const steps = [...prefix, ...loop.slice(0, period)];
  let start = prefix.length;
  while (start > 0 && areAlike(steps[start - 1], steps[start - 1 + period])) start--;
  return { prefix: steps.slice(0, start), loop: steps.slice(start, start + period) };
}
