/** A reply's bytes, or `undefined` as soon as there are more than `maxBytes` of them. */
export async function readBytes(
  response: Response,
  maxBytes: number,
): Promise<Uint8Array<ArrayBuffer> | undefined> {
  const stream = response.body?.getReader?.();
  // React Native and the polyfills used with Jest have no streams.
  if (!stream) {
    const whole = new Uint8Array(await response.arrayBuffer());
    return whole.length > maxBytes ? undefined : whole;
  }
  const chunks: [chunk: Uint8Array, offset: number][] = [];
  let size = 0;
  for (let chunk; (chunk = (await stream.read()).value);) {
    chunks.push([chunk, size]);
    size += chunk.length;
    if (size > maxBytes) return undefined;
  }
  const bytes = new Uint8Array(size);
  for (const [chunk, offset] of chunks) bytes.set(chunk, offset);
  return bytes;
}

/** The encodings to try: the byte-order mark's, or else UTF-8 and then the declared one. */
export function encodingsOf(bytes: Uint8Array, contentType: string): string[] {
  const start = bytes.subarray(0, 3).join();
  if (start.startsWith('255,254')) return ['utf-16le'];
  if (start.startsWith('254,255')) return ['utf-16be'];
  const declared = /charset="?([^\s";]+)/i.exec(contentType)?.[1];
  return declared && start !== '239,187,191' ? ['utf-8', declared] : ['utf-8'];
}

/** The text in the first encoding that the bytes are valid in, if any. */
export function decode(bytes: Uint8Array, encodings: string[]): string | undefined {
  for (const encoding of encodings) {
    try {
      const decoder = new TextDecoder(encoding, { fatal: true });
      // Unless it streams, Node 20 reads windows-1252 as ISO 8859-1, and loses "€" and curly quotes.
      const text = decoder.decode(bytes, { stream: encoding !== 'utf-8' }) + decoder.decode();
      // UTF-16 and UTF-32 can pass for a narrower encoding, with zeros between the letters.
      if (!text.includes('\0')) return text;
    } catch {
      // The bytes are not valid in this encoding, or there is none of that name.
    }
  }
  return undefined;
}
