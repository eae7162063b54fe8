import type { MouseEvent, ReactElement, RefObject } from 'react';
import { Announcement } from '../dom/Announcement.js';
import { composeHandlers } from '../dom/composeHandlers.js';
import { useCommitEffect } from '../dom/useCommitEffect.js';
import { rowId } from '../listbox/list.js';
import { KEEPS_ESCAPE } from '../popup/isolateKeys.js';
import { focusWithin } from './focusWithin.js';
import { handleKey } from './handleKey.js';
import { cutShort, handleText, hideTextChanges } from './handleText.js';
import { SearchList } from './SearchList.js';
import { summarise } from './summary.js';
import { typingAttributes } from './typingAttributes.js';
import type { Search, SearchSetup } from './useSearch.js';

interface SearchInputProps {
  search: Search;
  /** The element under which the list opens. */
  anchor: RefObject<HTMLElement | null>;
  /** The text box's own, over those of the search. */
  attributes: SearchSetup['attributes'];
}

/** The text box of a combobox, and its list. */
export function SearchInput({ search, anchor, ...own }: SearchInputProps): ReactElement {
  const { opener: input, list, query } = search;
  const attributes = { ...search.attributes, ...own.attributes };
  const summary = list.state.status === 'open' ? summarise(search) : undefined;
  useCommitEffect(() => hideTextChanges(input.current!), [input]);

  function toggle(event: MouseEvent<HTMLInputElement>): void {
    // Among typed text a click only moves the caret.
    if (search.locked || event.defaultPrevented || query !== undefined) return;
    list.dispatch(summary ? { type: 'close', reason: 'cancel' } : { type: 'open' });
    if (!summary) event.currentTarget.select();
  }

  return (
    <>
      <input
        {...typingAttributes(list)}
        {...attributes}
        {...focusWithin(search)}
        {...(summary && { [KEEPS_ESCAPE]: true })}
        ref={input}
        autoComplete={attributes.autoComplete ?? 'off'}
        role="combobox"
        aria-autocomplete="list"
        aria-expanded={summary?.label !== undefined}
        aria-controls={summary && list.id}
        aria-activedescendant={list.active && rowId(list.id, list.active)}
        onChange={(event) => handleText(event, list)}
        onInput={composeHandlers(attributes.onInput, (event) => event.stopPropagation())}
        onCompositionStart={composeHandlers(attributes.onCompositionStart, ({ currentTarget }) =>
          cutShort.delete(currentTarget),
        )}
        onKeyDown={composeHandlers(attributes.onKeyDown, (event) => handleKey(event, search))}
        onClick={composeHandlers(attributes.onClick, toggle)}
      />
      {summary && <SearchList {...{ search, anchor, summary }} />}
      <Announcement text={summary?.announcement} />
    </>
  );
}
