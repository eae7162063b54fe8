const handlers = new WeakMap<Node, () => void>();

/**
 * Calls `handler` when Conform's `update` or `reset` has written to `field` or to an input in it.
 * They fire no event, and change `data-conform` instead. The handler goes when the element does.
 */
export function onConformUpdate(field: Element, handler: () => void): void {
  if (!handlers.has(field)) {
    const observer = new MutationObserver(() => handlers.get(field)!());
    observer.observe(field, { attributeFilter: ['data-conform'], subtree: true });
  }
  handlers.set(field, handler);
}
