import type { ReactElement } from 'react';

const OFF_SCREEN = {
  position: 'fixed',
  width: 1,
  height: 1,
  overflow: 'hidden',
  clipPath: 'inset(50%)',
} as const;

/** Text that a screen reader speaks when it changes, and that nobody sees. */
export function Announcement({ text }: { text: string | undefined }): ReactElement {
  return (
    <span aria-live="polite" aria-atomic style={OFF_SCREEN}>
      {text}
    </span>
  );
}
