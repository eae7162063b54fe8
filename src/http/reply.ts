import { findClearMessage } from '../state/clarify.js';
import { apiError } from '../state/errors.js';
import { decode, encodingOf } from './body.js';
import type { SendOptions } from './options.js';
import { withoutQuery } from './prepare.js';
import type { Prepared } from './prepare.js';
import { withoutSecrets } from './secrets.js';

type Bytes = Uint8Array<ArrayBuffer> | undefined;

/** The data of a reply. Only one with a bad status may have lost its `bytes`. */
export function readReply(
  response: Response,
  bytes: Bytes,
  request: Prepared,
  options: SendOptions,
): unknown {
  if (response.ok && options.parse) return options.parse(replay(response, bytes));
  const text = decode(bytes, 'utf-8');
  if (text !== undefined) return readText(response, text, request, options);
  const encoding = encodingOf(response, bytes);
  return readText(response, decode(bytes, encoding), request, options, encoding);
}

/** A response whose body has been read, as it was before. */
function replay(response: Response, bytes: Bytes): Response {
  const { status, headers } = response;
  const copy = new Response(bytes?.length ? bytes : null, { status, headers });
  // The constructor takes none of these but `statusText`, and that only in Latin-1.
  for (const name of ['url', 'redirected', 'type', 'statusText'] as const) {
    Object.defineProperty(copy, name, { value: response[name] });
  }
  copy.clone = () => replay(response, bytes);
  return copy;
}

/**
 * The JSON of a reply, whose `text` is `undefined` where it is not valid in its `encoding`. It throws
 * the `http` error for a bad status, and else the `parse` error for a body that is not JSON.
 */
export function readText(
  { ok, status, headers }: Pick<Response, 'ok' | 'status'> & { headers: Headers | undefined },
  text: string | undefined,
  request: Prepared,
  { isReceipt, findMessage = findClearMessage }: SendOptions,
  encoding?: string,
): unknown {
  const { url, init, label } = request;
  let body: unknown = text || undefined;
  let message: string | undefined;
  try {
    body = JSON.parse(text ?? '');
    if (ok) return body;
    message = findMessage(body);
  } catch (cause) {
    if (ok) {
      if (text === '' ? mayBeEmpty(init.method, status) : isReceipt?.(text)) return undefined;
      const received =
        process.env.NODE_ENV === 'production'
          ? ''
          : `, received ${describeText(text?.trim(), encoding, cause as Error)}`;
      throw apiError(`${label}: expected JSON${received}.`, { kind: 'parse', status });
    }
  }
  message &&= withoutSecrets(withoutQuery(url, message), init.headers);
  const fields = { kind: 'http', status, body, headers } as const;
  throw apiError(message ?? `${label} failed with status ${status}.`, fields, message);
}

/** Whether an empty body is an answer, as it is to a write, and not missing JSON. */
export function mayBeEmpty(method: string, status: number): boolean {
  return method !== 'GET' || status === 204 || status === 205;
}

function describeText(
  text: string | undefined,
  encoding: string | undefined,
  error: Error,
): string {
  if (text === undefined) return `text that is not ${encoding}. Declare its charset`;
  if (!text) return 'an empty body';
  if (text[0] === '<') return 'HTML or XML. Check the URL';
  // Engines quote the body, and anything longer than a word or two may be a token.
  const mayQuote = /^[a-z ]{1,12}$/i.test(text);
  return `other text (${mayQuote ? error.message : error.message.replace(/,? (\.{3})?".*/s, '')})`;
}
