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
  readonly hasRanges: boolean;
}

/** Clears most individuals in one walk that allocates nothing. It may suspect the innocent. */
export class Sieve {
  private readonly plans: (Plan | undefined)[] = [];
  private readonly claimedAt: number[] = [];
  private readonly claimedSide: number[] = [];

  constructor(
    private readonly schema: Schema,
    private readonly store: FactStore,
  ) {}

  /** Ask once about each term. */
  suspects(term: TermId): boolean {
    const { store, schema, claimedAt, claimedSide } = this;
    for (let end = store.firstEnd(term); end !== NONE; end = store.nextEnd(end)) {
      const { claims, isAlwaysSuspect, hasRanges } = this.planOf(store.seed(factAt(end)), end & 1);
      const other = store.termOpposite(end);
      if (isAlwaysSuspect || other === term) return true;
      if (hasRanges && !schema.isSurelyInRange(store.seed(factAt(end)), other)) return true;
      for (let i = 0; i < claims.length; i += 2) {
        const constraint = claims[i];
        const side = claims[i + 1] === FILLER ? other : claims[i + 1];
        if (claimedAt[constraint] === term && claimedSide[constraint] !== side) return true;
        claimedAt[constraint] = term;
        claimedSide[constraint] = side;
      }
    }
    return false;
  }

  private planOf(seed: Seed, side: number): Plan {
    return (this.plans[2 * seed + side] ??= this.plan(seed, side === 1));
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
      hasRanges: schema.rangesOf(seed).length > 0,
    };
  }
}
