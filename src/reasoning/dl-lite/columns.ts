/** The same column, or a longer copy if it has no room for the index. */
export function withRoomFor(column: Int32Array, index: number, filler = 0): Int32Array {
  if (index < column.length) return column;
  const longer = new Int32Array(Math.max(16, column.length * 2, index + 1));
  if (filler !== 0) longer.fill(filler, column.length);
  longer.set(column);
  return longer;
}

/** A map between small numbers that is cleared in constant time: the scratch space of a walk. */
export class Marks {
  private stamps: Int32Array = new Int32Array(0);
  private values: Int32Array = new Int32Array(0);
  private stamp = 0;

  /** Forgets everything, and makes room for the keys below `limit`. */
  reset(limit: number): this {
    this.stamps = withRoomFor(this.stamps, limit);
    this.values = withRoomFor(this.values, limit);
    this.stamp++;
    return this;
  }

  has(key: number): boolean {
    return this.stamps[key] === this.stamp;
  }

  /** Meaningful only for a key that it has. */
  get(key: number): number {
    return this.values[key];
  }

  set(key: number, value: number): void {
    this.stamps[key] = this.stamp;
    this.values[key] = value;
  }

  /** Marks the key, and says whether it is new. */
  add(key: number): boolean {
    if (this.stamps[key] === this.stamp) return false;
    this.stamps[key] = this.stamp;
    return true;
  }

  delete(key: number): void {
    this.stamps[key] = 0;
  }
}
