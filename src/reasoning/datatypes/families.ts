import { integerAfter, type Interval } from './intervals.ts';
import { compare, isDecimal, isInteger, rational, type Rational } from './rational.ts';

/**
 * One of the disjoint parts into which the data values are cut, so that every datatype is a union
 * of intervals of some of them. A value's position is what facets bound: its size, time or length.
 */
export interface Family {
  readonly name: string;
  /** How many values lie in the interval. */
  count(interval: Interval): number;
  /** Those values, if they are finitely many. */
  members(interval: Interval): Iterable<Value>;
}

export interface Value {
  readonly family: Family;
  readonly position: Rational;
  /** Equal just for identical values. */
  readonly key: string;
}

/** `detail` tells apart the values of one position. */
export function valueAt(family: Family, position: Rational, detail = ''): Value {
  const { numerator, denominator } = position;
  return { family, position, key: `${family.name} ${numerator}/${denominator} ${detail}` };
}

/** One value at each integer from `least` up to, and without, `end`. */
function discrete(name: string, least?: bigint, end?: bigint): Family {
  const bounds = ({ from, to }: Interval): (bigint | undefined)[] => {
    const start = from && integerAfter(from);
    const stop = to && integerAfter(to);
    return [
      start === undefined || (least !== undefined && start < least) ? least : start,
      stop === undefined || (end !== undefined && stop > end) ? end : stop,
    ];
  };
  const family: Family = {
    name,
    count(interval) {
      const [start, stop] = bounds(interval);
      if (start === undefined || stop === undefined) return Infinity;
      return Math.max(0, Number(stop - start));
    },
    *members(interval) {
      const [start = 0n, stop = 0n] = bounds(interval);
      for (let at = start; at < stop; at++) yield valueAt(family, rational(at));
    },
  };
  return family;
}

/** Infinitely many values between any two positions, and at a position one for each of its details. */
function dense(name: string, detailsAt: (position: Rational) => readonly string[]): Family {
  const pointOf = ({ from, to }: Interval): Rational | undefined =>
    from && to && compare(from.at, to.at) === 0 ? from.at : undefined;
  const family: Family = {
    name,
    count(interval) {
      const point = pointOf(interval);
      return point === undefined ? Infinity : detailsAt(point).length;
    },
    members(interval) {
      const point = pointOf(interval);
      if (point === undefined) return [];
      return detailsAt(point).map((detail) => valueAt(family, point, detail));
    },
  };
  return family;
}

/** Sequences, by length. Those of any one positive length are taken to be inexhaustible. */
function sequences(name: string, { hasEmpty = false } = {}): Family {
  const positiveLengths = discrete(name, 1n);
  const empty = discrete(name, 0n, hasEmpty ? 1n : 0n);
  return {
    name,
    count: (interval) => (positiveLengths.count(interval) > 0 ? Infinity : empty.count(interval)),
    members(interval) {
      return Array.from(empty.members(interval), ({ position }) => valueAt(this, position));
    },
  };
}

/** Infinitely many values that no facet tells apart. */
export function unordered(name: string): Family {
  return { name, count: () => Infinity, members: () => [] };
}

const ONE = [''];
const NONE: string[] = [];

export const INTEGERS = discrete('integer');
export const DECIMALS = dense('decimal', (at) => (isDecimal(at) && !isInteger(at) ? ONE : NONE));
export const FRACTIONS = dense('fraction', (at) => (isDecimal(at) ? NONE : ONE));
export const IRRATIONALS = dense('irrational', () => NONE);
export const BOOLEANS = discrete('boolean', 0n, 2n);

/** Floating-point numbers lie at their ranks: +0 at 0, −0 at −1, and NaN just beyond +∞. */
export const FLOAT_INFINITY = 0x7f800000n;
export const DOUBLE_INFINITY = 0x7ff0000000000000n;
export const FLOATS = discrete('float', -FLOAT_INFINITY - 1n, FLOAT_INFINITY + 2n);
export const DOUBLES = discrete('double', -DOUBLE_INFINITY - 1n, DOUBLE_INFINITY + 2n);

/** Time zones reach this many minutes either way. One instant is a different value in each. */
export const FARTHEST_ZONE = 14 * 60;
const ZONES = Array.from({ length: 2 * FARTHEST_ZONE + 1 }, (_, i) => String(i - FARTHEST_ZONE));

export const LOCAL_TIMES = dense('local time', () => ONE);
export const ZONED_TIMES = dense('zoned time', () => ZONES);
/** By day. */
export const LOCAL_DATES = discrete('local date');
/** By the minute in which the day begins. Two zones that lie a day apart count as one. */
export const ZONED_DATES = discrete('zoned date');

/** Strings, by the narrowest of `xsd:language`, `xsd:NCName` and so on up to `xsd:string`. */
export const STRINGS = [
  sequences('language'),
  sequences('NCName'),
  sequences('Name'),
  sequences('NMTOKEN'),
  sequences('token', { hasEmpty: true }),
  sequences('normalizedString'),
  sequences('string'),
];
export const TAGGED_STRINGS: Family = {
  ...unordered('tagged string'),
  count: (interval) => (discrete('length', 0n).count(interval) > 0 ? Infinity : 0),
};
export const URIS = sequences('anyURI', { hasEmpty: true });
export const HEX_BINARIES = sequences('hexBinary', { hasEmpty: true });
export const BASE64_BINARIES = sequences('base64Binary', { hasEmpty: true });
