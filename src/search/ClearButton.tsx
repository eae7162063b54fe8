import type { ComponentPropsWithoutRef, ReactElement } from 'react';
import { composeHandlers } from '../dom/composeHandlers.js';
import { useFieldButton } from './useFieldButton.js';
import type { AnySearch } from './useSearch.js';

interface ClearButtonProps extends ComponentPropsWithoutRef<'button'> {
  search: AnySearch;
}

/**
 * It is no tab stop: from the keyboard, deleting the text or the chips does the same. A screen
 * reader does focus it, and then it passes focus on as it goes.
 */
export function ClearButton({ search, onClick, ...own }: ClearButtonProps): ReactElement {
  const { list, clearLabel, translate } = search;
  return (
    <button
      {...own}
      {...useFieldButton(search)}
      className="union-clear"
      tabIndex={-1}
      aria-label={clearLabel ?? translate('clear')}
      onMouseDown={(event) => event.preventDefault()}
      onClick={composeHandlers(onClick, () => list.dispatch({ type: 'clear' }))}
    >
      ×
    </button>
  );
}
