import { findEntry, openEntry } from '../cache/entry.js';
import type { Entry } from '../cache/entry.js';
import { keyOf } from '../cache/key.js';
import type { ApiTarget } from '../cache/options.js';
import { isGet } from '../cache/pages/key.js';
import type { Store } from '../cache/store.js';

/** The entries of a key array, or of a GET of a URL, whatever its headers. */
export function entriesAt(store: Store, target: ApiTarget): Entry[] {
  const key = keyOf(store, target, store.withDefaults({}));
  return [...(store.entries.get(key.address) ?? [])]
    .filter(([id]) => id === key.id || id.startsWith('GET,'))
    .map(([, entry]) => entry);
}

/** The same, with the entry that a later reader with no options will find. */
export function openEntriesAt(store: Store, target: ApiTarget): Entry[] {
  const options = store.withDefaults({});
  const key = keyOf(store, target, options);
  if (!findEntry(store.entries, key)) openEntry(store, key, options);
  return entriesAt(store, target);
}

/** The entries that start with a prefix, in whole path segments or array items; or all of them. */
export function entriesUnder(store: Store, prefix?: ApiTarget): Entry[] {
  const covers = prefixTest(store, prefix);
  return [...store.entries].flatMap(([address, variants]) =>
    covers(address) ? [...variants.values()] : [],
  );
}

/** The entries of each GET of a path that has its query, or of each key array that starts so. */
export function viewsOf(store: Store, target: ApiTarget): Entry[] {
  const entries = entriesUnder(store, target);
  if (typeof target !== 'string') return entries;
  const { folder } = splitAddress(keyOf(store, target, {}).address);
  return entries.filter(({ key }) => isGet(key) && splitAddress(key.address).folder === folder);
}

export function prefixTest(store: Store, prefix?: ApiTarget): (address: string) => boolean {
  if (prefix === undefined) return () => true;
  const start = keyOf(store, prefix, {}).address;
  if (typeof prefix !== 'string') {
    const opening = prefix.length ? `${start.slice(0, -1)},` : '[';
    return (address) => address === start || address.startsWith(opening);
  }
  const wanted = splitAddress(start);
  return (address) => {
    const { folder, query } = splitAddress(address);
    return folder.startsWith(wanted.folder) && wanted.query.every((pair) => query.includes(pair));
  };
}

function splitAddress(address: string): { folder: string; query: string[] } {
  const [path = '', query] = address.split('?');
  return { folder: path.endsWith('/') ? path : `${path}/`, query: query?.split('&') ?? [] };
}
