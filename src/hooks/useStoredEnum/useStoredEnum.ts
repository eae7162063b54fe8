'use client';

import { useCallback, useSyncExternalStore } from 'react';
import type { Dispatch, SetStateAction } from 'react';
import { useLatest } from '../../dom/useLatest.js';
import { requireMember } from '../../enum/check.js';
import { parseEnum } from '../../enum/parseEnum.js';
import type { OptionsRemedy, Source, SourceOr, ValueOf } from '../../enum/types.js';
import { readStored, subscribeToStored, writeStored } from './storedText.js';

/**
 * `useState` for a member of an enum or an option list, kept in `localStorage` as its wire form and
 * in step across components and tabs. It gives `fallback` on the server, during hydration, and while
 * what is stored is no member. With a `fallback` of `null`, setting `null` removes the key.
 *
 * @example
 * const View = { List: 'list', Grid: 'grid' } as const;
 * const [view, setView] = useStoredEnum('view', View, View.List);
 */
export function useStoredEnum<
  const E extends SourceOr<OptionsRemedy>,
  Fallback extends ValueOf<E> | null = ValueOf<E>,
>(key: string, source: E, fallback: Fallback): StoredState<Stored<ValueOf<E>, Fallback>>;
export function useStoredEnum(key: string, source: Source, fallback: unknown): unknown {
  const text = useSyncExternalStore(
    subscribeToStored,
    () => readStored(key),
    () => null,
  );

  // The setter keeps its identity, as that of `useState` does, even with a source written inline.
  const latest = useLatest({ source, fallback });
  const setValue = useCallback(
    (action: unknown) => {
      const { source, fallback } = latest.current;
      const next: unknown =
        typeof action === 'function'
          ? action(parseEnum(source, readStored(key)) ?? fallback)
          : action;
      writeStored(key, next === null ? null : requireMember(source, next).wire);
    },
    [key, latest],
  );

  return [parseEnum(source, text) ?? fallback, setValue];
}

type Stored<V, Fallback> = null extends Fallback ? V | null : V;

type StoredState<V> = [value: V, setValue: Dispatch<SetStateAction<V>>];
