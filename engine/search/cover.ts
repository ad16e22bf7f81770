// Few sets whose union is that of them all.

/** Drops, from the last to the first, every item whose elements the remaining ones have too. Returns the dropped ones. */
export function redundantAmong<Item, Element>(
  items: readonly Item[],
  elementsOf: (item: Item) => Element[],
): Item[] {
  const holders = new Map<Element, number>();
  const count = (item: Item, step: number): void => {
    for (const element of elementsOf(item)) holders.set(element, (holders.get(element) ?? 0) + step);
  };
  for (const item of items) count(item, 1);
  return items
    .toReversed()
    .filter((item) => {
      const isRedundant = elementsOf(item).every((element) => (holders.get(element) ?? 0) > 1);
      if (isRedundant) count(item, -1);
      return isRedundant;
    })
    .reverse();
}

/** Takes the item that adds most, again and again. Among equals the earlier one wins. */
export function smallCover<Item, Element>(
  items: readonly Item[],
  elementsOf: (item: Item) => Element[],
): Item[] {
  const open = new Set(items.flatMap(elementsOf));
  const gain = (item: Item): number => elementsOf(item).filter((element) => open.has(element)).length;
  const chosen: Item[] = [];
  while (open.size > 0) {
    const best = items.reduce((most, item) => (gain(item) > gain(most) ? item : most));
    chosen.push(best);
    for (const element of elementsOf(best)) open.delete(element);
  }
  const redundant = redundantAmong(chosen, elementsOf);
  return chosen.filter((item) => !redundant.includes(item));
}
