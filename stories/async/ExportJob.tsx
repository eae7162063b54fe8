import { useState } from 'react';
import { AsyncView, ErrorNotice, LoadingIndicator, useApi, useApiMutation } from 'union-kit';

export function ExportJob() {
  const start = useApiMutation((_: void, api) =>
    api.request<{ id: number }>('/api/exports', { method: 'POST' }),
  );

  return (
    <>
      <div className="row">
        <button className="button primary" onClick={() => start.mutate()}>
          Start an export
        </button>
      </div>
      <AsyncView
        state={start}
        idle={null}
        loading={<LoadingIndicator label="Starting…" />}
        error={({ message }) => <ErrorNotice message={message} />}
        success={({ data }) => <Progress id={data.id} />}
      />
    </>
  );
}

function Progress({ id }: { id: number }) {
  const [done, setDone] = useState(false);
  const job = useApi<{ percent: number }>(`/api/exports/${id}`, { refetchInterval: !done && 400 });
  if (!done && job.data?.percent === 100) setDone(true);

  return (
    <AsyncView
      state={job}
      idle={null}
      loading={<LoadingIndicator label="Starting…" />}
      error={({ message, refetch }) => <ErrorNotice message={message} onRetry={refetch} />}
      success={({ data }) => (
        <label className="row">
          <progress value={data.percent} max={100} />
          <span>{done ? 'Ready' : `${data.percent}%`}</span>
        </label>
      )}
    />
  );
}
