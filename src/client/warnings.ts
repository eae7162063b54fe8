// Warnings of mistakes that would otherwise pass in silence. Production builds leave them out.
import type { Entries } from '../cache/entry.js';
import { isPlain } from '../cache/keepUnchanged.js';
import type { ApiTarget } from '../cache/options.js';
import type { Store } from '../cache/store.js';
import { showsData } from './placeholders.js';
import { entriesAt, entriesUnder, viewsOf } from './targets.js';

/** How many values are watched for a change in place. */
const MOST_WATCHED = 10_000;

const warned = /* @__PURE__ */ new WeakMap<Entries, Set<string>>();

function warnOnce({ entries }: Store, message: string): void {
  const given = warned.get(entries) ?? new Set();
  if (!given.has(message)) console.warn(`union-kit: ${message}`);
  warned.set(entries, given.add(message));
}

/** Warns of an updater that finds nothing where `{ all: true }` would. */
export function warnOfMiss(store: Store, target: ApiTarget, change: unknown): void {
  if (typeof change !== 'function' || entriesAt(store, target).some(showsData)) return;
  const path = typeof target === 'string' ? target.replace(/[?#].*/s, '') : target;
  if (!viewsOf(store, path).some(showsData)) return;
  const others = typeof path === 'string' ? 'other queries' : 'longer keys';
  warnOnce(
    store,
    `an updater for ${JSON.stringify(path)} found no data, but there is some under ${others} or in pages. ` +
      'Pass { all: true } to update every view.',
  );
}

/** Warns of a string, which is read as a URL, where a key array that starts with it was meant. */
export function warnOfBareKey(store: Store, target: ApiTarget | undefined): void {
  if (typeof target !== 'string' || !entriesUnder(store, [target]).length) return;
  if (entriesUnder(store, target).length) return;
  warnOnce(
    store,
    `"${target}" is read as a URL, and misses the key ["${target}"]. Pass the key as an array, as in invalidates: [["${target}"]].`,
  );
}

/** Calls an updater, and warns if it has changed the data that it was given. */
export function warnOfMutation(data: unknown, apply: () => unknown): unknown {
  const before = listValues(data);
  const result = apply();
  const after = listValues(data);
  if (
    before.length !== after.length ||
    before.some((value, index) => !Object.is(value, after[index]))
  ) {
    console.warn(
      'union-kit: an updater has changed the old data in place, so nothing renders and a failure cannot be undone. ' +
        'Return a copy, as in (rows) => [...rows, row].',
    );
  }
  return result;
}

function listValues(data: unknown): unknown[] {
  const values = [data];
  const seen = new Set<unknown>();
  // An array's loop also visits what is added on the way.
  for (const value of values) {
    if (values.length > MOST_WATCHED) break;
    if (!isPlain(value) || seen.has(value)) continue;
    seen.add(value);
    const parts = Object.values(value);
    values.push(parts.length, ...parts.slice(0, MOST_WATCHED));
  }
  return values;
}
