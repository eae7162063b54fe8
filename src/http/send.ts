import { attempt } from './attempt.js';
import { setCacheMode } from './cacheMode.js';
import type { Fetch, SendOptions } from './options.js';
import { prepare } from './prepare.js';
import { retryDelay } from './retry.js';
import { waitUpTo } from './timers.js';
import { isRead } from './url.js';

/** Makes a request, with its retries. It rejects with an `ApiError`, or with the signal's reason. */
export async function send(
  target: string,
  options: SendOptions,
  transport?: Fetch,
): Promise<unknown> {
  const request = prepare(target, options);
  const { url, init } = request;
  const { signal, retry = isRead(init.method) ? 2 : 0 } = options;
  // A write's mode holds for the GET that its redirect leads to.
  setCacheMode(url.href, init, options.cacheMode ?? (isRead(init.method) ? undefined : 'no-cache'));
  for (let retriesMade = 0; ; retriesMade++) {
    const outcome = await attempt(request, options, transport);
    if (!outcome.error) return outcome.data;
    const delay = retriesMade < retry && retryDelay(outcome.error, retriesMade);
    if (!delay) throw outcome.error;
    await waitUpTo(delay, signal);
    // A failure can be cached too.
    setCacheMode(url.href, init, 'no-cache');
  }
}
