import type { ReactElement } from 'react';
import { joinWords } from '../../dom/joinWords.js';
import { renderIcon } from '../../options/renderIcon.js';
import type { Option } from '../../options/readOptions.js';
import { ClearButton } from '../../search/ClearButton.js';
import { renderLateRefusal } from '../../search/Failure.js';
import { SearchInput } from '../../search/SearchInput.js';
import { useRequired } from '../../search/useRequired.js';
import { useSearch } from '../../search/useSearch.js';
import type { SearchSetup } from '../../search/useSearch.js';

interface SingleInputProps {
  setup: SearchSetup;
  selected: readonly Option[];
  clearable: boolean;
  className: string | undefined;
}

/** The text box of a `Combobox`, which shows the chosen member's label until the user types. */
export function SingleInput(props: SingleInputProps): ReactElement {
  const { setup, selected, clearable } = props;
  const search = useSearch(setup, { selected, clearable });
  const { opener: input, attributes, query, locked } = search;
  const [chosen] = selected;
  const text = query ?? chosen?.label ?? '';
  const required = useRequired(input, attributes.required, { chosen, text, clearable });

  const className = joinWords('union-select', props.className);
  return (
    <>
      {query === undefined && renderIcon(chosen?.icon)}
      <SearchInput
        search={search}
        anchor={input}
        attributes={{ className, value: text, required }}
      />
      {clearable && chosen && !locked && <ClearButton search={search} />}
      {renderLateRefusal(search)}
    </>
  );
}
