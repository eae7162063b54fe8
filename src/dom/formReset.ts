const handlers = new WeakMap<Element, () => void>();

/**
 * Calls `handler` whenever the form that `field` belongs to at that moment is reset, just before
 * the browser restores its fields. `field` is a listed element, such as a `<select>`, `<input>` or
 * `<fieldset>`. There is nothing to clean up: the handler goes when the element does.
 */
export function onFormReset(field: Element, handler: () => void): void {
  handlers.set(field, handler);
  // One listener serves every field. It is on the root, since the event does not leave a shadow tree.
  field.getRootNode().addEventListener('reset', followReset, true);
}

// The app's own listeners may yet cancel the event or stop it, so queue up behind them at each
// stop on its path, and act at the last one that it reaches.
function followReset(event: Event): void {
  const path = event.composedPath();
  // Anything may fire an event of this name. Not `instanceof`, which a form in a frame would fail.
  if (Reflect.get(path[0]!, Symbol.toStringTag) !== 'HTMLFormElement') return;
  const finish = (seen: Event): void => {
    if (seen !== event || event.defaultPrevented) return;
    if (!event.cancelBubble && event.currentTarget !== path.at(-1)) return;
    // From the prototype, since a field named "elements" hides the form's own property.
    for (const field of Reflect.get(HTMLFormElement.prototype, 'elements', path[0])) {
      handlers.get(field)?.();
    }
  };
  for (const stop of path) stop.addEventListener('reset', finish, { once: true });
}
