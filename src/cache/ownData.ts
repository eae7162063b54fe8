import { findEntry } from './entry.js';
import type { Content, Edit } from './entryState.js';
import type { Key } from './key.js';
import { fallbackFor } from './memory.js';
import type { Fallback, Memory } from './memory.js';
import type { ReadOptions } from './options.js';
import { applyEdits } from './reduceEntry.js';
import { isNewServerData } from './serverData.js';
import type { Store } from './store.js';
import { createValidator } from './validation.js';
import type { Check, Validation } from './validation.js';

/** What a reader has of its own key: the entry's data, else what it came with or last saw. */
export interface OwnData {
  fallback: Fallback;
  /** The `serverData` that the reader came with. */
  fromServer: Content | undefined;
  /** Whether that has yet to reach the cache. */
  isAhead: () => boolean;
  /** The data before any schema. */
  getContent: () => Content | undefined;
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
  const { server } = memory;
  const fromServer = key && isNewServerData(memory, serverData) ? { data: serverData } : undefined;
  const fallback: Fallback = fromServer
    ? { entries, key, content: fromServer, edits: [] }
    : fallbackFor(memory, store, key, initialData);
  const validator = createValidator(check, fallback.initial, () => memory.current?.notify());
  const validate: OwnData['validate'] = (content) => validator(content, getOptions().schema);
  const isAhead = (): boolean => !!fromServer && memory.server === server;

  function getContent(): Content | undefined {
    const { content, optimistic } = findEntry(entries, key)?.state ?? {};
    if (!content || (isAhead() && !optimistic)) return applyEdits(fallback.edits, fallback.content);
    // A hidden reader may come back after its entry has been collected.
    if (!optimistic) Object.assign(fallback, { content, edits: [] });
    return content;
  }

  const read: OwnData['read'] = (edits) => validate(applyEdits(edits, getContent())).content;
  return { fallback, fromServer, isAhead, getContent, validate, read };
}
