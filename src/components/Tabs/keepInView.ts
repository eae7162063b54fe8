// These read offsets, which a dialog's opening transform does not change, and never call
// `scrollIntoView`, which would scroll the page as well.

/** Scrolls the list so that a tab which is cut off is in its middle, with its neighbours beside it. */
export function reveal(list: HTMLElement, tab: HTMLElement): void {
  if (isInView(list, tab)) return;
  const { left, top } = offsetIn(list, tab);
  list.scrollLeft = left - (list.clientWidth - tab.offsetWidth) / 2;
  list.scrollTop = top - (list.clientHeight - tab.offsetHeight) / 2;
}

/**
 * Reveals a tab now, and again when sizes change, as when the list is first shown or its counts
 * arrive, unless the user has scrolled away from it. Gives the function that ends this.
 */
export function keepInView(list: HTMLElement, tab: HTMLElement): (() => void) | undefined {
  // jsdom has no layout.
  if (!globalThis.ResizeObserver) return undefined;
  reveal(list, tab);
  let follows = true;
  const onScroll = (): void => void (follows = isInView(list, tab));
  const observer = new ResizeObserver(() => follows && reveal(list, tab));
  for (const element of [list, list.firstElementChild!]) observer.observe(element);
  list.addEventListener('scroll', onScroll);
  return () => {
    observer.disconnect();
    list.removeEventListener('scroll', onScroll);
  };
}

function isInView(list: HTMLElement, tab: HTMLElement): boolean {
  const { left, top } = offsetIn(list, tab);
  return (
    fits(left - list.scrollLeft, tab.offsetWidth, list.clientWidth) &&
    fits(top - list.scrollTop, tab.offsetHeight, list.clientHeight)
  );
}

function offsetIn(list: Element, element: Element | null): { left: number; top: number } {
  if (!element || element === list) return { left: 0, top: 0 };
  const { offsetLeft, offsetTop, offsetParent } = element as HTMLElement;
  const { left, top } = offsetIn(list, offsetParent);
  return { left: left + offsetLeft, top: top + offsetTop };
}

// Offsets are rounded to whole pixels.
function fits(start: number, size: number, room: number): boolean {
  return start >= -1 && start + size <= room + 1;
}
