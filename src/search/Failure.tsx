import { useRef } from 'react';
import type { ReactElement } from 'react';
import { KEEPS_ESCAPE } from '../popup/isolateKeys.js';
import { useEscape } from '../popup/useEscape.js';
import { focusWithin, partOf } from './focusWithin.js';
import { useReturnFocus } from './useReturnFocus.js';
import type { Search } from './useSearch.js';

/** Why a search has failed. It looks like an `ErrorNotice`. */
export function Failure({ search }: { search: Search }): ReactElement {
  return (
    <div className="union-error-notice">
      <span role="alert">{search.failure}</span>
      {search.retry && <Retry search={search} />}
    </div>
  );
}

/** Tab reaches it from the text box, with the list still open. */
function Retry({ search }: { search: Search }): ReactElement {
  const { input, list, attributes, retry, retryLabel = 'Try again' } = search;
  const button = useRef<HTMLButtonElement>(null);
  useEscape(button, () => list.dispatch({ type: 'close', reason: 'cancel' }));
  useReturnFocus(button, input);
  return (
    <button
      ref={button}
      type="button"
      className="union-retry"
      // Safari's Tab passes over a button that has none.
      tabIndex={0}
      {...{ [KEEPS_ESCAPE]: true }}
      {...partOf(list.id, attributes['data-union-name'])}
      {...focusWithin(search)}
      onClick={retry}
    >
      {retryLabel}
    </button>
  );
}
