import type { ApiError } from '../state/errors.js';
import { revokesData } from '../state/explain.js';
import type { ApiResult } from '../state/state.js';
import type { Content, EntryState } from './entryState.js';
import type { Validation } from './validation.js';

export type Result = ApiResult<unknown>;

/** What a reader has to show. */
export interface View {
  content: Content | undefined;
  error?: ApiError | undefined;
  refreshing: boolean;
}

/**
 * `tryingAnew` puts an error away: the reader came with a request, or the user asked for one. One
 * that has revoked the data stays, or a view would show that data again meanwhile.
 */
export function viewOf(state: EntryState, validation: Validation, tryingAnew: boolean): View {
  // An update of `initialData` that the schema refuses is left out, and is no failure to report.
  const refusal = state.content && validation.error;
  const putsAway = tryingAnew && !(validation.content && revokesData(state.error));
  return {
    content: validation.content,
    error: putsAway ? undefined : (state.error ?? refusal),
    refreshing: tryingAnew || state.fetching.type === 'read' || validation.status === 'loading',
  };
}

/** `waiting` is the status where there is nothing to show. */
export function resultOf(
  { content, error, refreshing }: View,
  waiting: 'idle' | 'loading',
  refetch: Result['refetch'],
): Result {
  if (content) {
    return { status: 'success', data: content.data, refreshing, refreshError: error, refetch };
  }
  if (error) return { status: 'error', message: error.message, error, refetch };
  return { status: waiting, refetch };
}

export function isSameResult(one: Result, other: Result): boolean {
  return (Object.keys(one) as (keyof Result)[]).every((name) => Object.is(one[name], other[name]));
}
