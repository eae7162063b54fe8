import { AsyncView, ErrorNotice, LoadingIndicator, useApi } from 'union-kit';

export function Greeting() {
  const user = useApi<{ name: string }>('/api/me');
  return (
    <AsyncView
      state={user}
      idle={null}
      loading={<LoadingIndicator />}
      error={({ message }) => <ErrorNotice message={message} />}
      success={({ data }) => <h1>Hello, {data.name}</h1>}
    />
  );
}
