// For hot code. V8 has no fast path for `flatMap`, and a Set costs more than a search of a few items.

const MOST_SEARCHED = 16;

export function flatMap<Item, Part>(items: readonly Item[], partsOf: (item: Item) => readonly Part[]): Part[] {
  const all: Part[] = [];
  for (let at = 0; at < items.length; at++) {
    const parts = partsOf(items[at]);
    for (let index = 0; index < parts.length; index++) all.push(parts[index]);
  }
  return all;
}

/** Keeps the first of equal items. */
export function distinct<Item>(items: readonly Item[]): Item[] {
  return items.length > MOST_SEARCHED ? [...new Set(items)] : items.filter(isFirst);
}

function isFirst<Item>(item: Item, at: number, items: readonly Item[]): boolean {
  return items.indexOf(item) === at;
}
