import { useInfiniteQuery, useQuery } from '@tanstack/react-query';
import type { ComponentProps } from 'react';
import {
  AsyncView,
  ErrorNotice,
  MessagesProvider,
  createAsyncView,
  fromInfiniteQuery,
  useApi,
  useApiMutation,
  useApiPages,
} from 'union-kit';
import type {
  ApiError,
  ApiPagesResult,
  ApiResult,
  ApiState,
  AsyncViewDefaults,
  ErrorNoticeProps,
  Messages,
} from 'union-kit';
import * as locales from 'union-kit/locales';
import { is } from './contract/expect';

interface User {
  name: string;
}
declare const byHand: ApiState<User | null>;
declare const getUsers: () => Promise<User[]>;

const defaults = { idle: null, loading: null, error: null } satisfies AsyncViewDefaults;
const View = createAsyncView(defaults);
const Bare = createAsyncView({});
// @ts-expect-error no such branch
createAsyncView({ loadng: null });
// @ts-expect-error a default cannot count on refetch, which a state written by hand lacks
createAsyncView({ error: ({ refetch }) => void refetch() });
createAsyncView({ refreshError: ({ refreshError }) => (is<ApiError>()(refreshError), null) });

export function Branches() {
  const user = useApi<User>('/api/me');
  const pages = useApiPages<User[]>('/api/users', { next: () => null });
  const save = useApiMutation(getUsers);
  return (
    <>
      <View state={byHand} empty="Nobody" isEmpty={({ name }) => !name} success={null} />
      <View
        state={save}
        errors={{ 409: ({ error, reset }) => (reset(), error.kind) }}
        success={null}
      />
      <View
        state={pages}
        empty={({ loadMore }) => <button onClick={loadMore} />}
        refreshError={({ refreshError, data }) => (is<User[][]>()(data), refreshError.message)}
        success={({ hasMore }) => (is<boolean>()(hasMore), null)}
      />
      <View state={user} empty={undefined} isEmpty={undefined} errors={undefined} success={null} />
      <View state={{ status: 'loading' }} />
      <AsyncView state={user} {...defaults} error={ErrorNotice} success={null} />
      {/* @ts-expect-error with no defaults, every branch is required */}
      <Bare state={user} idle={null} error={null} success={null} />
      {/* @ts-expect-error empty does not stand for success */}
      <View state={user} empty={null} />
      {/* @ts-expect-error isEmpty gets the data */}
      <View state={user} isEmpty={(data: string) => !data} success={null} />
    </>
  );
}

export function Named<T extends User>({ state }: { state: ApiResult<T> }) {
  return <View state={state} success={({ data }) => data.name} />;
}

export function useFeed() {
  const options = {
    queryKey: ['users'],
    queryFn: getUsers,
    initialPageParam: 0,
    getNextPageParam: () => 1,
  };
  is<ApiPagesResult<User[]>>()(fromInfiniteQuery(useInfiniteQuery(options)));
  const flat = useInfiniteQuery({ ...options, select: ({ pages }) => pages.flat() });
  // @ts-expect-error select has dropped the pages
  fromInfiniteQuery(flat);
  // @ts-expect-error not an infinite query
  fromInfiniteQuery(useQuery({ queryKey: ['users'], queryFn: getUsers }));
}

// A wrapper that reads the props still has its message.
export const shout = ({ message }: ErrorNoticeProps) => message.toUpperCase();
export const whisper = ({ message }: ComponentProps<typeof ErrorNotice>) => message.toLowerCase();
export const notices = [
  <ErrorNotice key="error" error={new Error()} />,
  <ErrorNotice key="both" error={byHand} message={byHand.message} />,
];

const byLanguage: Record<string, Messages | undefined> = locales;
export const provider = <MessagesProvider messages={byLanguage.en} />;
export const counted: Messages[] = [{ results: '{count}' }, { results: { few: '{count}' } }];
// @ts-expect-error no such plural category
export const miscounted: Messages = { results: { several: '{count}' } };
// @ts-expect-error a message is data
export const computed: Messages = { remove: (label: string) => label };
