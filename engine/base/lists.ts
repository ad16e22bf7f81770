export function evenlySpread<T>(items: T[], limit = Infinity): T[] {
  if (limit >= items.length) return items;
  return Array.from({ length: limit }, (_, index) => items[Math.floor((index * items.length) / limit)]);
}

export function groupedBy<Item>(items: readonly Item[], keyOf: (item: Item) => string): Map<string, Item[]> {
  const groups = new Map<string, Item[]>();
  for (const item of items) {
    const key = keyOf(item);
    const group = groups.get(key) ?? [];
    group.push(item);
    groups.set(key, group);
  }
  return groups;
}

/** The first of each set of items that are equal as JSON. */
export function distinct<Item>(items: readonly Item[]): Item[] {
  return [...groupedBy(items, (item) => JSON.stringify(item)).values()].map(([first]) => first);
}

/** 2 before 10, in an order that no locale changes. */
export function byNumber(a: string, b: string): number {
  const [first, second] = [a, b].map((name) => name.replace(/\d+/g, (digits) => digits.padStart(20, '0')));
  return first < second ? -1 : first > second ? 1 : 0;
}
