import type { ReactElement } from 'react';
import type { ApiError } from '../../state/errors.js';
import { explainError, revokesData } from '../../state/explain.js';
import { isEmptyData } from '../../state/isEmptyData.js';
import type { ApiResult } from '../../state/state.js';
import { renderCase } from '../Match/renderCase.js';
import type { AsyncViewBranches, AsyncViewProps, Status } from './asyncViewProps.js';

type Props = AsyncViewBranches<ApiResult<unknown>>;

/**
 * Renders the branch for a state's status, and does not compile with one missing. It adds no
 * element, and its branches share no React state.
 *
 * @example
 * <AsyncView
 *   state={useApi<string[]>('/api/names')}
 *   idle={null}
 *   loading={<LoadingIndicator />}
 *   error={(state) => <ErrorNotice error={state} onRetry={state.refetch} />}
 *   empty={<p>Nobody yet.</p>}
 *   success={({ data }) => <p>{data.join(', ')}</p>}
 * />
 */
export function AsyncView<State extends { status: Status }>(
  props: AsyncViewProps<State>,
): ReactElement {
  // Any other state has fewer of a result's fields, and is passed on as it is.
  const {
    state: given,
    empty,
    isEmpty,
    errors = {},
    refreshError,
    ...branches
  } = props as unknown as Props;
  const state = withoutRevokedData(given, errors);
  const errorCase = state.status === 'error' ? findErrorCase(state.error, errors) : undefined;
  if (errorCase !== undefined) return renderBranch(errorCase, errors, state);
  if (state.status !== 'success') return renderBranch(state.status, branches, state);

  const { data } = state;
  const showsEmpty = empty !== undefined && (data == null || (isEmpty ?? isEmptyData)(data));
  const success = (
    <>
      {state.refreshError ? renderCase('refreshError', refreshError, state) : null}
      {showsEmpty ? renderCase('empty', empty, state) : renderBranch('success', branches, state)}
    </>
  );
  return renderCase('success', success, state);
}

function renderBranch(name: string | number, branches: object, state: object): ReactElement {
  if (Object.hasOwn(branches, name)) {
    return renderCase(`${name}`, Reflect.get(branches, name), state);
  }
  throw new TypeError(
    process.env.NODE_ENV === 'production'
      ? `union-kit: no case for "${name}".`
      : `union-kit: no case for "${name}" among ${Object.keys(branches).join(', ')}. Add one, or turn another library's result into a state with fromQuery or fromSwr.`,
  );
}

/** The key in `errors` that is for an error: its status, what it is at bottom, or its own kind. */
function findErrorCase(error: ApiError | undefined, errors: object): string | number | undefined {
  const { status, kind } = explainError(error);
  return [status, kind, error?.kind].find((key) => hasCase(errors, key));
}

/** An `error` state in place of one whose refresh says that the data is gone, if that has a branch. */
function withoutRevokedData(state: ApiResult<unknown>, errors: object): ApiResult<unknown> {
  if (state.status !== 'success') return state;
  const { data, refreshing, refreshError: error, ...rest } = state;
  if (!error || !revokesData(error) || !hasCase(errors, explainError(error).status)) return state;
  return { ...rest, status: 'error', message: error.message, error };
}

function hasCase(errors: object, key: PropertyKey | undefined): boolean {
  return key !== undefined && Object.hasOwn(errors, key) && Reflect.get(errors, key) !== undefined;
}
