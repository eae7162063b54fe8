import type { ReactElement } from 'react';
import { KEEPS_ESCAPE } from '../popup/isolateKeys.js';
import { useEscape } from '../popup/useEscape.js';
import { useFieldButton } from './useFieldButton.js';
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
  const { list, retry, retryLabel, translate } = search;
  const button = useFieldButton(search);
  useEscape(button.ref, () => list.dispatch({ type: 'close', reason: 'cancel' }));
  return (
    <button
      {...button}
      className="union-retry"
      // Safari's Tab passes over a button that has none.
      tabIndex={0}
      {...{ [KEEPS_ESCAPE]: true }}
      onClick={retry}
    >
      {retryLabel ?? translate('retry')}
    </button>
  );
}
