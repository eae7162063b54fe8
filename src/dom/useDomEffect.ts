import { useInsertionEffect, useRef } from 'react';
import type { DependencyList } from 'react';
import { useCommitEffect } from './useCommitEffect.js';

/**
 * An effect for what a form reads, which has to hold in a hidden `<Activity>` or behind a Suspense
 * fallback too, where layout effects do not run. `effect` has to bear being repeated.
 *
 *     update         an insertion effect, which runs once the elements below have been updated
 *     mount, reveal  a layout effect, since until then new elements are not in the page
 *     hidden mount   straight after the commit
 */
export function useDomEffect(effect: () => void, dependencies: DependencyList): void {
  const stage = useRef<'new' | 'mounted' | 'applied'>('new');

  function apply(): void {
    stage.current = 'applied';
    effect();
  }

  /* eslint-disable react-hooks/exhaustive-deps -- They are checked at the call. */
  useInsertionEffect(() => {
    if (stage.current !== 'new') return apply();
    stage.current = 'mounted';
    queueMicrotask(() => stage.current === 'mounted' && apply());
  }, dependencies);
  useCommitEffect(apply, []);
  /* eslint-enable react-hooks/exhaustive-deps */
}
