import type { ReactElement } from 'react';
import { KEEPS_ESCAPE } from '../popup/isolateKeys.js';
import { useEscape } from '../popup/useEscape.js';
import { useFieldButton } from './useFieldButton.js';
import type { AnySearch } from './useSearch.js';

/** Why a search has failed, or a creation, if either has. It looks like an `ErrorNotice`. */
export function renderFailure(search: AnySearch): ReactElement | undefined {
  const { failure, retry } = search;
  const text = failure ?? describeRefusal(search);
  return text === undefined ? undefined : (
    <div className="union-error-notice">
      <span role="alert">{text}</span>
      {failure !== undefined && retry && <Retry search={search} />}
    </div>
  );
}

/** A creation that was refused after its list had closed, under the field. */
export function renderLateRefusal(search: AnySearch): ReactElement | undefined {
  const text = search.list.state.status === 'closed' && describeRefusal(search);
  return text ? (
    <div className="union-error union-refusal" role="alert">
      {text}
    </div>
  ) : undefined;
}

function describeRefusal({ refusal, query, translate }: AnySearch): string | undefined {
  if (!refusal || refusal.text === query?.trim()) return refusal?.reason;
  return `${translate('createError', { label: refusal.text })} ${refusal.reason}`;
}

/** Tab reaches it from the text box, with the list still open. */
function Retry({ search }: { search: AnySearch }): ReactElement {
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
