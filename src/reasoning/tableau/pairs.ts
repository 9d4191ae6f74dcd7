import { LimitReached } from '../../model/errors.ts';
import { pairsOf as allPairsOf } from '../../model/lists.ts';

export const OUT_OF_MEMORY = 'the memory limit was reached';

const MOST_ITEMS_PAIRED = 1500;

/** Each two of the items. Throws `LimitReached` if there would be too many to hold. */
export function pairsOf<Item>(items: readonly Item[]): [Item, Item][] {
  if (items.length > MOST_ITEMS_PAIRED) throw new LimitReached(OUT_OF_MEMORY);
  return allPairsOf(items);
}
