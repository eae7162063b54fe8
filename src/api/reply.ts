import { decode, encodingsOf } from './body.js';
import { apiError, isText } from './errors.js';

/**
 * The JSON of a reply. It throws the `http` error for a bad status, and else the `parse` error
 * for a body that is not JSON. `label` names the request in messages.
 */
export function readJson(response: Response, bytes: Uint8Array, label: string): unknown {
  const { status } = response;
  const encodings = encodingsOf(bytes, response.headers.get('content-type') ?? '');
  const text = decode(bytes, encodings);
  let body: unknown = text || undefined;
  try {
    body = JSON.parse(text ?? '');
  } catch (cause) {
    if (response.ok) {
      const received =
        text === undefined
          ? `text that is not ${encodings.at(-1)}. Declare its charset`
          : describeText(text.trim(), cause as Error);
      throw apiError(`${label}: expected JSON, received ${received}.`, { kind: 'parse', status });
    }
  }
  if (response.ok) return body;
  // `detail` and `title` are those of problem details (RFC 9457).
  const { detail, message, title, error } = Object(body);
  throw apiError(
    [detail, message, title, error].find(isText) ?? `${label} failed with status ${status}.`,
    { kind: 'http', status, body },
  );
}

function describeText(text: string, syntaxError: Error): string {
  if (!text) return 'an empty body';
  return text[0] === '<' ? 'HTML or XML. Check the URL' : `other text (${syntaxError.message})`;
}
