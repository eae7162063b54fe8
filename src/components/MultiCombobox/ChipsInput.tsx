import { useRef } from 'react';
import type { MouseEvent, PointerEvent, ReactElement } from 'react';
import { composeHandlers } from '../../dom/composeHandlers.js';
import { holdsFocus } from '../../dom/focus.js';
import { isTap } from '../../dom/isTap.js';
import { joinWords } from '../../dom/joinWords.js';
import type { ClassNames } from '../../field/controlProps.js';
import { ChangeAnnouncement, describeEach } from '../../field/list/ChangeAnnouncement.js';
import type { Change } from '../../field/list/ChangeAnnouncement.js';
import { canRemoveAny } from '../../listbox/selections.js';
import type { Option } from '../../options/readOptions.js';
import { ClearButton } from '../../search/ClearButton.js';
import { renderLateRefusal } from '../../search/Failure.js';
import { SearchInput } from '../../search/SearchInput.js';
import { useRequired } from '../../search/useRequired.js';
import { useSearch } from '../../search/useSearch.js';
import type { SearchSetup } from '../../search/useSearch.js';
import { chipId } from './Chip.js';
import type { ChipSettings } from './Chip.js';
import { keyInText, removeChip } from './chipKeys.js';
import { Chips } from './Chips.js';

interface ChipsInputProps extends Omit<ChipSettings, 'className'> {
  setup: SearchSetup;
  selected: readonly Option[];
  max: number | undefined;
  clearable: boolean | undefined;
  classNames: ClassNames | undefined;
  changeLabel: ((label: string, added: boolean) => string) | undefined;
}

/** The box of a `MultiCombobox`: a chip for each chosen member, and then the text box. */
export function ChipsInput(props: ChipsInputProps): ReactElement {
  const { setup, selected, max, fixed, clearable, classNames, removeLabel, changeLabel } = props;
  const box = useRef<HTMLDivElement>(null);
  const search = useSearch(setup, { selected, max, multiple: true });
  const { opener: input, list, attributes, query: text = '', locked } = search;
  const required = useRequired(input, attributes.required && !selected.length, { text });

  // A finger on a button does not focus the text box, as that would raise a phone's keyboard.
  const tapped = useRef(false);
  const onPointerDown = (event: PointerEvent): void => {
    tapped.current = isTap(event);
  };
  const focusUnlessTapped = (): void => (tapped.current ? undefined : input.current!.focus());

  // The box stands for the text box, which may be a small part of it. The list cancels its clicks.
  function onClick(event: MouseEvent): void {
    if (event.target === input.current || event.defaultPrevented) return;
    event.preventDefault();
    const remover = (event.target as Element).closest<HTMLButtonElement>('.union-remove');
    if (remover) {
      focusUnlessTapped();
      removeChip(search, remover.value);
    } else {
      input.current!.focus();
      input.current!.click();
    }
  }

  function describe(change: Change): string {
    const isInField = tapped.current || holdsFocus(box.current!);
    return isInField ? describeEach(change, search.translate, changeLabel) : '';
  }

  const chipIds = selected.map((option) => chipId(list.id, option));
  return (
    <>
      {/* eslint-disable-next-line jsx-a11y/click-events-have-key-events, jsx-a11y/no-static-element-interactions -- They act for the input and the buttons inside. */}
      <div
        ref={box}
        className={joinWords('union-select', 'union-chips', classNames?.control)}
        onMouseDown={(event) => event.target !== input.current && event.preventDefault()}
        {...{ onPointerDown, onClick }}
      >
        <Chips {...{ search, fixed, removeLabel }} className={classNames?.chip} />
        <SearchInput
          search={search}
          anchor={box}
          attributes={{
            value: text,
            required,
            placeholder: selected.length ? undefined : attributes.placeholder,
            // The text box is empty, so this is how a screen reader learns the value.
            'aria-describedby': joinWords(...chipIds, attributes['aria-describedby']),
            onKeyDown: composeHandlers(attributes.onKeyDown, (event) => keyInText(event, search)),
          }}
        />
      </div>
      {clearable && !locked && canRemoveAny(list.context) && (
        <ClearButton {...{ search, onPointerDown }} onClick={focusUnlessTapped} />
      )}
      {renderLateRefusal(search)}
      <ChangeAnnouncement {...{ selected, describe }} />
    </>
  );
}
