/** As `Map.groupBy`, which Node 20 lacks. */
export function groupBy<T, Key>(
  items: readonly T[],
  keyOf: (item: T, index: number) => Key,
): Map<Key, [T, ...T[]]> {
  const groups = new Map<Key, [T, ...T[]]>();
  items.forEach((item, index) => {
    const key = keyOf(item, index);
    const group = groups.get(key);
    if (group) group.push(item);
    else groups.set(key, [item]);
  });
  return groups;
}
