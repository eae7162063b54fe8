import type { Search } from './useSearch.js';

export interface Summary {
  /** Names the list, and is shown where that is empty. Absent where there is nothing to show. */
  label: string | undefined;
  announcement?: string;
}

/** What an open list says of itself. A count is announced only once it is that of the typed text. */
export function summarise(search: Search): Summary {
  const { state, busy, failure, resultsLabel = countResults, loadingLabel = 'Searching…' } = search;
  const { length } = search.list.results;
  if (!length && busy) return { label: loadingLabel, announcement: loadingLabel };
  if (!length && state?.status === 'idle') return { label: undefined };
  const label = resultsLabel(length);
  return busy || failure !== undefined ? { label } : { label, announcement: label };
}

function countResults(count: number): string {
  return count === 1 ? '1 result' : `${count || 'No'} results`;
}
