import type { Budget } from '../../model/budget.ts';
import type { Observer } from '../../model/probe.ts';
import type { ListedLoss } from './loss.ts';
import { IN, OUT, UNDECIDED, WITNESS_MOVES, type WitnessMove } from './moves.ts';
import {
  BINDING,
  type Breach,
  type Holding,
  type Link,
  type Place,
  type Region,
} from './region.ts';
import { compareText, sortedBy, type Rule } from './rules.ts';
import { cellName } from './seeds.ts';

/** A witness for a seed, with what it costs on top of what is lost already. */
export interface Candidate {
  readonly region: Region;
  readonly holding: Holding;
  readonly size: number;
  /** How many of `lost` are written. */
  readonly written: number;
  readonly lost: readonly Rule[];
}

export interface Ranking {
  /** The best first. Empty if the demands leave no witness. */
  readonly candidates: readonly Candidate[];
  readonly optimal: boolean;
  readonly steps: number;
}

/** The search weighs every pair of undecided places, so it leaves larger zones to a greedy pass. */
const MOST_UNDECIDED = 400;

const PRINTED = new WeakMap<Candidate, string>();

function printed(candidate: Candidate): string {
  const { notation } = candidate.region.schema;
  const text =
    PRINTED.get(candidate) ??
    candidate.lost
      .map((member) => notation.ruleSortKey(member))
      .sort()
      .join('\0\0');
  PRINTED.set(candidate, text);
  return text;
}

/** Fewest written axioms lost, then fewest consequences, then the largest type, then print order. */
export function compareCandidates(left: Candidate, right: Candidate): number {
  return (
    left.written - right.written ||
    left.lost.length - right.lost.length ||
    right.size - left.size ||
    compareText(printed(left), printed(right))
  );
}

export function candidateOf(region: Region, holding: Holding, loss: ListedLoss): Candidate {
  const { notation } = region.schema;
  const lost = new Map(
    region.breachesBy(holding).map(({ member }) => [notation.keyOf(member), member]),
  );
  for (const key of lost.keys()) if (loss.has(key)) lost.delete(key);
  const written = new Set(region.links.flat().flatMap(({ key }) => (lost.has(key) ? [key] : [])));
  const size = holding.reduce((sum, held) => sum + held, 0);
  return { region, holding, size, written: written.size, lost: [...lost.values()] };
}

export const isBinding = (link: Link): boolean => link.key === BINDING;

/**
 * The best witnesses for a region's seed. Zhuang, Wang, Wang and Qi (DL-Lite contraction and
 * revision) pick the least type, which strips a class of all its superclasses; this picks one that loses least.
 */
export function rankWitnesses(
  region: Region,
  loss: ListedLoss,
  { wanted, steps }: { wanted: number; steps: number },
  budget: Budget,
): Ranking {
  const demanded = region.spread(region.start, isBinding);
  if (demanded.conflict !== undefined) return { candidates: [], optimal: true, steps: 0 };
  // A witness that breaks no more written axioms holds all that those imply.
  const free = wanted === 1 ? region.spread(region.start, ({ key }) => !loss.has(key)) : demanded;
  const certain = free.conflict === undefined ? free.reached : demanded.reached;
  const zone = region.zone();
  const holding = zone.map((inZone) => 1 - inZone);
  for (const place of certain) holding[place] = 1;
  const undecided = [...holding.keys()].filter((at) => holding[at] === 0 && at !== region.banned);
  WITNESS_MOVES.observerIn(budget)?.({
    kind: 'start',
    region,
    values: holding.map((held, at) => (held === OUT && at !== region.banned ? UNDECIDED : held)),
  });
  if (undecided.length === 0 || undecided.length > MOST_UNDECIDED) {
    const candidates = [candidateOf(region, fillUp(region, holding, undecided), loss)];
    return { candidates, optimal: undecided.length === 0, steps: 0 };
  }
  return new Search(region, loss, zone, holding, undecided).run(wanted, steps, budget);
}

/** Adds each place that the demands allow. */
function fillUp(region: Region, holding: Holding, places: readonly Place[]): Holding {
  const { notation } = region.schema;
  const nameAt = (place: Place): string => cellName(notation, region.cells[place]);
  for (const place of sortedBy(places, nameAt)) {
    const { reached, conflict } = region.spread([place], isBinding, undefined, holding);
    if (conflict === undefined) for (const each of reached) holding[each] = 1;
  }
  return holding;
}

/** A member that is not lost yet, and how often the choices so far break it. */
interface Stake {
  readonly member: Rule;
  isWritten: boolean;
  breaches: number;
}

interface Risk extends Pick<Breach, 'from' | 'to'> {
  readonly stake: Stake;
}

/** Branch and bound over the undecided places of a zone. */
class Search {
  private readonly values: Uint8Array;
  private readonly stakes = new Map<number, Stake>();
  private readonly risks = new Map<Place, Risk[]>();
  private readonly zonePlaces: Place[];
  private written = 0;
  private lost = 0;
  private readonly best: Candidate[] = [];

  constructor(
    private readonly region: Region,
    loss: ListedLoss,
    private readonly zone: Holding,
    holding: Holding,
    private readonly undecided: readonly Place[],
  ) {
    this.values = holding;
    this.zonePlaces = [...zone.keys()].filter((place) => zone[place] === 1);
    for (const place of undecided) {
      this.values[place] = UNDECIDED;
      this.risks.set(place, []);
    }
    const certain: Risk[] = [];
    const breaches = region.breaches(
      (place) => holding[place] !== OUT,
      (place) => holding[place] !== IN,
    );
    for (const { from, to, member } of breaches) {
      const key = region.schema.notation.keyOf(member);
      if (loss.has(key)) continue;
      const stake = this.stakes.get(key) ?? { member, isWritten: false, breaches: 0 };
      this.stakes.set(key, stake);
      const risk = { from, to, stake };
      this.risks.get(from)?.push(risk);
      if (to !== from) this.risks.get(to)?.push(risk);
      if (!this.risks.has(from) && !this.risks.has(to)) certain.push(risk);
    }
    for (const place of this.zonePlaces) {
      for (const { key } of region.links[place]) {
        const stake = this.stakes.get(key);
        if (stake !== undefined) stake.isWritten = true;
      }
    }
    this.count(certain, 1);
  }

  run(wanted: number, stepLimit: number, budget: Budget): Ranking {
    let steps = 0;
    let optimal = true;
    const { region, values } = this;
    const observer = WITNESS_MOVES.observerIn(budget);
    const descend = (depth: number): void => {
      if (depth === this.undecided.length) return this.offer(wanted, observer);
      const place = this.undecided[depth];
      const options = [IN, OUT].map((value) => ({ value, ...this.boundWith(place, value) }));
      options.sort((left, right) => left.written - right.written || left.lost - right.lost);
      for (const { value, written, lost } of options) {
        const worst = this.best.at(wanted - 1);
        const excess = worst && (written - worst.written || lost - worst.lost.length);
        const isPruned = written === Infinity || (excess ?? 0) > 0;
        observer?.({ kind: isPruned ? 'prune' : 'decide', region, values, place, value, written });
        if (isPruned) continue;
        if (steps++ >= stepLimit && this.best.length > 0) {
          optimal = false;
          return;
        }
        budget.tick();
        this.decide(place, value);
        descend(depth + 1);
        this.undo(place);
      }
    };
    descend(0);
    return { candidates: this.best, optimal, steps };
  }

  private boundWith(place: Place, value: number): { written: number; lost: number } {
    this.decide(place, value);
    const further = this.separateConflicts();
    const bound = { written: this.written + further, lost: this.lost + further };
    this.undo(place);
    return bound;
  }

  /** Conflicts that share no written axiom each cost one more. `Infinity` if one has none to give. */
  private separateConflicts(): number {
    const { values, zone, stakes } = this;
    const starts = this.zonePlaces.filter((place) => values[place] === IN);
    const spent = new Set<number>();
    const isOpen = ({ key, to }: Link): boolean =>
      zone[to] === 1 && (key === BINDING || (stakes.get(key)?.breaches === 0 && !spent.has(key)));
    for (let count = 0; ; count++) {
      const { conflict } = this.region.spread(starts, isOpen, (place) => values[place] === OUT);
      if (conflict === undefined) return count;
      if (conflict.every(isBinding)) return Infinity;
      for (const { key } of conflict) spent.add(key);
    }
  }

  private decide(place: Place, value: number): void {
    this.values[place] = value;
    this.count(this.risks.get(place) ?? [], 1);
  }

  private undo(place: Place): void {
    this.count(this.risks.get(place) ?? [], -1);
    this.values[place] = UNDECIDED;
  }

  private count(risks: readonly Risk[], step: 1 | -1): void {
    const { values } = this;
    for (const { from, to, stake } of risks) {
      if (values[from] !== IN || values[to] !== (stake.member.disjoint ? IN : OUT)) continue;
      stake.breaches += step;
      if (stake.breaches !== (step === 1 ? 1 : 0)) continue;
      this.lost += step;
      if (stake.isWritten) this.written += step;
    }
  }

  private offer(wanted: number, observer: Observer<WitnessMove> | undefined): void {
    const holding = this.values.slice();
    const broken = [...this.stakes.values()].filter(({ breaches }) => breaches > 0);
    this.best.push({
      region: this.region,
      holding,
      size: holding.reduce((sum, held) => sum + held, 0),
      written: this.written,
      lost: broken.map(({ member }) => member),
    });
    observer?.({ kind: 'offer', candidate: this.best[this.best.length - 1] });
    this.best.sort(compareCandidates).splice(wanted);
  }
}
