import { AsyncView, ErrorNotice, LoadingIndicator, useApi } from 'union-kit';

export function Forecast() {
  const forecast = useApi<{ degrees: number }>('/api/forecast', { retry: 0 });

  return (
    <AsyncView
      state={forecast}
      idle={null}
      loading={<LoadingIndicator />}
      error={(state) => <ErrorNotice error={state} onRetry={state.refetch} />}
      refreshError={({ refreshError }) => <ErrorNotice error={refreshError} />}
      success={({ data, refreshing, refetch }) => (
        <div className="card row">
          <strong>{`${data.degrees} °C in Lisbon`}</strong>
          <button className="button" onClick={refetch}>
            {refreshing ? 'Refreshing…' : 'Refresh'}
          </button>
        </div>
      )}
    />
  );
}
