import type { RefObject } from 'react';
import { useCommitEffect } from '../dom/useCommitEffect.js';
import type { Option } from '../options/useOptions.js';

export interface Scrolling {
  list: RefObject<HTMLElement | null>;
  /** It keeps its identity over a parent's render, which must not pull the list from under the user. */
  results: readonly Option[];
  /** New whenever the active option has to come into view; absent while the list stays still. */
  scrollCue: object | undefined;
}

/** Brings the active option into view, or with none the start of the list. */
export function useScrollToActive({ list, results, scrollCue }: Scrolling): void {
  useCommitEffect(() => {
    if (scrollCue) scrollToActive(list.current!);
  }, [list, results, scrollCue]);
}

function scrollToActive(list: HTMLElement): void {
  const active = list.querySelector('[data-active]');
  if (active) active.scrollIntoView?.({ block: 'nearest' });
  else list.scrollTop = 0;
}
