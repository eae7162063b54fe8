import type { RefObject } from 'react';
import { useCommitEffect } from '../dom/useCommitEffect.js';
import { queryOf } from './listState.js';
import type { ListState } from './listState.js';

interface ScrollToActiveProps {
  scroller: RefObject<HTMLElement | null>;
  state: ListState;
  hasActive: boolean;
  /** Whether the rows are yet to be replaced by those of the query. */
  behind: boolean;
  /** The list's height, where that has been cut. */
  cutTo: number | undefined;
}

/**
 * Scrolls after a key, for another query's results, and when the list is cut. Rows that only come
 * and go, as a further page's do, leave the list where the user has put it. It is a component so
 * that it acts ahead of the rows, which choose what to render by where the list is scrolled.
 */
export function ScrollToActive(props: ScrollToActiveProps): null {
  const { scroller, state, hasActive, behind, cutTo } = props;
  const query = queryOf(state);
  // Rows must not move from under the pointer.
  const byPointer =
    state.status === 'open' && 'by' in state.active && state.active.by === 'pointer';

  useCommitEffect(() => {
    if (query !== undefined) scrollToStart(scroller.current!);
  }, [scroller, query, behind]);

  useCommitEffect(() => {
    const list = scroller.current!;
    const row = hasActive && !byPointer && list.querySelector<HTMLElement>('[data-active]');
    const cover = stickyFooterOf(list);
    if (row && !cover?.contains(row)) reveal(list, row, cover?.offsetHeight ?? 0);
  }, [scroller, state, hasActive, byPointer, behind, cutTo]);
  return null;
}

export function scrollToStart(list: HTMLElement): void {
  list.scrollTop = 0;
}

/** The commands at the end, where they stick to the list's edge and cover other rows. */
function stickyFooterOf(list: HTMLElement): HTMLElement | undefined {
  const footer = list.querySelector<HTMLElement>('.union-commands');
  return footer && getComputedStyle(footer).position === 'sticky' ? footer : undefined;
}

// Not `scrollIntoView`, which also scrolls the page, and puts padding before the row in a low list.
function reveal(
  list: HTMLElement,
  { offsetTop, offsetHeight }: HTMLElement,
  covered: number,
): void {
  const { scrollTop } = list;
  const clientHeight = list.clientHeight - covered;
  const { scrollPaddingTop, scrollPaddingBottom } = getComputedStyle(list);
  const spare = Math.max(clientHeight - offsetHeight, 0);
  const after = Math.min(parseFloat(scrollPaddingBottom) || 0, spare / 2);
  const before = Math.min(parseFloat(scrollPaddingTop) || 0, spare - after);
  const least = offsetTop + offsetHeight + after - clientHeight;
  const wanted = Math.min(Math.max(scrollTop, least), offsetTop - before);
  if (wanted !== scrollTop) list.scrollTop = wanted;
}
