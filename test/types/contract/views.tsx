// Must compile under `strict`. Each @ts-expect-error marks a mistake that the kit must catch.
import { useQuery } from '@tanstack/react-query';
import {
  AsyncView,
  ErrorNotice,
  LoadingIndicator,
  MessagesProvider,
  createAsyncView,
  errorStatus,
  fromQuery,
  useApi,
  useErrorText,
} from 'union-kit';
import type { ApiError, ApiState, Messages } from 'union-kit';
import { de } from 'union-kit/locales';
import { is } from './expect';

interface Invoice {
  id: number;
  total: number;
}
declare function getInvoices(): Promise<Invoice[]>;
declare const byHand: ApiState<number>;

const View = createAsyncView({
  idle: null,
  loading: <LoadingIndicator />,
  error: (state) => <ErrorNotice error={state} onRetry={state.refetch} />,
  refreshError: ({ refreshError, refetch }) => (
    <ErrorNotice error={refreshError} onRetry={refetch} />
  ),
  errors: { 403: <p>No access</p> },
});
const Waiting = createAsyncView({ idle: null, loading: <LoadingIndicator /> });

export function Invoices({ first }: { first: Invoice }) {
  const list = fromQuery(useQuery({ queryKey: ['invoices'], queryFn: getInvoices }));
  const one = useApi<Invoice>('/api/invoices/1', { serverData: first });
  const errorText = useErrorText();
  return (
    <>
      <View
        state={list}
        empty={<p>None yet</p>}
        success={({ data }) => (is<Invoice[]>()(data), data.length)}
      />
      <View
        state={one}
        loading={null}
        isEmpty={(data) => (is<Invoice>()(data), data.total === 0)}
        empty="Nothing due"
        success={({ data }) => data.total}
        errors={{
          404: <p>Gone</p>,
          network: ({ error, refetch }) => (
            <button onClick={refetch}>{(is<ApiError>()(error), errorText(error))}</button>
          ),
        }}
      />
      <View state={byHand} success={({ data }) => data} />
      <AsyncView
        state={list}
        idle={null}
        loading={null}
        empty={null}
        errors={{ timeout: 'Slow' }}
        error={({ error }) => errorStatus(error)}
        success={null}
      />
      {/* @ts-expect-error success has no default */}
      <View state={list} />
      {/* @ts-expect-error nor has error here, and `errors` does not stand for it */}
      <Waiting state={list} errors={{ 404: null }} success={null} />
      {/* @ts-expect-error no such kind */}
      <View state={list} errors={{ offline: null }} success={null} />
    </>
  );
}

is<number | undefined>()(errorStatus(new Error()));
const mine: Messages = { ...de, clear: 'Leeren' };
export const app = (
  <MessagesProvider messages={mine}>
    <MessagesProvider messages={{ retry: 'Nochmal' }}>
      <p />
    </MessagesProvider>
  </MessagesProvider>
);
// @ts-expect-error no such message
export const typo: Messages = { claer: 'Leeren' };
