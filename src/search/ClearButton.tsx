import type { ReactElement } from 'react';

interface ClearButtonProps {
  label: string | undefined;
  onClear: () => void;
}

/** It is no tab stop: from the keyboard, deleting the text or the chips does the same. */
export function ClearButton({ label = 'Clear', onClear }: ClearButtonProps): ReactElement {
  return (
    <button
      type="button"
      className="union-clear"
      tabIndex={-1}
      aria-label={label}
      onMouseDown={(event) => event.preventDefault()}
      onClick={onClear}
    >
      ×
    </button>
  );
}
