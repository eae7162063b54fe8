import { findEntry, isStale, openEntry } from './entry.js';
import type { Content, Load, Run } from './entry.js';
import type { ApiError } from './errors.js';
import { keepUnchanged } from './keepUnchanged.js';
import type { Key } from './key.js';
import { recall } from './memory.js';
import type { Memory } from './memory.js';
import type { ApiTarget, ReadOptions } from './options.js';
import { startRun } from './run.js';
import { checkData } from './schema.js';
import type { Checked } from './schema.js';
import type { ApiResult } from './state.js';
import { loadData } from './store.js';
import type { Store } from './store.js';
import { subscribeTo } from './subscription.js';
import type { Subscription } from './subscription.js';

type Result = ApiResult<unknown>;
type WithoutRefetch<R> = R extends unknown ? Omit<R, 'refetch'> : never;

/** One component's view of one key, in the shape that `useSyncExternalStore` takes. */
export interface Reader {
  subscribe(onChange: () => void): () => void;
  getResult(): Result;
  getServerResult(): Result;
  /** Takes the options of a render that reached the screen, until the result is called. */
  commit(options: ReadOptions): () => void;
}

/** Makes a reader, which is `idle` without a key. It touches nothing until it is subscribed to. */
export function createReader(
  store: Store,
  target: ApiTarget,
  key: Key | undefined,
  options: ReadOptions,
  memory: Memory,
): Reader {
  let { session } = store;
  /** The last data that passed the schema, or else `initialData`. */
  let accepted = recall(memory.initial, 'id', key, session);
  /** The data of the key before, unless other headers may mean another user. */
  let previous = options.keepPreviousData
    ? recall(memory.current?.shown(), 'headers', key, session)
    : undefined;
  /** The content last given to the schema, whether it is still at it, and its complaint. */
  let seen: Content | undefined;
  let checking = false;
  let refusal: ApiError | undefined;
  let subscription: Subscription | undefined;
  let notify: (() => void) | undefined;
  let firstRun: Run | undefined;
  let result: Result | undefined;

  const load: Load = (signal) => loadData(store, target, options, signal);

  function check(content: Content | undefined): void {
    const conclude = (checked: Checked): void => {
      if (seen !== content) return;
      checking = false;
      refusal = checked.error;
      if (checked.error) return;
      if (accepted === memory.initial.content) memory.initial.content = undefined;
      accepted = { data: keepUnchanged(accepted?.data, checked.data) };
    };
    seen = content;
    checking = !!content;
    refusal = undefined;
    // The data was an optimistic layer over nothing, and its write failed.
    if (!content) return void (accepted = undefined);
    const checked = checkData(content.data, options.schema);
    if (checked instanceof Promise) void checked.then(conclude).then(() => notify?.());
    else conclude(checked);
  }

  function currentState(): WithoutRefetch<Result> {
    if (!key) return { status: 'idle' };
    if (session !== store.session) {
      session = store.session;
      accepted = previous = seen = refusal = undefined;
    }
    const entry = findEntry(store, key);
    if (entry?.content !== seen) check(entry?.content);
    const run = entry?.run;
    const aboutToFetch = !subscription && isStale(entry, options);
    // An error is put away during a request that this reader came with, or that the user asked for.
    const tryingAnew = aboutToFetch || (run && (run.manual || run === firstRun));
    const error = tryingAnew ? undefined : (entry?.error ?? refusal);
    if (error) previous = undefined;
    const shown = accepted ?? previous;
    if (shown) {
      const refreshing = aboutToFetch || checking || !!run;
      return { status: 'success', data: shown.data, refreshing, refreshError: error };
    }
    return error ? { status: 'error', message: error.message, error } : { status: 'loading' };
  }

  /** The result for a state: the same object for as long as its fields are the same. */
  function resultFor(state: WithoutRefetch<Result>): Result {
    const fields = Object.keys(state) as (keyof typeof state)[];
    if (result && fields.every((field) => Object.is(state[field], result![field]))) return result;
    return (result = { ...state, refetch: memory.refetch });
  }

  return {
    subscribe(onChange) {
      if (key) {
        const entry = openEntry(store, key, options);
        notify = onChange;
        subscription = subscribeTo(entry, load, () => options, onChange);
        firstRun = entry.run;
      }
      return () => {
        subscription?.end();
        subscription = notify = undefined;
      };
    },
    getResult: () => resultFor(currentState()),
    getServerResult: () =>
      resultFor(
        accepted
          ? { status: 'success', data: accepted.data, refreshing: false }
          : { status: key ? 'loading' : 'idle' },
      ),
    commit(latest) {
      options = latest;
      memory.current = {
        shown: () => ({ content: accepted ?? previous, key, session }),
        refetch: () => key && startRun(openEntry(store, key, options), load, { manual: true }).done,
      };
      subscription?.schedulePoll();
      return () => (memory.current = undefined);
    },
  };
}
