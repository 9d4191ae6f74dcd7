import { XSD, type Iri } from '../../model/vocabulary.ts';
import { REALS, SEQUENCES } from './datatype-map.ts';
import {
  DOUBLE_INFINITY,
  DOUBLES,
  FARTHEST_ZONE,
  FLOAT_INFINITY,
  FLOATS,
  INTEGERS,
  LOCAL_DATES,
  LOCAL_TIMES,
  ZONED_DATES,
  ZONED_TIMES,
  type Family,
  type Value,
} from './families.ts';
import { above, below, NOWHERE, overlap, type Region } from './intervals.ts';
import { MINUTES_PER_DAY } from './lexical.ts';
import { plus, rational, type Rational } from './rational.ts';
import { ValueSet } from './value-set.ts';

interface Bound {
  readonly isLower: boolean;
  readonly inclusive: boolean;
}

const BOUNDS: ReadonlyMap<Iri, Bound> = new Map([
  [`${XSD}minInclusive`, { isLower: true, inclusive: true }],
  [`${XSD}minExclusive`, { isLower: true, inclusive: false }],
  [`${XSD}maxInclusive`, { isLower: false, inclusive: true }],
  [`${XSD}maxExclusive`, { isLower: false, inclusive: false }],
]);

const LENGTHS: ReadonlyMap<Iri, (length: Rational) => Region> = new Map([
  [`${XSD}minLength`, (length) => above(length, true)],
  [`${XSD}maxLength`, (length) => below(length, true)],
  [`${XSD}length`, (length) => overlap(above(length, true), below(length, true))],
]);

/** The values that meet a facet, or `undefined` if that facet is not supported for this value. */
export function valuesWithFacet(facet: Iri, value: Value): ValueSet | undefined {
  const bound = BOUNDS.get(facet);
  if (bound !== undefined) {
    const regions = boundedRegions(bound, value);
    return regions && ValueSet.within(regions);
  }
  const lengths = value.family === INTEGERS ? LENGTHS.get(facet)?.(value.position) : undefined;
  return lengths && ValueSet.within(SEQUENCES.map((family) => [family, lengths]));
}

function boundedRegions(bound: Bound, { family, position }: Value): [Family, Region][] | undefined {
  const side = bound.isLower ? above : below;
  const region = side(position, bound.inclusive);
  if (REALS.includes(family)) return REALS.map((each) => [each, region]);
  if (family === FLOATS) return [[family, floatingRegion(bound, position, FLOAT_INFINITY)]];
  if (family === DOUBLES) return [[family, floatingRegion(bound, position, DOUBLE_INFINITY)]];

  // A time with a zone and one without compare only if they would in every zone.
  const margin = BigInt(bound.isLower ? FARTHEST_ZONE : -FARTHEST_ZONE);
  const day = BigInt(MINUTES_PER_DAY);
  const besides = (other: Family, at: Rational): [Family, Region][] => [
    [family, region],
    [other, side(at, false)],
  ];
  if (family === LOCAL_TIMES) return besides(ZONED_TIMES, plus(position, margin * 60n));
  if (family === ZONED_TIMES) return besides(LOCAL_TIMES, plus(position, margin * 60n));
  if (family === LOCAL_DATES)
    return besides(ZONED_DATES, rational(position.numerator * day + margin));
  if (family === ZONED_DATES)
    return besides(LOCAL_DATES, rational(position.numerator + margin, day));
  return undefined;
}

/** The two zeros compare as equal, and NaN compares with nothing. */
function floatingRegion({ isLower, inclusive }: Bound, rank: Rational, infinity: bigint): Region {
  if (rank.numerator > infinity) return NOWHERE;
  const isZero = rank.numerator === 0n || rank.numerator === -1n;
  const at = isZero ? rational(isLower === inclusive ? -1n : 0n) : rank;
  if (!isLower) return below(at, inclusive);
  return overlap(above(at, inclusive), below(rational(infinity), true));
}
