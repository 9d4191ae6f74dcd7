import type { Budget } from '../../model/budget.ts';
import { LimitReached } from '../../model/errors.ts';
import type { WitnessType } from '../operator.ts';
import { ListedLoss } from './loss.ts';
import { WITNESS_MOVES } from './moves.ts';
import { Region, type Holding } from './region.ts';
import { closureOf, restore, type Goal } from './restore.ts';
import { RuleSet, type StatedRule } from './rule-set.ts';
import { sortedBy } from './rules.ts';
import type { Schema } from './schema.ts';
import {
  candidateOf,
  compareCandidates,
  isBinding,
  rankWitnesses,
  type Candidate,
} from './search.ts';
import { cellName, seedName, type Cell, type Seed } from './seeds.ts';

/** A least loss that meets a goal. */
export interface Weakening {
  readonly loss: ListedLoss;
  /** The seeds whose witnesses cost written axioms, in order. The others follow in their wake. */
  readonly causes: readonly Seed[];
  readonly witnesses: ReadonlyMap<Seed, ReadonlySet<Cell>>;
}

export interface Weakenings {
  /** The best first. */
  readonly ranked: readonly Weakening[];
  readonly optimal: boolean;
}

/** The search is cut off by steps and never by a clock, so that the same input gives the same change. */
const STEPS_PER_SEED = 20_000;
const STEPS_IN_ALL = 300_000;
const FEWEST_STEPS = 100;
/** Different witnesses often come to the same once restored, so more are tried than are wanted. */
const TRIES_PER_ALTERNATIVE = 3;
const MOST_CAUSES_VARIED = 20;
const MOST_CELLS_CACHED = 200_000;
const MOST_CELLS = 8_000_000;

export function goalOf(
  schema: Schema,
  demands: readonly StatedRule[],
  seeds: readonly Seed[],
  needs: Goal['needs'],
): Goal {
  const demanded = new RuleSet(schema.notation, demands);
  const regions = new Map<Seed, Region>();
  let cached = 0;
  const regionOf = (seed: Seed): Region => {
    let region = regions.get(seed);
    if (region === undefined) {
      region = new Region(schema, demanded, seed);
      if ((cached += region.size) > MOST_CELLS_CACHED) {
        regions.clear();
        cached = region.size;
      }
      regions.set(seed, region);
    }
    return region;
  };
  return { schema, seeds, needs, regionOf };
}

function isBlocked(region: Region): boolean {
  return region.spread(region.start, () => true).conflict !== undefined;
}

/** The goal without the seeds that can exist as things are, and with causes before their symptoms. */
export function pending(goal: Goal, budget: Budget): Goal {
  const { notation } = goal.schema;
  const sizes = new Map<Seed, number>();
  let cells = 0;
  for (const seed of sortedBy(goal.seeds, (each) => seedName(notation, each))) {
    budget.tick();
    const region = goal.regionOf(seed);
    if (isBlocked(region)) sizes.set(seed, region.size);
    if ((cells += region.size) > MOST_CELLS) throw tooLarge();
  }
  const ordered = [...sizes].sort(([, left], [, right]) => left - right);
  return { ...goal, seeds: ordered.map(([seed]) => seed) };
}

function tooLarge(): LimitReached {
  return new LimitReached('too many classes are affected to weigh what each would lose');
}

/** Up to `wanted` different least losses. Each seed, or for `one` some seed, must have a witness. */
export function weaken(goal: Goal, wanted: number, budget: Budget): Weakenings {
  const tries = wanted === 1 ? 0 : wanted * TRIES_PER_ALTERNATIVE;
  const { first, optimal, detours } = (goal.needs === 'one' ? chooseOne : chooseAll)(
    goal,
    tries,
    budget,
  );
  const ranked = new Map([[first.loss.signature, first]]);
  for (const detour of detours.slice(0, tries)) {
    if (ranked.size >= wanted || budget.spent) break;
    const other = weakeningWith(goal, detour, budget);
    const { signature } = other.loss;
    if (!ranked.has(signature)) ranked.set(signature, other);
  }
  return { ranked: [...ranked.values()], optimal };
}

/** A witness that is to be taken for its seed, whatever its rank. */
export interface Choice {
  readonly seed: Seed;
  readonly holding: Holding;
}

/** The witness that these names describe, with all that it must hold, unless the goal rules it out. */
export function choiceNamed(goal: Goal, type: WitnessType): Choice | undefined {
  const { notation } = goal.schema;
  const seed = goal.seeds.find((each) => seedName(notation, each) === type.seed);
  if (seed === undefined) return undefined;
  const region = goal.regionOf(seed);
  const [named, zone] = [new Set(type.cells), region.zone()];
  const inside = [...zone.keys()].filter(
    (at) => zone[at] === 0 || named.has(cellName(notation, region.cells[at])),
  );
  const { reached, conflict } = region.spread([...region.start, ...inside], isBinding);
  return conflict === undefined ? { seed, holding: region.holding(reached) } : undefined;
}

interface Chosen {
  readonly first: Weakening;
  readonly optimal: boolean;
  /** Other choices, the most promising first. */
  readonly detours: readonly Choice[];
}

const choiceOf = ({ region, holding }: Candidate): Choice => ({ seed: region.seed, holding });

function chooseOne(goal: Goal, tries: number, budget: Budget): Chosen {
  const nothing = new ListedLoss(goal.schema.notation);
  const steps = Math.max(FEWEST_STEPS, Math.min(STEPS_PER_SEED, STEPS_IN_ALL / goal.seeds.length));
  const rank = (wanted: number): { candidates: Candidate[]; optimal: boolean } => {
    const rankings = goal.seeds.map((seed) =>
      rankWitnesses(goal.regionOf(seed), nothing, { wanted, steps }, budget),
    );
    const candidates = rankings.flatMap((each) => each.candidates).sort(compareCandidates);
    return { candidates, optimal: rankings.every((each) => each.optimal) };
  };
  const { candidates, optimal } = rank(1);
  WITNESS_MOVES.observerIn(budget)?.({ kind: 'choose', candidate: candidates[0] });
  const detours = tries === 0 ? [] : rank(tries).candidates.map(choiceOf);
  return { first: weakeningWith(goal, choiceOf(candidates[0]), budget), optimal, detours };
}

/** Offers other witnesses for one cause at a time, and never their product. */
function chooseAll(goal: Goal, tries: number, budget: Budget): Chosen {
  const others: { choice: Choice; written: number; lost: number }[] = [];
  let varied = 0;
  const { weakening, optimal } = walkSeeds(goal, undefined, budget, (best, loss) => {
    if (tries === 0 || varied++ >= MOST_CAUSES_VARIED) return;
    const limits = { wanted: tries, steps: STEPS_PER_SEED };
    for (const other of rankWitnesses(best.region, loss, limits, budget).candidates) {
      if (other.holding.every((held, place) => held === best.holding[place])) continue;
      const [written, lost] = [other.written - best.written, other.lost.length - best.lost.length];
      others.push({ choice: choiceOf(other), written, lost });
    }
  });
  others.sort((left, right) => left.written - right.written || left.lost - right.lost);
  return { first: weakening, optimal, detours: others.map(({ choice }) => choice) };
}

/** The least loss that starts from this choice. */
export function weakeningWith(goal: Goal, choice: Choice, budget: Budget): Weakening {
  if (goal.needs === 'all') return walkSeeds(goal, choice, budget).weakening;
  const loss = new ListedLoss(goal.schema.notation);
  for (const { member } of goal.regionOf(choice.seed).breachesBy(choice.holding)) loss.add(member);
  const witnesses = new Map<Seed, ReadonlySet<Cell>>();
  for (const seed of goal.seeds) {
    const region = goal.regionOf(seed);
    const holding = seed === choice.seed ? choice.holding : closureOf(region, loss);
    if (holding !== undefined) witnesses.set(seed, region.typeOf(holding));
  }
  restore(goal, loss, witnesses, budget);
  return { loss, causes: [...witnesses.keys()].slice(0, 1), witnesses };
}

/** Takes a witness for each seed in turn, each the best in view of what the earlier ones have lost. */
function walkSeeds(
  goal: Goal,
  choice: Choice | undefined,
  budget: Budget,
  atCause?: (best: Candidate, loss: ListedLoss) => void,
): { weakening: Weakening; optimal: boolean } {
  const loss = new ListedLoss(goal.schema.notation);
  const witnesses = new Map<Seed, ReadonlySet<Cell>>();
  const causes: Seed[] = [];
  let stepsLeft = STEPS_IN_ALL;
  let optimal = true;
  const bestFor = (region: Region): Candidate => {
    const steps = Math.max(FEWEST_STEPS, Math.min(STEPS_PER_SEED, stepsLeft));
    const ranking = rankWitnesses(region, loss, { wanted: 1, steps }, budget);
    stepsLeft -= Math.max(0, ranking.steps - FEWEST_STEPS);
    optimal &&= ranking.optimal;
    return ranking.candidates[0];
  };
  for (const seed of goal.seeds) {
    budget.check();
    budget.report('Choosing what to give up', witnesses.size, goal.seeds.length);
    const region = goal.regionOf(seed);
    const best =
      seed === choice?.seed ? candidateOf(region, choice.holding, loss) : bestFor(region);
    WITNESS_MOVES.observerIn(budget)?.({ kind: 'choose', candidate: best });
    if (best.written > 0) {
      causes.push(seed);
      atCause?.(best, loss);
    }
    for (const member of best.lost) loss.add(member);
    if (loss.size > MOST_CELLS / 4) throw tooLarge();
    witnesses.set(seed, region.typeOf(best.holding));
  }
  restore(goal, loss, witnesses, budget);
  return { weakening: { loss, causes, witnesses }, optimal };
}
