import { useMemo } from 'react';
import type { ComponentPropsWithoutRef, RefObject } from 'react';
import { onFormReset } from '../dom/formReset.js';
import { useCommitEffect } from '../dom/useCommitEffect.js';
import type { ListContext, Selection } from '../listbox/listContext.js';
import { activeOption, queryOf } from '../listbox/listState.js';
import type { ListEvent } from '../listbox/listState.js';
import type { List } from '../listbox/Rows.js';
import { useListState } from '../listbox/useListState.js';
import type { Translate } from '../messages/messages.js';
import { useTranslate } from '../messages/useTranslate.js';
import { inGroupOrder } from '../options/groupOptions.js';
import type { OptionSource } from '../options/optionTypes.js';
import { search } from '../options/search.js';
import { foldedLabels } from '../options/spellings.js';
import type { Option } from '../options/useOptions.js';
import { sameItems } from '../options/useStableList.js';
import { replaceText } from './handleText.js';
import type { SearchSettings } from './searchSettings.js';
import { useServerSearch } from './useServerSearch.js';
import type { ServerSearch } from './useServerSearch.js';

/** What a combobox's text box and list are made from. */
export interface SearchSetup extends SearchSettings<OptionSource>, Pick<List, 'classNames'> {
  input: RefObject<HTMLInputElement | null>;
  attributes: ComponentPropsWithoutRef<'input'> & { [data: `data-${string}`]: unknown };
  listId: string;
  options: readonly Option[];
  /** Gets all that is to be chosen, when the user changes that. */
  onSelect: (selected: readonly Option[]) => void;
}

export interface Search extends Omit<SearchSetup, 'listId'>, ServerSearch {
  list: List;
  /** Absent until the user types. */
  query: string | undefined;
  /** Whether the list cannot open. */
  locked: boolean;
  translate: Translate;
}

const NO_RESULTS: readonly Option[] = [];

/** Joins a text box to a list: what is typed is the list's query, and a pick replaces it. */
export function useSearch(setup: SearchSetup, selection: Selection): Search {
  const { input, attributes, listId, options, classNames, renderOption } = setup;
  const locked = !!(attributes.readOnly || attributes.disabled);
  const translate = useTranslate();
  const { state, apply, reset } = useListState(locked);
  useCommitEffect(() => {
    onFormReset(input.current!, reset);
    // A field that React hides loses focus, in some browsers with no event.
    return reset;
  }, [input, reset]);

  const query = queryOf(state);
  const server = useServerSearch(setup, query, translate);
  const resultsFor = useResults(setup);
  const results = state.status === 'open' ? resultsFor(query) : NO_RESULTS;
  const behind = server.busy || server.failure !== undefined;
  const context: ListContext = {
    ...selection,
    options,
    resultsFor,
    matchesWhileBehind: useMatches(setup.filter, results, behind ? (query ?? '') : undefined),
  };

  // Folding thousands of labels would hold up the first keystroke, so it follows the opening.
  const awaitsText = state.status === 'open' && !query;
  useCommitEffect(() => {
    if (awaitsText) setTimeout(foldedLabels, 0, options);
  }, [options, awaitsText]);

  function dispatch(event: ListEvent): void {
    const picked = apply(event, context).selection;
    if (!picked) return;
    replaceText(input.current!, selection.multiple ? '' : (picked[0]?.label ?? ''));
    if (!sameItems(picked, selection.selected, (a, b) => a.wire === b.wire)) setup.onSelect(picked);
  }

  const active = activeOption(state, context);
  const list = { id: listId, state, context, dispatch, results, active, classNames, renderOption };
  return { ...setup, ...server, list, query, locked, translate };
}

/** Gives the function that searches the options, which remembers its last answer. */
function useResults({ options, filter, onSearch }: SearchSetup): ListContext['resultsFor'] {
  // A server's results are searched already.
  const searches = !onSearch || !!filter;
  return useMemo(() => createSearch(options, searches, filter), [options, searches, filter]);
}

function createSearch(
  options: readonly Option[],
  searches: boolean,
  filter: SearchSetup['filter'],
): ListContext['resultsFor'] {
  let lastText: string | undefined;
  let results = options;
  return (query) => {
    const text = (searches && query) || '';
    if (text !== lastText) results = inGroupOrder(search(options, text, filter));
    lastText = text;
    return results;
  };
}

/** Gives the function that tells which of a server's results match a text, if there is one. */
function useMatches(
  filter: SearchSetup['filter'],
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
