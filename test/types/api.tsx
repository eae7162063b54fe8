// Must compile under `strict`. Each @ts-expect-error marks a mistake that the kit must catch.
import { useInfiniteQuery, useQuery } from '@tanstack/react-query';
import useSWR from 'swr';
import useSWRInfinite from 'swr/infinite';
import {
  ApiProvider,
  AsyncView,
  ErrorNotice,
  LoadingIndicator,
  allStates,
  assertNever,
  createApiClient,
  defaultApiClient,
  fromQuery,
  fromSwr,
  isApiError,
  mapState,
  useApi,
  useApiClient,
  useApiMutation,
} from 'union-kit';
import type {
  ApiClient,
  ApiError,
  ApiRequestOptions,
  ApiResult,
  ApiState,
  ApiTarget,
  AsyncViewProps,
  UseApiLoadOptions,
  UseApiOptions,
} from 'union-kit';
import { z } from 'zod';
import { is } from './contract/expect';

const User = z.object({ name: z.string() });
type User = z.infer<typeof User>;
declare const getUser: () => Promise<User>;

export function useReads(id: number | undefined, token: string | undefined) {
  is<ApiResult<User>>()(useApi(id && `/users/${id}`, { schema: User }));
  is<ApiResult<User>>()(useApi(id !== undefined && ['user', id], { load: getUser }));
  is<ApiResult<User>>()(
    useApi(['user'], { load: ({ api, signal }) => api.request<User>('/me', { signal }) }),
  );
  is<ApiResult<string>>()(useApi('/a.txt', { parse: (reply) => reply.text() }));
  is<ApiResult<number>>()(
    useApi('/a.txt', { parse: (reply) => reply.text(), schema: z.coerce.number() }),
  );
  is<ApiResult<User>>()(
    useApi(['user'], { load: async (): Promise<unknown> => null, schema: User }),
  );
  is<ApiResult<User>>()(useApi('/me', { parse: (reply) => reply.json(), schema: User }));
  is<ApiResult<User[]>>()(useApi('/users', { schema: z.array(User), initialData: [] }));
  useApi('/users', {
    params: { id, tags: ['a', 1], none: null },
    headers: token ? { authorization: token } : undefined,
    timeout: undefined,
    refetchInterval: id !== undefined && 1000,
  });

  // @ts-expect-error a key array needs load
  useApi(['user', id]);
  // @ts-expect-error load goes with a key array
  useApi('/user', { load: getUser });
  // @ts-expect-error retry does not wrap load
  useApi(['user'], { load: getUser, retry: 1 });
  // @ts-expect-error initialData has the schema's type
  useApi('/user', { schema: User, initialData: { name: 1 } });
  // @ts-expect-error the schema gives another type
  useApi<number>('/user', { schema: User });
  // @ts-expect-error an object has no spelling in a query
  useApi('/users', { params: { filter: { name: 'Ada' } } });
  // @ts-expect-error a body could not be part of the key
  useApi('/users', { method: 'POST', body: 'text' });

  const { status, error, refreshing, refreshError, refetch } = useApi<User>('/me');
  is<() => Promise<void>>()(refetch);
  if (status === 'error') is<ApiError>()(error);
  if (status === 'success') is<boolean>()(refreshing);
  if (status === 'success') is<ApiError | undefined>()(refreshError);
}

interface Filter {
  status?: string;
  labels: number[];
}

export function useParams(filter: Filter, query: URLSearchParams) {
  is<ApiResult<unknown>>()(useApi('/users', { params: filter }));
  is<ApiResult<User>>()(useApi<User>('/users', { params: query }));
  is<ApiResult<User>>()(useApi('/users', { params: filter, schema: User }));
  is<ApiResult<string>>()(useApi('/users', { params: filter, parse: (reply) => reply.text() }));
  // @ts-expect-error a date has no one spelling in a query
  useApi('/users', { params: { since: new Date() } });
  // @ts-expect-error a query is not text
  useApi('/users', { params: 'page=2' });
}

export async function sendParams(filter: Filter, query: URLSearchParams, client: ApiClient) {
  is<User>()(await client.request<User>('/users', { params: filter }));
  is<User>()(await client.request('/users', { params: query, schema: User }));
  await client.prefetch('/users', { params: filter });
  await client.prefetch('/users', { params: { ...filter, page: 2 } });
  // @ts-expect-error a date has no one spelling in a query
  await client.request('/users', { params: { since: new Date() } });
  // @ts-expect-error a query is not text
  await client.prefetch('/users', { params: 'page=2' });
}

// What wrappers and test doubles do with the option types.
export const queryOf = (options: UseApiOptions<string[]>) => options.params?.q;
export const erase = (options: UseApiOptions<string[]>): UseApiOptions => options;
declare function logged<T>(url: string, options?: ApiRequestOptions<T, unknown>): Promise<T>;
export const spied: ApiClient = { ...defaultApiClient, request: logged };
declare function warm(
  target: ApiTarget,
  options?: UseApiOptions | UseApiLoadOptions,
): Promise<void>;
export const warmed: ApiClient = { ...defaultApiClient, prefetch: warm };

// A team's own generic hook needs no cast.
export function useTeamApi<T>(path: string, options?: UseApiOptions<T>): ApiResult<T> {
  return useApi(`/v1${path}`, { staleTime: 0, ...options });
}

export function explain(error: unknown): unknown {
  if (!isApiError(error)) return undefined;
  is<string>()(error.message);
  switch (error.kind) {
    case 'http':
      return [is<number>()(error.status), is<unknown>()(error.body)];
    case 'parse':
      return is<number>()(error.status);
    case 'validation':
      return error.issues.map((issue) => is<string>()(issue.message));
    case 'network':
    case 'thrown':
      return error.cause;
    case 'timeout':
    case 'tooLarge':
      // @ts-expect-error no reply, so no status
      return error.status;
    default:
      return assertNever(error);
  }
}

export async function clients() {
  const client = createApiClient({
    baseUrl: '/v1',
    headers: async () => ({ a: 'b' }),
    fetch,
    staleTime: 0,
  });
  is<ApiClient>()(defaultApiClient);
  is<unknown>()(await client.request('/me'));
  is<User>()(await client.request('/me', { method: 'PUT', body: new FormData(), schema: User }));
  is<Blob>()(await client.request('/me.png', { parse: (reply) => reply.blob() }));
  is<User | undefined>()(client.getData<User>(['user', 7]));
  client.setData<User[]>('/users', (all) => [...all, { name: 'Ada' }]);
  await client.prefetch('/users', { params: { page: 2 } });
  await client.prefetch(['user'], { load: getUser });
  await client.invalidate();
  // @ts-expect-error the updater returns another type
  client.setData<User[]>('/users', (all) => all.length);
  // @ts-expect-error a key array needs load
  await client.prefetch(['user']);
  // @ts-expect-error a schema belongs to one call
  createApiClient({ schema: User });
  return [
    <ApiProvider key={1} client={client} />,
    // @ts-expect-error options are not a client
    <ApiProvider key={2} client={{ baseUrl: '/v1' }} />,
  ];
}

export function useWrites() {
  is<ApiClient>()(useApiClient());
  const save = useApiMutation(
    (draft: User, api) => api.request('/users', { method: 'POST', json: draft, schema: User }),
    {
      invalidates: ['/users', ['user', 7]],
      optimistic: (draft, set) => set<User[]>('/users', (all) => [...all, draft]),
    },
  );
  const state: ApiState<User> = save;
  if (save.status === 'error') is<ApiError>()(save.error);
  void save.mutate({ name: 'Ada' }).then((end) => end.status === 'success' && is<User>()(end.data));
  // @ts-expect-error the input is a User
  void save.mutate('Ada');
  // @ts-expect-error the input is missing
  void save.mutate();
  void useApiMutation(getUser).mutate();
  void useApiMutation((_: void, api) => api.request('/session', { method: 'DELETE' })).mutate();
  return [
    state,
    <AsyncView
      key={1}
      state={save}
      idle={null}
      loading={null}
      error={({ reset }) => <button onClick={reset} />}
      success={({ data }) => data.name}
    />,
  ];
}

export function useComposition(plain: ApiState<number>) {
  const user = useApi<User>('/me');
  is<ApiResult<[User, User]>>()(allStates([user, user]));
  is<ApiResult<{ user: User }>>()(allStates({ user }));
  is<ApiState<{ user: User; plain: number }>>()(allStates({ user, plain }));
  is<ApiResult<User[]>>()(allStates([user].map((each) => each)));
  is<ApiResult<string>>()(mapState(user, ({ name }) => name));
  is<ApiState<string>>()(mapState(plain, String));
  // @ts-expect-error a plain state has no refetch
  void allStates({ user, plain }).refetch;
  // @ts-expect-error data is not a state
  allStates({ user: user.data });

  is<ApiResult<User>>()(fromQuery(useQuery({ queryKey: ['me'], queryFn: getUser })));
  is<ApiResult<User>>()(fromSwr(useSWR('/me', getUser)));
  is<ApiResult<User[]>>()(fromSwr(useSWRInfinite((page) => `/users/${page}`, getUser)));
  const pages = useInfiniteQuery({
    queryKey: ['all'],
    queryFn: getUser,
    initialPageParam: 0,
    getNextPageParam: () => 1,
  });
  is<User[] | undefined>()(fromQuery(pages).data?.pages);
}

export function UserView(props: Omit<AsyncViewProps<ApiResult<User>>, 'loading'>) {
  return <AsyncView {...props} loading={<LoadingIndicator label={undefined} className="wide" />} />;
}

declare const joined: { status: 'idle' | 'loading'; since: number };
declare const job: { status: 'queued' };
export const views = {
  sharedVariant: (
    <AsyncView state={joined} idle={({ since }) => since} loading={({ since }) => since} />
  ),
  ruledOut: (
    <AsyncView state={joined} idle={null} loading={null} error={({ message }) => message} />
  ),
  // @ts-expect-error other statuses are for Match
  otherStatus: <AsyncView state={job} queued={null} />,
  notice: <ErrorNotice message="Down" onRetry={getUser} retryLabel={undefined} />,
  // @ts-expect-error the message is missing
  noMessage: <ErrorNotice />,
};

// A wrapper may take its parameters from the hook.
export const useAny = (...given: Parameters<typeof useApi>) => useApi(...given);
export const useUser = (...given: Parameters<typeof useApi<User>>): ApiResult<User> =>
  useApi(...given);
export const useMe = (options: Parameters<typeof useApi>[1]) => useApi('/me', options);
export const urlOf = ([url]: Parameters<typeof useApi>): string => url || '';

// `serverData` is data as received, and never decides the type.
export function useServerData(user: User | undefined) {
  is<ApiResult<User>>()(useApi<User>('/me', { serverData: user }));
  is<ApiResult<unknown>>()(useApi('/me', { serverData: 1 }));
  is<ApiResult<Date>>()(
    useApi('/at', { schema: z.string().transform((at) => new Date(at)), serverData: '2030' }),
  );
  // @ts-expect-error not the data's type
  useApi<User>('/me', { serverData: 1 });
  // @ts-expect-error nor what `load` gives
  useApi(['count'], { load: async () => 1, serverData: 'one' });
}
