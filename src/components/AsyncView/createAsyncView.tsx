import type { ReactElement } from 'react';
import type { ApiError } from '../../state/errors.js';
import type { ApiResult, ApiState } from '../../state/state.js';
import { AsyncView } from './AsyncView.js';
import type { AsyncViewBranches, AsyncViewProps, Branches, Status } from './asyncViewProps.js';

/** What a default can count on. A state that was written by hand has no more than an `ApiState`. */
type AnyState = ApiState<unknown> & {
  refetch?: ApiResult<unknown>['refetch'] | undefined;
  refreshing?: boolean | undefined;
  error?: ApiError | undefined;
};

/**
 * The branches that `createAsyncView` takes: any of `AsyncView`'s, for data of any type.
 *
 * @example
 * const defaults = { idle: null, loading: <Spinner /> } satisfies AsyncViewDefaults;
 */
export type AsyncViewDefaults = Branches<AnyState>;

/**
 * What `createAsyncView` returns: an `AsyncView` that needs none of the branches that were `Given`.
 *
 * @example
 * const View: AsyncViewWithDefaults<'idle'> = createAsyncView({ idle: null });
 */
export type AsyncViewWithDefaults<Given extends keyof AsyncViewDefaults> = <
  State extends { status: Status },
>(
  props: AsyncViewBranches<State> & Record<Exclude<Status, Given> & State['status'], unknown>,
) => ReactElement;

/**
 * Gives an `AsyncView` with default branches, which are then optional. A use's own branch wins,
 * `null` included, and the two `errors` tables are merged. Call it once, outside any component.
 *
 * @example
 * export const View = createAsyncView({
 *   idle: null,
 *   loading: <LoadingIndicator />,
 *   error: (state) => <ErrorNotice error={state} onRetry={state.refetch} />,
 * });
 */
export function createAsyncView<Given extends keyof AsyncViewDefaults = never>(
  defaults: AsyncViewDefaults & Record<Given, unknown>,
): AsyncViewWithDefaults<Given> {
  return function AsyncViewWithDefaults(props) {
    const errors = withDefaults(props.errors, defaults.errors);
    const all = withDefaults({ ...props, errors }, defaults);
    return <AsyncView {...(all as AsyncViewProps<AnyState>)} />;
  };
}

/** As with a parameter's default, `undefined` counts as not given. */
function withDefaults(own: object = {}, defaults: object = {}): object {
  const all: Record<string, unknown> = { ...own };
  for (const [name, value] of Object.entries(defaults)) {
    if (all[name] === undefined) all[name] = value;
  }
  return all;
}
