import type { StandardSchemaV1 } from '@standard-schema/spec';
import { toApiError } from '../../state/errors.js';
import type { ApiError } from '../../state/errors.js';
import type { ApiPagesResult } from '../../state/pages.js';
import { findEntry, isStale, openEntry } from '../entry.js';
import type { Entry } from '../entry.js';
import type { Key } from '../key.js';
import type { Memory } from '../memory.js';
import type { ApiTarget, ReadOptions } from '../options.js';
import { createReader } from '../reader.js';
import type { Reader } from '../reader.js';
import { isSameResult } from '../result.js';
import type { Result } from '../result.js';
import type { Store } from '../store.js';
import { createPageChecker } from './checker.js';
import { toPagedKey } from './key.js';
import { loadMore } from './more.js';
import type { PagedOptions } from './options.js';
import { readPages } from './refresh.js';
import { cursorAfter, pagesIn } from './source.js';
import type { Source } from './source.js';

/** A reader whose data is a list of pages. */
export function createPagedReader(
  store: Store,
  target: ApiTarget,
  plainKey: Key | undefined,
  options: ReadOptions,
  memory: Memory,
): Reader {
  const key = plainKey && toPagedKey(plainKey);
  const source: Source = {
    store,
    target,
    options: options as PagedOptions,
    check: createPageChecker(),
  };
  const ownEntry = (): Entry | undefined => key && findEntry(store.entries, key);
  const shown = (): unknown[] => pagesIn(ownEntry()?.content ?? reader.fallback.content);
  const forList = (given: ReadOptions): ReadOptions => listOptions(given, source, ownEntry, shown);
  const reader: Reader = createReader(store, target, key, forList(options), memory);
  let result: ApiPagesResult<unknown> | undefined;
  /** The pages that `next` is asked about. A pending write's guess does not decide where they end. */
  let settled: unknown[] = [];
  let nextError: ApiError | undefined;
  memory.loadMore ??= async () => memory.current?.loadMore?.();

  function extend(plain: Result, entry?: Entry): Result {
    if (plain.status !== 'success') return plain;
    const data = plain.data as unknown[];
    if (!entry?.overlay || data.length !== settled.length) settled = data;
    let hasMore = false;
    try {
      hasMore = cursorAfter(source, settled, entry?.asked ?? []) !== undefined;
      nextError = undefined;
    } catch (cause) {
      nextError ??= toApiError(cause);
    }
    const next = {
      ...plain,
      data,
      refreshing: plain.refreshing && !(entry?.run && entry.isAddingPage),
      hasMore,
      loadMore: memory.loadMore!,
      loadingMore: !!entry?.wanted,
      moreError: nextError ?? entry?.moreError,
    };
    if (!result || !isSameResult(result, next)) result = next;
    return result;
  }

  function startLoadMore(): Promise<void> | undefined {
    const count = shown().length;
    // With no pages of its own, it shows none or those of the key before.
    if (!count || !result?.hasMore) return undefined;
    const entry = openEntry(store.entries, key!, options);
    // A child's effect may call before the reader has subscribed, and so refreshed what is stale.
    const isKeptFresh = entry.content && entry.subscribers.size;
    if (!entry.run && !isKeptFresh && isStale(entry, source.options)) void memory.refetch();
    if (!entry.wanted) entry.more = loadMore(source, entry, count);
    return entry.more;
  }

  return {
    ...reader,
    commit(latest) {
      source.options = latest as PagedOptions;
      const end = reader.commit(forList(latest));
      memory.current!.loadMore = startLoadMore;
      return end;
    },
    getState() {
      const plain = reader.getState();
      return plain && extend(plain, ownEntry());
    },
    getServerState: () => extend(reader.getServerState()),
  };
}

/** The options as a plain reader needs them: with a `load` and a schema for the whole list. */
function listOptions(
  given: ReadOptions,
  source: Source,
  ownEntry: () => Entry | undefined,
  shown: () => unknown[],
): ReadOptions {
  const validate = (pages: unknown): unknown =>
    source.check(pages as unknown[], given.schema, ownEntry()?.asked);
  // Nothing else of a schema is read.
  return {
    ...given,
    load: (context) => readPages(source, ownEntry()!, shown, context),
    schema: given.schema && ({ '~standard': { validate } } as StandardSchemaV1),
  };
}
