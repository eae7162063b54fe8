/** A list's `ref`. When what has focus in the list goes, the row that is now in its place gets it. */
export function keepFocus(list: HTMLElement): () => void {
  let focused: Element | undefined;
  let place = 0;

  function follow(): void {
    const rows = [...list.querySelectorAll<HTMLElement>('li button')];
    const active = document.activeElement;
    if (active && list.contains(active)) {
      focused = active;
      const before = Node.DOCUMENT_POSITION_PRECEDING;
      place = rows.filter((row) => active.compareDocumentPosition(row) & before).length;
    } else if (active === document.body && focused && !focused.isConnected) {
      (rows[place] ?? rows.at(-1) ?? list).focus({ preventScroll: true });
    }
  }

  const observer = new MutationObserver(follow);
  observer.observe(list, { childList: true, subtree: true });
  list.addEventListener('focusin', follow);
  return () => {
    observer.disconnect();
    list.removeEventListener('focusin', follow);
  };
}
