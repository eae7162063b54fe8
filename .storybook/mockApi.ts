import type { Loader } from '@storybook/react-vite';
import { getResponse, type RequestHandler } from 'msw';

const network = globalThis.fetch;
let handlers: RequestHandler[] = [];

/**
 * Answers a story's `fetch` calls with the MSW handlers in its `parameters.api`. It does so in the
 * page, since MSW's service worker unregisters itself as one page closes, under the next one.
 */
export const mockApi: Loader = ({ parameters }) => {
  if (!parameters.api) return;
  // A docs page shows several stories at once, so handlers add up; the newest wins.
  handlers = [...new Set<RequestHandler>([...parameters.api, ...handlers])];
  globalThis.fetch = mockFetch;
};

async function mockFetch(input: RequestInfo | URL, init?: RequestInit): Promise<Response> {
  const request = new Request(input, init);
  const { signal } = request;
  signal.throwIfAborted();
  const response = await new Promise<Response | undefined>((resolve, reject) => {
    signal.addEventListener('abort', () => reject(signal.reason));
    getResponse(handlers, request.clone()).then(resolve, reject);
  });
  if (response?.type === 'error') throw new TypeError('Failed to fetch');
  return response ?? network(request);
}
