import { keyOf } from '../cache/key.js';
import type { ApiTarget } from '../cache/options.js';
import type { Store } from '../cache/store.js';
import { createChangeLog, type ChangeLog } from './changeLog.js';
import type { ApiClient } from './clientTypes.js';
import { createHttpCacheGuard, type HttpCacheGuard } from './httpCache.js';
import { prefixTest } from './targets.js';

/** A store, with what a client's calls add to it. To import a client adds nothing. */
export interface ClientStore extends Store {
  httpCache?: HttpCacheGuard;
  changes?: ChangeLog;
}

// A registered symbol, so that a client from the CommonJS build works with the ESM build.
export const STORE = /* @__PURE__ */ Symbol.for('union-kit.store');

export function storeOf(client: ApiClient): ClientStore {
  const store: ClientStore | undefined = Object(client)[STORE];
  if (!store) throw new TypeError('union-kit: `client` is no client. Use createApiClient().');
  return store;
}

export function httpCacheOf(store: ClientStore): HttpCacheGuard {
  return (store.httpCache ??= createHttpCacheGuard(store));
}

/** Tells whatever may hold older data that a target has changed, or all that starts with it. */
export function announceChange(
  store: ClientStore,
  target: ApiTarget | undefined,
  isPrefix?: boolean,
): void {
  httpCacheOf(store).outdate(target);
  const address = target === undefined ? '' : keyOf(store, target, {}).address;
  const covers = isPrefix ? prefixTest(store, target) : (other: string) => other === address;
  (store.changes ??= createChangeLog(store.clock)).record(`${isPrefix} ${address}`, covers);
}
