'use client';

import { useInsertionEffect, useState } from 'react';
import type { ApiClient } from '../client/clientTypes.js';
import { trackMutation } from '../client/writes/mutation.js';
import type { ApiMutation, RunWrite } from '../client/writes/mutation.js';
import { runWrite } from '../client/writes/runWrite.js';
import type { ApiMutationOptions } from '../client/writes/runWrite.js';
import { useExternalState } from './useApi/useExternalState.js';
import { useApiClient } from './useApiClient/useApiClient.js';

/**
 * A write, and the state of its latest call. It can show its effect at once, and refresh what it
 * made out of date. The function and the options may be written inline.
 *
 * @example
 * const save = useApiMutation(
 *   (name: string, api) => api.request('/api/names', { method: 'POST', json: { name } }),
 *   { invalidates: ['/api/names'] },
 * );
 * return <button onClick={() => save.mutate('Ada')}>Add</button>;
 */
export function useApiMutation<Input = void, T = unknown>(
  write: (input: Input, api: ApiClient) => T | PromiseLike<T>,
  options: ApiMutationOptions<Input> = {},
): ApiMutation<Input, T> {
  const client = useApiClient();
  const run: RunWrite<Input, T> = (input, earlier) =>
    runWrite(client, write, input, options, options.inOrder ? earlier : undefined);
  const [tracker] = useState(() => trackMutation(run));
  useInsertionEffect(() => tracker.commit(run));
  // Not React state: inside a form action, React would hold `loading` back until the write ended.
  return useExternalState(tracker);
}
