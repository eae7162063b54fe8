import { readBytes } from './body.js';
import { apiError, toApiError } from './errors.js';
import type { ApiError } from './errors.js';
import type { ApiRequestOptions } from './options.js';
import { readJson } from './reply.js';
import { retryDelay } from './retry.js';
import { checkData } from './schema.js';
import { waitAtMost } from './timers.js';
import { buildUrl, isRead, methodOf } from './url.js';

export type Fetch = (url: string, init: RequestInit) => Promise<Response>;

/** Makes a request, with its retries. It rejects with an `ApiError`, or with the signal's reason. */
export async function send(
  target: string,
  options: ApiRequestOptions = {},
  transport?: Fetch,
): Promise<unknown> {
  const method = methodOf(options);
  const { signal, parse, timeout = 30_000, maxBytes = 100_000_000 } = options;
  const { retry = isRead(method) ? 2 : 0 } = options;
  // Messages end up on screens and in logs, and a query may hold a secret.
  const label = `${method} ${target}`.replace(/\?.*/, '');
  const [url, init] = prepare(target, options, label);
  let retryAfter: string | null | undefined;

  async function exchange(signal: AbortSignal): Promise<unknown> {
    let response: Response | undefined;
    let bytes: Uint8Array<ArrayBuffer> | undefined;
    try {
      response = await (transport ?? fetch)(url, { ...init, method, signal });
      retryAfter = response.headers.get('retry-after');
      bytes = await readBytes(response, maxBytes);
    } catch (cause) {
      // A bad status says more than the loss of its body.
      if (response?.ok !== false) {
        // In production the message may be on a user's screen, where this would not help.
        const hint = process.env.NODE_ENV === 'production' ? '' : ' Check the server, and CORS.';
        throw toApiError(cause, (why) => `${label}: network failure (${why}).${hint}`, 'network');
      }
    }
    if (!response.ok) return readJson(response, bytes ?? new Uint8Array(), label);
    if (!bytes) {
      throw apiError(`${label}: the reply is over maxBytes (${maxBytes}).`, { kind: 'tooLarge' });
    }
    if (parse) return parse(new Response(bytes.length ? bytes : null, response));
    const needsBody = method === 'GET' && response.status !== 204 && response.status !== 205;
    return bytes.length || needsBody ? readJson(response, bytes, label) : undefined;
  }

  for (let retriesMade = 0; ; retriesMade++) {
    const attempt = new AbortController();
    let error: ApiError;
    try {
      const checked = await waitAtMost(timeout, signal, async () =>
        checkData(await exchange(attempt.signal), options.schema),
      );
      if (checked && !checked.error) return checked.data;
      error =
        checked?.error ?? apiError(`${label} timed out after ${timeout} ms.`, { kind: 'timeout' });
    } catch (cause) {
      error = toApiError(cause);
    }
    // Whatever is still arriving is not wanted.
    attempt.abort();
    if (signal?.aborted) throw signal.reason;
    const delay = retriesMade < retry ? retryDelay(error, retriesMade, retryAfter) : undefined;
    if (!delay) throw error;
    retryAfter = undefined;
    await waitAtMost(delay, signal);
  }
}

function prepare(target: string, options: ApiRequestOptions, label: string): [string, RequestInit] {
  const { json, credentials = 'same-origin' } = options;
  try {
    const headers = new Headers(options.headers);
    const defaultToJson = (name: string): void =>
      headers.set(name, headers.get(name) ?? 'application/json');
    if (!options.parse) defaultToJson('accept');
    if (json !== undefined) defaultToJson('content-type');
    const body = JSON.stringify(json) ?? options.body;
    // `fetch` refuses a stream as a body without `duplex`.
    const init = { headers, body, credentials, duplex: 'half' };
    return [buildUrl(target, options.params).href, init];
  } catch (cause) {
    const hint =
      process.env.NODE_ENV === 'production'
        ? ''
        : ' Check its headers, json and URL: a relative one needs a page or a baseUrl.';
    throw toApiError(cause, (why) => `${label} cannot be sent (${why}).${hint}`);
  }
}
