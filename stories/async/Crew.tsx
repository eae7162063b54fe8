import { AsyncView, ErrorNotice, LoadingIndicator, useApi } from 'union-kit';

export function Crew() {
  return (
    <AsyncView
      state={useApi<string[]>('/api/crew')}
      idle={null}
      loading={<LoadingIndicator />}
      error={({ message, refetch }) => <ErrorNotice message={message} onRetry={refetch} />}
      success={({ data }) => <p>{data.join(', ')}</p>}
    />
  );
}
