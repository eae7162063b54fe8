import { toApiError } from '../state/errors.js';
import type { ApiError } from '../state/errors.js';
import { toHeaders } from './headers.js';
import type { SendOptions } from './options.js';
import { buildUrl, isRead, methodOf } from './url.js';

/** A request that is ready for `fetch`. */
export interface Prepared {
  url: URL;
  init: RequestInit & { method: string };
  /** Names the request in messages. */
  label: string;
}

/** Builds a request, or throws the `thrown` error that says why it cannot be sent. */
export function prepare(target: string, options: SendOptions): Prepared {
  const { json, credentials, cache } = options;
  const method = methodOf(options);
  try {
    const url = buildUrl(target, options.params);
    // `fetch` would refuse these in the words that it has for a lost connection.
    if (url.username || url.password) {
      const detail =
        process.env.NODE_ENV === 'production'
          ? ''
          : ': send its user and password in `authorization`';
      throw new TypeError(`Invalid URL${detail}`);
    }
    const body = JSON.stringify(json) ?? options.body;
    if (process.env.NODE_ENV !== 'production') checkMethod(method, body);

    const headers = toHeaders(options.headers);
    if (!options.parse && !headers.has('accept')) headers.set('accept', 'application/json');
    if (json !== undefined && !headers.has('content-type')) {
      headers.set('content-type', 'application/json');
    }
    // The DOM's types allow no `undefined` in these, though `fetch` does.
    const init = { method, headers, body, credentials } as Prepared['init'];
    if (cache) init.cache = cache;
    // `fetch` refuses it in any other mode.
    if (cache === 'only-if-cached') init.mode = 'same-origin';
    return { url, init, label: labelOf(method, target) };
  } catch (cause) {
    throw unsendable(target, method, cause);
  }
}

/** Messages end up on screens and in logs, so this has no query or fragment. */
function labelOf(method: string, target: string): string {
  return `${method} ${target}`.replace(/[?#].*/s, '');
}

/** The `thrown` error for a request that cannot be sent. */
export function unsendable(target: string, method: string, cause: unknown): ApiError {
  const hint =
    process.env.NODE_ENV === 'production'
      ? ''
      : ' Check its headers, params, json and URL: a relative one needs a page or a baseUrl.';
  // In a URL that may be invalid, nothing tells where a password begins.
  const label = target.includes('@') ? method : labelOf(method, target);
  return toApiError(cause, (why) => `${label} cannot be sent (${why}).${hint}`);
}

/** Servers, and some kinds of `fetch`, repeat the URL in their messages. */
export function withoutQuery(url: URL, message: string): string {
  return message.replaceAll(url.search, '');
}

function checkMethod(method: string, body: unknown): void {
  if (!/^[\w!#$%&'*+.^`|~-]+$/.test(method) || /^(CONNECT|TRAC[EK])$/.test(method)) {
    throw new TypeError('`method` is none that fetch can send');
  }
  if (body != null && isRead(method)) throw new TypeError('a body needs a `method` such as POST');
}
