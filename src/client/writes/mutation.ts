import type { ApiOutcome } from './runWrite.js';

interface MutationActions<Input, T> {
  /**
   * Starts a write, and resolves to how that write ended, without waiting for refetches. It is
   * stable, and never rejects.
   */
  mutate: (input: Input) => Promise<ApiOutcome<T>>;
  /** Goes back to `idle`. A write that is under way goes on, but no longer shows here. */
  reset: () => void;
}

type MutationState<T> =
  | { status: 'idle'; data?: undefined; message?: undefined; error?: undefined }
  | { status: 'loading'; data?: undefined; message?: undefined; error?: undefined }
  | ApiOutcome<T>;

/**
 * What `useApiMutation` returns: the `ApiState` of the latest write, with `error`, `mutate` and `reset`.
 *
 * @example
 * const isBusy = (save: ApiMutation<Draft, User>) => save.status === 'loading';
 */
export type ApiMutation<Input, T> = MutationState<T> & MutationActions<Input, T>;

/** `earlier` is the end of the component's earlier calls, if any is under way. */
export type RunWrite<Input, T> = (
  input: Input,
  earlier: Promise<unknown> | undefined,
) => Promise<ApiOutcome<T>>;

/** The state of a component's latest write, in the shape that `useSyncExternalStore` takes. */
export interface MutationTracker<Input, T> {
  subscribe(onChange: () => void): () => void;
  getState(): ApiMutation<Input, T>;
  getServerState(): ApiMutation<Input, T>;
  /** Takes the write of a render that reached the screen. */
  commit(run: RunWrite<Input, T>): void;
}

export function trackMutation<Input, T>(run: RunWrite<Input, T>): MutationTracker<Input, T> {
  const idle: ApiMutation<Input, T> = { status: 'idle', mutate, reset };
  let state: ApiMutation<Input, T> = idle;
  let latestCall = 0;
  let openCalls = 0;
  let allCalls: Promise<unknown> | undefined;
  let notify: (() => void) | undefined;

  function show(next: ApiMutation<Input, T>): void {
    state = next;
    notify?.();
  }

  async function mutate(input: Input): Promise<ApiOutcome<T>> {
    const call = ++latestCall;
    if (state.status !== 'loading') show({ status: 'loading', mutate, reset });
    const ended = run(input, allCalls);
    allCalls = Promise.all([allCalls, ended]).then(() => {});
    openCalls++;
    const outcome = await ended;
    if (--openCalls === 0) allCalls = undefined;
    if (call === latestCall) show({ ...outcome, mutate, reset });
    return outcome;
  }

  function reset(): void {
    latestCall++;
    show(idle);
  }

  return {
    subscribe(onChange) {
      notify = onChange;
      return () => {
        notify = undefined;
      };
    },
    getState: () => state,
    getServerState: () => idle,
    commit(latest) {
      run = latest;
    },
  };
}
