import { AsyncView, ErrorNotice, LoadingIndicator, useApi } from 'union-kit';

export function Crew() {
  return (
    <AsyncView
      state={useApi<string[]>('/api/crew')}
      idle={null}
      loading={<LoadingIndicator />}
      error={(state) => <ErrorNotice error={state} onRetry={state.refetch} />}
      success={({ data }) => <p>{data.join(', ')}</p>}
    />
  );
}
