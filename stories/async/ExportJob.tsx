import { AsyncView, ErrorNotice, LoadingIndicator, useApi, useApiMutation } from 'union-kit';

export function ExportJob() {
  const start = useApiMutation((_: void, api) =>
    api.request<{ id: number }>('/api/exports', { method: 'POST' }),
  );
  const busy = start.status === 'loading';

  return (
    <>
      <div className="row">
        <button
          className="button primary"
          aria-disabled={busy}
          onClick={() => busy || start.mutate()}
        >
          Start an export
        </button>
      </div>
      <AsyncView
        state={start}
        idle={null}
        loading={<LoadingIndicator label="Starting…" />}
        error={(state) => <ErrorNotice error={state} />}
        success={({ data }) => <Progress id={data.id} />}
      />
    </>
  );
}

function Progress({ id }: { id: number }) {
  const job = useApi<{ percent: number }>(`/api/exports/${id}`, {
    refetchInterval: 400,
    refetchWhile: ({ percent }) => percent < 100,
  });

  return (
    <AsyncView
      state={job}
      idle={null}
      loading={<LoadingIndicator label="Starting…" />}
      error={(state) => <ErrorNotice error={state} onRetry={state.refetch} />}
      success={({ data }) => (
        <label className="row">
          <progress value={data.percent} max={100} />
          <span>{data.percent === 100 ? 'Ready' : `${data.percent}%`}</span>
        </label>
      )}
    />
  );
}
