import { toApiError } from '../../state/errors.js';
import { until } from '../entry.js';
import type { Entry } from '../entry.js';
import type { Load, More } from '../entryState.js';
import { cacheModeOf, createFetch, endOfFetch, startRead } from '../fetch.js';
import { applyEdits } from '../reduceEntry.js';
import { loadContext } from '../store.js';
import { checkPages, cursorAfter, idOf, loadPage, pagesIn } from './pager.js';
import type { Pager } from './pager.js';

/**
 * Brings a list to `count` pages. A page is asked for by the cursor of the last, which a refresh may
 * change, so it gives way to one. It never goes on top of pages that are known to be out of date.
 *
 *     refresh   |--1--|--2--|      |--1--|--2--|
 *     loadMore     .........|--3---x...........|--3--|
 */
export async function loadMore(
  pager: Pager,
  entry: Entry,
  count: number,
  load: Load,
): Promise<void> {
  const request: More = { status: 'loading', count };
  entry.dispatch({ type: 'more', more: request });
  do {
    const { fetching, optimistic } = entry.state;
    if (!fetching.fetch && optimistic && (optimistic.held || needsRead(entry))) {
      await until(entry, (state) => !state.optimistic);
      continue;
    }
    if (!fetching.fetch && needsRead(entry)) startRead(entry, load);
    else if (!fetching.fetch) void fetchPage(pager, entry);
    await endOfFetch(entry);
    const { error, more } = entry.state;
    if (more === request && error && needsRead(entry) && !entry.state.fetching.fetch) {
      entry.dispatch({ type: 'more', more: { status: 'error', error } });
    }
  } while (
    entry.state.more === request &&
    entry.subscribers.size &&
    pagesIn(entry.state.content).length < count
  );
  if (entry.state.more === request) entry.dispatch({ type: 'more', more: { status: 'idle' } });
}

function needsRead({ state }: Entry): boolean {
  return !state.content || !!state.isInvalid;
}

async function fetchPage(pager: Pager, entry: Entry): Promise<void> {
  const fetch = createFetch(entry);
  const { signal } = fetch.controller;
  entry.dispatch({ type: 'fetchPage', fetch });
  const { content, optimistic } = entry.state;
  const { cursors, readId } = entry.state.pages;
  const pages = pagesIn(optimistic?.confirmed ?? content);
  let end: More = { status: 'idle' };
  try {
    const cursor = cursorAfter(pager, await checkPages(pager, pages, readId), cursors);
    if (cursor !== undefined && !signal.aborted) {
      const page = await loadPage(
        pager,
        cursor,
        loadContext(pager.store, signal, cacheModeOf(entry)),
      );
      await checkPages(pager, [...pages, page], readId);
      // Like any reply, it may have a pending write's effect already.
      while (entry.state.optimistic && !signal.aborted) {
        await until(entry, (state) => !state.optimistic || signal.aborted);
      }
      if (signal.aborted) return;
      const edited = applyEdits(entry.state.fetching.fetch!.edits, { data: [...pages, page] });
      return entry.dispatch({
        type: 'page',
        page: pagesIn(edited).at(-1),
        cursor: idOf(pager, cursor),
      });
    }
  } catch (cause) {
    end = { status: 'error', error: toApiError(cause) };
  }
  if (!signal.aborted) entry.dispatch({ type: 'noPage', more: end });
}
