type Column = Int8Array | Uint8Array | Int32Array | Float64Array;

/** The same numbers in an array that has room for `length` of them. New places hold 0. */
export function withRoom<Numbers extends Column>(numbers: Numbers, length: number): Numbers {
  if (length <= numbers.length) return numbers;
  const Same = numbers.constructor as new (length: number) => Numbers;
  const longer = new Same(Math.max(length, numbers.length * 2));
  longer.set(numbers);
  return longer;
}

/** A growable list of 32-bit integers. Lowering `length` drops its end. */
export class IntList<Item extends number = number> {
  length = 0;
  private items = new Int32Array(16);

  get(index: number): Item {
    return this.items[index] as Item;
  }

  set(index: number, item: Item): void {
    this.items[index] = item;
  }

  push(item: Item): void {
    if (this.length === this.items.length) this.items = withRoom(this.items, this.length + 1);
    this.items[this.length++] = item;
  }

  pop(): Item {
    return this.items[--this.length] as Item;
  }
}

/** Integers by index, all 0 at first. */
export class IntTable<Item extends number = number> {
  private items = new Int32Array(16);

  get(index: number): Item {
    return (index < this.items.length ? this.items[index] : 0) as Item;
  }

  set(index: number, item: Item): void {
    if (index >= this.items.length) this.items = withRoom(this.items, index + 1);
    this.items[index] = item;
  }
}
