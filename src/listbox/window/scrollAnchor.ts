/**
 * Notes where a row in view is, the active one if that is. The result scrolls it back there after
 * rows above have turned out taller or shorter than was thought. Safari does not do so by itself.
 */
export function anchorScroll(list: HTMLElement, rows: HTMLElement[]): () => void {
  const { scrollTop, clientHeight, scrollHeight } = list;
  // Who has gone to the end wants the last row.
  if (scrollTop > 0 && scrollTop + clientHeight > scrollHeight - 1) {
    return () => (list.scrollTop = list.scrollHeight);
  }
  const inView = rows.filter(
    ({ offsetTop, offsetHeight }) =>
      offsetTop + offsetHeight > scrollTop && offsetTop < scrollTop + clientHeight,
  );
  const anchor = inView.find((row) => row.querySelector('[data-active]')) ?? inView[0];
  if (!anchor) return () => {};
  const before = anchor.offsetTop;
  return () => {
    const shift = anchor.offsetTop - before;
    // Only if it must: an assignment ends a smooth scroll, or a finger's momentum.
    if (anchor.isConnected && Math.abs(shift) > 1) list.scrollTop = scrollTop + shift;
  };
}
