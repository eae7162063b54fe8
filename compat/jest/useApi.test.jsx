/** @jest-environment ./jsdom-with-fetch.cjs */
import { afterEach, expect, jest, test } from '@jest/globals';
import { cleanup, render, screen } from '@testing-library/react';
import { userEvent } from '@testing-library/user-event';
import {
  AsyncView,
  ErrorNotice,
  LoadingIndicator,
  defaultApiClient,
  useApi,
  useApiMutation,
} from 'union-kit';

const patiently = { timeout: 30_000 };

function Stock() {
  const stock = useApi('/api/stock');
  const buy = useApiMutation((json, api) => api.request('/api/orders', { method: 'POST', json }), {
    invalidates: ['/api/stock'],
  });
  return (
    <AsyncView
      state={stock}
      idle={null}
      loading={<LoadingIndicator />}
      error={({ message, refetch }) => <ErrorNotice message={message} onRetry={refetch} />}
      success={({ data }) => <button onClick={() => buy.mutate({ n: 1 })}>{data.left} left</button>}
    />
  );
}

afterEach(() => {
  cleanup();
  defaultApiClient.clear();
});

test('useApi reads a mocked fetch, and a write refreshes it', async () => {
  let left = 3;
  const fetch = jest.spyOn(globalThis, 'fetch').mockImplementation(async (_, { body }) => {
    if (body) left -= JSON.parse(body).n;
    return Response.json({ left });
  });
  render(<Stock />);
  expect(screen.getByRole('status').textContent).toBe('Loading…');
  await userEvent.click(await screen.findByRole('button', { name: '3 left' }, patiently));
  await screen.findByRole('button', { name: '2 left' }, patiently);
  expect(fetch.mock.calls[0][0]).toBe('http://localhost/api/stock');
});

test("a failure shows the server's message, and can be retried", async () => {
  jest
    .spyOn(globalThis, 'fetch')
    .mockResolvedValueOnce(Response.json({ message: 'No such shirt.' }, { status: 404 }))
    .mockResolvedValueOnce(Response.json({ left: 5 }));
  render(<Stock />);
  await screen.findByText('No such shirt.', {}, patiently);
  await userEvent.click(screen.getByRole('button', { name: 'Try again' }));
  await screen.findByRole('button', { name: '5 left' }, patiently);
});

test("Node's own fetch takes the kit's requests, as it must under MSW", async () => {
  const reply = defaultApiClient.request('data:application/json,{"left":2}');
  await expect(reply).resolves.toEqual({ left: 2 });
});
