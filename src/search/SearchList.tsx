import { useRef, useState } from 'react';
import type { ReactElement, RefObject } from 'react';
import { hasFocus } from '../dom/focus.js';
import { Listbox } from '../listbox/Listbox.js';
import { useEscape } from '../popup/useEscape.js';
import { useOutsidePress } from '../popup/useOutsidePress.js';
import { renderFailure } from './Failure.js';
import { isPartOf } from './focusWithin.js';
import type { Summary } from './summary.js';
import type { Search } from './useSearch.js';

interface SearchListProps {
  search: Search;
  anchor: RefObject<HTMLElement | null>;
  /** Its label is not the field's, so that a query by label still finds one element. */
  summary: Summary;
}

/** A combobox's open list, and what closes it. */
export function SearchList({ search, anchor, summary }: SearchListProps): ReactElement | null {
  const { opener: input, list, busy } = search;
  const { label, note } = summary;
  const popup = useRef<HTMLDivElement>(null);
  const cancel = (): void => list.dispatch({ type: 'close', reason: 'cancel' });
  useEscape(input, cancel);
  useOutsidePress(
    anchor,
    (element) =>
      element === popup.current || element === anchor.current || isPartOf(search, element),
    () => list.dispatch({ type: 'close', reason: 'leave' }),
  );

  // A move in the DOM, as of a keyed row, closes a popover and loses its scroll position. React
  // gives focus back to the input, and then the user goes on with a new popup.
  const [moves, setMoves] = useState(0);
  const onMoved = (): void =>
    hasFocus(input.current!) ? setMoves((count) => count + 1) : cancel();

  return label === undefined ? null : (
    <Listbox
      key={moves}
      {...{ list, popup, anchor, label, busy, onMoved }}
      // A list with no rows at all shows its label.
      note={list.context.commands?.length ? note : undefined}
      notice={renderFailure(search)}
    />
  );
}
