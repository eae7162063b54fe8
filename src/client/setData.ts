import type { Entry } from '../cache/entry.js';
import type { ApiTarget } from '../cache/options.js';
import { isPaged } from '../cache/pages/key.js';
import { announceChange } from './clientStore.js';
import type { ClientStore } from './clientStore.js';
import type { SetOptions } from './clientTypes.js';
import { toEdit } from './edit.js';
import { confirmedOf, dataOf, editConfirmed } from './writes/optimisticData.js';
import type { PendingWrite } from './writes/pendingWrite.js';
import { editPlaceholders, showsData } from './placeholders.js';
import { invalidateChanged, overtakeFetch } from './refresh.js';
import { entriesAt, openEntriesAt, viewsOf } from './targets.js';
import { warnOfBareKey, warnOfMiss } from './warnings.js';

/** What a call of `setData` or `set` does to one entry: data, or an updater of all its data. */
export interface EntryChange {
  entry: Entry;
  change: unknown;
}

/** The client's `setData`, or that of a `write`'s own `api`. */
export function setData(
  store: ClientStore,
  target: ApiTarget,
  given: unknown,
  options: SetOptions | undefined,
  write?: PendingWrite,
): void {
  const isUpdater = typeof given === 'function';
  // An updater needs data, so it makes no entry.
  const changes = changesFor(store, target, given, options, isUpdater ? entriesAt : openEntriesAt);
  announceChange(store, target, options?.all);
  const edited = new Set(changes.map(({ entry }) => entry.key.id));
  for (const { entry, change } of changes) {
    const apply = (): void =>
      isUpdater
        ? applyUpdater(entry, change, edited, !options?.all, write)
        : replace(entry, change, write);
    if (write) write.change(entry, apply);
    else apply();
  }
}

/** With `{ all: true }`, each view of a target gets an updater that calls the given one for each page. */
export function changesFor(
  store: ClientStore,
  target: ApiTarget,
  change: unknown,
  options: SetOptions | undefined,
  findEntries: typeof entriesAt,
): EntryChange[] {
  if (process.env.NODE_ENV !== 'production') {
    warnOfBareKey(store, target);
    if (!options?.all) warnOfMiss(store, target, change);
  }
  if (!options?.all) return findEntries(store, target).map((entry) => ({ entry, change }));
  if (typeof change !== 'function') {
    throw new TypeError(
      'union-kit: { all: true } takes a function of the old data, since each view and page has its own.',
    );
  }
  return viewsOf(store, target).map((entry) => {
    const { key } = entry;
    const update = (data: unknown, pageIndex?: number): unknown =>
      change(data, { target: key.target ?? key.address, pageIndex });
    return { entry, change: isPaged(key) ? (pages: unknown[]) => pages.map(update) : update };
  });
}

function replace(entry: Entry, value: unknown, write: PendingWrite | undefined): void {
  const data = dataOf(entry);
  const { optimistic } = data;
  const content = { data: value };
  if (write && optimistic) {
    const hasRivals = optimistic.updates.some((each) => each.write !== write && !each.isSaved);
    if (hasRivals) write.doubted.add(entry);
    // It may have another write's effect, or lack it, so it waits like a reply.
    if (write.doubted.has(entry)) {
      return entry.dispatch({
        type: 'update',
        data: { ...data, optimistic: { ...optimistic, held: content } },
      });
    }
  }
  entry.dispatch({ type: 'replace', data: editConfirmed(data, content, () => content, write) });
  entry.keep(0);
  // The value takes the place of a read that began before it, unless an invalidation needs that.
  if (entry.state.isInvalid && entry.state.fetching.fetch) invalidateChanged(entry);
  else entry.dispatch({ type: 'cancel' });
}

/** `isExact` says that it was called for this very key, and not for all the views of one. */
function applyUpdater(
  entry: Entry,
  updater: unknown,
  edited: ReadonlySet<string>,
  isExact: boolean,
  write: PendingWrite | undefined,
): void {
  const data = dataOf(entry);
  const updates = data.optimistic?.updates ?? [];
  if (write && updates.some((each) => each.write === write)) {
    // Nothing tells whether it repeats the write's optimistic update, or adds to it.
    write.doubted.add(entry);
    // Among many writes that update stands in for it, or each would have all the others run again.
    if (updates.some((each) => each.write !== write)) return;
  }

  const below = confirmedOf(data);
  const edit = toEdit(updater, below);
  const confirmed = edit(below);
  editPlaceholders(entry, edit, edited);
  const next = confirmed ? editConfirmed(data, confirmed, edit) : data;
  entry.dispatch({ type: 'edit', data: next, isFresh: isExact && !!confirmed });

  // A first read is left to finish for an updater that is skipped, which may be of an older change.
  const isSkipped = isExact && !write && !showsData(entry);
  if (entry.state.fetching.fetch)
    overtakeFetch(entry, isSkipped ? (reply) => reply : edit, !isSkipped);
  // A reply that is held may have had the change already.
  else if (data.optimistic?.held) entry.dispatch({ type: 'invalidate' });
}
