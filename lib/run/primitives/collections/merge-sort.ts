// JavaScript's own sort is a builtin, which V8 cannot optimise together with the comparison that it calls.

/** Negative when the first argument, always the later element, is to go before the second. */
export type Order<Item> = (later: Item, earlier: Item) => number;

/** In shorter ranges, asking whether the halves are in order already costs more than it saves. */
const SHORTEST_PROBED = 8;

/** Gives a new array, in which equal items keep their order. */
export function mergeSorted<Item>(items: readonly Item[], order: Order<Item>): Item[] {
  const sorted = items.slice();
  sortInto(sorted, items.slice(), 0, items.length, order);
  return sorted;
}

/** Both arrays start with the same items in this range, and swap roles at each level, which saves copying back. */
function sortInto<Item>(target: Item[], source: Item[], start: number, end: number, order: Order<Item>): void {
  if (end - start < 2) return;
  const middle = (start + end) >>> 1;
  sortInto(source, target, start, middle, order);
  sortInto(source, target, middle, end, order);
  let left = start, right = middle, at = start;
  const overlaps = end - start < SHORTEST_PROBED || order(source[middle], source[middle - 1]) < 0;
  while (overlaps && left < middle && right < end) {
    target[at++] = order(source[right], source[left]) < 0 ? source[right++] : source[left++];
  }
  while (left < middle) target[at++] = source[left++];
  while (right < end) target[at++] = source[right++];
}
