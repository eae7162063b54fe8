import { useState } from 'react';
import type { RefObject } from 'react';
import { useCommitEffect } from '../dom/useCommitEffect.js';

/** Mounts when all of a list's rows are replaced, at which WebKit scrolls it to the start. */
export function KeepScroll({ scroller }: { scroller: RefObject<HTMLElement | null> }): null {
  const [restore] = useState(() => noteScroll(scroller.current!));
  useCommitEffect(() => restore(), [restore]);
  return null;
}

function noteScroll(list: HTMLElement): () => void {
  let top = list.scrollTop;
  return () => {
    if (top) list.scrollTop = top;
    // Once, though StrictMode asks twice.
    top = 0;
  };
}
