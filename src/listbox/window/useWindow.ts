import { useMemo, useRef, useState } from 'react';
import type { RefObject } from 'react';
import { flushSync } from 'react-dom';
import { useCommitEffect } from '../../dom/useCommitEffect.js';
import { samePlace } from '../../options/readOptions.js';
import type { Option } from '../../options/readOptions.js';
import { sameItems } from '../../options/useStableList.js';
import { UNMEASURED, measureRows, rowAt } from './rowHeights.js';
import type { RowHeights } from './rowHeights.js';
import { anchorScroll } from './scrollAnchor.js';

/** Pixels that are rendered beyond each edge of the list. */
const MARGIN = 128;

/** The rows to render, both ends included. */
export interface Range {
  first: number;
  last: number;
}

export interface ListWindow {
  heights: RowHeights;
  /** Absent until the list has been measured, and so for good where there is no layout. */
  range: Range | undefined;
  /** Until then, the height that keeps a list scrolled which has just grown too long to be whole. */
  minHeight: number | undefined;
}

interface Measured extends Omit<ListWindow, 'minHeight'> {
  results: readonly Option[];
}

/**
 * Follows which of the `count` rows for `results` are in view of `scroller`. The children of `content`, inside it, are
 * the rendered rows. After every scroll and commit it measures them, and renders again, before the
 * browser paints, until they cover the view.
 */
export function useWindow(
  scroller: RefObject<HTMLElement | null>,
  content: RefObject<HTMLElement | null>,
  results: readonly Option[],
  count: number,
): ListWindow {
  const [known, setKnown] = useState<Measured>({ heights: UNMEASURED, range: undefined, results });
  const [firstHeight] = useState(() => heightToStayScrolled(scroller.current!));
  const { range } = known;
  // Other rows have other heights, though the typical one is still a fair guess.
  const sameRows = useMemo(() => startsWith(results, known.results), [results, known.results]);
  const heights = sameRows ? known.heights : { typical: known.heights.typical };
  const restorePlace = useRef<() => void>(undefined);

  function follow(list: HTMLElement): void {
    if (!list.clientHeight) return;
    const elements = [...content.current!.children] as HTMLElement[];
    const next = measureRows(heights, elements);
    const first = rowAt(next, count, list.scrollTop - MARGIN);
    const last = rowAt(next, count, list.scrollTop + list.clientHeight + MARGIN);
    if (first === range?.first && last === range.last) return;

    restorePlace.current = anchorScroll(list, elements);
    // Until the rows that are left out have been given a height, a scroll position says nothing.
    setKnown({ heights: next, range: heights.typical ? { first, last } : undefined, results });
  }

  useCommitEffect(() => {
    const list = scroller.current!;
    restorePlace.current?.();
    restorePlace.current = undefined;
    follow(list);
    const onScroll = (): void => flushSync(() => follow(list));
    list.addEventListener('scroll', onScroll);
    return () => list.removeEventListener('scroll', onScroll);
  });

  return { heights, range, minHeight: range ? undefined : firstHeight };
}

function heightToStayScrolled({ scrollTop, clientHeight }: HTMLElement): number | undefined {
  return scrollTop ? scrollTop + 2 * clientHeight : undefined;
}

function startsWith(options: readonly Option[], start: readonly Option[]): boolean {
  return sameItems(options.slice(0, start.length), start, samePlace);
}
