import { useEffect, useRef } from 'react';
import type { RefObject } from 'react';
import type { List } from './list.js';

/** The keys are near the end within this many options of it. */
const NEAR_OPTIONS = 5;

/** Tells a list that has more to load when its end is near, and whether the user has just moved. */
export function useNearEnd(list: List, scroller: RefObject<HTMLElement | null>): void {
  const { state, context, results, active, onNearEnd } = list;
  const seen = useRef({ state, scrollTop: 0 });

  useEffect(() => {
    if (!context.hasMore) return undefined;
    const element = scroller.current!;
    function check(): void {
      const { scrollTop, scrollHeight, clientHeight } = element;
      const former = seen.current;
      seen.current = { state, scrollTop };
      const index = results.findIndex((option) => option === active);
      const byKey = state.status === 'open' && 'by' in state.active && state.active.by === 'key';
      const keysAreNear = (byKey ? index : -1) >= results.length - NEAR_OPTIONS;
      const viewIsNear = scrollHeight - scrollTop < 1.5 * clientHeight;
      // A key that has gone on to a command scrolls the list too, and asks for no page.
      const onCommand = byKey && active && index < 0;
      const moved = (byKey && state !== former.state) || scrollTop > former.scrollTop;
      if (keysAreNear || viewIsNear) onNearEnd?.(moved && !onCommand);
    }

    // In a task of its own: after layout, and once for all the commits and scrolls before it.
    let timer = setTimeout(check);
    function onScroll(): void {
      clearTimeout(timer);
      timer = setTimeout(check);
    }
    element.addEventListener('scroll', onScroll);
    return () => {
      clearTimeout(timer);
      element.removeEventListener('scroll', onScroll);
    };
  });
}
