// An entry's data through the steps of its writes. Readers see the updates applied in order, so
// taking one away leaves the effect of the others:
//
//     confirmed  [a]          [a]          [a, c]
//     update 1   + b   fails
//     update 2   + c          + c   saved
//     shown      [a, b, c]    [a, c]       [a, c]
//
// All of it is pure. The results go to the entry in its events.
import type { Entry } from '../../cache/entry.js';
import type { Content, Data, Edit, Optimistic } from '../../cache/entryState.js';
import { applyEdits } from '../../cache/reduceEntry.js';
import type { PendingWrite } from './pendingWrite.js';

export interface Update {
  edit: Edit;
  write: PendingWrite;
  /** Its write has succeeded. It stays only to keep its place above a pending one. */
  isSaved: boolean;
}

export type EntryData = Data<Update>;

/** Only this module makes updates, which is how it knows their type. */
export function dataOf({ state }: Entry): EntryData {
  return state as EntryData;
}

/** What a new update goes over. */
export function topOf({ content, optimistic }: EntryData): Content | undefined {
  return optimistic ? optimistic.updated : content;
}

/** What no pending write can take away. */
export function confirmedOf({ content, optimistic }: EntryData): Content | undefined {
  if (!optimistic) return content;
  return applyUpdates(
    optimistic.updates.filter(({ isSaved }) => isSaved),
    optimistic.confirmed,
  );
}

export function addUpdate(
  data: EntryData,
  update: Update,
  untilShown: Optimistic['untilShown'],
): EntryData {
  const before = data.optimistic ?? { confirmed: data.content, updates: [], untilShown };
  const updated = update.edit(topOf(data));
  return {
    content: updated,
    optimistic: { ...before, updates: [...before.updates, update], updated },
  };
}

/** A held reply may lack the write's effect, so it is dropped. */
export function saveUpdates(optimistic: Optimistic<Update>, write: PendingWrite): EntryData {
  const updates = optimistic.updates.map((each) =>
    each.write === write ? { ...each, isSaved: true } : each,
  );
  return settle({ ...optimistic, updates, held: undefined });
}

export function removeUpdates(optimistic: Optimistic<Update>, write: PendingWrite): EntryData {
  return rebuild(
    optimistic,
    optimistic.confirmed,
    optimistic.updates.filter((each) => each.write !== write),
  );
}

/**
 * Changes the data below the pending updates. A whole value has the effect of the write that
 * `stores` it, and so replaces that write's updates.
 */
export function editConfirmed(
  data: EntryData,
  confirmed: Content,
  edit: Edit,
  stores?: PendingWrite,
): EntryData {
  const { optimistic } = data;
  if (!optimistic) return { content: confirmed };
  const pending = optimistic.updates.filter(({ isSaved, write }) => !isSaved && write !== stores);
  return rebuild(
    { ...optimistic, held: optimistic.held && edit(optimistic.held) },
    confirmed,
    pending,
  );
}

function rebuild(
  optimistic: Optimistic<Update>,
  confirmed: Content | undefined,
  updates: Update[],
): EntryData {
  return settle({ ...optimistic, confirmed, updates, updated: applyUpdates(updates, confirmed) });
}

/** Confirms the saved updates that no pending one is below. */
function settle(optimistic: Optimistic<Update>): EntryData {
  const { updates, updated, held } = optimistic;
  const count = updates.findIndex(({ isSaved }) => !isSaved);
  if (count < 0) return { content: held ?? updated };
  const confirmed = applyUpdates(updates.slice(0, count), optimistic.confirmed);
  return {
    content: updated,
    optimistic: { ...optimistic, confirmed, updates: updates.slice(count) },
  };
}

function applyUpdates(
  updates: readonly Update[],
  content: Content | undefined,
): Content | undefined {
  return applyEdits(
    updates.map(({ edit }) => edit),
    content,
  );
}
