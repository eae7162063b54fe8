import type { Loader } from '@storybook/react-vite';
import type { RequestHandler } from 'msw';
import { setupWorker } from 'msw/browser';

const worker = setupWorker();
let started: Promise<unknown> | undefined;

/** Answers a story's real `fetch` calls with the MSW handlers in its `parameters.api`. */
export const mockApi: Loader = async ({ parameters }) => {
  const handlers: RequestHandler[] | undefined = parameters.api;
  if (!handlers) return;
  started ??= worker.start({
    quiet: true,
    onUnhandledRequest: 'bypass',
    // Relative, so that the static build works under any path.
    serviceWorker: {
      url: import.meta.env.MODE === 'test' ? '/mockServiceWorker.js' : './mockServiceWorker.js',
    },
  });
  await started;
  // A docs page shows several stories at once, so handlers add up; the newest wins.
  worker.use(...handlers);
};
