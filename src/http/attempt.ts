import { apiError, toApiError } from '../state/errors.js';
import { readBytes } from './body.js';
import { noteCaching } from './cacheMode.js';
import type { Fetch, SendOptions } from './options.js';
import { withoutQuery } from './prepare.js';
import type { Prepared } from './prepare.js';
import { readReply } from './reply.js';
import { checkData } from './schema.js';
import type { Checked } from './schema.js';
import { isStandIn, readStandIn } from './standIn.js';
import { waitUpTo } from './timers.js';

/**
 * Sends a request once, and reads and checks its reply. It rejects only for an abort, and ends on
 * time whether or not `transport` heeds its own signal.
 */
export async function attempt(
  request: Prepared,
  options: SendOptions,
  transport: Fetch | undefined,
): Promise<Checked> {
  const { url, init, label } = request;
  const { signal, timeout = 30_000, maxBytes = 100_000_000 } = options;
  const controller = new AbortController();

  async function exchange(): Promise<unknown> {
    let response: Response | undefined;
    let bytes: Uint8Array<ArrayBuffer> | undefined;
    try {
      response = await (transport ?? fetch)(url.href, { ...init, signal: controller.signal });
      if (process.env.NODE_ENV !== 'production') {
        if (isStandIn(response)) return readStandIn(response, request, options);
      }
      noteCaching(url.href, init.method, response);
      bytes = await readBytes(response, maxBytes);
    } catch (cause) {
      // A bad status says more than the loss of its body.
      if (response?.ok !== false) {
        // In production the message may be on a user's screen, where this would not help.
        const hint = process.env.NODE_ENV === 'production' ? '' : ' Check the server, and CORS.';
        const describe = (why: string): string =>
          `${label}: network failure (${withoutQuery(url, why)}).${hint}`;
        throw toApiError(cause, describe, 'network');
      }
    }
    if (response.ok && !bytes) {
      throw apiError(`${label}: the reply is over maxBytes (${maxBytes}).`, { kind: 'tooLarge' });
    }
    return readReply(response, bytes, request, options);
  }

  try {
    const checked = await waitUpTo(timeout, signal, async () =>
      checkData(await exchange(), options.schema),
    );
    if (!checked) throw apiError(`${label} timed out after ${timeout} ms.`, { kind: 'timeout' });
    return checked;
  } catch (cause) {
    // Whatever is still arriving is not wanted.
    controller.abort();
    if (signal?.aborted) throw signal.reason;
    return { error: toApiError(cause) };
  }
}
