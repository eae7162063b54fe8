import { useMemo } from 'react';
import type { ReactElement } from 'react';
import { canRemoveAny } from '../../listbox/selections.js';
import { focusWithin } from '../../search/focusWithin.js';
import type { Search } from '../../search/useSearch.js';
import { Chip } from './Chip.js';
import type { ChipSettings } from './Chip.js';
import { keyInChips } from './chipKeys.js';

/** A chip for each chosen member. */
export function Chips({ search, ...settings }: ChipSettings & { search: Search }): ReactElement {
  const { fixed, className, removeLabel } = settings;
  const { opener: input, list, attributes } = search;
  const {
    id: listId,
    context: { selected },
  } = list;
  const name = attributes['data-union-name'];
  // A keystroke leaves the chips as they are.
  const chips = useMemo(
    () =>
      selected.map((option) => (
        <Chip
          key={option.wire}
          {...{ option, fixed, className, removeLabel, input, listId, name }}
        />
      )),
    [selected, fixed, className, removeLabel, input, listId, name],
  );
  const hasButtons = !fixed && canRemoveAny(list.context);

  return (
    <span
      // Outside a widget, NVDA takes the arrow keys for itself.
      role={hasButtons ? 'toolbar' : undefined}
      {...focusWithin(search)}
      onKeyDown={(event) => keyInChips(event, search)}
    >
      {chips}
    </span>
  );
}
