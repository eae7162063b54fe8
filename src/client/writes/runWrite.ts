import { findEntry } from '../../cache/entry.js';
import type { Entry } from '../../cache/entry.js';
import { keyOf } from '../../cache/key.js';
import type { ApiTarget } from '../../cache/options.js';
import { toApiError } from '../../state/errors.js';
import type { ApiError } from '../../state/errors.js';
import { announceChange, storeOf } from '../clientStore.js';
import type { ClientStore } from '../clientStore.js';
import type { ApiClient, SetApiData, SetOptions } from '../clientTypes.js';
import { createOptimisticUpdates, type Effect } from './optimisticUpdates.js';
import { createPendingWrite, type PendingWrite } from './pendingWrite.js';
import { invalidate, invalidateChanged } from '../refresh.js';
import { entriesUnder } from '../targets.js';
import { warnOfBareKey } from '../warnings.js';
import { createWriteApi } from './writeApi.js';

/**
 * The options of `useApiMutation`.
 *
 * @example
 * const options: ApiMutationOptions<string> = { invalidates: ['/api/names'] };
 */
export interface ApiMutationOptions<Input> {
  /**
   * Prefixes to invalidate when the write ends, unless it is certain that nothing happened: it was
   * never sent, or its only answer was a 4xx.
   * @default []
   */
  invalidates?: readonly ApiTarget[] | undefined;
  /**
   * Shows the write's effect at once. `set` is like `setData`, but a failure takes its change away.
   * An updater must be pure: it runs again when the data below it changes.
   */
  optimistic?: ((input: Input, set: SetApiData) => void) | undefined;
  /**
   * Sends each call when the one before has ended, so that the last is what the server keeps.
   * Optimistic changes show at once, and a failure does not stop the rest.
   * @default false
   */
  inOrder?: boolean | undefined;
}

/**
 * How a write ended: what `mutate` resolves to.
 *
 * @example
 * const outcome: ApiOutcome<User> = await save.mutate(draft);
 * if (outcome.status === 'success') navigate(`/users/${outcome.data.id}`);
 */
export type ApiOutcome<T> =
  | { status: 'success'; data: T; message?: undefined; error?: undefined }
  | { status: 'error'; message: string; error: ApiError; data?: undefined };

type Send<Input, T> = (input: Input, api: ApiClient) => T | PromiseLike<T>;

/** Runs one write, from its optimistic updates to its invalidations. It is sent once `turn` has come, and never rejects. */
export async function runWrite<Input, T>(
  client: ApiClient,
  send: Send<Input, T>,
  input: Input,
  { invalidates = [], optimistic }: ApiMutationOptions<Input>,
  turn?: Promise<unknown>,
): Promise<ApiOutcome<T>> {
  const store = storeOf(client);
  const write = createPendingWrite(store.clock.now);
  const { api, isCurrent, start, didNothing } = createWriteApi(client, write);
  const updates = createOptimisticUpdates(store, write);
  let outcome: ApiOutcome<T>;
  try {
    // A bad prefix fails the write before it is sent, not after.
    for (const prefix of checkList(invalidates)) keyOf(store, prefix, {});
    optimistic?.(input, (target: ApiTarget, change: unknown, options?: SetOptions) => {
      // Nothing would ever take away an update that came after its write.
      if (write.status !== 'ended' && isCurrent()) updates.add(target, change, options);
    });
    if (turn) await turn;
    if (!isCurrent())
      throw new Error('The write was not sent: clear() has changed the user since it was queued.');
    start();
    outcome = { status: 'success', data: await send(input, api) };
  } catch (cause) {
    const error = toApiError(cause);
    outcome = { status: 'error', message: error.message, error };
  }

  write.end();
  const effect = outcome.error ? (didNothing(outcome.error) ? 'none' : 'unknown') : 'saved';
  updates.settle(effect);
  refreshAfter(store, write, effect, effect === 'none' ? [] : invalidates);
  // A write may end before its requests do, as when one of several fails.
  if (write.requests.size) {
    void Promise.allSettled(write.requests).then(() => invalidates.map(client.invalidate));
  }
  return outcome;
}

/** Fetches again all that a write has made out of date, or left in doubt. */
function refreshAfter(
  store: ClientStore,
  { updated, doubted }: PendingWrite,
  effect: Effect,
  prefixes: readonly ApiTarget[],
): void {
  for (const prefix of prefixes) {
    if (process.env.NODE_ENV !== 'production') warnOfBareKey(store, prefix);
    announceChange(store, prefix, true);
  }
  const covered = new Set(prefixes.flatMap((prefix) => entriesUnder(store, prefix)));

  function refresh(entry: Entry): void {
    const { optimistic, isInvalid, fetching } = entry.state;
    const isOutdated = covered.has(entry) || doubted.has(entry);
    if (optimistic && isOutdated && (isInvalid || fetching.fetch || !covered.has(entry))) {
      // No reply can show before the other writes have ended, and the last of them reads it.
      entry.dispatch({ type: 'invalidate' });
      entry.dispatch({ type: 'cancel' });
    } else if (isOutdated || (isInvalid && !optimistic && !fetching.fetch)) {
      (updated.has(entry) || doubted.has(entry) ? invalidateChanged : invalidate)(entry);
    } else if (effect === 'saved' && fetching.type === 'page') {
      // `loadMore` asks for its page again.
      entry.dispatch({ type: 'cancel' });
    }
  }

  for (const entry of new Set([...covered, ...doubted, ...updated])) {
    if (findEntry(store.entries, entry.key) === entry) refresh(entry);
  }
}

function checkList(invalidates: readonly ApiTarget[]): readonly ApiTarget[] {
  const isTarget = (target: unknown): boolean =>
    typeof target === 'string' || Array.isArray(target);
  if (Array.isArray(invalidates) && invalidates.every(isTarget)) return invalidates;
  throw new TypeError(
    "union-kit: `invalidates` must be a list of URLs and key arrays, such as ['/users', ['user', 7]].",
  );
}
