export function evenlySpread<T>(items: T[], limit = Infinity): T[] {
  if (limit >= items.length) return items;
  return Array.from({ length: limit }, (_, index) => items[Math.floor((index * items.length) / limit)]);
}

export function groupedBy<Item>(items: readonly Item[], keyOf: (item: Item) => string): Map<string, Item[]> {
  const groups = new Map<string, Item[]>();
  for (const item of items) {
    const key = keyOf(item);
    if (groups.get(key)?.push(item) === undefined) groups.set(key, [item]);
  }
  return groups;
}

/** The first of each set of items that are equal as JSON. */
export function distinct<Item>(items: readonly Item[]): Item[] {
  return [...groupedBy(items, (item) => JSON.stringify(item)).values()].map(([first]) => first);
}
