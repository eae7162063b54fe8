type Listener<Type extends keyof WindowEventMap> = (
  event: WindowEventMap[Type],
  /** Where the event began, even inside a shadow tree. It may be no element. */
  target: Partial<Element>,
) => void;

/** Extends a listener to the frame or the shadow tree that an element is in. */
export type Reach = (element: Element) => void;

/**
 * Hears events before the rest of the page. Dialogs capture them on the document or the window, and
 * listeners on one target run in the order in which they were added, so call this as a module loads.
 */
export function listenFirst<Type extends keyof WindowEventMap>(
  types: readonly Type[],
  listener: Listener<Type>,
): Reach {
  // From outside a closed shadow tree its host seems to be the target, so its own listener decides.
  const closedHosts = new WeakSet<EventTarget>();

  function hear(event: Event): void {
    const target = event.composedPath()[0]!;
    if (!closedHosts.has(target)) listener(event as WindowEventMap[Type], target as Element);
  }

  // Adding a listener again changes nothing, but a table may do it a thousand times.
  const reached = new WeakSet<EventTarget>();
  function listenOn(target: EventTarget | null | undefined): void {
    if (!target || reached.has(target)) return;
    reached.add(target);
    for (const type of types) target.addEventListener(type, hear, true);
  }

  listenOn(globalThis.document?.defaultView);
  return (element) => {
    listenOn(element.ownerDocument.defaultView);
    const root = element.getRootNode();
    if (root !== element.ownerDocument) listenOn(root);
    if ((root as ShadowRoot).mode === 'closed') closedHosts.add((root as ShadowRoot).host);
  };
}
