import { AsyncView, ErrorNotice, LoadingIndicator, allStates, useApi } from 'union-kit';

export function MyTeam() {
  const me = useApi<{ name: string; teamId: string }>('/api/me');
  // A falsy URL is `idle`, so this waits for the first request.
  const team = useApi<{ name: string; size: number }>(
    me.data && `/api/teams/${encodeURIComponent(me.data.teamId)}`,
  );

  return (
    <AsyncView
      state={allStates({ me, team })}
      idle={null}
      loading={<LoadingIndicator label={me.data ? 'Finding your team…' : 'Finding you…'} />}
      error={(state) => <ErrorNotice error={state} onRetry={state.refetch} />}
      success={({ data }) => (
        <p className="card">{`${data.me.name} is one of ${data.team.size} in ${data.team.name}.`}</p>
      )}
    />
  );
}
