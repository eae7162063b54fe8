import type { CacheMode, Fetch, Requester, SendOptions } from '../http/options.js';
import { checkPayload, fitToBody } from '../http/payload.js';
import { send } from '../http/send.js';
import type { Cache } from './entry.js';
import type { Reply } from './entryState.js';
import type { Locator } from './key.js';
import type { ApiTarget, LoadContext, ReadOptions } from './options.js';

/**
 * The part of a client that reading needs. A client's methods and configuration are built around
 * it, so an app that only calls `useApi` bundles none of them.
 */
export interface Store extends Cache, Locator {
  api: Requester;
  withDefaults(options: ReadOptions): ReadOptions;
  /** There once a client knows something in the browser's HTTP cache to be wrong. */
  httpCache?: { guard: (transport: Fetch) => Fetch };
}

/** The same whatever else the app imports, though a call of the default client may guard it. */
async function request(url: string, options: SendOptions): Promise<unknown> {
  if (process.env.NODE_ENV !== 'production') checkPayload(url, options);
  const transport: Fetch = (href, init) => fetch(href, fitToBody(init));
  const guarded = options.cache ? undefined : defaultStore.httpCache?.guard(transport);
  return send(url, options, guarded ?? transport);
}

export const defaultStore: Store = {
  entries: /* @__PURE__ */ new Map(),
  clock: { now: 0 },
  // The caller's type argument is a promise that only a schema can check.
  api: { request: request as Requester['request'] },
  locate: (url) => url,
  withDefaults: (options) => options,
};

/** What a `load` is given. */
export function loadContext(
  { api }: Store,
  signal: AbortSignal,
  cacheMode: CacheMode,
): LoadContext {
  const request = (url: string, given?: SendOptions): Promise<unknown> =>
    api.request(url, { ...given, forCache: true, cacheMode } as SendOptions);
  return { signal, api: { request } as Requester };
}

/** Gets a target's data as the cache holds it: before any schema. */
export async function loadData(
  target: ApiTarget,
  options: ReadOptions,
  context: LoadContext,
): Promise<Reply> {
  const { load, parse } = options;
  if (process.env.NODE_ENV !== 'production' && !load && typeof target !== 'string') {
    throw new TypeError('union-kit: a key array needs `load`.');
  }
  const own = { ...options, schema: undefined, signal: context.signal };
  const data = await (load ? load(context) : context.api.request(target as string, own));
  return { data, isJson: !load && !parse };
}
