import type { ApiError } from '../state/errors.js';
import type { Content, Data, Edit, EntryState, Fetch, More, Reply } from './entryState.js';
import { keepUnchanged } from './keepUnchanged.js';

export type EntryEvent =
  /** A read begins. With `supersedesAll`, no earlier one is left to finish. */
  | {
      type: 'read';
      fetch: Fetch;
      isManual?: boolean | undefined;
      supersedesAll?: boolean | undefined;
    }
  | { type: 'fetchPage'; fetch: Fetch }
  | { type: 'reply'; id: number; reply: Reply }
  | { type: 'page'; page: unknown; cursor: unknown }
  /** The page has failed, or there is none. */
  | { type: 'noPage'; more: More }
  | { type: 'failure'; id: number; error: ApiError }
  | { type: 'cancel' }
  /** A server's render has brought data. */
  | { type: 'serverData'; reply: Reply }
  | { type: 'invalidate' }
  /** `setData` gives a whole value. */
  | { type: 'replace'; data: Data }
  /** `setData` gives an updater. */
  | { type: 'edit'; data: Data; isFresh: boolean }
  /** The fetch is left to finish, and its reply gets an edit that it may lack. */
  | { type: 'editReply'; edit: Edit }
  /** An optimistic update is added or taken away; or it is saved. */
  | { type: 'update' | 'save'; data: Data }
  | { type: 'more'; more: More }
  | { type: 'clear' };

/** From this many reads in a row on, one is left to finish. */
export const MOST_STARTS = 3;

// With every field, so that all states have one shape, which engines copy much faster.
export const INITIAL_STATE: EntryState = {
  content: undefined,
  optimistic: undefined,
  error: undefined,
  isInvalid: false,
  fetching: { type: 'none' },
  updatedAt: 0,
  changedAt: 0,
  endedId: 0,
  pages: { cursors: [], readId: 0 },
  more: { status: 'idle' },
};

/** An entry's next state. `now` is the store's clock. */
export function reduceEntry(state: EntryState, event: EntryEvent, now: number): EntryState {
  const { fetching } = state;
  switch (event.type) {
    case 'read':
      return startRead(state, event);
    case 'fetchPage':
      return { ...state, fetching: { type: 'page', fetch: event.fetch } };
    case 'reply': {
      const isOlder = event.id === fetching.older?.id;
      const { edits } = isOlder ? fetching.older! : fetching.fetch!;
      const reply = edits.length
        ? { ...event.reply, ...applyEdits(edits, event.reply) }
        : event.reply;
      return {
        ...takeReply(endFetch(state, event.id), reply, event.id, now),
        isInvalid: isOlder || edits.length > 0,
      };
    }
    case 'page': {
      const pages = state.content!.data as unknown[];
      const cursors = Object.assign([...state.pages.cursors], { [pages.length]: event.cursor });
      // A page says nothing of the age, or the failed refresh, of those before it.
      return {
        ...endFetch(state),
        changedAt: now,
        content: { data: [...pages, event.page] },
        isInvalid: state.isInvalid || fetching.fetch!.edits.length > 0,
        pages: { ...state.pages, cursors },
        more: INITIAL_STATE.more,
      };
    }
    case 'noPage':
      return { ...endFetch(state), more: event.more };
    case 'failure':
      return { ...endFetch(state, event.id), error: event.error };
    case 'cancel':
      return endFetch(state);
    case 'serverData':
      return takeReply(state, event.reply, now, now);
    case 'invalidate':
      return { ...state, changedAt: now, isInvalid: true };
    case 'replace':
      return {
        ...show(state, event.data),
        changedAt: now,
        updatedAt: Date.now(),
        error: undefined,
      };
    case 'edit':
      return {
        ...show(state, event.data),
        changedAt: now,
        updatedAt: event.isFresh ? Date.now() : state.updatedAt,
      };
    case 'editReply': {
      if (!fetching.fetch) return state;
      const fetch = { ...fetching.fetch, edits: [...fetching.fetch.edits, event.edit] };
      return { ...state, fetching: { ...fetching, fetch, older: undefined } };
    }
    case 'update': {
      const { content, optimistic } = event.data;
      // An update must not pass for a reply, or a reader would have nothing should its write fail.
      const isAlone = content && optimistic && !optimistic.confirmed;
      return { ...show(state, event.data), isInvalid: state.isInvalid || isAlone };
    }
    case 'save':
      return { ...show(state, event.data), changedAt: now };
    case 'more':
      return { ...state, more: event.more };
    case 'clear':
      return INITIAL_STATE;
  }
}

export function applyEdits(
  edits: readonly Edit[],
  content: Content | undefined,
): Content | undefined {
  return edits.reduce((edited, edit) => edit(edited), content);
}

/**
 * A read takes the place of the one under way. A key that is asked for faster than its server
 * answers would never get any data, so from the third in a row on, one may finish:
 *
 *     read 1  |----x                       aborted, and ignored should it arrive anyway
 *     read 2       |----x
 *     read 3            |------------|     it shows, and ends the wait of the first three
 *     read 4                 |----x
 *     read 5                      |------------|
 */
function startRead(
  state: EntryState,
  { fetch, isManual, supersedesAll }: Extract<EntryEvent, { type: 'read' }>,
): EntryState {
  const { fetching } = state;
  const before = fetching.type === 'read' && !supersedesAll ? fetching : undefined;
  const starts = (before?.starts ?? 0) + 1;
  const older = before?.older ?? (starts > MOST_STARTS ? before?.fetch : undefined);
  return {
    ...state,
    fetching: { type: 'read', fetch, older, starts, isManual: isManual || fetching.isManual },
  };
}

/** Ends a fetch, and with it any before. */
function endFetch(state: EntryState, id = state.fetching.fetch?.id ?? state.endedId): EntryState {
  const { fetching } = state;
  // While `isManual` is set, a failure of the older read would stay out of sight.
  const rest =
    fetching.type === 'read' && fetching.fetch.id > id
      ? { ...fetching, older: undefined, isManual: false }
      : INITIAL_STATE.fetching;
  return { ...state, fetching: rest, endedId: id };
}

function takeReply(
  state: EntryState,
  { data, isJson, cursors = [] }: Reply,
  readId: number,
  now: number,
): EntryState {
  const { content, optimistic, more } = state;
  const next = { data: optimistic ? data : keepUnchanged(content?.data, data, isJson) };
  const isSame = !optimistic && content && content.data === next.data;
  return {
    ...state,
    content: optimistic ? content : next,
    optimistic: optimistic && { ...optimistic, held: next },
    error: undefined,
    updatedAt: Date.now(),
    changedAt: isSame ? state.changedAt : now,
    pages: { cursors, readId },
    more: more.error ? INITIAL_STATE.more : more,
  };
}

/** Takes new data, in which what has not changed keeps its identity. */
function show(state: EntryState, { content, optimistic }: Data): EntryState {
  const former = state.content;
  const data = keepUnchanged(former?.data, content?.data);
  return {
    ...state,
    optimistic,
    content: content && (former && former.data === data ? former : { data }),
  };
}
