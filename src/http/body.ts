/** A reply's bytes, or `undefined` as soon as there are more than `maxBytes` of them. */
export async function readBytes(
  response: Response,
  maxBytes: number,
): Promise<Uint8Array<ArrayBuffer> | undefined> {
  const stream = response.body?.getReader?.();
  // An empty reply has no stream, and neither has one from a polyfill.
  if (!stream) {
    const whole = new Uint8Array(await response.arrayBuffer());
    return whole.length > maxBytes ? undefined : whole;
  }
  const chunks: Uint8Array<ArrayBuffer>[] = [];
  let size = 0;
  while (true) {
    const { value: chunk } = await stream.read();
    if (!chunk) break;
    chunks.push(chunk);
    size += chunk.length;
    if (size > maxBytes) return undefined;
  }
  if (chunks.length === 1) return chunks[0];
  const bytes = new Uint8Array(size);
  let offset = 0;
  for (const chunk of chunks) {
    bytes.set(chunk, offset);
    offset += chunk.length;
  }
  return bytes;
}

/** By a byte-order mark's first byte, with which no JSON can start. */
const MARKED: Record<number, string> = { 0xef: 'utf-8', 0xfe: 'utf-16be', 0xff: 'utf-16le' };

/** The encoding that a reply claims: by its byte-order mark, or else by its header. */
export function encodingOf(response: Response, bytes: Uint8Array | undefined): string {
  const declared = /charset="?([^\s";]+)/i.exec(response.headers.get('content-type') ?? '');
  return MARKED[bytes?.[0] ?? 0] ?? declared?.[1] ?? 'utf-8';
}

/** The text, if the bytes are valid in this encoding and there is one of that name. */
export function decode(bytes: Uint8Array | undefined, encoding: string): string | undefined {
  try {
    const decoder = new TextDecoder(encoding, { fatal: true });
    // Unless it streams, Node 20 reads windows-1252 as ISO 8859-1, and loses "€" and curly quotes.
    const text =
      encoding === 'utf-8'
        ? decoder.decode(bytes)
        : decoder.decode(bytes, { stream: true }) + decoder.decode();
    // UTF-16 and UTF-32 can pass for a narrower encoding, with zeros between the letters.
    return text.includes('\0') ? undefined : text;
  } catch {
    return undefined;
  }
}
