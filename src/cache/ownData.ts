import { findEntry, isStale } from './entry.js';
import type { Content, Edit, EntryState } from './entryState.js';
import type { Key } from './key.js';
import { fallbackFor } from './memory.js';
import type { Fallback, Memory } from './memory.js';
import type { ReadOptions } from './options.js';
import { applyEdits } from './reduceEntry.js';
import { isServerDataDue } from './serverData.js';
import type { Store } from './store.js';
import { createValidator } from './validation.js';
import type { Check, Validation } from './validation.js';

/** What a reader has of its own key: the entry's data, else what it came with or last saw. */
export interface OwnData {
  fallback: Fallback;
  /** The `serverData` that the reader came with. */
  fromServer: Content | undefined;
  /** Whether the data is to be fetched as the reader subscribes. */
  isDue: () => boolean;
  /** The data before any schema. */
  getContent: (state?: EntryState) => Content | undefined;
  validate: (content: Content | undefined) => Validation;
  /** The data as it is shown, with further edits. */
  read: (edits: Edit[]) => Content | undefined;
}

export function createOwnData(
  store: Store,
  key: Key | undefined,
  getOptions: () => ReadOptions,
  memory: Memory,
  check: Check,
): OwnData {
  const { entries } = store;
  const { initialData, serverData } = getOptions();
  const { shared } = memory;
  const fromServer =
    key && isServerDataDue(memory, serverData, entries) ? { data: serverData } : undefined;
  const fallback: Fallback = fromServer
    ? { entries, key, content: fromServer, edits: [] }
    : fallbackFor(memory, store, key, initialData);
  const validator = createValidator(check, fallback.initial, () => memory.current?.notify());
  const validate: OwnData['validate'] = (content) => validator(content, getOptions().schema);
  /** Whether `fromServer` has yet to reach the cache. */
  const isAhead = (): boolean => !!fromServer && memory.shared === shared;

  function getContent(state = findEntry(entries, key)?.state): Content | undefined {
    const { content, optimistic } = state ?? {};
    if (!content || (isAhead() && !optimistic)) return applyEdits(fallback.edits, fallback.content);
    // A hidden reader may come back after its entry has been collected.
    if (!optimistic && fallback.content !== content)
      Object.assign(fallback, { content, edits: [] });
    return content;
  }

  function isDue(): boolean {
    const options = getOptions();
    // What a server has just sent is fresh, even under a `staleTime` of 0.
    const isBrief = fromServer && options.staleTime! < 1000;
    return !isAhead() && isStale(findEntry(entries, key), isBrief ? { staleTime: 1000 } : options);
  }

  const read: OwnData['read'] = (edits) => validate(applyEdits(edits, getContent())).content;
  return { fallback, fromServer, isDue, getContent, validate, read };
}
