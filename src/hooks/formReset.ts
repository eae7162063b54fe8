const handlers = new WeakMap<Element, () => void>();

/**
 * Calls `handler` whenever the form that `field` belongs to at that moment is reset, just before
 * the browser restores its fields. `field` is a listed element, such as a `<select>`, `<input>` or
 * `<fieldset>`. There is nothing to clean up: the handler goes when the element does.
 */
export function onFormReset(field: Element, handler: () => void): void {
  handlers.set(field, handler);
  // One listener serves every field. The event does not leave a shadow root, and a field that is
  // mounted detached may later join a form elsewhere in the document.
  for (const root of [field.getRootNode(), field.ownerDocument]) {
    root.addEventListener('reset', followReset, true);
  }
}

// The app's own listeners may yet cancel the event or stop it, so queue up behind them at each
// stop on its path, and act at the last one that it reaches.
function followReset(event: Event): void {
  const path = event.composedPath();
  const finish = (seen: Event): void => {
    const lastStop = seen.cancelBubble || seen.currentTarget === path.at(-1);
    if (seen !== event || !lastStop || seen.defaultPrevented) return;
    // From the prototype, since a field named "elements" hides the form's own property.
    const fields: Iterable<Element> = Reflect.get(HTMLFormElement.prototype, 'elements', path[0]);
    for (const field of fields) handlers.get(field)?.();
  };
  for (const stop of path) stop.addEventListener('reset', finish, { once: true });
}
