'use client';

import type { ApiKey, ApiTarget, ByTarget, Falsy } from '../cache/options.js';
import type { UseApiPagesLoadOptions, UseApiPagesOptions } from '../cache/pages/options.js';
import { createPagedReader } from '../cache/pages/reader.js';
import type { WithAnyParams, WithSchema } from '../http/options.js';
import type { ApiPagesResult } from '../state/pages.js';
import type { ApiResult } from '../state/state.js';
import { useReader } from './useApi/useReader.js';

/**
 * Reads a list page by page. It is `useApi` with a list of pages as its data, and with `hasMore`,
 * `loadMore`, `loadingMore` and `moreError` in `success`. `schema` checks each page and decides its type.
 *
 * @example
 * const feed = useApiPages('/api/feed', { schema: Page, next: ({ cursor }) => cursor && { cursor } });
 * const posts = feed.data?.flatMap((page) => page.posts);
 */
export function useApiPages<Page, Cursor = unknown>(
  target: ApiTarget | Falsy,
  options: (
    WithAnyParams<UseApiPagesOptions<Page, unknown>> | UseApiPagesLoadOptions<Page, Cursor, unknown>
  ) &
    WithSchema<Page>,
): ApiPagesResult<Page>;
/**
 * Reads a list page by page through `load`, which gets each page's `cursor`. A falsy key is `idle`.
 *
 * @example
 * const feed = useApiPages(['feed'], {
 *   firstCursor: 1,
 *   load: ({ cursor }) => sdk.listPosts(cursor),
 *   next: (page) => page.nextNumber,
 * });
 */
export function useApiPages<Page = unknown, Cursor = unknown>(
  key: ApiKey | Falsy,
  options: UseApiPagesLoadOptions<Page, Cursor>,
): ApiPagesResult<Page>;
/**
 * Reads a list page by page. It is `useApi` with a list of pages as its data, and with `hasMore`,
 * `loadMore`, `loadingMore` and `moreError` in `success`. A falsy URL is `idle`.
 *
 * @example
 * const feed = useApiPages<Page>('/api/feed', { next: (page) => page.nextUrl });
 * if (feed.hasMore) return <button onClick={feed.loadMore}>More</button>;
 */
export function useApiPages<Page = unknown>(
  url: string | Falsy,
  options: WithAnyParams<UseApiPagesOptions<Page>>,
): ApiPagesResult<Page>;
/**
 * Reads a list page by page, from a URL or through `load`. There is no `enabled`: a falsy target is `idle`.
 *
 * @example
 * const feed = useApiPages<Page>(isOpen && '/api/feed', { next: (page) => page.nextUrl });
 */
export function useApiPages<Page = unknown, Cursor = unknown, Target = unknown>(
  target: ByTarget<Target, Target, string | Falsy>,
  options: ByTarget<
    Target,
    UseApiPagesLoadOptions<Page, Cursor>,
    WithAnyParams<UseApiPagesOptions<Page>>
  >,
): ApiPagesResult<Page>;
export function useApiPages(target: ApiTarget | Falsy, options: object): ApiResult<unknown> {
  if (process.env.NODE_ENV !== 'production') checkOptions(options);
  return useReader(target, options, createPagedReader);
}

function checkOptions(options: object | undefined): void {
  const { next, initialData, serverData } = Object(options);
  if (typeof next !== 'function') {
    throw new TypeError(
      'union-kit: useApiPages needs `next`, such as (page) => page.cursor && { cursor: page.cursor }.',
    );
  }
  for (const [name, pages] of Object.entries({ initialData, serverData })) {
    if (pages === undefined || Array.isArray(pages)) continue;
    throw new TypeError(
      `union-kit: the \`${name}\` of useApiPages is a list of pages: pass [page].`,
    );
  }
}
