import type { CacheMode } from './options.js';
import { isRead } from './url.js';

const MOST_REMEMBERED = 1000;

/**
 * The requests that the browser's HTTP cache had no part in last time. They get no cache mode, since
 * any makes Chromium send a CORS preflight again.
 */
const uncached = /* @__PURE__ */ new Set<string>();

/** Only browsers have an HTTP cache. Cloudflare Workers throw on a mode, and Next.js acts on it. */
export function setCacheMode(url: string, init: RequestInit, mode: CacheMode): void {
  if (mode && globalThis.location && !uncached.has(`${init.method} ${url}`)) init.cache ??= mode;
}

/** Notes whether a reply may be cached. A write's is not, unless a redirect has made a GET of it. */
export function noteCaching(url: string, method: string, response: Response): void {
  const isStored =
    isRead(method) &&
    !(/no-store/i.test(response.headers.get('cache-control') ?? '') && response.ok);
  if (uncached.size >= MOST_REMEMBERED) uncached.clear();
  if (!isStored && !response.redirected && globalThis.location) uncached.add(`${method} ${url}`);
  else if (uncached.size) uncached.delete(`${method} ${url}`);
}
