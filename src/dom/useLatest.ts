import { useInsertionEffect, useRef } from 'react';

/** A ref to what the last committed render gave, also in a hidden tree, where other effects do not run. */
export function useLatest<T>(value: T): { readonly current: T } {
  const latest = useRef(value);
  useInsertionEffect(() => {
    latest.current = value;
  });
  return latest;
}
