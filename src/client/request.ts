import type { Fetch, SendOptions } from '../http/options.js';
import { checkPayload, isReceipt, isStream, fitToBody } from '../http/payload.js';
import { withoutSecrets } from '../http/secrets.js';
import { send } from '../http/send.js';
import { isRead, methodOf } from '../http/url.js';
import { findClearMessage } from '../state/clarify.js';
import { isApiError } from '../state/errors.js';

const refusals = /* @__PURE__ */ new WeakSet<object>();

let writeCount = 0;

/** How many requests other than reads have been made, by any client. */
export function countWrites(): number {
  return writeCount;
}

/** Whether an error is that of a write which was never sent, or got no answer but a 4xx. */
export function isRefusal(error: unknown): boolean {
  return refusals.has(Object(error));
}

/** `send`, with all that only bodies and writes need. `addHeaders` wraps each attempt. */
export async function sendForClient(
  url: string,
  given: SendOptions,
  transport: Fetch,
  addHeaders: (transport: Fetch) => Fetch,
): Promise<unknown> {
  const isWrite = !isRead(methodOf(given));
  if (isWrite) writeCount++;
  let sentHeaders: RequestInit['headers'];
  function findMessage(body: unknown): string | undefined {
    const message = findClearMessage(body);
    return message && withoutSecrets(message, sentHeaders);
  }
  const options = { ...given, findMessage };
  if (isWrite && !given.forCache) options.isReceipt = isReceipt;
  if (isStream(given.body)) options.retry = 0;

  let unrefused = 0;
  const counting: Fetch = async (href, init) => {
    unrefused++;
    sentHeaders = init.headers;
    const response = await transport(href, fitToBody(init));
    // A mock may give nothing. After a redirect, the 4xx is the answer to another request.
    if (response?.status >= 400 && response.status < 500 && !response.redirected) unrefused--;
    return response;
  };

  try {
    checkPayload(url, options);
    return await send(url, options, addHeaders(counting));
  } catch (error) {
    // The reason of an abort may be that of other requests too.
    if (isWrite && !unrefused && isApiError(error)) refusals.add(error);
    throw error;
  }
}
