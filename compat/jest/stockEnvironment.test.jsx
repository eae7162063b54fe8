import { expect, jest, test } from '@jest/globals';
import { renderHook, waitFor } from '@testing-library/react';
import { useApi } from 'union-kit';

// The docs list these.
test.each(['fetch', 'Request', 'Response', 'ReadableStream', 'TextDecoder', 'TextEncoder'])(
  'jest-environment-jsdom lacks %s',
  (name) => expect(globalThis[name]).toBeUndefined(),
);

test('useApi reads a bare mock with none of them', async () => {
  globalThis.fetch = jest.fn(async () => ({ ok: true, status: 200, json: async () => [1, 2] }));
  const { result } = renderHook(() => useApi('/api/sizes'));
  await waitFor(() => expect(result.current.data).toEqual([1, 2]), { timeout: 30_000 });
  delete globalThis.fetch;
});
