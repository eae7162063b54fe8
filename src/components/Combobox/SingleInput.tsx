import type { ReactElement } from 'react';
import { joinWords, renderIcon } from '../../field/fieldParts.js';
import { ClearButton } from '../../search/ClearButton.js';
import { replaceText } from '../../search/handleText.js';
import type { Picker } from '../../search/picker.js';
import { SearchInput } from '../../search/SearchInput.js';
import { useRequired } from '../../search/useRequired.js';
import { useSearch } from '../../search/useSearch.js';
import type { SearchSetup } from '../../search/useSearch.js';
import type { Option } from '../../options/useOptions.js';

interface SingleInputProps {
  setup: SearchSetup;
  chosen: Option | undefined;
  clearable: boolean;
  /** Gets another option than `chosen`, or `undefined` when the user clears the choice. */
  onPick: (option: Option | undefined) => void;
}

/** The text box of a `Combobox`, which shows the chosen member's label until the user types. */
export function SingleInput({ setup, chosen, clearable, onPick }: SingleInputProps): ReactElement {
  const search = useSearch(setup);
  const { input, attributes, classNames, session, setSession, latestSession, locked } = search;
  const text = session?.query ?? chosen?.label ?? '';
  const required = useRequired(input, attributes.required, { chosen, text, clearable });

  function pick(option: Option | undefined): void {
    setSession(undefined);
    replaceText(input.current!, option?.label ?? '');
    if (option?.wire !== chosen?.wire) onPick(option);
  }

  const picker: Picker = {
    start: chosen,
    isChosen: ({ wire }) => wire === chosen?.wire,
    pick,
    fill: pick,
    leave() {
      if (clearable && latestSession()?.query?.trim() === '') pick(undefined);
      else setSession(undefined);
    },
  };

  const className = joinWords('union-select', classNames?.control);
  return (
    <>
      {session?.query === undefined && renderIcon(chosen?.icon)}
      <SearchInput
        {...{ search, picker }}
        anchor={input}
        attributes={{ className, value: text, required }}
      />
      {clearable && chosen && !locked && (
        <ClearButton label={search.clearLabel} onClear={() => pick(undefined)} />
      )}
    </>
  );
}
