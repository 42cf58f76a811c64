/** Groups items by a key, in order of first appearance. */
export function groupBy<T, K>(items: Iterable<T>, keyOf: (item: T) => K): Map<K, [T, ...T[]]> {
  const groups = new Map<K, [T, ...T[]]>();
  for (const item of items) {
    const key = keyOf(item);
    const group = groups.get(key);
    if (group) group.push(item);
    else groups.set(key, [item]);
  }
  return groups;
}

/** Groups items by a key of one or more parts, and orders the groups by it. */
export function sortedGroups<T>(items: Iterable<T>, keyOf: (item: T) => string[]): [T, ...T[]][] {
  // A tab sorts before any character of a code, so a short code comes before a longer one that it starts.
  const groups = groupBy(items, (item) => keyOf(item).join('\t'));
  return [...groups].sort(([a], [b]) => (a < b ? -1 : 1)).map(([, group]) => group);
}

export function distinct<T>(items: Iterable<T>): T[] {
  return [...new Set(items)];
}
