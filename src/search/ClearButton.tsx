import { useRef } from 'react';
import type { ComponentPropsWithoutRef, ReactElement } from 'react';
import { composeHandlers } from '../dom/composeHandlers.js';
import { focusWithin, partOf } from './focusWithin.js';
import { useReturnFocus } from './useReturnFocus.js';
import type { Search } from './useSearch.js';

interface ClearButtonProps extends ComponentPropsWithoutRef<'button'> {
  search: Search;
}

/**
 * It is no tab stop: from the keyboard, deleting the text or the chips does the same. A screen
 * reader does focus it, and then it passes focus on as it goes.
 */
export function ClearButton({ search, onClick, ...own }: ClearButtonProps): ReactElement {
  const { input, list, attributes, clearLabel = 'Clear' } = search;
  const button = useRef<HTMLButtonElement>(null);
  useReturnFocus(button, input);
  return (
    <button
      {...own}
      {...partOf(list.id, attributes['data-union-name'])}
      {...focusWithin(search)}
      ref={button}
      type="button"
      className="union-clear"
      tabIndex={-1}
      aria-label={clearLabel}
      onMouseDown={(event) => event.preventDefault()}
      onClick={composeHandlers(onClick, () => list.dispatch({ type: 'clear' }))}
    >
      ×
    </button>
  );
}
