import { useRef } from 'react';

/**
 * Gives the former list for as long as the new one has the same items, so that a caller can build
 * it afresh at each render and still use it as a dependency.
 */
export function useStableList<T>(
  list: readonly T[],
  same: (a: T, b: T) => boolean = Object.is,
): readonly T[] {
  const kept = useRef(list);
  /* eslint-disable react-hooks/refs -- A cache: whatever it holds, the result equals `list`. */
  const former = kept.current;
  return former === list || sameItems(list, former, same) ? former : (kept.current = list);
  /* eslint-enable react-hooks/refs */
}

export function sameItems<T>(
  a: readonly T[],
  b: readonly T[],
  same: (a: T, b: T) => boolean,
): boolean {
  return a.length === b.length && a.every((item, index) => same(item, b[index]!));
}
