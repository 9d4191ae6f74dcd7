import type { Budget } from '../../model/budget.ts';
import { appendTo, NONE, type GraphNode } from '../../reasoning/dl-lite/digraph.ts';
import type { ListedLoss } from './loss.ts';
import { WITNESS_MOVES } from './moves.ts';
import type { Holding, Link, Region } from './region.ts';
import type { Rule } from './rules.ts';
import type { Schema } from './schema.ts';
import { cellPairsOf, nodeIn, violates, type Cell, type Seed } from './seeds.ts';

/** The seeds that must be able to exist: all of them, or any one. */
export interface Goal {
  readonly schema: Schema;
  readonly seeds: readonly Seed[];
  readonly needs: 'all' | 'one';
  regionOf(seed: Seed): Region;
}

/** The least type that holds the seed and obeys the demands and all that is not lost, if there is one. */
export function closureOf(region: Region, loss: ListedLoss): Holding | undefined {
  const { notation } = region.schema;
  const holding = region.holding([]);
  for (let starts = region.start; starts.length > 0;) {
    const { reached, conflict } = region.spread(starts, survives(loss), undefined, holding);
    if (conflict !== undefined) return undefined;
    for (const place of reached) holding[place] = 1;
    const broken = region
      .breachesBy(holding)
      .filter(({ member }) => !loss.has(notation.keyOf(member)));
    if (broken.some(({ member }) => member.disjoint)) return undefined;
    starts = broken.map(({ to }) => to);
  }
  return holding;
}

const survives = (loss: ListedLoss) => (link: Link) => !loss.has(link.key);

/**
 * Puts back each lost member that the goal can bear, the written ones first. The goal only gets harder
 * as members return, so after one pass nothing more can. `witnesses` is kept a model of what survives.
 */
export function restore(
  goal: Goal,
  loss: ListedLoss,
  witnesses: Map<Seed, ReadonlySet<Cell>>,
  budget: Budget,
): void {
  const { schema } = goal;
  const observer = WITNESS_MOVES.observerIn(budget);
  const restorer = new Restorer(goal, loss, witnesses);
  const members = schema.notation.sortedRules(loss.members());
  const written = new Set(members.filter((member) => schema.isWritten(member)));
  for (const member of [...written, ...members.filter((each) => !written.has(each))]) {
    budget.tick();
    restorer.tryBack(member);
    if (observer !== undefined && !loss.has(schema.notation.keyOf(member)))
      observer({ kind: 'restore', axiom: schema.notation.axiomOf(member) });
  }
}

class Restorer {
  private readonly holders = new Map<GraphNode, Seed[]>();
  /** For a seed, a part of its closure that is cheap to find: enough to turn most members down. */
  private readonly certain = new Map<Seed, Holding>();

  constructor(
    private readonly goal: Goal,
    private readonly loss: ListedLoss,
    private readonly witnesses: Map<Seed, ReadonlySet<Cell>>,
  ) {
    for (const [seed, type] of witnesses)
      for (const cell of type) appendTo(this.holders, nodeIn(cell), seed);
  }

  tryBack(member: Rule): void {
    const { goal, loss, witnesses } = this;
    const grown = new Map<Seed, ReadonlySet<Cell> | undefined>();
    let failures = 0;
    for (const seed of this.suspects(member)) {
      const type = witnesses.get(seed);
      if (type === undefined || grown.has(seed) || !violates(goal.schema.notation, type, member))
        continue;
      const closure = this.closureWith(seed, member);
      grown.set(seed, closure);
      if (closure === undefined && (goal.needs === 'all' || ++failures === witnesses.size)) return;
    }
    loss.delete(member);
    for (const [seed, type] of grown) this.replace(seed, type);
  }

  /** Seeds among which are all whose witness breaks the member. */
  private suspects({ disjoint, nodes }: Rule): readonly Seed[] {
    const { notation } = this.goal.schema;
    const holding = (node: GraphNode): readonly Seed[] => this.holders.get(node) ?? [];
    if (notation.isRole(nodes[0]))
      return [notation.nodes.domain(nodes[0]), notation.nodes.range(nodes[0])].flatMap(holding);
    const [first, second] = nodes.map(holding);
    return disjoint && second.length < first.length ? second : first;
  }

  private closureWith(seed: Seed, member: Rule): ReadonlySet<Cell> | undefined {
    const region = this.goal.regionOf(seed);
    if (this.plainlyFails(region, member)) return undefined;
    this.loss.delete(member);
    const closure = closureOf(region, this.loss);
    this.loss.add(member);
    return closure && region.typeOf(closure);
  }

  private plainlyFails(region: Region, member: Rule): boolean {
    const isOpen = survives(this.loss);
    const held =
      this.certain.get(region.seed) ?? region.holding(region.spread(region.start, isOpen).reached);
    this.certain.set(region.seed, held);
    return cellPairsOf(region.schema.notation, member).some((pair) => {
      const [from, to] = pair.map((cell) => region.placeOf(cell));
      if (from === NONE || to === NONE || held[from] === 0) return false;
      if (member.disjoint) return held[to] === 1;
      return region.spread([to], isOpen, undefined, held).conflict !== undefined;
    });
  }

  private replace(seed: Seed, type: ReadonlySet<Cell> | undefined): void {
    const before = this.witnesses.get(seed);
    if (type === undefined) return void this.witnesses.delete(seed);
    for (const cell of type) if (!before?.has(cell)) appendTo(this.holders, nodeIn(cell), seed);
    this.witnesses.set(seed, type);
  }
}
