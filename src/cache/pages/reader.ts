import { toApiError } from '../../state/errors.js';
import type { ApiError } from '../../state/errors.js';
import type { ApiPagesResult } from '../../state/pages.js';
import { findEntry, openEntry, until } from '../entry.js';
import type { EntryState } from '../entryState.js';
import { startRead } from '../fetch.js';
import type { Key } from '../key.js';
import type { Memory } from '../memory.js';
import type { ApiTarget, ReadOptions } from '../options.js';
import { createReader } from '../reader.js';
import type { Reader } from '../reader.js';
import { INITIAL_STATE } from '../reduceEntry.js';
import { isSameResult } from '../result.js';
import type { Result } from '../result.js';
import type { Store } from '../store.js';
import { toPagedKey } from './key.js';
import { loadMore } from './more.js';
import type { PagedOptions } from './options.js';
import { cursorAfter, pagesIn } from './pager.js';
import type { Pager } from './pager.js';
import { readPages } from './refresh.js';
import { createPageCheck } from './validation.js';

/** A reader whose data is a list of pages. */
export function createPagedReader(
  store: Store,
  target: ApiTarget,
  plainKey: Key | undefined,
  options: ReadOptions,
  memory: Memory,
): Reader {
  const key = plainKey && toPagedKey(plainKey);
  const pager: Pager = {
    store,
    target,
    options: options as PagedOptions,
    check: createPageCheck(),
  };
  const getState = (): EntryState => findEntry(store.entries, key)?.state ?? INITIAL_STATE;
  const ownPages = (): unknown[] => pagesIn(reader.getContent());
  const reader: Reader = createReader(store, target, key, options, memory, {
    load: (_, __, context) => readPages(pager, findEntry(store.entries, key)!, ownPages, context),
    check: (pages, schema) => pager.check(pages as unknown[], schema, getState().pages.readId),
  });
  let result: ApiPagesResult<unknown> | undefined;
  /** The pages that `next` is asked about. A pending optimistic update does not decide where they end. */
  let settled: unknown[] = [];
  let nextError: ApiError | undefined;
  memory.loadMore ??= async () => memory.current?.loadMore?.();

  function extend(plain: Result, { optimistic, pages, more }: EntryState): Result {
    if (plain.status !== 'success') return plain;
    const data = plain.data as unknown[];
    if (!optimistic || data.length !== settled.length) settled = data;
    let hasMore = false;
    try {
      hasMore = cursorAfter(pager, settled, pages.cursors) !== undefined;
      nextError = undefined;
    } catch (cause) {
      nextError ??= toApiError(cause);
    }
    const next = {
      ...plain,
      data,
      hasMore,
      loadMore: memory.loadMore!,
      // No page is added to those of the key before.
      loadingMore: more.status === 'loading' && ownPages().length > 0,
      moreError: nextError ?? more.error,
    };
    if (!result || !isSameResult(result, next)) result = next;
    return result;
  }

  async function startLoadMore(): Promise<void> {
    if (!result?.hasMore) return;
    const entry = openEntry(store, key!, options);
    // A child's effect may call before the reader has subscribed, and so refreshed what is stale.
    if (!entry.subscribers.size && !entry.state.fetching.fetch && reader.isDue()) {
      startRead(entry, reader.load);
    }
    // While it shows the pages of the key before, the call is for the second of its own.
    const count = Math.max(ownPages().length, 1) + 1;
    if (entry.state.more.status !== 'loading') void loadMore(pager, entry, count, reader.load);
    const { more } = entry.state;
    await until(entry, (state) => state.more !== more);
  }

  return {
    ...reader,
    commit(latest) {
      pager.options = latest as PagedOptions;
      const end = reader.commit(latest);
      memory.current!.loadMore = startLoadMore;
      return end;
    },
    getState() {
      const plain = reader.getState();
      return plain && extend(plain, getState());
    },
    getServerState: () => extend(reader.getServerState(), INITIAL_STATE),
  };
}
