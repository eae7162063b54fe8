import { AsyncView, ErrorNotice, LoadingIndicator, useApi } from 'union-kit';

export function Forecast() {
  const forecast = useApi<{ degrees: number }>('/api/forecast', { retry: 0 });

  return (
    <AsyncView
      state={forecast}
      idle={null}
      loading={<LoadingIndicator />}
      error={({ message, refetch }) => <ErrorNotice message={message} onRetry={refetch} />}
      success={({ data, refreshing, refreshError, refetch }) => (
        <>
          <div className="card row">
            <strong>{`${data.degrees} °C in Lisbon`}</strong>
            <button className="button" onClick={refetch}>
              {refreshing ? 'Refreshing…' : 'Refresh'}
            </button>
          </div>
          {refreshError && (
            <ErrorNotice message={`${refreshError.message} This may be out of date.`} />
          )}
        </>
      )}
    />
  );
}
