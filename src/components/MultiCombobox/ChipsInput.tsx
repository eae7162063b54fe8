import { useMemo, useRef } from 'react';
import type { MouseEvent, ReactElement } from 'react';
import { joinWords } from '../../field/fieldParts.js';
import { composeHandlers } from '../../dom/composeHandlers.js';
import { ClearButton } from '../../search/ClearButton.js';
import { replaceText } from '../../search/handleText.js';
import { focusWithin } from '../../search/picker.js';
import type { Picker } from '../../search/picker.js';
import { SearchInput } from '../../search/SearchInput.js';
import { useRequired } from '../../search/useRequired.js';
import { useSearch } from '../../search/useSearch.js';
import type { SearchSetup } from '../../search/useSearch.js';
import type { Option } from '../../options/useOptions.js';
import { ChangeAnnouncement } from './ChangeAnnouncement.js';
import { Chip, chipId } from './Chip.js';
import { keyInChips, keyInText } from './chipKeys.js';

interface ChipsInputProps {
  setup: SearchSetup;
  selected: readonly Option[];
  /** Whether as many are chosen as may be. */
  full: boolean;
  /** Whether the control is read-only or disabled. */
  fixed: boolean;
  clearable: boolean | undefined;
  removeLabel: ((label: string) => string) | undefined;
  changeLabel: ((label: string, added: boolean) => string) | undefined;
  /** Gets all that are to be chosen. */
  onPick: (options: readonly Option[]) => void;
}

/** The box of a `MultiCombobox`: a chip for each chosen member, and then the text box. */
export function ChipsInput(props: ChipsInputProps): ReactElement {
  const { setup, selected, full, fixed, clearable, removeLabel, changeLabel, onPick } = props;
  const box = useRef<HTMLDivElement>(null);
  const wires = useMemo(() => new Set(selected.map(({ wire }) => wire)), [selected]);
  const isChosen = ({ wire }: Option): boolean => wires.has(wire);
  const search = useSearch(setup, (option) => !!option.disabled || (full && !isChosen(option)));
  const { input, listId, attributes, classNames, session, setSession, locked } = search;
  const text = session?.query ?? '';
  const required = useRequired(input, attributes.required && !selected.length, { text });

  const without = (wire: string): Option[] => selected.filter((option) => option.wire !== wire);
  const picker: Picker = {
    multiple: true,
    isChosen,
    pick(option) {
      // Rows that stay as they are must not move from under the pointer.
      setSession({ active: option.wire, still: !text && !!session?.still });
      replaceText(input.current!, '');
      onPick(isChosen(option) ? without(option.wire) : [...selected, option]);
    },
    fill(option) {
      setSession(undefined);
      replaceText(input.current!, '');
      if (!isChosen(option)) onPick([...selected, option]);
    },
    leave: () => setSession(undefined),
  };

  // The box stands for the text box, which may be a small part of it.
  function onClick(event: MouseEvent): void {
    const target = event.target as Element;
    if (target.closest('input, .union-listbox') || event.defaultPrevented) return;
    event.preventDefault();
    const remover = target.closest<HTMLButtonElement>('.union-remove');
    input.current!.focus();
    if (remover) onPick(without(remover.value));
    else input.current!.click();
  }

  function clear(): void {
    input.current!.focus();
    setSession(undefined);
    onPick(selected.filter(({ disabled }) => disabled));
  }

  const name = attributes['data-union-name'];
  const chipClass = classNames?.chip;
  // A keystroke leaves the chips as they are.
  const chips = useMemo(
    () =>
      selected.map((option) => (
        <Chip
          key={option.wire}
          className={chipClass}
          {...{ option, fixed, input, listId, name, removeLabel }}
        />
      )),
    [selected, chipClass, fixed, input, listId, name, removeLabel],
  );
  const chipIds = selected.map((option) => chipId(listId, option));

  const keys = {
    selected,
    input,
    remove: (wire: string) => onPick(without(wire)),
    close: picker.leave,
  };
  return (
    <>
      {/* eslint-disable jsx-a11y/click-events-have-key-events, jsx-a11y/no-static-element-interactions -- They act for the input and the buttons inside. */}
      <div
        ref={box}
        className={joinWords('union-select', 'union-chips', classNames?.control)}
        onMouseDown={(event) => event.target !== input.current && event.preventDefault()}
        onClick={onClick}
      >
        <span {...focusWithin(search, picker)} onKeyDown={(event) => keyInChips(event, keys)}>
          {chips}
        </span>
        <SearchInput
          {...{ search, picker }}
          anchor={box}
          attributes={{
            value: text,
            required,
            placeholder: selected.length ? undefined : attributes.placeholder,
            // The text box is empty, so this is how a screen reader learns the value.
            'aria-describedby': joinWords(...chipIds, attributes['aria-describedby']),
            onKeyDown: composeHandlers(
              attributes.onKeyDown,
              (event) => locked || keyInText(event, keys),
            ),
          }}
        />
      </div>
      {/* eslint-enable jsx-a11y/click-events-have-key-events, jsx-a11y/no-static-element-interactions */}
      {clearable && !locked && selected.some(({ disabled }) => !disabled) && (
        <ClearButton label={search.clearLabel} onClear={clear} />
      )}
      <ChangeAnnouncement {...{ selected, box, changeLabel }} />
    </>
  );
}
