import { findEntry } from '../../cache/entry.js';
import type { Entry } from '../../cache/entry.js';
import type { Edit } from '../../cache/entryState.js';
import type { ApiTarget } from '../../cache/options.js';
import { announceChange } from '../clientStore.js';
import type { ClientStore } from '../clientStore.js';
import type { SetOptions } from '../clientTypes.js';
import { toEdit } from '../edit.js';
import { addUpdate, dataOf, removeUpdates, saveUpdates, topOf } from './optimisticData.js';
import type { PendingWrite } from './pendingWrite.js';
import { editPlaceholders } from '../placeholders.js';
import { changesFor } from '../setData.js';
import { entriesAt, openEntriesAt, viewsOf } from '../targets.js';
import { untilShown } from './untilShown.js';

/** What a write has done on the server. */
export type Effect = 'saved' | 'none' | 'unknown';

/** One write's optimistic updates. */
interface OptimisticUpdates {
  add(target: ApiTarget, change: unknown, options?: SetOptions): void;
  /** Keeps them or takes them away, and tells the write which entries are in doubt. */
  settle(effect: Effect): void;
}

export function createOptimisticUpdates(
  store: ClientStore,
  write: PendingWrite,
): OptimisticUpdates {
  const targets: { target: ApiTarget; all: boolean | undefined }[] = [];
  const edited = new Set<string>();
  let hasFailed = false;

  function add(target: ApiTarget, given: unknown, options?: SetOptions): void {
    const changes = changesFor(store, target, given, options, openEntriesAt);
    targets.push({ target, all: options?.all });
    for (const { entry, change } of changes) {
      // First, so that an updater that throws leaves no update behind.
      const edit = toEdit(change, topOf(dataOf(entry)));
      const untilFailure: Edit = (content) => (hasFailed ? content : edit(content));
      // A whole value may be made from what shows, with another write's effect that then fails.
      const isAmongOthers = dataOf(entry).optimistic?.updates.some((each) => each.write !== write);
      if (typeof change !== 'function' && isAmongOthers) write.doubted.add(entry);
      write.updated.add(entry);
      edited.add(entry.key.id);
      editPlaceholders(entry, untilFailure, edited);
      const data = addUpdate(dataOf(entry), { edit, write, isSaved: false }, () =>
        untilShown(entry),
      );
      entry.dispatch({ type: 'update', data });
    }
  }

  function settleIn(entry: Entry, effect: Effect): void {
    const { content, optimistic } = dataOf(entry);
    if (effect === 'saved') {
      const data = optimistic ? saveUpdates(optimistic, write) : { content };
      write.change(entry, () => entry.dispatch({ type: 'save', data }));
      return;
    }
    if (effect === 'unknown') write.doubted.add(entry);
    entry.dispatch({
      type: 'update',
      data: optimistic ? removeUpdates(optimistic, write) : { content },
    });
  }

  function settle(effect: Effect): void {
    hasFailed = effect !== 'saved';
    for (const entry of write.updated) {
      // After `clear()` it is gone.
      if (findEntry(store.entries, entry.key) === entry) settleIn(entry, effect);
      else write.updated.delete(entry);
    }
    if (effect === 'none') return;
    for (const { target, all } of targets) {
      announceChange(store, target, all);
      // One that was opened after the update may have been read too early.
      for (const entry of (all ? viewsOf : entriesAt)(store, target)) {
        if (!write.updated.has(entry)) write.doubted.add(entry);
      }
    }
  }

  return { add, settle };
}
