/** Adds an item to the list under `key`, and gives that list. */
export function addTo<K, T>(lists: Map<K, T[]>, key: K, item: T): T[] {
  const list = lists.get(key) ?? [];
  list.push(item);
  lists.set(key, list);
  return list;
}

export function groupBy<K, T>(items: Iterable<T>, groupOf: (item: T) => K): Map<K, T[]> {
  const groups = new Map<K, T[]>();
  for (const item of items) addTo(groups, groupOf(item), item);
  return groups;
}
