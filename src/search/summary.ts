import type { Search } from './useSearch.js';

export interface Summary {
  /** Names the list, and is shown where that is empty. Absent where there is nothing to show. */
  label?: string;
  announced?: boolean;
}

/** What an open list says of itself. A count is announced only once it is that of the typed text. */
export function summarise(search: Search): Summary {
  const { state, busy, failure, resultsLabel, loadingLabel, translate } = search;
  const count = search.list.results.length;
  if (!count && busy) return { label: loadingLabel ?? translate('searching'), announced: true };
  if (!count && state?.status === 'idle') return {};
  return {
    label: resultsLabel?.(count) ?? translate(count ? 'results' : 'noResults', { count }),
    announced: !busy && failure === undefined,
  };
}
