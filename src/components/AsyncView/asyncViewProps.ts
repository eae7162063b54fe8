import type { ReactNode } from 'react';
import type { ApiError } from '../../state/errors.js';
import type { ApiResult, ApiState } from '../../state/state.js';

export type Status = ApiState<unknown>['status'];

type WithStatus<State, S> = State extends { status: infer Own }
  ? S extends Own
    ? State
    : never
  : never;

/** The state that a branch is given. One that narrowing has ruled out may still name its fields. */
type Narrowed<State, S> = [WithStatus<State, S>] extends [never]
  ? WithStatus<ApiResult<never>, S>
  : WithStatus<State, S>;

type DataOf<State> = State extends { data: infer Data } ? Data : unknown;

type Branch<State> = ReactNode | ((state: State) => ReactNode);

/** Branches by HTTP status, and by kind. */
interface ErrorBranches<State> extends Partial<Record<ApiError['kind'], Branch<State>>> {
  [status: number]: Branch<State>;
}

export interface Branches<State> {
  /** Shown while nothing has been asked for: a node, or a function of the state. */
  idle?: Branch<Narrowed<State, 'idle'>>;
  /** Shown until there is data or an error: a node, or a function of the state. */
  loading?: Branch<Narrowed<State, 'loading'>>;
  /** Shown when there is data: a node, or a function of the state, which has `data`. */
  success?: Branch<Narrowed<State, 'success'>>;
  /** Shown after a failure that `errors` has no branch for: a node, or a function of the state. */
  error?: Branch<Narrowed<State, 'error'>>;
  /**
   * Shown in place of `success` for `null`, `undefined`, an empty array, or pages that are all empty
   * arrays. Without it, `success` gets those too.
   */
  empty?: Branch<Narrowed<State, 'success'>>;
  /** Decides whether `empty` is shown, for any data but `null` and `undefined`. */
  isEmpty?: ((data: NonNullable<DataOf<Narrowed<State, 'success'>>>) => boolean) | undefined;
  /**
   * Branches by HTTP status or by the error's `kind`, whichever library fetched. The status is tried
   * first. One for 401, 403, 404 or 410 also replaces the data when a refresh fails that way.
   */
  errors?: ErrorBranches<Narrowed<State, 'error'>> | undefined;
  /** Shown before the data while the last refresh has failed. The data does not remount. */
  refreshError?: Branch<Narrowed<State, 'success'> & { refreshError: ApiError }>;
}

export interface AsyncViewBranches<State> extends Branches<State> {
  /** The result of `useApi`, or any value whose `status` is among the four. */
  state: State;
}

/**
 * The props of `AsyncView`. A branch is required for each status that `State` can have.
 *
 * @example
 * type UserViewProps = Omit<AsyncViewProps<ApiResult<User>>, 'loading'>;
 */
export type AsyncViewProps<State extends { status: Status }> = AsyncViewBranches<State> &
  Record<State['status'], unknown>;
