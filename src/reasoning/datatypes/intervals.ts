import { compare, floor, isInteger, type Rational } from './rational.ts';

/** A place just before or just after a number. */
export interface Cut {
  readonly at: Rational;
  readonly after: boolean;
}

/** A stretch of the number line. A missing end is infinitely far. */
export interface Interval {
  readonly from?: Cut;
  readonly to?: Cut;
}

/** A union of intervals: membership starts as `startsInside`, and flips at each cut, in order. */
export interface Region {
  readonly startsInside: boolean;
  readonly cuts: readonly Cut[];
}

export const NOWHERE: Region = { startsInside: false, cuts: [] };
export const EVERYWHERE: Region = { startsInside: true, cuts: [] };

export function above(at: Rational, inclusive: boolean): Region {
  return { startsInside: false, cuts: [{ at, after: !inclusive }] };
}

export function below(at: Rational, inclusive: boolean): Region {
  return { startsInside: true, cuts: [{ at, after: inclusive }] };
}

export function outside({ startsInside, cuts }: Region): Region {
  return { startsInside: !startsInside, cuts };
}

function compareCuts(left: Cut, right: Cut): number {
  return compare(left.at, right.at) || Number(left.after) - Number(right.after);
}

function isInsideAfter({ startsInside, cuts }: Region, place: Cut): boolean {
  const passed = cuts.filter((cut) => compareCuts(cut, place) <= 0).length;
  return startsInside === (passed % 2 === 0);
}

export function covers(region: Region, at: Rational): boolean {
  return isInsideAfter(region, { at, after: false });
}

export function overlap(left: Region, right: Region): Region {
  if (left.cuts.length === 0) return left.startsInside ? right : left;
  const startsInside = left.startsInside && right.startsInside;
  const cuts: Cut[] = [];
  let inside = startsInside;
  for (const cut of [...left.cuts, ...right.cuts].sort(compareCuts)) {
    if (inside === (isInsideAfter(left, cut) && isInsideAfter(right, cut))) continue;
    inside = !inside;
    cuts.push(cut);
  }
  return { startsInside, cuts };
}

export function intervalsOf({ startsInside, cuts }: Region): Interval[] {
  const ends = startsInside ? [undefined, ...cuts] : cuts;
  const intervals: Interval[] = [];
  for (let i = 0; i < ends.length; i += 2) intervals.push({ from: ends[i], to: ends[i + 1] });
  return intervals;
}

/** The least integer that lies beyond the cut. */
export function integerAfter({ at, after }: Cut): bigint {
  return isInteger(at) && !after ? at.numerator : floor(at) + 1n;
}
