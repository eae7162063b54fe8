import { addressOf } from '../cache/key.js';
import type { ApiTarget } from '../cache/options.js';
import type { Store } from '../cache/store.js';
import type { CacheMode, Fetch } from '../http/options.js';
import { setCacheMode } from '../http/cacheMode.js';
import { prefixTest } from './targets.js';

/** Past these, it forgets in the way that asks the server more often, never less. */
const MOST_PREFIXES = 100;
const MOST_RELOADED = 10_000;

/**
 * What a client knows to be wrong in the browser's HTTP cache. Entries cannot hold that: a URL may
 * be in the browser's cache before it has an entry, and long after.
 */
export interface HttpCacheGuard {
  /** From now on, reads under a prefix ask the server. A key array may stand for any URL. */
  outdate(prefix: ApiTarget | undefined): void;
  /** The next read of each URL ignores what is cached: a 304 would bring back the former user's. */
  changeUser(): void;
  guard(transport: Fetch): Fetch;
}

export function createHttpCacheGuard(store: Store): HttpCacheGuard {
  const outdated = new Map<string, (address: string) => boolean>();
  let isAllOutdated = false;
  /** There once the user has changed: the URLs that have been read afresh since. */
  let reloaded: Set<string> | undefined;

  function modeFor(url: string): CacheMode {
    if (reloaded && !reloaded.has(url)) return 'reload';
    if (isAllOutdated) return 'no-cache';
    if (!outdated.size) return undefined;
    const address = addressOf(new URL(url));
    return [...outdated.values()].some((covers) => covers(address)) ? 'no-cache' : undefined;
  }

  return {
    outdate(prefix) {
      if (typeof prefix !== 'string' || outdated.size >= MOST_PREFIXES) isAllOutdated = true;
      else if (!outdated.has(prefix)) outdated.set(prefix, prefixTest(store, prefix));
    },
    changeUser() {
      reloaded = new Set();
    },
    guard: (transport) => async (url, given) => {
      const init = { ...given };
      const mode = modeFor(url);
      if (mode === 'reload') delete init.cache;
      setCacheMode(url, init, mode);
      const sinceChange = reloaded;
      const response = await transport(url, init);
      // Only a good reply is sure to have replaced the cached one. A mock may give nothing.
      if (init.cache === 'reload' && init.method === 'GET' && response?.ok && sinceChange) {
        if (sinceChange.size >= MOST_RELOADED) sinceChange.clear();
        sinceChange.add(url);
      }
      return response;
    },
  };
}
