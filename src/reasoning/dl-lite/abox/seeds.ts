import type { Class, DataProperty, ObjectProperty } from '../../../model/entities.ts';
import { EntityMap, THING } from '../../../model/entities.ts';

export { NONE } from '../digraph.ts';

/**
 * What an assertion says of an individual or of a pair: `A`, `∃r`, `∃r⁻`, `r`, `r⁻`, or the
 * negation of one of these. The low three bits give the sign and the form, the others the symbol.
 */
export type Seed = number & { readonly brand: 'Seed' };

export type Predicate = Class | ObjectProperty | DataProperty;

const NEGATED = 1;
const INVERTED = 2;
const BINARY = 4;
const SYMBOL_SHIFT = 3;

/** `⊤` is the first symbol of every table. */
export const TOP = 0 as Seed;

export const isNegative = (seed: Seed): boolean => (seed & NEGATED) !== 0;
export const isInverted = (seed: Seed): boolean => (seed & INVERTED) !== 0;
export const isBinary = (seed: Seed): boolean => (seed & BINARY) !== 0;
export const negation = (seed: Seed): Seed => (seed ^ NEGATED) as Seed;
export const positive = (seed: Seed): Seed => (seed & ~NEGATED) as Seed;
/** Turns `r` into `r⁻` and `∃r` into `∃r⁻`, and back. */
export const converse = (seed: Seed): Seed => (seed ^ INVERTED) as Seed;
/** `∃R` for `R`. */
export const domainOf = (role: Seed): Seed => (role & ~BINARY) as Seed;
/** `R` for `∃R`. */
export const roleOf = (existential: Seed): Seed => (existential | BINARY) as Seed;
export const symbolOf = (seed: Seed): number => seed >> SYMBOL_SHIFT;

/** Numbers the predicates. The numbers outlive edits to the TBox, so the store need not be rebuilt. */
export class Symbols {
  private readonly predicates: Predicate[] = [];
  private readonly numbers = new EntityMap<number>();
  private readonly hidden = new Set<number>();

  constructor() {
    this.seedOf(THING);
  }

  /** `A` for a class, `r` for a role or an attribute. */
  seedOf(predicate: Predicate): Seed {
    let symbol = this.numbers.get(predicate);
    if (symbol === undefined) {
      symbol = this.predicates.push(predicate) - 1;
      this.numbers.set(predicate, symbol);
    }
    return ((symbol << SYMBOL_SHIFT) | (predicate.kind === 'Class' ? 0 : BINARY)) as Seed;
  }

  /** As `seedOf`, for a predicate that normalisation made up and no user may see. */
  hiddenSeedOf(predicate: Predicate): Seed {
    const seed = this.seedOf(predicate);
    this.hidden.add(symbolOf(seed));
    return seed;
  }

  predicateOf(seed: Seed): Predicate {
    return this.predicates[symbolOf(seed)];
  }

  isHidden(seed: Seed): boolean {
    return this.hidden.has(symbolOf(seed));
  }

  isExistential(seed: Seed): boolean {
    return !isBinary(seed) && this.predicateOf(seed).kind !== 'Class';
  }

  /** Is it `∃u⁻`, which holds of values and not of individuals? */
  isValueOfAttribute(seed: Seed): boolean {
    return isInverted(seed) && this.isAttribute(seed);
  }

  isAttribute(seed: Seed): boolean {
    return this.predicateOf(seed).kind === 'DataProperty';
  }
}
