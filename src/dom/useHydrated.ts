import { useSyncExternalStore } from 'react';

const never = (): (() => void) => () => {};

/** False on a server and during hydration, for markup that is right only where JavaScript runs. */
export function useHydrated(): boolean {
  return useSyncExternalStore(
    never,
    () => true,
    () => false,
  );
}
