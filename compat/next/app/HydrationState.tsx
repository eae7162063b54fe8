'use client';

import { useSyncExternalStore } from 'react';

const never = () => () => {};

/** Tells the check when React has taken over the page. */
export function HydrationState() {
  const state = useSyncExternalStore(
    never,
    () => 'Hydrated',
    () => 'Static',
  );
  return <footer>{state}</footer>;
}
