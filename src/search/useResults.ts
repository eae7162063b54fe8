import { useMemo } from 'react';
import type { ListContext } from '../listbox/listContext.js';
import { inGroupOrder } from '../options/groupOptions.js';
import type { OptionSource } from '../options/optionTypes.js';
import { search } from '../options/search.js';
import type { Option } from '../options/readOptions.js';
import type { SearchSettings } from './searchSettings.js';

type Filter = SearchSettings<OptionSource>['filter'];

/**
 * Gives the function that searches the options, which remembers its last answer. `unlisted` are
 * members that the options lack, and come first.
 */
export function useResults(
  options: readonly Option[],
  unlisted: readonly Option[] | undefined,
  { filter, onSearch }: SearchSettings<OptionSource>,
): ListContext['resultsFor'] {
  // A server's results are searched already.
  const searches = !onSearch || !!filter;
  return useMemo(() => {
    const first = unlisted?.length ? unlisted : undefined;
    const find = rememberLast((text) => {
      const found = search(options, searches ? text : '', filter);
      return inGroupOrder(first ? [...search(first, text), ...found] : found);
    });
    return (query) => find(searches || first ? query : '');
  }, [options, unlisted, searches, filter]);
}

function rememberLast(find: (text: string) => readonly Option[]): ListContext['resultsFor'] {
  let last: { text: string; results: readonly Option[] } | undefined;
  return (text = '') => (last = last?.text === text ? last : { text, results: find(text) }).results;
}

/** Gives the function that tells which of a server's results match a text, if there is one. */
export function useMatches(
  filter: Filter,
  results: readonly Option[],
  text: string | undefined,
): ListContext['matchesWhileBehind'] {
  return useMemo(() => {
    if (text === undefined) return undefined;
    const matches = new Set(filter ? results : search(results, text));
    // With no text every option matches, also one of a list that is only about to open.
    return (option) => !text || matches.has(option);
  }, [results, text, filter]);
}
