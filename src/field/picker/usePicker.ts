import { useRef, useState } from 'react';
import type { RefObject } from 'react';
import { holdsFocus } from '../../dom/focus.js';
import { useCommitEffect } from '../../dom/useCommitEffect.js';
import type { Command } from '../../listbox/commands.js';
import type { Selection } from '../../listbox/listContext.js';
import { canRemoveAny } from '../../listbox/selections.js';
import { useTranslate } from '../../messages/useTranslate.js';
import { countOf } from '../../options/counts.js';
import type { OptionSource } from '../../options/optionTypes.js';
import type { Option } from '../../options/readOptions.js';
import { useSearch } from '../../search/useSearch.js';
import type { Search, SearchSetup } from '../../search/useSearch.js';
import type { FieldProps } from '../controlProps.js';
import type { PickerSettings } from './pickerProps.js';
import { useUnlistedMembers } from './useUnlistedMembers.js';

/** What a picker's button and popup are made from. */
export interface ButtonSetup
  extends
    Omit<SearchSetup<HTMLButtonElement>, 'classNames'>,
    PickerSettings<OptionSource>,
    Pick<FieldProps, 'label' | 'classNames'> {
  selectAll: boolean | undefined;
}

export interface Picker extends Search<HTMLButtonElement> {
  popup: RefObject<HTMLDivElement | null>;
  /** Empty where there is none, or while the popup is closed. */
  searchBox: RefObject<HTMLInputElement | null>;
  searchable: boolean;
  /** Whether there is something that the user could clear. */
  canClear: boolean;
}

/** A list that a button opens. */
export function usePicker(setup: ButtonSetup, selection: Selection): Picker {
  const { opener, options, counts, open, onOpenChange, selectAll, clearLabel } = setup;
  const translate = useTranslate();
  const popup = useRef<HTMLDivElement>(null);
  const searchBox = useRef<HTMLInputElement>(null);
  const [wasOpen, setWasOpen] = useState(false);
  const unlisted = useUnlistedMembers(options, selection, wasOpen);
  const canClear = !!selection.clearable && canRemoveAny(selection);

  function commandsFor(results: readonly Option[]): Command[] {
    const commands: Command[] = [];
    if (selectAll && results.length) {
      commands.push({ kind: 'selectAll', label: translate('selectAll') });
    }
    if (canClear) commands.push({ kind: 'clear', label: clearLabel ?? translate('clear') });
    return commands;
  }

  const told = useRef(false);
  function onToggle(isOpen: boolean): void {
    told.current = isOpen;
    onOpenChange?.(isOpen);
  }

  const search = useSearch(setup, selection, {
    open,
    onToggle,
    unlisted,
    commandsFor,
    // A dialog that the app opens now has to find the button to come back to.
    onClosing: () => returnFocus(popup.current, opener.current),
    countOf(value) {
      const count = counts && countOf(counts, value);
      return count === undefined ? undefined : translate('count', { count });
    },
  });

  const isOpen = search.list.state.status === 'open';
  if (isOpen !== wasOpen) setWasOpen(isOpen);
  // It also closes with no event of the user's, as when it is disabled or its form is reset.
  useCommitEffect(() => {
    if (open === undefined && told.current !== isOpen) onToggle(isOpen);
  });

  const searchable = !!(setup.searchable || setup.onSearch || setup.onCreate);
  return { ...search, popup, searchBox, searchable, canClear };
}

export function returnFocus(popup: HTMLElement | null, button: HTMLElement | null): void {
  if (popup && holdsFocus(popup)) button?.focus({ preventScroll: true });
}
