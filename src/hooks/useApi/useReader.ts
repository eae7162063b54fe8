import { useContext, useInsertionEffect, useMemo, useState } from 'react';
import { keyOf } from '../../cache/key.js';
import { createMemory } from '../../cache/memory.js';
import type { ApiTarget, Falsy, ReadOptions } from '../../cache/options.js';
import type { createReader } from '../../cache/reader.js';
import type { Result } from '../../cache/result.js';
import { StoreContext } from '../useApiClient/storeContext.js';
import { useExternalState } from './useExternalState.js';

/** Keeps one reader for each key that a component asks for in turn, and gives its result. */
export function useReader(
  target: ApiTarget | Falsy,
  given: ReadOptions,
  create: typeof createReader,
): Result {
  const store = useContext(StoreContext);
  const options = store.withDefaults(given);
  const key = target ? keyOf(store, target, options) : undefined;
  const [memory] = useState(createMemory);
  const reader = useMemo(
    () => create(store, target as ApiTarget, key, options, memory),
    // eslint-disable-next-line react-hooks/exhaustive-deps -- they stand for the store and the key
    [store.entries, key?.id],
  );
  // Before all other effects, so that `refetch` in a child's effect already means the new key.
  useInsertionEffect(() => reader.commit(options));
  // Only a reader of a cleared cache gives no result, and this one is of the present cache.
  return useExternalState(reader, options.serverData)!;
}
