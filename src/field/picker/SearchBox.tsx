import type { KeyboardEvent, ReactElement, SyntheticEvent } from 'react';
import { useCommitEffect } from '../../dom/useCommitEffect.js';
import { rowId } from '../../listbox/list.js';
import { KEEPS_ESCAPE } from '../../popup/isolateKeys.js';
import { useEscape } from '../../popup/useEscape.js';
import { hideTextChanges } from '../../search/handleText.js';
import { typingAttributes } from '../../search/typingAttributes.js';
import { pickerFocus } from './pickerFocus.js';
import type { Picker } from './usePicker.js';

interface SearchBoxProps {
  picker: Picker;
  onKeyDown: (event: KeyboardEvent) => void;
}

/** The text box at the top of a picker's popup. The form around it hears of picks only. */
export function SearchBox({ picker, onKeyDown }: SearchBoxProps): ReactElement {
  const { searchBox, list, query = '', translate } = picker;
  useCommitEffect(() => {
    const input = searchBox.current!;
    hideTextChanges(input);
    // It may start with the letter that opened it.
    input.setSelectionRange(input.value.length, input.value.length);
  }, [searchBox]);
  useEscape(searchBox, () => list.dispatch({ type: 'close', reason: 'cancel' }));

  return (
    <div className="union-search">
      <input
        {...pickerFocus(picker)}
        {...{ [KEEPS_ESCAPE]: true }}
        ref={searchBox}
        // It belongs to no form, so it is neither reset nor one of a form's fields.
        form=""
        role="searchbox"
        size={1}
        value={query}
        placeholder={translate('search')}
        autoComplete="off"
        {...typingAttributes(list)}
        aria-label={translate('search')}
        aria-autocomplete="list"
        aria-controls={list.id}
        aria-activedescendant={list.active && rowId(list.id, list.active)}
        onKeyDown={onKeyDown}
        // The popup keeps a press from moving focus.
        onMouseDown={stop}
        onInput={stop}
        onChange={(event) => {
          stop(event);
          list.dispatch({ type: 'type', query: event.target.value });
        }}
      />
    </div>
  );
}

function stop(event: SyntheticEvent): void {
  event.stopPropagation();
}
