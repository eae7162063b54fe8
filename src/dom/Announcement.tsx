import type { ReactElement } from 'react';
import { useHydrated } from './useHydrated.js';

const OFF_SCREEN = {
  position: 'fixed',
  width: 1,
  height: 1,
  overflow: 'hidden',
  clipPath: 'inset(50%)',
} as const;

/** Text that a screen reader speaks when it changes, and that nobody sees. */
export function Announcement({ text }: { text: string | undefined }): ReactElement | null {
  // A strict `style-src` blocks a style in server markup, but not one that React sets.
  return useHydrated() ? (
    <span aria-live="polite" aria-atomic style={OFF_SCREEN}>
      {text}
    </span>
  ) : null;
}
