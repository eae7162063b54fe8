import { useRef } from 'react';
import type { ReactElement } from 'react';
import { KEEPS_ESCAPE } from '../dom/listenFirst.js';
import { focusWithin, partOf } from './picker.js';
import type { Picker } from './picker.js';
import { useReturnFocus } from './useReturnFocus.js';
import type { Search } from './useSearch.js';
import { useEscape } from '../popup/useEscape.js';

interface FailureProps {
  search: Search;
  picker: Picker;
}

/** Why a search has failed. It looks like an `ErrorNotice`. */
export function Failure(props: FailureProps): ReactElement {
  return (
    <div className="union-error-notice">
      <span role="alert">{props.search.failure}</span>
      {props.search.retry && <Retry {...props} />}
    </div>
  );
}

/** Tab reaches it from the text box, with the list still open. */
function Retry({ search, picker }: FailureProps): ReactElement {
  const { input, listId, attributes, setSession, retry, retryLabel = 'Try again' } = search;
  const button = useRef<HTMLButtonElement>(null);
  useEscape(button, () => setSession(undefined));
  useReturnFocus(button, input);
  return (
    <button
      ref={button}
      type="button"
      className="union-retry"
      // Safari's Tab passes over a button that has none.
      tabIndex={0}
      {...{ [KEEPS_ESCAPE]: true }}
      {...partOf(listId, attributes['data-union-name'])}
      {...focusWithin(search, picker)}
      onClick={retry}
    >
      {retryLabel}
    </button>
  );
}
