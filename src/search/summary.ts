import type { AnySearch } from './useSearch.js';

export interface Summary {
  /** Names the list. Absent where there is nothing to show. */
  label?: string | undefined;
  /** Shown in place of the options. */
  note?: string | undefined;
  announcement?: string | undefined;
}

/** What an open list says of itself. A count is announced only once it is that of the typed text. */
export function summarise(search: AnySearch): Summary {
  const { list, query, state, busy, failure, resultsLabel, loadingLabel, translate } = search;
  const { picker, commands = [], hasMore } = list.context;
  const count = list.results.length;
  const isSearch = !picker || !!query?.trim();
  if (!count && busy) {
    const label = loadingLabel ?? translate(isSearch ? 'searching' : 'loading');
    return { label, note: label, announcement: label };
  }

  const whenEmpty = isSearch ? 'noResults' : 'noOptions';
  const label = resultsLabel?.(count) ?? translate(count ? 'results' : whenEmpty, { count });
  if (!count && state?.status === 'idle') return commands.length ? { label } : {};
  if (busy || failure !== undefined) return { label };

  const retry = commands.find((command) => command.failure);
  const isEmpty = !count && !hasMore && !commands.some(({ kind }) => kind === 'create');
  return {
    label,
    note: isEmpty ? label : undefined,
    announcement: retry ? `${retry.failure} ${retry.label}` : label,
  };
}
