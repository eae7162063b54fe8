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
  const reached = new WeakSet<EventTarget>();
  const hear = (event: Event): void =>
    listener(event as WindowEventMap[Type], event.composedPath()[0] as Partial<Element>);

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
  };
}

/** Keeps from the page the keys that `takes` claims as they go down, until they are up again. */
export function isolateKeys(
  takes: (event: KeyboardEvent, target: Partial<Element>) => boolean,
): Reach {
  const down = new Set<string>();
  return listenFirst(['keydown', 'keypress', 'keyup'], (event, target) => {
    const { type, key } = event;
    if (type === 'keydown') {
      if (takes(event, target)) down.add(key);
      else down.delete(key);
    }
    if (down.has(key)) event.stopImmediatePropagation();
    if (type === 'keyup') down.delete(key);
  });
}

/**
 * Nothing can get ahead of a listener that the window had before the kit loaded, as a modal of
 * Mantine's in an app's shell has before a lazy route. It leaves a target with this attribute alone.
 */
export const KEEPS_ESCAPE = 'data-mantine-stop-propagation';
