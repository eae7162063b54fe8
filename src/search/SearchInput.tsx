import type { MouseEvent, ReactElement } from 'react';
import { composeHandlers } from '../dom/composeHandlers.js';
import { KEEPS_ESCAPE } from '../dom/listenFirst.js';
import { useCommitEffect } from '../dom/useCommitEffect.js';
import { Announcement } from '../dom/Announcement.js';
import { handleKey } from './handleKey.js';
import { cutShort, handleText, hideTextChanges } from './handleText.js';
import { Listbox } from './SearchList.js';
import type { ListboxProps } from './SearchList.js';
import { optionId } from '../listbox/OptionRow.js';
import { focusWithin } from './picker.js';
import { summarise } from './summary.js';
import type { SearchSetup } from './useSearch.js';

interface SearchInputProps extends Omit<ListboxProps, 'name'> {
  /** The text box's own, over those of the search. */
  attributes: SearchSetup['attributes'];
}

/** The text box of a combobox, and its list. */
export function SearchInput({ search, picker, anchor, ...own }: SearchInputProps): ReactElement {
  const { input, listId, session, setSession, results, activeIndex, locked } = search;
  const attributes = { ...search.attributes, ...own.attributes };
  const active = results[activeIndex];
  const summary = session && summarise(search);
  useCommitEffect(() => hideTextChanges(input.current!), [input]);

  function toggle(event: MouseEvent<HTMLInputElement>): void {
    // Among typed text a click only moves the caret.
    if (locked || event.defaultPrevented || session?.query !== undefined) return;
    setSession(session ? undefined : { active: picker.start?.wire });
    if (!session) event.currentTarget.select();
  }

  return (
    <>
      <input
        autoCapitalize="none"
        spellCheck={false}
        {...attributes}
        {...focusWithin(search, picker)}
        {...(session && { [KEEPS_ESCAPE]: true })}
        ref={input}
        autoComplete={attributes.autoComplete ?? 'off'}
        role="combobox"
        aria-autocomplete="list"
        aria-expanded={summary?.name !== undefined}
        aria-controls={session && listId}
        aria-activedescendant={active && optionId(listId, active)}
        onChange={(event) => handleText(event, search, picker)}
        onInput={composeHandlers(attributes.onInput, (event) => event.stopPropagation())}
        onCompositionStart={composeHandlers(attributes.onCompositionStart, ({ currentTarget }) =>
          cutShort.delete(currentTarget),
        )}
        onKeyDown={composeHandlers(attributes.onKeyDown, (event) =>
          handleKey(event, search, picker),
        )}
        onClick={composeHandlers(attributes.onClick, toggle)}
      />
      {summary && <Listbox name={summary.name} {...{ search, picker, anchor }} />}
      <Announcement text={summary?.news} />
    </>
  );
}
