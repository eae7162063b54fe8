import { ErrorNotice, LoadingIndicator, createAsyncView } from 'union-kit';

/** How anything in this app looks while it loads, and when it fails. */
export const View = createAsyncView({
  idle: null,
  loading: <LoadingIndicator className="justify-center py-24" />,
  error: (state) => <ErrorNotice className="m-3" error={state} onRetry={state.refetch} />,
  refreshError: ({ refreshError, refetch }) => (
    <ErrorNotice className="sticky top-3 z-10 m-3" error={refreshError} onRetry={refetch} />
  ),
});
