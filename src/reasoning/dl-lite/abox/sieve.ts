import type { Budget } from '../../../model/budget.ts';
import { termKey } from '../../../model/identity.ts';
import { withRoomFor } from '../columns.ts';
import { roleSeed, unarySeed, type TermId } from './facts.ts';
import type { Schema } from './schema.ts';
import { isNegative, NONE, type Seed } from './seeds.ts';
import { factAt, type FactStore } from './store.ts';

/** In place of a member: the side that a functional role claims is its filler. */
const FILLER = -1;

/** What one end of a fact with some seed claims, as constraint and member in turn. */
interface Plan {
  readonly claims: Int32Array;
  readonly isAlwaysSuspect: boolean;
  /** Equal for attributes with the same ranges, and 0 if there are none to check. */
  readonly ranges: number;
}

/** Clears most individuals in one quick walk. It may suspect the innocent. */
export class Sieve {
  private readonly plans: (Plan | undefined)[] = [];
  private readonly claimedAt: number[] = [];
  private readonly claimedSide: number[] = [];
  private readonly rangeKeys = [''];
  /** For each value, the `ranges` that last admitted it. Data repeats its values. */
  private admittedBy: Int32Array = new Int32Array(0);

  constructor(
    private readonly schema: Schema,
    private readonly store: FactStore,
  ) {}

  /** Ask once about each term. */
  suspects(term: TermId): boolean {
    const { store } = this;
    for (let end = store.firstEnd(term); end !== NONE; end = store.nextEnd(end)) {
      const side = 2 * store.seed(factAt(end)) + (end & 1);
      if (this.raisesSuspicion(term, side, store.termOpposite(end))) return true;
    }
    return false;
  }

  /** The individuals that it suspects, in order. Far quicker than asking about each. */
  allSuspects(budget: Budget): TermId[] {
    const { vocabulary } = this.schema;
    const { starts, sides, opposites } = this.store.runs(vocabulary.termLimit);
    const suspects: TermId[] = [];
    for (let term = 0; term < starts.length - 1; term++) {
      budget.tick();
      for (let place = starts[term]; place < starts[term + 1]; place++) {
        if (!this.raisesSuspicion(term, sides[place], opposites[place])) continue;
        if (!vocabulary.isValue(term)) suspects.push(term);
        break;
      }
    }
    return suspects;
  }

  /** Adds the claims of one more end at the term. `side` is as in `Runs`. */
  private raisesSuspicion(term: TermId, side: number, other: TermId): boolean {
    const { claimedAt, claimedSide } = this;
    const seed = (side >> 1) as Seed;
    const { claims, isAlwaysSuspect, ranges } = (this.plans[side] ??= this.plan(
      seed,
      (side & 1) === 1,
    ));
    if (isAlwaysSuspect || other === term) return true;
    if (ranges !== 0 && !this.admits(ranges, seed, other)) return true;
    for (let i = 0; i < claims.length; i += 2) {
      const constraint = claims[i];
      const claimed = claims[i + 1] === FILLER ? other : claims[i + 1];
      if (claimedAt[constraint] === term && claimedSide[constraint] !== claimed) return true;
      claimedAt[constraint] = term;
      claimedSide[constraint] = claimed;
    }
    return false;
  }

  private admits(ranges: number, attribute: Seed, value: TermId): boolean {
    this.admittedBy = withRoomFor(this.admittedBy, value);
    if (this.admittedBy[value] === ranges) return true;
    const isAdmitted = this.schema.isSurelyInRange(attribute, value);
    if (isAdmitted) this.admittedBy[value] = ranges;
    return isAdmitted;
  }

  private rangesOf(attribute: Seed): number {
    const key = this.schema
      .rangesOf(attribute)
      .map(({ range }) => termKey(range))
      .join();
    if (!this.rangeKeys.includes(key)) this.rangeKeys.push(key);
    return this.rangeKeys.indexOf(key);
  }

  private plan(seed: Seed, atObject: boolean): Plan {
    const { schema } = this;
    const role = roleSeed(seed, atObject);
    const disjoint = [...schema.claimsOf(unarySeed(seed, atObject)), ...schema.claimsOf(role)];
    return {
      claims: Int32Array.from([
        ...disjoint.flatMap(({ constraint, member }) => [constraint.index, member]),
        ...schema.functionalsOf(role).flatMap(({ constraint }) => [constraint.index, FILLER]),
      ]),
      isAlwaysSuspect: isNegative(seed) || schema.isEmpty(seed),
      ranges: atObject ? 0 : this.rangesOf(seed),
    };
  }
}
