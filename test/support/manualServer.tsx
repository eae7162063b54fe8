import { act, renderHook } from '@testing-library/react';
import { ApiProvider, createApiClient } from 'union-kit';

/** A client whose requests wait until the test answers them, for races in an exact order. */
export function manualServer(options = {}) {
  const calls = [];
  const client = createApiClient({
    retry: 0,
    ...options,
    // It ignores its signal, as a reply that is already on its way does.
    fetch: (url, init) =>
      new Promise((resolve, reject) => {
        const { pathname, search } = new URL(url);
        calls.push({
          ...init,
          url,
          path: pathname + search,
          reply: (data, status = 200, headers = {}) =>
            settle(() => resolve(jsonResponse(data, status, headers))),
          /** `reply`, for several in one turn. */
          answer: (data) => resolve(jsonResponse(data, 200, {})),
          drop: () => settle(() => reject(new TypeError('Failed to fetch'))),
        });
      }),
  });
  const wrapper = ({ children }) => <ApiProvider client={client}>{children}</ApiProvider>;

  /** Renders a hook, and keeps the result of every render. */
  function mount(useHook, initialProps?, renderOptions?) {
    const renders = [];
    const useRecorded = (props) => {
      const result = useHook(props);
      renders.push(result);
      return result;
    };
    return { renders, ...renderHook(useRecorded, { wrapper, initialProps, ...renderOptions }) };
  }

  return { client, calls, wrapper, mount };
}

/** Does something, and lets all that follows from it without a timer happen. */
export async function settle(action = () => {}) {
  await act(async () => {
    action();
    for (let turn = 0; turn < 60; turn++) await undefined;
  });
}

// No stream, so that reading it takes only microtasks.
function jsonResponse(data, status, headers) {
  const bytes = new TextEncoder().encode(JSON.stringify(data));
  return {
    ok: status < 300,
    status,
    headers: new Headers(headers),
    arrayBuffer: async () => bytes,
  };
}
