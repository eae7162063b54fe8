import type { RefObject } from 'react';
import { isolateKeys } from '../dom/listenFirst.js';
import { useCommitEffect } from '../dom/useCommitEffect.js';
import { isComposing } from '../search/handleKey.js';

/** For each text box whose list is open, how to close that. */
const closers = new WeakMap<object, () => void>();

const isolateEscape = isolateKeys((event, target) => {
  const close = closers.get(target);
  if (!close || event.key !== 'Escape') return false;
  // During a composition the key is the IME's. It is no more the dialog's than otherwise.
  if (!isComposing(event)) {
    // A native <dialog> closes unless the key is cancelled.
    event.preventDefault();
    close();
  }
  return true;
});

/** While the caller is mounted, Escape in `input` calls `close`, and the page does not hear it. */
export function useEscape(input: RefObject<HTMLElement | null>, close: () => void): void {
  useCommitEffect(() => {
    const element = input.current!;
    isolateEscape(element);
    closers.set(element, close);
    return () => {
      closers.delete(element);
    };
  });
}
