import { isPlain } from './keepUnchanged.js';
import type { ApiTarget, ReadOptions } from './options.js';
import type { Store } from './store.js';
import { buildUrl, methodOf } from './url.js';

/** Where data lives in the cache. */
export interface Key {
  /** An absolute URL with its query sorted, or a key array as text. */
  address: string;
  /** The method and all else that tells requests to one URL apart. */
  variant: string;
  /** The part of `variant` that may say who is asking. */
  headers?: string;
}

export function keyOf(store: Store, target: ApiTarget, options: ReadOptions): Key {
  if (typeof target !== 'string') return { address: serialize(target), variant: '' };
  try {
    const url = buildUrl(store.locate(target), options.params);
    url.hash = '';
    const { href } = url;
    url.searchParams.sort();
    const headers = serialize([...new Headers(options.headers)]);
    const json = options.json === undefined ? undefined : JSON.parse(JSON.stringify(options.json));
    return {
      // Sorting turns every escape that is not UTF-8 into this one, which would merge keys.
      address: url.href.includes('%EF%BF%BD') ? href : url.href,
      variant: `${methodOf(options)} ${serialize([json, options.credentials, headers])}`,
      headers,
    };
  } catch (cause) {
    // The request will fail in the same way, and report it as a state.
    return { address: target, variant: `${cause}` };
  }
}

/** Text that is equal for equal values, in any order of an object's names. */
function serialize(value: unknown): string {
  if (Array.isArray(value)) return `[${value.map(serialize)}]`;
  if (isPlain(value)) {
    const names = Object.keys(value).filter((name) => value[name] !== undefined);
    return `{${names.sort().map((name) => serialize([name, value[name]]))}}`;
  }
  if (typeof value === 'string') return JSON.stringify(value);
  if (value == null || typeof value === 'boolean' || Number.isFinite(value)) return `${value}`;
  const received = typeof value === 'number' ? value : Object(value).constructor.name;
  throw new TypeError(`union-kit: a key holds only JSON values, not ${received}. Use a string.`);
}
