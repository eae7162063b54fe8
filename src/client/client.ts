import type { ApiTarget, ReadOptions } from '../cache/options.js';
import { defaultStore } from '../cache/store.js';
import type { Fetch, SendOptions } from '../http/options.js';
import { joinUrl, withClientHeaders } from '../http/origin.js';
import { isRead, methodOf } from '../http/url.js';
import { clear, getData, invalidateUnder, prefetch } from './cacheMethods.js';
import { STORE } from './clientStore.js';
import type { ClientStore } from './clientStore.js';
import type { ApiClient, ApiClientOptions, SetOptions } from './clientTypes.js';
import { watchFailures } from './failures.js';
import { sendForClient } from './request.js';
import { setData } from './setData.js';

/**
 * Makes a client with a cache of its own. Make it once, outside any component, and give it to
 * `ApiProvider`.
 *
 * @example
 * const client = createApiClient({
 *   baseUrl: 'https://api.example.com/v1',
 *   headers: async () => ({ authorization: `Bearer ${await getToken()}` }),
 * });
 */
export function createApiClient(options: ApiClientOptions = {}): ApiClient {
  const { baseUrl, headers, fetch: customFetch, onError, ...defaults } = options;
  if (baseUrl && (typeof baseUrl !== 'string' || /[?#]/.test(baseUrl))) {
    throw new TypeError(
      'union-kit: baseUrl must be a string with no query or fragment. Pass a query as `params`.',
    );
  }

  function withDefaults<Options extends ReadOptions>(given: Options): Options {
    // A write is repeated only when its own call says so.
    const merged: Record<string, unknown> = isRead(methodOf(given))
      ? { ...defaults }
      : { ...defaults, retry: 0 };
    for (const name in given) if (given[name] !== undefined) merged[name] = given[name];
    return merged as Options;
  }

  const locate = (url: string): string => joinUrl(baseUrl, url);
  const store = {
    entries: new Map(),
    clock: { now: 0 },
    api: defaultStore.api,
    locate,
    withDefaults,
  };
  // Its readers' requests go through the client.
  return (store.api = buildClient(store, { baseUrl, headers, fetch: customFetch, onError }));
}

/**
 * The client that hooks use where there is no `ApiProvider`.
 *
 * @example
 * afterEach(() => defaultApiClient.clear());
 */
export const defaultApiClient: ApiClient = /* @__PURE__ */ buildClient(
  defaultStore as ClientStore,
  {},
);

/** Builds the methods around a store, and leaves the store as it is. */
function buildClient(
  store: ClientStore,
  { baseUrl, headers, fetch: customFetch, onError }: ApiClientOptions,
): ApiClient {
  const transport: Fetch = (url, init) => (customFetch ?? fetch)(url, init);
  const failures = onError && watchFailures(onError);

  function request(url: string, given: SendOptions = {}): Promise<unknown> {
    const addHeaders = (inner: Fetch): Fetch =>
      headers ? withClientHeaders(inner, baseUrl, headers, given.headers) : inner;
    const options = store.withDefaults(given);
    const target = store.locate(url);
    const guarded = options.cache ? undefined : store.httpCache?.guard(transport);
    const reply = sendForClient(target, options, guarded ?? transport, addHeaders);
    return failures?.watch(target, options, reply) ?? reply;
  }

  const client: ApiClient = {
    // The caller's type argument is a promise that only a schema can check.
    request: request as ApiClient['request'],
    prefetch: (target: ApiTarget, options: ReadOptions = {}) => prefetch(store, target, options),
    getData: <T>(target: ApiTarget) => getData(store, target) as T | undefined,
    setData: (target: ApiTarget, change: unknown, options?: SetOptions) =>
      setData(store, target, change, options),
    invalidate: (prefix) => invalidateUnder(store, prefix),
    clear() {
      if (failures?.admitClear() !== false) clear(store);
    },
  };
  return Object.assign(client, { [STORE]: store });
}
