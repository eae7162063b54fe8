import { useRef } from 'react';
import type { KeyboardEvent } from 'react';
import { isComposing } from '../../dom/isComposing.js';
import { useLatest } from '../../dom/useLatest.js';
import { canReach } from '../../listbox/listContext.js';
import { eventForKey } from '../../listbox/listKeys.js';
import { typeAhead } from '../../options/typeAhead.js';
import { enter, tabsAway } from '../../search/handleKey.js';
import type { Picker } from './usePicker.js';

/** After this many milliseconds, a letter starts a new word. */
const TYPING_PAUSE = 800;

const TO_AN_END: Record<string, number | undefined> = { Home: -Infinity, End: Infinity };

/** Gives the handler for the keys of a picker's button and search box. Escape is in `useEscape`. */
export function usePickerKeys(picker: Picker): (event: KeyboardEvent) => void {
  const { list, locked, searchable, searchBox, query } = picker;
  const { state, dispatch } = list;
  const latest = useLatest(list);
  const word = useRef({ text: '', at: 0 });

  return (event) => {
    const { key, timeStamp } = event;
    if (locked || event.defaultPrevented) return;
    if (isComposing(event.nativeEvent) && event.target === searchBox.current) {
      if (key === 'Enter') event.preventDefault();
      return;
    }
    const isOpen = state.status === 'open';
    const typed = isOpen && timeStamp - word.current.at < TYPING_PAUSE ? word.current.text : '';
    const picks = key === 'Enter' || (key === ' ' && !(searchable ? query : typed));
    const listEvent = eventForKey(event, state);
    const end = isOpen && !query && TO_AN_END[key];
    if (key !== 'Shift') word.current = { text: '', at: timeStamp };

    if (picks) {
      event.preventDefault();
      // A key that is held down to open the list must not go on to pick.
      if (event.repeat) return;
      if (!isOpen) dispatch({ type: 'open', step: 1 });
      else if (key === 'Enter' || list.active) enter(picker);
    } else if (listEvent || end) {
      event.preventDefault();
      if (listEvent?.type === 'close') event.stopPropagation();
      dispatch(listEvent ?? { type: 'move', step: end as number });
    } else if (isOpen && tabsAway(event, picker)) {
      // The browser tabs on from what has focus, so a search box has to be there until it has.
      const close = (): void => latest.current.dispatch({ type: 'close', reason: 'cancel' });
      if (event.target === searchBox.current) setTimeout(close);
      else close();
    } else if (searchable) {
      if (event.target !== searchBox.current) typeOnButton(event, picker);
    } else if (isCharacter(event)) {
      event.preventDefault();
      word.current.text = typed + key;
      jump(word.current.text, picker);
    }
  };
}

/** Hands a key to the search box, which a tap has left without focus or which is yet to come. */
function typeOnButton(event: KeyboardEvent, { list, searchBox, query = '' }: Picker): void {
  const startsComposing = event.key === 'Dead' || event.key === 'Process';
  if (!isCharacter(event) && !startsComposing) return;
  searchBox.current?.focus();
  if (startsComposing) return list.dispatch({ type: 'open' });
  event.preventDefault();
  list.dispatch({ type: 'type', query: query + event.key });
}

function jump(text: string, { list: { state, context, active, dispatch } }: Picker): void {
  const options = context.resultsFor(undefined);
  const from = state.status === 'open' ? active : context.selected[0];
  const index = options.findIndex((option) => option === from);
  const option = typeAhead(options, index, text, (each) => canReach(each, context));
  if (state.status === 'closed') dispatch({ type: 'open' });
  if (option) dispatch({ type: 'point', option, by: 'key' });
}

// On Windows, AltGr is Ctrl with Alt. On a Mac, Option alone makes letters.
function isCharacter({ key, ctrlKey, altKey, metaKey }: KeyboardEvent): boolean {
  const isShortcut = metaKey || (ctrlKey && !altKey) || (altKey && !ctrlKey && /\w/.test(key));
  return [...key].length === 1 && !isShortcut;
}
