import { isPlain } from './keepUnchanged.js';
import type { ApiTarget, ReadOptions } from './options.js';
import { buildUrl, methodOf } from '../http/url.js';

/** Where data lives in the cache. */
export interface Key {
  /** An absolute URL with its query sorted, or a key array as text. */
  address: string;
  /** The method, all else that tells requests to one URL apart, and the address. */
  id: string;
  /** The part of `id` that may say who is asking. */
  headers?: string;
  /** The key array, where it is one. */
  target?: ApiTarget;
}

/** The part of a store that keys depend on. */
export interface Locator {
  /** Applies `baseUrl`. */
  locate(url: string): string;
}

export function keyOf(store: Locator, target: ApiTarget, options: ReadOptions): Key {
  if (typeof target !== 'string') {
    const address = serialize(target);
    return { address, id: address, target };
  }
  try {
    const address = addressOf(buildUrl(store.locate(target), options.params));
    const headers = JSON.stringify(options.headers ? [...new Headers(options.headers)] : []);
    const json = options.json === undefined ? undefined : JSON.parse(JSON.stringify(options.json));
    const id = [methodOf(options), headers, options.credentials, serialize(json), address].join();
    return { address, id, headers };
  } catch (cause) {
    // The request will fail in the same way, and report it as a state.
    return { address: target, id: `${cause} ${target}` };
  }
}

export function addressOf(url: URL): string {
  const { href } = url;
  if (!/[?#]/.test(href)) return href;
  if (url.search) url.searchParams.sort();
  // Sorting turns every escape that is not UTF-8 into this one, which would merge keys.
  return (url.href.includes('%EF%BF%BD') ? href : url.href).replace(/#.*/, '');
}

/** Text that is equal for equal values, in any order of an object's names. */
function serialize(value: unknown): string {
  if (Array.isArray(value)) return `[${value.map(serialize)}]`;
  if (isPlain(value)) {
    const names = Object.keys(value).filter((name) => value[name] !== undefined);
    return `{${names.sort().map((name) => serialize([name, value[name]]))}}`;
  }
  // In production too: two Maps or Sets would be one key, and show each other's data.
  checkScalar(value);
  return `${JSON.stringify(value)}`;
}

function checkScalar(value: unknown): void {
  if (value == null || typeof value === 'string' || typeof value === 'boolean') return;
  if (Number.isFinite(value)) return;
  throw new TypeError(
    process.env.NODE_ENV === 'production'
      ? 'union-kit: invalid key.'
      : `union-kit: a key holds only JSON values, not ${nameOf(value)}. Use a string.`,
  );
}

function nameOf(value: unknown): string {
  return typeof value === 'number' ? `${value}` : Object(value).constructor.name;
}
