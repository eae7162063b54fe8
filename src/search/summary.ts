import type { Search } from './useSearch.js';

export interface Summary {
  /** Names the list, and is shown where that is empty. Absent where there is nothing to show. */
  name: string | undefined;
  /** What is announced. */
  news?: string;
}

/** What an open list says of itself. A count is news only once it is that of the typed text. */
export function summarise(search: Search): Summary {
  const {
    results,
    state,
    busy,
    failure,
    resultsLabel = countResults,
    loadingLabel = 'Searching…',
  } = search;
  if (!results.length && busy) return { name: loadingLabel, news: loadingLabel };
  if (!results.length && state?.status === 'idle') return { name: undefined };
  const name = resultsLabel(results.length);
  return busy || failure !== undefined ? { name } : { name, news: name };
}

function countResults(count: number): string {
  return count === 1 ? '1 result' : `${count || 'No'} results`;
}
