const handlers = /* @__PURE__ */ new Set<() => void>();

/** Calls `handler` when the page has loaded or is come back to, until the result is called. */
export function onPageShow(handler: () => void): () => void {
  // One listener serves every control: adding it again changes nothing.
  addEventListener('pageshow', callHandlers);
  handlers.add(handler);
  return () => handlers.delete(handler);
}

function callHandlers(): void {
  // A copy, since a handler may cause a render, which adds it anew.
  for (const handler of [...handlers]) handler();
}
