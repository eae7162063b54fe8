import { useState } from 'react';
import type { KeyboardEvent, MouseEvent, ReactElement, ReactNode } from 'react';
import { composeHandlers } from '../../dom/composeHandlers.js';
import { isTap } from '../../dom/isTap.js';
import { joinWords } from '../../dom/joinWords.js';
import { rowId } from '../../listbox/list.js';
import type { Selection } from '../../listbox/listContext.js';
import { KEEPS_ESCAPE } from '../../popup/isolateKeys.js';
import { ClearButton } from '../../search/ClearButton.js';
import { renderLateRefusal } from '../../search/Failure.js';
import { summarise } from '../../search/summary.js';
import { PickerAnnouncements } from './PickerAnnouncements.js';
import { pickerFocus } from './pickerFocus.js';
import { PickerPopup } from './PickerPopup.js';
import { usePicker } from './usePicker.js';
import type { ButtonSetup } from './usePicker.js';
import { usePickerKeys } from './usePickerKeys.js';

interface PickerButtonProps {
  setup: ButtonSetup;
  selection: Selection;
  /** What it shows of the choice, if there is one. */
  children: ReactNode;
}

/** A picker's button and, while that is open, its popup. */
export function PickerButton({ setup, selection, children }: PickerButtonProps): ReactElement {
  const { opener, attributes, variant, label, classNames, placeholder, align = 'start' } = setup;
  const picker = usePicker(setup, selection);
  const { list, locked } = picker;
  const summary = list.state.status === 'open' ? summarise(picker) : undefined;
  const onKeyDown = usePickerKeys(picker);
  const focus = pickerFocus(picker);
  const [tapped, setTapped] = useState<boolean>();
  // A table of pickers does without live regions until the user comes to one.
  const [visited, setVisited] = useState(false);
  if (summary && !visited) setVisited(true);

  function toggle(event: MouseEvent<HTMLButtonElement>): void {
    if (locked || event.defaultPrevented) return;
    list.dispatch(summary ? { type: 'close', reason: 'cancel' } : { type: 'open' });
  }

  const labelId = variant !== 'field' && label ? `${list.id}.label` : undefined;
  const hasChoice = selection.selected.length > 0;
  return (
    <>
      <button
        {...attributes}
        {...focus}
        {...(summary && { [KEEPS_ESCAPE]: true })}
        ref={opener}
        type="button"
        role="combobox"
        className={joinWords(
          variant === 'bare' ? 'union-bare' : 'union-select',
          classNames?.control,
        )}
        // The search box is the field's tab stop while it is there. Safari needs the 0.
        tabIndex={summary && picker.searchable ? -1 : (attributes.tabIndex ?? 0)}
        data-chosen={hasChoice || undefined}
        aria-labelledby={
          attributes['aria-labelledby'] ?? (attributes['aria-label'] ? undefined : labelId)
        }
        aria-haspopup="listbox"
        aria-expanded={!!summary}
        aria-controls={summary && list.id}
        aria-activedescendant={list.active && rowId(list.id, list.active)}
        onFocus={composeHandlers(focus.onFocus, () => setVisited(true))}
        onPointerDown={composeHandlers(attributes.onPointerDown, (event) =>
          setTapped(isTap(event)),
        )}
        onKeyDown={composeHandlers(attributes.onKeyDown, (event) => {
          setTapped(false);
          onKeyDown(event);
        })}
        onKeyUp={composeHandlers(attributes.onKeyUp, preventClick)}
        onClick={composeHandlers(attributes.onClick, toggle)}
      >
        {labelId && (
          <span
            id={labelId}
            className={joinWords('union-label', classNames?.label)}
            aria-hidden
            hidden={variant === 'bare'}
          >
            {label}
          </span>
        )}
        {/* With the key, React never removes a text node that a translator has replaced. */}
        <span
          key={String(hasChoice)}
          className={hasChoice ? 'union-value' : 'union-value union-placeholder'}
        >
          {hasChoice ? children : <span>{placeholder}</span>}
        </span>
      </button>
      {summary && <PickerPopup {...{ picker, summary, align, tapped, onKeyDown }} />}
      {variant === 'field' && picker.canClear && !locked && <ClearButton search={picker} />}
      {renderLateRefusal(picker)}
      {visited && <PickerAnnouncements {...{ picker, summary }} />}
    </>
  );
}

// Space has done its work as it went down, and would now click the button.
function preventClick(event: KeyboardEvent): void {
  if (event.key === ' ') event.preventDefault();
}
