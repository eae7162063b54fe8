/** Like `Element.closest`, but by a function, and through slots and out of shadow trees. */
export function closest(start: Element, holds: (element: Element) => boolean): Element | undefined {
  if (holds(start)) return start;
  const parent =
    start.assignedSlot ?? start.parentElement ?? (start.parentNode as ShadowRoot)?.host;
  return parent ? closest(parent, holds) : undefined;
}
