import type { Family, Value } from './families.ts';
import {
  covers,
  EVERYWHERE,
  intervalsOf,
  NOWHERE,
  outside,
  overlap,
  type Region,
} from './intervals.ts';

const NO_REGIONS: ReadonlyMap<Family, Region> = new Map();

/** A set of data values: a region of each family, with finitely many exceptions either way. */
export class ValueSet {
  static readonly ALL = new ValueSet(NO_REGIONS, EVERYWHERE, []);

  private readonly exceptions: ReadonlyMap<string, Value>;

  private constructor(
    private readonly regions: ReadonlyMap<Family, Region>,
    /** The region of every family that is not listed: all of it or none. */
    private readonly elsewhere: Region,
    exceptions: readonly Value[],
  ) {
    this.exceptions = new Map(exceptions.map((value) => [value.key, value]));
  }

  static of(values: readonly Value[]): ValueSet {
    return new ValueSet(NO_REGIONS, NOWHERE, values);
  }

  static within(regions: readonly (readonly [Family, Region])[]): ValueSet {
    return new ValueSet(new Map(regions), NOWHERE, []);
  }

  /** The number of values, which may be `Infinity`. */
  get size(): number {
    if (this.elsewhere.startsInside) return Infinity;
    let size = 0;
    for (const [family, region] of this.regions) {
      for (const interval of intervalsOf(region)) size += family.count(interval);
    }
    for (const value of this.exceptions.values()) size += this.regionsCover(value) ? -1 : 1;
    return size;
  }

  has(value: Value): boolean {
    return this.regionsCover(value) !== this.exceptions.has(value.key);
  }

  /** The members of a finite set. */
  *values(): Generator<Value> {
    for (const value of this.exceptions.values()) if (this.has(value)) yield value;
    for (const [family, region] of this.regions) {
      for (const interval of intervalsOf(region)) {
        for (const value of family.members(interval)) if (this.has(value)) yield value;
      }
    }
  }

  complement(): ValueSet {
    const regions = new Map<Family, Region>();
    for (const [family, region] of this.regions) regions.set(family, outside(region));
    return new ValueSet(regions, outside(this.elsewhere), [...this.exceptions.values()]);
  }

  intersection(other: ValueSet): ValueSet {
    if (this === ValueSet.ALL) return other;
    const regions = new Map<Family, Region>();
    for (const family of [...this.regions.keys(), ...other.regions.keys()])
      regions.set(family, overlap(this.regionOf(family), other.regionOf(family)));
    const exceptions = [...this.exceptions.values(), ...other.exceptions.values()].filter(
      (value) =>
        (this.has(value) && other.has(value)) !==
        (this.regionsCover(value) && other.regionsCover(value)),
    );
    return new ValueSet(regions, overlap(this.elsewhere, other.elsewhere), exceptions);
  }

  union(other: ValueSet): ValueSet {
    return this.complement().intersection(other.complement()).complement();
  }

  equals(other: ValueSet): boolean {
    return this.union(other).intersection(this.intersection(other).complement()).size === 0;
  }

  private regionOf(family: Family): Region {
    return this.regions.get(family) ?? this.elsewhere;
  }

  private regionsCover({ family, position }: Value): boolean {
    return covers(this.regionOf(family), position);
  }
}
