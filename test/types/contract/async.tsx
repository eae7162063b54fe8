// Must compile under `strict`. Each @ts-expect-error marks a mistake that the kit must catch.
import type { ReactNode } from 'react';
import { z } from 'zod';
import { AsyncView, allStates, assertNever, useApi } from 'union-kit';
import type { ApiError, ApiState } from 'union-kit';
import { is } from './expect';

interface User {
  name: string;
}

// The plain four shapes are states, so that tests and stories can write them by hand.
export const states: ApiState<User[]>[] = [
  { status: 'idle' },
  { status: 'loading' },
  { status: 'success', data: [] },
  { status: 'error', message: 'Down' },
];
// @ts-expect-error success needs data
export const noData: ApiState<User[]> = { status: 'success' };
// @ts-expect-error an error has no data
export const both: ApiState<User[]> = { status: 'error', message: 'Down', data: [] };

export function BySwitch(): ReactNode {
  const state: ApiState<User[]> = useApi<User[]>('/api/users');
  switch (state.status) {
    case 'idle':
    case 'loading':
      // @ts-expect-error no data yet
      return state.data.length;
    case 'success':
      return state.data.length;
    case 'error':
      return state.message;
    default:
      return assertNever(state);
  }
}

export function useInference(id: string | undefined) {
  const { status, data, message } = useApi<User>(id && `/api/users/${id}`);
  if (status === 'success') is<User>()(data);
  if (status === 'error') is<string>()(message);

  const untyped = useApi('/api/anything');
  if (untyped.status === 'success') is<unknown>()(untyped.data);

  const count = useApi('/api/count', { schema: z.string().transform(Number) });
  if (count.status === 'success') is<number>()(count.data);

  const loaded = useApi(['user', id], { load: async ({ signal }) => signal.aborted });
  if (loaded.status === 'success') is<boolean>()(loaded.data);
  if (loaded.status === 'error' && loaded.error.kind === 'http') is<number>()(loaded.error.status);

  const all = allStates({ count, loaded });
  if (all.status === 'success') is<number>()(all.data.count);
}

export function Views() {
  const users = useApi<User[]>('/api/users');
  return (
    <>
      <AsyncView
        state={users}
        idle={null}
        loading={<p>Loading</p>}
        error={({ message, error, refetch }) => {
          is<ApiError>()(error);
          return <button onClick={refetch}>{message}</button>;
        }}
        success={({ data }) => {
          is<User[]>()(data);
          return data.length;
        }}
      />
      {/* @ts-expect-error the error branch is missing */}
      <AsyncView state={users} idle={null} loading={null} success={() => null} />
      {/* @ts-expect-error the idle branch is missing */}
      <AsyncView state={users} loading={null} error={null} success={() => null} />
    </>
  );
}

// A union with fewer states needs only their branches, and keeps its own fields.
type Reply =
  | { status: 'success'; data: number; time: Date }
  | { status: 'error'; message: string; time: Date };
declare const reply: Reply;
export const fewer = (
  <AsyncView
    state={reply}
    success={({ time }) => time.toISOString()}
    error={({ message }) => message}
  />
);

// Narrowing must not turn a complete view into an error.
const waiting: ApiState<User> = { status: 'loading' };
export const byHand = (
  <AsyncView state={waiting} idle={null} loading={null} error={null} success={null} />
);
export function AfterReturn({ state }: { state: ApiState<User> }) {
  if (state.status === 'idle') return null;
  return (
    <AsyncView
      state={state}
      idle={null}
      loading={null}
      error={null}
      success={({ data }) => data.name}
    />
  );
}

// A team's own generic wrapper needs no cast.
export function TeamView<T>({
  state,
  children,
}: {
  state: ApiState<T>;
  children: (data: T) => ReactNode;
}) {
  return (
    <AsyncView
      state={state}
      idle={null}
      loading="…"
      error={({ message }) => message}
      success={({ data }) => children(data)}
    />
  );
}
