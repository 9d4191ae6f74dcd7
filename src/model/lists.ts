/** The items by their keys, both in order of first appearance. */
export function groupBy<Item, Key>(
  items: Iterable<Item>,
  keyOf: (item: Item) => Key,
): Map<Key, Item[]> {
  const groups = new Map<Key, Item[]>();
  for (const item of items) {
    const key = keyOf(item);
    const group = groups.get(key);
    if (group === undefined) groups.set(key, [item]);
    else group.push(item);
  }
  return groups;
}

/** Each two of the items. */
export function pairsOf<Item>(items: readonly Item[]): [Item, Item][] {
  return items.flatMap((left, i) => items.slice(i + 1).map((right): [Item, Item] => [left, right]));
}

/** The least index below `length` that passes a test which, once passed, stays passed; else `length`. */
export function bisect(length: number, passes: (index: number) => boolean): number {
  let [low, high] = [0, length];
  while (low < high) {
    const middle = (low + high) >> 1;
    if (passes(middle)) high = middle;
    else low = middle + 1;
  }
  return low;
}

/** The index of the first item that passes such a test, or else their number. */
export function firstWhere<Item>(items: readonly Item[], passes: (item: Item) => boolean): number {
  return bisect(items.length, (index) => passes(items[index]));
}
