import {
  converse,
  domainOf,
  isBinary,
  isInverted,
  isNegative,
  negation,
  NONE,
  type Seed,
} from './seeds.ts';

/** The number of an individual or of a value. */
export type TermId = number;

/** A DL-Lite assertion. `object` is `NONE` unless the seed is binary, and then it is not inverted. */
export interface Fact {
  readonly seed: Seed;
  readonly subject: TermId;
  readonly object: TermId;
}

export function factOf(seed: Seed, subject: TermId, object: TermId = NONE): Fact {
  if (!isBinary(seed)) return { seed, subject, object: NONE };
  return isInverted(seed)
    ? { seed: converse(seed), subject: object, object: subject }
    : { seed, subject, object };
}

export function negated({ seed, subject, object }: Fact): Fact {
  return { seed: negation(seed), subject, object };
}

export function termsOf({ subject, object }: Fact): TermId[] {
  return object === NONE || object === subject ? [subject] : [subject, object];
}

/** What a fact with this seed says of its subject, or of its object: `NONE` for a negated role. */
export function unarySeed(seed: Seed, atObject: boolean): Seed {
  if (!isBinary(seed)) return seed;
  if (isNegative(seed)) return NONE as Seed;
  return domainOf(atObject ? converse(seed) : seed);
}

/** What it says of its pair, read from the subject or from the object: `NONE` if it has no pair. */
export function roleSeed(seed: Seed, atObject: boolean): Seed {
  if (!isBinary(seed)) return NONE as Seed;
  return atObject ? converse(seed) : seed;
}

/** A fact as seen from one of its terms. */
export interface Side {
  readonly at: TermId;
  readonly other: TermId;
  readonly unary: Seed;
  readonly role: Seed;
}

export function sidesOf({ seed, subject, object }: Fact): Side[] {
  const sides = [
    { at: subject, other: object, unary: unarySeed(seed, false), role: roleSeed(seed, false) },
  ];
  if (object !== NONE)
    sides.push({ at: object, other: subject, unary: unarySeed(seed, true), role: converse(seed) });
  return sides;
}
