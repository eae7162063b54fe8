import type { RefObject } from 'react';
import { isComposing } from '../dom/isComposing.js';
import { useCommitEffect } from '../dom/useCommitEffect.js';
import { isolateKeys } from './isolateKeys.js';

/** For each element that can have focus while its popup is open, how to close that. */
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

/** While the caller is mounted, Escape in `focused` calls `close`, and the page does not hear it. */
export function useEscape(focused: RefObject<HTMLElement | null>, close: () => void): void {
  useCommitEffect(() => {
    const element = focused.current!;
    isolateEscape(element);
    closers.set(element, close);
    return () => {
      closers.delete(element);
    };
  });
}
