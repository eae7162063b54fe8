import { QueryClient, useQuery } from '@tanstack/react-query';
import { fireEvent, render, screen } from '@testing-library/react';
import { useId, useState } from 'react';
import useSWR from 'swr';
import {
  Combobox,
  createAsyncView,
  errorStatus,
  fromQuery,
  fromSwr,
  useApi,
  useErrorText,
} from 'union-kit';
import { describe, expect, test } from 'vitest';
import { failures } from './failures';

const libraries = {
  'TanStack Query': function useTanStack(queryFn) {
    const [client] = useState(() => new QueryClient());
    return fromQuery(useQuery({ queryKey: ['a'], queryFn, retry: false }, client));
  },
  SWR: function useSwr(load) {
    return fromSwr(useSWR(useId(), load, { shouldRetryOnError: false }));
  },
  useApi: function useOwn(load) {
    return useApi([useId()], { load });
  },
};

const keys = [400, 401, 403, 404, 409, 422, 429, 500, 502, 'http', 'network', 'timeout'];
const View = createAsyncView({
  idle: null,
  loading: null,
  error: <output>error</output>,
  errors: Object.fromEntries(keys.map((key) => [key, <output key={key}>{key}</output>])),
  success: ({ data, refetch }) => <button onClick={refetch}>{data}</button>,
});

const branch = () => expect.poll(() => screen.queryByRole('status')?.textContent, { interval: 5 });

describe.each(Object.entries(libraries))('under %s', (_, useData) => {
  function Page({ load }) {
    const state = useData(load);
    const errorText = useErrorText();
    const { error } = state;
    return (
      <>
        <View state={state} />
        {error && (
          <p>{JSON.stringify([errorStatus(error), errorText(state), errorText(error.cause)])}</p>
        )}
        <Combobox label="Owner" options={[]} state={state} />
      </>
    );
  }

  test.each(failures)('$client: $title', async ({ fail, key, text }) => {
    render(<Page load={fail} />);
    await branch().toBe(String(key));
    const status = typeof key === 'number' ? key : null;
    expect(JSON.parse(screen.getByRole('paragraph').textContent)).toEqual([status, text, text]);
    fireEvent.click(screen.getByRole('combobox'));
    expect(screen.getByRole('alert').textContent).toBe(text);
  });

  test.each(failures.filter(({ key }) => key === 403))(
    '$client: a 403 on a refresh takes the data away',
    async ({ fail }) => {
      const replies = [async () => 'Secret', fail];
      render(<Page load={() => replies.shift()()} />);
      fireEvent.click(await screen.findByText('Secret', {}, { timeout: 10_000 }));
      await branch().toBe('403');
      expect(screen.queryByText('Secret')).toBeNull();
    },
  );
});
